//! Tests the audit through its public items.

mod advice;
mod configurations;
mod dictionaries;
mod examples;
mod fixes;
mod fuzz;
mod generate;
mod pattern_limit;
mod project;
mod repairs;
mod rules;
mod support;
mod typing;
mod upgrade;
