//! Reads a table of waivers from a CSV file or a workbook, and refuses its faulty rows.

use std::sync::Arc;

use ids_check::Waiver;
use ids_lint::Severity;
use ids_sheet::{Cell, Row, Workbook};
use rustc_hash::FxHashMap;

use super::date::Date;
use super::header::Header;
use super::sentences;
use super::table::{Entry, Name, State, Waivers, ids_key, key, plain};
use ids_sheet::formulas;

/// How many kinds of faulty rows are told apart. Each faulty date is a kind of its own.
const MOST_FAULTS: usize = 20;

impl Waivers {
    /// `name` is that of the file. What cannot be read is among the [`Waivers::faults`].
    pub fn read(bytes: &[u8], name: &str, today: Date) -> Waivers {
        let mut waivers = Waivers {
            name: name.into(),
            ..Waivers::default()
        };
        if !Waivers::is_blank(bytes)
            && let Err(fault) = waivers.read_sheets(bytes, today)
        {
            return Waivers::unreadable(name, &fault);
        }
        waivers
    }

    /// Whether a file has nothing in it yet, not even a header.
    pub fn is_blank(bytes: &[u8]) -> bool {
        let unmarked = bytes.strip_prefix("\u{FEFF}".as_bytes()).unwrap_or(bytes);
        unmarked.trim_ascii().is_empty()
    }

    /// A table that waives nothing, and says why.
    pub fn unreadable(name: &str, fault: &str) -> Waivers {
        Waivers {
            name: name.into(),
            faults: vec![sentences::unreadable(fault)],
            ..Waivers::default()
        }
    }

    fn read_sheets(&mut self, bytes: &[u8], today: Date) -> Result<(), String> {
        let workbook = Workbook::read(bytes, &self.name).map_err(|error| error.to_string())?;
        let headers = Header::all_in(&workbook)?;
        let has_several_sheets = headers.iter().any(|it| it.sheet != headers[0].sheet);
        for of_sheet in headers.chunk_by(|left, right| left.sheet == right.sheet) {
            let sheet = &workbook.sheets[of_sheet[0].sheet];
            let mut reader = Reader {
                today,
                sheet: has_several_sheets.then(|| sheet.name.as_str().into()),
                names: FxHashMap::default(),
                ids_keys: FxHashMap::default(),
                refused: Vec::new(),
            };
            for row in sheet.rows() {
                let reached = &of_sheet[..of_sheet.partition_point(|it| it.row <= row.index())];
                let Some(header) = reached.last().filter(|it| it.row != row.index()) else {
                    continue;
                };
                match reader.entry(header, row) {
                    Ok(Some(entry)) => self.add(entry),
                    Ok(None) => {}
                    Err(fault) => reader.refuse(row, fault),
                }
            }
            let said = |(fault, rows): &(String, Vec<usize>)| {
                sentences::refused(reader.sheet.as_deref(), rows, fault)
            };
            self.faults.extend(reader.refused.iter().map(said));
        }
        self.guess_note = workbook.guess_note;
        Ok(())
    }
}

/// Reads the rows of one sheet.
struct Reader<'a> {
    today: Date,
    sheet: Option<Arc<str>>,
    /// Thousands of rows share a few names.
    names: FxHashMap<&'a str, Arc<Name>>,
    ids_keys: FxHashMap<&'a str, Option<Arc<str>>>,
    /// Each fault, with the numbers of its rows.
    refused: Vec<(String, Vec<usize>)>,
}

impl<'a> Reader<'a> {
    /// `None` for a row that is not meant as a waiver.
    fn entry(&mut self, header: &Header, row: Row<'a>) -> Result<Option<Entry>, String> {
        let specification = text(row, &[header.specification])?;
        let global_id = text(row, &[header.global_id])?;
        let justification = text(row, &header.justification)?;
        let is_blank = specification.or(global_id).or(justification).is_none();
        let status = first_filled(row, &header.status);
        let is_warning = status.is_some_and(|cell| cell.text == Severity::Warning.name());
        if is_blank {
            return Ok(None);
        }

        let justification = justification.ok_or(sentences::NO_JUSTIFICATION)?;
        let global_id = match global_id {
            None if !is_warning => return Err(sentences::NO_GLOBAL_ID.into()),
            _ => global_id.unwrap_or_default(),
        };
        let specification = match specification {
            None if !is_warning => return Err(sentences::NO_SPECIFICATION.into()),
            _ => specification.unwrap_or_default(),
        };
        refuse_stray_date(header, row)?;
        let until = text(row, &header.until)?.map(Date::read).transpose()?;
        let state = match until {
            _ if is_warning => State::OfWarning,
            Some(until) if until < self.today => State::Expired,
            _ => State::InForce,
        };
        Ok(Some(Entry {
            sheet: self.sheet.clone(),
            ids: text(row, &header.ids)?.and_then(|text| self.ids(text)),
            specification: self.name(specification),
            global_id: global_id.trim_start_matches('\'').into(),
            requirement: text(row, &header.requirement)?.map(|text| self.name(text)),
            state,
            waiver: Arc::new(Waiver {
                row: number(row),
                justification: formulas::unguarded(justification).into(),
                until: until.map(|until| until.to_string()),
            }),
        }))
    }

    fn name(&mut self, written: &'a str) -> Arc<Name> {
        let new = || {
            Arc::new(Name {
                written: written.into(),
                plain: plain(written),
                key: key(written),
            })
        };
        self.names.entry(written).or_insert_with(new).clone()
    }

    fn ids(&mut self, written: &'a str) -> Option<Arc<str>> {
        let new = || ids_key(written).map(Arc::from);
        self.ids_keys.entry(written).or_insert_with(new).clone()
    }

    fn refuse(&mut self, row: Row, mut fault: String) {
        let place_of = |fault: &str| self.refused.iter().position(|(known, _)| known == fault);
        if place_of(&fault).is_none() && self.refused.len() >= MOST_FAULTS {
            fault = sentences::FURTHER_FAULTS.into();
        }
        match place_of(&fault) {
            Some(place) => self.refused[place].1.push(number(row)),
            None => self.refused.push((fault, vec![number(row)])),
        }
    }
}

/// To overlook a last day would let its waiver hold for ever.
fn refuse_stray_date(header: &Header, row: Row) -> Result<(), String> {
    let is_stray = |cell: &Cell| !header.headed.contains(&cell.address.column);
    let mut stray = row.cells().filter(is_stray).map(|cell| cell.text);
    match stray.find(|text| !Date::readings(text).is_empty()) {
        Some(date) => Err(sentences::stray_date(date)),
        None => Ok(()),
    }
}

fn number(row: Row) -> usize {
    row.index() as usize + 1
}

fn first_filled<'a>(row: Row<'a>, columns: &[u32]) -> Option<Cell<'a>> {
    columns.iter().find_map(|&column| row.cell(column))
}

fn text<'a>(row: Row<'a>, columns: &[u32]) -> Result<Option<&'a str>, String> {
    match first_filled(row, columns) {
        Some(cell) if cell.is_faulty() => Err(sentences::faulty_cell(cell.text)),
        cell => Ok(cell.map(|cell| cell.text)),
    }
}
