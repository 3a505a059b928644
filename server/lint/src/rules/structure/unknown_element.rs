use crate::rules::file::draft_syntax;
use crate::rules::prelude::*;

rule! {
    /// An element has no place where it stands.
    ///
    /// Its specification is not checked, because passing over the element could turn a failure into a pass.
    "unknown-element", Error, Element(check), r#"
    <[-materials-]{+material+}/>
    "#
}

fn check(node: Node, shape: &'static Shape, cx: &mut Context) {
    let is_unknown = |(_, name): &(Node, &str)| shape.rank(name).is_none() && !draft_syntax::owns_child(node, name);
    for (child, name) in
        named_children(node, shape).filter(is_unknown).filter(|_| !matches!(shape.content, Content::Anything))
    {
        let known = || shape.children().iter().map(|each| each.shape);
        let meant = similar::suggestion(name, known().map(|each| each.name)).and_then(|name| shape.child(name));
        let advice = match meant {
            Some(meant) => format!("did you mean `<{}>`?", meant.name),
            None if shape.children().is_empty() => "it holds only text".into(),
            None => format!("it takes {}", words::list(known().map(|each| each.name), "and")),
        };
        let renamed = meant
            .filter(|_| child.is_element())
            .map(|meant| (meant.name, edits::rename(child, &cx.dialect.tag(meant.name, meant.is_xs))));
        let finding =
            cx.report(head(child), format!("`<{}>` has no `<{}>`; {advice}", shape.name, words::short(name))).voids();
        // The first drafts wrote `propertyset`, and had notes as elements. Nothing in `info` is checked.
        let is_recased = renamed.as_ref().is_some_and(|(meant, _)| meant.eq_ignore_ascii_case(name));
        let is_note = meant.is_none() && child.is_element() && (shape.name == "info" || name == "instructions");
        if is_recased || is_note {
            finding.in_draft(Upgraded);
        }
        if let Some((name, edits)) = renamed {
            finding.fix(Safety::safe_if(is_recased), format!("Change to <{name}>"), edits);
        }
        finding.fix(if is_note { Safe } else { Choice }, "Keep it as a comment", [edits::set_aside(child)]);
    }
}
