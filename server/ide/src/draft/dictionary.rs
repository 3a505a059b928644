//! An IDS with a specification for each class of a dictionary that demands something.
//!
//! Dictionaries have faults, so each specification is audited, and what is in error is left out.

use std::collections::BTreeMap;
use std::sync::Arc;

use ids_dictionary::{Dictionaries, Entry, Kind};
use ids_lint::rules::values::empty_range;
use ids_lint::{Analysis, Diagnostic, Levels, Severity};
use ids_schema::Version;
use ids_spec::{Dialect, Xml};

use super::class_facets;
use crate::sentences::omissions as sentences;

/// A dictionary does not say which version of IFC it is for. The first list that loses least wins.
const VERSION_LISTS: [&[Version]; 3] = [
    &[Version::Ifc4, Version::Ifc4x3],
    &[Version::Ifc4x3],
    &[Version::Ifc4],
];

pub struct DictionaryDraft {
    pub text: String,
    pub specification_count: usize,
    /// What had to be left out and why, with the classes that it was left out of.
    pub omissions: Vec<String>,
}

pub fn draft_from_dictionaries(dictionaries: &Dictionaries) -> DictionaryDraft {
    let mut specifications = Vec::new();
    let mut classes_by_omission = BTreeMap::<_, Vec<_>>::new();
    let entries = dictionaries
        .systems()
        .iter()
        .flat_map(|system| system.entries());
    for entry in entries {
        let attempt = best_attempt(entry);
        for omission in &attempt.omissions {
            classes_by_omission
                .entry(omission.clone())
                .or_default()
                .push(&entry.code.text);
        }
        if !attempt.requirements.is_empty() {
            specifications.push(attempt.specification());
        }
    }
    let title = dictionaries
        .systems()
        .first()
        .map_or("", |system| system.name());
    let omissions = classes_by_omission.iter();
    DictionaryDraft {
        specification_count: specifications.len(),
        text: document(title, specifications),
        omissions: omissions
            .map(|(what, codes)| sentences::left_out(what, codes))
            .collect(),
    }
}

fn document(title: &str, specifications: Vec<Xml>) -> String {
    let root = Xml::document(title.into(), specifications).write(&Dialect::default(), "");
    format!("{}\n{root}\n", Xml::DECLARATION)
}

fn best_attempt(entry: Entry) -> Attempt {
    let mut best = Attempt::new(entry, VERSION_LISTS[0]);
    for versions in &VERSION_LISTS[1..] {
        if best.omissions.is_empty() {
            break;
        }
        let other = Attempt::new(entry, versions);
        if other.omissions.len() < best.omissions.len() {
            best = other;
        }
    }
    best
}

/// An empty range is valid, but would fail every element.
fn is_error(diagnostic: &Diagnostic) -> bool {
    diagnostic.severity == Severity::Error || diagnostic.code() == empty_range::RULE.code
}

/// A class's specification for some versions of IFC.
struct Attempt<'a> {
    entry: Entry<'a>,
    versions: &'static [Version],
    requirements: Vec<Requirement>,
    omissions: Vec<String>,
}

struct Requirement {
    name: String,
    facet: Xml,
    /// It is given up before the whole facet is.
    value: Option<Xml>,
}

impl<'a> Attempt<'a> {
    fn new(entry: Entry<'a>, versions: &'static [Version]) -> Attempt<'a> {
        let mut attempt = Attempt {
            entry,
            versions,
            requirements: Vec::new(),
            omissions: Vec::new(),
        };
        let code = entry.code;
        if code.entities.is_empty() && code.properties.is_empty() {
            return attempt;
        }
        if code.is_withdrawn {
            attempt.omissions.push(sentences::WITHDRAWN.into());
        } else if code.kind == Kind::Group {
            attempt.omissions.push(sentences::GROUP.into());
        } else {
            attempt.add_entity();
            attempt.add_properties();
            while attempt.give_up_first_error() {}
        }
        attempt
    }

    fn add_entity(&mut self) {
        let code = self.entry.code;
        // A material facet selects the elements that are made of it, whatever their class.
        if code.kind == Kind::Material {
            return;
        }
        let exists = |name: &&String| {
            self.versions
                .iter()
                .any(|&version| class_facets::related_class(name, version).is_some())
        };
        // A list that lacks one of its classes would fail elements that are right.
        if let Some(unknown) = code.entities.iter().find(|name| !exists(name)) {
            return self.omissions.push(sentences::unknown_class(unknown));
        }
        let lost = class_facets::with_lost_type(&code.entities, self.versions);
        self.omissions.extend(
            lost.into_iter()
                .map(|name| sentences::predefined_type_of(name)),
        );
        let facet = class_facets::entity(&code.entities, self.versions);
        self.requirements.extend(facet.map(|facet| Requirement {
            name: sentences::CLASSES.into(),
            facet,
            value: None,
        }));
    }

    fn add_properties(&mut self) {
        for definition in &self.entry.code.properties {
            let name = sentences::property(&definition.set, &definition.name);
            let omission = definition.omission.as_ref();
            self.omissions
                .extend(omission.map(|reason| sentences::limits_of(&name, reason)));
            self.requirements.push(Requirement {
                name,
                facet: class_facets::property(definition),
                value: class_facets::value(definition),
            });
        }
    }

    /// Tells whether there was one.
    fn give_up_first_error(&mut self) -> bool {
        if self.requirements.is_empty() {
            return false;
        }
        let analysis = Analysis::new(document("Test", vec![self.specification()]), Arc::default());
        let diagnostics = analysis.diagnostics(&Levels::default());
        let Some(error) = diagnostics.iter().find(|one| is_error(one)) else {
            return false;
        };
        let (at, reason) = (error.span().start, error.message());
        let place = analysis.specification_at(at).and_then(|(start, audited)| {
            let mut facets = audited.specification.requirements.iter().enumerate();
            let (index, facet) = facets.find(|(_, facet)| facet.span.touches(at - start))?;
            let value = facet
                .value()
                .map(|value| audited.specification.tree.node(value.node));
            Some((
                index,
                value.is_some_and(|value| value.span().touches(at - start)),
            ))
        });
        self.omissions.push(match place {
            Some((index, true)) => {
                self.requirements[index].value = None;
                sentences::limits_of(&self.requirements[index].name, reason)
            }
            Some((index, false)) => {
                sentences::because(&self.requirements.remove(index).name, reason)
            }
            None => {
                self.requirements.clear();
                sentences::because(sentences::EVERYTHING, reason)
            }
        });
        true
    }

    /// A model need not have an element of every class.
    fn specification(&self) -> Xml {
        let code = self.entry.code;
        let versions: Vec<_> = self.versions.iter().map(|version| version.name()).collect();
        let mut specification = Xml::new("specification")
            .with("name", self.entry.label())
            .with("ifcVersion", versions.join(" "))
            .with("identifier", &code.text);
        if !code.description.is_empty() {
            specification = specification.with("description", &code.description);
        }
        let applicability = Xml::new("applicability")
            .with("minOccurs", "0")
            .with("maxOccurs", "unbounded");
        let facets = self
            .requirements
            .iter()
            .map(|one| one.facet.clone().children(one.value.clone()));
        specification
            .child(applicability.child(class_facets::selector(self.entry)))
            .child(Xml::new("requirements").children(facets))
    }
}
