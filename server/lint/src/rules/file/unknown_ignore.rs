use crate::Rule;
use crate::ignore::ignores;
use crate::rules::prelude::*;

rule! {
    /// An ignore comment names no rule.
    ///
    /// The comment then silences nothing.
    "unknown-ignore", Warning, Tree(check), r#"
    <!-- ids-lsp: ignore [-paded-text-]{+padded-text+} -->
    <material/>
    "#
}

fn check(tree: &Tree, cx: &mut Context) {
    for ignore in ignores(tree) {
        if let Err(message) = Rule::named(&ignore.code) {
            let meant = similar::suggestion(&ignore.code, Rule::all().map(|rule| rule.code));
            let title = format!("Change to {}", meant.unwrap_or_default());
            cx.report(ignore.span, message).fix(
                Unsafe,
                title,
                meant.map(|code| Edit::replace(ignore.span, code)),
            );
        }
    }
}
