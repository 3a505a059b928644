//! BCF 2.1: a zip file with a folder for each topic, whose viewpoint selects its elements.

use std::collections::BTreeSet;
use std::io::{self, Cursor, Write};
use std::time::SystemTime;

use ids_lint::Severity;
use uuid::Uuid;
use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use crate::report::Report;
use crate::topics::{Topic, topics};
use crate::xml::Tag;

struct Viewpoint {
    id: Uuid,
    global_ids: BTreeSet<String>,
    /// Tools hide spaces and openings unless they are asked to show them.
    has_spaces: bool,
    has_openings: bool,
}

pub(crate) fn write(report: &Report, out: &mut dyn Write) -> io::Result<()> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    let options = SimpleFileOptions::default();
    let version = Tag::new("Version")
        .with("VersionId", "2.1")
        .children([Tag::new("DetailedVersion").text("2.1")]);
    archive.start_file("bcf.version", options)?;
    version.write_document(&mut archive)?;

    let now = humantime::format_rfc3339_seconds(SystemTime::now()).to_string();
    for topic in topics(report) {
        let viewpoint = Viewpoint::of(&topic);
        archive.add_directory(topic.id.to_string(), options)?;
        archive.start_file(format!("{}/markup.bcf", topic.id), options)?;
        markup(&topic, &now, viewpoint.as_ref()).write_document(&mut archive)?;
        if let Some(viewpoint) = viewpoint {
            archive.start_file(format!("{}/viewpoint.bcfv", topic.id), options)?;
            viewpoint.visualization().write_document(&mut archive)?;
        }
    }
    out.write_all(&archive.finish()?.into_inner())
}

fn markup(topic: &Topic, now: &str, viewpoint: Option<&Viewpoint>) -> Tag {
    let header = topic.model.map(|name| {
        let file = Tag::new("File")
            .with("isExternal", true)
            .children([Tag::new("Filename").text(name)]);
        Tag::new("Header").children([file])
    });
    let kind = if topic.severity == Severity::Error {
        "Error"
    } else {
        "Warning"
    };
    let body = Tag::new("Topic")
        .with("Guid", topic.id)
        .with("TopicType", kind)
        .with("TopicStatus", "Open")
        .children([
            Tag::new("Title").text(&topic.title),
            Tag::new("CreationDate").text(now),
            Tag::new("CreationAuthor").text("ids-lsp"),
            Tag::new("Description").text(topic.lines.join("\n")),
        ]);
    let viewpoints = viewpoint.map(|viewpoint| {
        Tag::new("Viewpoints")
            .with("Guid", viewpoint.id)
            .children([Tag::new("Viewpoint").text("viewpoint.bcfv")])
    });
    Tag::new("Markup")
        .children(header)
        .children([body])
        .children(viewpoints)
}

/// A viewer may refuse the whole file for one id that is not sound.
fn is_sound(global_id: &str) -> bool {
    global_id.len() == 22
        && global_id
            .bytes()
            .all(|byte| byte.is_ascii_alphanumeric() || b"_$".contains(&byte))
}

impl Viewpoint {
    /// `None` if there is nothing to select.
    fn of(topic: &Topic) -> Option<Viewpoint> {
        let (model, elements) = topic.elements?;
        let entities = || {
            elements
                .causes
                .iter()
                .flat_map(|cause| cause.elements.iter().copied())
        };
        let sound_ids = entities()
            .filter_map(|entity| model.global_id(entity))
            .filter(|id| is_sound(id));
        let global_ids: BTreeSet<_> = sound_ids.map(String::from).collect();
        if global_ids.is_empty() {
            return None;
        }
        // In BCF a viewpoint never changes, so another selection must have another id.
        let selection: String = global_ids.iter().map(String::as_str).collect();
        let id = Uuid::new_v5(&topic.id, selection.as_bytes());
        let has = |class| entities().any(|entity| model.class(entity).is_a(class));
        Some(Viewpoint {
            id,
            global_ids,
            has_spaces: has("IFCSPACE"),
            has_openings: has("IFCOPENINGELEMENT"),
        })
    }

    fn visualization(&self) -> Tag {
        let hints = (self.has_spaces || self.has_openings).then(|| {
            Tag::new("ViewSetupHints")
                .with("SpacesVisible", self.has_spaces)
                .with("OpeningsVisible", self.has_openings)
        });
        let selected = self
            .global_ids
            .iter()
            .map(|global_id| Tag::new("Component").with("IfcGuid", global_id));
        let selection = Tag::new("Selection").children(selected);
        let visibility = Tag::new("Visibility").with("DefaultVisibility", true);
        let components = Tag::new("Components")
            .children(hints)
            .children([selection, visibility]);
        Tag::new("VisualizationInfo")
            .with("Guid", self.id)
            .children([components])
    }
}
