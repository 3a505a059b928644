//! The names that a project makes up: where they are used, and renaming them.

use ids_lint::Analysis;
use ids_schema::{PropertySets, Version};
use ids_spec::{Facet, FacetKind, Literal, Specification, Value, edits};
use ids_syntax::{Edit, Span};

use crate::cursor::Cursor;
use crate::role::Role;

/// The name of a set, a property or a classification system.
#[derive(Clone, Debug)]
pub struct Name {
    pub text: String,
    /// Where the cursor found it.
    pub span: Span,
    role: Role,
    /// The sets that a property is listed in. In another set, the same name is another property.
    sets: Vec<String>,
}

impl Name {
    pub fn at(analysis: &Analysis, offset: usize) -> Option<Name> {
        let cursor = Cursor::new(analysis, offset);
        let (role, option) = cursor.option()?;
        if !matches!(role, Role::Set | Role::Property | Role::System) {
            return None;
        }
        let mut sets = Vec::new();
        if let Some(property) = cursor.facet()?.as_property() {
            sets.extend(property.set.options.iter().map(|set| set.text.clone()));
        }
        Some(Name {
            text: option.text.clone(),
            span: cursor.placed(option.span),
            role,
            sets,
        })
    }

    /// Whether IFC defines it, so that it is not the author's to rename.
    pub fn is_standard(&self) -> bool {
        Version::ALL
            .into_iter()
            .any(|version| self.is_defined_in(version.property_sets()))
    }

    fn is_defined_in(&self, standard: &PropertySets) -> bool {
        match self.role {
            Role::Set => standard.get(&self.text).is_some(),
            Role::Property => {
                let mut sets = self.sets.iter().filter_map(|set| standard.get(set));
                sets.any(|set| set.property(&self.text).is_some())
            }
            _ => false,
        }
    }

    /// Its places in a specification that starts at `origin`.
    pub fn references(&self, specification: &Specification, origin: usize) -> Vec<Span> {
        self.uses(specification)
            .map(|option| option.span.shifted(origin))
            .collect()
    }

    /// The edits that rename it in a specification that starts at `origin`.
    pub fn rename(
        &self,
        specification: &Specification,
        origin: usize,
        new_name: &str,
    ) -> Vec<Edit> {
        self.uses(specification)
            .map(|option| edits::set_literal(&specification.tree, option, new_name).shifted(origin))
            .collect()
    }

    fn uses<'a>(&self, specification: &'a Specification) -> impl Iterator<Item = &'a Literal> {
        let parameters = specification
            .facets()
            .filter_map(|facet| self.parameter_in(facet));
        let options = parameters.flat_map(|parameter| &parameter.options);
        options.filter(|option| option.text == self.text)
    }

    /// The parameter in which a facet could use this name.
    fn parameter_in<'a>(&self, facet: &'a Facet) -> Option<&'a Value> {
        match (&facet.kind, self.role) {
            (FacetKind::Property(property), Role::Set) => Some(&property.set),
            (FacetKind::Property(property), Role::Property) => {
                let shares_set = self.sets.iter().any(|set| property.set.matches_text(set));
                (shares_set || self.sets.is_empty()).then_some(&property.name)
            }
            (FacetKind::Classification(classification), Role::System) => {
                classification.system.as_ref()
            }
            _ => None,
        }
    }
}
