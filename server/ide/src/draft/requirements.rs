//! What all the elements of a class have in common, written as requirements.

use ids_model::{Entity, Link, Model, Property, Symbol};
use ids_schema::{Class, Relation, Scalar};
use ids_spec::{Xml, lexical};
use rustc_hash::FxHashMap;

/// Ways to write one requirement, the strictest last.
pub(super) type Forms = Vec<Xml>;

/// The requirements that all the elements meet. `entity` is the facet that selects them.
pub(super) fn met_by_all(
    model: &Model,
    elements: &[Entity],
    class: &'static Class,
    entity: &Xml,
) -> Vec<Forms> {
    let mut facets = predefined_type(model, elements, entity);
    facets.extend(wholes(model, elements));
    facets.extend(classifications(model, elements));
    facets.extend(attributes(model, elements, class));

    let mut requirements: Vec<Forms> = facets.into_iter().map(|facet| vec![facet]).collect();
    requirements.extend(properties(model, elements));
    let has_material = |&element: &Entity| model.materials(element).next().is_some();
    if elements.iter().all(has_material) {
        requirements.push(vec![Xml::new("material")]);
    }
    requirements
}

/// The items that `items_of` gives for every element.
fn common<T: PartialEq>(elements: &[Entity], items_of: impl Fn(Entity) -> Vec<T>) -> Vec<T> {
    let Some(&first) = elements.first() else {
        return Vec::new();
    };
    let mut common = items_of(first);
    for &element in elements {
        if common.is_empty() {
            break;
        }
        let own = items_of(element);
        common.retain(|item| own.contains(item));
    }
    common
}

fn predefined_type(model: &Model, elements: &[Entity], entity: &Xml) -> Vec<Xml> {
    let word_of = |element| match model.predefined_type(element) {
        Some(predefined) => vec![predefined.word],
        None => Vec::new(),
    };
    let mut facets = Vec::new();
    for word in common(elements, word_of) {
        if !matches!(word, "NOTDEFINED" | "USERDEFINED") {
            facets.push(entity.clone().child(Xml::parameter("predefinedType", word)));
        }
    }
    facets
}

fn wholes(model: &Model, elements: &[Entity]) -> Vec<Xml> {
    let mut facets = Vec::new();
    for (relation, class) in common(elements, |element| classes_of_wholes(model, element)) {
        let whole = Xml::new("entity").child(Xml::parameter("name", &class.upper));
        let part_of = Xml::new("partOf").with("relation", relation.name());
        facets.push(part_of.child(whole));
    }
    facets
}

fn classes_of_wholes(model: &Model, element: Entity) -> Vec<(Relation, &'static Class)> {
    const WORTH_REQUIRING: [Relation; 3] =
        [Relation::Contained, Relation::Aggregates, Relation::Nests];
    let mut wholes = Vec::new();
    for &(link, whole) in model.links(element) {
        if let Link::Whole(relation) = link
            && WORTH_REQUIRING.contains(&relation)
        {
            wholes.push((relation, model.class(whole)));
        }
    }
    wholes
}

fn classifications(model: &Model, elements: &[Entity]) -> Vec<Xml> {
    let systems_of = |element| {
        let classifications = model.classifications(element).into_iter();
        classifications
            .map(|classified| classified.system)
            .collect()
    };
    let mut facets = Vec::new();
    for system in common(elements, systems_of) {
        if !system.is_empty() {
            facets.push(Xml::new("classification").child(Xml::parameter("system", system)));
        }
    }
    facets
}

/// The attributes that IFC itself demands need no requirement.
fn attributes(model: &Model, elements: &[Entity], class: &'static Class) -> Vec<Xml> {
    let mut facets = Vec::new();
    for attribute in class.attributes() {
        let has_value = |&element: &Entity| model.attribute_value(element, attribute).is_some();
        if attribute.optional && elements.iter().all(has_value) {
            facets.push(Xml::new("attribute").child(Xml::parameter("name", attribute.name)));
        }
    }
    facets
}

/// Each property by its name alone, then with its type, then with its value too.
fn properties(model: &Model, elements: &[Entity]) -> Vec<Forms> {
    let mut named = Vec::new();
    for ((set, name), agreement) in common_properties(model, elements) {
        named.push((model.symbol(set), model.symbol(name), agreement));
    }
    named.sort_by_key(|&(set, name, _)| (set, name));

    let mut requirements = Vec::new();
    for (set, name, agreement) in named {
        let mut forms = vec![Xml::property(set, name, None::<&str>)];
        if let Some(data_type) = agreement.data_type {
            let typed = Xml::property(set, name, Some(data_type));
            forms.push(typed.clone());
            // One element's value, or a measure, is a fact of this building and no rule.
            if let Some(value) = agreement.value
                && elements.len() > 1
                && value.as_number().is_none()
            {
                forms.push(typed.child(Xml::parameter("value", lexical::write(&value))));
            }
        }
        requirements.push(forms);
    }
    requirements
}

/// The properties that every element has a value for, by their set and name.
fn common_properties<'a>(
    model: &'a Model,
    elements: &[Entity],
) -> FxHashMap<(Symbol, Symbol), Agreement<'a>> {
    let mut common = FxHashMap::default();
    for (index, &element) in elements.iter().enumerate() {
        let mut still_common = FxHashMap::default();
        for (set, property) in model.properties(element) {
            let key = (set, property.name);
            let so_far = common.remove(&key);
            if index > 0 && so_far.is_none() {
                continue;
            }
            let Some(mut agreement) = Agreement::of(model, property) else {
                continue;
            };
            if let Some(so_far) = so_far {
                agreement.narrow_to(so_far);
            }
            still_common.insert(key, agreement);
        }
        common = still_common;
    }
    common
}

/// What the elements seen so far agree on in one property.
struct Agreement<'a> {
    data_type: Option<&'static str>,
    value: Option<Scalar<'a>>,
}

impl<'a> Agreement<'a> {
    /// `None` if the property has no value.
    fn of(model: &'a Model, property: Property) -> Option<Agreement<'a>> {
        let value = model.property_value(property);
        let first = value.data().next()?;
        let is_single = value.data().count() == 1;
        Some(Agreement {
            data_type: first.data_type.map(|data_type| &*data_type.upper),
            value: is_single.then(|| first.value.clone()),
        })
    }

    /// Keeps only what the earlier elements have too.
    fn narrow_to(&mut self, earlier: Agreement<'a>) {
        if self.data_type != earlier.data_type {
            self.data_type = None;
        }
        if self.value != earlier.value {
            self.value = None;
        }
    }
}
