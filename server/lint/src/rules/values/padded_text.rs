use crate::rules::prelude::*;

rule! {
    /// A name or value starts or ends with white space.
    ///
    /// The space counts, so the text without it does not match.
    "padded-text", Warning, Parameter(check), r#"
    <material><value><simpleValue>Oak[- -]</simpleValue></value></material>
    "#
}

fn check(value: &Value, facet: &Facet, scope: &Scope, cx: &mut Context) {
    let bases = std::cell::LazyCell::new(|| scope.bases(value, facet));
    for option in value
        .options
        .iter()
        .filter(|option| option.text.trim() != option.text && !option.text.trim().is_empty())
    {
        // Numbers and booleans are read without their padding, and a padded class or attribute is unknown.
        let is_ignored = !bases.is_empty()
            && bases
                .iter()
                .all(|base| base.is_number() || matches!(base, Base::Boolean | Base::Logical));
        if !is_ignored
            && !crate::rules::classes::is_schema_name(value, facet)
            && !value.matches_text(option.text.trim())
        {
            let trimmed = edits::set_literal(cx.tree, option, option.text.trim());
            let mut message = format!(
                "the white space around {} is part of the value",
                words::quoted(option.text.trim())
            );
            if let Some(difference) =
                lookalike::difference(&option.text, &option.text.replace(char::is_whitespace, " "))
            {
                message += &format!(": {difference}");
            }
            cx.report(option.span, message)
                .fix(Unsafe, "Remove the white space", [trimmed]);
        }
    }
}
