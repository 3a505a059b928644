//! What a BCF file has to say: a topic for each failed requirement, warning and error, with an id
//! that lasts.

use std::collections::{BTreeMap, HashMap};
use std::io;

use ids_check::Failures;
use ids_lint::Severity;
use ids_spec::describe;
use uuid::Uuid;

use crate::extract::Extract;
use crate::input::{FileResults, NOT_CHECKED};
use crate::message::Message;
use crate::names::file_name;
use crate::report::{Checked, File, Report, Row};
use crate::sentences;
use crate::verdict::Status;

/// BCF asks that the user be told of a selection larger than this.
const LARGE_SELECTION: usize = 1000;

pub(crate) struct Topic<'a> {
    /// The same problem gets the same id in every run, so that a tool updates its topic.
    pub id: Uuid,
    /// A topic of waived failures is for information, and the only kind that is closed.
    pub severity: Severity,
    pub title: String,
    pub lines: Vec<String>,
    /// The name of the model's file.
    pub model: Option<&'a str>,
    pub elements: Option<(&'a Extract, &'a Failures)>,
}

/// Gives each thing an id from its name and the id of what holds it. Things of one name are told
/// apart by their order. The names are never shown, and to reword one would change the ids.
#[derive(Default)]
struct TopicIds(HashMap<Uuid, usize>);

impl TopicIds {
    fn next(&mut self, holder: Uuid, name: &str) -> Uuid {
        let named = Uuid::new_v5(&holder, name.as_bytes());
        let occurrence = self.0.entry(named).or_default();
        *occurrence += 1;
        Uuid::new_v5(&named, occurrence.to_string().as_bytes())
    }

    /// Folders and letter case depend on how a path was typed, so they do not count.
    fn of_files(&mut self, project: &str, paths: &[&str]) -> Uuid {
        let names: Vec<_> = paths
            .iter()
            .map(|path| file_name(path).to_lowercase())
            .collect();
        let name = format!("{project}\n{}", names.join("\n"));
        self.next(Uuid::NAMESPACE_URL, &name)
    }
}

pub(crate) fn topics<'a>(report: &'a Report) -> io::Result<Vec<Topic<'a>>> {
    let mut topics = Vec::new();
    let mut ids = TopicIds::default();
    for stop in report.stops {
        let id = ids.of_files(NOT_CHECKED, &[&stop.path]);
        let title = sentences::stopped_title(&stop.path);
        topics.push(Topic::error(id, title, vec![stop.to_string()]));
    }
    for file in &report.files {
        topics.extend(of_ids_file(report, file, &mut ids));
        for model in &file.models {
            topics.extend(of_model(file.source, model, &mut ids)?);
        }
    }
    for topic in topics.iter_mut().filter(|topic| topic.is_large()) {
        topic
            .lines
            .push(sentences::large_selection(topic.selected()));
    }
    Ok(topics)
}

pub(crate) fn caution(report: &Report) -> Option<String> {
    let mut large = 0;
    for row in report.rows() {
        let failed = row.verdict.failed_or_waived(&row.audited.specification);
        let warnings = row.warnings().filter(|warning| !warning.is_repeat);
        let warned = warnings.filter_map(|warning| warning.elements);
        let selections = failed.map(|failed| failed.failures).chain(warned);
        large += selections.filter(|it| it.count > LARGE_SELECTION).count();
    }
    (large > 0).then(|| sentences::large_topics(large, LARGE_SELECTION))
}

/// One topic for each rule that the IDS itself breaks.
fn of_ids_file<'a>(report: &Report<'a>, file: &File<'a>, ids: &mut TopicIds) -> Vec<Topic<'a>> {
    let source = file.source;
    let project = (source.models.first()).map_or("", |first| &first.model.project_id);
    let title = source.title().unwrap_or_default();
    let file_id = ids.of_files(&format!("{project}{title}"), &[&source.path]);

    let mut by_rule = BTreeMap::new();
    for fault in report.faults_of(file) {
        let topic = by_rule.entry(fault.code).or_insert_with(|| {
            let id = ids.next(file_id, fault.code);
            Topic {
                lines: Vec::new(),
                ..Topic::of_message(id, file_name(&source.path), fault)
            }
        });
        let line = fault.line_to_tell(source);
        topic
            .lines
            .push(sentences::fault_in_line(line, &fault.text));
    }
    by_rule.into_values().collect()
}

fn of_model<'a>(
    file: &FileResults,
    checked: &'a Checked,
    ids: &mut TopicIds,
) -> io::Result<Vec<Topic<'a>>> {
    let model = &*checked.source.model;
    let model_name = file_name(&checked.source.path);
    let pair_id = ids.of_files(&model.project_id, &[&file.path, model_name]);

    let mut topics = Vec::new();
    for message in &checked.messages {
        if message.is_warning_or_worse() {
            let id = ids.next(pair_id, message.code);
            topics.push(Topic::of_message(id, model_name, message));
        }
    }
    for row in &checked.rows {
        let name = &row.audited.specification.name;
        let row_id = ids.next(pair_id, &format!("specification {name}"));
        topics.extend(of_verdict(model, row, row_id, ids)?);
        topics.extend(of_warnings(model, row, row_id, ids));
        topics.extend(of_waivers(model, row, row_id));
    }
    for topic in &mut topics {
        topic.model = Some(model_name);
    }
    Ok(topics)
}

fn of_verdict<'a>(
    model: &'a Extract,
    row: &Row<'a>,
    row_id: Uuid,
    ids: &mut TopicIds,
) -> io::Result<Vec<Topic<'a>>> {
    let specification = &row.audited.specification;
    let status = row.verdict.status();
    if status == Status::Pass {
        return Ok(Vec::new());
    }
    let mut topics = Vec::new();
    if let Some(reason) = row.verdict.reason(row.audited) {
        let id = ids.next(row_id, status.name());
        let title = match status {
            Status::Invalid => sentences::invalid_title(&specification.name),
            _ => specification.name.clone(),
        };
        topics.push(Topic::error(id, title, vec![reason.into()]));
    }
    // Those that pass get an id too, so that mending one does not hand its id to the next.
    let mut requirement_ids = HashMap::new();
    for facet in &specification.requirements {
        let id = ids.next(row_id, &format!("requirement {}", describe::label(facet)));
        requirement_ids.insert(facet.head.start, id);
    }
    let (applicable, _) = row.verdict.counts();
    for failed in row.verdict.failed(specification) {
        let id = match failed.facet {
            Some(facet) => requirement_ids[&facet.head.start],
            None => row_id,
        };
        let title = format!("{}: {}", specification.name, failed.label);
        let elements = Some((model, failed.failures));
        let failures = model.details.in_full(failed.failures)?;
        let failed = failed.with(&failures);
        let mut lines = failed.lines(specification, applicable);
        lines.extend(row.since_line(&failed));
        lines.extend(failed.facet.and_then(|facet| facet.instructions.clone()));
        topics.push(Topic {
            elements,
            ..Topic::error(id, title, lines)
        });
    }
    for topic in &mut topics {
        topic.lines.extend(specification.instructions.clone());
    }
    Ok(topics)
}

fn of_waivers<'a>(model: &'a Extract, row: &Row<'a>, row_id: Uuid) -> Vec<Topic<'a>> {
    let specification = &row.audited.specification;
    let (applicable, _) = row.verdict.counts();
    let mut ids = TopicIds::default();
    let mut topics = Vec::new();
    for (failed, waived) in row.verdict.waived(specification) {
        let id = ids.next(row_id, &format!("waived {}", failed.label));
        let title = sentences::waived_title(&specification.name, &failed.label);
        let lines = failed.waived_lines(specification, applicable, waived);
        topics.push(Topic {
            severity: Severity::Info,
            elements: Some((model, failed.failures)),
            ..Topic::error(id, title, lines)
        });
    }
    topics
}

fn of_warnings<'a>(
    model: &'a Extract,
    row: &Row<'a>,
    row_id: Uuid,
    ids: &mut TopicIds,
) -> Vec<Topic<'a>> {
    let specification = &row.audited.specification;
    let mut topics = Vec::new();
    for warning in row.warnings().filter(|warning| !warning.is_repeat) {
        let mut facets = specification
            .applicability
            .iter()
            .chain(&specification.requirements);
        let facet = facets.find(|facet| facet.span.shifted(row.start).covers(warning.span));
        let label = facet.map(describe::label).unwrap_or_default();
        let id = ids.next(row_id, &format!("{} {label}", warning.code));
        let elements = warning.elements.map(|elements| (model, elements));
        topics.push(Topic {
            elements,
            ..Topic::of_message(id, &specification.name, warning)
        });
    }
    topics
}

impl<'a> Topic<'a> {
    fn error(id: Uuid, title: String, lines: Vec<String>) -> Topic<'a> {
        Topic {
            id,
            severity: Severity::Error,
            title,
            lines,
            model: None,
            elements: None,
        }
    }

    fn of_message(id: Uuid, subject: &str, message: &Message) -> Topic<'a> {
        let lines = message.lines().map(String::from).collect();
        Topic {
            severity: message.severity,
            ..Topic::error(id, format!("{subject}: {}", message.headline()), lines)
        }
    }

    /// How many elements it selects.
    fn selected(&self) -> usize {
        self.elements.map_or(0, |(_, elements)| elements.count)
    }

    fn is_large(&self) -> bool {
        self.selected() > LARGE_SELECTION
    }
}
