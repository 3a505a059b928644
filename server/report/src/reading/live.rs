//! Remembers what each live page shows, so that it is sent only what has changed.

use std::collections::VecDeque;
use std::sync::Arc;

use ids_lint::{Audited, Severity};
use serde::Serialize;

use super::head::Head;
use super::input::{Audience, Reading};
use super::part::{Part, Parts};
use super::section::{Entry, Section};
use crate::verdict::Verdict;

/// A page that has been forgotten is sent everything again.
const MOST_PAGES: usize = 16;

/// What turns one revision of a page into the next. `templates/reading/content.js` applies it.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Update {
    pub revision: u64,
    /// Whether it changes nothing.
    #[serde(skip)]
    pub is_empty: bool,
    /// Whether every result is there.
    is_settled: bool,
    head: Option<String>,
    /// The line of the first specification.
    first_line: usize,
    /// The page gets `count` sections, by adding or removing them at `resize_at`.
    count: usize,
    resize_at: usize,
    changed: Vec<Changed>,
    /// The line where the author has typed, if that is what changed.
    edited_line: Option<usize>,
}

#[derive(Serialize)]
struct Changed {
    index: usize,
    /// How many lines it is to the next section. Absolute lines would all change with a new line.
    height: usize,
    entry: String,
    section: String,
}

#[derive(Default)]
pub struct Viewers {
    pages: VecDeque<Shown>,
    last_revision: u64,
    last_section: usize,
}

#[derive(Default)]
struct Shown {
    revision: u64,
    head: String,
    first_line: usize,
    /// The models' paths, and whether each is stale.
    models: Vec<(String, bool)>,
    sections: Vec<Basis>,
}

/// All that a section is made from.
#[derive(PartialEq)]
struct Basis {
    audited: Same<Audited>,
    height: usize,
    findings: Vec<Said>,
    results: Vec<Judged>,
}

/// A finding, with its place in the section.
#[derive(PartialEq)]
struct Said {
    message: String,
    severity: Severity,
    offset: usize,
    line: usize,
}

/// A model's verdict, with the levels that the settings give its remarks.
#[derive(PartialEq)]
struct Judged {
    model: usize,
    verdict: Option<Same<Verdict>>,
    levels: Vec<Severity>,
}

/// An edit replaces only what it touches, so what has the same address is unchanged.
struct Same<T>(Arc<T>);

impl<T> PartialEq for Same<T> {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

impl Viewers {
    /// `since` is the revision that the page shows, if it shows any.
    pub fn update(&mut self, reading: &Reading, since: Option<u64>) -> Update {
        let known = self
            .pages
            .iter()
            .position(|page| Some(page.revision) == since);
        let old = known.and_then(|index| self.pages.remove(index));
        let is_new_page = old.is_none();
        let old = old.unwrap_or_default();
        let parts = Parts::of(reading, Audience::Author);
        let mut new = Shown::of(&parts);

        let (resize_at, before) = align(&old.sections, &new.sections);
        let mut changed = Vec::new();
        let mut is_edited = false;
        for (index, (basis, before)) in new.sections.iter().zip(before).enumerate() {
            is_edited |= before.is_none_or(|before| before.audited != basis.audited);
            if before != Some(basis) || old.models != new.models {
                changed.push(self.render(&parts, index, basis.height));
            }
        }
        let head = (new.head != old.head).then(|| new.head.clone());
        let is_empty = head.is_none()
            && changed.is_empty()
            && (new.first_line, new.sections.len()) == (old.first_line, old.sections.len());
        self.last_revision += u64::from(!is_empty);
        new.revision = if is_empty {
            old.revision
        } else {
            self.last_revision
        };

        let last_edit = reading.last_edit.filter(|_| is_edited && !is_new_page);
        let mut results = parts.parts.iter().flat_map(|part| &part.results);
        let update = Update {
            revision: new.revision,
            is_empty,
            is_settled: results.all(|checked| checked.verdict.is_some()),
            head,
            first_line: new.first_line,
            count: new.sections.len(),
            resize_at,
            changed,
            edited_line: last_edit.map(|offset| parts.lines().line_of(offset)),
        };
        self.pages.push_front(new);
        self.pages.truncate(MOST_PAGES);
        update
    }

    fn render(&mut self, parts: &Parts, index: usize, height: usize) -> Changed {
        self.last_section += 1;
        let section = Section::new(parts, &parts.parts[index], self.last_section);
        Changed {
            index,
            height,
            entry: Entry { section: &section }.to_string(),
            section: section.to_string(),
        }
    }
}

/// Where sections were added or removed, and for each new section the old one in its place.
fn align<'a>(old: &'a [Basis], new: &[Basis]) -> (usize, Vec<Option<&'a Basis>>) {
    let from_the_end = old.iter().rev().zip(new.iter().rev());
    let kept_at_end = from_the_end
        .take_while(|(old, new)| old.audited == new.audited)
        .count();
    let resize_at = old.len().min(new.len()) - kept_at_end;
    let added = new.len().saturating_sub(old.len());
    let start = old[..resize_at].iter().map(Some);
    let end = old[old.len() - kept_at_end..].iter().map(Some);
    let before = start.chain(std::iter::repeat_n(None, added)).chain(end);
    (resize_at, before.collect())
}

impl Shown {
    fn of(parts: &Parts) -> Shown {
        let reading = parts.reading;
        let end = reading.analysis.document().text().len();
        let starts = parts.parts.iter().map(|part| part.start).chain([end]);
        let lines: Vec<_> = starts.map(|start| parts.lines().line_of(start)).collect();
        let sections = parts.parts.iter().zip(lines.windows(2));
        let models = reading.models.iter();
        Shown {
            revision: 0,
            head: Head::new(parts).to_string(),
            first_line: lines[0],
            models: models
                .map(|one| (one.path.clone(), one.is_unreadable))
                .collect(),
            sections: sections
                .map(|(part, lines)| Basis::of(parts, part, lines[0], lines[1]))
                .collect(),
        }
    }
}

impl Basis {
    fn of(parts: &Parts, part: &Part, line: usize, next_line: usize) -> Basis {
        let findings = part.findings.iter().map(|said| Said {
            message: said.message().into(),
            severity: said.severity,
            offset: said.span().start - part.start,
            line: parts.lines().line_of(said.span().start) - line,
        });
        let results = part.results.iter().map(|checked| Judged {
            model: checked.index,
            verdict: checked.verdict.cloned().map(Same),
            levels: checked.remarks.iter().map(|&(_, level)| level).collect(),
        });
        Basis {
            audited: Same(part.audited.clone()),
            height: next_line - line,
            findings: findings.collect(),
            results: results.collect(),
        }
    }
}
