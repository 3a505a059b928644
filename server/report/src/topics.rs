//! What a BCF file has to say: a topic for each failed requirement, warning and error, with an id that lasts.

use std::collections::{BTreeMap, HashMap};

use ids_check::Failures;
use ids_lint::Severity;
use ids_model::Model;
use ids_spec::describe;
use ids_spec::words::{count, counted};
use uuid::Uuid;

use crate::input::{FileReport, NOT_CHECKED};
use crate::report::{Checked, File, Message, Report, Row};
use crate::verdict::Status;

/// BCF asks that the user be told of a selection larger than this.
const LARGE_SELECTION: usize = 1000;

pub(crate) struct Topic<'a> {
    /// The same problem gets the same id in every run, so that a tool updates its topic.
    pub id: Uuid,
    pub severity: Severity,
    pub title: String,
    pub lines: Vec<String>,
    /// The name of the model's file.
    pub model: Option<&'a str>,
    pub elements: Option<(&'a Model, &'a Failures)>,
}

/// Gives each thing an id from its name and the id of what holds it. Things of one name are told apart by their order.
#[derive(Default)]
struct Ids(HashMap<Uuid, usize>);

impl Ids {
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
        self.next(
            Uuid::NAMESPACE_URL,
            &format!("{project}\n{}", names.join("\n")),
        )
    }
}

fn file_name(path: &str) -> &str {
    path.trim_end_matches(['/', '\\'])
        .rsplit(['/', '\\'])
        .next()
        .unwrap_or_default()
}

/// The GlobalId of the model's `IfcProject`.
fn project_id(model: &Model) -> String {
    model
        .family("IFCPROJECT")
        .find_map(|project| model.global_id(project))
        .unwrap_or_default()
        .into()
}

pub(crate) fn topics<'a>(report: &'a Report) -> Vec<Topic<'a>> {
    let (mut topics, mut ids) = (Vec::new(), Ids::default());
    for stop in report.stops {
        let title = format!("{}: the check could not be made", stop.path);
        topics.push(Topic::error(
            ids.of_files(NOT_CHECKED, &[&stop.path]),
            title,
            vec![stop.to_string()],
        ));
    }
    for file in &report.files {
        topics.extend(of_ids(report, file, &mut ids));
        for model in &file.models {
            topics.extend(of_model(file.source, model, &mut ids));
        }
    }
    for topic in topics.iter_mut().filter(|topic| topic.is_large()) {
        let selected = count(topic.elements.map_or(0, |(_, elements)| elements.count));
        topic.lines.push(format!(
            "Warning: this topic selects {selected} elements, so a tool may be slow to show it."
        ));
    }
    topics
}

pub(crate) fn caution(report: &Report) -> Option<String> {
    let large = topics(report)
        .iter()
        .filter(|topic| topic.is_large())
        .count();
    let (topics, limit) = (counted(large, "topic"), count(LARGE_SELECTION));
    (large > 0).then(|| {
        format!(
            "the report has {topics} with over {limit} elements, which a tool may be slow to show"
        )
    })
}

/// One topic for each rule that the IDS itself breaks.
fn of_ids<'a>(report: &Report<'a>, file: &File<'a>, ids: &mut Ids) -> Vec<Topic<'a>> {
    let source = file.source;
    let project = source
        .models
        .first()
        .map_or(String::new(), |model| project_id(&model.model));
    let file_id = ids.of_files(
        &(project + &source.title().unwrap_or_default()),
        &[&source.path],
    );

    let mut by_rule = BTreeMap::new();
    for fault in report.faults_of(file) {
        let topic = by_rule.entry(fault.code).or_insert_with(|| {
            let topic = Topic::of_message(
                ids.next(file_id, fault.code),
                file_name(&source.path),
                fault,
            );
            Topic {
                lines: Vec::new(),
                ..topic
            }
        });
        topic.lines.push(format!(
            "Line {}: {}",
            source.line(fault.span.start),
            fault.text
        ));
    }
    by_rule.into_values().collect()
}

fn of_model<'a>(file: &FileReport, checked: &'a Checked, ids: &mut Ids) -> Vec<Topic<'a>> {
    let (model, name) = (&*checked.source.model, file_name(&checked.source.path));
    let pair_id = ids.of_files(&project_id(model), &[&file.path, name]);

    let mut topics = Vec::new();
    for message in checked
        .messages
        .iter()
        .filter(|message| message.severity <= Severity::Warning)
    {
        topics.push(Topic::of_message(
            ids.next(pair_id, message.code),
            name,
            message,
        ));
    }
    for row in &checked.rows {
        let row_id = ids.next(
            pair_id,
            &format!("specification {}", row.audited.specification.name),
        );
        topics.extend(of_verdict(model, row, row_id, ids));
        topics.extend(of_warnings(model, row, row_id, ids));
    }
    topics
        .into_iter()
        .map(|topic| Topic {
            model: Some(name),
            ..topic
        })
        .collect()
}

fn of_verdict<'a>(model: &'a Model, row: &Row<'a>, row_id: Uuid, ids: &mut Ids) -> Vec<Topic<'a>> {
    let (specification, status) = (&row.audited.specification, row.verdict.status());
    let mut topics = Vec::new();
    if status == Status::Pass {
        return topics;
    }
    if let Some(reason) = row.verdict.reason(row.audited) {
        let suffix = if status == Status::Invalid {
            ": invalid, so it cannot be checked"
        } else {
            ""
        };
        let title = format!("{}{suffix}", specification.name);
        topics.push(Topic::error(
            ids.next(row_id, status.name()),
            title,
            vec![reason.into()],
        ));
    }
    // Those that pass get an id too, so that mending one requirement does not hand its id to the next.
    let requirement_ids: HashMap<_, _> = (specification.requirements.iter())
        .map(|facet| {
            (
                facet.head.start,
                ids.next(row_id, &format!("requirement {}", describe::label(facet))),
            )
        })
        .collect();
    for failed in row.verdict.failed(specification) {
        let id = failed
            .facet
            .map_or(row_id, |facet| requirement_ids[&facet.head.start]);
        let mut lines = failed.lines(specification, row.verdict.counts().0);
        lines.extend(failed.facet.and_then(|facet| facet.instructions.clone()));
        let topic = Topic::error(
            id,
            format!("{}: {}", specification.name, failed.label),
            lines,
        );
        topics.push(Topic {
            elements: Some((model, failed.failures)),
            ..topic
        });
    }
    for topic in &mut topics {
        topic.lines.extend(specification.instructions.clone());
    }
    topics
}

fn of_warnings<'a>(model: &'a Model, row: &Row<'a>, row_id: Uuid, ids: &mut Ids) -> Vec<Topic<'a>> {
    let specification = &row.audited.specification;
    let mut topics = Vec::new();
    for warning in row.warnings().filter(|warning| !warning.is_repeat) {
        let mut facets = specification
            .applicability
            .iter()
            .chain(&specification.requirements);
        let facet = facets.find(|facet| facet.span.shifted(row.start).covers(warning.span));
        let id = ids.next(
            row_id,
            &format!(
                "{} {}",
                warning.code,
                facet.map(describe::label).unwrap_or_default()
            ),
        );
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

    fn is_large(&self) -> bool {
        self.elements
            .is_some_and(|(_, elements)| elements.count > LARGE_SELECTION)
    }
}
