//! The facets that say what a dictionary's class is, and what it demands.

use std::collections::BTreeSet;

use ids_dictionary::{Definition, Entry, Kind};
use ids_schema::{Base, Class, Version};
use ids_spec::{Xml, lexical};

/// What selects the elements of a class.
pub(super) fn selector(Entry { system, code }: Entry) -> Xml {
    let value = Xml::parameter("value", &code.text);
    match code.kind {
        Kind::Material => Xml::new("material").child(value),
        _ => Xml::new("classification")
            .child(value)
            .child(Xml::parameter("system", system.name())),
    }
}

/// The class and the predefined type in a name such as `IfcSlabFLOOR` or `IfcSlab.FLOOR`.
pub(super) fn related_class(
    name: &str,
    version: Version,
) -> Option<(&'static Class, Option<&'static str>)> {
    let schema = version.schema();
    if let Some(class) = schema.class(name) {
        return Some((class, None));
    }
    name.char_indices().rev().find_map(|(end, _)| {
        let class = schema.class(&name[..end])?;
        let written = name[end..].trim_start_matches(['.', '/', ' ']);
        let word = class
            .predefined_types()
            .into_iter()
            .find(|word| word.eq_ignore_ascii_case(written))?;
        Some((class, Some(word)))
    })
}

/// A code may stand on a subclass or on a type object too, and IDS matches only exact classes.
pub(super) fn entity(related: &[String], versions: &[Version]) -> Option<Xml> {
    let mut names = BTreeSet::new();
    let mut words = BTreeSet::new();
    for &version in versions {
        for (class, word) in related
            .iter()
            .filter_map(|name| related_class(name, version))
        {
            let occurrences = class.family().iter();
            let all = occurrences
                .flat_map(|member| [Some(member), member.type_class()])
                .flatten();
            names.extend(
                all.filter(|class| !class.is_abstract)
                    .map(|class| class.upper.as_str()),
            );
            words.insert(word);
        }
    }
    let name = one_of("name", Base::String, &Vec::from_iter(names))?;
    // One list holds for all classes, so there is none if any class may be of any type.
    let words: Option<Vec<_>> = words.into_iter().collect();
    let predefined_type = one_of("predefinedType", Base::String, &words.unwrap_or_default());
    Some(Xml::new("entity").child(name).children(predefined_type))
}

/// The related names whose predefined type [`entity`] has to leave out.
pub(super) fn with_lost_type<'a>(related: &'a [String], versions: &[Version]) -> Vec<&'a String> {
    let has_type = |name: &&String| {
        let mut classes = versions
            .iter()
            .filter_map(|&version| related_class(name, version));
        classes.all(|(_, word)| word.is_some())
    };
    let (typed, plain): (Vec<_>, Vec<_>) = related.iter().partition(has_type);
    if plain.is_empty() { Vec::new() } else { typed }
}

/// A property without its value.
pub(super) fn property(definition: &Definition) -> Xml {
    let data_type = definition.data_type.map(|data_type| &data_type.upper);
    let cardinality = if definition.is_required {
        "required"
    } else {
        "optional"
    };
    let mut facet = Xml::property(&definition.set, &definition.name, data_type)
        .with("cardinality", cardinality);
    if !definition.uri.is_empty() {
        facet = facet.with("uri", &definition.uri);
    }
    if !definition.description.is_empty() {
        facet = facet.with("instructions", &definition.description);
    }
    facet
}

/// `None` if any value will do.
pub(super) fn value(definition: &Definition) -> Option<Xml> {
    let base = definition.base().unwrap_or(Base::String);
    let bounds = definition.bounds.iter();
    let mut parts: Vec<_> = bounds
        .map(|&(limit, bound)| (limit.tag(), lexical::write_number(bound)))
        .collect();
    parts.extend(
        definition
            .pattern
            .clone()
            .map(|pattern| ("pattern", pattern)),
    );
    let restriction =
        || (!parts.is_empty()).then(|| Xml::new("value").child(Xml::restriction(base, parts)));
    one_of("value", base, &definition.values).or_else(restriction)
}

fn one_of(name: &'static str, base: Base, options: &[impl AsRef<str>]) -> Option<Xml> {
    match options {
        [] => None,
        [only] => Some(Xml::parameter(name, only)),
        _ => Some(Xml::new(name).child(Xml::enumeration(base, options))),
    }
}
