use ids_schema::MATERIAL_CATEGORIES;

use crate::rules::prelude::*;

rule! {
    /// A material is one slip away from a category that IFC recommends.
    ///
    /// Any name is legal, so only a doubled, dropped or swapped letter is reported.
    "unknown-material-category", Warning, Facet(check), r#"
    <material><value><simpleValue>[-conrete-]{+concrete+}</simpleValue></value></material>
    "#
}

fn check(facet: &Facet, _: &Scope, cx: &mut Context) {
    let Some(value) = facet
        .value()
        .filter(|_| matches!(facet.kind, FacetKind::Material(_)))
    else {
        return;
    };
    // `Aluminum` is the material's name in America, and plurals are names too.
    let is_name = |text: &str| {
        matches!(text, "Aluminum" | "ALUMINUM")
            || MATERIAL_CATEGORIES.contains(&similar::fold(text).trim_end_matches('s'))
            || similar::fold(text) == "glass"
    };
    for option in value.options.iter().filter(|option| !is_name(&option.text)) {
        let meant = MATERIAL_CATEGORIES.into_iter().find(|category| {
            similar::is_other_spelling(&option.text, category) && !value.matches_text(category)
        });
        if meant.is_some() {
            let tree = cx.tree;
            cx.report(
                option.span,
                format!(
                    "{} is not a recommended material category",
                    words::name(&option.text)
                ),
            )
            .suggest(tree, option, meant);
        }
    }
}
