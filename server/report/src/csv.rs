//! One row for each failure, for spreadsheets.

use std::io::{self, Write};

use crate::{Element, FileReport};

pub(crate) fn write(files: &[FileReport], out: &mut dyn Write) -> io::Result<()> {
    // Without a byte-order mark, Excel reads the file in the local code page.
    out.write_all("\u{FEFF}".as_bytes())?;
    let mut table = ::csv::WriterBuilder::new()
        .terminator(::csv::Terminator::CRLF)
        .quote_style(::csv::QuoteStyle::NonNumeric)
        .from_writer(out);
    table.write_record([
        "IDS",
        "Model",
        "Specification",
        "Requirement",
        "Line",
        "Id",
        "Class",
        "GlobalId",
        "Name",
        "Reason",
    ])?;
    for (file, model) in files.iter().flat_map(|file| file.models.iter().map(move |model| (file, model))) {
        for row in file.rows(model) {
            let specification = &row.audited.specification;
            let mut write = |rest: [&str; 7]| {
                table.write_record([&*file.path, &model.path, &specification.name].into_iter().chain(rest).map(as_text))
            };
            if let Some(reason) = row.verdict.reason(row.audited) {
                write(["", &file.line(row.start).to_string(), "", "", "", "", &reason.replace('\n', "; ")])?;
            }
            for failed in row.verdict.failed(specification) {
                let line = file.line(row.start + failed.head.start).to_string();
                let reasons: Vec<_> = failed.failures.causes.iter().map(|cause| cause.reason()).collect();
                for (entity, cause) in failed.failures.in_order() {
                    let Element { id, class, global_id, name } = Element::of(&model.model, entity);
                    write([
                        &failed.label,
                        &line,
                        &id.to_string(),
                        class,
                        &global_id.unwrap_or_default(),
                        &name.unwrap_or_default(),
                        &reasons[cause],
                    ])?;
                }
            }
        }
    }
    table.flush()
}

/// An apostrophe keeps a spreadsheet from running a cell as a formula.
fn as_text(cell: &str) -> String {
    let could_run = cell.starts_with(['\t', '\r', '\n'])
        || cell.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']);
    format!("{}{cell}", if could_run { "'" } else { "" })
}
