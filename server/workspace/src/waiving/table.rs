//! Finds a project's table of waivers, or makes its first one, and adds rows to it.

use std::path::{Path, PathBuf};

use ids_report::{Date, Header, Waivers};
use ids_sheet::{Addition, Workbook};
use ids_syntax::MAX_SIZE;

use super::sentences;
use crate::document::Document;
use crate::files::Files;
use crate::project::Project;
use crate::sentences::about_file;
use crate::{linking, reading, settings_file};

/// A file's new content.
pub struct FileChange {
    pub path: PathBuf,
    /// What it was made from. `None` if there was no such file.
    pub old_bytes: Option<Vec<u8>>,
    pub bytes: Vec<u8>,
}

/// What all the new rows say.
pub(super) struct Words<'a> {
    pub ids: &'a str,
    pub specification: &'a str,
    pub requirement: &'a str,
    pub justification: &'a str,
    pub until: Option<Date>,
}

/// The table before the rows are added. One that is new has only its header.
pub(super) struct Table(FileChange);

impl Table {
    /// With the change to the settings, if they name no table yet.
    pub fn of(
        files: &dyn Files,
        document: &Document,
    ) -> Result<(Table, Option<FileChange>), String> {
        let ids = document.path.as_deref().ok_or(sentences::SAVE_THE_IDS)?;
        let project = Project::of(files, Some(ids), std::slice::from_ref(&document.project));
        if let Some(fault) = &project.fault {
            return Err(fault.clone());
        }
        if let Some(waivers) = &project.waivers {
            return Ok((Table::read(files, &waivers.path)?, None));
        }

        let (path, old_bytes) = linking::settings_of(files, &project, ids)?;
        let name = free_name(files, &path);
        let bytes = settings_file::with_waivers(&old_bytes, &name);
        let settings = FileChange {
            bytes: bytes.map_err(|fault| about_file(&path, fault))?,
            old_bytes: project.path.is_some().then_some(old_bytes),
            path,
        };
        let table = Table::read(files, &settings.path.with_file_name(name))?;
        Ok((table, Some(settings)))
    }

    /// A CSV file that is missing or empty is begun here.
    fn read(files: &dyn Files, path: &Path) -> Result<Table, String> {
        let is_csv = path
            .extension()
            .is_some_and(|ending| ending.eq_ignore_ascii_case("csv"));
        let old_bytes = match reading::read_bytes(files, path) {
            Ok(bytes) => Some(bytes),
            Err(_) if is_csv && files.kind(path).is_none() => None,
            Err(error) => return Err(about_file(path, error)),
        };
        let mut bytes = old_bytes.clone().unwrap_or_default();
        if is_csv && Waivers::is_blank(&bytes) {
            bytes = first_line().into_bytes();
        }
        Ok(Table(FileChange {
            path: path.into(),
            old_bytes,
            bytes,
        }))
    }

    pub fn bytes(&self) -> &[u8] {
        &self.0.bytes
    }

    pub fn with_rows<'a>(
        self,
        words: &Words,
        global_ids: impl Iterator<Item = &'a str>,
    ) -> Result<FileChange, String> {
        let addition = addition(self.bytes(), words, global_ids);
        let extended = addition.and_then(|addition| addition.apply_to(self.bytes()));
        let bytes = extended.map_err(|fault| about_file(&self.0.path, fault))?;
        if bytes.len() > MAX_SIZE {
            return Err(about_file(&self.0.path, sentences::too_large(MAX_SIZE)));
        }
        Ok(FileChange { bytes, ..self.0 })
    }
}

/// Without the byte-order mark, Excel would not read the file as UTF-8.
fn first_line() -> String {
    let headings = [
        Header::SPECIFICATION,
        Header::GLOBAL_ID,
        Header::REQUIREMENT,
        Header::JUSTIFICATION,
        Header::UNTIL,
        Header::IDS,
    ];
    format!("\u{FEFF}{}\r\n", headings.join(","))
}

/// A file that the settings do not name is left alone, and its rows must not come into force.
fn free_name(files: &dyn Files, settings: &Path) -> String {
    let mut name = "waivers.csv".to_owned();
    let mut number = 1;
    while files.kind(&settings.with_file_name(&name)).is_some() {
        number += 1;
        name = format!("waivers-{number}.csv");
    }
    name
}

/// If several sheets hold waivers, the first gets the rows, under its last header.
fn addition<'a>(
    table: &[u8],
    words: &Words,
    global_ids: impl Iterator<Item = &'a str>,
) -> Result<Addition, String> {
    let workbook = Workbook::read(table, "").map_err(|error| error.to_string())?;
    let headers = Header::all_in(&workbook)?;
    let of_first_sheet = headers.partition_point(|it| it.sheet == headers[0].sheet);
    let header = &headers[of_first_sheet - 1];
    let free_column = workbook.sheets[header.sheet].free_column(header.row);

    let mut headers = Vec::new();
    let mut column_of = |known: &[u32], heading: &str| {
        known.first().copied().unwrap_or_else(|| {
            let column = free_column + headers.len() as u32;
            headers.push((column, heading.to_owned()));
            column
        })
    };
    let requirement = column_of(&header.requirement, Header::REQUIREMENT);
    let mut shared = vec![
        (header.specification, words.specification.to_owned()),
        (requirement, words.requirement.to_owned()),
        (header.justification[0], words.justification.to_owned()),
    ];
    shared.extend(
        header
            .ids
            .first()
            .map(|&column| (column, words.ids.to_owned())),
    );
    if let Some(day) = words.until {
        shared.push((column_of(&header.until, Header::UNTIL), day.to_string()));
    }
    let row = |global_id: &str| [&shared[..], &[(header.global_id, global_id.into())]].concat();
    Ok(Addition {
        sheet: header.sheet as u32,
        header_row: header.row,
        headers,
        rows: global_ids.map(row).collect(),
    })
}
