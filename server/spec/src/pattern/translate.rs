//! XSD pattern syntax to that of the `regex` crate.

use std::fmt::Write;

use super::{Fault, PatternError, Quirk, QuirkKind, classes};

const MAX_NESTING: usize = 100;
/// A pattern with more bytes, or more sets such as `\w`, would pass the size limit while it is still being parsed.
const MAX_LENGTH: usize = 256 << 10;
const MAX_NAMED_SETS: usize = 1000;

struct Translator<'a> {
    source: &'a str,
    at: usize,
    depth: usize,
    named_sets: usize,
    regex: String,
    quirks: Vec<Quirk>,
}

enum Escape {
    Character(char),
    Set(String),
}

type Step<T = ()> = Result<T, PatternError>;

pub(super) fn translate(source: &str) -> (Step<String>, Vec<Quirk>) {
    let too_large = PatternError {
        range: 0..source.len(),
        fault: Fault::TooLarge,
    };
    if source.len() > MAX_LENGTH {
        return (Err(too_large), Vec::new());
    }
    let mut translator = Translator {
        source,
        at: 0,
        depth: 0,
        named_sets: 0,
        regex: String::new(),
        quirks: Vec::new(),
    };
    let read = translator
        .branches()
        .and_then(|()| match translator.next() {
            Some(_) => translator.fail(
                translator.at - 1,
                "this `)` closes no group; write `\\)` for the character",
            ),
            None if translator.named_sets > MAX_NAMED_SETS => Err(too_large),
            None => Ok(format!("^(?:{})$", translator.regex)),
        });
    (read, translator.quirks)
}

impl Translator<'_> {
    fn rest(&self) -> &str {
        &self.source[self.at..]
    }

    fn next(&mut self) -> Option<char> {
        self.rest()
            .chars()
            .next()
            .inspect(|c| self.at += c.len_utf8())
    }

    fn eat(&mut self, expected: &str) -> bool {
        let found = self.rest().starts_with(expected);
        self.at += if found { expected.len() } else { 0 };
        found
    }

    fn fault<T>(&self, start: usize, fault: Fault) -> Step<T> {
        Err(PatternError {
            range: start..self.at,
            fault,
        })
    }

    fn fail<T>(&self, start: usize, why: &'static str) -> Step<T> {
        self.fault(start, Fault::Syntax(why))
    }

    fn quirk(&mut self, start: usize, kind: QuirkKind) {
        self.quirks.push(Quirk {
            range: start..self.at,
            kind,
        });
    }

    fn literal(&mut self, c: char) {
        _ = write!(self.regex, r"\x{{{:X}}}", c as u32);
    }

    fn nested(&mut self, start: usize, read: impl FnOnce(&mut Self) -> Step) -> Step {
        self.depth += 1;
        if self.depth > MAX_NESTING {
            return self.fail(start, "groups are nested deeper than the limit of 100");
        }
        read(self).inspect(|()| self.depth -= 1)
    }

    fn ends_branch(&self) -> bool {
        self.rest().is_empty() || self.rest().starts_with(['|', ')'])
    }

    fn branches(&mut self) -> Step {
        loop {
            let (branch_start, mut word_length) = (self.at, 0);
            while !self.ends_branch() {
                let is_plain = self.atom(branch_start)?;
                word_length = if is_plain { word_length + 1 } else { 0 };
                // `A0*[1-9]` allows leading zeros, and means to.
                let is_padding = self.source[..self.at].ends_with('0') && self.rest().len() > 1;
                if self.repeat(word_length >= 2 && !is_padding)? {
                    word_length = 0;
                }
            }
            if !self.eat("|") {
                return Ok(());
            }
            self.regex.push('|');
        }
    }

    /// Whether the atom is a character of a word.
    fn atom(&mut self, branch_start: usize) -> Step<bool> {
        let start = self.at;
        match self.next().unwrap_or_default() {
            '(' => self.nested(start, |this| this.group(start))?,
            '[' => self.nested(start, |this| this.brackets(start))?,
            '.' => self.regex.push_str(r"[^\n\r]"),
            '\\' => match self.escape(false)? {
                Escape::Character(c) => self.literal(c),
                Escape::Set(set) => self.regex.push_str(&set),
            },
            '*' if start == branch_start => return self.fault(start, Fault::LeadingStar),
            '*' | '+' | '?' | '{' => {
                return self.fail(
                    start,
                    "this repeats nothing; a backslash before it makes it a plain character",
                );
            }
            ']' => {
                return self.fail(
                    start,
                    "this bracket closes nothing; a backslash before it makes it a plain character",
                );
            }
            c => {
                let is_repeated = self.rest().starts_with(['*', '+', '?', '{']);
                if c == '^' && start == branch_start && !is_repeated
                    || c == '$' && self.ends_branch()
                {
                    self.quirk(start, QuirkKind::Anchor);
                }
                self.literal(c);
                return Ok(c != ' ');
            }
        }
        Ok(false)
    }

    fn group(&mut self, start: usize) -> Step {
        if ["?=", "?!", "?<=", "?<!"]
            .iter()
            .any(|opening| self.eat(opening))
        {
            return self.fault(start, Fault::Lookaround);
        } else if self.eat("?:") {
            self.quirk(start + 1, QuirkKind::Foreign);
        } else if self.eat("?") {
            return self.fail(start, "XSD patterns have no flags or named groups");
        }
        self.regex.push_str("(?:");
        self.branches()?;
        self.regex.push(')');
        if self.eat(")") {
            Ok(())
        } else {
            self.fail(start, "this `(` is never closed")
        }
    }

    /// Whether a repeat follows.
    fn repeat(&mut self, follows_word: bool) -> Step<bool> {
        let start = self.at;
        if self.eat("{") {
            let inside = self.rest().split_once('}').map_or("", |(inside, _)| inside);
            let count = |text: &str| text.parse::<u32>().ok().filter(|_| !text.starts_with('+'));
            let is_sound = match inside.split_once(',') {
                Some((least, "")) => count(least).is_some(),
                Some((least, most)) => count(least)
                    .zip(count(most))
                    .is_some_and(|(least, most)| least <= most),
                None => count(inside).is_some(),
            };
            if !is_sound {
                return self.fail(
                    start,
                    "a count reads `{2}`, `{2,}` or `{2,5}`; write `\\{` for the character",
                );
            }
            self.at += inside.len() + 1;
        } else if !["*", "+", "?"].iter().any(|sign| self.eat(sign)) {
            return Ok(false);
        } else if follows_word && self.source[start..].starts_with('*') {
            self.quirk(start, QuirkKind::Wildcard);
        }
        self.regex.push_str(&self.source[start..self.at]);
        if self.eat("?") {
            self.quirk(self.at - 1, QuirkKind::Foreign);
        }
        Ok(true)
    }

    /// What follows a backslash.
    fn escape(&mut self, in_brackets: bool) -> Step<Escape> {
        let start = self.at - 1;
        Ok(match self.next() {
            None => {
                return self.fail(
                    start,
                    "the pattern ends in a backslash; write `\\\\` for the character",
                );
            }
            Some('n') => Escape::Character('\n'),
            Some('r') => Escape::Character('\r'),
            Some('t') => Escape::Character('\t'),
            Some(c) if r"\|.?*+(){}-[]^".contains(c) => Escape::Character(c),
            Some(letter @ ('p' | 'P')) => {
                let name = self
                    .rest()
                    .strip_prefix('{')
                    .and_then(|rest| Some(rest.split_once('}')?.0));
                let set = name.and_then(|name| classes::property(name, letter == 'P'));
                self.at += name.map_or(0, |name| name.len() + 2);
                let Some(set) = set else {
                    return self.fail(start, "this names no Unicode category or block");
                };
                self.named_sets += 1;
                Escape::Set(set)
            }
            Some(c) if c.is_ascii_alphanumeric() => {
                let Some(set) = classes::shorthand(c) else {
                    return self.fail(start, "XSD patterns do not have this escape");
                };
                if c == 'w' {
                    self.quirk(start, QuirkKind::WordClass { in_brackets });
                }
                self.named_sets += 1;
                Escape::Set(set)
            }
            Some('$') if !in_brackets => {
                self.quirk(start, QuirkKind::EscapedDollar);
                Escape::Character('$')
            }
            Some(c) => {
                self.quirks.push(Quirk {
                    range: start..start + 1,
                    kind: QuirkKind::NeedlessEscape,
                });
                Escape::Character(c)
            }
        })
    }

    fn member(&mut self, opening: usize) -> Step<Escape> {
        match self.next() {
            None => self.fail(opening, "this `[` is never closed"),
            Some('[') => self.fail(self.at - 1, "between brackets, `[` must be written `\\[`"),
            Some('\\') => self.escape(true),
            Some(c) => Ok(Escape::Character(c)),
        }
    }

    /// Between brackets, XSD takes a plain dash only as the first or the last member.
    fn note_loose_dash(&mut self, first_member: usize) {
        let Some(after) = self.rest().strip_prefix('-') else {
            return;
        };
        let is_last = after.starts_with(']') || after.starts_with("-[");
        let starts_range = after.starts_with('-') && !after.starts_with("-]");
        if !is_last && (self.at != first_member || starts_range) {
            self.quirks.push(Quirk {
                range: self.at..self.at + 1,
                kind: QuirkKind::LooseDash,
            });
        }
    }

    /// What follows a `[`.
    fn brackets(&mut self, opening: usize) -> Step {
        let open = if self.eat("^") { "[[^" } else { "[[" };
        self.regex.push_str(open);
        if self.eat("]") {
            return self.fail(opening, "these brackets hold no character");
        }
        let first_member = self.at;
        loop {
            let start = self.at;
            self.note_loose_dash(first_member);
            match self.member(opening)? {
                Escape::Set(set) => self.regex.push_str(&set),
                Escape::Character(first) => {
                    self.literal(first);
                    if !self.rest().starts_with("-]")
                        && !self.rest().starts_with("-[")
                        && self.eat("-")
                    {
                        if self.rest().starts_with('-') {
                            self.quirks.push(Quirk {
                                range: self.at..self.at + 1,
                                kind: QuirkKind::LooseDash,
                            });
                        }
                        match self.member(opening)? {
                            Escape::Character(last) if first <= last => {
                                self.regex.push('-');
                                self.literal(last);
                            }
                            _ => {
                                return self.fail(
                                    start,
                                    "a range runs from one character up to a later one",
                                );
                            }
                        }
                    }
                }
            }
            if self.eat("-[") {
                self.regex.push_str("]--");
                self.nested(opening, |this| this.brackets(this.at - 1))?;
                self.regex.push(']');
                return if self.eat("]") {
                    Ok(())
                } else {
                    self.fail(opening, "a subtraction must come last in its brackets")
                };
            } else if self.eat("]") {
                self.regex.push_str("]]");
                return Ok(());
            }
        }
    }
}
