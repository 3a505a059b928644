//! Shares the rows that a page can hold among its tables, and each table's among its causes.

use std::ops::RangeInclusive;

use ids_check::Failures;
use ids_model::Entity;

/// How many rows a table starts with. The rest wait as data, so that a huge report opens quickly.
pub(super) const FIRST_ROWS: usize = 25;

/// How many rows the tables of a page have in all. With more, it would open and filter slowly.
pub(super) const MOST_ROWS: usize = 200_000;

/// How many elements and causes a table is about.
#[derive(Clone, Copy)]
pub(super) struct Size {
    pub elements: usize,
    causes: usize,
}

impl Size {
    pub fn of(table: &Failures) -> Size {
        Size {
            elements: table.count,
            causes: table.causes.len(),
        }
    }
}

/// What any one table may have, so short tables stay whole and long ones are cut alike.
#[derive(Clone, Copy)]
pub(super) struct Room {
    rows: usize,
    /// A table with more causes than `rows` gets a row for each, up to so many.
    causes: usize,
}

impl Room {
    /// Each table gets its first rows, then each cause gets one, and then the rest is shared out.
    pub fn shared_by(tables: &[Size]) -> Room {
        let fits = |rows, causes| Room { rows, causes }.rows_for_all(tables) <= MOST_ROWS;
        let first_rows = largest(1..=FIRST_ROWS, |rows| fits(rows, 0));
        let causes = largest(0..=MOST_ROWS, |causes| fits(first_rows, causes));
        let rows = largest(first_rows..=MOST_ROWS, |rows| fits(rows, causes));
        Room { rows, causes }
    }

    fn rows_for(self, table: Size) -> usize {
        let for_causes = table.causes.min(self.causes);
        table.elements.min(self.rows).max(for_causes)
    }

    pub fn rows_for_all(self, tables: &[Size]) -> usize {
        tables.iter().map(|&table| self.rows_for(table)).sum()
    }

    /// The elements that get a row, in the order of the file and each with its cause's index. The
    /// new failures come first, and then the causes take turns.
    pub fn choose(self, table: &Failures, is_new: impl Fn(Entity) -> bool) -> Vec<(Entity, usize)> {
        let rows = self.rows_for(Size::of(table));
        if rows == table.count {
            return table.in_order();
        }
        // A row for each cause comes before all else, unless that could crowd out the new failures.
        let reserved_turns = usize::from(table.causes.len() <= rows / 2);
        let mut ranked = Vec::new();
        for (index, cause) in table.causes.iter().enumerate() {
            let new_first = |&element: &Entity| (!is_new(element), element);
            let mut elements: Vec<_> = cause.elements.iter().map(new_first).collect();
            elements.sort();
            for (turn, (is_old, element)) in elements.into_iter().take(rows).enumerate() {
                let can_wait = is_old && turn >= reserved_turns;
                ranked.push(((can_wait, turn, index), element));
            }
        }
        ranked.sort_unstable();
        let chosen = ranked.into_iter().take(rows);
        let mut chosen: Vec<_> = chosen
            .map(|((.., cause), element)| (element, cause))
            .collect();
        chosen.sort_unstable();
        chosen
    }
}

/// The largest number that fits, or else the smallest. All below one that fits must fit too.
fn largest(numbers: RangeInclusive<usize>, fits: impl Fn(usize) -> bool) -> usize {
    let (mut low, mut high) = numbers.into_inner();
    while low < high {
        let middle = (low + high).div_ceil(2);
        if fits(middle) {
            low = middle;
        } else {
            high = middle - 1;
        }
    }
    low
}
