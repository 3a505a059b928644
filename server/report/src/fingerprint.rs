//! The line hashes by which GitHub's code scanning follows a finding as the text around it moves.
//!
//! They are reckoned as GitHub's upload action reckons them, as it warns of any that differ from
//! its own.

use std::collections::HashMap;

/// How many UTF-16 units from a line's start go into its hash. Spaces and tabs do not count.
const WINDOW: usize = 100;
const BASE: u64 = 37;
const END_OF_FILE: u16 = u16::MAX;

/// Hashes the first units of a text, filled up with zeros where it is too short.
fn window_hash(units: &[u16]) -> u64 {
    let mut hash: u64 = 0;
    for index in 0..WINDOW {
        let unit = units.get(index).copied().unwrap_or(0);
        hash = hash.wrapping_mul(BASE).wrapping_add(unit.into());
    }
    hash
}

/// For each line, its hash and how many lines up to it have that hash.
pub(crate) struct Fingerprints(Vec<(u64, usize)>);

impl Fingerprints {
    pub fn of(text: &str) -> Fingerprints {
        let text = text
            .replace("\r\n", "\n")
            .replace('\r', "\n")
            .replace([' ', '\t'], "");
        let units: Vec<_> = text.encode_utf16().chain([END_OF_FILE]).collect();
        let line_starts =
            (0..units.len()).filter(|&at| at == 0 || units[at - 1] == u16::from(b'\n'));

        let mut occurrences = HashMap::new();
        let mut lines = Vec::new();
        for start in line_starts {
            let hash = window_hash(&units[start..]);
            let occurrence = occurrences.entry(hash).or_insert(0);
            *occurrence += 1;
            lines.push((hash, *occurrence));
        }
        Fingerprints(lines)
    }

    /// Lines count from 1.
    pub fn of_line(&self, line: usize) -> String {
        let (hash, occurrence) = self.0.get(line - 1).copied().unwrap_or_default();
        format!("{hash:x}:{occurrence}")
    }
}
