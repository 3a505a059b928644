//! Makes workbooks from a few lines of text, and shows what the import makes of them.

use ids_schema::PropertySets;
use ids_sheet::Workbook;
use ids_spec::{Facet, FacetKind, Specification, Value};
use ids_syntax::Document;
use ids_table::Import;

/// An `.xlsx` with these sheets. A line is a row, and `¦` ends a cell. A cell is text unless it is
/// `#1.5` (a number), `#TRUE` or `#FALSE`, and `¶` in it is a line break.
pub fn xlsx(sheets: &[(&str, &str)]) -> Vec<u8> {
    let mut workbook = rust_xlsxwriter::Workbook::new();
    for (name, rows) in sheets {
        let sheet = workbook.add_worksheet().set_name(*name).unwrap();
        for (row, line) in (0..).zip(rows.lines()) {
            for (column, text) in (0..).zip(line.split('¦')) {
                let typed = text.trim().strip_prefix('#');
                let written = match (typed, typed.and_then(|it| it.parse::<f64>().ok())) {
                    (_, Some(number)) => sheet.write(row, column, number),
                    (Some(truth @ ("TRUE" | "FALSE")), _) => {
                        sheet.write(row, column, truth == "TRUE")
                    }
                    _ => sheet.write(row, column, text.replace('¶', "\n")),
                };
                written.unwrap();
            }
        }
    }
    workbook.save_to_buffer().unwrap()
}

pub struct Imported {
    pub import: Import,
    workbook: Workbook,
}

pub fn import(bytes: &[u8]) -> Imported {
    let workbook = Workbook::read(bytes, "table").unwrap();
    let import = Import::of(&workbook, "table", &PropertySets::default());
    Imported { import, workbook }
}

impl Imported {
    /// Each note as `Sheet!A1 Unreadable: message`.
    pub fn notes(&self) -> Vec<String> {
        let notes = self.import.notes.iter();
        let cell = |cell| self.workbook.name_of(cell);
        let line = |note: &ids_table::Note| {
            format!("{} {:?}: {}", cell(note.cell), note.kind, note.message)
        };
        notes.map(line).collect()
    }

    /// The outline of its only file.
    pub fn outline(&self) -> String {
        assert_eq!(self.import.files.len(), 1);
        outline(&self.import.files[0].text)
    }

    /// The outline of each file, under its variant if it has one, and then the notes.
    pub fn summary(&self) -> String {
        let mut lines = String::new();
        for file in &self.import.files {
            if self.import.files.len() > 1 {
                lines += &format!("File {:?}\n", file.variant);
            }
            lines += &outline(&file.text);
        }
        lines + &self.note_starts()
    }

    /// A line for each note, with as much of it as fits into a test's source.
    pub fn note_starts(&self) -> String {
        let start = |note: &String| note.chars().take(86).collect::<String>();
        let line = |note| format!("{}\n", start(note).trim_end());
        self.notes().iter().map(line).collect()
    }

    /// The cell that the first file has this text from.
    pub fn cell_of(&self, text: &str) -> String {
        let file = &self.import.files[0];
        let offset = file.text.find(text).expect(text);
        file.cells.name(file.cells.address_at(offset))
    }
}

/// A line for each specification of an IDS, and one for each of its facets.
pub fn outline(ids: &str) -> String {
    let mut lines = String::new();
    for part in Document::parse(ids.into()).parts() {
        let read = Specification::read(&part.tree);
        let versions: Vec<_> = read.versions.iter().map(|it| it.name()).collect();
        let (cardinality, versions) = (read.cardinality.name(), versions.join(" "));
        lines += &format!("{} ({cardinality}, {versions})\n", read.name);
        for facet in read.facets() {
            lines += &format!("  {}\n", facet_outline(facet));
        }
    }
    lines
}

fn facet_outline(facet: &Facet) -> String {
    let verb = match facet.is_requirement {
        true => facet.cardinality.name(),
        false => "if",
    };
    let mut words = vec![verb.to_owned(), facet.tag().into()];
    words.extend(facet.names().map(value_outline));
    match &facet.kind {
        FacetKind::Property(it) => words.extend(it.data_type.iter().map(|it| it.text.clone())),
        FacetKind::PartOf(it) => words.extend(it.relation.map(|it| it.name().into())),
        _ => {}
    }
    words.extend(facet.value().map(|it| format!("= {}", value_outline(it))));
    words.join(" ")
}

fn value_outline(value: &Value) -> String {
    let mut parts: Vec<_> = value.options.iter().map(|it| it.text.clone()).collect();
    parts.extend(
        value
            .patterns
            .iter()
            .map(|(it, _)| format!("/{}/", it.text)),
    );
    let bounds = value.bounds.iter();
    parts.extend(bounds.map(|it| format!("{} {}", it.limit.tag(), it.literal.text)));
    match value.is_simple {
        true => parts.concat(),
        false => format!("[{}]", parts.join("; ")),
    }
}
