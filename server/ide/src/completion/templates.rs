//! The boilerplate that each element comes with.

use ids_schema::{Base, Version};
use ids_spec::grammar::{Content, Shape};
use ids_spec::{Slot, Xml};

use super::Context;
use crate::cursor::Role;

/// The ways to write an element, each with a word that tells it from the first.
pub(super) fn of(
    cx: &Context,
    shape: &'static Shape,
    role: Option<Role>,
) -> Vec<(&'static str, Xml)> {
    match shape.name {
        "restriction" => restrictions(base(cx, role)),
        "value" => {
            let restricted = restrictions(base(cx, Some(Role::Value))).into_iter();
            let restricted =
                restricted.map(|(kind, restriction)| (kind, Xml::new("value").child(restriction)));
            [("", plain(cx, shape))]
                .into_iter()
                .chain(restricted)
                .collect()
        }
        _ => vec![("", plain(cx, shape))],
    }
}

/// The kind of value that a parameter of the facet around the cursor holds.
pub(super) fn base(cx: &Context, role: Option<Role>) -> Base {
    let in_value = cx
        .cursor
        .scope()
        .zip(cx.cursor.facet())
        .filter(|_| role == Some(Role::Value));
    in_value
        .and_then(|(scope, facet)| scope.data_types(facet).first()?.base)
        .unwrap_or(Base::String)
}

fn restrictions(base: Base) -> Vec<(&'static str, Xml)> {
    let is_text = base == Base::String;
    let length = Xml::restriction(
        Base::String,
        [("minLength", Slot::hole()), ("maxLength", Slot::hole())],
    );
    let range = Xml::range(
        if is_text { Base::Double } else { base },
        Slot::hole(),
        Slot::hole(),
    );
    let mut all = vec![(
        "enumeration",
        Xml::enumeration(base, [Slot::hole()]).child(Xml::room()),
    )];
    all.extend(
        is_text
            .then(|| [("pattern", Xml::pattern(Slot::hole())), ("length", length)])
            .into_iter()
            .flatten(),
    );
    all.extend((!matches!(base, Base::Boolean | Base::Logical)).then_some(("range", range)));
    all
}

/// An element with all that it must have, and a stop where more can go.
fn plain(cx: &Context, shape: &'static Shape) -> Xml {
    let element = if shape.is_xs {
        Xml::xs(shape.name)
    } else {
        Xml::new(shape.name)
    };
    let required = shape
        .children()
        .iter()
        .filter(|child| child.is_required)
        .map(|child| plain(cx, child.shape));
    match (shape.name, &shape.content) {
        ("specification", _) => specification(cx),
        ("applicability", _) => element
            .with("minOccurs", "1")
            .with("maxOccurs", "unbounded")
            .child(entity(Slot::hole()))
            .child(Xml::room()),
        ("requirements", _) => element.child(Xml::room()),
        ("annotation", _) => element.child(Xml::xs("documentation").text(Slot::hole())),
        ("material", _) => element.child(Xml::parameter("value", Slot::hole())),
        ("property" | "attribute", _) => element.children(required).child(Xml::room()),
        (_, Content::Text(_)) => element.text(Slot::hole()),
        (_, Content::Choice(_)) => Xml::parameter(shape.name, Slot::hole()),
        _ if shape.is_xs => element.with("value", Slot::hole()),
        _ => element.children(required),
    }
}

pub(super) fn entity(class: Slot) -> Xml {
    Xml::new("entity").child(Xml::parameter("name", class))
}

/// It is written for the versions of the specification before it, or else for that of the model.
pub(super) fn specification(cx: &Context) -> Xml {
    let offset = cx.cursor.origin + cx.cursor.at;
    let written = cx
        .cursor
        .analysis
        .specifications()
        .filter(|(_, each)| !each.specification.versions.is_empty());
    let before = written
        .enumerate()
        .take_while(|(index, (start, _))| *index == 0 || *start < offset)
        .last();
    let of_model = [cx
        .models
        .first()
        .map_or(Version::Ifc4, |linked| linked.model.version())];
    let versions = before.map_or(&of_model[..], |(_, (_, each))| &each.specification.versions);
    let versions = versions
        .iter()
        .map(|version| version.name())
        .collect::<Vec<_>>()
        .join(" ");
    Xml::specification(
        Slot::Hole("Name".into()),
        Slot::Hole(versions),
        vec![entity(Slot::hole()), Xml::room()],
        vec![Xml::room()],
    )
}
