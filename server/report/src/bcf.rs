//! BCF 2.1: a zip file with a folder for each topic, which holds its text, viewpoint and picture.

use std::collections::{HashMap, HashSet};
use std::io::{self, Write};
use std::ptr;
use std::time::SystemTime;

use ids_check::Failures;
use ids_lint::Severity;
use ids_model::Layout;
use uuid::Uuid;
use zip::CompressionMethod;
use zip::write::SimpleFileOptions;

use crate::extract::Extract;
use crate::names::file_name;
use crate::report::{Checked, Report};
use crate::sentences;
use crate::spool::Spool;
use crate::topics::{Topic, topics};
use crate::viewpoint::{Viewpoint, Viewpoints};
use crate::xml::Tag;
use crate::zip_output::ZipOutput;

// BCF prescribes these names.
const VIEWPOINT: &str = "viewpoint.bcfv";
const SNAPSHOT: &str = "snapshot.png";

/// The comment of a zip file has room for 65,535 bytes, and a letter takes up to four.
const MOST_COMMENT_LETTERS: usize = 16_000;

pub(crate) fn write(
    report: &Report,
    layout_of: &mut dyn FnMut(&Extract) -> Option<Layout>,
    out: &mut dyn Write,
) -> io::Result<()> {
    let topics = topics(report)?;
    let viewpoints = viewpoints(&topics, layout_of)?;

    let mut archive = ZipOutput::start(out);
    let options = SimpleFileOptions::default();
    let version = Tag::new("Version")
        .with("VersionId", "2.1")
        .children([Tag::new("DetailedVersion").text("2.1")]);
    archive.start_file("bcf.version", options)?;
    version.write_document(&mut archive)?;

    let now = humantime::format_rfc3339_seconds(SystemTime::now()).to_string();
    for mut topic in topics {
        let viewpoint = viewpoints.get(&topic.id);
        if let Some(viewpoint) = viewpoint.filter(|viewpoint| viewpoint.missing > 0) {
            let line = sentences::without_place(viewpoint.missing, viewpoint.selected);
            topic.lines.push(line);
        }
        archive.add_directory(topic.id.to_string(), options)?;
        archive.start_file(format!("{}/markup.bcf", topic.id), options)?;
        markup(&topic, &now, viewpoint).write_document(&mut archive)?;
        if let Some(viewpoint) = viewpoint {
            archive.start_file(format!("{}/{VIEWPOINT}", topic.id), options)?;
            archive.write_all(&viewpoint.visualization.read()?)?;
            let as_it_is = options.compression_method(CompressionMethod::Stored);
            archive.start_file(format!("{}/{SNAPSHOT}", topic.id), as_it_is)?;
            archive.write_all(&viewpoint.png.read()?)?;
        }
    }
    archive.set_comment(comment(report))?;
    ZipOutput::finish(archive)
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

/// By the id of their topic. They are made model by model, so that one layout is in memory at a
/// time. A topic has none if there is nothing that a tool could select.
fn viewpoints(
    topics: &[Topic],
    layout_of: &mut dyn FnMut(&Extract) -> Option<Layout>,
) -> io::Result<HashMap<Uuid, Viewpoint>> {
    let spool = Spool::default();
    let mut made = HashMap::new();
    let mut seen = HashSet::new();
    let models = topics.iter().filter_map(|topic| Some(topic.elements?.0));
    for model in models.filter(|&model| seen.insert(ptr::from_ref(model))) {
        let selections = selections(topics, model)?;
        if selections.is_empty() {
            continue;
        }
        // To read the layout takes most memory, so nothing else of the model is held meanwhile.
        let layout = layout_of(model).unwrap_or_default();
        let mut viewpoints = Viewpoints::new(model, layout)?;
        for (topic, elements) in selections {
            let elements = model.details.in_full(elements)?;
            made.insert(topic, viewpoints.of(topic, &elements, &spool)?);
        }
    }
    Ok(made)
}

/// The id and the elements of each of a model's topics that has something to select.
fn selections<'a>(topics: &[Topic<'a>], model: &Extract) -> io::Result<Vec<(Uuid, &'a Failures)>> {
    let structure = model.details.structure()?;
    let mut selections = Vec::new();
    for topic in topics {
        if let Some((_, failures)) = topic.elements.filter(|&(own, _)| ptr::eq(own, model))
            && structure.can_select(model.details.in_full(failures)?.elements())
        {
            selections.push((topic.id, failures));
        }
    }
    Ok(selections)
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
