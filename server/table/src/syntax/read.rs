//! Reads a cell as a value. Each line is a list, some bounds, or a labelled text.

use std::borrow::Cow;

use ids_schema::Base;
use ids_sheet::{Cell, Kind, Sheet, Workbook};
use ids_spec::{Limit, lexical};
use rustc_hash::FxHashSet;

use super::quoting::{read_text, split_quoted, unquoted};
use super::words::{
    LABELS, LIST_ON_SHEET, OPERATORS, RANGE_WORDS, TEXT_ON_SHEET, after, after_label,
};
use crate::cells::Expected;
use crate::draft::{Part, Text, Value};
use crate::notes::Notes;
use crate::sentences::syntax as sentences;

/// What a value is for, which decides how its bare items are read.
#[derive(Clone, Copy)]
pub(crate) enum Role<'a> {
    Class,
    Typed(Expected<'a>),
}

pub(crate) struct Reader<'a> {
    workbook: &'a Workbook,
    pub notes: &'a mut Notes,
    /// The sheets that cells have referred to.
    followed: FxHashSet<&'a str>,
}

impl Role<'_> {
    pub const TEXT: Role<'static> = Role::Typed(Expected::TEXT);

    pub fn base(self) -> Option<Base> {
        match self {
            Role::Class => None,
            Role::Typed(expected) => expected.base,
        }
    }

    fn is_number(self) -> bool {
        self.base().is_some_and(Base::is_number)
    }

    /// Other signs than the bar set items apart where no item can hold them.
    fn separators(self) -> &'static [char] {
        match self {
            Role::Class => &['|', ',', ';'],
            _ if self.is_number() => &['|', ';'],
            _ if self.base() == Some(Base::Boolean) => &['|', '/'],
            _ => &['|'],
        }
    }
}

impl<'a> Reader<'a> {
    pub fn new(workbook: &'a Workbook, notes: &'a mut Notes) -> Reader<'a> {
        Reader {
            workbook,
            notes,
            followed: FxHashSet::default(),
        }
    }

    /// Says of each of these sheets that it is not used, unless it is empty or a cell refers to it.
    pub fn note_unused(&mut self, sheets: Vec<&Sheet>) {
        for sheet in sheets {
            if sheet.rows().next().is_some() && !self.followed.contains(sheet.name.as_str()) {
                let message = sentences::unused_sheet(&sheet.name, sheet.is_hidden);
                self.notes.unused(sheet.address(0, 0), message);
            }
        }
    }

    /// A cell that holds one text. `None` if it is unreadable, here and below.
    pub fn text(&mut self, cell: Cell) -> Option<Text> {
        let text = self.whole_text(cell)?;
        Some(Text::new(read_text(&text), cell.address))
    }

    pub fn value(&mut self, cell: Cell, role: Role) -> Option<Value> {
        // Most cells are one plain word.
        let is_in_word = |byte: u8| byte.is_ascii_alphanumeric() || byte == b'_';
        if cell.text.bytes().all(is_in_word) && !cell.text.is_empty() {
            return Some(Value::simple(self.bare_option(cell.text, cell, role)?));
        }
        let mut value = Value::default();
        self.add_cell(cell, role, &mut value, true)?;
        if value.parts.is_empty() {
            return self.notes.unreadable(cell.address, sentences::NO_VALUE);
        }
        Some(value)
    }

    /// An empty cell is no fault, and gives `Some(None)`.
    pub fn optional(&mut self, cell: Option<Cell>, role: Role) -> Option<Option<Value>> {
        cell.map_or(Some(None), |cell| self.value(cell, role).map(Some))
    }

    pub fn optional_text(&mut self, cell: Option<Cell>) -> Option<Option<Text>> {
        cell.map_or(Some(None), |cell| self.text(cell).map(Some))
    }

    /// The end of a range, from a cell that holds nothing else or from a part of one.
    pub fn bound(
        &mut self,
        limit: Limit,
        text: &str,
        cell: Cell,
        role: Role,
    ) -> Option<(Part, Text)> {
        let end = match (unquoted(text), role) {
            (Some(exact), _) => Text::new(exact, cell.address),
            (None, Role::Typed(expected)) if limit.is_range() => {
                expected.for_bound().read(text, cell, self.notes)?
            }
            (None, _) => Text::new(text, cell.address),
        };
        Some((Part::Bound(limit), end))
    }

    /// `may_refer` is false on the sheet of a list, so that lists cannot lead in a circle.
    fn add_cell(
        &mut self,
        cell: Cell,
        role: Role,
        value: &mut Value,
        may_refer: bool,
    ) -> Option<()> {
        let text = self.whole_text(cell)?;
        for line in text.split(['\n', '\r']).map(str::trim) {
            match after_label(line, LIST_ON_SHEET).filter(|_| may_refer) {
                Some(name) => {
                    for item in self.cells_on(name, cell)? {
                        self.add_cell(item, role, value, false)?;
                    }
                }
                None if line.is_empty() => {}
                None => self.add_line(line, cell, role, value)?,
            }
        }
        Some(())
    }

    fn add_line(&mut self, line: &str, cell: Cell, role: Role, value: &mut Value) -> Option<()> {
        if let Some((part, text)) = labelled(line) {
            let text = Text::new(read_text(text), cell.address);
            value.parts.push((part, text));
            return Some(());
        }
        let range = || range(line).filter(|_| role.is_number() && cell.kind == Kind::Text);
        if let Some(bounds) = bounds(line).or_else(range) {
            for (limit, text) in bounds {
                value.parts.push(self.bound(limit, text, cell, role)?);
            }
            return Some(());
        }
        self.add_list(line, cell, role, value)
    }

    fn add_list(&mut self, line: &str, cell: Cell, role: Role, value: &mut Value) -> Option<()> {
        let separators = role.separators();
        let ends_item = |(_, rest): &(_, &str)| rest.is_empty() || rest.starts_with(separators);
        let mut rest = line;
        while !rest.is_empty() {
            if let Some((exact, after)) = split_quoted(rest).filter(ends_item) {
                (value.parts).push((Part::Option, Text::new(exact, cell.address)));
                rest = after;
            } else {
                let (item, after) = rest.split_at(rest.find(separators).unwrap_or(rest.len()));
                if !item.trim().is_empty() {
                    let option = self.bare_option(item.trim(), cell, role)?;
                    value.parts.push((Part::Option, option));
                }
                rest = after;
            }
            if let Some(after) = rest.strip_prefix(separators) {
                value.is_list = true;
                rest = after.trim_start();
            }
        }
        Some(())
    }

    fn bare_option(&mut self, item: &str, cell: Cell, role: Role) -> Option<Text> {
        if matches!(labelled(item), Some((Part::Pattern, _))) {
            return self
                .notes
                .unreadable(cell.address, sentences::PATTERN_IN_LIST);
        }
        match role {
            Role::Class => Some(Text::new(item.to_uppercase(), cell.address)),
            Role::Typed(expected) => expected.read(item, cell, self.notes),
        }
    }

    /// A cell's text, which lies in pieces on another sheet if it is too long for one cell.
    fn whole_text<'c>(&mut self, cell: Cell<'c>) -> Option<Cow<'c, str>> {
        let Some(name) = after_label(cell.text, TEXT_ON_SHEET) else {
            return Some(cell.text.into());
        };
        let pieces = self.cells_on(name, cell)?.into_iter();
        Some(pieces.map(|piece| read_text(piece.text)).collect())
    }

    /// The cells of a sheet below its heading.
    fn cells_on(&mut self, name: &str, from: Cell) -> Option<Vec<Cell<'a>>> {
        let sheet = self.workbook.sheet(name);
        self.followed.extend(sheet.map(|sheet| sheet.name.as_str()));
        let rows = sheet.into_iter().flat_map(|sheet| sheet.rows());
        let cells = rows
            .filter(|row| row.index() > 0)
            .flat_map(|row| row.cells());
        let cells: Vec<_> = cells
            .map(|cell| self.notes.sound(cell))
            .collect::<Option<_>>()?;
        if cells.is_empty() {
            return self
                .notes
                .unreadable(from.address, sentences::no_such_sheet(name));
        }
        Some(cells)
    }
}

fn labelled(line: &str) -> Option<(Part, &str)> {
    let (start, text) = line.split_once(':')?;
    let is_written = |(label, _): &(&str, Part)| start.trim_end().eq_ignore_ascii_case(label);
    let (_, part) = LABELS.into_iter().find(is_written)?;
    Some((part, text.trim_start()))
}

/// The bounds of a line such as `> 0 and <= 5 m`. A text such as `<none>` has none.
fn bounds(line: &str) -> Option<Vec<(Limit, &str)>> {
    line.find(['<', '>', '=', '≥', '≤'])?;
    let first = bound(line)?;
    if unquoted(first.1).is_some() {
        return Some(vec![first]);
    }
    let separators = [" and ", " AND ", ";", "&", ", "];
    let mut pieces = vec![line];
    for separator in separators {
        pieces = pieces
            .into_iter()
            .flat_map(|piece| piece.split(separator))
            .collect();
    }
    let starts_like_amount = |text: &str| {
        text.starts_with(|first: char| first.is_ascii_digit() || "+-−.".contains(first))
            || lexical::temporal(text).is_some()
    };
    let bounds: Vec<_> = pieces
        .iter()
        .map(|piece| bound(piece.trim()))
        .collect::<Option<_>>()?;
    let is_sound = |&(_, text): &(Limit, &str)| starts_like_amount(text) && !text.contains('|');
    bounds.iter().all(is_sound).then_some(bounds)
}

fn bound(text: &str) -> Option<(Limit, &str)> {
    let mut operators = OPERATORS.into_iter();
    operators.find_map(|(operator, limit)| Some((limit, after(text, operator)?)))
}

/// The ends of a line such as `0.9..1.2`, `900 to 1200`, `900-1200` or `min. 900`.
fn range(line: &str) -> Option<Vec<(Limit, &str)>> {
    let mut words = RANGE_WORDS.into_iter();
    if let Some(end) = words.find_map(|(word, limit)| Some((limit, after(line, word)?))) {
        return Some(vec![end]);
    }
    let mut signs = ["..", "…", " to ", "–", "-"].into_iter();
    let (least, most) = signs.find_map(|sign| {
        let (at, _) = line.match_indices(sign).find(|&(at, _)| at > 0)?;
        Some((line[..at].trim(), line[at + sign.len()..].trim()))
    })?;
    // In `900-1200 mm`, only one end would get the unit.
    let is_number = |text: &str| lexical::number(&text.replace(',', ".")).is_some();
    let ends = vec![(Limit::MinInclusive, least), (Limit::MaxInclusive, most)];
    (is_number(least) && is_number(most)).then_some(ends)
}
