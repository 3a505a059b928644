//! Lists the relations that a `partOf` facet can follow, and the classes at their ends.

use crate::class_set::ClassSet;
use crate::version::Version;

/// A way in which one object is part of another.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Relation {
    Aggregates,
    Group,
    Contained,
    Nests,
    /// From a door through its opening to the wall.
    VoidsFills,
}

impl Relation {
    pub const ALL: [Relation; 5] = [
        Relation::Aggregates,
        Relation::Group,
        Relation::Contained,
        Relation::Nests,
        Relation::VoidsFills,
    ];

    /// The value of `relation` in IDS.
    pub const fn name(self) -> &'static str {
        match self {
            Relation::Aggregates => "IFCRELAGGREGATES",
            Relation::Group => "IFCRELASSIGNSTOGROUP",
            Relation::Contained => "IFCRELCONTAINEDINSPATIALSTRUCTURE",
            Relation::Nests => "IFCRELNESTS",
            Relation::VoidsFills => "IFCRELVOIDSELEMENT IFCRELFILLSELEMENT",
        }
    }

    /// Reads the drafts' spellings too: any case, and either half of the last name.
    pub fn from_any_name(name: &str) -> Option<Relation> {
        let is_written = |known: &str| known.eq_ignore_ascii_case(name.trim());
        Relation::ALL.into_iter().find(|relation| {
            let full_name = relation.name();
            is_written(full_name) || full_name.split(' ').any(is_written)
        })
    }

    /// The classes that can be the whole.
    pub fn wholes(self, version: Version) -> ClassSet {
        let roots: &[&str] = match self {
            Relation::Aggregates | Relation::Nests => &["IfcObjectDefinition"],
            Relation::Group => &["IfcGroup"],
            Relation::Contained => &["IfcSpatialElement", "IfcSpatialStructureElement"],
            Relation::VoidsFills => &["IfcElement"],
        };
        version.schema().families(roots)
    }

    /// The classes that can be the part.
    pub fn parts(self, version: Version) -> ClassSet {
        let root = match self {
            Relation::Aggregates | Relation::Nests | Relation::Group => "IfcObjectDefinition",
            Relation::Contained => "IfcProduct",
            Relation::VoidsFills => "IfcElement",
        };
        version.schema().families(&[root])
    }
}
