//! What a 3D view needs beside the shapes, which it makes from the model's file itself.

mod colours;
mod contents;

pub use colours::{Colour, Colours};
pub use contents::{Product, ProductKind, products, storeys};
