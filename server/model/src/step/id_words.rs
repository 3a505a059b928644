//! Notes which ids a file has, in one bit for each.

/// Which of 64 consecutive ids exist, and which of those are kept.
#[derive(Clone, Copy, Default)]
pub(crate) struct IdWord {
    /// The first of its ids, divided by 64.
    pub number: u64,
    pub present: u64,
    pub kept: u64,
}

#[inline]
pub(super) fn note_id(words: &mut Vec<IdWord>, id: u64, is_kept: bool) {
    let (number, bit) = (id / 64, 1 << (id % 64));
    let kept = if is_kept { bit } else { 0 };
    match words.last_mut() {
        // A repeated id starts a new word, where merging finds it.
        Some(word) if word.number == number && word.present & bit == 0 => {
            word.present |= bit;
            word.kept |= kept;
        }
        _ => words.push(IdWord {
            number,
            present: bit,
            kept,
        }),
    }
}
