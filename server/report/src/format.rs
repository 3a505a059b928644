//! The list of formats, with each one's name and writer.

use std::io::{self, Write};

use ids_model::Layout;

use crate::extract::{Extract, Needs};
use crate::report::Report;
use crate::{bcf, csv, github, html, json, junit, sarif, text, topics, xlsx};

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
    Xlsx,
}

impl Format {
    pub const NAMES: [&str; 9] = [
        "text", "json", "github", "sarif", "junit", "html", "bcf", "csv", "xlsx",
    ];

    pub fn named(name: &str) -> Option<Format> {
        match name {
            "text" => Some(Format::Text),
            "json" => Some(Format::Json),
            "github" => Some(Format::Github),
            "sarif" => Some(Format::Sarif),
            "junit" => Some(Format::Junit),
            "html" => Some(Format::Html),
            "bcf" => Some(Format::Bcf),
            "csv" => Some(Format::Csv),
            "xlsx" => Some(Format::Xlsx),
            _ => None,
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Format::Text => "text",
            Format::Json => "json",
            Format::Github => "github",
            Format::Sarif => "sarif",
            Format::Junit => "junit",
            Format::Html => "html",
            Format::Bcf => "bcf",
            Format::Csv => "csv",
            Format::Xlsx => "xlsx",
        }
    }

    /// What a report in this format asks about the elements of a model.
    pub fn needs(self) -> Needs {
        Needs {
            names: matches!(
                self,
                Format::Json | Format::Csv | Format::Html | Format::Xlsx
            ),
            storeys_and_types: matches!(self, Format::Html | Format::Xlsx),
            global_ids: self == Format::Json,
            keys: false,
            values: self == Format::Xlsx,
            structure: self == Format::Bcf,
        }
    }

    /// Text is written with terminal colours if `is_coloured`.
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
            Format::Bcf => bcf::write(report, &mut |_| None, out),
            Format::Csv => csv::write(report, out),
            Format::Xlsx => xlsx::write(report, out),
        }
    }

    /// Like [`Format::write_report`], with BCF viewpoints that show where the elements lie. Only
    /// BCF asks for layouts: once for each model that has a viewpoint.
    pub fn write_with_layouts(
        self,
        report: &Report,
        layout_of: &mut dyn FnMut(&Extract) -> Option<Layout>,
        out: &mut dyn Write,
    ) -> io::Result<()> {
        match self {
            Format::Bcf => bcf::write(report, layout_of, out),
            _ => self.write_report(report, false, out),
        }
    }

    /// What to know before opening the report in this format.
    pub fn caution(self, report: &Report) -> Option<String> {
        match self {
            Format::Bcf => topics::caution(report),
            _ => None,
        }
    }
}
