//! What the preview in a browser says, through either door.

use std::fmt::Display;

pub const REFUSED: &str = "This address is not that of a running preview. Open the preview again.";
pub const NO_SUCH_PAGE: &str = "The preview has no such page.";
pub const CLOSED: &str = "The IDS is closed in the editor, so this page no longer follows it.";

pub fn cannot_start(fault: impl Display) -> String {
    format!("the preview cannot start: {fault}")
}

pub fn cannot_read(file: &str, fault: &str) -> String {
    format!("This page is out of date, as {file} cannot be read now: {fault}.")
}

pub fn is_at(address: &str) -> String {
    format!("The preview is at {address}")
}

pub fn several_files(count: usize) -> String {
    format!("this workbook stands for {count} IDS files; convert it, and preview one of those")
}
