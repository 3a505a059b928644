//! Annotations for GitHub Actions.

use std::io::{self, Write};

use crate::{FileReport, Place, printable};

pub(crate) fn write(files: &[FileReport], out: &mut dyn Write) -> io::Result<()> {
    for file in files {
        let path = escape(&file.path).replace(':', "%3A").replace(',', "%2C");
        for message in file.messages() {
            let level = ["error", "warning", "notice", "notice"][message.diagnostic.severity as usize];
            let Place { line, column, end_line, end_column } = file.place(message.diagnostic.span());
            // GitHub takes columns only within one line.
            let columns =
                if line == end_line { format!(",col={column},endColumn={end_column}") } else { String::new() };
            let (code, text) = (message.diagnostic.code(), escape(&message.text()));
            writeln!(out, "::{level} file={path},line={line},endLine={end_line}{columns},title={code}::{text}")?;
        }
    }
    Ok(())
}

fn escape(text: &str) -> String {
    text.replace('%', "%25").split('\n').map(printable).collect::<Vec<_>>().join("%0A")
}
