//! Lists what IFC recommends for materials.

/// The values that IFC recommends for a material's `Category`.
pub const MATERIAL_CATEGORIES: [&str; 11] = [
    "concrete",
    "steel",
    "aluminium",
    "block",
    "brick",
    "stone",
    "wood",
    "glass",
    "gypsum",
    "plastic",
    "earth",
];
