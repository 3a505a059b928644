//! Works out roughly where each product lies, which is enough to aim a camera and to draw a plan.
//!
//! It makes no mesh and cuts no openings. `placements` follows the chains of placements, `shapes`
//! gathers the points of the geometry, and `read` makes a `Place` of the two.

mod alignment;
mod axes;
mod curves;
mod grid;
mod piece;
mod place;
mod placements;
mod profiles;
mod read;
mod records;
mod shapes;

pub use place::{Layout, Place};
