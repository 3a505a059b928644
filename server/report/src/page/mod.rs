//! What the reading view and the HTML report share: their look, and the parts that both show.

mod assets;
mod card;
mod marks;
mod names;

pub(crate) use assets::Assets;
pub(crate) use card::Card;
pub(crate) use marks::{Badge, Bar};
pub(crate) use names::{file_name, short_names, without_folders};
