//! The live reading view in a browser: a small HTTP server that a door feeds with snapshots.
//!
//! It answers only on this machine, only for a secret address, and only with the view itself.

mod feed;
mod routes;
mod server;

pub use server::{Preview, open_in_browser};
