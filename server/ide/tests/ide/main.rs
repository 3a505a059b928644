//! Tests of the editor features, on their plain data and with no server.

mod completion;
mod completion_edits;
mod draft;
mod editing;
mod formatting;
mod fuzz;
mod hover;
mod models;
mod navigation;
mod support;
