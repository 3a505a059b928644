//! Shows on a terminal what a long run is busy with.

mod line;
mod steps;
mod writing;

pub(super) use line::{clear, clear_for_good, hide_during};
pub(super) use steps::{auditing, finish, reading_model, show};
pub(super) use writing::{writing_file, writing_output};
