//! What IFC says about a name, in Markdown.

use ids_lint::Scope;
use ids_schema::{Base, Class, DataType, PropertyForm, PropertySet, PropertyTemplate, Version};
use ids_spec::words::{counted, list};
use ids_spec::{Facet, Literal};

use crate::cursor::{Role, selected, versions};
use crate::markdown;

pub(crate) fn of_name(scope: &Scope, facet: &Facet, role: Role, name: &Literal) -> Option<String> {
    let name = &*name.text;
    let sets = || {
        facet
            .as_property()
            .into_iter()
            .flat_map(|property| &property.set.options)
    };
    match role {
        Role::Class => look_up(
            scope,
            |version| version.schema().class(name),
            |class| (class_facts(class), class.page),
        ),
        Role::PredefinedType => look_up(
            scope,
            |version| {
                facet
                    .named_entity()?
                    .classes(version)
                    .classes(version)
                    .find(|class| class.predefined_types().contains(&name))
            },
            |class| {
                (
                    format!("**{name}**, a predefined type of {}", class.name),
                    class.page,
                )
            },
        ),
        Role::Attribute => look_up(
            scope,
            |version| {
                let class = selected(scope, version)
                    .classes(version)
                    .find(|class| class.attribute(name).is_some())?;
                Some((
                    class
                        .lineage()
                        .filter(|each| each.attribute(name).is_some())
                        .last()?,
                    class.attribute(name)?,
                ))
            },
            |(owner, attribute)| {
                let need = if attribute.optional {
                    "an optional"
                } else {
                    "a mandatory"
                };
                let kind = attribute
                    .data_type()
                    .map_or(format!("Type: {}.", attribute.type_name), typed);
                (
                    format!("**{name}**, {need} attribute of {}\n\n{kind}", owner.name),
                    owner.page,
                )
            },
        ),
        Role::Set => look_up(
            scope,
            |version| scope.set(name, version),
            |set| (set_facts(set), set.page),
        ),
        Role::Property => look_up(
            scope,
            |version| {
                sets()
                    .filter_map(|set| scope.set(&set.text, version))
                    .find_map(|set| Some((version, set, set.property(name)?)))
            },
            |(version, set, template)| (property_facts(version, set, template), set.page),
        ),
        Role::System | Role::Value => None,
    }
}

pub(crate) fn of_data_type(scope: &Scope, name: &str) -> Option<String> {
    let describe = |found: &DataType| {
        (
            format!("**{}**, a data type\n\n{}", found.name, holds(found)),
            found.page,
        )
    };
    look_up(scope, |version| version.schema().data_type(name), describe)
}

/// The facts in the specification's own version if it has the name, then the versions that do, and the official page.
fn look_up<T>(
    scope: &Scope,
    find: impl Fn(Version) -> Option<T>,
    describe: impl Fn(T) -> (String, &'static str),
) -> Option<String> {
    let mut preferred = versions(scope.specification)
        .iter()
        .rev()
        .chain(Version::ALL.iter().rev());
    let (version, (facts, page)) =
        preferred.find_map(|&version| Some((version, describe(find(version)?))))?;
    let having = list(
        Version::ALL
            .into_iter()
            .filter(|&version| find(version).is_some()),
        "and",
    );
    let link = version
        .page_url(page)
        .map_or(String::new(), |url| format!(" [Official page]({url})"));
    Some(format!("{facts}\n\nIn {having}.{link}"))
}

fn class_facts(class: &'static Class) -> String {
    let kind = if class.is_abstract {
        "an abstract class, which no element has"
    } else {
        "a class"
    };
    let mut lines = vec![format!("**{}**, {kind}", class.name)];
    let mut add = |title: &str, listed: String| {
        lines.extend((!listed.is_empty()).then(|| format!("{title}: {listed}.")))
    };
    match class.parent().filter(|_| class.is_alias) {
        Some(parent) => add(
            "In IFC2X3",
            format!("an {} whose type is an {}Type", parent.name, class.name),
        ),
        None => add(
            "Inherits from",
            class
                .lineage()
                .skip(1)
                .map(|each| each.name)
                .collect::<Vec<_>>()
                .join(", "),
        ),
    }
    add(
        "Subclasses, which it does not match",
        list(class.concrete_subclasses().map(|each| each.name), ""),
    );
    add(
        "Predefined types",
        markdown::text(&class.predefined_types().join(", ")),
    );
    add(
        "Attributes",
        class
            .attributes()
            .iter()
            .map(|each| each.name)
            .collect::<Vec<_>>()
            .join(", "),
    );
    lines.join("\n\n")
}

fn set_facts(set: &PropertySet) -> String {
    let kind = if set.name.starts_with("Qto_") {
        "quantity"
    } else {
        "property"
    };
    let classes = if set.classes.is_empty() {
        "any class".into()
    } else {
        list(&set.classes, "and")
    };
    let names: Vec<_> = set
        .properties
        .iter()
        .map(|template| &*template.name)
        .collect();
    let members = format!("{}: {}.", counted(names.len(), kind), names.join(", "));
    format!(
        "**{}**, a {kind} set for {}\n\n{}",
        markdown::name(&set.name),
        markdown::text(&classes),
        markdown::text(&members)
    )
}

fn property_facts(version: Version, set: &PropertySet, template: &PropertyTemplate) -> String {
    let form = match template.form {
        PropertyForm::Single => "a property",
        PropertyForm::Enumerated => "an enumerated property",
        PropertyForm::Bounded => "a bounded property",
        PropertyForm::List => "a list property",
        PropertyForm::Table => "a table property",
        PropertyForm::Quantity => "a quantity",
        PropertyForm::Reference => "a reference property, which IDS cannot check,",
        PropertyForm::Complex => "a complex property, which IDS cannot check,",
    };
    let mut lines = vec![format!(
        "**{}**, {form} in {}",
        markdown::name(&template.name),
        markdown::name(&set.name)
    )];
    lines.extend(
        template
            .data_types
            .iter()
            .filter_map(|name| version.schema().data_type(name))
            .map(typed),
    );
    lines.extend(
        (!template.values.is_empty())
            .then(|| format!("One of {}.", markdown::text(&template.values.join(", ")))),
    );
    lines.join("\n\n")
}

fn typed(data_type: &DataType) -> String {
    format!("Type: {}. {}", data_type.upper, holds(data_type))
}

fn holds(data_type: &DataType) -> String {
    let kind = match (data_type.base, data_type.si_unit) {
        _ if data_type.is_enumeration() => &format!(
            "One of {}",
            data_type.values().collect::<Vec<_>>().join(", ")
        ),
        (_, Some(unit)) => &format!("A number in {unit}, whatever unit the model uses"),
        (Some(Base::String), _) => "Text",
        (Some(Base::Boolean | Base::Logical), _) => "Either true or false",
        (Some(Base::Integer), _) => "A whole number",
        (Some(Base::Double), _) => "A number",
        (Some(Base::Date), _) => "A date, as in 2025-03-31",
        (Some(Base::DateTime), _) => "A date and time, as in 2025-03-31T14:30:00",
        (Some(Base::Time), _) => "A time, as in 14:30:00",
        (Some(Base::Duration), _) => "A duration, as in P1Y6M",
        (None, _) => "A list or binary data, which IDS cannot compare",
    };
    markdown::text(kind) + "."
}
