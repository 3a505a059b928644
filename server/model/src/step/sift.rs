//! Blanks out the records of a file that cannot be read, so that the others can.

use memchr::memchr2_iter;
use rustc_hash::FxHashSet;

use super::header;
use super::statement::{self, Arguments, record_id};
use crate::error::LoadError;

/// Why a record is left out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flaw {
    Malformed,
    RepeatedId,
    UnknownClass,
}

/// Gives the flaws with their lines, counted from zero. All other records keep their lines.
pub(crate) fn sift(text: &mut [u8]) -> Result<Vec<(usize, Flaw)>, LoadError> {
    let body = text.strip_prefix(header::BYTE_ORDER_MARK).unwrap_or(text);
    let Some(header) = header::read(body)? else {
        return Ok(Vec::new());
    };
    let mut at = text.len() - body.len() + header.end;
    let line_end = if text.contains(&b'\n') { b'\n' } else { b'\r' };
    let (mut line, mut counted, mut limit) = (0, 0, 0);
    let mut ids = FxHashSet::default();
    let mut is_in_data = false;
    let mut flaws = Vec::new();
    while let Some(start) = statement::next_start(text, at).filter(|&start| start < text.len()) {
        if text[start..].starts_with(b"END-ISO-10303-21") {
            break;
        }
        if limit <= start {
            limit = next_fresh_line(text, start);
        }
        let end = statement::end(&text[..limit], start);
        let normal = statement::normalize(&text[start..end.unwrap_or(start)]);
        is_in_data |= normal.starts_with(b"DATA");
        at = end.map_or(limit, |end| end + 1);
        let flaw = match record(&normal) {
            None if !is_in_data || is_keyword(&normal) => continue,
            None => Flaw::Malformed,
            Some((_, class)) if header.version.schema().class(class).is_none() => {
                Flaw::UnknownClass
            }
            Some((id, _)) if !ids.insert(id) => Flaw::RepeatedId,
            Some(_) => continue,
        };
        line += text[counted..start]
            .iter()
            .filter(|&&byte| byte == line_end)
            .count();
        counted = start;
        flaws.push((line, flaw));
        for byte in text[start..at].iter_mut().filter(|byte| **byte != line_end) {
            *byte = b' ';
        }
    }
    Ok(flaws)
}

fn is_keyword(normal: &[u8]) -> bool {
    normal.starts_with(b"DATA") || normal.starts_with(b"END")
}

/// The next line that starts a record or ends the section. A stray quote reaches no further.
fn next_fresh_line(text: &[u8], from: usize) -> usize {
    let is_fresh = |&start: &usize| {
        let indent = text[start..]
            .iter()
            .take_while(|byte| matches!(byte, b' ' | b'\t'));
        let line = &text[start + indent.count()..];
        record_id(line).is_some() || line.starts_with(b"ENDSEC")
    };
    let mut starts = memchr2_iter(b'\n', b'\r', &text[from..]).map(|end| from + end + 1);
    starts.find(is_fresh).unwrap_or(text.len())
}

/// The id and the class of a statement in the normal form, if it is a well-formed record.
fn record(normal: &[u8]) -> Option<(u64, &str)> {
    let (id, start) = record_id(normal)?;
    let opening = normal.iter().position(|&byte| byte == b'(')?;
    let list = &normal[opening..];
    let Arguments::Plain { length, .. } = statement::arguments(list) else {
        return None;
    };
    let class = str::from_utf8(&normal[start..opening]).ok()?;
    (length == list.len()).then_some((id, class))
}
