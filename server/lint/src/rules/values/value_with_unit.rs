use std::cell::LazyCell;

use crate::rules::prelude::*;

rule! {
    /// A measure is typed with its unit.
    ///
    /// IDS takes the bare number, in SI units. With a unit it is no number, and nothing can match it.
    "value-with-unit", Error, Facet(check), r#"
    <property dataType="IFCLENGTHMEASURE">
      <propertySet><simpleValue>Qto_WallBaseQuantities</simpleValue></propertySet>
      <baseName><simpleValue>Height</simpleValue></baseName>
      <value><simpleValue>[-2400 mm-]{+2.4+}</simpleValue></value>
    </property>
    "#
}

/// The SI value and unit of a literal that is a number followed by a unit which suits the facet.
pub(super) fn with_unit(
    literal: &Literal,
    unit: impl Fn() -> Option<&'static str>,
) -> Option<(f64, &'static str)> {
    let text = Some(literal.text.trim()).filter(|text| {
        literal.number.is_none() && text.starts_with(|c: char| c.is_ascii_digit() || c == '-')
    })?;
    let (digits, written) =
        text.split_at(text.find(|c: char| !c.is_ascii_digit() && !"+-.".contains(c))?);
    let (number, si) = (lexical::number(digits)?, unit()?);
    let plain = |unit: &str| {
        unit.replace("degrees", "°")
            .replace("deg", "°")
            .replace('²', "2")
            .replace('³', "3")
            .replace(['(', ')', '·', ' ', '^'], "")
    };
    let mut known = words::EVERYDAY_UNITS
        .into_iter()
        .chain([(si, si, 1.0, 0.0)]);
    let (.., factor, zero) =
        known.find(|(of, symbol, ..)| *of == si && plain(symbol) == plain(written))?;
    Some((lexical::round(number / factor + zero, 15), si))
}

fn check(facet: &Facet, scope: &Scope, cx: &mut Context) {
    let Some(value) = facet.value() else { return };
    let (unit, is_strict) = (
        LazyCell::new(|| scope.unit(facet)),
        LazyCell::new(|| scope.is_number_or_boolean(value, facet)),
    );
    for (index, literal) in super::amounts(value).enumerate() {
        if let Some((number, unit)) = with_unit(literal, || *unit) {
            let (tree, number, is_bound) = (
                cx.tree,
                lexical::write_number(number),
                index >= value.options.len(),
            );
            let voids = is_bound || *is_strict;
            let finding = cx.report(
                literal.span,
                format!("IDS takes the bare number in {unit}: {number}"),
            );
            // `1.200 mm` may be twelve hundred, and `5 °C` a difference.
            let decimals = literal
                .text
                .split_once('.')
                .map(|(_, rest)| rest.bytes().take_while(u8::is_ascii_digit).count());
            let may_be_thousands = decimals == Some(3) && !literal.text.trim().starts_with("0.");
            let is_unsure = may_be_thousands || unit == "K" && super::is_difference(facet);
            finding.voids_if(voids).rewrite(
                if is_unsure {
                    Choice
                } else {
                    Safety::safe_if(voids)
                },
                tree,
                literal,
                &number,
            );
        }
    }
}
