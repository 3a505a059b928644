//! What the command line says of the step that a long run is at.

use std::fmt::Display;

pub const FINDING_FILES: &str = "Looking for the files";
pub const AUDITING_FILES: &str = "Auditing the IDS files";
pub const GATHERING: &str = "Gathering the results";
pub const WRITING_OUTPUT: &str = "Writing the output";

pub fn auditing(file: &str) -> String {
    format!("Auditing {file}")
}

pub fn model(file: &str, number: usize, count: usize) -> String {
    if count < 2 {
        return file.into();
    }
    format!("model {}, {file}", some_of(number, count))
}

pub fn reading(model: &str) -> String {
    format!("Reading {model}")
}

pub fn checking(model: &str) -> String {
    format!("Checking {model}")
}

pub fn writing(file: &str) -> String {
    format!("Writing {file}")
}

pub fn some_of(some: impl Display, all: impl Display) -> String {
    format!("{some} of {all}")
}

pub fn megabytes(bytes: u64) -> String {
    format!("{} MB", bytes.div_ceil(1_000_000))
}
