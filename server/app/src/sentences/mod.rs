//! What the two doors say to people. The text of `--help` stands with the arguments.

pub mod cli;
pub mod files;
pub mod lsp;
pub mod preview;
pub mod progress;
pub mod waivers;
