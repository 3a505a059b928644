use crate::{ClassSet, Version};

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
        let is = |known: &str| known.eq_ignore_ascii_case(name.trim());
        Relation::ALL
            .into_iter()
            .find(|relation| is(relation.name()) || relation.name().split(' ').any(is))
    }

    /// Completes "a wall is … a storey".
    pub fn verb(self) -> &'static str {
        match self {
            Relation::Aggregates => "aggregated into",
            Relation::Group => "grouped in",
            Relation::Contained => "contained in",
            Relation::Nests => "nested in",
            Relation::VoidsFills => "set into",
        }
    }

    /// The classes that can be the whole.
    pub fn wholes(self, version: Version) -> ClassSet {
        version.schema().families(match self {
            Relation::Aggregates | Relation::Nests => &["IfcObjectDefinition"][..],
            Relation::Group => &["IfcGroup"],
            Relation::Contained => &["IfcSpatialElement", "IfcSpatialStructureElement"],
            Relation::VoidsFills => &["IfcElement"],
        })
    }

    /// The classes that can be the part.
    pub fn parts(self, version: Version) -> ClassSet {
        version.schema().families(&[match self {
            Relation::Aggregates | Relation::Nests | Relation::Group => "IfcObjectDefinition",
            Relation::Contained => "IfcProduct",
            Relation::VoidsFills => "IfcElement",
        }])
    }
}
