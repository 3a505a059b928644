//! BCF 2.1: a zip file with a folder for each topic, which holds its text, viewpoint and picture.

use std::collections::HashMap;
use std::io::{self, Cursor, Write};
use std::time::SystemTime;

use ids_lint::Severity;
use ids_model::{Entity, Layout, Model};
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipWriter};

use crate::names::file_name;
use crate::report::{Checked, Report};
use crate::sentences;
use crate::topics::{Topic, topics};
use crate::viewpoint::{Viewpoint, Viewpoints, is_sound};
use crate::xml::Tag;

// BCF prescribes these names.
const VIEWPOINT: &str = "viewpoint.bcfv";
const SNAPSHOT: &str = "snapshot.png";

/// The comment of a zip file has room for 65,535 bytes, and a letter takes up to four.
const MOST_COMMENT_LETTERS: usize = 16_000;

pub(crate) fn write(
    report: &Report,
    layout_of: &mut dyn FnMut(&Model) -> Option<Layout>,
    out: &mut dyn Write,
) -> io::Result<()> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    let options = SimpleFileOptions::default();
    let version = Tag::new("Version")
        .with("VersionId", "2.1")
        .children([Tag::new("DetailedVersion").text("2.1")]);
    archive.start_file("bcf.version", options)?;
    version.write_document(&mut archive)?;

    let now = humantime::format_rfc3339_seconds(SystemTime::now()).to_string();
    let mut by_model = HashMap::new();
    for mut topic in topics(report) {
        let mut viewpoint = None;
        if let Some((model, elements)) = selection(&topic) {
            let viewpoints = by_model
                .entry(std::ptr::from_ref(model))
                .or_insert_with(|| Viewpoints::new(model, layout_of(model).unwrap_or_default()));
            let made = viewpoint.insert(viewpoints.of(topic.id, &elements)?);
            if made.missing > 0 {
                topic
                    .lines
                    .push(sentences::without_place(made.missing, elements.len()));
            }
        }
        archive.add_directory(topic.id.to_string(), options)?;
        archive.start_file(format!("{}/markup.bcf", topic.id), options)?;
        markup(&topic, &now, viewpoint.as_ref()).write_document(&mut archive)?;
        if let Some(viewpoint) = viewpoint {
            archive.start_file(format!("{}/{VIEWPOINT}", topic.id), options)?;
            viewpoint.visualization.write_document(&mut archive)?;
            let as_it_is = options.compression_method(CompressionMethod::Stored);
            archive.start_file(format!("{}/{SNAPSHOT}", topic.id), as_it_is)?;
            archive.write_all(&viewpoint.png)?;
        }
    }
    archive.set_comment(comment(report))?;
    out.write_all(&archive.finish()?.into_inner())
}

/// What nothing checks is no topic, as no one has to mend it.
fn comment(report: &Report) -> String {
    let models = report.models().filter(|model| model.tells_unchecked());
    let line = |model: &Checked| {
        sentences::of_model(file_name(&model.source.path), &model.unchecked.sentence())
    };
    let lines: Vec<_> = models.map(line).collect();
    lines
        .join("\n")
        .chars()
        .take(MOST_COMMENT_LETTERS)
        .collect()
}

/// `None` if there is nothing that a tool could select.
fn selection<'a>(topic: &Topic<'a>) -> Option<(&'a Model, Vec<Entity>)> {
    let (model, failures) = topic.elements?;
    let mut elements: Vec<_> = failures.elements().collect();
    elements.sort_unstable();
    elements.dedup();
    let can_be_selected =
        |&entity: &Entity| model.global_id(entity).is_some_and(|id| is_sound(&id));
    elements
        .iter()
        .any(can_be_selected)
        .then_some((model, elements))
}

fn markup(topic: &Topic, now: &str, viewpoint: Option<&Viewpoint>) -> Tag {
    let header = topic.model.map(|name| {
        let file = Tag::new("File")
            .with("isExternal", true)
            .children([Tag::new("Filename").text(name)]);
        Tag::new("Header").children([file])
    });
    let (kind, status) = match topic.severity {
        Severity::Error => ("Error", "Open"),
        Severity::Warning => ("Warning", "Open"),
        Severity::Info | Severity::Hint => ("Info", "Closed"),
    };
    let body = Tag::new("Topic")
        .with("Guid", topic.id)
        .with("TopicType", kind)
        .with("TopicStatus", status)
        .children([
            Tag::new("Title").text(&topic.title),
            Tag::new("CreationDate").text(now),
            Tag::new("CreationAuthor").text("ids-lsp"),
            Tag::new("Description").text(topic.lines.join("\n")),
        ]);
    let viewpoints = viewpoint.map(|viewpoint| {
        Tag::new("Viewpoints").with("Guid", viewpoint.id).children([
            Tag::new("Viewpoint").text(VIEWPOINT),
            Tag::new("Snapshot").text(SNAPSHOT),
        ])
    });
    Tag::new("Markup")
        .children(header)
        .children([body])
        .children(viewpoints)
}
