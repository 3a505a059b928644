//! The names that a project makes up: where they are used, and renaming them.

use ids_lint::Analysis;
use ids_schema::Version;
use ids_spec::{Facet, FacetKind, Literal, Specification, edits};
use ids_syntax::{Edit, Span};

use crate::cursor::{Cursor, Role};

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
        let (role, option) = cursor
            .option()
            .filter(|(role, _)| matches!(role, Role::Set | Role::Property | Role::System))?;
        let sets = cursor
            .facet()?
            .as_property()
            .into_iter()
            .flat_map(|property| &property.set.options);
        let sets = sets.map(|set| set.text.clone()).collect();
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
            .map(Version::property_sets)
            .any(|standard| match self.role {
                Role::Set => standard.get(&self.text).is_some(),
                Role::Property => self
                    .sets
                    .iter()
                    .filter_map(|set| standard.get(set))
                    .any(|set| set.property(&self.text).is_some()),
                _ => false,
            })
    }

    /// Its places in a specification that starts at `origin`.
    pub fn references(&self, specification: &Specification, origin: usize) -> Vec<Span> {
        self.uses(specification)
            .map(|option| option.span.shifted(origin))
            .collect()
    }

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
        let parameter = |facet: &'a Facet| match (&facet.kind, self.role) {
            (FacetKind::Property(property), Role::Set) => Some(&property.set),
            (FacetKind::Property(property), Role::Property) => {
                let shares_set = self.sets.iter().any(|set| property.set.matches_text(set));
                (shares_set || self.sets.is_empty()).then_some(&property.name)
            }
            (FacetKind::Classification(classification), Role::System) => {
                classification.system.as_ref()
            }
            _ => None,
        };
        let options = specification
            .facets()
            .filter_map(parameter)
            .flat_map(|value| &value.options);
        options.filter(|option| option.text == self.text)
    }
}
