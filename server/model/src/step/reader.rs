//! Scans a file block by block, on all cores or in order.

use std::collections::BTreeMap;
use std::io::Read;
use std::panic::resume_unwind;
use std::sync::{Mutex, MutexGuard, PoisonError};

use super::block::Block;
use super::buffer::Buffer;
use super::join::{Joiner, Scanned};
use super::scan::Scanner;
use super::source::Source;
use crate::error::LoadError;
use crate::options::Options;

/// The classes that are left out unless a specification asks about them.
const GEOMETRY: [&str; 9] = [
    "IfcRepresentationItem",
    "IfcRepresentation",
    "IfcRepresentationMap",
    "IfcProductRepresentation",
    "IfcObjectPlacement",
    "IfcConnectionGeometry",
    "IfcPresentationItem",
    "IfcPresentationStyleAssignment",
    "IfcPresentationLayerAssignment",
];

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Splitting {
    /// Blocks are cut where a record seems to start, so that threads can scan them at once.
    /// Such a place may really lie inside a string or a comment, so we check that the block before
    /// it ends with a whole statement.
    Guessed,
    /// One thread carries what is unfinished into the next block.
    /// This is for files in which a guess was wrong.
    Exact,
}

/// A block that starts and ends at guessed places.
struct GuessedBlock {
    /// Whether the cut at its end was right.
    is_well_cut: bool,
    block: Block,
}

/// Puts the blocks that the threads have scanned back in order.
struct Queue {
    joiner: Joiner,
    /// The blocks that wait for an earlier one, by their numbers.
    early: BTreeMap<usize, GuessedBlock>,
    next_number: usize,
    has_wrong_cut: bool,
}

/// `None` if a guessed cut was wrong.
pub(crate) fn read(
    reader: &mut (dyn Read + Send),
    size: u64,
    options: &Options,
    unwanted: &[&str],
    splitting: Splitting,
) -> Result<Option<Scanned>, LoadError> {
    let mut source = Source::new(reader, size, options);
    let header = source.header()?;
    let schema = header.version.schema();
    let geometry = schema.families(&GEOMETRY) - (options.geometry)(header.version);
    let kept = schema.all_classes() - geometry - schema.families(unwanted);
    let line_end = source.line_end();
    let new_scanner = || Scanner::new(schema, kept, line_end);
    let joiner = Joiner::new(header);
    match splitting {
        Splitting::Guessed => scan_in_parallel(source, new_scanner, joiner),
        Splitting::Exact => scan_in_order(source, new_scanner(), joiner).map(Some),
    }
}

fn scan_in_parallel(
    source: Source,
    new_scanner: impl Fn() -> Scanner + Sync,
    joiner: Joiner,
) -> Result<Option<Scanned>, LoadError> {
    let thread_count = match source.block_count() {
        0 | 1 => 1,
        block_count => rayon::current_num_threads().min(block_count),
    };
    let source = Mutex::new(source);
    let queue = Mutex::new(Queue {
        joiner,
        early: BTreeMap::new(),
        next_number: 0,
        has_wrong_cut: false,
    });
    let work = || scan_until_drained(&source, new_scanner(), &queue);
    // These are plain threads, as waiting for a disk must not hold up the pool that checks run on.
    std::thread::scope(|scope| {
        let threads: Vec<_> = (1..thread_count).map(|_| scope.spawn(work)).collect();
        work()?;
        let mut threads = threads.into_iter();
        threads.try_for_each(|thread| thread.join().unwrap_or_else(|panic| resume_unwind(panic)))
    })?;
    let queue = queue.into_inner().unwrap_or_else(PoisonError::into_inner);
    if queue.has_wrong_cut {
        return Ok(None);
    }
    queue.joiner.finish().map(Some)
}

/// The work of one thread.
fn scan_until_drained(
    source: &Mutex<Source>,
    mut scanner: Scanner,
    queue: &Mutex<Queue>,
) -> Result<(), LoadError> {
    let mut buffer = Buffer::default();
    loop {
        let Some(place) = locked(source).next_guessed(&mut buffer)? else {
            return Ok(());
        };
        let block = scanner.scan(&mut buffer);
        let is_used_up = block.consumed == buffer.bytes().len();
        let is_well_cut = place.is_last || block.stop.is_some() || is_used_up;
        if !is_well_cut || matches!(block.stop, Some(Err(_))) {
            locked(source).abandon();
        }
        locked(queue).add(place.number, GuessedBlock { is_well_cut, block });
    }
}

fn locked<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Queue {
    fn add(&mut self, number: usize, guess: GuessedBlock) {
        self.early.insert(number, guess);
        while let Some(guess) = self.early.remove(&self.next_number) {
            self.next_number += 1;
            if !self.joiner.has_stopped() && !self.has_wrong_cut {
                self.has_wrong_cut = !guess.is_well_cut;
                self.joiner.add(guess.block);
            }
        }
    }
}

fn scan_in_order(
    mut source: Source,
    mut scanner: Scanner,
    mut joiner: Joiner,
) -> Result<Scanned, LoadError> {
    let mut buffer = Buffer::default();
    source.take_carried(&mut buffer);
    loop {
        source.extend(&mut buffer)?;
        let block = scanner.scan(&mut buffer);
        buffer.remove_start(block.consumed);
        joiner.add(block);
        if joiner.has_stopped() || source.is_drained() {
            return joiner.finish();
        }
    }
}
