//! End to end: the real binary, on the command line and over the protocol.

mod cli;
#[cfg(unix)]
mod limits;
mod models;
mod reports;
mod server;
mod support;
