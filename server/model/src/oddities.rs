//! Finds the values that had to be guessed: numbers that are none, measures with no unit, and twins that disagree.

use ids_schema::{Base, Class, Scalar};
use rayon::prelude::*;
use smallvec::SmallVec;

use crate::defect::{Defect, DefectKind, excerpt};
use crate::property::{Datum, Oddity};
use crate::sets::{Property, Symbol};
use crate::{Entity, Model};

const CHUNK: usize = 4096;

type Search = fn(&mut Oddities, &Model, &[Entity]);

#[derive(Default)]
pub(crate) struct Oddities {
    pub defects: Vec<Defect>,
    /// The names of the properties concerned, sorted.
    pub names: Vec<Symbol>,
}

impl Model {
    /// Whether any property of this name has an [`Oddity`] that is a defect, or a twin that disagrees.
    pub fn has_odd_values(&self, name: Symbol) -> bool {
        self.odd_names.binary_search(&name).is_ok()
    }
}

impl Oddities {
    /// Of the properties, only the `suspects` are searched.
    pub fn of(model: &Model, suspects: &[Entity]) -> Oddities {
        let searches: [(Vec<&[Entity]>, Search); 3] = [
            (
                suspects.chunks(CHUNK).collect(),
                Oddities::search_properties,
            ),
            (chunks(model, has_numbers), Oddities::search_attributes),
            (chunks(model, has_sets), Oddities::search_twins),
        ];
        let jobs: Vec<_> = searches
            .iter()
            .flat_map(|(chunks, search)| chunks.iter().map(move |chunk| (*chunk, search)))
            .collect();
        let run = |(chunk, search): (&[Entity], &Search)| {
            let mut found = Oddities::default();
            search(&mut found, model, chunk);
            found
        };
        let mut all = Oddities::default();
        for found in jobs.into_par_iter().map(run).collect::<Vec<_>>() {
            Defect::merge(&mut all.defects, found.defects);
            all.names.extend(found.names);
        }
        all.names.sort_unstable();
        all.names.dedup();
        all
    }

    fn search_properties(&mut self, model: &Model, records: &[Entity]) {
        for property in records
            .iter()
            .filter_map(|&record| model.as_property(record))
        {
            if let Some(oddity) = model.property_oddity(property) {
                self.note(model, property.entity, model.symbol(property.name), &oddity);
                self.note_name(property.name);
            }
        }
    }

    /// The records are all of one class.
    fn search_attributes(&mut self, model: &Model, records: &[Entity]) {
        let mut attributes = model.class(records[0]).attributes();
        attributes.retain(|attribute| attribute.base().is_some_and(Base::is_number));
        for &record in records {
            for attribute in &attributes {
                let Some(oddity) = model.attribute_oddity(record, attribute) else {
                    continue;
                };
                self.note(model, record, attribute.name, &oddity);
                // The attributes of a predefined set are properties too.
                let members = model
                    .as_set(record)
                    .map_or(&[][..], |set| model.members(set));
                members
                    .iter()
                    .for_each(|property| self.note_name(property.name));
            }
        }
    }

    fn search_twins(&mut self, model: &Model, owners: &[Entity]) {
        for &owner in owners.iter().filter(|&&owner| model.may_have_twins(owner)) {
            let properties = model.own_properties(owner);
            let twins =
                properties.chunk_by(|(set_a, a), (set_b, b)| (set_a, a.name) == (set_b, b.name));
            let conflicts: Vec<_> = twins
                .filter(|twins| disagree(model, twins))
                .map(|twins| twins[0])
                .collect();
            let Some((set, property)) = conflicts.first() else {
                continue;
            };
            let example = || {
                let [set, name] = [*set, property.name].map(|symbol| excerpt(model.symbol(symbol)));
                format!("{set}.{name} of #{}", model.id(owner))
            };
            Defect::tally(&mut self.defects, DefectKind::ConflictingValues, 1, example);
            conflicts
                .iter()
                .for_each(|(_, property)| self.note_name(property.name));
        }
    }

    fn note(&mut self, model: &Model, record: Entity, name: &str, oddity: &Oddity) {
        let (kind, value) = match oddity {
            Oddity::Unknown => return,
            Oddity::NotANumber(written) => (DefectKind::NotANumber, &**written),
            Oddity::NoUnit(measure) => (DefectKind::UndeclaredUnit, measure.upper.as_str()),
        };
        let example = || {
            format!(
                "{} for {} in #{}",
                excerpt(value),
                excerpt(name),
                model.id(record)
            )
        };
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

/// Objects and materials. The numbers of profiles and other resources describe shapes.
fn has_numbers(class: &'static Class) -> bool {
    let is_of_interest = class.is_a("IfcRoot") || class.name.starts_with("IfcMaterial");
    is_of_interest
        && class
            .attributes()
            .iter()
            .any(|attribute| attribute.base().is_some_and(Base::is_number))
}

fn has_sets(class: &'static Class) -> bool {
    [
        "IfcObjectDefinition",
        "IfcMaterialDefinition",
        "IfcMaterial",
        "IfcProfileDef",
    ]
    .iter()
    .any(|root| class.is_a(root))
}

/// An empty property says nothing, and so contradicts nothing.
fn disagree(model: &Model, twins: &[(Symbol, Property)]) -> bool {
    // A double door rightly has two predefined sets of one name, one for each panel.
    if twins.len() < 2 || model.as_set(twins[0].1.entity).is_some() {
        return false;
    }
    let values = twins
        .iter()
        .map(|&(_, property)| model.property_value(property));
    let given: SmallVec<[_; 2]> = values
        .filter(|value| value.data().next().is_some())
        .collect();
    given.windows(2).any(|pair| {
        pair[0].data().count() != pair[1].data().count()
            || pair[0]
                .data()
                .zip(pair[1].data())
                .any(|(a, b)| differ(a, b))
    })
}

fn differ(a: &Datum, b: &Datum) -> bool {
    const NOISE: f64 = 1e-9;
    let values_differ = match (&a.value, &b.value) {
        (Scalar::Number(a), Scalar::Number(b)) => (a - b).abs() > NOISE * a.abs(),
        (a, b) => a != b,
    };
    values_differ
        || a.data_type.map(|data_type| data_type.name)
            != b.data_type.map(|data_type| data_type.name)
}
