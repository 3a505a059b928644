//! The report for Excel: a summary, the failures, those that are waived, and all other problems.

mod failures;
mod names;
mod problems;
mod sentences;
mod summary;

use std::io::{self, Write};

use crate::report::Report;
use names::Names;

pub(crate) fn write(report: &Report, out: &mut dyn Write) -> io::Result<()> {
    let names = Names::of(report);
    let problems = problems::of(report, &names);
    ids_sheet::write::workbook(out, |book| {
        summary::write(book.add_worksheet(), report, &names, problems.len())?;
        failures::write_open(book, report, &names)?;
        failures::write_waived(book, report, &names)?;
        problems::write(book, &problems)
    })
}
