//! BCF 2.1: a topic for each failed requirement, with a viewpoint that selects its elements.

use std::io::{self, Cursor, Write};
use std::time::SystemTime;

use ids_model::Model;
use uuid::Uuid;
use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use crate::xml::Tag;
use crate::{Failed, FileReport, Status};

struct Topic {
    /// The same failure gets the same id in every run, so that a tool updates its topic.
    id: Uuid,
    title: String,
    description: String,
    model: String,
    global_ids: Vec<String>,
}

pub(crate) fn write(files: &[FileReport], out: &mut dyn Write) -> io::Result<()> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    let mut add = |name: String, content: Tag| -> io::Result<()> {
        archive.start_file(name, SimpleFileOptions::default())?;
        content.write_document(&mut archive)
    };
    add(
        "bcf.version".into(),
        Tag::new("Version").with("VersionId", "2.1").children([Tag::new("DetailedVersion").text("2.1")]),
    )?;
    let now = humantime::format_rfc3339_seconds(SystemTime::now()).to_string();
    for topic in topics(files) {
        let viewpoint = Some(Uuid::new_v5(&topic.id, b"viewpoint")).filter(|_| !topic.global_ids.is_empty());
        add(format!("{}/markup.bcf", topic.id), topic.markup(&now, viewpoint))?;
        if let Some(viewpoint) = viewpoint {
            add(format!("{}/viewpoint.bcfv", topic.id), topic.viewpoint(viewpoint))?;
        }
    }
    out.write_all(&archive.finish()?.into_inner())
}

fn topics(files: &[FileReport]) -> Vec<Topic> {
    let (mut topics, mut taken) = (Vec::new(), std::collections::HashSet::new());
    for (file, model) in files.iter().flat_map(|file| file.models.iter().map(move |model| (file, model))) {
        for row in file.rows(model).filter(|row| row.verdict.status() == Status::Fail) {
            let specification = &row.audited.specification;
            let mut add = |title: String, lines: Vec<String>, global_ids| {
                let mut id =
                    Uuid::new_v5(&Uuid::NAMESPACE_URL, format!("{}\n{}\n{title}", file.path, model.path).as_bytes());
                while !taken.insert(id) {
                    id = Uuid::new_v5(&id, b"next");
                }
                let description =
                    lines.into_iter().chain(specification.instructions.clone()).collect::<Vec<_>>().join("\n");
                topics.push(Topic { id, title, description, model: model.path.clone(), global_ids });
            };
            if let Some(reason) = row.verdict.reason(row.audited) {
                add(specification.name.clone(), vec![reason.into()], Vec::new());
            }
            for failed in row.verdict.failed(specification) {
                let mut lines = failed.lines(specification, row.verdict.counts().0);
                lines.extend(failed.facet.and_then(|facet| facet.instructions.clone()));
                add(format!("{}: {}", specification.name, failed.label), lines, global_ids(&failed, &model.model));
            }
        }
    }
    topics
}

/// Only sound ids: a viewer may refuse the whole file for one that is not.
fn global_ids(failed: &Failed, model: &Model) -> Vec<String> {
    let is_sound =
        |id: &String| id.len() == 22 && id.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"_$".contains(&byte));
    failed
        .failures
        .in_order()
        .into_iter()
        .filter_map(|(element, _)| Some(model.global_id(element)?.into()))
        .filter(is_sound)
        .collect()
}

impl Topic {
    fn markup(&self, now: &str, viewpoint: Option<Uuid>) -> Tag {
        let name = self.model.rsplit(['/', '\\']).next().unwrap_or_default();
        let header = Tag::new("Header")
            .children([Tag::new("File").with("isExternal", true).children([Tag::new("Filename").text(name)])]);
        let topic =
            Tag::new("Topic").with("Guid", self.id).with("TopicType", "Error").with("TopicStatus", "Open").children([
                Tag::new("Title").text(&self.title),
                Tag::new("CreationDate").text(now),
                Tag::new("CreationAuthor").text("ids-lsp"),
                Tag::new("Description").text(&self.description),
            ]);
        let viewpoints = viewpoint
            .map(|id| Tag::new("Viewpoints").with("Guid", id).children([Tag::new("Viewpoint").text("viewpoint.bcfv")]));
        Tag::new("Markup").children([header, topic]).children(viewpoints)
    }

    fn viewpoint(&self, id: Uuid) -> Tag {
        let selection = Tag::new("Selection")
            .children(self.global_ids.iter().map(|each| Tag::new("Component").with("IfcGuid", each)));
        let components =
            Tag::new("Components").children([selection, Tag::new("Visibility").with("DefaultVisibility", true)]);
        Tag::new("VisualizationInfo").with("Guid", id).children([components])
    }
}
