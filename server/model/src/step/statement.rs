//! Finds where ids, strings, comments, lists and statements end.

use memchr::{memchr_iter, memchr3, memmem};

use super::number::leading_number;
use super::window;
use crate::error::MAX_DEPTH;

/// For each byte, whether it can be a part of a name, a number or a reference in the normal form.
const IN_WORD: [bool; 256] = {
    let mut table = [false; 256];
    let mut byte: u8 = 0;
    while byte < 128 {
        let is_mark = matches!(byte, b'#' | b'$' | b'*' | b'.' | b'+' | b'-' | b'_' | b'"');
        table[byte as usize] = byte.is_ascii_digit() || byte.is_ascii_uppercase() || is_mark;
        byte += 1;
    }
    table
};

/// The id of a record, and where what follows its `=` starts.
#[inline]
pub(super) fn record_id(bytes: &[u8]) -> Option<(u64, usize)> {
    let (id, digits) = leading_number(bytes.strip_prefix(b"#")?)?;
    let past_space = |at: usize| at + usize::from(bytes.get(at) == Some(&b' '));
    let equals = past_space(1 + digits);
    (bytes.get(equals) == Some(&b'=')).then(|| (id, past_space(equals + 1)))
}

/// The place after the closing quote of the string whose text starts at `at`.
///
/// A doubled quote reads as the end of one string and the start of the next, which
/// skips just as far.
#[inline(always)]
pub(super) fn string_end(bytes: &[u8], mut at: usize) -> Option<usize> {
    loop {
        at = 1 + window::find([b'\''], bytes, at)?;
        // `\S\` takes the next character whatever it is.
        // Some exporters double a quote there, and some do not.
        let ends_value = |at: usize| matches!(bytes.get(at), Some(b',' | b')'));
        if !bytes[..at - 1].ends_with(br"\S\") || ends_value(at) {
            return Some(at);
        }
        at += usize::from(bytes.get(at) == Some(&b'\'') && !ends_value(at + 1));
    }
}

fn comment_end(bytes: &[u8], opening: usize) -> Option<usize> {
    memmem::find(&bytes[opening + 2..], b"*/").map(|length| opening + length + 4)
}

/// The start of the next statement, past white space and comments.
/// `None` inside an unfinished comment.
#[inline]
pub(super) fn next_start(bytes: &[u8], mut at: usize) -> Option<usize> {
    loop {
        match bytes[at..] {
            [b' ' | b'\n' | b'\r' | b'\t' | b'\x0C', ..] => at += 1,
            [b'/', b'*', ..] => at = comment_end(bytes, at)?,
            _ => return Some(at),
        }
    }
}

/// The place of the `;` that ends the statement.
#[inline]
pub(super) fn end(bytes: &[u8], mut at: usize) -> Option<usize> {
    loop {
        at += memchr3(b';', b'\'', b'/', &bytes[at..])?;
        at = match bytes[at..] {
            [b';', ..] => return Some(at),
            [b'\'', ..] => string_end(bytes, at + 1)?,
            [b'/', b'*', ..] => comment_end(bytes, at)?,
            _ => at + 1,
        };
    }
}

/// A whole statement in the normal form: capitals, and no white space or comments.
/// Line breaks mean nothing even inside a string or a word.
pub(super) fn normalize(statement: &[u8]) -> Vec<u8> {
    let mut normal = Vec::with_capacity(statement.len());
    let mut at = 0;
    while let Some(start) = next_start(statement, at).filter(|&start| start < statement.len()) {
        at = start + 1;
        if statement[start] == b'\'' {
            at = string_end(statement, at).unwrap_or(statement.len());
            let string = statement[start..at].iter();
            normal.extend(string.filter(|byte| !matches!(byte, b'\n' | b'\r')));
        } else {
            normal.push(statement[start].to_ascii_uppercase());
        }
    }
    normal
}

pub(super) enum Arguments {
    /// A list in the normal form, with its length in bytes and the number of its items.
    Plain {
        length: usize,
        count: usize,
    },
    /// Unfinished, faulty, or not in the normal form.
    Irregular,
    TooDeep,
}

/// Measures the list in parentheses that `bytes` starts with.
pub(super) fn arguments(bytes: &[u8]) -> Arguments {
    let (mut at, mut depth, mut commas) = (1, 1, 0);
    while let Some(&byte) = bytes.get(at) {
        at += 1;
        match byte {
            _ if IN_WORD[usize::from(byte)] => {}
            b',' => commas += usize::from(depth == 1),
            b'\'' => match string_end(bytes, at) {
                // Anything else after a string shows an apostrophe that was not doubled.
                Some(end) if matches!(bytes.get(end), Some(b',' | b')' | b'\'')) => at = end,
                _ => break,
            },
            b'(' if depth == MAX_DEPTH => return Arguments::TooDeep,
            b'(' => depth += 1,
            b')' if depth == 1 => {
                return Arguments::Plain {
                    length: at,
                    count: commas + usize::from(at > 2),
                };
            }
            b')' => depth -= 1,
            _ => break,
        }
    }
    Arguments::Irregular
}

/// Whether lists might nest past the limit.
/// It only counts parentheses, which the compiler turns into vector instructions.
#[inline]
pub(super) fn may_be_too_deep(bytes: &[u8]) -> bool {
    // The count for a chunk of this size fits in a byte.
    const CHUNK: usize = 224;
    if bytes.len() <= MAX_DEPTH || memchr_iter(b'(', bytes).count() <= MAX_DEPTH {
        return false;
    }
    let count = |chunk: &[u8], wanted: u8| {
        let hits = chunk.iter().map(|&byte| u8::from(byte == wanted));
        usize::from(hits.sum::<u8>())
    };
    let mut depth = 0;
    for chunk in bytes.chunks(CHUNK) {
        let deepest = depth + count(chunk, b'(');
        if deepest > MAX_DEPTH {
            return true;
        }
        depth = deepest.saturating_sub(count(chunk, b')'));
    }
    false
}
