//! Tests the XML trees, encodings and line positions through the public items.

mod encodings;
mod fuzz;
mod positions;
mod recovery;
mod trees;
