use std::cell::LazyCell;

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

/// A parameter, with what decides how grave a fault in it is.
struct Place<'a> {
    bases: Vec<Base>,
    /// Whether the model's value surely has one of the bases, so that another way to write it matches the same.
    is_typed: bool,
    /// Whether a literal leaves the specification with no meaning.
    voids: &'a dyn Fn(&Literal) -> bool,
}

fn check(value: &Value, facet: &Facet, scope: &Scope, cx: &mut Context) {
    let mut bases = scope.bases(value, facet);
    let is_typed = !bases.is_empty()
        && facet
            .as_property()
            .is_none_or(|property| property.data_type.is_some());
    bases.extend(value.declared_base().filter(|_| bases.is_empty()));
    let (unit, is_strict) = (
        LazyCell::new(|| scope.unit(facet)),
        LazyCell::new(|| scope.is_number_or_boolean(value, facet)),
    );
    let has_unit = |literal| with_unit(literal, || *unit).is_some();

    let is_unreadable = |option: &Literal| match bases[..] {
        [Base::Boolean] => lexical::boolean(&option.text).is_none(),
        _ => option.number.is_none(),
    };
    let place = Place {
        bases: bases.clone(),
        is_typed,
        voids: &|option| is_unreadable(option) && *is_strict,
    };
    for option in value
        .options
        .iter()
        .filter(|option| !option.text.trim().is_empty())
    {
        if !has_unit(option) && listed_items(value).is_none() {
            report(option, &place, cx);
        }
    }

    let ordered = bases
        .iter()
        .copied()
        .filter(|base| !matches!(base, Base::String | Base::Boolean | Base::Logical));
    let ordered: Vec<_> = ordered.collect();
    for bound in &value.bounds {
        let bases = match bound.limit {
            limit if limit.is_range() && has_unit(&bound.literal) => continue,
            limit if limit.is_range() && ordered.is_empty() && bound.magnitude().is_none() => {
                vec![Base::Double]
            }
            limit if limit.is_range() => ordered.clone(),
            limit
                if bound
                    .literal
                    .number
                    .is_some_and(|count| count < f64::from(limit == Limit::TotalDigits)) =>
            {
                cx.report(
                    bound.literal.span,
                    format!("`{}` is too small to be a count", limit.tag()),
                )
                .voids();
                continue;
            }
            _ => vec![Base::Integer],
        };
        report(
            &bound.literal,
            &Place {
                bases,
                is_typed: true,
                voids: &|_| bound.magnitude().is_none(),
            },
            cx,
        );
    }
}

fn report(literal: &Literal, place: &Place, cx: &mut Context) {
    let is_valid = place
        .bases
        .iter()
        .any(|&base| lexical::is_valid(&literal.text, base));
    let Some(&base) = place.bases.first().filter(|_| !is_valid) else {
        return;
    };
    let (tree, text, voids) = (cx.tree, literal.text.trim(), (place.voids)(literal));
    let expected = match base {
        Base::Boolean | Base::Logical if lexical::boolean(text).is_some() => {
            "written in small letters"
        }
        Base::Boolean | Base::Logical => "true or false",
        Base::Integer => "a whole number, like 42",
        Base::Double | Base::String => "a number with a dot for decimals, like 1234.5",
        Base::Date => "a date like 2025-03-31",
        Base::DateTime => "a date and time like 2025-03-31T14:30:00",
        Base::Time => "a time like 14:30:00",
        Base::Duration if text.ends_with('W') => "written in days, like P14D, as IDS has no weeks",
        Base::Duration => "a duration like P1DT12H",
    };
    let finding = cx
        .report(
            literal.span,
            format!("{} must be {expected}", words::name(text)),
        )
        .voids_if(voids);
    match (base, lexical::boolean(&literal.text), literal.number) {
        (Base::Boolean | Base::Logical, Some(meant), _) if place.is_typed => {
            finding
                .in_draft(Upgraded)
                .rewrite(Safe, tree, literal, &meant.to_string());
        }
        (Base::Boolean | Base::Logical, Some(meant), _) => {
            _ = finding.rewrite(Unsafe, tree, literal, &meant.to_string())
        }
        (Base::Boolean | Base::Logical, ..) => {
            let words = [
                ("yes", "true"),
                ("t", "true"),
                ("no", "false"),
                ("f", "false"),
            ];
            let meant = words
                .into_iter()
                .find(|(word, _)| *word == similar::fold(text))
                .map(|(_, meant)| meant);
            // IDS gives a logical the base of a text, so any text is valid there, though none but these two matches.
            finding
                .only_warn_if(base == Base::Logical)
                .suggest(tree, literal, meant);
        }
        (Base::Integer, _, Some(number)) if number.fract() == 0.0 && number.abs() < 1e15 => {
            finding.rewrite(
                Safety::safe_if(place.is_typed),
                tree,
                literal,
                &format!("{number:.0}"),
            );
        }
        (Base::Integer | Base::Double, _, None) => {
            // `1,500` may be one and a half, or fifteen hundred.
            let is_ambiguous = text
                .split_once(',')
                .is_some_and(|(whole, decimals)| decimals.len() == 3 && whole != "0");
            for (meant, is_offered) in [
                (text.replace(',', "."), true),
                (text.replace(',', ""), is_ambiguous),
            ] {
                if is_offered && lexical::is_valid(&meant, base) {
                    finding.rewrite(
                        if is_ambiguous {
                            Choice
                        } else {
                            Safety::safe_if(voids)
                        },
                        tree,
                        literal,
                        &meant,
                    );
                }
            }
        }
        _ => {}
    }
}
