pub mod contradiction;
pub mod impossible_applicability;
pub mod impossible_requirement;
pub mod redundant_requirement;
pub mod repeated_facet;
pub mod repeated_identifier;

use super::prelude::*;

/// How many other facets one is held against, which keeps a huge specification from taking quadratic time.
const COMPARED: usize = 32;

/// Completes "a project cannot …".
fn ability(facet: &Facet) -> String {
    match &facet.kind {
        FacetKind::Entity(entity) => {
            format!("be {}", ids_spec::describe::named("class", &entity.name))
        }
        FacetKind::Attribute(attribute) => format!(
            "have {}",
            ids_spec::describe::named("attribute", &attribute.name)
        ),
        FacetKind::Property(_) => "have properties".into(),
        FacetKind::Classification(_) => "be classified".into(),
        FacetKind::Material(_) => "have a material".into(),
        FacetKind::PartOf(part_of) => {
            format!(
                "be {} anything",
                part_of
                    .relation
                    .map_or("part of", |relation| relation.verb())
            )
        }
    }
}
