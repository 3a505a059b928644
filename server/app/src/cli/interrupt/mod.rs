//! Tidies up when a command is interrupted, and then lets it end as it would have.

#[cfg(unix)]
mod unix;
#[cfg(windows)]
mod windows;

#[cfg(unix)]
use unix::watch;
#[cfg(windows)]
use windows::watch;

use super::progress;
use crate::disk;

/// Where the system will not tell of interruptions, they end the process without any tidying.
pub(super) fn tidy_up_before_ending() {
    _ = watch(tidy_up);
}

fn tidy_up() {
    disk::abandon_unfinished_files();
    progress::clear_for_good();
}
