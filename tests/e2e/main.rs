//! End to end: the real binary, on the command line and over the protocol.

mod server;
mod support;
