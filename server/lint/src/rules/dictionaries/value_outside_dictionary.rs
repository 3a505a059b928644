//! Reports that a property is asked for a value that its dictionary does not allow.

use ids_dictionary::Definition;
use ids_spec::pattern::Pattern;
use ids_spec::{Bound, Limit};

use crate::rules::mistaken_values::{looks_like_list, looks_like_pattern};
use crate::rules::parameters::filled_options;
use crate::rules::prelude::*;
use crate::sentences::dictionaries as sentences;

pub static RULE: Rule = Rule {
    code: "value-outside-dictionary",
    level: Severity::Warning,
    page: include_str!("../../sentences/pages/dictionaries/value-outside-dictionary.md"),
};

pub(crate) const CHECK: Check = Check::Facet(check);

fn check(facet: &Facet, scope: &Scope, context: &mut Context) {
    let (Some(property), Some(value)) = (facet.as_property(), facet.value()) else {
        return;
    };
    let definitions = scope
        .dictionaries
        .definitions_in(scope.specification, property);
    // To ban what the dictionary does not allow is to agree with it.
    let is_ban = scope.bans(facet);
    if definitions.is_empty() || is_ban || looks_like_list(value) || looks_like_pattern(value) {
        return;
    }
    // A length that is written as IFCREAL is in a unit that we do not know.
    let is_comparable = |written| definitions.iter().all(|one| one.shares_unit_with(written));
    if !scope.data_types(facet).into_iter().all(is_comparable) {
        return;
    }

    let options =
        filled_options(value).filter(|option| definitions.iter().all(|one| rules_out(one, option)));
    let bounds = value
        .range()
        .filter(|bound| definitions.iter().all(|one| is_beyond(bound, one)));
    for literal in options.chain(bounds.map(|bound| &bound.literal)) {
        if !context.has_reported(literal.span) {
            context.report(literal.span, sentences::value_outside(&definitions));
        }
    }
}

fn rules_out(definition: &Definition, option: &Literal) -> bool {
    if definition.is_number() {
        return option
            .number
            .is_some_and(|number| !definition.allows_number(number));
    }
    let text = match (definition.base(), lexical::boolean(&option.text)) {
        (Some(Base::Boolean | Base::Logical), Some(boolean)) => &boolean.to_string(),
        _ => &option.text,
    };
    let pattern = definition.pattern.as_deref().map(Pattern::new);
    let breaks_pattern = pattern.is_some_and(|one| one.error().is_none() && !one.matches(text));
    breaks_pattern || !(definition.values.is_empty() || definition.values.contains(text))
}

/// Whether one end of a range leaves none of the numbers that a definition allows.
fn is_beyond(bound: &Bound, definition: &Definition) -> bool {
    let Some(end) = bound.literal.number else {
        return false;
    };
    let excludes_all = |&(limit, other_end): &(Limit, f64)| {
        let meets = limit.allows(end.total_cmp(&other_end))
            && bound.limit.allows(other_end.total_cmp(&end));
        limit.is_lower() != bound.limit.is_lower() && !meets
    };
    definition.bounds.iter().any(excludes_all)
}
