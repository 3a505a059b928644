//! What IFC says about a name, in Markdown.

use ids_lint::Scope;
use ids_schema::{Class, Version};
use ids_spec::markdown;
use ids_spec::words::list;
use ids_spec::{Facet, Literal};

use crate::assumed;
use crate::role::Role;
use crate::sentences::facts as sentences;

/// What one version of IFC says about a name.
struct Facts {
    paragraphs: Vec<String>,
    /// The name's page in the official documentation.
    page: &'static str,
}

pub(crate) fn of_name(scope: &Scope, facet: &Facet, role: Role, name: &Literal) -> Option<String> {
    let name = &*name.text;
    look_up(scope, |version| match role {
        Role::Class => class_facts(name, version),
        Role::PredefinedType => predefined_type_facts(facet, name, version),
        Role::Attribute => attribute_facts(scope, name, version),
        Role::Set => set_facts(scope, name, version),
        Role::Property => property_facts(scope, facet, name, version),
        Role::System | Role::Value => None,
    })
}

pub(crate) fn of_data_type(scope: &Scope, name: &str) -> Option<String> {
    look_up(scope, |version| data_type_facts(name, version))
}

/// The facts, then the versions that have the name, and a link to the official page. The facts are
/// those of the specification's own version if that has the name.
fn look_up(scope: &Scope, facts_in: impl Fn(Version) -> Option<Facts>) -> Option<String> {
    let listed = assumed::versions(scope.specification);
    let mut preferred = listed.iter().rev().chain(Version::ALL.iter().rev());
    let (version, facts) = preferred.find_map(|&version| Some((version, facts_in(version)?)))?;

    let having = Version::ALL
        .into_iter()
        .filter(|&version| facts_in(version).is_some());
    let mut footer = sentences::in_versions(having);
    if let Some(url) = version.page_url(facts.page) {
        footer = format!("{footer} {}", sentences::official_page(&url));
    }
    Some(format!("{}\n\n{footer}", facts.paragraphs.join("\n\n")))
}

fn class_facts(name: &str, version: Version) -> Option<Facts> {
    let class = version.schema().class(name)?;
    let subclasses = list(
        class.concrete_subclasses().map(|subclass| subclass.name),
        "",
    );
    let predefined_types = markdown::text(&class.predefined_types().join(", "));
    let attributes = class.attributes();
    let attributes: Vec<_> = attributes.iter().map(|attribute| attribute.name).collect();

    let mut paragraphs = vec![sentences::class_heading(class)];
    for (title, content) in [
        descent(class),
        (sentences::SUBCLASSES, subclasses),
        (sentences::PREDEFINED_TYPES, predefined_types),
        (sentences::ATTRIBUTES, attributes.join(", ")),
    ] {
        if !content.is_empty() {
            paragraphs.push(format!("{title}: {content}."));
        }
    }
    Some(Facts {
        paragraphs,
        page: class.page,
    })
}

/// The title and content of the paragraph that says where a class comes from.
fn descent(class: &'static Class) -> (&'static str, String) {
    if class.is_alias
        && let Some(parent) = class.parent()
    {
        return (
            sentences::IN_IFC2X3,
            sentences::named_by_type(class, parent),
        );
    }
    let ancestors: Vec<_> = class
        .lineage()
        .skip(1)
        .map(|ancestor| ancestor.name)
        .collect();
    (sentences::ANCESTORS, ancestors.join(", "))
}

fn predefined_type_facts(facet: &Facet, name: &str, version: Version) -> Option<Facts> {
    let named = facet.named_entity()?.classes(version);
    let class = named
        .classes(version)
        .find(|class| class.predefined_types().contains(&name))?;
    Some(Facts {
        paragraphs: vec![sentences::predefined_type_heading(name, class)],
        page: class.page,
    })
}

fn attribute_facts(scope: &Scope, name: &str, version: Version) -> Option<Facts> {
    let has_attribute = |class: &&'static Class| class.attribute(name).is_some();
    let selected = assumed::classes(scope, version);
    let class = selected.classes(version).find(has_attribute)?;
    let attribute = class.attribute(name)?;
    let owner = class.lineage().filter(has_attribute).last()?;
    let its_type = match attribute.data_type() {
        Some(data_type) => sentences::has_data_type(data_type),
        None => sentences::has_type(attribute.type_name),
    };
    let heading = sentences::attribute_heading(name, attribute, owner);
    Some(Facts {
        paragraphs: vec![heading, its_type],
        page: owner.page,
    })
}

fn set_facts(scope: &Scope, name: &str, version: Version) -> Option<Facts> {
    let set = scope.set(name, version)?;
    Some(Facts {
        paragraphs: vec![sentences::set_heading(set), sentences::set_members(set)],
        page: set.page,
    })
}

fn property_facts(scope: &Scope, facet: &Facet, name: &str, version: Version) -> Option<Facts> {
    let set_names = &facet.as_property()?.set.options;
    let (set, template) = set_names
        .iter()
        .filter_map(|set_name| scope.set(&set_name.text, version))
        .find_map(|set| Some((set, set.property(name)?)))?;

    let mut paragraphs = vec![sentences::property_heading(template, set)];
    for type_name in &template.data_types {
        if let Some(data_type) = version.schema().data_type(type_name) {
            paragraphs.push(sentences::has_data_type(data_type));
        }
    }
    if !template.values.is_empty() {
        paragraphs.push(sentences::one_of(&template.values));
    }
    Some(Facts {
        paragraphs,
        page: set.page,
    })
}

fn data_type_facts(name: &str, version: Version) -> Option<Facts> {
    let data_type = version.schema().data_type(name)?;
    let heading = sentences::data_type_heading(data_type);
    Some(Facts {
        paragraphs: vec![heading, sentences::values_of(data_type)],
        page: data_type.page,
    })
}
