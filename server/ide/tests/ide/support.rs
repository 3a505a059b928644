//! Fixtures are IDS texts with `$0` for the cursor.

use std::io::Cursor;
use std::sync::{Arc, LazyLock};

use ids_check::{Case, Outcome};
use ids_ide::{Completion, Linked, complete};
use ids_lint::{Analysis, Levels};
use ids_model::{Model, Options};
use ids_spec::{Specification, edits};
use ids_syntax::{Edit, apply_edits};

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
    (
        analyse(&fixture.replacen("$0", "", 1)),
        fixture.find("$0").expect("a fixture has a cursor"),
    )
}

pub fn faults(text: &str) -> Vec<String> {
    analyse(text)
        .diagnostics(&Levels::default())
        .iter()
        .map(|each| format!("{}: {}", each.code(), each.message()))
        .collect()
}

pub fn document(specifications: &str) -> String {
    format!(
        r#"<ids xmlns="http://standards.buildingsmart.org/IDS" xmlns:xs="http://www.w3.org/2001/XMLSchema">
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
    let (old, new): (Vec<_>, Vec<_>) = (old.lines().collect(), new.lines().collect());
    let head = old.iter().zip(&new).take_while(|(a, b)| a == b).count();
    let tail = old[head..]
        .iter()
        .rev()
        .zip(new[head..].iter().rev())
        .take_while(|(a, b)| a == b)
        .count();
    let marked = |mark, lines: &[&str]| {
        lines[head..lines.len() - tail]
            .iter()
            .map(|line| format!("{mark}{line}\n"))
            .collect::<String>()
    };
    marked('-', &old) + &marked('+', &new)
}

/// Stands for a snippet's stop.
pub const STOP: char = '§';

/// The text after accepting an item as an editor does: a snippet is indented, and its stops are marked.
pub fn accept(text: &str, span: ids_syntax::Span, item: &Completion) -> String {
    let mut inserted = item.text.clone();
    if item.is_snippet {
        let (mut letters, mut plain) = (item.text.chars().peekable(), String::new());
        while let Some(letter) = letters.next() {
            match letter {
                '\\' => plain.extend(letters.next()),
                '$' => {
                    let is_braced = letters.next_if_eq(&'{').is_some();
                    while letters
                        .next_if(|letter| letter.is_ascii_digit() || is_braced && *letter == ':')
                        .is_some()
                    {}
                    plain.extend((!is_braced).then_some(STOP));
                }
                '}' => plain.push(STOP),
                _ => plain.push(letter),
            }
        }
        inserted = plain.replace(
            '\n',
            &format!("\n{}", edits::indentation_at(text, span.start)),
        );
    }
    apply_edits(
        text,
        item.other_edits
            .iter()
            .chain([&Edit::replace(span, inserted)]),
    )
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
    items
        .iter()
        .take(most)
        .map(|item| {
            format!("{}  {}", item.label, item.detail)
                .trim_end()
                .to_owned()
                + "\n"
        })
        .collect()
}
