//! Holds the sheets of one file.

use ids_spec::similar::fold;

use crate::address::Address;
use crate::sheet::Sheet;

/// A workbook, or a CSV file as one sheet that has the file's name.
#[derive(Debug, Default)]
pub struct Workbook {
    pub sheets: Vec<Sheet>,
    /// What separates the cells, if it is a CSV file.
    pub delimiter: Option<u8>,
    /// What to tell the user, if the code page of a CSV file had to be guessed.
    pub guess_note: Option<String>,
}

impl Workbook {
    /// The sheet with this name, or else one that differs only in case, spaces and signs.
    pub fn sheet(&self, name: &str) -> Option<&Sheet> {
        let folded = fold(name);
        let alike = || self.sheets.iter().find(|sheet| fold(&sheet.name) == folded);
        let exact = self.sheets.iter().find(|sheet| sheet.name == name);
        exact.or_else(alike)
    }

    /// Such as `Specifications!F12`.
    pub fn name_of(&self, address: Address) -> String {
        address.with_sheet(&self.sheets[address.sheet as usize].name)
    }
}
