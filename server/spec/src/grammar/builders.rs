//! Gives short names to the common shapes, so that the grammar reads like a table.

use super::shape::{AttributeShape, Child, Content, Format, Shape};

pub(super) const fn element(
    name: &'static str,
    help: &'static str,
    attributes: &'static [&AttributeShape],
    content: Content,
) -> Shape {
    Shape {
        name,
        is_xs: false,
        help,
        attributes,
        content,
    }
}

/// An element in the namespace of XML Schema.
pub(super) const fn xs(
    name: &'static str,
    help: &'static str,
    attributes: &'static [&AttributeShape],
    content: Content,
) -> Shape {
    Shape {
        is_xs: true,
        ..element(name, help, attributes, content)
    }
}

/// An element that holds any text and has no attributes.
pub(super) const fn text(name: &'static str, help: &'static str) -> Shape {
    element(name, help, &[], Content::Text(Format::Text))
}

/// A child that stands exactly once.
pub(super) const fn one(shape: &'static Shape) -> Child {
    Child {
        shape,
        is_required: true,
        repeats: false,
    }
}

/// A child that stands at most once.
pub(super) const fn maybe(shape: &'static Shape) -> Child {
    Child {
        shape,
        is_required: false,
        repeats: false,
    }
}

/// A child that stands any number of times.
pub(super) const fn many(shape: &'static Shape) -> Child {
    Child {
        shape,
        is_required: false,
        repeats: true,
    }
}

/// An attribute that may be left out.
pub(super) const fn optional(
    name: &'static str,
    format: Format,
    help: &'static str,
) -> AttributeShape {
    AttributeShape {
        name,
        help,
        is_required: false,
        format,
    }
}

/// An attribute that must be given.
pub(super) const fn required(
    name: &'static str,
    format: Format,
    help: &'static str,
) -> AttributeShape {
    AttributeShape {
        name,
        help,
        is_required: true,
        format,
    }
}
