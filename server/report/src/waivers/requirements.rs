//! The names by which reports and rows refer to the requirements of a specification.

use ids_spec::{Cardinality, Facet, FacetKind, Specification, describe};
use rustc_hash::FxHashMap;

use super::table::{Name, plain};
use crate::sentences::PROHIBITED_ELEMENTS;

/// The requirements that each name stands for, by their indices. `None` is the index of what a
/// prohibited specification selects.
#[derive(Default)]
pub(super) struct RequirementNames {
    as_written: FxHashMap<String, Vec<Option<usize>>>,
    in_lower_case: FxHashMap<String, Vec<Option<usize>>>,
}

impl RequirementNames {
    /// A short name counts only if it can mean no other requirement.
    pub fn of(specification: &Specification) -> RequirementNames {
        let mut names = RequirementNames::default();
        let shorts: Vec<_> = specification.requirements.iter().map(short).collect();
        for (index, short) in shorts.iter().enumerate() {
            for precision in PRECISIONS {
                names.add(&precision(specification, index), Some(index));
            }
            let sharing = shorts.iter().filter(|it| it.eq_ignore_ascii_case(short));
            if sharing.count() == 1 {
                names.add(short, Some(index));
            }
        }
        if specification.cardinality == Cardinality::Prohibited {
            names.add(PROHIBITED_ELEMENTS, None);
        }
        names
    }

    fn add(&mut self, name: &str, index: Option<usize>) {
        let name = plain(name);
        let in_lower_case = self.in_lower_case.entry(name.to_lowercase());
        in_lower_case.or_default().push(index);
        self.as_written.entry(name).or_default().push(index);
    }

    /// Case counts only where it tells two requirements apart.
    pub fn meant_by(&self, name: &Name) -> &[Option<usize>] {
        let found = self.as_written.get(&name.plain);
        let found = found.or_else(|| self.in_lower_case.get(&name.key));
        found.map_or(&[], Vec::as_slice)
    }
}

/// The ways to name the requirement with an index, each more precise than the one before.
const PRECISIONS: [fn(&Specification, usize) -> String; 3] = [label, sentence, numbered];

/// The shortest name that no other requirement has, so that a waiver which is copied from a report
/// covers just the one.
pub(crate) fn distinct_name(specification: &Specification, index: usize) -> String {
    let facets = &specification.requirements;
    let is_rival =
        |&other: &usize| other != index && own_name(&facets[other]) == own_name(&facets[index]);
    let mut name = String::new();
    for precision in PRECISIONS {
        name = precision(specification, index);
        let mut rivals = (0..facets.len()).filter(is_rival);
        if rivals.all(|rival| precision(specification, rival) != name) {
            break;
        }
    }
    name
}

/// The name of its property or attribute, which is quicker to compare than a label.
fn own_name(facet: &Facet) -> Option<&str> {
    Some(&facet.names().last()?.single()?.text)
}

/// A property's name without its set, or a word such as "material".
fn short(facet: &Facet) -> String {
    match &facet.kind {
        FacetKind::Property(property) => describe::names(&property.name),
        FacetKind::Attribute(attribute) => describe::names(&attribute.name),
        _ => facet.tag().into(),
    }
}

fn label(specification: &Specification, index: usize) -> String {
    describe::label(&specification.requirements[index])
}

fn sentence(specification: &Specification, index: usize) -> String {
    describe::rule(specification, &specification.requirements[index])
}

/// Long lists are cut short, so even two sentences can be alike.
fn numbered(specification: &Specification, index: usize) -> String {
    format!("{} ({})", sentence(specification, index), index + 1)
}
