//! Reads a file block by block on all cores, and joins the results.

use std::io::Read;
use std::sync::{Mutex, PoisonError};

use ids_schema::{ClassSet, Version};
use memchr::memrchr_iter;

use super::header::{self, Header};
use super::scan::{Block, Record, Scanner, Unread, record_id};
use crate::error::MAX_RECORD_SIZE;
use crate::ids::IdWord;
use crate::{Defect, DefectKind, LoadError, MAX_SIZE, Options};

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
    /// The cut is proved when the block before it ends with a whole statement.
    Guessed,
    /// One thread carries what is unfinished into the next block. For files where a guess fell in a string or comment.
    Exact,
}

pub(crate) struct Scanned {
    pub version: Version,
    pub texts: Vec<Box<[u8]>>,
    /// Whether all of the texts are.
    pub is_utf8: bool,
    pub records: Vec<Record>,
    pub id_words: Vec<Vec<IdWord>>,
    pub left_out: ClassSet,
    pub defects: Vec<Defect>,
    pub unread: Vec<Unread>,
}

struct Source<'a> {
    reader: &'a mut (dyn Read + Send),
    options: &'a Options<'a>,
    size: u64,
    read: u64,
    is_drained: bool,
    /// What is read, but belongs to the next block.
    carried: Vec<u8>,
    blocks_given: usize,
}

/// `None` if a guessed cut was wrong.
pub(crate) fn read(
    reader: &mut (dyn Read + Send),
    size: u64,
    options: &Options,
    splitting: Splitting,
) -> Result<Option<Scanned>, LoadError> {
    let mut source = Source {
        reader,
        options,
        size,
        read: 0,
        is_drained: false,
        carried: Vec::new(),
        blocks_given: 0,
    };
    let header = source.header()?;
    let version = header.version;
    let schema = version.schema();
    let geometry = schema.families(&GEOMETRY) - (options.geometry)(version);
    let kept = schema.classes().iter().collect::<ClassSet>() - geometry;
    let line_end = if source.carried.contains(&b'\r') && !source.carried.contains(&b'\n') {
        b'\r'
    } else {
        b'\n'
    };
    let scanner = || Scanner::new(schema, kept, line_end);
    let blocks = match splitting {
        Splitting::Guessed => scan_in_parallel(source, scanner)?,
        Splitting::Exact => Some(scan_in_order(source, scanner())?),
    };
    blocks
        .map(|blocks| join(blocks, header, geometry))
        .transpose()
}

impl Source<'_> {
    /// Reads on, by at least as much as is there, so that a long statement is rescanned only a few times.
    fn extend(&mut self, buffer: &mut Vec<u8>) -> Result<(), LoadError> {
        let wanted = self.options.block_size.max(buffer.len());
        if buffer.len() > MAX_RECORD_SIZE {
            return Err(LoadError::RecordTooLarge);
        }
        if !self.is_drained {
            buffer.reserve(wanted);
            let length = self.reader.take(wanted as u64).read_to_end(buffer)?;
            self.is_drained = length < wanted;
            self.read += length as u64;
        }
        (self.options.progress)(self.read, self.size);
        if self.read > MAX_SIZE {
            Err(LoadError::TooLarge)
        } else {
            Ok(())
        }
    }

    fn header(&mut self) -> Result<Header, LoadError> {
        let mut start = Vec::new();
        loop {
            self.extend(&mut start)?;
            let text = start
                .strip_prefix(header::BYTE_ORDER_MARK)
                .unwrap_or(&start);
            let is_enough = text.len() >= 64 || self.is_drained;
            if let Some(header) = if is_enough { header::read(text)? } else { None } {
                // Of the header only its line ends go on, for the line numbers.
                let line_ends = text[..header.end]
                    .iter()
                    .filter(|byte| matches!(byte, b'\n' | b'\r'));
                self.carried = line_ends.chain(&text[header.end..]).copied().collect();
                return Ok(header);
            } else if self.is_drained {
                return Err(if text.trim_ascii().is_empty() {
                    LoadError::Empty
                } else {
                    LoadError::CutOff
                });
            }
        }
    }

    /// Fills `buffer` with the next block, and gives its number and whether it is the last.
    fn next_guessed(&mut self, buffer: &mut Vec<u8>) -> Result<Option<(usize, bool)>, LoadError> {
        buffer.clear();
        buffer.append(&mut self.carried);
        if buffer.is_empty() && self.is_drained {
            return Ok(None);
        }
        while !self.is_drained {
            self.extend(buffer)?;
            let starts_record = |&end: &usize| {
                let blank = buffer[end + 1..]
                    .iter()
                    .take_while(|byte| byte.is_ascii_whitespace())
                    .count();
                record_id(&buffer[end + 1 + blank..]).is_some()
                    || buffer[end + 1 + blank..].starts_with(b"/*")
            };
            if let Some(end) = memrchr_iter(b';', buffer)
                .find(starts_record)
                .filter(|_| !self.is_drained)
            {
                self.carried.extend(buffer.drain(end + 1..));
                break;
            }
        }
        self.blocks_given += 1;
        Ok(Some((self.blocks_given, self.is_drained)))
    }
}

fn scan_in_parallel(
    source: Source,
    new_scanner: impl Fn() -> Scanner + Sync,
) -> Result<Option<Vec<Block>>, LoadError> {
    let blocks =
        usize::try_from(source.size / source.options.block_size as u64).unwrap_or(usize::MAX);
    let threads = if blocks > 1 {
        rayon::current_num_threads().min(blocks)
    } else {
        1
    };
    let source = Mutex::new(source);
    let lock = || source.lock().unwrap_or_else(PoisonError::into_inner);
    let work = || -> Result<Vec<(usize, bool, Block)>, LoadError> {
        let (mut scanner, mut buffer, mut done) = (new_scanner(), Vec::new(), Vec::new());
        loop {
            let Some((number, is_last)) = lock().next_guessed(&mut buffer)? else {
                return Ok(done);
            };
            let block = scanner.scan(&buffer);
            let is_proved = is_last || block.stop.is_some() || block.consumed == buffer.len();
            if !is_proved || matches!(block.stop, Some(Err(_))) {
                let mut source = lock();
                (source.is_drained, source.carried) = (true, Vec::new());
            }
            done.push((number, is_proved, block));
        }
    };
    // Plain threads, as waiting for a disk must not hold up the pool that checks run on.
    let mut done = std::thread::scope(|scope| {
        let others: Vec<_> = (1..threads).map(|_| scope.spawn(work)).collect();
        let mut done = work()?;
        for other in others {
            done.extend(
                other
                    .join()
                    .unwrap_or_else(|panic| std::panic::resume_unwind(panic))?,
            );
        }
        Ok::<_, LoadError>(done)
    })?;
    done.sort_by_key(|(number, ..)| *number);
    let used = done
        .iter()
        .position(|(.., block)| block.stop.is_some())
        .map_or(done.len(), |last| last + 1);
    Ok(done
        .into_iter()
        .take(used)
        .map(|(_, is_proved, block)| is_proved.then_some(block))
        .collect())
}

fn scan_in_order(mut source: Source, mut scanner: Scanner) -> Result<Vec<Block>, LoadError> {
    let (mut buffer, mut blocks) = (std::mem::take(&mut source.carried), Vec::new());
    loop {
        source.extend(&mut buffer)?;
        let block = scanner.scan(&buffer);
        buffer.drain(..block.consumed);
        let is_last = block.stop.is_some() || source.is_drained;
        blocks.push(block);
        if is_last {
            return Ok(blocks);
        }
    }
}

fn join(blocks: Vec<Block>, header: Header, geometry: ClassSet) -> Result<Scanned, LoadError> {
    let records = Vec::with_capacity(blocks.iter().map(|block| block.records.len()).sum());
    let pre_release = header.pre_release.map(|name| Defect {
        kind: DefectKind::PreReleaseSchema,
        count: 1,
        example: name,
    });
    let mut all = Scanned {
        version: header.version,
        texts: Vec::new(),
        is_utf8: blocks.iter().all(|block| block.is_utf8),
        records,
        id_words: Vec::new(),
        left_out: ClassSet::default(),
        defects: Vec::from_iter(pre_release),
        unread: Vec::new(),
    };
    let mut lines = 0;
    for (number, block) in (0..).zip(blocks) {
        let placed = |record: &Record| Record {
            block: number,
            line: record.line.saturating_add(lines as u32),
            ..*record
        };
        all.records.extend(block.records.iter().map(placed));
        all.texts.push(block.text.into());
        all.id_words.push(block.id_words);
        all.left_out = all.left_out | (block.classes & geometry);
        Defect::merge(&mut all.defects, block.defects);
        block
            .unread
            .into_iter()
            .for_each(|unread| unread.add_to(&mut all.unread));
        match block.stop {
            None => lines += block.lines,
            Some(Ok(())) => return Ok(all),
            Some(Err(LoadError::Malformed { line })) => {
                return Err(LoadError::Malformed { line: lines + line });
            }
            Some(Err(LoadError::TooDeep { line })) => {
                return Err(LoadError::TooDeep { line: lines + line });
            }
            Some(Err(error)) => return Err(error),
        }
    }
    Err(LoadError::CutOff)
}
