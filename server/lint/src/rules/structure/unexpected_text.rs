//! Reports that text stands where only elements may.

use ids_syntax::is_space;

use super::nesting;
use crate::rules::prelude::*;
use crate::sentences::structure as sentences;

pub static RULE: Rule = Rule {
    code: "unexpected-text",
    level: Severity::Error,
    page: include_str!("../../sentences/pages/structure/unexpected-text.md"),
};

pub(crate) const CHECK: Check = Check::Element(check);

fn check(node: Node, shape: &'static Shape, context: &mut Context) {
    if matches!(shape.content, Content::Text(_) | Content::Anything) {
        return;
    }
    let texts = || node.children().filter(|&child| is_visible_text(child));
    let Some(first) = texts().next() else { return };

    let has_only_text = !has_elements(node);
    if has_only_text {
        let span = trimmed_span(first, texts().last().unwrap_or(first));
        if let Some(home) = home_of_text(node, shape) {
            report_bare_value(span, home, context);
            return;
        }
        if shape.attribute("value").is_some() && node.attribute("value").is_none() {
            report_value_between_tags(span, node, shape, context);
            return;
        }
    }
    // If a facet or the requirements hold only text, that is the author's demand and no stray mark.
    let is_demand = has_only_text && (shape.is_facet() || shape.name == "requirements");
    for text in texts() {
        report_stray_text(trimmed_span(text, text), is_demand, shape, context);
    }
}

fn is_visible_text(node: Node) -> bool {
    matches!(node.kind(), Kind::Text | Kind::CData) && !node.is_blank()
}

/// The span from one text to another, without the white space at its ends.
fn trimmed_span(first: Node, last: Node) -> Span {
    let start = first.span().end - first.source().trim_start_matches(is_space).len();
    let end = last.span().start + last.source().trim_end_matches(is_space).len();
    Span::new(start, end)
}

/// The child element that the text is plainly meant to stand in.
fn home_of_text(node: Node, shape: &Shape) -> Option<&'static str> {
    if shape.is_parameter() {
        return Some("simpleValue");
    }
    nesting::home_of_value(node, shape)
}

fn report_bare_value(span: Span, home: &str, context: &mut Context) {
    let wrapping = nesting::wrap(span, &context.dialect.tag(home, false));
    let finding = context.report(span, sentences::bare_value(home)).voids();
    finding.fix(Safe, titles::put_in(home), wrapping);
}

fn report_value_between_tags(span: Span, node: Node, shape: &Shape, context: &mut Context) {
    let has_comment = node.children().any(|child| child.kind() == Kind::Comment);
    let removal = if has_comment {
        Edit::delete(span)
    } else {
        let after_attributes = Span::new(node.start_tag().end - ">".len(), node.span().end);
        Edit::replace(after_attributes, "/>")
    };
    let addition = edits::set_attribute(node, "value", node.text().trim());
    let message = sentences::value_between_tags(shape.name);
    let finding = context.report(span, message).voids();
    finding.fix(Safe, titles::make_attribute("value"), [addition, removal]);
}

fn report_stray_text(span: Span, is_demand: bool, shape: &Shape, context: &mut Context) {
    let comment = edits::set_aside_comment(&context.tree.text()[span.range()]);
    let edit = Edit::replace(span, comment);
    let safety = Safety::likely_if(!is_demand);
    let message = sentences::cannot_hold_text(shape.name);
    let finding = context.report(span, message).voids_if(is_demand);
    finding.fix(safety, titles::KEEP_AS_COMMENT, [edit]);
}
