//! All that we know about the spelling of paths and file URIs. Nothing here touches a file.
//!
//! The rules work on text and take the [`Platform`] as a value, so those of Windows are tested on
//! every machine. The free functions apply the rules of this machine to its own paths.

mod native;
mod parts;
mod platform;
mod uri;

pub use native::{below, from_uri, from_written, relative, to_uri, with_slashes};
pub use platform::{Platform, names_share};
pub use uri::names_scheme;
