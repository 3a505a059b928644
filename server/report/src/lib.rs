//! Diagnostics and outcomes as text, JSON, HTML, BCF and more. One file for each format.

mod bcf;
mod csv;
mod fingerprint;
mod github;
mod html;
mod input;
mod json;
mod junit;
mod report;
mod sarif;
mod summary;
mod text;
mod topics;
mod verdict;
mod xml;

use std::io::{self, Write};

pub use input::{FileReport, ModelReport, Stop};
pub use report::Report;
pub use text::printable;
pub use verdict::{Element, Failed, Remark, Status, Verdict, defects_finding};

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
    pub const NAMES: [&str; 8] = [
        "text", "json", "github", "sarif", "junit", "html", "bcf", "csv",
    ];

    pub fn named(name: &str) -> Option<Format> {
        use Format::*;
        let index = Format::NAMES.iter().position(|known| *known == name)?;
        Some([Text, Json, Github, Sarif, Junit, Html, Bcf, Csv][index])
    }

    pub fn name(self) -> &'static str {
        Format::NAMES[self as usize]
    }

    /// Text is written with terminal colours if `is_coloured`.
    pub fn write(
        self,
        files: &[FileReport],
        is_coloured: bool,
        out: &mut dyn Write,
    ) -> io::Result<()> {
        self.write_report(&Report::new(files, &[], false), is_coloured, out)
    }

    /// Like [`Format::write`], for a run that may also have inputs which it could not check.
    pub fn write_report(
        self,
        report: &Report,
        is_coloured: bool,
        out: &mut dyn Write,
    ) -> io::Result<()> {
        match self {
            Format::Text => text::write(report, is_coloured, out),
            Format::Json => json::write(report, out),
            Format::Github => github::write(report, out),
            Format::Sarif => sarif::write(report, out),
            Format::Junit => junit::write(report, out),
            Format::Html => html::write(report, out),
            Format::Bcf => bcf::write(report, out),
            Format::Csv => csv::write(report, out),
        }
    }

    /// What to know before opening the report in this format.
    pub fn caution(self, report: &Report) -> Option<String> {
        if self == Format::Bcf {
            topics::caution(report)
        } else {
            None
        }
    }
}

impl FileReport {
    /// Whether the exit code must say that something is wrong.
    pub fn fails(&self, deny_warnings: bool) -> bool {
        Report::new(std::slice::from_ref(self), &[], deny_warnings).fails()
    }
}
