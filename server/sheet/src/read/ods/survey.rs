//! Finds what calamine does not tell of an `.ods`: its merged cells, and how its numbers are shown.
//!
//! It also holds the file to the limits, before calamine spells out every repeated row and cell.

use std::collections::HashMap;

use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};

use crate::error::ReadError;
use crate::limits::Allowance;
use crate::sentences::damaged;
use crate::sheet::{Merge, Position};

#[derive(Default)]
pub(super) struct Survey {
    pub merges: Vec<Merge>,
    pub shown_numbers: HashMap<Position, String>,
}

/// The sheet that is being walked through.
#[derive(Default)]
struct Walk {
    survey: Survey,
    row: u32,
    column: u32,
    row_repeats: u32,
    cell: OpenCell,
    /// How far the filled cells reach.
    height: usize,
    width: usize,
}

#[derive(Default)]
struct OpenCell {
    repeats: u32,
    is_number: bool,
    is_filled: bool,
    text: String,
    /// The bytes that each repeat takes.
    size: usize,
}

pub(super) fn sheets(content: &[u8]) -> Result<Vec<Survey>, ReadError> {
    let mut reader = Reader::from_reader(content);
    reader.config_mut().expand_empty_elements = true;
    let mut allowance = Allowance::new();
    let (mut surveys, mut walk) = (Vec::new(), Walk::default());
    loop {
        match reader.read_event().map_err(damaged)? {
            Event::Start(element) => walk.open(&element),
            Event::Text(text) => walk.cell.add(&text.xml10_content()),
            Event::GeneralRef(_) => walk.cell.size += 1,
            Event::End(element) => match element.name().as_ref() {
                "table:table-cell" | "table:covered-table-cell" => {
                    walk.close_cell(&mut allowance)?;
                }
                "table:table-row" => walk.row = walk.row.saturating_add(walk.row_repeats),
                "table:table" => surveys.push(std::mem::take(&mut walk).survey),
                _ => {}
            },
            Event::Eof => return Ok(surveys),
            _ => {}
        }
    }
}

impl Walk {
    fn open(&mut self, element: &BytesStart) {
        let count = |name| attribute(element, name).and_then(|text| text.parse::<u32>().ok());
        let count = |name| count(name).unwrap_or(1).max(1);
        match element.name().as_ref() {
            "table:table-row" => {
                self.column = 0;
                self.row_repeats = count("table:number-rows-repeated");
            }
            "table:table-cell" | "table:covered-table-cell" => {
                let value_type = attribute(element, "office:value-type");
                let has_value = |name: &str| name.starts_with("office:") || name == "table:formula";
                let mut attributes = element.attributes().flatten();
                self.cell = OpenCell {
                    repeats: count("table:number-columns-repeated"),
                    is_number: matches!(value_type.as_deref(), Some("float" | "percentage")),
                    is_filled: attributes.any(|attribute| has_value(attribute.key.as_ref())),
                    text: String::new(),
                    size: element.len(),
                };
                let below = count("table:number-rows-spanned") - 1;
                let beside = count("table:number-columns-spanned") - 1;
                if below > 0 || beside > 0 {
                    self.survey.merges.push(Merge {
                        rows: self.row..=self.row.saturating_add(below),
                        columns: self.column..=self.column.saturating_add(beside),
                    });
                }
            }
            "text:s" => self.cell.size += count("text:c") as usize,
            _ => {}
        }
    }

    fn close_cell(&mut self, allowance: &mut Allowance) -> Result<(), ReadError> {
        let cell = std::mem::take(&mut self.cell);
        let rows = self.row..self.row.saturating_add(self.row_repeats);
        let columns = self.column..self.column.saturating_add(cell.repeats);
        self.column = columns.end;
        if !cell.is_filled {
            return Ok(());
        }
        // calamine keeps the empty cells between the filled ones too.
        let area = self.height.saturating_mul(self.width);
        self.height = self.height.max(rows.end as usize);
        self.width = self.width.max(columns.end as usize);
        let copies = rows.len().saturating_mul(columns.len());
        let growth = self.height.saturating_mul(self.width) - area;
        allowance.spend(growth, copies.saturating_mul(cell.size))?;

        if cell.is_number {
            for position in rows.flat_map(|row| columns.clone().map(move |column| (row, column))) {
                (self.survey.shown_numbers).insert(position, cell.text.trim().into());
            }
        }
        Ok(())
    }
}

impl OpenCell {
    fn add(&mut self, text: &str) {
        self.size += text.len();
        if self.is_number {
            self.text += text;
        }
    }
}

fn attribute(element: &BytesStart, name: &str) -> Option<String> {
    let found = element.try_get_attribute(name).ok()??;
    Some(found.value.into_owned())
}
