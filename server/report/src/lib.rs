//! Diagnostics and outcomes as text, JSON, HTML, BCF and more. One file for each format.

mod bcf;
mod csv;
mod github;
mod html;
mod json;
mod junit;
mod sarif;
mod text;
mod verdict;
mod xml;

use std::io::{self, Write};
use std::sync::Arc;

use ids_lint::{Analysis, Audited, Diagnostic, Levels, Severity};
use ids_model::Model;
use ids_syntax::{ColumnUnit, Span};

pub use text::printable;
pub use verdict::{Element, Failed, Remark, Status, Verdict, defects_finding};

/// One IDS file with all that was found.
pub struct FileReport {
    pub path: String,
    pub analysis: Arc<Analysis>,
    pub levels: Levels,
    /// What is wrong with the IDS itself and with its links.
    pub diagnostics: Vec<Diagnostic>,
    pub models: Vec<ModelReport>,
}

pub struct ModelReport {
    pub path: String,
    /// Where the IDS links it.
    pub link: Span,
    pub model: Arc<Model>,
    /// One for each specification.
    pub verdicts: Vec<Arc<Verdict>>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Format {
    Text,
    Json,
    Github,
    Sarif,
    Junit,
    Html,
    Bcf,
    Csv,
}

impl Format {
    pub const NAMES: [&str; 8] = ["text", "json", "github", "sarif", "junit", "html", "bcf", "csv"];

    pub fn named(name: &str) -> Option<Format> {
        use Format::*;
        Format::NAMES
            .iter()
            .position(|each| *each == name)
            .map(|index| [Text, Json, Github, Sarif, Junit, Html, Bcf, Csv][index])
    }

    /// Text is written with terminal colours if `is_coloured`.
    pub fn write(self, files: &[FileReport], is_coloured: bool, out: &mut dyn Write) -> io::Result<()> {
        match self {
            Format::Text => text::write(files, is_coloured, out),
            Format::Json => json::write(files, out),
            Format::Github => github::write(files, out),
            Format::Sarif => sarif::write(files, out),
            Format::Junit => junit::write(files, out),
            Format::Html => html::write(files, out),
            Format::Bcf => bcf::write(files, out),
            Format::Csv => csv::write(files, out),
        }
    }
}

/// One specification's result in one model.
#[derive(Clone, Copy)]
struct Row<'a> {
    start: usize,
    audited: &'a Audited,
    verdict: &'a Verdict,
}

/// A diagnostic with the model that it is about.
struct Message<'a> {
    diagnostic: Diagnostic,
    model: Option<&'a str>,
}

/// Lines and columns from 1, as people count.
struct Place {
    line: usize,
    column: usize,
    end_line: usize,
    end_column: usize,
}

impl FileReport {
    /// Whether the exit code must say that something is wrong.
    pub fn fails(&self, deny_warnings: bool) -> bool {
        let worst = if deny_warnings { Severity::Warning } else { Severity::Error };
        self.models.iter().any(|model| model.status() != Status::Pass)
            || self.messages().iter().any(|each| each.diagnostic.severity <= worst)
    }

    fn rows<'a>(&'a self, model: &'a ModelReport) -> impl Iterator<Item = Row<'a>> + Clone {
        self.analysis.specifications().zip(&model.verdicts).map(|((start, audited), verdict)| Row {
            start,
            audited,
            verdict,
        })
    }

    /// A failure is reported even where its rule is silenced, as it decides the exit code.
    fn remarks(&self, row: Row) -> Vec<Diagnostic> {
        let admit = |remark: &Remark| match remark.finding.level {
            Severity::Error => {
                Some(Diagnostic { finding: remark.finding.clone(), offset: row.start, severity: Severity::Error })
            }
            _ => self.analysis.admit(remark.finding.clone(), row.start, &self.levels),
        };
        row.verdict.remarks.iter().filter_map(admit).collect()
    }

    /// The diagnostics of the IDS, then those of each model.
    fn messages(&self) -> Vec<Message<'_>> {
        let mut all: Vec<_> =
            self.diagnostics.iter().map(|each| Message { diagnostic: each.clone(), model: None }).collect();
        for model in &self.models {
            let defects = defects_finding(&model.model, model.link)
                .and_then(|finding| self.analysis.admit(finding.into(), 0, &self.levels));
            let mut is_schema_noted = false;
            let remarks = self.rows(model).flat_map(|row| self.remarks(row)).filter(|each| {
                each.finding.rule != &ids_lint::rules::model::schema_not_listed::RULE
                    || !std::mem::replace(&mut is_schema_noted, true)
            });
            all.extend(
                defects.into_iter().chain(remarks).map(|diagnostic| Message { diagnostic, model: Some(&model.path) }),
            );
        }
        all
    }

    fn place(&self, span: Span) -> Place {
        let [start, end] = [span.start, span.end]
            .map(|offset| self.analysis.document().lines().position(offset, ColumnUnit::Character));
        Place { line: start.line + 1, column: start.column + 1, end_line: end.line + 1, end_column: end.column + 1 }
    }

    fn line(&self, offset: usize) -> usize {
        self.analysis.document().lines().line_of(offset) + 1
    }
}

impl ModelReport {
    pub fn count(&self, status: Status) -> usize {
        self.verdicts.iter().filter(|verdict| verdict.status() == status).count()
    }

    /// A model that no specification was checked against has not passed.
    pub fn status(&self) -> Status {
        let worst = [Status::Fail, Status::Invalid, Status::Pass].into_iter().find(|&status| self.count(status) > 0);
        worst.unwrap_or(Status::Invalid)
    }

    /// "5 of 6 specifications pass"
    fn summary(&self) -> String {
        use ids_spec::words::{count, counted};
        let (passed, invalid) = (self.count(Status::Pass), self.count(Status::Invalid));
        let invalid = if invalid > 0 { format!(", {} cannot be checked", count(invalid)) } else { String::new() };
        format!(
            "{} of {} {}{invalid}",
            count(passed),
            counted(self.verdicts.len(), "specification"),
            if passed == 1 { "passes" } else { "pass" }
        )
    }
}

impl Message<'_> {
    /// The whole message, naming its model.
    fn text(&self) -> String {
        self.model.map_or(String::new(), |model| format!("{model}: ")) + self.diagnostic.message()
    }
}
