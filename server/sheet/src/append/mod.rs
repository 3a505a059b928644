//! Adds rows to a table in a file, and keeps the rest of the file as it is.

mod addition;
mod delimited;
mod proof;
mod sentences;
mod xlsx;

pub use addition::Addition;

use crate::formulas;
use crate::read::is_ods;
use crate::workbook::Workbook;
use addition::Plan;

impl Addition {
    /// The file with the addition, or why it cannot have it. The result has been read back.
    pub fn apply_to(&self, bytes: &[u8]) -> Result<Vec<u8>, String> {
        let old = Workbook::read(bytes, "").map_err(|error| error.to_string())?;
        let sheet = old.sheets.get(self.sheet as usize);
        let sheet = sheet.ok_or(sentences::NO_SUCH_TABLE)?;
        let mut plan = Plan::of(self, sheet)?;
        let extended = match old.delimiter {
            Some(delimiter) => {
                for text in plan.cells.values_mut() {
                    *text = formulas::guarded(text).into();
                }
                delimited::extend(bytes, char::from(delimiter), &plan)?
            }
            None if bytes.starts_with(b"PK") && !is_ods(bytes) => {
                xlsx::extend(bytes, &sheet.name, &plan)?
            }
            None => return Err(sentences::FORMAT_IS_ONLY_READ.into()),
        };
        if !proof::is_as_planned(&old, &extended, self.sheet, &plan) {
            return Err(sentences::would_be_misread(old.guess_note.is_some()));
        }
        Ok(extended)
    }
}
