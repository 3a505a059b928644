//! What IFC says about the things that one specification names. Rules, completion and hover share it.

use std::cell::OnceCell;
use std::collections::BTreeSet;

use ids_schema::{
    Attribute, Base, Class, ClassSet, DataType, PropertySet, PropertySets, PropertyTemplate,
    Relation, Version,
};
use ids_spec::{Facet, FacetKind, Property, Specification, Value, words};
use rustc_hash::FxHashSet;

pub struct Scope<'a> {
    pub specification: &'a Specification,
    /// The project's own property sets.
    pub own_sets: &'a PropertySets,
    versions: &'a [Version],
    selected: [OnceCell<ClassSet>; 3],
}

const CLASSIFIABLE_RESOURCES: [&str; 17] = [
    "IfcActorRole",
    "IfcAppliedValue",
    "IfcApproval",
    "IfcConstraint",
    "IfcContextDependentUnit",
    "IfcConversionBasedUnit",
    "IfcExternalInformation",
    "IfcExternalReference",
    "IfcMaterialDefinition",
    "IfcOrganization",
    "IfcPerson",
    "IfcPersonAndOrganization",
    "IfcPhysicalQuantity",
    "IfcProfileDef",
    "IfcPropertyAbstraction",
    "IfcShapeAspect",
    "IfcTimeSeries",
];

/// The classes that IFC lets meet a facet.
pub(crate) fn carriers(facet: &Facet, version: Version) -> ClassSet {
    let schema = version.schema();
    match &facet.kind {
        FacetKind::Entity(entity) => {
            let named = entity.classes(version);
            // One IFC2X3 element is both a flow terminal and an air terminal.
            let twins = |class: &'static Class| {
                let is_alias_of_it = move |alias: &&Class| {
                    alias
                        .occurrences()
                        .any(|occurrence| class.is_under(occurrence))
                };
                let aliases = schema
                    .classes()
                    .iter()
                    .filter(is_alias_of_it)
                    .filter(move |_| !class.is_alias);
                aliases.chain(class.occurrences())
            };
            if version == Version::Ifc2x3 {
                named | named.classes(version).flat_map(twins).collect()
            } else {
                named
            }
        }
        FacetKind::Attribute(attribute) => attribute.owners(version),
        FacetKind::Property(_) => schema.families(&[
            "IfcObjectDefinition",
            "IfcMaterialDefinition",
            "IfcMaterial",
            "IfcProfileDef",
        ]),
        FacetKind::Classification(_) if version == Version::Ifc2x3 => {
            schema.families(&["IfcRoot", "IfcMaterial"])
        }
        FacetKind::Classification(_) => {
            schema.families(&["IfcRoot"]) | schema.families(&CLASSIFIABLE_RESOURCES)
        }
        FacetKind::Material(_) => schema.families(&["IfcProduct", "IfcTypeProduct"]),
        FacetKind::PartOf(part_of) => part_of
            .relation
            .unwrap_or(Relation::Aggregates)
            .parts(version),
    }
}

/// "IFCWALL or IFCSLAB"
pub(crate) fn class_list(classes: ClassSet, version: Version) -> String {
    words::list(classes.classes(version).map(|class| &class.upper), "or")
}

impl<'a> Scope<'a> {
    pub fn new(specification: &'a Specification, own_sets: &'a PropertySets) -> Scope<'a> {
        Scope {
            specification,
            own_sets,
            versions: &specification.versions,
            selected: Default::default(),
        }
    }

    /// The scope as if every version were listed. `ifcVersion` never changes a verdict, so this one decides whether a
    /// specification can be checked.
    pub(crate) fn in_all_versions(&self) -> Scope<'a> {
        Scope {
            versions: &Version::ALL,
            ..Scope::new(self.specification, self.own_sets)
        }
    }

    pub fn versions(&self) -> impl Iterator<Item = Version> + Clone + use<'a> {
        self.versions.iter().copied()
    }

    /// The listed versions in which something holds, as words, or `None` if it holds in none.
    pub(crate) fn versions_where(&self, holds: impl FnMut(&Version) -> bool) -> Option<String> {
        Some(words::list(self.versions().filter(holds), "and")).filter(|listed| !listed.is_empty())
    }

    /// The classes that the applicability names. If it names none, those that can meet all of its facets.
    pub fn selected(&self, version: Version) -> ClassSet {
        *self.selected[version as usize].get_or_init(|| {
            self.specification.classes(version).unwrap_or_else(|| {
                let all = version.schema().classes().iter().collect();
                self.specification
                    .applicability
                    .iter()
                    .fold(all, |all, facet| all & carriers(facet, version))
            })
        })
    }

    /// The standard sets of a version, then the project's own.
    pub fn sets(&self, version: Version) -> impl Iterator<Item = &'a PropertySet> + use<'a> {
        version.property_sets().iter().chain(self.own_sets.iter())
    }

    pub fn set(&self, name: &str, version: Version) -> Option<&'a PropertySet> {
        // Asking for the standard sets parses their table, which a custom name does not need.
        self.own_sets
            .get(name)
            .or_else(|| is_reserved(name).then(|| version.property_sets().get(name))?)
    }

    /// The definitions of a property, if every set and name that the facet lists has one.
    pub fn templates(&self, property: &Property, version: Version) -> Vec<&'a PropertyTemplate> {
        let is_named = |each: &&PropertyTemplate| {
            !property.name.options.is_empty() && property.name.matches_text(&each.name)
        };
        self.named_sets(property, version)
            .into_iter()
            .flat_map(|set| &set.properties)
            .filter(is_named)
            .collect()
    }

    /// The sets that a facet lists, each once. None if any is custom, as the property may then be there.
    pub(crate) fn named_sets(&self, property: &Property, version: Version) -> Vec<&'a PropertySet> {
        let mut seen = FxHashSet::default();
        let names = property
            .set
            .options
            .iter()
            .filter(|set| seen.insert(&set.text));
        names
            .map(|set| self.set(&set.text, version))
            .collect::<Option<_>>()
            .unwrap_or_default()
    }

    /// The type that a property's definitions agree on.
    pub fn standard_type(&self, property: &Property) -> Option<&'static DataType> {
        let of_version = |version: Version| {
            let names = self
                .templates(property, version)
                .into_iter()
                .flat_map(|template| &template.data_types);
            names.filter_map(move |name| version.schema().data_type(name))
        };
        let mut all = self.versions().flat_map(of_version);
        all.next()
            .filter(|first| all.all(|other| other.name == first.name))
    }

    /// The attributes that an attribute facet names on the selected classes.
    pub fn attributes(
        &self,
        facet: &ids_spec::Attribute,
        version: Version,
    ) -> Vec<&'static Attribute> {
        let classes = self.selected(version).classes(version);
        let mut all: Vec<_> = if self.selected(version).len() <= 8 {
            classes.flat_map(|class| facet.in_class(class)).collect()
        } else {
            // For many classes it is faster to match each name once.
            let names = version.schema().attributes().map(|each| each.name);
            let names: BTreeSet<_> = names.filter(|name| facet.name.matches_name(name)).collect();
            classes
                .flat_map(|class| names.iter().filter_map(|name| class.attribute(name)))
                .collect()
        };
        all.dedup_by_key(|each| (each.name, each.type_name));
        all
    }

    /// Whether in each version a selected class has an attribute of just this name.
    pub(crate) fn has_attribute(&self, name: &str) -> bool {
        let has = |version| {
            self.selected(version)
                .classes(version)
                .any(|class| class.attribute(name).is_some())
        };
        !self.versions.is_empty() && self.versions().all(has)
    }

    /// The IFC types that a facet's `<value>` can have.
    pub fn data_types(&self, facet: &Facet) -> Vec<&'static DataType> {
        match &facet.kind {
            FacetKind::Property(property) => match &property.data_type {
                Some(name) => self
                    .versions()
                    .chain(Version::ALL)
                    .find_map(|version| version.schema().data_type(&name.text)),
                None => self.standard_type(property),
            }
            .into_iter()
            .collect(),
            FacetKind::Attribute(attribute) => self
                .versions()
                .flat_map(|version| self.attributes(attribute, version))
                .filter_map(Attribute::data_type)
                .collect(),
            _ => Vec::new(),
        }
    }

    /// The kinds of value that a parameter can be compared with. None if that is not known.
    pub fn bases(&self, parameter: &Value, facet: &Facet) -> Vec<Base> {
        let is_value = facet
            .value()
            .is_some_and(|value| std::ptr::eq(value, parameter));
        let mut bases: Vec<_> = match &facet.kind {
            FacetKind::Property(_) if is_value => self
                .data_types(facet)
                .iter()
                .filter_map(|each| each.base)
                .collect(),
            FacetKind::Attribute(attribute) if is_value => self
                .versions()
                .flat_map(|version| self.attributes(attribute, version))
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

    /// Whether no IFC version lets a parameter be a text, a date or a logical, so that a stray text has no meaning.
    pub(crate) fn is_number_or_boolean(&self, parameter: &Value, facet: &Facet) -> bool {
        let mut bases = self.in_all_versions().bases(parameter, facet);
        bases.extend(parameter.declared_base().filter(|_| bases.is_empty()));
        !bases.is_empty() && (bases.iter().all(|base| base.is_number()) || bases == [Base::Boolean])
    }

    /// The SI unit of a facet's `<value>`, if all that it can be compared with has the same.
    pub fn unit(&self, facet: &Facet) -> Option<&'static str> {
        let data_types = self.data_types(facet);
        data_types
            .first()?
            .si_unit
            .filter(|&unit| data_types.iter().all(|each| each.si_unit == Some(unit)))
    }
}

/// Whether a set's name has a prefix that is kept for the standard's own.
pub(crate) fn is_reserved(name: &str) -> bool {
    name.starts_with("Pset_") || name.starts_with("Qto_")
}
