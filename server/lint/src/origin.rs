//! Remembers the spreadsheet that an IDS was made of, so that each finding can name its cell.

use std::sync::Arc;

use ids_sheet::{Address, CellMap};
use rustc_hash::FxHashSet;

use crate::diagnostic::Diagnostic;
use crate::finding::Finding;
use crate::levels::Levels;
use crate::rules::spreadsheets::unreadable_cell;
use crate::rules::values::list_in_simple_value;
use crate::sentences::cells;
use crate::severity::Severity;

#[derive(Debug)]
pub struct Origin {
    pub cells: CellMap,
    /// What tells this IDS from the others of its workbook, such as a phase. Empty if it is alone.
    pub variant: String,
    /// What the import found about the cells.
    pub findings: Vec<Arc<Finding>>,
    /// Whether every row of the workbook could be read.
    pub is_whole: bool,
}

impl Origin {
    pub fn cell_of(&self, diagnostic: &Diagnostic) -> Address {
        let in_text = || self.cells.address_at(diagnostic.span().start);
        diagnostic.finding.cell.unwrap_or_else(in_text)
    }

    /// What to say in the place of a message that speaks of XML.
    pub fn reworded(diagnostic: &Diagnostic) -> Option<&'static str> {
        cells::in_spreadsheet(diagnostic.code())
    }

    /// Adds the import's findings to those of the audit, and sorts all by their cells.
    pub(crate) fn add_to(&self, diagnostics: &mut Vec<Diagnostic>, levels: &Levels) {
        // The import has said it in the words of a spreadsheet.
        let noted: FxHashSet<_> = self.findings.iter().filter_map(|it| it.cell).collect();
        diagnostics.retain(|diagnostic| {
            diagnostic.finding.rule != &list_in_simple_value::RULE
                || diagnostic.severity == Severity::Error
                || !noted.contains(&self.cell_of(diagnostic))
        });
        for finding in &self.findings {
            // A row that is missing must never pass in silence.
            let severity = match finding.rule == &unreadable_cell::RULE {
                true => Some(Severity::Error),
                false => levels.of(finding.rule, finding.level),
            };
            diagnostics.extend(severity.map(|severity| Diagnostic {
                finding: finding.clone(),
                offset: 0,
                severity,
            }));
        }
        diagnostics.sort_by_cached_key(|diagnostic| self.cell_of(diagnostic));
    }
}
