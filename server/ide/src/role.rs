//! What a facet's parameter holds, such as the name of a class or of a property.

use ids_syntax::Node;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    Class,
    PredefinedType,
    Attribute,
    Set,
    Property,
    System,
    Value,
}

impl Role {
    /// The role of a parameter's element, such as `<baseName>`.
    pub fn of(parameter: Node) -> Option<Role> {
        match (parameter.parent()?.name(), parameter.name()) {
            ("entity", "name") => Some(Role::Class),
            ("entity", "predefinedType") => Some(Role::PredefinedType),
            ("attribute", "name") => Some(Role::Attribute),
            ("property", "propertySet") => Some(Role::Set),
            ("property", "baseName" | "name") => Some(Role::Property),
            ("classification", "system") => Some(Role::System),
            (_, "value") => Some(Role::Value),
            _ => None,
        }
    }

    /// The role of the parameter that a node is or lies in.
    pub fn around(node: Node) -> Option<Role> {
        node.ancestry().find_map(Role::of)
    }
}
