//! Reports that a pattern is not an XML Schema pattern.

use ids_spec::pattern::{Fault, QuirkKind};

use super::lookaround::exclusion;
use super::quirks;
use crate::logic::part_count;
use crate::rules::ban::{self, is_ban};
use crate::rules::prelude::*;
use crate::scope::is_value_of;
use crate::sentences::patterns as sentences;

pub static RULE: Rule = Rule {
    code: "invalid-pattern",
    level: Severity::Error,
    page: include_str!("../../sentences/pages/patterns/invalid-pattern.md"),
};

pub(crate) const CHECK: Check = Check::Parameter(check);

fn check(value: &Value, facet: &Facet, scope: &Scope, context: &mut Context) {
    quirks::report(value, sentences::FOREIGN_SYNTAX, Safe, remedy, context);
    let tree = context.tree;
    for (source, pattern) in &value.patterns {
        let Some(error) = pattern.error() else {
            continue;
        };
        let span = source.span_of(error.range.clone());
        match error.fault {
            Fault::Syntax(message) => {
                context.report(span, message).voids();
            }
            Fault::Lookaround => report_lookaround(source, span, value, facet, scope, context),
            Fault::LeadingStar => {
                let meant = source.text.replace(".*", "*").replace('*', ".*");
                let finding = context.report(span, sentences::LEADING_STAR).voids();
                finding.rewrite(Unsafe, tree, source, &meant);
            }
            // `limit-exceeded` reports this.
            Fault::TooLarge => {}
        }
    }
}

fn remedy(kind: QuirkKind, _: &str) -> Option<&'static str> {
    (kind == QuirkKind::Foreign).then_some("")
}

fn report_lookaround(
    source: &Literal,
    span: Span,
    value: &Value,
    facet: &Facet,
    scope: &Scope,
    context: &mut Context,
) {
    // "Anything but this" is a ban only in the value of a requirement that is not prohibited.
    let is_negative = source.text.contains("(?!") || source.text.contains("(?<!");
    let means_ban =
        is_negative && is_value_of(value, facet) && facet.is_requirement && !is_ban(facet, scope);
    let advice = if means_ban {
        advice::HOW_TO_BAN
    } else if facet.is_requirement {
        sentences::DESCRIBE_WHOLE_TEXT
    } else {
        sentences::DESCRIBE_SELECTED_VALUES
    };
    // Beside another pattern it is one of two ways to pass, and no ban.
    let ban = if means_ban && part_count(value) == 1 {
        split_off_ban(source, facet, scope, context)
    } else {
        None
    };

    let finding = context.report(span, sentences::LOOKAROUND);
    finding.advise(advice).voids();
    if let Some(ban) = ban {
        // An element can have many materials and codes, and only one had to avoid the text.
        let has_one_value = facet.as_property().is_some() || facet.as_attribute().is_some();
        finding.fix(Safety::likely_if(has_one_value), titles::BAN_VALUE, ban);
    }
}

/// Leaves what the pattern allows in its place, and bans the rest in a new specification.
fn split_off_ban(
    source: &Literal,
    facet: &Facet,
    scope: &Scope,
    context: &Context,
) -> Option<[Edit; 2]> {
    let exclusion = exclusion(&source.text)?;
    let allowed = edits::set_literal(context.tree, source, &exclusion.allowed);
    let banned = edits::set_literal(context.tree, source, &exclusion.banned);
    let addition = ban::add_specification(facet, vec![banned], scope, context.dialect)?;
    Some([allowed, addition])
}
