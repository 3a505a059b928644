//! The things of a model that can have a shape, and where each of them belongs.

use ids_model::{Entity, Model};
use ids_schema::Relation;

pub struct Product {
    pub entity: Entity,
    pub kind: ProductKind,
    /// Whether it has a representation of its own. An assembly may have only its parts'.
    pub has_shape: bool,
    pub storey: Option<Entity>,
    /// The assembly or host that it is a part of.
    pub whole: Option<Entity>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ProductKind {
    Element,
    Space,
    Opening,
    /// Such as a site, a grid or an annotation.
    Other,
}

pub fn products(model: &Model) -> Vec<Product> {
    let families = |roots: &[&str]| model.version().schema().families(roots);
    let elements = families(&["IfcElement"]);
    let kinds = [
        (families(&["IfcFeatureElement"]), ProductKind::Opening),
        (
            families(&["IfcSpace", "IfcSpatialZone"]),
            ProductKind::Space,
        ),
        (elements, ProductKind::Element),
    ];
    let product = |entity| {
        let class = model.class_id(entity);
        let kind = kinds.iter().find(|(classes, _)| classes.contains(class));
        Product {
            entity,
            kind: kind.map_or(ProductKind::Other, |&(_, kind)| kind),
            has_shape: !model.attribute(entity, "Representation").is_null(),
            storey: model.storey_of(entity),
            whole: model
                .whole_of(entity, &[Relation::Aggregates, Relation::Nests])
                .filter(|&whole| elements.contains(model.class_id(whole))),
        }
    };
    model.family("IfcProduct").map(product).collect()
}

/// The lowest first. Those that state no elevation count as level with the ground.
pub fn storeys(model: &Model) -> Vec<Entity> {
    let elevation = |storey| {
        let written = model.attribute(storey, "Elevation").source();
        written.parse().unwrap_or(0.0_f64)
    };
    let mut storeys: Vec<_> = model.family("IfcBuildingStorey").collect();
    storeys.sort_by(|&left, &right| elevation(left).total_cmp(&elevation(right)));
    storeys
}
