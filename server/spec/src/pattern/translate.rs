//! Translates an XSD pattern into the syntax of the `regex` crate.
//!
//! A pattern has branches with `|` between them. A branch is a row of atoms, each of which may be
//! followed by a repeat. An atom is a character, an escape, a group or a set in brackets.

use std::fmt::Write;

use super::classes;
use super::cursor::Cursor;
use super::faults::{Fault, PatternError, Quirk, QuirkKind};
use super::limits::{MAX_LENGTH, MAX_NAMED_SETS, MAX_NESTING};
use crate::sentences::patterns as say;

type Result<T = ()> = std::result::Result<T, PatternError>;

/// The regex or the first error, and the quirks that were found up to there.
pub(super) fn translate(source: &str) -> (Result<String>, Vec<Quirk>) {
    if source.len() > MAX_LENGTH {
        return (Err(PatternError::too_large(source)), Vec::new());
    }
    let mut translator = Translator {
        cursor: Cursor::new(source),
        depth: 0,
        named_set_count: 0,
        regex: String::new(),
    };
    let regex = match translator.whole_pattern() {
        Err(error) => Err(error),
        Ok(()) if translator.named_set_count > MAX_NAMED_SETS => {
            Err(PatternError::too_large(source))
        }
        Ok(()) => Ok(format!("^(?:{})$", translator.regex)),
    };
    (regex, translator.cursor.quirks)
}

struct Translator<'a> {
    cursor: Cursor<'a>,
    /// How many groups and brackets are open.
    depth: usize,
    named_set_count: usize,
    regex: String,
}

/// What an escape or a member of brackets stands for.
enum Meaning {
    Character(char),
    /// A set in the syntax of the `regex` crate.
    Set(String),
}

impl Translator<'_> {
    fn fail<T>(&self, start: usize, message: &'static str) -> Result<T> {
        Err(self.cursor.syntax_error(start, message))
    }

    /// Writes a character by its number, so that it can have no special meaning.
    fn write_character(&mut self, character: char) {
        _ = write!(self.regex, r"\x{{{:X}}}", character as u32);
    }

    fn nested(&mut self, start: usize, read: impl FnOnce(&mut Self) -> Result) -> Result {
        if self.depth == MAX_NESTING {
            return self.fail(start, say::TOO_DEEP);
        }
        self.depth += 1;
        read(self)?;
        self.depth -= 1;
        Ok(())
    }

    fn whole_pattern(&mut self) -> Result {
        self.branches()?;
        let end = self.cursor.offset;
        if self.cursor.eat(")") {
            return self.fail(end, say::STRAY_PARENTHESIS);
        }
        Ok(())
    }

    fn branches(&mut self) -> Result {
        self.branch()?;
        while self.cursor.eat("|") {
            self.regex.push('|');
            self.branch()?;
        }
        Ok(())
    }

    fn is_at_branch_end(&self) -> bool {
        let rest = self.cursor.rest();
        rest.is_empty() || rest.starts_with(['|', ')'])
    }

    fn branch(&mut self) -> Result {
        let start = self.cursor.offset;
        let mut word_length = 0;
        while !self.is_at_branch_end() {
            let is_in_word = self.atom(start)?;
            word_length = if is_in_word { word_length + 1 } else { 0 };
            // A `*` after a word is likely meant as a wildcard, but `A0*[1-9]` means its zeros.
            let is_padding =
                self.cursor.since(start).ends_with('0') && self.cursor.rest().len() > 1;
            if word_length >= 2 && !is_padding && self.cursor.is_at("*") {
                self.cursor.note_at(self.cursor.offset, QuirkKind::Wildcard);
            }
            if self.repeat()? {
                word_length = 0;
            }
        }
        Ok(())
    }

    /// Takes one atom, and returns whether it is a plain character other than a space.
    fn atom(&mut self, branch_start: usize) -> Result<bool> {
        let start = self.cursor.offset;
        let is_first = start == branch_start;
        match self.cursor.next().unwrap_or_default() {
            '(' => self.nested(start, |translator| translator.group(start))?,
            '[' => self.nested(start, |translator| translator.brackets(start))?,
            '.' => self.regex.push_str(r"[^\n\r]"),
            '\\' => match self.escape(false)? {
                Meaning::Character(character) => self.write_character(character),
                Meaning::Set(set) => self.regex.push_str(&set),
            },
            '*' if is_first => return Err(self.cursor.fault(start, Fault::LeadingStar)),
            '*' | '+' | '?' | '{' => return self.fail(start, say::REPEATS_NOTHING),
            ']' => return self.fail(start, say::STRAY_BRACKET),
            character => {
                if self.looks_like_anchor(character, is_first) {
                    self.cursor.note_since(start, QuirkKind::Anchor);
                }
                self.write_character(character);
                return Ok(character != ' ');
            }
        }
        Ok(false)
    }

    /// Whether the character just taken would be an anchor in other kinds of patterns.
    fn looks_like_anchor(&self, character: char, is_first: bool) -> bool {
        match character {
            '^' => is_first && !self.cursor.rest().starts_with(['*', '+', '?', '{']),
            '$' => self.is_at_branch_end(),
            _ => false,
        }
    }

    /// Takes what follows the `(` at `start`.
    fn group(&mut self, start: usize) -> Result {
        for lookaround in ["?=", "?!", "?<=", "?<!"] {
            if self.cursor.eat(lookaround) {
                return Err(self.cursor.fault(start, Fault::Lookaround));
            }
        }
        if self.cursor.eat("?:") {
            self.cursor.note_since(start + 1, QuirkKind::Foreign);
        } else if self.cursor.eat("?") {
            return self.fail(start, say::FLAGS_OR_NAMED_GROUP);
        }
        self.regex.push_str("(?:");
        self.branches()?;
        if !self.cursor.eat(")") {
            return self.fail(start, say::UNCLOSED_GROUP);
        }
        self.regex.push(')');
        Ok(())
    }

    /// Takes a repeat if one comes next, and returns whether it did.
    fn repeat(&mut self) -> Result<bool> {
        let start = self.cursor.offset;
        if self.cursor.eat("{") {
            match self.cursor.rest().split_once('}') {
                Some((count, _)) if is_sound_count(count) => self.cursor.offset += count.len() + 1,
                _ => return self.fail(start, say::FAULTY_COUNT),
            }
        } else if !["*", "+", "?"].iter().any(|sign| self.cursor.eat(sign)) {
            return Ok(false);
        }
        self.regex.push_str(self.cursor.since(start));
        // A lazy repeat matches the same whole values, so its `?` is left out.
        let end = self.cursor.offset;
        if self.cursor.eat("?") {
            self.cursor.note_since(end, QuirkKind::Foreign);
        }
        Ok(true)
    }

    /// Takes what follows a backslash.
    fn escape(&mut self, in_brackets: bool) -> Result<Meaning> {
        let start = self.cursor.offset - 1;
        let Some(escaped) = self.cursor.next() else {
            return self.fail(start, say::TRAILING_BACKSLASH);
        };
        let character = match escaped {
            'n' => '\n',
            'r' => '\r',
            't' => '\t',
            'p' | 'P' => return self.unicode_set(start, escaped == 'P'),
            _ if escaped.is_ascii_alphanumeric() => {
                return self.shorthand_set(start, escaped, in_brackets);
            }
            _ if r"\|.?*+(){}-[]^".contains(escaped) => escaped,
            '$' if !in_brackets => {
                self.cursor.note_since(start, QuirkKind::EscapedDollar);
                escaped
            }
            _ => {
                self.cursor.note_at(start, QuirkKind::NeedlessEscape);
                escaped
            }
        };
        Ok(Meaning::Character(character))
    }

    /// Takes the `{name}` that follows a `\p` at `start`.
    fn unicode_set(&mut self, start: usize, is_negated: bool) -> Result<Meaning> {
        let after_brace = self.cursor.rest().strip_prefix('{').unwrap_or_default();
        let Some((name, _)) = after_brace.split_once('}') else {
            return self.fail(start, say::UNKNOWN_CATEGORY);
        };
        self.cursor.offset += name.len() + "{}".len();
        let Some(set) = classes::property(name, is_negated) else {
            return self.fail(start, say::UNKNOWN_CATEGORY);
        };
        self.named_set_count += 1;
        Ok(Meaning::Set(set))
    }

    /// The set of an escape such as `\d`, which has just been taken.
    fn shorthand_set(&mut self, start: usize, letter: char, in_brackets: bool) -> Result<Meaning> {
        let Some(set) = classes::shorthand(letter) else {
            return self.fail(start, say::UNKNOWN_ESCAPE);
        };
        if letter == 'w' {
            self.cursor
                .note_since(start, QuirkKind::WordClass { in_brackets });
        }
        self.named_set_count += 1;
        Ok(Meaning::Set(set))
    }

    /// Takes what follows the `[` at `opening`.
    ///
    /// The members get an inner pair of brackets, so that a `^` does not cover a subtraction.
    fn brackets(&mut self, opening: usize) -> Result {
        let is_negated = self.cursor.eat("^");
        self.regex.push_str(if is_negated { "[[^" } else { "[[" });
        if self.cursor.eat("]") {
            return self.fail(opening, say::EMPTY_BRACKETS);
        }
        let first_member = self.cursor.offset;
        loop {
            self.note_loose_dash(first_member);
            self.member_or_range(opening)?;
            if self.cursor.eat("-[") {
                return self.subtraction(opening);
            }
            if self.cursor.eat("]") {
                self.regex.push_str("]]");
                return Ok(());
            }
        }
    }

    /// Between brackets, XSD takes a plain dash only as the first or the last member.
    fn note_loose_dash(&mut self, first_member: usize) {
        let Some(after) = self.cursor.rest().strip_prefix('-') else {
            return;
        };
        let dash = self.cursor.offset;
        let is_last = after.starts_with(']') || after.starts_with("-[");
        let starts_range = after.starts_with('-') && !after.starts_with("-]");
        if !is_last && (dash != first_member || starts_range) {
            self.cursor.note_at(dash, QuirkKind::LooseDash);
        }
    }

    fn member_or_range(&mut self, opening: usize) -> Result {
        let start = self.cursor.offset;
        let first = match self.member(opening)? {
            Meaning::Character(character) => character,
            Meaning::Set(set) => {
                self.regex.push_str(&set);
                return Ok(());
            }
        };
        self.write_character(first);
        // A dash before `]` is a plain dash, and one before `[` starts a subtraction.
        if self.cursor.is_at("-]") || self.cursor.is_at("-[") || !self.cursor.eat("-") {
            return Ok(());
        }
        if self.cursor.is_at("-") {
            self.cursor
                .note_at(self.cursor.offset, QuirkKind::LooseDash);
        }
        match self.member(opening)? {
            Meaning::Character(last) if first <= last => {
                self.regex.push('-');
                self.write_character(last);
                Ok(())
            }
            _ => self.fail(start, say::FAULTY_RANGE),
        }
    }

    fn member(&mut self, opening: usize) -> Result<Meaning> {
        let start = self.cursor.offset;
        match self.cursor.next() {
            None => self.fail(opening, say::UNCLOSED_BRACKETS),
            Some('[') => self.fail(start, say::BRACKET_IN_BRACKETS),
            Some('\\') => self.escape(true),
            Some(character) => Ok(Meaning::Character(character)),
        }
    }

    /// Takes what follows the `-[` in `[a-z-[aeiou]]`, up to the end of the outer brackets.
    fn subtraction(&mut self, opening: usize) -> Result {
        let inner_opening = self.cursor.offset - 1;
        self.regex.push_str("]--");
        self.nested(opening, |translator| translator.brackets(inner_opening))?;
        if !self.cursor.eat("]") {
            return self.fail(opening, say::SUBTRACTION_NOT_LAST);
        }
        self.regex.push(']');
        Ok(())
    }
}

/// Whether this may stand between the braces of a repeat, as `2`, `2,` and `2,5` may.
fn is_sound_count(count: &str) -> bool {
    let number = |text: &str| text.parse::<u32>().ok().filter(|_| !text.starts_with('+'));
    match count.split_once(',') {
        None => number(count).is_some(),
        Some((least, "")) => number(least).is_some(),
        Some((least, most)) => match (number(least), number(most)) {
            (Some(least), Some(most)) => least <= most,
            _ => false,
        },
    }
}
