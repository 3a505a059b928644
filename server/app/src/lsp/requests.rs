//! The client's requests that are not answered yet, and the threads that their handlers run on.

use std::collections::HashSet;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::mpsc::Sender;

use rayon::{ThreadPool, ThreadPoolBuildError, ThreadPoolBuilder};

use super::event::Event;
use super::reply::Reply;
use super::rpc::{Error, Id, Result};

/// With fewer threads, a draft and a search of the folders would hold up completion.
const LEAST_THREADS: usize = 4;

pub(super) struct Requests {
    open: HashSet<Id>,
    /// Apart from the pool that checks run on, so that a request never waits for a model.
    pool: ThreadPool,
    events: Sender<Event>,
}

impl Requests {
    pub fn new(events: Sender<Event>) -> std::result::Result<Requests, ThreadPoolBuildError> {
        let cores = std::thread::available_parallelism().map_or(1, usize::from);
        let pool = ThreadPoolBuilder::new()
            .num_threads(cores.max(LEAST_THREADS))
            .build()?;
        Ok(Requests {
            open: HashSet::new(),
            pool,
            events,
        })
    }

    /// The reply comes back as an event. A panic in the handler fails this request alone.
    pub fn start(&mut self, id: Id, handler: impl FnOnce() -> Result<Reply> + Send + 'static) {
        self.open.insert(id.clone());
        let events = self.events.clone();
        self.pool.spawn_fifo(move || {
            let reply = catch_unwind(AssertUnwindSafe(handler)).unwrap_or(Err(Error::INTERNAL));
            _ = events.send(Event::Replied(id, reply));
        });
    }

    pub fn is_open(&self, id: &Id) -> bool {
        self.open.contains(id)
    }

    /// Tells whether the request is still to be answered. It is so only once.
    pub fn close(&mut self, id: &Id) -> bool {
        self.open.remove(id)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The real handlers have no known panic and none is endless, so these stand in.
    #[test]
    fn a_panic_or_a_cancellation_ends_one_request_alone() {
        let (sender, events) = std::sync::mpsc::channel();
        let mut requests = Requests::new(sender).unwrap();
        let next_reply = || match events.recv().unwrap() {
            Event::Replied(id, reply) => (id, reply.err()),
            _ => panic!("only replies are sent"),
        };

        let (release, released) = std::sync::mpsc::channel::<()>();
        requests.start(Id::Number(1), move || {
            Reply::answer(&released.recv().is_ok())
        });
        requests.start(Id::Number(2), || panic!("on purpose"));
        assert_eq!(next_reply(), (Id::Number(2), Some(Error::INTERNAL)));

        assert!(
            requests.close(&Id::Number(1)),
            "a running request can be cancelled"
        );
        release.send(()).unwrap();
        assert_eq!(next_reply(), (Id::Number(1), None));
        assert!(!requests.close(&Id::Number(1)), "its late reply is dropped");
    }
}
