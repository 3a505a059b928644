//! Boils a specification down to fingerprints, so that it is cheap to hold against the others.

use ids_spec::{Cardinality, Specification};

use crate::logic::{fingerprint, subject};

/// Stands for the classes of a specification that lists none, and so may select any.
const ANY_CLASS: u64 = 0;
/// The subject of the demand that the selected elements exist, or do not.
const EXISTENCE: u64 = 0;

#[derive(Debug, Default)]
pub(crate) struct Digest {
    pub identifier: Option<u64>,
    /// Two specifications with the same `selection` select the same elements.
    pub selection: u64,
    /// The specification's demands are filed under these.
    pub keys: Vec<u64>,
    /// A specification that selects all that this one does has one of these among its `keys`.
    pub probes: Vec<u64>,
    pub demands: Vec<Demand>,
}

#[derive(Debug)]
pub(crate) struct Demand {
    /// The index of the requirement, or `None` for the demand that such elements exist, or do not.
    pub requirement: Option<usize>,
    pub subject: u64,
    /// Two demands with the same `content` ask for the same.
    pub content: u64,
}

impl Digest {
    pub fn of(specification: &Specification) -> Digest {
        let applicability = &specification.applicability;
        let kinds: Vec<_> = applicability.iter().map(|facet| &facet.kind).collect();
        let classes = class_fingerprints(specification);
        let mut conditions = applicability
            .iter()
            .filter(|facet| facet.as_entity().is_none())
            .map(|facet| fingerprint(&facet.kind));

        let probes = conditions.clone().chain([classes[0], ANY_CLASS]).collect();
        // A facet beside the class is shared by fewer specifications, so it is the better key.
        let keys = match conditions.next_back() {
            Some(condition) => vec![condition],
            None => classes,
        };
        let identifier = specification
            .identifier
            .as_ref()
            .filter(|identifier| !identifier.text.trim().is_empty());
        Digest {
            identifier: identifier.map(fingerprint),
            selection: fingerprint(kinds),
            keys,
            probes,
            demands: demands(specification),
        }
    }
}

/// One for each class that the applicability lists. There is always at least one.
fn class_fingerprints(specification: &Specification) -> Vec<u64> {
    let facets = specification.applicability.iter();
    let mut classes = Vec::new();
    for entity in facets.filter_map(|facet| facet.as_entity()) {
        for class in &entity.name.options {
            classes.push(fingerprint(class.text.to_ascii_uppercase()));
        }
    }
    if classes.is_empty() {
        classes.push(ANY_CLASS);
    }
    classes
}

fn demands(specification: &Specification) -> Vec<Demand> {
    let mut demands = Vec::with_capacity(specification.requirements.len() + 1);
    for (index, facet) in specification.requirements.iter().enumerate() {
        demands.push(Demand {
            requirement: Some(index),
            subject: subject(facet),
            content: fingerprint((&facet.kind, facet.cardinality)),
        });
    }
    if specification.cardinality != Cardinality::Optional {
        demands.push(Demand {
            requirement: None,
            subject: EXISTENCE,
            content: fingerprint(specification.cardinality),
        });
    }
    demands
}
