//! Lists the versions of IFC that IDS knows.

use std::fmt;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Version {
    Ifc2x3,
    Ifc4,
    Ifc4x3,
}

impl Version {
    pub const ALL: [Version; 3] = [Version::Ifc2x3, Version::Ifc4, Version::Ifc4x3];

    /// The name in `ifcVersion`.
    pub fn name(self) -> &'static str {
        match self {
            Version::Ifc2x3 => "IFC2X3",
            Version::Ifc4 => "IFC4",
            Version::Ifc4x3 => "IFC4X3_ADD2",
        }
    }

    /// Also reads the names in drafts of IDS and in models, such as `IFC4X3` or `IFC2x3_TC1`.
    pub fn from_any_name(name: &str) -> Option<Version> {
        match name.to_ascii_uppercase().split('_').next()? {
            "IFC2X3" => Some(Version::Ifc2x3),
            "IFC4" => Some(Version::Ifc4),
            "IFC4X3" => Some(Version::Ifc4x3),
            _ => None,
        }
    }

    /// The address of an official page, from the `page` of a class, data type or set.
    pub fn page_url(self, page: &str) -> Option<String> {
        let root = match self {
            Version::Ifc2x3 => "https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1",
            Version::Ifc4 => "https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1",
            Version::Ifc4x3 => "https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3",
        };
        (!page.is_empty()).then(|| format!("{root}/HTML/{page}"))
    }
}

impl fmt::Display for Version {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(self.name())
    }
}
