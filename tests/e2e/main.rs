//! End to end: the real binary, on the command line and over the protocol.

mod both_doors;
mod cli;
mod clients;
mod completion;
mod features;
mod features_with_models;
mod limits;
mod models;
mod repairs;
mod reports;
mod server;
mod summary;
mod support;
mod warnings;
#[cfg(windows)]
mod windows;
