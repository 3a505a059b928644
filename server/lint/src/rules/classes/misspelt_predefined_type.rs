//! Reports that a predefined type is nearly a standard one.

use crate::rules::parameters::predefined_types;
use crate::rules::prelude::*;
use crate::sentences::classes as sentences;

pub static RULE: Rule = Rule {
    code: "misspelt-predefined-type",
    level: Severity::Warning,
    page: include_str!("../../sentences/pages/classes/misspelt-predefined-type.md"),
};

pub(crate) const CHECK: Check = Check::Facet(check);

fn check(facet: &Facet, scope: &Scope, context: &mut Context) {
    let Some(entity) = facet.named_entity() else {
        return;
    };
    let Some(predefined_type) = &entity.predefined_type else {
        return;
    };
    let standard: Vec<_> = scope
        .versions()
        .flat_map(|version| predefined_types(entity, version))
        .collect();
    // Where no custom label is allowed, a wrong word is an error of another rule.
    if !standard.contains(&"USERDEFINED") {
        return;
    }
    let tree = context.tree;
    for option in &predefined_type.options {
        if !standard.contains(&option.text.trim())
            && let Some(meant) = meant::name(&option.text, &standard)
            && is_slip(&option.text, meant)
            && !predefined_type.matches_text(meant)
        {
            let message = sentences::matches_only_custom_label(&option.text);
            let finding = context.report(option.span, message);
            finding.suggest(tree, option, Some(meant));
        }
    }
}

fn is_slip(written: &str, meant: &str) -> bool {
    similar::is_other_spelling(written, meant) || lookalike::difference(written, meant).is_some()
}
