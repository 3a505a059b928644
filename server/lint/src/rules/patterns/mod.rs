pub mod invalid_pattern;
mod lookaround;
pub mod pattern_anchor;
pub mod pattern_dash;
pub mod pattern_escape;
pub mod pattern_in_simple_value;
pub mod pattern_matches_nothing;
pub mod pattern_wildcard;
pub mod pattern_word_class;

use ids_spec::pattern::QuirkKind;

use super::prelude::*;

/// Reports each pattern once for the quirks that `remedy` has a replacement for, with a fix for them all.
fn mend_quirks(
    value: &Value,
    cx: &mut Context,
    safety: Safety,
    message: &str,
    remedy: impl Fn(QuirkKind, &str) -> Option<&'static str>,
) {
    for (source, pattern) in value
        .patterns
        .iter()
        .filter(|(_, pattern)| pattern.error().is_none())
    {
        let replacement = |quirk: &ids_spec::pattern::Quirk| {
            Some(Edit::replace(
                Span::new(quirk.range.start, quirk.range.end),
                remedy(quirk.kind, &source.text)?,
            ))
        };
        let replacements: Vec<_> = pattern.quirks.iter().filter_map(replacement).collect();
        if let Some(first) = replacements.first() {
            let (tree, mended) = (
                cx.tree,
                ids_syntax::apply_edits(&source.text, &replacements),
            );
            cx.report(source.span_of(first.span.range()), message)
                .rewrite(safety, tree, source, &mended);
        }
    }
}
