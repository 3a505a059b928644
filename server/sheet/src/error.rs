//! Says why a file cannot be read as a workbook.

use std::fmt;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ReadError {
    /// It is damaged, locked or no spreadsheet.
    Faulty(String),
    /// It may be sound, but passes a limit.
    TooLarge(String),
}

impl From<&str> for ReadError {
    fn from(message: &str) -> ReadError {
        ReadError::Faulty(message.into())
    }
}

impl From<String> for ReadError {
    fn from(message: String) -> ReadError {
        ReadError::Faulty(message)
    }
}

impl fmt::Display for ReadError {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let (ReadError::Faulty(message) | ReadError::TooLarge(message)) = self;
        out.write_str(message)
    }
}

impl std::error::Error for ReadError {}
