//! The boilerplate that each element comes with.

use ids_schema::{Base, Version};
use ids_spec::grammar::{Content, Shape};
use ids_spec::{Slot, Xml};

use super::request::Request;
use crate::role::Role;
use crate::sentences::placeholders;

/// One way to write an element.
pub(super) struct Template {
    /// The word that tells it from the plain way, such as `pattern`. The plain way has none.
    pub variant: Option<&'static str>,
    pub xml: Xml,
}

/// The ways to write an element. `role` is that of the parameter around it.
pub(super) fn of(request: &Request, shape: &'static Shape, role: Option<Role>) -> Vec<Template> {
    if shape.name == "restriction" {
        return restrictions(base(request, role));
    }
    let mut templates = vec![Template {
        variant: None,
        xml: plain(request, shape),
    }];
    if shape.name == "value" {
        for restriction in restrictions(base(request, Some(Role::Value))) {
            templates.push(Template {
                variant: restriction.variant,
                xml: Xml::new("value").child(restriction.xml),
            });
        }
    }
    templates
}

/// The kind of value that a parameter of the facet around the cursor holds.
pub(super) fn base(request: &Request, role: Option<Role>) -> Base {
    if role == Some(Role::Value)
        && let Some(scope) = request.cursor.scope()
        && let Some(facet) = request.cursor.facet()
        && let Some(data_type) = scope.data_types(facet).first()
    {
        return data_type.base.unwrap_or(Base::String);
    }
    Base::String
}

/// The restrictions that suit a kind of value.
fn restrictions(base: Base) -> Vec<Template> {
    let template = |variant, xml| Template {
        variant: Some(variant),
        xml,
    };
    let range = |base| template("range", Xml::range(base, Slot::hole(), Slot::hole()));
    let enumeration = Xml::enumeration(base, [Slot::hole()]).child(Xml::room());
    let mut templates = vec![template("enumeration", enumeration)];
    match base {
        Base::Boolean | Base::Logical => {}
        Base::String => {
            let lengths = [("minLength", Slot::hole()), ("maxLength", Slot::hole())];
            templates.push(template("pattern", Xml::pattern(Slot::hole())));
            templates.push(template("length", Xml::restriction(Base::String, lengths)));
            // A value of unknown type counts as text, but it may well be a number.
            templates.push(range(Base::Double));
        }
        _ => templates.push(range(base)),
    }
    templates
}

/// An element with all that it must have, and a stop where more can go.
fn plain(request: &Request, shape: &'static Shape) -> Xml {
    let element = if shape.is_xs {
        Xml::xs(shape.name)
    } else {
        Xml::new(shape.name)
    };
    let required_children = shape
        .children()
        .iter()
        .filter(|child| child.is_required)
        .map(|child| plain(request, child.shape));
    match (shape.name, &shape.content) {
        ("specification", _) => specification(request),
        ("applicability", _) => element
            .with("minOccurs", "1")
            .with("maxOccurs", "unbounded")
            .child(entity(Slot::hole()))
            .child(Xml::room()),
        ("requirements", _) => element.child(Xml::room()),
        ("annotation", _) => element.child(Xml::xs("documentation").text(Slot::hole())),
        ("material", _) => element.child(Xml::parameter("value", Slot::hole())),
        ("property" | "attribute", _) => element.children(required_children).child(Xml::room()),
        (_, Content::Text(_)) => element.text(Slot::hole()),
        (_, Content::Choice(_)) => Xml::parameter(shape.name, Slot::hole()),
        _ if shape.is_xs => element.with("value", Slot::hole()),
        _ => element.children(required_children),
    }
}

pub(super) fn entity(class: Slot) -> Xml {
    Xml::new("entity").child(Xml::parameter("name", class))
}

pub(super) fn specification(request: &Request) -> Xml {
    let versions = likely_versions(request);
    let names: Vec<_> = versions.into_iter().map(Version::name).collect();
    Xml::specification(
        Slot::Hole(placeholders::SPECIFICATION_NAME.into()),
        Slot::Hole(names.join(" ")),
        vec![entity(Slot::hole()), Xml::room()],
        vec![Xml::room()],
    )
}

/// The versions of the specification before the cursor, or else of the one after it, or else that
/// of the first model.
fn likely_versions(request: &Request) -> Vec<Version> {
    let mut nearest = None;
    for (start, audited) in request.cursor.analysis.specifications() {
        if nearest.is_some() && start >= request.cursor.offset() {
            break;
        }
        let versions = &audited.specification.versions;
        if !versions.is_empty() {
            nearest = Some(versions);
        }
    }
    match (nearest, request.models.first()) {
        (Some(versions), _) => versions.clone(),
        (None, Some(linked)) => vec![linked.model.version()],
        (None, None) => vec![Version::Ifc4],
    }
}
