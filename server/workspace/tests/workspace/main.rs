//! The workspace through its public interface, on files that are only in memory.

mod export;
mod links;
mod memory;
mod models;
mod one_report;
mod samples;
mod settings;
mod verdicts;
mod waivers;
