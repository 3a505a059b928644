//! Reports that a material is one slip away from a category that IFC recommends.

use ids_schema::MATERIAL_CATEGORIES;

use crate::rules::prelude::*;
use crate::sentences::properties as sentences;

pub static RULE: Rule = Rule {
    code: "unknown-material-category",
    level: Severity::Warning,
    page: include_str!("../../sentences/pages/properties/unknown-material-category.md"),
};

pub(crate) const CHECK: Check = Check::Facet(check);

fn check(facet: &Facet, _: &Scope, context: &mut Context) {
    if !matches!(facet.kind, FacetKind::Material(_)) {
        return;
    }
    let Some(value) = facet.value() else { return };
    let tree = context.tree;
    for option in &value.options {
        if is_sound_name(&option.text) {
            continue;
        }
        let is_meant = |category: &&str| {
            similar::is_other_spelling(&option.text, category) && !value.matches_text(category)
        };
        if let Some(meant) = MATERIAL_CATEGORIES.into_iter().find(is_meant) {
            let message = sentences::unknown_material_category(&option.text);
            let finding = context.report(option.span, message);
            finding.suggest(tree, option, Some(meant));
        }
    }
}

/// A category is sound in any case and in the plural, and so is America's name for aluminium.
fn is_sound_name(text: &str) -> bool {
    let folded = similar::fold(text);
    matches!(text, "Aluminum" | "ALUMINUM")
        || MATERIAL_CATEGORIES.contains(&folded.trim_end_matches('s'))
        || folded == "glass"
}
