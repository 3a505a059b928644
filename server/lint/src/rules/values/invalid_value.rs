use ids_spec::Limit;

use crate::rules::prelude::*;

use super::list_in_simple_value::listed_items;
use super::value_with_unit::with_unit;

rule! {
    /// A value is not written as its type needs.
    ///
    /// Booleans are `true` and `false`. Numbers have a dot and no thousands separator, and integers no decimals.
    /// `TRUE` and `42.0` are still checked as what they plainly mean.
    "invalid-value", Error, Parameter(check), r#"
    <property dataType="IFCBOOLEAN">
      <propertySet><simpleValue>Pset_WallCommon</simpleValue></propertySet>
      <baseName><simpleValue>IsExternal</simpleValue></baseName>
      <value><simpleValue>[-TRUE-]{+true+}</simpleValue></value>
    </property>
    "#
}

fn check(value: &Value, facet: &Facet, scope: &Scope, cx: &mut Context) {
    let mut bases = scope.bases(value, facet);
    let is_comparable = |base: &Base| !matches!(base, Base::String | Base::Boolean | Base::Logical);
    if bases.is_empty() {
        bases.extend(value.declared_base());
    }
    for option in value.options.iter().filter(|option| !option.text.trim().is_empty()) {
        if with_unit(option, facet, scope).is_none() && listed_items(value).is_none() {
            report(option, &bases, false, cx);
        }
    }
    bases.retain(is_comparable);
    for bound in &value.bounds {
        match bound.limit {
            limit if limit.is_range() && with_unit(&bound.literal, facet, scope).is_some() => {}
            limit if limit.is_range() && bases.is_empty() && bound.magnitude().is_none() => {
                report(&bound.literal, &[Base::Double], true, cx)
            }
            limit if limit.is_range() => report(&bound.literal, &bases, true, cx),
            limit if bound.literal.number.is_some_and(|count| count < f64::from(limit == Limit::TotalDigits)) => {
                cx.report(bound.literal.span, format!("`{}` is too small to be a count", limit.tag())).voids();
            }
            _ => report(&bound.literal, &[Base::Integer], true, cx),
        }
    }
}

fn report(literal: &Literal, bases: &[Base], is_bound: bool, cx: &mut Context) {
    let Some(&base) = bases.first().filter(|_| !bases.iter().any(|&base| lexical::is_valid(&literal.text, base)))
    else {
        return;
    };
    let (tree, text) = (cx.tree, literal.text.trim());
    let expected = match base {
        Base::Boolean | Base::Logical => "true or false",
        Base::Integer => "a whole number, with no decimals",
        Base::Double | Base::String => "a number with a dot for decimals, like 1234.5",
        Base::Date => "a date like 2025-03-31",
        Base::DateTime => "a date and time like 2025-03-31T14:30:00",
        Base::Time => "a time like 14:30:00",
        Base::Duration => "a duration like P1DT12H",
    };
    let finding = cx.report(literal.span, format!("{} must be {expected}", words::name(text)));
    match (base, lexical::boolean(text), literal.number) {
        (Base::Boolean | Base::Logical, Some(meant), _) => {
            finding.in_draft(Upgraded).rewrite(Safe, tree, literal, &meant.to_string())
        }
        (Base::Boolean | Base::Logical, ..) => {
            let meant = [("yes", "true"), ("t", "true"), ("no", "false"), ("f", "false")]
                .into_iter()
                .find(|(word, _)| *word == similar::fold(text));
            // IDS gives a logical the base of a text, so any text is valid there, though none but these two matches.
            finding.only_warn_if(base == Base::Logical).voids_if(base == Base::Boolean).suggest(
                tree,
                literal,
                meant.map(|(_, meant)| meant),
            )
        }
        (Base::Integer, _, Some(number)) if number.fract() == 0.0 && number.abs() < 1e15 => {
            finding.rewrite(Safe, tree, literal, &lexical::write_number(number))
        }
        (Base::Integer | Base::Double, _, None) => {
            // `1,500` may be one and a half, or fifteen hundred.
            let is_ambiguous =
                text.split_once(',').is_some_and(|(whole, decimals)| decimals.len() == 3 && whole != "0");
            finding.voids();
            for (meant, is_offered) in [(text.replace(',', "."), true), (text.replace(',', ""), is_ambiguous)] {
                if is_offered && lexical::is_valid(&meant, base) {
                    finding.rewrite(if is_ambiguous { Choice } else { Safe }, tree, literal, &meant);
                }
            }
            finding
        }
        (Base::Integer | Base::Double, ..) => finding,
        _ => finding.voids_if(is_bound),
    };
}
