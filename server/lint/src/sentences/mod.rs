//! Holds all that the audit says to users, so that it can be proofread and translated.
//!
//! Each group of rules has a file of messages, and the titles of all fixes are in `titles.rs`.
//! `pages/` has one Markdown file for each rule, which is its page in the rule reference.

pub mod advice;
pub mod cardinality;
pub mod cells;
pub mod classes;
pub mod dictionaries;
pub mod file;
pub mod lists;
pub mod logic;
pub mod patterns;
pub mod properties;
pub mod reference;
pub mod settings;
pub mod structure;
pub mod titles;
pub mod values;
