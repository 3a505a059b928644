//! Decides once what a run has to say, so that the exit code and every format agree.

mod checked;
mod file;
mod row;
mod run;

pub(crate) use checked::Checked;
pub(crate) use file::File;
pub(crate) use row::Row;
pub use run::Report;
