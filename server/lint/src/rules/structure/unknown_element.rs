//! Reports that an element has no place where it stands.

use ids_spec::{Dialect, grammar};

use super::{forms, nesting};
use crate::nodes::is_specification;
use crate::rules::file::draft_syntax;
use crate::rules::prelude::*;
use crate::sentences::structure as sentences;

pub static RULE: Rule = Rule {
    code: "unknown-element",
    level: Severity::Error,
    page: include_str!("../../sentences/pages/structure/unknown-element.md"),
};

pub(crate) const CHECK: Check = Check::Element(check);

/// Elements that only explain, so that nothing is lost for the check when they become comments.
const NOTES: [&str; 6] = [
    "description",
    "instructions",
    "comment",
    "note",
    "documentation",
    "annotation",
];

/// How to mend an element that IDS has in another form or place.
struct Repair {
    advice: String,
    title: String,
    edits: Vec<Edit>,
}

fn check(node: Node, shape: &'static Shape, context: &mut Context) {
    if matches!(shape.content, Content::Anything) {
        return;
    }
    let mut has_loose_specification = false;
    for (child, name) in named_children(node, shape) {
        if shape.rank(name).is_some() || draft_syntax::owns_child(node, name) {
            continue;
        }
        if shape.name == "ids" && !child.is_element() {
            // One finding stands for all of them.
            if !has_loose_specification {
                report_loose_specifications(child, context);
            }
            has_loose_specification = true;
        } else if let Some(repair) = repair(child, shape, context.dialect) {
            let finding = context.report(head(child), sentences::unknown_element(shape.name, name));
            finding.advise(&repair.advice).voids().in_draft(Upgraded);
            finding.fix(Safe, repair.title, repair.edits);
        } else {
            report_unknown(child, name, shape, context);
        }
    }
}

fn report_loose_specifications(first: Node, context: &mut Context) {
    let gathering = nesting::gather_specifications(first, context.dialect);
    let finding = context.report(head(first), sentences::LOOSE_SPECIFICATIONS);
    finding.in_draft(Upgraded);
    finding.fix(Safe, titles::GATHER_SPECIFICATIONS, [gathering]);
}

fn repair(child: Node, shape: &Shape, dialect: &Dialect) -> Option<Repair> {
    if let Some(name) = forms::attribute_for(child, shape) {
        return Some(Repair {
            advice: sentences::belongs_in_tag(name),
            title: titles::make_attribute(name),
            edits: forms::to_attribute(child, name)?,
        });
    }
    if let Some(part) = forms::info_part_for(child.name(), shape) {
        return Some(Repair {
            advice: sentences::belongs_in("info"),
            title: titles::MOVE_INTO_INFO.into(),
            edits: move_into_info(child, part, dialect)?,
        });
    }
    if let Some((level, edits)) = nesting::add_level(child, shape, dialect) {
        return Some(Repair {
            advice: sentences::belongs_in(level),
            title: titles::put_around(level),
            edits,
        });
    }
    Some(Repair {
        advice: sentences::NEEDS_NOTHING_AROUND.into(),
        title: titles::REMOVE_TWO_TAGS.into(),
        edits: nesting::remove_level(child, shape)?,
    })
}

fn move_into_info(child: Node, part: &'static Shape, dialect: &Dialect) -> Option<Vec<Edit>> {
    let text = forms::plain_text(child)?;
    let mut changes = forms::to_info(child.parent()?, part, &text, dialect)?;
    // New text may go where the space before the child starts, so that space stays.
    let comments = forms::remove_but_comments(child).text;
    changes.push(Edit::replace(child.span(), comments));
    Some(changes)
}

fn report_unknown(child: Node, name: &str, shape: &Shape, context: &mut Context) {
    let meant = meant_shape(name, shape);
    let advice = match meant {
        Some(meant) => sentences::did_you_mean_element(meant.name),
        None if shape.children().is_empty() => sentences::HOLDS_ONLY_TEXT.into(),
        None => sentences::takes_children(forms::child_shapes(shape).map(|known| known.name)),
    };
    let dialect = context.dialect;
    let finding = context.report(head(child), sentences::unknown_element(shape.name, name));
    finding.advise(&advice).voids();

    if let Some(meant) = meant
        && child.is_element()
    {
        // The first drafts wrote names such as `propertyset`.
        let differs_only_in_case = meant.name.eq_ignore_ascii_case(name);
        if differs_only_in_case {
            finding.in_draft(Upgraded);
        }
        let renaming = edits::rename(child, &dialect.tag(meant.name, meant.is_xs));
        let safety = Safety::safe_if(differs_only_in_case);
        finding.fix(safety, titles::change_to_element(meant.name), renaming);
    }

    let comment = [edits::set_aside(child)];
    // The first drafts had notes as elements.
    if meant.is_none() && is_note(child, name, shape) {
        finding.in_draft(Upgraded);
        finding.fix(Safe, titles::KEEP_AS_COMMENT, comment);
    } else {
        finding.fix(Choice, titles::KEEP_AS_COMMENT, comment);
    }
}

/// The element of IDS that a wrong name stands for.
fn meant_shape(name: &str, parent: &Shape) -> Option<&'static Shape> {
    let known = || forms::child_shapes(parent);
    if let Some(synonym) = known().find(|known| forms::stands_for(name, known.name, parent)) {
        return Some(synonym);
    }
    if parent.name == "ids" && name.eq_ignore_ascii_case("specification") {
        return Some(&grammar::SPECIFICATION);
    }
    parent.child(meant::name(name, known().map(|known| known.name))?)
}

/// Whether an element only explains or labels, and so bears on no verdict.
fn is_note(child: Node, name: &str, parent: &Shape) -> bool {
    if !child.is_element() || child.children().any(is_specification) {
        return false;
    }
    let attribute = forms::attribute_for(child, parent);
    let is_second_label = matches!(attribute, Some("name" | "identifier" | "uri"));
    parent.name == "info"
        || is_second_label
        || NOTES.contains(&&*similar::fold(name))
        || forms::info_part_for(name, parent).is_some()
}
