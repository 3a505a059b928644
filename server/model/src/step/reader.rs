//! Scans a file block by block, on all cores or in order.

use std::io::Read;
use std::panic::resume_unwind;
use std::sync::{Mutex, PoisonError};

use super::block::Block;
use super::join::{Scanned, join};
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
    number: usize,
    /// Whether the cut at its end was right.
    is_well_cut: bool,
    block: Block,
}

/// `None` if a guessed cut was wrong.
pub(crate) fn read(
    reader: &mut (dyn Read + Send),
    size: u64,
    options: &Options,
    splitting: Splitting,
) -> Result<Option<Scanned>, LoadError> {
    let mut source = Source::new(reader, size, options);
    let header = source.header()?;
    let schema = header.version.schema();
    let geometry = schema.families(&GEOMETRY) - (options.geometry)(header.version);
    let kept = schema.all_classes() - geometry;
    let line_end = source.line_end();
    let new_scanner = || Scanner::new(schema, kept, line_end);
    let blocks = match splitting {
        Splitting::Guessed => checked_blocks(scan_in_parallel(source, new_scanner)?),
        Splitting::Exact => Some(scan_in_order(source, new_scanner())?),
    };
    match blocks {
        Some(blocks) => join(blocks, header, geometry).map(Some),
        None => Ok(None),
    }
}

fn scan_in_parallel(
    source: Source,
    new_scanner: impl Fn() -> Scanner + Sync,
) -> Result<Vec<GuessedBlock>, LoadError> {
    let thread_count = match source.block_count() {
        0 | 1 => 1,
        block_count => rayon::current_num_threads().min(block_count),
    };
    let source = Mutex::new(source);
    let work = || scan_until_drained(&source, new_scanner());
    // These are plain threads, as waiting for a disk must not hold up the pool that checks run on.
    std::thread::scope(|scope| {
        let threads: Vec<_> = (1..thread_count).map(|_| scope.spawn(work)).collect();
        let mut blocks = work()?;
        for thread in threads {
            blocks.extend(thread.join().unwrap_or_else(|panic| resume_unwind(panic))?);
        }
        Ok(blocks)
    })
}

/// The work of one thread.
fn scan_until_drained(
    source: &Mutex<Source>,
    mut scanner: Scanner,
) -> Result<Vec<GuessedBlock>, LoadError> {
    let lock = || source.lock().unwrap_or_else(PoisonError::into_inner);
    let mut buffer = Vec::new();
    let mut blocks = Vec::new();
    loop {
        let Some(place) = lock().next_guessed(&mut buffer)? else {
            return Ok(blocks);
        };
        let block = scanner.scan(&buffer);
        let is_well_cut = place.is_last || block.stop.is_some() || block.consumed == buffer.len();
        if !is_well_cut || matches!(block.stop, Some(Err(_))) {
            lock().abandon();
        }
        blocks.push(GuessedBlock {
            number: place.number,
            is_well_cut,
            block,
        });
    }
}

/// The blocks in order, up to the first that stops the reading.
/// `None` if one of them was cut wrongly.
fn checked_blocks(mut guesses: Vec<GuessedBlock>) -> Option<Vec<Block>> {
    guesses.sort_by_key(|guess| guess.number);
    if let Some(last) = guesses.iter().position(|guess| guess.block.stop.is_some()) {
        guesses.truncate(last + 1);
    }
    guesses
        .into_iter()
        .map(|guess| guess.is_well_cut.then_some(guess.block))
        .collect()
}

fn scan_in_order(mut source: Source, mut scanner: Scanner) -> Result<Vec<Block>, LoadError> {
    let mut buffer = source.take_carried();
    let mut blocks = Vec::new();
    loop {
        source.extend(&mut buffer)?;
        let block = scanner.scan(&buffer);
        buffer.drain(..block.consumed);
        let is_last = block.stop.is_some() || source.is_drained();
        blocks.push(block);
        if is_last {
            return Ok(blocks);
        }
    }
}
