//! Finds the columns of codes and titles in a sheet.

use ids_sheet::{Row, Sheet, fold};

/// How many rows may stand above the header.
const MOST_ROWS_ABOVE: usize = 40;

// The headers of each kind of column, the most telling first. Only letters and digits count, and
// a star stands for any text.
const CODE: &str = "code classcode classificationcode classcodenotatie identification kode kod \
    codigo código codice koodi";
/// Under these there may also be a running number.
const PERHAPS_CODE: &str = "number nummer numero numéro notation kostengruppe *code *number code* \
    nr no id class klasse classe classification reference referenz ref kürzel abbreviation key";
const TITLE: &str = "title titel titre titulo título titolo name naam navn namn nom nombre nome \
    nimi nazwa název bezeichnung benennung benämning libellé désignation label *title *name \
    title* name* tekst* omschrijving description beschreibung *description text";
const PARENT: &str = "parent parentcode parentclasscode parentid";
const DESCRIPTION: &str = "definition description";
const STATUS: &str = "status";
const REPLACEMENTS: &str = "replacedby replacement replacingobjectcodes";
const URI: &str = "uri url owneduri";

#[derive(Default)]
pub(super) struct Columns {
    /// The first row that can hold a code.
    pub first_row: u32,
    /// Some tables have a column of codes for each level.
    pub codes: Vec<u32>,
    /// Whether the codes are 1, 2, 3 and so on, as in a list of revisions.
    pub is_numbered: bool,
    /// Some tables have a column of titles for each level.
    pub titles: Vec<u32>,
    pub parent: Option<u32>,
    pub description: Option<u32>,
    pub status: Option<u32>,
    pub replacements: Option<u32>,
    pub uri: Option<u32>,
}

impl Columns {
    /// A line about the project can look like a header too, so the plainest one counts.
    pub fn by_header(sheet: &Sheet) -> Option<Columns> {
        let rows = sheet.rows().take(MOST_ROWS_ABOVE);
        let found = rows.filter_map(|row| Some((row, Columns::under(row, sheet)?)));
        let (_, plainest) = found.min_by_key(|(row, columns)| columns.doubts(*row))?;
        Some(plainest)
    }

    /// How much speaks against a row as the header.
    fn doubts(&self, row: Row) -> usize {
        let header = |column| {
            row.cell(column)
                .map(|cell| fold(cell.text))
                .unwrap_or_default()
        };
        let (code, title) = (header(self.codes[0]), header(self.titles[0]));
        let is_among = |names: &str, text: &str| names.split(' ').any(|name| name == text);
        let doubts = [
            !is_among(CODE, &code),
            !is_among(CODE, &code) && !is_among(PERHAPS_CODE, &code),
            !is_among(TITLE, &title),
            code.starts_with("proje"),
            row.cells()
                .any(|cell| cell.text.starts_with(char::is_numeric)),
        ];
        doubts.into_iter().filter(|&doubt| doubt).count()
    }

    fn under(row: Row, sheet: &Sheet) -> Option<Columns> {
        let mut headers: Vec<_> = row
            .cells()
            .map(|cell| (cell.address.column, fold(cell.text)))
            .collect();
        let parent = take_columns(&mut headers, PARENT)
            .first()
            .map(|(column, _)| *column);
        let (codes, is_numbered) =
            take_codes(&mut headers, |column| counts_rows(sheet, row, column))?;
        let mut take = |names| -> Vec<_> {
            let taken = take_columns(&mut headers, names).into_iter();
            taken.map(|(column, _)| column).collect()
        };
        let titles = take(TITLE);
        let mut first = |names| take(names).first().copied();
        (!titles.is_empty()).then(|| Columns {
            first_row: row.index() + 1,
            codes,
            is_numbered,
            titles,
            parent,
            description: first(DESCRIPTION),
            status: first(STATUS),
            replacements: first(REPLACEMENTS),
            uri: first(URI),
        })
    }

    /// For a sheet with no header that we know, if it plainly starts with codes and their titles.
    pub fn by_content(sheet: &Sheet) -> Option<Columns> {
        const LONGEST_CODE: usize = 32;
        let pair_in = |row: Row| {
            let mut cells = row.cells();
            let (code, title) = (cells.next()?, cells.next()?);
            let is_code = code.text.len() <= LONGEST_CODE && code.text.contains(char::is_numeric);
            let is_pair = is_code && title.text.contains(char::is_alphabetic);
            is_pair.then_some((row.index(), code.address.column, title.address.column))
        };
        let pairs: Vec<_> = sheet.rows().filter_map(pair_in).collect();
        let &(first_row, code, title) = pairs.first()?;
        let are_most_rows = pairs.len() * 3 >= sheet.rows().count() * 2;
        are_most_rows.then(|| Columns {
            first_row,
            codes: vec![code],
            titles: vec![title],
            ..Columns::default()
        })
    }
}

/// A column, and its header folded.
type Header = (u32, String);

/// Takes out the columns of codes. A running number is the last resort, and is told as such.
fn take_codes(
    headers: &mut Vec<Header>,
    counts_rows: impl Fn(u32) -> bool,
) -> Option<(Vec<u32>, bool)> {
    if let Some(columns) = levels(take_columns(headers, CODE)) {
        return Some((columns, false));
    }
    let mut numbered = None;
    for name in PERHAPS_CODE.split(' ') {
        match levels(take_columns(headers, name)) {
            Some(columns) if columns.len() > 1 || !counts_rows(columns[0]) => {
                return Some((columns, false));
            }
            columns => numbered = numbered.or(columns),
        }
    }
    Some((numbered?, true))
}

/// The first column and those for its lower levels: `Level 2 Code`, but not `NBS Code`.
fn levels(headers: Vec<Header>) -> Option<Vec<u32>> {
    let plain = |header: &str| header.replace(char::is_numeric, "").replace("sub", "");
    let first = plain(&headers.first()?.1);
    let alike = headers.iter().filter(|(_, header)| plain(header) == first);
    Some(alike.map(|(column, _)| *column).collect())
}

/// Whether most cells below a header are whole numbers that the count of rows could reach.
fn counts_rows(sheet: &Sheet, header: Row, column: u32) -> bool {
    let rows = sheet.rows().filter(|row| row.index() > header.index());
    let cells: Vec<_> = rows.filter_map(|row| row.cell(column)).collect();
    let numbers = cells
        .iter()
        .filter_map(|cell| cell.text.trim_end_matches('.').parse::<usize>().ok());
    numbers.filter(|&number| number <= cells.len()).count() * 2 > cells.len()
}

/// Takes out the columns that have the first of the names that any has.
fn take_columns(headers: &mut Vec<Header>, names: &str) -> Vec<Header> {
    for name in names.split_whitespace() {
        let is_named = |(_, header): &mut Header| match name.split_once('*') {
            Some((start, end)) => header.starts_with(start) && header.ends_with(end),
            None => header == name,
        };
        let columns: Vec<_> = headers.extract_if(.., is_named).collect();
        if !columns.is_empty() {
            return columns;
        }
    }
    Vec::new()
}
