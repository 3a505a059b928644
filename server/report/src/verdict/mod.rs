//! An outcome in words, the same for the editor and for every report.

mod failed;
mod judged;
mod remark;
mod status;

pub use failed::Failed;
pub use judged::Verdict;
pub(crate) use remark::{EXAMPLES, finding_of_defects};
pub use remark::{Remark, defects_finding};
pub use status::Status;
