//! Finds the values that had to be guessed.
//!
//! These are numbers that are none, measures with no unit, and twins that disagree.

use ids_schema::{Attribute, Base, Class, Scalar};
use rayon::prelude::*;
use smallvec::SmallVec;

use super::screen::is_numeral;
use crate::defect::{Defect, DefectKind};
use crate::entity::Entity;
use crate::index::sets::{Property, Symbol};
use crate::model::{Fields, Model};
use crate::query::value::{Datum, Oddity, PropertyValue};
use crate::sentences;

/// How many records a thread takes at a time.
const CHUNK: usize = 1024;

/// The classes that can have property sets.
const SET_OWNERS: [&str; 4] = [
    "IfcObjectDefinition",
    "IfcMaterialDefinition",
    "IfcMaterial",
    "IfcProfileDef",
];

type Search = fn(&mut Oddities, &Model, &[Entity]);

#[derive(Default)]
pub(super) struct Oddities {
    pub defects: Vec<Defect>,
    /// The names of the properties concerned, sorted.
    pub names: Vec<Symbol>,
}

impl Oddities {
    /// Of the properties, only the `suspects` are searched.
    pub fn of(model: &Model, suspects: &[Entity]) -> Oddities {
        let mut jobs: Vec<(&[Entity], Search)> = Vec::new();
        for chunk in suspects.chunks(CHUNK) {
            jobs.push((chunk, Oddities::search_properties));
        }
        for chunk in chunks(model, has_numbers) {
            jobs.push((chunk, Oddities::search_attributes));
        }
        for chunk in chunks(model, has_sets) {
            jobs.push((chunk, Oddities::search_twins));
        }
        let run = |(chunk, search): (&[Entity], Search)| {
            let mut found = Oddities::default();
            search(&mut found, model, chunk);
            found
        };
        let results: Vec<_> = jobs.into_par_iter().map(run).collect();

        let mut merged = Oddities::default();
        for found in results {
            Defect::merge(&mut merged.defects, found.defects);
            merged.names.extend(found.names);
        }
        merged.names.sort_unstable();
        merged.names.dedup();
        merged
    }

    fn search_properties(&mut self, model: &Model, records: &[Entity]) {
        for &record in records {
            if let Some(property) = model.sets.as_property(record)
                && let Some(oddity) = model.property_oddity(property)
            {
                self.note(model, record, model.symbol(property.name), &oddity);
                self.note_name(property.name);
            }
        }
    }

    /// The records are all of one class.
    fn search_attributes(&mut self, model: &Model, records: &[Entity]) {
        let mut attributes = Vec::new();
        for attribute in model.class(records[0]).attributes() {
            let has_unit = (attribute.data_type()).is_none_or(|it| model.has_unit_everywhere(it));
            attributes.extend(is_number(attribute).then_some((attribute, has_unit)));
        }
        for &record in records {
            let fields = Fields::of(model, record);
            for &(attribute, has_unit) in &attributes {
                let field = fields.at(attribute.index);
                if field.is_null() || (has_unit && is_numeral(field.0)) {
                    continue;
                }
                let Some(oddity) = model.attribute_oddity(record, attribute) else {
                    continue;
                };
                self.note(model, record, attribute.name, &oddity);
                // The attributes of a predefined set are properties too.
                if let Some(set) = model.sets.as_set(record) {
                    for property in model.members(set) {
                        self.note_name(property.name);
                    }
                }
            }
        }
    }

    fn search_twins(&mut self, model: &Model, owners: &[Entity]) {
        for &owner in owners {
            if model.may_have_twins(owner) {
                self.search_twins_of(model, owner);
            }
        }
    }

    fn search_twins_of(&mut self, model: &Model, owner: Entity) {
        let properties = model.own_properties(owner);
        let names = |&(set, property): &(Symbol, Property)| (set, property.name);
        let mut first_conflict = None;
        for twins in properties.chunk_by(|left, right| names(left) == names(right)) {
            if disagree(model, twins) {
                let (set, name) = names(&twins[0]);
                first_conflict.get_or_insert((set, name));
                self.note_name(name);
            }
        }
        if let Some((set, name)) = first_conflict {
            let example =
                || sentences::property_of(model.symbol(set), model.symbol(name), model.id(owner));
            Defect::tally(&mut self.defects, DefectKind::ConflictingValues, 1, example);
        }
    }

    fn note(&mut self, model: &Model, record: Entity, name: &str, oddity: &Oddity) {
        let (kind, value) = match oddity {
            Oddity::Unknown => return,
            Oddity::NotANumber(written) => (DefectKind::NotANumber, &**written),
            Oddity::NoUnit(measure) => (DefectKind::UndeclaredUnit, measure.upper.as_str()),
        };
        let example = || sentences::value_in(value, name, model.id(record));
        Defect::tally(&mut self.defects, kind, 1, example);
    }

    fn note_name(&mut self, name: Symbol) {
        if self.names.last() != Some(&name) {
            self.names.push(name);
        }
    }
}

/// The records of the wanted classes, in pieces that each hold one class.
fn chunks(model: &Model, is_wanted: fn(&'static Class) -> bool) -> Vec<&[Entity]> {
    let classes = model.version.schema().classes().iter();
    let present = classes.filter(|class| !model.instances(class.id).is_empty() && is_wanted(class));
    present
        .flat_map(|class| model.instances(class.id).chunks(CHUNK))
        .collect()
}

/// Only objects and materials count. The numbers of profiles and other resources describe shapes.
fn has_numbers(class: &'static Class) -> bool {
    let is_of_interest = class.is_a("IfcRoot") || class.name.starts_with("IfcMaterial");
    is_of_interest && class.attributes().into_iter().any(is_number)
}

fn is_number(attribute: &Attribute) -> bool {
    attribute.base().is_some_and(Base::is_number)
}

fn has_sets(class: &'static Class) -> bool {
    SET_OWNERS.iter().any(|root| class.is_a(root))
}

/// An empty property says nothing, and so contradicts nothing.
fn disagree(model: &Model, twins: &[(Symbol, Property)]) -> bool {
    // A double door rightly has two predefined sets of one name, one for each panel.
    if twins.len() < 2 || model.sets.as_set(twins[0].1.entity).is_some() {
        return false;
    }
    let values = twins
        .iter()
        .map(|&(_, property)| model.property_value(property));
    let given: SmallVec<[_; 2]> = values
        .filter(|value| value.data().next().is_some())
        .collect();
    given
        .windows(2)
        .any(|pair| values_differ(&pair[0], &pair[1]))
}

fn values_differ(left: &PropertyValue, right: &PropertyValue) -> bool {
    let mut pairs = left.data().zip(right.data());
    left.data().count() != right.data().count()
        || pairs.any(|(left, right)| data_differ(left, right))
}

fn data_differ(left: &Datum, right: &Datum) -> bool {
    const NOISE: f64 = 1e-9;
    let type_name = |datum: &Datum| datum.data_type.map(|data_type| data_type.name);
    if type_name(left) != type_name(right) {
        return true;
    }
    match (&left.value, &right.value) {
        (Scalar::Number(left), Scalar::Number(right)) => (left - right).abs() > NOISE * left.abs(),
        (left, right) => left != right,
    }
}
