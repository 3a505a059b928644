//! One facet in words: what it is about, what it allows, and what its author adds.

use ids_dictionary::Dictionaries;
use ids_schema::Relation;
use ids_spec::{
    Cardinality, Entity, Facet, FacetKind, Specification, describe, written_cardinality,
};

use super::note::Note;
use super::phrase::Phrase;
use super::prose::{Prose, filled, is_web_address};
use super::sentences;

pub(super) struct Term {
    /// Its line in the source, counted from the start of its section.
    pub line: usize,
    /// "Property", "Class", "Contained in"
    pub kind: String,
    pub name: Option<Phrase>,
    /// "in Pset_WallCommon"
    pub place: Option<Phrase>,
    pub allowed: Phrase,
    pub data_type: Option<String>,
    pub cardinality: Cardinality,
    /// "Required", or "Optional" with the condition under which it is checked.
    pub need: &'static str,
    pub condition: Option<&'static str>,
    /// What the checker demands beyond what the row seems to say.
    pub caveat: Option<&'static str>,
    /// What the dictionaries say about its codes and patterns.
    pub glosses: Vec<String>,
    /// The instructions, and then the notes on its restrictions.
    pub instructions: Vec<Prose>,
    pub link: Option<Link>,
    pub results: Vec<Count>,
    pub notes: Vec<Note>,
}

pub(super) struct Link {
    pub address: String,
    pub is_web: bool,
}

/// What became of the elements at this facet, in one model.
pub(super) struct Count {
    /// A status, or nothing for a count that is no verdict.
    pub look: &'static str,
    pub text: String,
}

impl Term {
    pub fn new(
        specification: &Specification,
        facet: &Facet,
        line: usize,
        dictionaries: &Dictionaries,
    ) -> Term {
        let node = specification.tree.node(facet.node);
        let tree = &specification.tree;
        let restrictions = facet.parameters().map(|value| tree.node(value.node));
        let annotations = restrictions.filter_map(|restriction| restriction.child("annotation"));
        let documentation = annotations
            .flat_map(|annotation| annotation.elements())
            .filter(|child| child.name() == "documentation")
            .map(|child| child.text().into_owned());
        let instructions = facet.instructions.iter().cloned().chain(documentation);
        let data_type = facet.as_property().and_then(|one| one.data_type.as_ref());
        // A ban holds whatever the data type is.
        let data_type = data_type.filter(|_| facet.cardinality != Cardinality::Prohibited);
        let is_unclear =
            node.attribute("cardinality").is_some() && written_cardinality(node).is_none();
        let (name, place) = name_and_place(facet);
        Term {
            line,
            kind: kind(facet),
            name,
            place,
            allowed: allowed(specification, facet),
            data_type: data_type.map(|literal| literal.text.clone()),
            cardinality: facet.cardinality,
            need: if is_unclear {
                sentences::UNCLEAR
            } else {
                sentences::need(facet.cardinality)
            },
            condition: (facet.cardinality == Cardinality::Optional).then_some(sentences::IF_GIVEN),
            caveat: caveat(facet),
            glosses: dictionaries
                .glosses(facet)
                .iter()
                .map(|(literal, gloss)| gloss.in_full(&literal.text))
                .collect(),
            instructions: instructions.filter_map(|text| Prose::new(&text)).collect(),
            link: node
                .attribute("uri")
                .and_then(|uri| Link::new(&uri.value())),
            results: Vec::new(),
            notes: Vec::new(),
        }
    }

    pub fn has_more(&self) -> bool {
        let has_text =
            self.caveat.is_some() || !self.glosses.is_empty() || !self.instructions.is_empty();
        has_text || self.link.is_some() || !self.notes.is_empty()
    }
}

impl Link {
    fn new(written: &str) -> Option<Link> {
        let address = filled(written)?;
        let is_web = is_web_address(&address);
        Some(Link { address, is_web })
    }
}

fn kind(facet: &Facet) -> String {
    match &facet.kind {
        FacetKind::Entity(_) => sentences::CLASS.into(),
        FacetKind::Attribute(_) => sentences::ATTRIBUTE.into(),
        FacetKind::Property(_) => sentences::PROPERTY.into(),
        FacetKind::Classification(_) => sentences::CLASSIFICATION.into(),
        FacetKind::Material(_) => sentences::MATERIAL.into(),
        FacetKind::PartOf(part_of) => {
            sentences::capitalised(Relation::verb_or_general(part_of.relation))
        }
    }
}

fn name_and_place(facet: &Facet) -> (Option<Phrase>, Option<Phrase>) {
    let named = |value, lead| Phrase::default().names(value, lead);
    match &facet.kind {
        FacetKind::Attribute(wanted) => (Some(named(&wanted.name, sentences::ANY_ATTRIBUTE)), None),
        FacetKind::Property(wanted) => {
            // All properties and sets that match must fit, but one is enough to break a ban.
            let (property, set) = match facet.cardinality {
                Cardinality::Prohibited => (sentences::ANY_PROPERTY, sentences::ANY_SET),
                _ => (sentences::EVERY_PROPERTY, sentences::EACH_SET),
            };
            let place = Phrase::of(sentences::IN).names(&wanted.set, set);
            (Some(named(&wanted.name, property)), Some(place))
        }
        FacetKind::Classification(wanted) => {
            let system = wanted.system.as_ref();
            (system.map(|name| named(name, sentences::ANY_SYSTEM)), None)
        }
        _ => (None, None),
    }
}

fn caveat(facet: &Facet) -> Option<&'static str> {
    let names_several = facet
        .names()
        .any(|name| name.single().is_none() && !name.is_blank());
    match (&facet.kind, facet.cardinality) {
        (FacetKind::Classification(_), Cardinality::Optional) => {
            Some(sentences::OTHER_SYSTEMS_FAIL)
        }
        (FacetKind::Property(_), Cardinality::Required) if names_several => {
            Some(sentences::AT_LEAST_ONE)
        }
        _ => None,
    }
}

fn allowed(specification: &Specification, facet: &Facet) -> Phrase {
    let is_prohibited = facet.cardinality == Cardinality::Prohibited;
    let lead = match is_prohibited {
        true => Phrase::of(sentences::NOT_ALLOWED),
        false => Phrase::default(),
    };
    match (facet.named_entity(), facet.value()) {
        (Some(entity), _) => with_classes(lead, entity),
        (_, Some(value)) => lead.values(value, describe::unit(specification, facet)),
        _ if is_prohibited => Phrase::of(sentences::MUST_BE_ABSENT),
        _ => Phrase::of(sentences::ANY_VALUE),
    }
}

fn with_classes(lead: Phrase, entity: &Entity) -> Phrase {
    let classes = lead.values(&entity.name, None);
    match &entity.predefined_type {
        Some(predefined) => classes.words(sentences::OF_TYPE).values(predefined, None),
        None => classes,
    }
}
