//! Defines the terms in which the grammar says what an element may hold.

/// What one element may hold in one place.
#[derive(Debug)]
pub struct Shape {
    pub name: &'static str,
    /// Whether it is in XML Schema's namespace, not that of IDS.
    pub is_xs: bool,
    pub help: &'static str,
    pub attributes: &'static [&'static AttributeShape],
    pub content: Content,
}

#[derive(Debug)]
pub enum Content {
    Text(Format),
    /// The children in this order.
    Sequence(&'static [Child]),
    AnyOrder(&'static [Child]),
    /// Exactly one of the children.
    Choice(&'static [Child]),
    Anything,
}

#[derive(Debug)]
pub struct Child {
    pub shape: &'static Shape,
    pub is_required: bool,
    pub repeats: bool,
}

#[derive(Debug)]
pub struct AttributeShape {
    pub name: &'static str,
    pub help: &'static str,
    pub is_required: bool,
    pub format: Format,
}

/// How a text or the value of an attribute must be written.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Format {
    Text,
    Email,
    Date,
    OneOf(&'static [&'static str]),
    Versions,
    DataType,
    Base,
    Occurs,
}

impl Shape {
    pub fn children(&self) -> &'static [Child] {
        match self.content {
            Content::Sequence(children)
            | Content::AnyOrder(children)
            | Content::Choice(children) => children,
            Content::Text(_) | Content::Anything => &[],
        }
    }

    /// A child's index in [`Shape::children`].
    pub fn rank(&self, name: &str) -> Option<usize> {
        self.children()
            .iter()
            .position(|child| child.shape.name == name)
    }

    /// A child must come before those with a higher number. `None` if it may stand anywhere.
    pub fn order(&self, name: &str) -> Option<usize> {
        match self.content {
            Content::Sequence(_) => self.rank(self.modern_name(name)),
            Content::AnyOrder(_) if self.name == "restriction" => {
                Some(usize::from(name != "annotation"))
            }
            _ => None,
        }
    }

    pub fn child(&self, name: &str) -> Option<&'static Shape> {
        self.rank(name).map(|rank| self.children()[rank].shape)
    }

    pub fn attribute(&self, name: &str) -> Option<&'static AttributeShape> {
        self.attributes
            .iter()
            .copied()
            .find(|attribute| attribute.name == name)
    }

    /// Whether it holds a `simpleValue` or a restriction.
    pub fn is_parameter(&self) -> bool {
        matches!(self.content, Content::Choice(_))
    }

    /// The name that IDS 1.0 has for a child, which differs from the written one in a draft.
    pub fn modern_name<'a>(&self, written: &'a str) -> &'a str {
        if (self.name, written) == ("property", "name") {
            "baseName"
        } else {
            written
        }
    }
}
