use crate::rules::prelude::*;

rule! {
    /// A predefined type is nearly a standard one.
    ///
    /// As written it matches only a custom label, as case and spelling count.
    "misspelt-predefined-type", Warning, Facet(check), r#"
    <applicability><entity>
      <name><simpleValue>IFCSLAB</simpleValue></name>
      <predefinedType><simpleValue>[-Floor-]{+FLOOR+}</simpleValue></predefinedType>
    </entity></applicability>
    "#
}

fn check(facet: &Facet, scope: &Scope, cx: &mut Context) {
    let Some((entity, kind)) = facet
        .named_entity()
        .and_then(|entity| Some((entity, entity.predefined_type.as_ref()?)))
    else {
        return;
    };
    let standard: Vec<_> = scope
        .versions()
        .flat_map(|version| super::predefined_types(entity, version))
        .collect();
    for option in kind.options.iter().filter(|option| {
        standard.contains(&"USERDEFINED") && !standard.contains(&option.text.trim())
    }) {
        let is_slip = |word: &&&str| {
            similar::is_other_spelling(&option.text, word)
                || lookalike::difference(&option.text, word).is_some()
        };
        let meant = meant::name(&option.text, &standard).filter(is_slip);
        if let Some(meant) = meant.filter(|meant| !kind.matches_text(meant)) {
            let tree = cx.tree;
            cx.report(
                option.span,
                format!("{} matches only a custom label", words::name(&option.text)),
            )
            .suggest(tree, option, Some(meant));
        }
    }
}
