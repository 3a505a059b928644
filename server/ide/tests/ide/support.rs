//! Builds fixtures, which are IDS texts with `$0` for the cursor, and acts on them as editors do.

use std::collections::VecDeque;
use std::io::Cursor;
use std::sync::{Arc, LazyLock};

use ids_check::{Case, Outcome};
use ids_ide::{Completion, Linked, complete};
use ids_lint::{Analysis, Levels};
use ids_model::{Model, Options};
use ids_spec::{IDS_NAMESPACE, Specification, XS_NAMESPACE, edits};
use ids_syntax::{Edit, Span, apply_edits};

pub static HOUSE: LazyLock<Model> = LazyLock::new(|| load(include_bytes!("house.ifc")));

pub fn load(bytes: &[u8]) -> Model {
    Model::load(Cursor::new(bytes), &Options::default()).unwrap()
}

pub fn house() -> Linked<'static> {
    Linked {
        name: "house.ifc",
        model: &HOUSE,
    }
}

pub fn check(analysis: &Analysis, specification: &Specification, model: &Model) -> Outcome {
    ids_check::check(Case {
        specification,
        dialect: analysis.dialect(),
        model,
    })
}

pub fn analyse(text: &str) -> Analysis {
    Analysis::new(text.into(), Arc::default())
}

pub fn at_cursor(fixture: &str) -> (Analysis, usize) {
    let offset = fixture.find("$0").expect("a fixture has a cursor");
    (analyse(&fixture.replacen("$0", "", 1)), offset)
}

pub fn faults(text: &str) -> Vec<String> {
    analyse(text)
        .diagnostics(&Levels::default())
        .iter()
        .map(|fault| format!("{}: {}", fault.code(), fault.message()))
        .collect()
}

pub fn document(specifications: &str) -> String {
    format!(
        r#"<ids xmlns="{IDS_NAMESPACE}" xmlns:xs="{XS_NAMESPACE}">
  <info><title>T</title></info>
  <specifications>
    {specifications}
  </specifications>
</ids>
"#
    )
}

pub fn spec(applicability: &str, requirements: &str) -> String {
    document(&format!(
        r#"<specification name="S" ifcVersion="IFC4">
      <applicability minOccurs="1" maxOccurs="unbounded">
        {applicability}
      </applicability>
      <requirements>
        {requirements}
      </requirements>
    </specification>"#
    ))
}

pub fn simple(tag: &str, text: &str) -> String {
    format!("<{tag}><simpleValue>{text}</simpleValue></{tag}>")
}

pub fn entity(class: &str) -> String {
    format!("<entity>{}</entity>", simple("name", class))
}

pub fn wall_spec(requirements: &str) -> String {
    spec(&entity("IFCWALL"), requirements)
}

pub fn property(attributes: &str, set: &str, name: &str, value: Option<&str>) -> String {
    let value = value.map_or(String::new(), |value| simple("value", value));
    format!(
        "<property{attributes}>{}{}{value}</property>",
        simple("propertySet", set),
        simple("baseName", name)
    )
}

/// The lines that differ, as `-` and `+`.
pub fn changes(old: &str, new: &str) -> String {
    let mut removed: VecDeque<_> = old.lines().collect();
    let mut added: VecDeque<_> = new.lines().collect();
    while !removed.is_empty() && removed.front() == added.front() {
        removed.pop_front();
        added.pop_front();
    }
    while !removed.is_empty() && removed.back() == added.back() {
        removed.pop_back();
        added.pop_back();
    }
    let removed = removed.iter().map(|line| format!("-{line}\n"));
    let added = added.iter().map(|line| format!("+{line}\n"));
    removed.chain(added).collect()
}

/// Stands for a snippet's stop.
pub const STOP: char = '§';

/// The text after accepting an item as an editor does. A snippet is indented and its stops marked.
pub fn accept(text: &str, span: Span, item: &Completion) -> String {
    let inserted = if item.is_snippet {
        let indentation = edits::indentation_at(text, span.start);
        expand_snippet(&item.text).replace('\n', &format!("\n{indentation}"))
    } else {
        item.text.clone()
    };
    let replacement = Edit::replace(span, inserted);
    apply_edits(text, item.other_edits.iter().chain([&replacement]))
}

/// `$1` becomes a stop, and `${1:text}` becomes the text and then a stop.
fn expand_snippet(snippet: &str) -> String {
    let mut plain = String::new();
    let mut letters = snippet.chars().peekable();
    while let Some(letter) = letters.next() {
        match letter {
            '\\' => plain.extend(letters.next()),
            '$' => {
                let is_braced = letters.next_if_eq(&'{').is_some();
                let is_in_number = |next: &char| next.is_ascii_digit() || is_braced && *next == ':';
                while letters.next_if(is_in_number).is_some() {}
                if !is_braced {
                    plain.push(STOP);
                }
            }
            '}' => plain.push(STOP),
            _ => plain.push(letter),
        }
    }
    plain
}

pub fn accept_label(fixture: &str, label: &str, models: &[Linked], has_snippets: bool) -> String {
    let (analysis, offset) = at_cursor(fixture);
    let list =
        complete(&analysis, offset, models, has_snippets).expect("there is something to complete");
    let item = list
        .items
        .iter()
        .find(|item| item.label == label)
        .unwrap_or_else(|| panic!("no {label} in {list:#?}"));
    accept(analysis.document().text(), list.span, item)
}

/// The first items, one a line.
pub fn offered(fixture: &str, models: &[Linked], most: usize) -> String {
    let (analysis, offset) = at_cursor(fixture);
    let items = complete(&analysis, offset, models, true).map_or_else(Vec::new, |list| list.items);
    let mut lines = String::new();
    for item in items.iter().take(most) {
        lines += format!("{}  {}", item.label, item.detail).trim_end();
        lines += "\n";
    }
    lines
}
