//! Finds the columns of codes and titles in a sheet.

use ids_sheet::{Row, Sheet, fold};

/// How many rows may stand above the header.
const MOST_ROWS_ABOVE: usize = 40;

// The headers of each kind of column, the most telling first. Only letters and digits count, and
// a star stands for any text.
const CODE: &str = "code classcode classificationcode classcodenotatie identification kode kod \
    codigo código codice koodi number nummer numero numéro notation kostengruppe *code *number \
    code* nr no id";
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
    pub code: u32,
    /// Some tables have a column of titles for each level.
    pub titles: Vec<u32>,
    pub parent: Option<u32>,
    pub description: Option<u32>,
    pub status: Option<u32>,
    pub replacements: Option<u32>,
    pub uri: Option<u32>,
}

impl Columns {
    pub fn by_header(sheet: &Sheet) -> Option<Columns> {
        sheet.rows().take(MOST_ROWS_ABOVE).find_map(Columns::under)
    }

    fn under(row: Row) -> Option<Columns> {
        let mut headers: Vec<_> = row
            .cells()
            .map(|cell| (cell.address.column, fold(cell.text)))
            .collect();
        let mut take = |names| take_columns(&mut headers, names);
        let parent = take(PARENT).first().copied();
        let code = *take(CODE).first()?;
        let titles = take(TITLE);
        let mut first = |names| take(names).first().copied();
        (!titles.is_empty()).then(|| Columns {
            first_row: row.index() + 1,
            code,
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
            code,
            titles: vec![title],
            ..Columns::default()
        })
    }
}

/// Takes out the columns that have the first of the names that any has.
fn take_columns(headers: &mut Vec<(u32, String)>, names: &str) -> Vec<u32> {
    for name in names.split_whitespace() {
        let is_named = |(_, header): &mut (u32, String)| match name.split_once('*') {
            Some((start, end)) => header.starts_with(start) && header.ends_with(end),
            None => header == name,
        };
        let columns: Vec<_> = headers
            .extract_if(.., is_named)
            .map(|(column, _)| column)
            .collect();
        if !columns.is_empty() {
            return columns;
        }
    }
    Vec::new()
}
