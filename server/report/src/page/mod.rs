//! What the reading view and the HTML report share: their look, and the parts that both show.
//! The Excel report takes its results and headings from here too.

mod assets;
mod card;
mod marks;
mod results;
pub(crate) mod sentences;

pub(crate) use assets::Assets;
pub(crate) use card::Card;
pub(crate) use marks::{Badge, Bar};
