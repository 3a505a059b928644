use std::f64::consts::TAU;

use crate::rules::prelude::*;

rule! {
    /// A measure is absurd in SI units, and plausible in millimetres, degrees or degrees Celsius.
    ///
    /// IDS values are always in metres, radians and kelvin, whatever units the model uses.
    "implausible-measure", Warning, Facet(check), r#"
    <applicability><entity><name><simpleValue>IFCDOOR</simpleValue></name></entity></applicability>
    <requirements><attribute>
      <name><simpleValue>OverallWidth</simpleValue></name>
      <value><simpleValue>[-900-]{+0.9+}</simpleValue></value>
    </attribute></requirements>
    "#
}

/// The most metres that a length of this name can be on the selected classes.
fn longest(name: &str, scope: &Scope) -> f64 {
    let all_are = |roots: &[&str]| {
        scope.specification.entity().is_some()
            && scope.versions().all(|version| {
                (scope.selected(version) - version.schema().families(roots)).is_empty()
            })
    };
    let is_named = |words: &[&str]| words.iter().any(|word| name.contains(word));
    let is_size = is_named(&["width", "height", "depth", "diameter", "headroom"]);
    let is_level = is_named(&[
        "elevation",
        "level",
        "above",
        "sea",
        "orthogonal",
        "ref",
        "total",
    ]);
    if is_named(&["thickness", "riser", "tread", "nosing"])
        || name == "width" && all_are(&["IfcWall", "IfcWallType"])
    {
        15.0
    } else if all_are(&[
        "IfcDoor",
        "IfcWindow",
        "IfcDoorType",
        "IfcWindowType",
        "IfcFurnishingElement",
    ]) && !is_level
    {
        50.0
    } else if is_size
        && !is_level
        && all_are(&[
            "IfcBuildingElement",
            "IfcBuiltElement",
            "IfcDistributionElement",
            "IfcSpace",
            "IfcBuildingStorey",
        ])
    {
        199.0
    } else if name.ends_with("length")
        && all_are(&[
            "IfcWall",
            "IfcBeam",
            "IfcColumn",
            "IfcMember",
            "IfcSlab",
            "IfcPile",
            "IfcSpace",
        ])
    {
        999.0
    } else {
        f64::INFINITY
    }
}

fn check(facet: &Facet, scope: &Scope, cx: &mut Context) {
    let Some(value) = facet
        .value()
        .filter(|value| super::amounts(value).any(|each| each.number.is_some()))
    else {
        return;
    };
    let Some(unit) = scope.unit(facet) else {
        return;
    };
    let (name, is_difference) = (super::folded_name(facet), super::is_difference(facet));
    let is_absurd = |number: f64| match unit {
        "m" => number > longest(&name, scope),
        "rad" => number.abs() > TAU + 1e-3,
        "K" => number != 0.0 && number < 120.0 && !is_difference,
        _ => false,
    };
    for literal in super::amounts(value) {
        if let Some(number) = literal
            .number
            .filter(|&number| number.is_finite() && is_absurd(number))
        {
            // A door 90 wide is in centimetres.
            let is_centimetres = unit == "m" && name.starts_with("overall") && number < 300.0;
            let mut units = words::EVERYDAY_UNITS
                .into_iter()
                .filter(|(si, ..)| *si == unit);
            let Some((_, meant, factor, zero)) = units.nth(is_centimetres.into()) else {
                return;
            };
            let (tree, written) = (cx.tree, lexical::write_number(number));
            let converted = lexical::write_number(lexical::round(number / factor + zero, 15));
            let message = format!(
                "IDS reads this as {written} {unit}; for {written} {meant}, write {converted}"
            );
            cx.report(literal.span, message)
                .rewrite(Unsafe, tree, literal, &converted);
        }
    }
}
