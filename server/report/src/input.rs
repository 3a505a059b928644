//! What a report is made from: the checked files, and the inputs that could not be checked.

use std::sync::Arc;

use ids_lint::{Analysis, Diagnostic, Levels};
use ids_sheet::Address;
use ids_syntax::{ColumnUnit, Span};

use crate::extract::Extract;
use crate::verdict::{Status, Verdict};

/// The code that reports give to what was left unchecked. It is no rule, so nothing turns it off.
pub(crate) const NOT_CHECKED: &str = "not-checked";

/// One IDS file with all that was found.
pub struct FileResults {
    pub path: String,
    pub analysis: Arc<Analysis>,
    pub levels: Levels,
    /// What is wrong with the IDS itself and with its links.
    pub diagnostics: Vec<Diagnostic>,
    pub models: Vec<ModelResults>,
}

pub struct ModelResults {
    pub path: String,
    /// Where the IDS links it.
    pub link: Span,
    pub model: Arc<Extract>,
    /// One for each specification.
    pub verdicts: Vec<Arc<Verdict>>,
}

/// An input that stopped a check before it began, such as a missing IDS or faulty settings.
#[derive(Clone, Debug, PartialEq)]
pub struct Stop {
    pub path: String,
    pub reason: String,
}

/// Lines and columns from 1, as people count.
pub(crate) struct Place {
    pub line: usize,
    pub column: usize,
    pub end_line: usize,
    pub end_column: usize,
}

impl Place {
    /// The row and the column of a spreadsheet.
    pub fn of_cell(cell: Address) -> Place {
        let (line, column) = (cell.row as usize + 1, cell.column as usize + 1);
        Place {
            line,
            column,
            end_line: line,
            end_column: column,
        }
    }
}

impl FileResults {
    pub(crate) fn place(&self, span: Span) -> Place {
        let lines = self.analysis.document().lines();
        let start = lines.position(span.start, ColumnUnit::Character);
        let end = lines.position(span.end, ColumnUnit::Character);
        Place {
            line: start.line + 1,
            column: start.column + 1,
            end_line: end.line + 1,
            end_column: end.column + 1,
        }
    }

    /// For a spreadsheet, the row.
    pub(crate) fn line(&self, offset: usize) -> usize {
        match self.analysis.origin() {
            Some(origin) => Place::of_cell(origin.cells.address_at(offset)).line,
            None => self.analysis.document().lines().line_of(offset) + 1,
        }
    }

    /// Such as `Specifications!F12`, if the file is a spreadsheet.
    pub(crate) fn cell_name(&self, offset: usize) -> Option<String> {
        let cells = &self.analysis.origin()?.cells;
        Some(cells.name(cells.address_at(offset)))
    }

    /// What tells it from the other IDS files of its workbook.
    pub(crate) fn variant(&self) -> Option<&str> {
        let variant = &self.analysis.origin()?.variant;
        (!variant.is_empty()).then_some(variant)
    }

    /// Its path for people, with its variant.
    pub(crate) fn label(&self) -> String {
        self.with_variant(&self.path)
    }

    pub(crate) fn with_variant(&self, name: &str) -> String {
        match self.variant() {
            Some(variant) => format!("{name} ({variant})"),
            None => name.into(),
        }
    }

    /// The title that the IDS gives itself.
    pub(crate) fn title(&self) -> Option<String> {
        let root = self.analysis.document().frame().root()?;
        let title = root.child("info")?.child("title")?.text();
        (!title.trim().is_empty()).then(|| title.into_owned())
    }
}

impl ModelResults {
    /// A model that no specification was checked against has not passed.
    pub fn status(&self) -> Status {
        Status::overall(|status| self.verdicts.iter().any(|it| it.status() == status))
    }
}

impl Stop {
    pub fn new(path: &std::path::Path, reason: impl ToString) -> Stop {
        Stop {
            path: path.to_string_lossy().into(),
            reason: reason.to_string(),
        }
    }
}

impl std::fmt::Display for Stop {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{}: {}", self.path, self.reason)
    }
}
