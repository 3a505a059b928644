//! Specifications and facets as plain sentences.

use ids_schema::{Class, Version};

use crate::words::{class_noun, from_camel_case, list, name, quoted, with_article};
use crate::{
    Cardinality, Entity, Facet, FacetKind, Limit, Property, Specification, Value, lexical,
};

/// "Every wall that is external must have Pset_WallCommon.FireRating, one of EI30, EI60."
pub fn specification(specification: &Specification) -> String {
    let subject = subject(specification);
    let demands: Vec<_> = specification
        .requirements
        .iter()
        .map(|facet| demand(specification, facet))
        .collect();
    let sentence = match (specification.cardinality, &demands[..]) {
        (Cardinality::Prohibited, _) => format!("The model must have no {subject}"),
        (Cardinality::Required, []) => format!("The model must have at least one {subject}"),
        (Cardinality::Optional, []) => format!("The model may have any {subject}"),
        (_, [first @ .., last]) if (1..6).contains(&first.len()) => {
            format!("Every {subject} {}; and {last}", first.join("; "))
        }
        (_, all) if all.len() > 6 => {
            format!(
                "Every {subject} {}; and must meet {} more requirements",
                all[..5].join("; "),
                all.len() - 5
            )
        }
        (_, all) => format!("Every {subject} {}", all.concat()),
    };
    sentence + "."
}

/// What one facet demands or selects.
pub fn facet(specification: &Specification, facet: &Facet) -> String {
    match facet.as_entity() {
        _ if facet.is_requirement => format!(
            "Every {} {}.",
            subject(specification),
            demand(specification, facet)
        ),
        Some(selected) => format!("Selects every {}.", entity(selected)),
        None => format!(
            "Selects every {} {}.",
            noun(specification),
            condition(specification, facet)
        ),
    }
}

/// A facet in a few words, for outlines and tables: "Pset_WallCommon.FireRating".
pub fn label(facet: &Facet) -> String {
    let entity = |entity: &Entity| match &entity.predefined_type {
        Some(kind) => format!("{} {}", names(&entity.name), names(kind)),
        None => names(&entity.name),
    };
    let after = |word: &str, value: Option<&Value>| {
        value.map_or(word.into(), |value| format!("{word} {}", names(value)))
    };
    match &facet.kind {
        FacetKind::Entity(facet) => entity(facet),
        FacetKind::Attribute(facet) => names(&facet.name),
        FacetKind::Property(facet) => property_name(facet),
        FacetKind::Classification(facet) => after(
            &after("classification", facet.system.as_ref()),
            facet.value.as_ref(),
        ),
        FacetKind::Material(facet) => after("material", facet.value.as_ref()),
        FacetKind::PartOf(facet) => format!("part of {}", entity(&facet.entity)),
    }
}

/// What the selected elements are called: "wall", or "element" if they are of several kinds.
pub fn noun(specification: &Specification) -> String {
    match specification.entity().and_then(class_nouns).as_deref() {
        Some([only]) => only.clone(),
        _ => "element".into(),
    }
}

pub fn property_name(property: &Property) -> String {
    match (property.set.single(), property.name.single()) {
        (Some(_), Some(_)) => format!("{}.{}", names(&property.set), names(&property.name)),
        _ => format!(
            "{} in {}",
            named("property", &property.name),
            named("set", &property.set)
        ),
    }
}

/// The options as they are, or else "a set matching …".
pub fn named(kind: &str, value: &Value) -> String {
    match &value.patterns[..] {
        _ if !value.options.is_empty() => names(value),
        [(source, _)] if matches!(&*source.text, ".*" | ".+") => format!("any {kind}"),
        _ => format!("{} {}", with_article(kind), constraint(value, None)),
    }
}

/// "named A or B", "matching …"
fn named_like(value: &Value) -> String {
    format!(
        "{}{}",
        if value.options.is_empty() {
            ""
        } else {
            "named "
        },
        names(value)
    )
}

/// "A or B"
pub fn names(value: &Value) -> String {
    match &value.options[..] {
        [] => constraint(value, None),
        options => list(options.iter().map(|option| name(&option.text)), "or"),
    }
}

/// "one of EI30, EI60", "at least 0.9 m"
pub fn constraint(value: &Value, unit: Option<&str>) -> String {
    let amount = |text: &str| amount(text, unit);
    let options = match &value.options[..] {
        [] => None,
        [only] => Some(format!("equal to {}", amount(&only.text))),
        all => Some(format!(
            "one of {}",
            list(all.iter().map(|option| amount(&option.text)), "")
        )),
    };
    let patterns = list(
        value
            .patterns
            .iter()
            .map(|(source, _)| quoted(&source.text)),
        "or",
    );
    let patterns = (!patterns.is_empty()).then(|| format!("matching {patterns}"));
    let bounds = value.bounds.iter().map(|bound| {
        let (count, amount) = (name(&bound.literal.text), amount(&bound.literal.text));
        let characters = if count == "1" {
            "character"
        } else {
            "characters"
        };
        match bound.limit {
            Limit::MinInclusive => format!("at least {amount}"),
            Limit::MinExclusive => format!("more than {amount}"),
            Limit::MaxInclusive => format!("at most {amount}"),
            Limit::MaxExclusive => format!("less than {amount}"),
            Limit::Length => format!("{count} {characters} long"),
            Limit::MinLength => format!("at least {count} {characters} long"),
            Limit::MaxLength => format!("at most {count} {characters} long"),
            Limit::TotalDigits => format!("of at most {count} digits"),
            Limit::FractionDigits => format!("of at most {count} decimals"),
        }
    });
    let all = list(options.into_iter().chain(patterns).chain(bounds), "and");
    if all.is_empty() { "…".into() } else { all }
}

/// The SI unit of a facet's value, if it is a measure.
pub fn unit(specification: &Specification, facet: &Facet) -> Option<&'static str> {
    let mut versions = specification.versions.iter().chain(&[Version::Ifc4]);
    let data_type = match &facet.kind {
        FacetKind::Property(property) => versions.find_map(|version| {
            version
                .schema()
                .data_type(&property.data_type.as_ref()?.text)
        }),
        FacetKind::Attribute(attribute) => versions.find_map(|&version| {
            let owners = specification
                .classes(version)
                .unwrap_or_else(|| attribute.owners(version));
            owners
                .classes(version)
                .find_map(|class| attribute.in_class(class).first()?.data_type())
        }),
        _ => None,
    };
    data_type?.si_unit
}

/// "must have Pset_WallCommon.FireRating, one of EI30, EI60"
pub fn demand(specification: &Specification, facet: &Facet) -> String {
    let (verb, object) = predicate(specification, facet);
    match facet.cardinality {
        Cardinality::Required => format!("must {verb} {object}"),
        Cardinality::Prohibited => format!("must not {verb} {object}"),
        Cardinality::Optional => match &facet.kind {
            FacetKind::Material(_) => format!("must {verb} {object}, if it has any material"),
            FacetKind::Classification(_) => {
                format!("must {verb} {object}, if it has any classification")
            }
            _ => format!("must {verb} {object}, if that is given at all"),
        },
    }
}

/// A requirement as a sentence of its own: "Pset_WallCommon.FireRating must be EI60 or EI90".
pub fn rule(specification: &Specification, facet: &Facet) -> String {
    let has_one_name = facet.names().all(|name| name.single().is_some());
    let is_named_value =
        has_one_name && (facet.as_property().is_some() || facet.as_attribute().is_some());
    let Some(value) = facet.value().filter(|_| is_named_value) else {
        return format!("each {}", demand(specification, facet));
    };
    let constraint = constraint(value, unit(specification, facet));
    let (label, allowed) = (
        label(facet),
        constraint
            .strip_prefix("matching ")
            .map(|patterns| format!("match {patterns}")),
    );
    let allowed = allowed
        .unwrap_or_else(|| format!("be {}", allowed_values(value, unit(specification, facet))));
    match facet.cardinality {
        Cardinality::Required => format!("{label} must {allowed}"),
        Cardinality::Optional => format!("{label} must {allowed}, if it is given"),
        Cardinality::Prohibited => format!("{label} must not {allowed}"),
    }
}

/// "EI60 or EI90", "at least 0.9 m"
fn allowed_values(value: &Value, unit: Option<&str>) -> String {
    if value.options.is_empty() || !value.patterns.is_empty() || !value.bounds.is_empty() {
        return constraint(value, unit);
    }
    list(
        value
            .options
            .iter()
            .map(|option| amount(&option.text, unit)),
        "or",
    )
}

fn amount(text: &str, unit: Option<&str>) -> String {
    unit.map_or_else(|| name(text), |unit| format!("{} {unit}", name(text)))
}

/// A facet of the applicability as a sentence of its own: "to be selected, each must have a material".
pub fn selects(specification: &Specification, facet: &Facet) -> String {
    match facet.as_entity() {
        Some(selected) => format!("only {} is selected", with_article(&entity(selected))),
        None => format!("to be selected, {}", rule(specification, facet)),
    }
}

/// "that is external"
pub fn condition(specification: &Specification, facet: &Facet) -> String {
    let adjective = facet.as_property().and_then(|property| {
        property.set.single()?;
        let word = property
            .name
            .single()?
            .text
            .strip_prefix("Is")
            .filter(|word| word.starts_with(char::is_uppercase))?;
        let not = if lexical::boolean(&property.value.as_ref()?.single()?.text)? {
            ""
        } else {
            "not "
        };
        Some(format!(
            "that is {not}{}",
            name(&from_camel_case(word)).trim_matches('"')
        ))
    });
    adjective.unwrap_or_else(|| match predicate(specification, facet) {
        ("be", object) => format!("that is {object}"),
        (_, object) => format!("that has {object}"),
    })
}

fn subject(specification: &Specification) -> String {
    let others = specification
        .applicability
        .iter()
        .filter(|facet| facet.as_entity().is_none());
    let conditions = list(others.map(|facet| condition(specification, facet)), "and");
    format!(
        "{} {conditions}",
        specification.entity().map_or("element".into(), entity)
    )
    .trim_end()
    .into()
}

fn class_nouns(entity: &Entity) -> Option<Vec<String>> {
    let find = |name: &str| -> Option<&'static Class> {
        [Version::Ifc4, Version::Ifc2x3, Version::Ifc4x3]
            .iter()
            .find_map(|version| version.schema().class(name))
    };
    let mut nouns = Vec::new();
    for option in &entity.name.options {
        let noun = find(&option.text).map_or_else(|| name(&option.text), class_noun);
        if !nouns.contains(&noun) {
            nouns.push(noun);
        }
    }
    (!nouns.is_empty()).then_some(nouns)
}

/// "slab of type FLOOR"
pub fn entity(entity: &Entity) -> String {
    let class = class_nouns(entity).map_or_else(
        || format!("element of a class {}", names(&entity.name)),
        |nouns| list(nouns, "or"),
    );
    entity
        .predefined_type
        .as_ref()
        .map_or(class.clone(), |kind| {
            format!("{class} of type {}", names(kind))
        })
}

/// A verb, "be" or "have", and what follows it.
fn predicate(specification: &Specification, facet: &Facet) -> (&'static str, String) {
    let valued = |subject: String| match facet.value() {
        Some(value) => format!(
            "{subject}, {}",
            constraint(value, unit(specification, facet))
        ),
        None => subject,
    };
    match &facet.kind {
        FacetKind::Entity(facet) => ("be", with_article(&entity(facet))),
        FacetKind::Attribute(facet) => ("have", valued(named("attribute", &facet.name))),
        FacetKind::Property(property) => {
            // One match is enough to be prohibited. To be met, every set that matches needs it.
            let name_and_set = match (property.set.single(), facet.cardinality) {
                (Some(_), _) | (_, Cardinality::Prohibited) => property_name(property),
                _ => format!(
                    "{} in each of its sets {}",
                    named("property", &property.name),
                    named_like(&property.set)
                ),
            };
            match (&property.data_type, &property.value) {
                (Some(data_type), None) => (
                    "have",
                    format!("{name_and_set} as {}", name(&data_type.text)),
                ),
                _ => ("have", valued(name_and_set)),
            }
        }
        FacetKind::Classification(facet) => {
            let code = facet
                .value
                .as_ref()
                .map_or(String::new(), |code| format!(" as {}", named("code", code)));
            let system = facet.system.as_ref().map_or(String::new(), |system| {
                format!(" in {}", named("system", system))
            });
            ("be", format!("classified{code}{system}"))
        }
        FacetKind::Material(facet) => match &facet.value {
            Some(value) if !value.options.is_empty() => {
                ("have", format!("the material {}", names(value)))
            }
            Some(value) => ("have", named("material", value)),
            None => ("have", "a material".into()),
        },
        FacetKind::PartOf(facet) => {
            let verb = facet.relation.map_or("part of", |relation| relation.verb());
            (
                "be",
                format!("{verb} {}", with_article(&entity(&facet.entity))),
            )
        }
    }
}
