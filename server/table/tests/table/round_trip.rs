//! Any valid IDS comes back from a spreadsheet as it went.

use ids_sheet::Workbook;
use ids_syntax::{Document, Node, escape_attribute, escape_text};
use ids_table::Export;
use proptest::collection::vec;
use proptest::option;
use proptest::prelude::*;
use proptest::sample::select;

use crate::support::import;

/// Texts are made of these pieces, which each mean something to a spreadsheet or to our cells.
const PIECES: &[&str] = &[
    "a",
    "IfcWall",
    "Wände",
    "🧱",
    "|",
    " | ",
    ",",
    ";",
    " ",
    "\u{A0}",
    "\n",
    "\r",
    "\t",
    "\"",
    "“",
    "”",
    "'",
    "\\",
    "\\n",
    "=",
    "+",
    "-",
    "@",
    "#N/A",
    "<",
    ">=",
    "≥",
    "&",
    " and ",
    "..",
    "0",
    "1",
    "1.200",
    "1,200",
    "21.10",
    "5 mm",
    "%",
    "e",
    "TRUE",
    "yes",
    "2026-01-02",
    "pattern:",
    "base:",
    "length =",
    "list on sheet: ",
    "text on sheet: ",
    "_x000D_",
    "\u{FEFF}",
    "\u{85}",
];

fn text() -> impl Strategy<Value = String> + Clone {
    vec(select(PIECES), 0..4).prop_map(|pieces| pieces.concat())
}

fn attribute(
    name: &'static str,
    value: impl Strategy<Value = String> + 'static,
) -> BoxedStrategy<String> {
    let written = move |value: String| match value.is_empty() {
        true => String::new(),
        false => format!(r#" {name}="{}""#, escape_attribute(&value)),
    };
    value.prop_map(written).boxed()
}

fn one_of(words: &'static str) -> impl Strategy<Value = String> + Clone {
    select(words.split(',').collect::<Vec<_>>()).prop_map(String::from)
}

fn parameter(tag: &'static str) -> BoxedStrategy<String> {
    let limits = "minInclusive,minExclusive,maxInclusive,maxExclusive,length,minLength,maxLength,\
        totalDigits,fractionDigits,enumeration,enumeration,enumeration,enumeration,pattern";
    let part = (one_of(limits), text())
        .prop_map(|(tag, text)| format!(r#"<xs:{tag} value="{}"/>"#, escape_attribute(&text)));
    let base = one_of("string,string,double,integer,decimal,boolean,date");
    let restriction = (base, vec(part, 1..4)).prop_map(|(base, parts)| {
        format!(
            r#"<xs:restriction base="xs:{base}">{}</xs:restriction>"#,
            parts.concat()
        )
    });
    let simple = text().prop_map(|it| format!("<simpleValue>{}</simpleValue>", escape_text(&it)));
    let value = prop_oneof![simple, restriction];
    value
        .prop_map(move |value| format!("<{tag}>{value}</{tag}>"))
        .boxed()
}

/// An element with some attributes and children, each of which may be empty.
fn element(
    tag: &'static str,
    attributes: Vec<BoxedStrategy<String>>,
    children: Vec<BoxedStrategy<String>>,
) -> BoxedStrategy<String> {
    let written = move |(attributes, children): (Vec<String>, Vec<String>)| {
        format!(
            "<{tag}{}>{}</{tag}>",
            attributes.concat(),
            children.concat()
        )
    };
    (attributes, children).prop_map(written).boxed()
}

fn maybe(strategy: BoxedStrategy<String>) -> BoxedStrategy<String> {
    option::of(strategy)
        .prop_map(Option::unwrap_or_default)
        .boxed()
}

/// One of each kind, in the order of an applicability.
fn facets(is_requirement: bool) -> Vec<BoxedStrategy<String>> {
    let cardinality = attribute("cardinality", one_of("required,optional,prohibited"));
    let extras = [
        attribute("instructions", text()),
        cardinality,
        attribute("uri", text()),
    ];
    let with = |count: usize, own: Option<BoxedStrategy<String>>| {
        let extras = extras.iter().take(if is_requirement { count } else { 0 });
        own.into_iter().chain(extras.cloned()).collect::<Vec<_>>()
    };
    let value = || maybe(parameter("value"));
    let shear = Just("<predefinedType><simpleValue>SHEAR</simpleValue></predefinedType>".into());
    let class = vec![parameter("name"), maybe(shear.boxed())];
    let types = ",IFCLABEL,IFCLENGTHMEASURE,IFCBOOLEAN,IFCINTEGER,IFCDATE,IFCRATIOMEASURE";
    let relations = ",IFCRELNESTS,IFCRELVOIDSELEMENT IFCRELFILLSELEMENT";
    let width = Just("<name><simpleValue>OverallWidth</simpleValue></name>".to_owned());
    vec![
        element("entity", with(1, None), class.clone()),
        element(
            "partOf",
            with(2, Some(attribute("relation", one_of(relations)))),
            vec![element("entity", vec![], class)],
        ),
        element(
            "classification",
            with(3, None),
            vec![value(), parameter("system")],
        ),
        element(
            "attribute",
            with(2, None),
            vec![prop_oneof![width, parameter("name")].boxed(), value()],
        ),
        element(
            "property",
            with(3, Some(attribute("dataType", one_of(types)))),
            vec![parameter("propertySet"), parameter("baseName"), value()],
        ),
        element("material", with(3, None), vec![value()]),
    ]
}

fn specification() -> BoxedStrategy<String> {
    let occurs = one_of("1 unbounded,0 unbounded,0 0")
        .prop_map(|both| format!(r#" minOccurs="{}""#, both.replace(' ', r#"" maxOccurs=""#)));
    let selecting = facets(false).into_iter().map(maybe).collect();
    let required = vec(prop::strategy::Union::new(facets(true)), 1..4).prop_map(|it| it.concat());
    let mut attributes = vec![
        text()
            .prop_map(|name| format!(r#" name="{}""#, escape_attribute(&name)))
            .boxed(),
        attribute("ifcVersion", one_of("IFC4,IFC2X3 IFC4X3_ADD2")),
    ];
    attributes
        .extend(["identifier", "description", "instructions"].map(|it| attribute(it, text())));
    let sections = vec![
        element("applicability", vec![occurs.boxed()], selecting),
        maybe(element(
            "requirements",
            vec![attribute("description", text())],
            vec![required.boxed()],
        )),
    ];
    element("specification", attributes, sections)
}

fn document(title: &str, specifications: &str) -> String {
    let title = escape_text(title);
    format!(
        "<ids><info><title>{title}</title><purpose>{title}</purpose></info>\
        <specifications>{specifications}</specifications></ids>"
    )
}

/// A line for each element. The order of attributes, and that of a restriction's kinds of parts,
/// says nothing.
fn said_by(node: Node) -> Vec<String> {
    let mut attributes: Vec<_> = (node.attributes())
        .map(|attribute| (attribute.name(), attribute.value()))
        .collect();
    attributes.sort();
    let mut children: Vec<_> = node.elements().collect();
    if node.name() == "restriction" {
        children.sort_by_key(|child| child.name());
    }
    let is_text = ["simpleValue", "title", "purpose"].contains(&node.name());
    let text = if is_text { node.text() } else { "".into() };
    let own = format!("{} {attributes:?} {text:?}", node.name());
    let below = children.into_iter().flat_map(said_by);
    std::iter::once(own).chain(below).collect()
}

fn meaning(ids: &str) -> Vec<String> {
    let document = Document::parse(ids.into());
    let info = document.frame().root().unwrap().child("info").unwrap();
    let specifications = document.parts().iter().map(|part| part.tree.node(0));
    std::iter::once(info)
        .chain(specifications)
        .flat_map(said_by)
        .collect()
}

/// As a workbook and as CSV.
fn exported(ids: &str) -> [Vec<u8>; 2] {
    let export = Export::of(&Document::parse(ids.into()));
    let (mut xlsx, mut csv) = (Vec::new(), Vec::new());
    export.write_xlsx(&mut xlsx).unwrap();
    export.write_csv(&mut csv).unwrap();
    [xlsx, csv]
}

fn assert_comes_back(ids: &str) {
    for bytes in exported(ids) {
        let imported = import(&bytes);
        assert_eq!(imported.notes(), [""; 0]);
        let (before, after) = (meaning(ids), meaning(&imported.import.files[0].text));
        assert_eq!(
            after
                .iter()
                .zip(&before)
                .find(|(after, before)| after != before),
            None
        );
        assert_eq!(after.len(), before.len());

        let workbook = Workbook::read(&bytes, "").unwrap();
        for cell in workbook.sheets[0].rows().flat_map(|row| row.cells()) {
            let is_formula = cell.text.starts_with(['=', '+', '-', '@']);
            assert!(
                !is_formula || cell.text.parse::<f64>().is_ok(),
                "{}",
                cell.text
            );
        }
    }
}

proptest! {
    #![proptest_config(ids_fuzzing::seeded(60))]

    #[test]
    fn generated_files_come_back(title in text(), specifications in vec(specification(), 1..6)) {
        assert_comes_back(&document(&title, &specifications.concat()));
    }
}

#[test]
fn what_is_too_long_for_a_cell_gets_a_sheet() {
    let long = "long \"🧱\" | ".repeat(4000);
    let codes = (0..5000)
        .map(|code| format!("{code}.10"))
        .chain([escape_attribute(&long)]);
    let options: String = codes
        .map(|it| format!(r#"<xs:enumeration value="{it}"/>"#))
        .collect();
    let specification = format!(
        r#"<specification name="A" ifcVersion="IFC4"><applicability minOccurs="0" maxOccurs="0">
        <material><value><xs:restriction base="xs:string">{options}<xs:pattern value=".+"/>
        </xs:restriction></value></material></applicability></specification>"#
    );
    let ids = document(&long, &specification.repeat(2));
    assert_comes_back(&ids);

    let [xlsx, _] = exported(&ids);
    let sheets = Workbook::read(&xlsx, "").unwrap().sheets;
    let names: Vec<_> = sheets.iter().map(|sheet| sheet.name.as_str()).collect();
    assert_eq!(
        names,
        [
            "Specifications",
            "Info",
            "Help",
            "Text 1",
            "List 2",
            "Choices"
        ]
    );
}
