//! Chooses which causes and near misses a message lists, and which of them share a line.

use std::cmp::Reverse;
use std::mem::discriminant;

use rustc_hash::FxHashMap;

use super::failures::{Failures, MAX_SHOWN};
use crate::counts::totals;
use crate::sentences::{self, Phrase};

/// The causes that share one line of a message.
struct Line<'a> {
    found: Vec<&'a Phrase>,
    near_miss: Option<&'a Phrase>,
    elements: usize,
}

impl Line<'_> {
    fn text(&self) -> String {
        let aside = sentences::near_miss_aside(self.near_miss, self.elements);
        sentences::counted_together(&self.found, self.elements) + &aside
    }
}

impl Failures {
    /// One line for each cause with its near miss, to stand below a line that names the facet.
    ///
    /// Values with the same near miss share a line, and the rarer causes are summed up in the last.
    pub fn lines(&self) -> Vec<String> {
        let all_lines = self.all_lines();
        let (near, plain): (Vec<_>, Vec<_>) =
            all_lines.iter().partition(|line| line.near_miss.is_some());
        let (near_shown, near_hidden) = shown_and_hidden(&near);
        let (plain_shown, plain_hidden) = shown_and_hidden(&plain);

        let mut shown = [near_shown, plain_shown].concat();
        shown.sort_by_key(|line| Reverse(line.elements));
        let mut lines: Vec<_> = shown.into_iter().map(Line::text).collect();

        let hidden = [near_hidden, plain_hidden].concat();
        if !hidden.is_empty() {
            let values = hidden.iter().map(|line| line.found.len()).sum();
            let elements = hidden.iter().map(|line| line.elements).sum();
            lines.push(sentences::other_values(values, elements));
        }
        lines
    }

    /// The line with the most elements comes first.
    fn all_lines(&self) -> Vec<Line<'_>> {
        let mut lines: Vec<Line> = Vec::new();
        let mut shared_lines = FxHashMap::default();
        for cause in &self.causes {
            let found = cause.brief.as_ref().unwrap_or(&cause.found);
            let near_miss = cause.near_phrase();
            let mut place = lines.len();
            if let Some(near_miss) = near_miss {
                // Phrases can share a line only if they have the same verb.
                let verb = discriminant(found);
                place = *shared_lines.entry((near_miss, verb)).or_insert(place);
            }
            if place == lines.len() {
                lines.push(Line {
                    found: Vec::new(),
                    near_miss,
                    elements: 0,
                });
            }
            lines[place].found.push(found);
            lines[place].elements += cause.elements.len();
        }
        lines.sort_by_key(|line| Reverse(line.elements));
        lines
    }

    /// A line for each of the most frequent causes, and one for the rest.
    pub fn cause_lines(&self) -> Vec<String> {
        let found = self.found();
        let (shown, hidden) = shown_and_hidden(&found);
        let mut lines = Vec::new();
        for &(phrase, elements) in shown {
            lines.push(phrase.counted(elements));
        }
        if !hidden.is_empty() {
            let elements = hidden.iter().map(|(_, elements)| elements).sum();
            lines.push(sentences::other_values(hidden.len(), elements));
        }
        lines
    }

    /// A line for each of the most frequent near misses, apart from their causes.
    pub fn near_miss_lines(&self) -> Vec<String> {
        let causes = self.causes.iter();
        let counts = causes.filter_map(|cause| Some((cause.near_phrase()?, cause.elements.len())));
        let most_frequent = totals(counts).into_iter().take(MAX_SHOWN);
        most_frequent
            .map(|(phrase, elements)| sentences::near_miss_line(phrase, elements))
            .collect()
    }
}

/// A single item is never hidden, as the line that sums it up would take just as much room.
fn shown_and_hidden<T>(items: &[T]) -> (&[T], &[T]) {
    if items.len() > MAX_SHOWN + 1 {
        items.split_at(MAX_SHOWN)
    } else {
        (items, &[])
    }
}
