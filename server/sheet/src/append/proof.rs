//! Reads a changed file back, to be sure that it holds the old cells, the new ones and no others.

use std::collections::BTreeMap;

use super::addition::Plan;
use crate::sheet::{Position, Sheet};
use crate::workbook::Workbook;

pub(super) fn is_as_planned(old: &Workbook, extended: &[u8], changed: u32, plan: &Plan) -> bool {
    let Ok(new) = Workbook::read(extended, "") else {
        return false;
    };
    let is_right = |(index, (before, after)): (u32, (&Sheet, &Sheet))| {
        let mut expected = texts(before);
        if index == changed {
            expected.extend(plan.cells.iter().map(|(&at, text)| (at, text.as_str())));
        }
        before.name == after.name && texts(after) == expected
    };
    let pairs = old.sheets.iter().zip(&new.sheets);
    old.delimiter == new.delimiter
        && old.sheets.len() == new.sheets.len()
        && (0..).zip(pairs).all(is_right)
}

fn texts(sheet: &Sheet) -> BTreeMap<Position, &str> {
    let mut texts = BTreeMap::new();
    for row in sheet.rows() {
        let cells = row.cells();
        texts.extend(cells.map(|cell| ((row.index(), cell.address.column), cell.text)));
    }
    texts
}
