//! Tests the dictionaries through their public items.

mod bsdd;
mod fuzz;
mod libraries;
mod looking_up;
mod properties;
mod support;
mod tables;
