//! Where the products of a model lie, in metres and in the model's own axes.

use rustc_hash::FxHashMap;

/// The places of a model's products. It holds none of the geometry that they were made from.
#[derive(Default)]
pub struct Layout {
    pub(super) places: FxHashMap<u64, Place>,
}

#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Place {
    /// The origin of the product's placement.
    pub origin: [f64; 3],
    /// The lowest and the highest corner of a box around its shape. Both are the origin if it has
    /// no shape.
    pub corners: [[f64; 3]; 2],
    /// Polygons that together cover its shape, seen from above.
    pub outlines: Vec<Vec<[f64; 2]>>,
}

impl Layout {
    /// The place of the product written `#id`. `None` if its placement cannot be worked out.
    pub fn place(&self, id: u64) -> Option<&Place> {
        self.places.get(&id)
    }
}
