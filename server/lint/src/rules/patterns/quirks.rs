//! Reports habits from other kinds of patterns, for the rules that each cover one such quirk.

use ids_spec::pattern::QuirkKind;
use ids_syntax::apply_edits;

use crate::rules::prelude::*;

/// Gives the text that replaces a quirk in this pattern, or `None` if it is not the rule's quirk.
type Remedy = fn(kind: QuirkKind, pattern: &str) -> Option<&'static str>;

/// Reports each pattern once for the quirks that `remedy` covers, with one fix for them all.
pub(super) fn report(
    value: &Value,
    message: &str,
    safety: Safety,
    remedy: Remedy,
    context: &mut Context,
) {
    let tree = context.tree;
    for (source, pattern) in &value.patterns {
        if pattern.error().is_some() {
            continue;
        }
        let mut replacements = Vec::new();
        for quirk in &pattern.quirks {
            if let Some(text) = remedy(quirk.kind, &source.text) {
                let span = Span::new(quirk.range.start, quirk.range.end);
                replacements.push(Edit::replace(span, text));
            }
        }
        if let Some(first) = replacements.first() {
            let mended = apply_edits(&source.text, &replacements);
            let finding = context.report(source.span_of(first.span.range()), message);
            finding.rewrite(safety, tree, source, &mended);
        }
    }
}
