//! All that wakes the server's loop.

use ids_workspace::Finished;

use super::reply::Reply;
use super::rpc::{Id, Incoming, Result};

pub(super) enum Event {
    Message(Incoming),
    /// The client has closed its end.
    EndOfInput,
    /// A handler has finished.
    Replied(Id, Result<Reply>),
    /// A job has finished. One that read a model has the number of its progress bar.
    Finished(Finished, Option<u64>),
    Progress {
        bar: u64,
        percentage: u32,
    },
    Tick,
}
