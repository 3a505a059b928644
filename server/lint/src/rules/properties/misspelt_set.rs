//! Reports that a custom set's name is nearly that of a standard set, or of one of the project's
//! own.

use ids_schema::is_reserved;

use crate::rules::prelude::*;
use crate::sentences::properties as sentences;

pub static RULE: Rule = Rule {
    code: "misspelt-set",
    level: Severity::Warning,
    page: include_str!("../../sentences/pages/properties/misspelt-set.md"),
};

pub(crate) const CHECK: Check = Check::Facet(check);

fn check(facet: &Facet, scope: &Scope, context: &mut Context) {
    let Some(property) = facet.as_property() else {
        return;
    };
    let tree = context.tree;
    for option in &property.set.options {
        let name = option.text.trim();
        if is_reserved(name) || scope.own_sets.get(name).is_some() {
            continue;
        }
        if let Some(meant) = near_set(&option.text, scope)
            && !property.set.matches_text(meant)
            && !similar::are_opposites(&option.text, meant)
        {
            let message = sentences::matches_only_custom_set(&option.text);
            let finding = context.report(option.span, message);
            finding.suggest(tree, option, Some(meant));
        }
    }
}

/// The known set whose name a custom one narrowly misses.
fn near_set<'a>(written: &str, scope: &Scope<'a>) -> Option<&'a str> {
    let as_read = meant::as_read(written);
    let folded = similar::fold(&as_read);
    let mut names = Vec::new();
    // `ePset_` and `CPset_` are customary for custom sets, so they are no slips.
    if folded.starts_with("pset") || folded.starts_with("qto") {
        for version in scope.versions() {
            names.extend(version.property_sets().iter().map(|set| set.name.as_str()));
        }
    }
    names.extend(scope.own_sets.iter().map(|set| set.name.as_str()));
    similar::near_miss(written, &names)
        .or_else(|| similar::near_miss(&as_read, &names))
        .copied()
}
