use super::{forms, nesting};
use crate::rules::file::draft_syntax;
use crate::rules::prelude::*;

rule! {
    /// An element has no place where it stands.
    ///
    /// Its specification is not checked, because passing over the element could turn a failure into a pass. Where the
    /// meaning is plain, the fix puts it in its place: `<description>` in a specification becomes the XML attribute,
    /// and specifications straight under `<ids>` get their `<specifications>`.
    "unknown-element", Error, Element(check), r#"
    <[-materials-]{+material+}/>
    "#
}

/// Elements that only explain, so that nothing is lost for the check when they become comments.
const NOTES: [&str; 6] = [
    "description",
    "instructions",
    "comment",
    "note",
    "documentation",
    "annotation",
];

fn check(node: Node, shape: &'static Shape, cx: &mut Context) {
    if matches!(shape.content, Content::Anything) {
        return;
    }
    let mut has_loose_specification = false;
    for (child, name) in named_children(node, shape) {
        if shape.rank(name).is_some() || draft_syntax::owns_child(node, name) {
            continue;
        }
        if shape.name == "ids" && !child.is_element() {
            if !std::mem::replace(&mut has_loose_specification, true) {
                let edits = nesting::gather_specifications(child, cx.dialect);
                let finding = cx.report(
                    head(child),
                    "specifications must stand in `<specifications>`",
                );
                finding
                    .in_draft(Upgraded)
                    .fix(Safe, "Put <specifications> around them", edits);
            }
        } else if let Some((advice, title, edits)) = repair(child, shape, cx) {
            let message = format!(
                "`<{}>` has no `<{}>`; {advice}",
                shape.name,
                words::short(name)
            );
            cx.report(head(child), message)
                .voids()
                .in_draft(Upgraded)
                .fix(Safe, title, edits);
        } else {
            report(child, name, shape, cx);
        }
    }
}

/// The advice, the fix's title and its edits, for an element that IDS has in another form or place.
fn repair(child: Node, shape: &Shape, cx: &Context) -> Option<(String, String, Vec<Edit>)> {
    if let Some(name) = forms::attribute_for(child, shape) {
        let edits = forms::to_attribute(child, name)?;
        return Some((
            format!("IDS writes it in the tag, as `{name}=\"…\"`"),
            format!("Make it the attribute {name}"),
            edits,
        ));
    }
    if let Some(part) = forms::info_part_for(child.name(), shape) {
        let mut edits = forms::to_info(
            child.parent()?,
            part,
            &forms::plain_text(child)?,
            cx.dialect,
        )?;
        // New text may go where the space before the child starts, so that space stays.
        edits.push(Edit::replace(
            child.span(),
            forms::remove_but_comments(child).text,
        ));
        return Some((
            "it belongs in `<info>`".into(),
            "Move it into <info>".into(),
            edits,
        ));
    }
    if let Some((level, edits)) = nesting::add_level(child, shape, cx.dialect) {
        return Some((
            format!("it belongs in `<{level}>`"),
            format!("Put <{level}> around it"),
            edits,
        ));
    }
    let edits = nesting::remove_level(child, shape)?;
    Some((
        "what it holds needs nothing around it".into(),
        "Remove its two tags".into(),
        edits,
    ))
}

fn report(child: Node, name: &str, shape: &Shape, cx: &mut Context) {
    let known = || shape.children().iter().map(|known| known.shape);
    let is_specification = shape.name == "ids" && name.eq_ignore_ascii_case("specification");
    let meant = known()
        .find(|known| forms::stands_for(name, known.name, shape))
        .or(is_specification.then_some(&ids_spec::grammar::SPECIFICATION))
        .or_else(|| shape.child(meant::name(name, known().map(|known| known.name))?));
    let advice = match meant {
        Some(meant) => format!("did you mean `<{}>`?", meant.name),
        None if shape.children().is_empty() => "it holds only text".into(),
        None => format!(
            "it takes {}",
            words::list(known().map(|known| known.name), "and")
        ),
    };
    let renamed = meant.filter(|_| child.is_element()).map(|meant| {
        (
            meant.name,
            edits::rename(child, &cx.dialect.tag(meant.name, meant.is_xs)),
        )
    });
    let finding = cx
        .report(
            head(child),
            format!(
                "`<{}>` has no `<{}>`; {advice}",
                shape.name,
                words::short(name)
            ),
        )
        .voids();
    // The first drafts wrote `propertyset`, and had notes as elements. Nothing in `info` is checked.
    let is_recased = renamed
        .as_ref()
        .is_some_and(|(meant, _)| meant.eq_ignore_ascii_case(name));
    let is_second_label = matches!(
        forms::attribute_for(child, shape),
        Some("name" | "identifier" | "uri")
    );
    let is_explanation = NOTES.contains(&&*similar::fold(name))
        || is_second_label
        || forms::info_part_for(name, shape).is_some();
    let holds_specification = child
        .children()
        .any(|inner| matches!(inner.kind(), Kind::Part(_)));
    let is_note = meant.is_none()
        && child.is_element()
        && !holds_specification
        && (shape.name == "info" || is_explanation);
    if is_recased || is_note {
        finding.in_draft(Upgraded);
    }
    if let Some((name, edits)) = renamed {
        finding.fix(
            Safety::safe_if(is_recased),
            format!("Change to <{name}>"),
            edits,
        );
    }
    finding.fix(
        if is_note { Safe } else { Choice },
        "Keep it as a comment",
        [edits::set_aside(child)],
    );
}
