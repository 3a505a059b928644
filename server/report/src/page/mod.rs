//! What the reading view and the HTML report share: their look, and the parts that both show.

mod assets;
mod card;
mod marks;

pub(crate) use assets::Assets;
pub(crate) use card::Card;
pub(crate) use marks::{Badge, Bar};
