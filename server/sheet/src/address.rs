//! Says where a cell is, and writes that as Excel does.

/// A cell of a workbook. Everything counts from 0.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Address {
    pub sheet: u32,
    pub row: u32,
    pub column: u32,
}

impl Address {
    /// Such as `F12`.
    pub fn in_sheet(self) -> String {
        format!("{}{}", self.column_letters(), u64::from(self.row) + 1)
    }

    /// Such as `Specifications!F12` or `'Fire doors'!F12`, which Excel's Name Box accepts.
    pub fn with_sheet(self, name: &str) -> String {
        let is_plain = |character: char| character.is_alphanumeric() || character == '_';
        if name.chars().all(is_plain) {
            format!("{name}!{}", self.in_sheet())
        } else {
            format!("'{}'!{}", name.replace('\'', "''"), self.in_sheet())
        }
    }

    pub fn column_letters(self) -> String {
        let mut letters = String::new();
        let mut rest = u64::from(self.column) + 1;
        while rest > 0 {
            rest -= 1;
            letters.insert(0, char::from(b'A' + (rest % 26) as u8));
            rest /= 26;
        }
        letters
    }
}
