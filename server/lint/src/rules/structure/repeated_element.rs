//! Reports that an element stands twice where IDS allows one.

use ids_spec::Dialect;

use super::nesting;
use crate::rules::prelude::*;
use crate::sentences::structure as sentences;

pub static RULE: Rule = Rule {
    code: "repeated-element",
    level: Severity::Error,
    page: include_str!("../../sentences/pages/structure/repeated-element.md"),
};

pub(crate) const CHECK: Check = Check::Element(check);

fn check(node: Node, shape: &'static Shape, context: &mut Context) {
    // Both are sets of places, with one bit for each place.
    let mut filled = 0;
    let mut overfilled = 0;
    for (child, name) in named_children(node, shape) {
        let Some(place) = single_place(name, shape) else {
            continue;
        };
        if filled & place == 0 {
            filled |= place;
            continue;
        }
        let dialect = context.dialect;
        let finding = context.report(child.name_span(), message(name, shape));
        finding.voids();
        // A merge covers all the repeats, so only the first repeat offers it.
        if overfilled & place == 0 {
            overfilled |= place;
            offer_merge(finding, node, name, dialect);
        }
        if shape.name == "info" {
            finding.fix(Unsafe, titles::KEEP_AS_COMMENT, [edits::set_aside(child)]);
        }
        finding.fix(Choice, titles::REMOVE_THIS_ONE, [edits::remove(child)]);
    }
}

/// The bit for a child's place in its parent, if only one element may stand there.
fn single_place(name: &str, shape: &Shape) -> Option<u32> {
    let rank = shape.rank(name)?;
    if shape.children()[rank].repeats {
        return None;
    }
    // A simple value and a restriction share one place.
    Some(if shape.is_parameter() { 1 } else { 1 << rank })
}

fn message(name: &str, shape: &Shape) -> String {
    if shape.is_parameter() {
        sentences::repeated_value(shape.name)
    } else if name == "entity" {
        sentences::repeated_entity(shape.name)
    } else {
        sentences::repeated_element(shape.name, name)
    }
}

fn offer_merge(finding: &mut Finding, parent: Node, name: &str, dialect: &Dialect) {
    let has_name = |child: &Node| child.name() == name;
    let repeats: Vec<_> = parent.elements().filter(has_name).collect();
    let [first, second, ..] = repeats[..] else {
        return;
    };
    let (title, merge) = match name {
        "specifications" | "requirements" => (titles::JOIN_TWO, nesting::join(first, second)),
        "entity" | "simpleValue" => (titles::MATCH_ANY_ONE, nesting::enumerate(&repeats, dialect)),
        _ => return,
    };
    finding.fix(Unsafe, title, merge.unwrap_or_default());
}
