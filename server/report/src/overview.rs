//! A run on one page of Markdown, for the summary of a CI job.

use ids_spec::markdown;
use ids_spec::words::count;

use crate::message::Message;
use crate::report::{Checked, File, Report, Row};
use crate::sentences;
use crate::verdict::Status;

/// How many entries a list or a table gets.
const MOST_ENTRIES: usize = 100;
/// GitHub drops a summary of more than 1 MiB.
const MOST_BYTES: usize = 900 << 10;

impl Report<'_> {
    /// The totals come first, so they are whole even where the rest is cut short.
    pub fn overview(&self) -> String {
        let stops = self.stops.iter().map(|stop| stop.to_string());
        let mut blocks = list(stops.collect());
        blocks.extend(self.files.iter().flat_map(file_blocks));

        let title = sentences::overview_title(self.fails());
        let mut page = format!("## {title}\n\n{}\n", markdown::text(&self.summary()));
        for block in blocks {
            if page.len() + block.len() > MOST_BYTES {
                return format!("{page}\n{}\n", sentences::OVERVIEW_IS_CUT);
            }
            page += &format!("\n{block}\n");
        }
        page
    }
}

fn file_blocks(file: &File) -> Vec<String> {
    let mut blocks = vec![format!("### {}", markdown::text(&file.source.label()))];
    let mut messages: Vec<_> = file.messages.iter().chain(&file.obstacles).collect();
    messages.retain(|message| message.is_warning_or_worse());
    messages.sort_by_key(|message| message.severity);
    let in_its_line = |message: &&Message| {
        let line = message.line_to_tell(file.source);
        sentences::problem_in_line(line, message.severity, message.headline())
    };
    blocks.extend(list(messages.iter().map(in_its_line).collect()));
    blocks.extend(file.models.iter().flat_map(model_blocks));
    blocks
}

fn model_blocks(model: &Checked) -> Vec<String> {
    let title = format!("{}: {}", model.source.path, model.summary());
    let mut blocks = vec![format!("#### {}", markdown::text(&title))];
    let mut facts = Vec::from_iter(model.since.as_ref().map(|since| since.sentence()));
    facts.extend(model.messages.iter().map(one_line));
    facts.push(model.unchecked.sentence());
    blocks.extend(list(facts));
    if model.rows.is_empty() {
        return blocks;
    }

    let mut rows: Vec<_> = model.rows.iter().collect();
    rows.sort_by_key(|row| {
        (
            row.verdict.status() == Status::Pass,
            !row.passes_with_warning(),
        )
    });
    let shown = rows.iter().take(MOST_ENTRIES).map(|row| cells(row));
    blocks.push(markdown::table(sentences::OVERVIEW_COLUMNS, shown));
    blocks.extend(left_out(rows.len()));
    blocks.extend(list(model.rows.iter().flat_map(waived_lines).collect()));
    blocks
}

fn cells(row: &Row) -> [String; 5] {
    let result = if row.passes_with_warning() {
        sentences::pass_with_warnings(row.warnings().count())
    } else {
        row.verdict.status().name().into()
    };
    let (applicable, failed) = row.verdict.counts();
    let obstacle = row.audited.obstacle.as_ref();
    let mut reasons = Vec::from_iter(obstacle.map(|obstacle| obstacle.message.as_str()));
    let serious = row
        .messages
        .iter()
        .filter(|message| message.is_warning_or_worse());
    reasons.extend(serious.map(Message::headline));
    let name = row.audited.specification.name.clone();
    [
        result,
        name,
        count(applicable),
        count(failed),
        reasons.join("; "),
    ]
}

fn waived_lines<'a>(row: &'a Row) -> impl Iterator<Item = String> + 'a {
    let waived = row.messages.iter().filter(|message| message.is_waived());
    waived.map(|message| format!("{}: {}", row.audited.specification.name, one_line(message)))
}

fn one_line(message: &Message) -> String {
    message.text.replace('\n', "; ")
}

fn list(mut items: Vec<String>) -> Vec<String> {
    let note = left_out(items.len());
    items.truncate(MOST_ENTRIES);
    let bullets = (!items.is_empty()).then(|| markdown::bullets(&items));
    bullets.into_iter().chain(note).collect()
}

fn left_out(entries: usize) -> Option<String> {
    (entries > MOST_ENTRIES).then(|| sentences::more_in_full_report(entries - MOST_ENTRIES))
}
