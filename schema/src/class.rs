//! Holds what the tables say about one IFC class and the attributes that it declares.

use std::ops::Range;
use std::sync::OnceLock;

use crate::version::Version;

/// A class's place in its version's table, where its subclasses follow it in one run.
pub type ClassId = u16;

#[derive(Debug)]
pub struct Class {
    pub id: ClassId,
    pub version: Version,
    /// The name as the schema writes it: `IfcWall`.
    pub name: &'static str,
    /// The name as IDS and STEP write it: `IFCWALL`.
    pub upper: String,
    pub is_abstract: bool,
    /// Whether this is no class of the schema, but IDS's name for an IFC2X3 occurrence with a
    /// special type. `IfcAirTerminal` is an `IfcFlowTerminal` whose type is an
    /// `IfcAirTerminalType`.
    pub is_alias: bool,
    /// The end of the address of its official page.
    pub page: &'static str,
    pub(crate) parent: Option<ClassId>,
    /// The ids of this class and all below it.
    pub(crate) family: Range<ClassId>,
    pub(crate) own_attributes: Vec<Attribute>,
    /// Its own and its inherited explicit attributes, gathered on first use.
    pub(crate) explicit: OnceLock<Vec<&'static Attribute>>,
    pub(crate) attribute_count: usize,
    /// The names of the attributes that it derives, with spaces between them.
    pub(crate) derived: &'static str,
    /// The names of its own inverse attributes, with spaces between them.
    pub(crate) inverse: &'static str,
}

#[derive(Clone, Copy, Debug)]
pub struct Attribute {
    pub name: &'static str,
    /// The place in a STEP record.
    pub index: usize,
    /// A data type, a class, a select, a primitive (`integer`) or `list`.
    pub type_name: &'static str,
    pub optional: bool,
    pub(crate) version: Version,
}

impl PartialEq for Class {
    fn eq(&self, other: &Class) -> bool {
        (self.version, self.id) == (other.version, other.id)
    }
}
