//! Markdown pages to read beside the IDS, as editors choke on large and zipped models.

use ids_check::{Cause, Failures, Note};
use ids_lint::Audited;
use ids_model::{Datum, Entity, Link, PropertyValue};
use ids_schema::Relation;
use ids_spec::words::count;
use ids_spec::{describe, lexical, words};

use crate::markdown::{name, table, text};
use crate::{Checked, Linked, lens, outline};

/// How many causes of a requirement, and how many elements of a cause, a page lists.
const SHOWN: usize = 50;

/// One specification's results: each warning and requirement, its causes, and their elements.
pub fn results_page(audited: &Audited, results: &[Checked]) -> String {
    let specification = &audited.specification;
    let mut blocks = vec![
        format!("# {}", text(&outline::title(specification))),
        text(&describe::specification(specification)),
    ];
    blocks.extend(specification.instructions.as_deref().map(text));
    blocks.extend(
        audited
            .obstacle
            .iter()
            .map(|fault| text(&format!("It cannot be checked: {}.", fault.message))),
    );
    for checked in results {
        let Checked { linked, outcome } = *checked;
        blocks.push(format!("## {}: {}", name(linked.name), lens(outcome)));
        for note in &outcome.notes {
            blocks.push(warning(note));
            blocks.extend(causes(linked, &note.elements));
        }
        blocks.extend(causes(linked, &outcome.prohibited));
        for (facet, failures) in specification
            .requirements
            .iter()
            .zip(&outcome.requirements)
            .filter(|_| outcome.applicable > 0)
        {
            let (passed, all) = (
                count(outcome.applicable - failures.count),
                count(outcome.applicable),
            );
            blocks.push(format!(
                "### {}: {passed} of {all} pass",
                text(&describe::label(facet))
            ));
            blocks.extend(
                facet
                    .instructions
                    .as_deref()
                    .filter(|_| failures.count > 0)
                    .map(text),
            );
            blocks.extend(causes(linked, failures));
        }
    }
    blocks.join("\n\n") + "\n"
}

/// A line that only names a cause is left out, as it heads that cause's table below.
fn warning(note: &Note) -> String {
    let headings: Vec<_> = note
        .elements
        .causes
        .iter()
        .take(SHOWN)
        .map(Cause::sentence)
        .collect();
    let lines = note
        .message
        .lines()
        .filter(|line| !headings.iter().any(|heading| heading == line));
    lines
        .map(|line| format!("> {}", text(line)))
        .collect::<Vec<_>>()
        .join("\n>\n")
}

fn causes(linked: Linked, failures: &Failures) -> Vec<String> {
    let (model, mut blocks) = (linked.model, Vec::new());
    let more = |all: usize, noun| {
        (all > SHOWN).then(|| format!("And {}.", words::counted(all - SHOWN, noun)))
    };
    for cause in failures.causes.iter().take(SHOWN) {
        let row = |&element: &Entity| {
            [
                linked.label(element),
                model.global_id(element).unwrap_or_default().into(),
                (model.line(element) + 1).to_string(),
            ]
        };
        blocks.push(format!("**{}**", text(&cause.sentence())));
        blocks.push(table(
            ["Element", "GlobalId", "Line"],
            cause.elements.iter().take(SHOWN).map(row),
        ));
        blocks.extend(more(cause.elements.len(), "more element"));
    }
    blocks.extend(more(failures.causes.len(), "more cause"));
    blocks
}

/// All that an IDS can ask of an element.
pub fn element_page(linked: Linked, element: Entity) -> String {
    let model = linked.model;
    let mut blocks = vec![
        format!("# {}", text(&linked.label(element))),
        format!(
            "In {} ({}), line {}.",
            name(linked.name),
            model.version(),
            model.line(element) + 1
        ),
    ];
    let mut section = |title: &str, body: String| {
        blocks.extend([
            format!("## {title}"),
            if body.is_empty() {
                "None.".into()
            } else {
                body
            },
        ]);
    };
    section("Attributes", attributes(linked, element));
    let predefined = model.predefined_type(element).map(|found| {
        format!(
            "Predefined type: {}{}",
            found.word,
            found
                .label
                .map_or(String::new(), |label| format!(", {label}"))
        )
    });
    section(
        "Type",
        bullets(
            model
                .type_of(element)
                .map(|kind| linked.label(kind))
                .into_iter()
                .chain(predefined),
        ),
    );
    section("Properties", properties(linked, element));
    section(
        "Materials",
        bullets(
            model
                .materials(element)
                .flat_map(|each| model.material_names(each))
                .map(String::from),
        ),
    );
    let classifications = model.classifications(element).into_iter().map(|each| {
        let system = if each.system.is_empty() {
            "no system"
        } else {
            &each.system
        };
        format!("{system}: {}", each.codes.join(", under "))
    });
    section("Classifications", bullets(classifications));
    section("Part of", bullets(wholes(linked, element)));
    blocks.join("\n\n") + "\n"
}

fn bullets(items: impl IntoIterator<Item = String>) -> String {
    items
        .into_iter()
        .map(|item| format!("- {}", text(&item)))
        .collect::<Vec<_>>()
        .join("\n")
}

fn attributes(linked: Linked, element: Entity) -> String {
    let model = linked.model;
    let rows = model
        .class(element)
        .attributes()
        .into_iter()
        .filter_map(|attribute| {
            let field =
                Some(model.field(element, attribute.index)).filter(|field| !field.is_null())?;
            let value = model
                .attribute_value(element, attribute)
                .map_or_else(|| words::short(&field.source()), |datum| shown(&datum));
            Some([attribute.name.into(), value])
        });
    table(["Attribute", "Value"], rows)
}

fn properties(linked: Linked, element: Entity) -> String {
    let model = linked.model;
    let inherited = model
        .type_of(element)
        .map(|kind| model.properties(kind))
        .unwrap_or_default();
    let row = |(set, property)| {
        let value = model.property_value(property);
        let data_type = value
            .data()
            .find_map(|datum| datum.data_type)
            .map_or("", |data_type| &data_type.upper);
        let written = match &value {
            PropertyValue::Values(values) => {
                values.iter().map(shown).collect::<Vec<_>>().join(", ")
            }
            PropertyValue::Bounded(bounds) => {
                let given = ["from", "to", "set at"]
                    .iter()
                    .zip(&**bounds)
                    .filter_map(|(word, bound)| Some((word, bound.as_ref()?)));
                given
                    .map(|(word, bound)| format!("{word} {}", shown(bound)))
                    .collect::<Vec<_>>()
                    .join(" ")
            }
            PropertyValue::Unsupported => "(not a value that IDS can check)".into(),
        };
        let source = if inherited.contains(&(set, property)) {
            "type"
        } else {
            "element"
        };
        [
            model.symbol(set).into(),
            model.symbol(property.name).into(),
            written,
            data_type.into(),
            source.into(),
        ]
    };
    let mut rows: Vec<[String; 5]> = model.properties(element).into_iter().map(row).collect();
    rows.sort();
    if rows.is_empty() {
        String::new()
    } else {
        table(["Set", "Property", "Value", "Data type", "From"], rows)
    }
}

/// "2.4 m (2400 mm)"
fn shown(datum: &Datum) -> String {
    let unit = datum
        .data_type
        .and_then(|data_type| data_type.si_unit)
        .map_or(String::new(), |unit| format!(" {unit}"));
    let written = datum
        .written
        .as_ref()
        .map(|(number, unit)| format!(" ({} {unit})", lexical::write_number(*number)));
    format!(
        "{}{unit}{}",
        lexical::write(&datum.value),
        written.unwrap_or_default()
    )
}

/// Each whole, and the wholes above it.
fn wholes(linked: Linked, element: Entity) -> Vec<String> {
    let (mut reached, mut lines, mut next) = (vec![element], Vec::new(), 0);
    while let Some(&part) = reached.get(next).filter(|_| lines.len() < SHOWN) {
        for relation in Relation::ALL {
            for whole in linked.model.linked(part, Link::Whole(relation)).take(SHOWN) {
                lines.push(format!(
                    "#{} is {} {}",
                    linked.model.id(part),
                    relation.verb(),
                    linked.label(whole)
                ));
                reached.extend((!reached.contains(&whole)).then_some(whole));
            }
        }
        next += 1;
    }
    lines
}
