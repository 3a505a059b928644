//! Reports that a measure is absurd in SI units, and plausible in millimetres, degrees or degrees
//! Celsius.

use std::f64::consts::TAU;

use ids_spec::units::Unit;
use ids_spec::words::EVERYDAY_UNITS;

use super::measures;
use crate::rules::parameters::amounts;
use crate::rules::prelude::*;
use crate::sentences::values as sentences;

pub static RULE: Rule = Rule {
    code: "implausible-measure",
    level: Severity::Warning,
    page: include_str!("../../sentences/pages/values/implausible-measure.md"),
};

pub(crate) const CHECK: Check = Check::Facet(check);

// Words in the name of a length that tell how long it can be.
const THIN_WORDS: &[&str] = &["thickness", "riser", "tread", "nosing"];
const SIZE_WORDS: &[&str] = &["width", "height", "depth", "diameter", "headroom"];
const LEVEL_WORDS: &[&str] = &[
    "elevation",
    "level",
    "above",
    "sea",
    "orthogonal",
    "ref",
    "total",
];

// Classes that, with their subclasses, tell how long it can be.
const WALLS: &[&str] = &["IfcWall", "IfcWallType"];
const FITTINGS: &[&str] = &[
    "IfcDoor",
    "IfcWindow",
    "IfcDoorType",
    "IfcWindowType",
    "IfcFurnishingElement",
];
const PARTS_OF_BUILDINGS: &[&str] = &[
    "IfcBuildingElement",
    "IfcBuiltElement",
    "IfcDistributionElement",
    "IfcSpace",
    "IfcBuildingStorey",
];
const LONG_PARTS: &[&str] = &[
    "IfcWall",
    "IfcBeam",
    "IfcColumn",
    "IfcMember",
    "IfcSlab",
    "IfcPile",
    "IfcSpace",
];

/// A full turn in radians, with room for a value that is rounded up.
const WIDEST_ANGLE: f64 = TAU + 1e-3;
/// A temperature below this many kelvin is likely meant in degrees Celsius.
const COLDEST: f64 = 120.0;

fn check(facet: &Facet, scope: &Scope, context: &mut Context) {
    let Some(value) = facet.value() else { return };
    if amounts(value).all(|literal| literal.number.is_none()) {
        return;
    }
    let Some(si_unit) = scope.unit(facet) else {
        return;
    };
    let name = measures::folded_name(facet);
    let is_difference = measures::is_difference(facet);
    let is_absurd = |number: f64| match si_unit {
        "m" => number > most_metres(&name, scope),
        "rad" => number.abs() > WIDEST_ANGLE,
        "K" => number != 0.0 && number < COLDEST && !is_difference,
        _ => false,
    };
    for literal in amounts(value) {
        if let Some(number) = literal.number
            && number.is_finite()
            && is_absurd(number)
        {
            report(literal, number, si_unit, &name, context);
        }
    }
}

/// The most metres that a length of this name can be on the selected classes.
fn most_metres(name: &str, scope: &Scope) -> f64 {
    let name_has = |words: &[&str]| words.iter().any(|word| name.contains(word));
    let is_level = name_has(LEVEL_WORDS);
    if name_has(THIN_WORDS) || (name == "width" && selects_only(WALLS, scope)) {
        15.0
    } else if !is_level && selects_only(FITTINGS, scope) {
        50.0
    } else if !is_level && name_has(SIZE_WORDS) && selects_only(PARTS_OF_BUILDINGS, scope) {
        199.0
    } else if name.ends_with("length") && selects_only(LONG_PARTS, scope) {
        999.0
    } else {
        f64::INFINITY
    }
}

/// Whether the applicability names only these classes and their subclasses.
fn selects_only(classes: &[&str], scope: &Scope) -> bool {
    let holds_in = |version: Version| {
        let others = scope.selected(version) - version.schema().families(classes);
        others.is_empty()
    };
    scope.names_class() && scope.versions().all(holds_in)
}

fn report(literal: &Literal, number: f64, si_unit: &str, name: &str, context: &mut Context) {
    // A door that is 90 wide is in centimetres. Otherwise the most usual unit is meant.
    let is_centimetres = si_unit == "m" && name.starts_with("overall") && number < 300.0;
    let meant = EVERYDAY_UNITS.into_iter().find(|&(base_unit, symbol, ..)| {
        base_unit == si_unit && (symbol == "cm" || !is_centimetres)
    });
    let Some((_, meant_unit, ..)) = meant else {
        return;
    };
    let Some(in_si) = Unit::parse(meant_unit).and_then(|unit| unit.to_si_unit(number, si_unit))
    else {
        return;
    };
    let tree = context.tree;
    let written = lexical::write_number(number);
    let in_si = lexical::write_number(in_si);
    let message = sentences::implausible_measure(&written, si_unit, meant_unit, &in_si);
    let finding = context.report(literal.span, message);
    finding.rewrite(Unsafe, tree, literal, &in_si);
}
