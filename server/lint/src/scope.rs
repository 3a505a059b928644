//! Looks up what IFC says about the things that one specification names.
//!
//! Rules, completion and hover share this.

use std::cell::OnceCell;
use std::collections::BTreeSet;
use std::sync::LazyLock;

use ids_dictionary::Dictionaries;
use ids_schema::{
    Attribute, Base, ClassSet, DataType, PropertySet, PropertySets, PropertyTemplate, Version,
    is_reserved,
};
use ids_spec::words::all_of;
use ids_spec::{Cardinality, Facet, FacetKind, Property, Specification, Value};
use rustc_hash::FxHashSet;

use crate::carriers::carriers;
use crate::sentences::dictionaries;

/// For more classes than this it is faster to match each attribute name once than class by class.
const FEW_CLASSES: usize = 8;

static NO_DICTIONARIES: LazyLock<Dictionaries> = LazyLock::new(Dictionaries::default);

pub struct Scope<'a> {
    pub specification: &'a Specification,
    /// The project's own property sets.
    pub own_sets: &'a PropertySets,
    pub(crate) dictionaries: &'a Dictionaries,
    versions: &'a [Version],
    /// The selected classes of each version, found on first use.
    selected: [OnceCell<ClassSet>; 3],
}

impl<'a> Scope<'a> {
    pub fn new(specification: &'a Specification, own_sets: &'a PropertySets) -> Scope<'a> {
        Scope {
            specification,
            own_sets,
            dictionaries: &NO_DICTIONARIES,
            versions: &specification.versions,
            selected: Default::default(),
        }
    }

    pub(crate) fn with_dictionaries(self, dictionaries: &'a Dictionaries) -> Scope<'a> {
        Scope {
            dictionaries,
            ..self
        }
    }

    /// The scope as if every version were listed. `ifcVersion` never changes a verdict, so this
    /// scope decides whether a specification can be checked.
    pub(crate) fn in_all_versions(&self) -> Scope<'a> {
        Scope {
            versions: &Version::ALL,
            dictionaries: self.dictionaries,
            ..Scope::new(self.specification, self.own_sets)
        }
    }

    pub fn versions(&self) -> impl Iterator<Item = Version> + Clone + use<'a> {
        self.versions.iter().copied()
    }

    /// The listed versions and then all, for a search that should load no schema without need.
    pub(crate) fn versions_then_all(&self) -> impl Iterator<Item = Version> + use<'a> {
        self.versions().chain(Version::ALL)
    }

    /// The listed versions in which something holds, or `None` if it holds in none.
    pub(crate) fn versions_where(&self, holds: impl Fn(Version) -> bool) -> Option<SomeVersions> {
        let mut matching = self.versions().filter(|&version| holds(version)).peekable();
        Some(SomeVersions {
            first: *matching.peek()?,
            names: all_of(matching),
        })
    }

    /// A list for each version, at the index `version as usize`. Those of unlisted ones are empty.
    pub(crate) fn list_by_version<T>(&self, list: impl Fn(Version) -> Vec<T>) -> [Vec<T>; 3] {
        let mut lists: [Vec<T>; 3] = Default::default();
        for version in self.versions() {
            lists[version as usize] = list(version);
        }
        lists
    }

    /// Whether a facet is prohibited, or stands in a specification that is.
    pub(crate) fn bans(&self, facet: &Facet) -> bool {
        [facet.cardinality, self.specification.cardinality].contains(&Cardinality::Prohibited)
    }

    /// Whether the applicability has an entity facet.
    pub(crate) fn names_class(&self) -> bool {
        self.specification.entity().is_some()
    }

    /// The classes that the applicability names, or else those that can meet all of its facets.
    pub fn selected(&self, version: Version) -> ClassSet {
        *self.selected[version as usize].get_or_init(|| self.find_selected(version))
    }

    fn find_selected(&self, version: Version) -> ClassSet {
        if let Some(named) = self.specification.classes(version) {
            return named;
        }
        let mut classes = version.schema().all_classes();
        for facet in &self.specification.applicability {
            classes = classes & carriers(facet, version);
        }
        classes
    }

    /// The standard sets of a version, then the project's own.
    pub fn sets(&self, version: Version) -> impl Iterator<Item = &'a PropertySet> + use<'a> {
        version.property_sets().iter().chain(self.own_sets.iter())
    }

    pub fn set(&self, name: &str, version: Version) -> Option<&'a PropertySet> {
        if let Some(own) = self.own_sets.get(name) {
            return Some(own);
        }
        // Asking for the standard sets parses their table, which a custom name does not need.
        if !is_reserved(name) {
            return None;
        }
        version.property_sets().get(name)
    }

    /// The definitions of a property, if every set and name that the facet lists has one.
    pub fn templates(&self, property: &Property, version: Version) -> Vec<&'a PropertyTemplate> {
        let name = &property.name;
        let sets = self.named_sets(property, version);
        sets.into_iter()
            .flat_map(|set| &set.properties)
            .filter(|template| !name.options.is_empty() && name.matches_text(&template.name))
            .collect()
    }

    /// The definitions of a property in each of the listed versions.
    pub(crate) fn all_templates(
        &self,
        property: &Property,
    ) -> impl Iterator<Item = &'a PropertyTemplate> {
        self.versions()
            .flat_map(move |version| self.templates(property, version))
    }

    /// The sets that a facet lists, each once.
    pub(crate) fn named_sets(&self, property: &Property, version: Version) -> Vec<&'a PropertySet> {
        let mut seen = FxHashSet::default();
        let mut sets = Vec::new();
        for name in &property.set.options {
            if !seen.insert(&name.text) {
                continue;
            }
            match self.set(&name.text, version) {
                Some(set) => sets.push(set),
                // A custom set may hold any property, so the known sets tell nothing.
                None => return Vec::new(),
            }
        }
        sets
    }

    /// The dictionaries that define a facet's sets, in words. What only they object to is no error.
    pub(crate) fn dictionary_of(&self, property: &Property) -> Option<String> {
        let names = self.dictionaries.behind(property);
        (!names.is_empty()).then(|| dictionaries::called(names))
    }

    /// The type that a property's definitions agree on.
    pub fn standard_type(&self, property: &Property) -> Option<&'static DataType> {
        let of_version = |version: Version| {
            let templates = self.templates(property, version).into_iter();
            let names = templates.flat_map(|template| &template.data_types);
            names.filter_map(move |name| version.schema().data_type(name))
        };
        let mut data_types = self.versions().flat_map(of_version);
        let first = data_types.next()?;
        let all_agree = data_types.all(|data_type| data_type.name == first.name);
        all_agree.then_some(first)
    }

    /// The attributes that an attribute facet names on the selected classes.
    pub fn attributes(
        &self,
        facet: &ids_spec::Attribute,
        version: Version,
    ) -> Vec<&'static Attribute> {
        let selected = self.selected(version);
        let classes = selected.classes(version);
        let mut attributes: Vec<_> = if selected.len() <= FEW_CLASSES {
            classes.flat_map(|class| facet.in_class(class)).collect()
        } else {
            let all_names = version
                .schema()
                .attributes()
                .map(|attribute| attribute.name);
            let names: BTreeSet<_> = all_names
                .filter(|name| facet.name.matches_name(name))
                .collect();
            classes
                .flat_map(|class| names.iter().filter_map(|name| class.attribute(name)))
                .collect()
        };
        attributes.dedup_by_key(|attribute| (attribute.name, attribute.type_name));
        attributes
    }

    /// The attributes that an attribute facet names in each of the listed versions.
    fn all_attributes(
        &self,
        facet: &ids_spec::Attribute,
    ) -> impl Iterator<Item = &'static Attribute> {
        self.versions()
            .flat_map(move |version| self.attributes(facet, version))
    }

    /// Whether in each version a selected class has an attribute of just this name.
    pub(crate) fn has_attribute(&self, name: &str) -> bool {
        let is_in = |version| {
            let mut classes = self.selected(version).classes(version);
            classes.any(|class| class.attribute(name).is_some())
        };
        !self.versions.is_empty() && self.versions().all(is_in)
    }

    /// The IFC types that a facet's `<value>` can have.
    pub fn data_types(&self, facet: &Facet) -> Vec<&'static DataType> {
        match &facet.kind {
            FacetKind::Property(property) => Vec::from_iter(self.property_type(property)),
            FacetKind::Attribute(attribute) => self
                .all_attributes(attribute)
                .filter_map(Attribute::data_type)
                .collect(),
            _ => Vec::new(),
        }
    }

    fn property_type(&self, property: &Property) -> Option<&'static DataType> {
        match &property.data_type {
            Some(name) => self
                .versions_then_all()
                .find_map(|version| version.schema().data_type(&name.text)),
            // A dictionary's type is our guess, which must not make a value an error.
            None if self.dictionary_of(property).is_some() => None,
            None => self.standard_type(property),
        }
    }

    /// The kinds of value that a parameter can be compared with. None if that is not known.
    pub fn bases(&self, parameter: &Value, facet: &Facet) -> Vec<Base> {
        let is_value = is_value_of(parameter, facet);
        let mut bases = match &facet.kind {
            FacetKind::Property(property) if is_value => {
                let data_type = self.property_type(property);
                Vec::from_iter(data_type.and_then(|data_type| data_type.base))
            }
            FacetKind::Attribute(attribute) if is_value => self
                .all_attributes(attribute)
                .filter_map(Attribute::base)
                .collect(),
            _ => vec![Base::String],
        };
        if bases.is_empty() && self.versions.len() < Version::ALL.len() {
            return self.in_all_versions().bases(parameter, facet);
        }
        bases.sort_by_key(|base| *base as u8);
        bases.dedup();
        bases
    }

    /// Whether no IFC version lets a parameter be a text, a date or a logical. A stray text there
    /// has no meaning.
    pub(crate) fn is_number_or_boolean(&self, parameter: &Value, facet: &Facet) -> bool {
        let mut bases = self.in_all_versions().bases(parameter, facet);
        if bases.is_empty() {
            bases.extend(parameter.declared_base());
        }
        let is_number = !bases.is_empty() && bases.iter().all(|base| base.is_number());
        is_number || bases == [Base::Boolean]
    }

    /// The SI unit of a facet's `<value>`, if all that it can be compared with has the same.
    pub fn unit(&self, facet: &Facet) -> Option<&'static str> {
        let data_types = self.data_types(facet);
        let unit = data_types.first()?.si_unit?;
        let all_agree = data_types
            .iter()
            .all(|data_type| data_type.si_unit == Some(unit));
        all_agree.then_some(unit)
    }
}

/// One or more of the versions that a specification lists.
pub(crate) struct SomeVersions {
    pub first: Version,
    /// All of them in words, such as "IFC2X3 and IFC4".
    pub names: String,
}

/// Whether a parameter is the facet's `<value>`, and not one of its names.
pub(crate) fn is_value_of(parameter: &Value, facet: &Facet) -> bool {
    facet
        .value()
        .is_some_and(|value| std::ptr::eq(value, parameter))
}
