//! Reports that a dictionary's system has no such code, or has withdrawn it.

use ids_dictionary::{Entry, Nearest, System};

use crate::rules::mistaken_values::{looks_like_list, looks_like_pattern};
use crate::rules::parameters::{MAX_PARTS, filled_options};
use crate::rules::prelude::*;
use crate::sentences::dictionaries as sentences;

pub static RULE: Rule = Rule {
    code: "unknown-classification-code",
    level: Severity::Warning,
    page: include_str!("../../sentences/pages/dictionaries/unknown-classification-code.md"),
};

pub(crate) const CHECK: Check = Check::Facet(check);

/// How many of a model's codes a message names.
const MOST_NAMED: usize = 8;

fn check(facet: &Facet, scope: &Scope, context: &mut Context) {
    let (Some(classification), Some(value)) = (facet.as_classification(), facet.value()) else {
        return;
    };
    let systems = scope.dictionaries.defining(classification);
    if systems.is_empty() || looks_like_list(value) || looks_like_pattern(value) {
        return;
    }
    check_unknown(value, &systems, context);
    check_patterns(value, &systems, context);
    // To ban a withdrawn code is to agree with the dictionary.
    if !scope.bans(facet) {
        check_withdrawn(value, &systems, context);
    }
}

fn check_unknown(value: &Value, systems: &[&System], context: &mut Context) {
    let tree = context.tree;
    let is_unknown = |option: &&Literal| {
        systems
            .iter()
            .all(|system| system.lacks(option.text.trim()))
    };
    for (index, option) in filled_options(value).filter(is_unknown).enumerate() {
        let finding = context.report(option.span, sentences::unknown_code(systems, &option.text));
        if index >= MAX_PARTS {
            continue;
        }
        let nearest = systems
            .iter()
            .map(|system| system.nearest(&meant::as_read(&option.text)));
        let Some(nearest) = nearest.min_by_key(|one| (!one.is_sure, one.entries.is_empty())) else {
            continue;
        };
        let Nearest { entries, is_sure } = &nearest;
        let Some(first) = entries.first() else {
            continue;
        };
        if *is_sure
            && let Some(difference) = meant::unseen_difference(&option.text, &first.code.text)
        {
            finding.explain(&difference);
        }
        finding.advise(&sentences::nearest(&nearest));
        for entry in entries {
            finding.rewrite(Safety::likely_if(*is_sure), tree, option, &entry.code.text);
        }
    }
}

fn check_patterns(value: &Value, systems: &[&System], context: &mut Context) {
    for (source, pattern) in value.patterns.iter().take(MAX_PARTS) {
        let is_vain_in = |system: &&System| {
            system.lists_all_like(&source.text) && system.matching(pattern).next().is_none()
        };
        if pattern.error().is_none() && systems.iter().all(is_vain_in) {
            context.report(source.span, sentences::pattern_matches_no_code(systems));
        }
    }
}

fn check_withdrawn(value: &Value, systems: &[&System], context: &mut Context) {
    let tree = context.tree;
    for option in &value.options {
        let entries = systems
            .iter()
            .filter_map(|system| system.entry(&option.text));
        let Some(Entry { system, code }) = entries.min_by_key(|entry| entry.code.is_withdrawn)
        else {
            continue;
        };
        // A list may accept the old code beside the new one.
        if !code.is_withdrawn || code.replacements.iter().any(|new| value.matches_text(new)) {
            continue;
        }
        let finding = context.report(option.span, sentences::withdrawn_code(system, code));
        for new in &code.replacements {
            finding.rewrite(
                Safety::likely_if(code.replacements.len() == 1),
                tree,
                option,
                new,
            );
        }
    }
}

/// The message on a model that uses these codes of a system, if any is unknown or withdrawn. Each
/// comes with an element that has it, in words.
pub fn in_model<'a>(
    model: &str,
    system: &System,
    used: impl Iterator<Item = (&'a str, String)>,
) -> Option<String> {
    let is_withdrawn = |text: &str| system.code(text).is_some_and(|code| code.is_withdrawn);
    let faulty: Vec<_> = used
        .filter(|(text, _)| system.lacks(text) || is_withdrawn(text))
        .collect();
    let mut lines = Vec::new();
    for (text, element) in faulty.iter().take(MOST_NAMED) {
        lines.push(match system.code(text) {
            Some(withdrawn) => sentences::withdrawn_in_model(system, withdrawn, element),
            None => sentences::unknown_in_model(text, element, &system.nearest(text)),
        });
    }
    (!faulty.is_empty()).then(|| sentences::model_has_codes(model, system, faulty.len(), lines))
}
