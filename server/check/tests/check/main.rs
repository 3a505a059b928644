//! Verdicts and explanations. Fixtures are in short forms, which `expand` spells out.

mod catalogues;
mod explanations;
mod facet_pages;
mod guesses;
mod left_out;
mod rare_forms;
mod semantics;

use std::sync::LazyLock;

use ids_check::{Case, Outcome};
use ids_model::{Model, Options};
use ids_spec::{Dialect, Specification};
use ids_syntax::Document;
use regex::{Captures, Regex};

pub const PASS: bool = true;
pub const FAIL: bool = false;
pub const UNICLASS: &str = "<classification><value=EF_25><system=Uniclass 2015></classification>";
pub const WALLS: &str = "<entity><name=IFCWALL></entity>";

/// `<name=X>` is a simple value. `<value~pattern:A.*~minLength:2>` is a restriction.
fn expand(xml: &str) -> String {
    static SHORT: LazyLock<Regex> = LazyLock::new(|| Regex::new(r"<(\w+)([=~])([^>]*)>").unwrap());
    let spell_out = |found: &Captures| {
        let parts = found[3]
            .split('~')
            .filter_map(|part| part.split_once(':'))
            .map(|(tag, value)| format!("<xs:{tag} value=\"{value}\"/>"));
        match &found[2] {
            "=" => format!(
                "<{0}><simpleValue>{1}</simpleValue></{0}>",
                &found[1], &found[3]
            ),
            _ => format!(
                "<{0}><xs:restriction>{1}</xs:restriction></{0}>",
                &found[1],
                parts.collect::<String>()
            ),
        }
    };
    SHORT.replace_all(xml, spell_out).into()
}

pub fn specification(occurs: &str, applicability: &str, requirements: &str) -> String {
    expand(&format!(
        "<specification name=\"\" ifcVersion=\"IFC2X3 IFC4\">\
         <applicability {occurs}>{applicability}</applicability>\
         <requirements>{requirements}</requirements></specification>"
    ))
}

/// Records are IFC4 unless a schema such as `2X3` stands before them.
/// `@` stands for `'id',$,$,$`, the start of a rooted record, and `§` for raw bytes.
pub fn load(records: &str, options: &Options) -> Model {
    let (schema, records) = records.split_at(records.find('#').unwrap_or(0));
    let text = format!(
        "ISO-10303-21;HEADER;FILE_SCHEMA(('IFC{}'));ENDSEC;DATA;{}ENDSEC;END-ISO-10303-21;",
        if schema.is_empty() { "4" } else { schema },
        records.replace('@', "'id',$,$,$")
    );
    let text = text
        .split('§')
        .map(str::as_bytes)
        .collect::<Vec<_>>()
        .join(&b"\xD1\xF2\xE5\xED\xE0"[..]);
    Model::load(std::io::Cursor::new(text), options)
        .unwrap_or_else(|error| panic!("{error}: {records}"))
}

pub fn read(specification: &str) -> Specification {
    let document = Document::parse(specification.into());
    assert_eq!(document.errors().next(), None, "{specification}");
    Specification::read(&document.parts()[0].tree)
}

pub fn check(specification: &str, records: &str) -> Outcome {
    let specification = &read(specification);
    let options = Options {
        geometry: &|version| ids_check::geometry_needed(specification, version),
        ..Options::default()
    };
    let model = &load(records, &options);
    ids_check::check(Case {
        specification,
        dialect: &Dialect::default(),
        model,
    })
}

/// Holds record `#1` against each requirement. A required facet must select just what it passes.
#[track_caller]
pub fn verdicts<F: AsRef<str>, R: AsRef<str>>(rows: impl IntoIterator<Item = (F, R, bool)>) {
    for (facet, records, expected) in rows {
        let (facet, records) = (facet.as_ref(), records.as_ref());
        let outcome = check(&specification("", &class_of_first(records), facet), records);
        assert_eq!(
            (outcome.applicable, outcome.passes),
            (1, expected),
            "{facet}\n{records}"
        );
        if !facet.contains("cardinality") {
            let selected = check(
                &specification("", &(class_of_first(records) + facet), ""),
                records,
            )
            .applicable;
            assert_eq!(
                selected,
                usize::from(expected),
                "as applicability: {facet}\n{records}"
            );
        }
    }
}

/// An entity facet for the class of record `#1`.
pub fn class_of_first(records: &str) -> String {
    let (_, record) = records.split_once("#1=").unwrap();
    let (class, _) = record.split_once('(').unwrap();
    format!("<entity><name={class}></entity>")
}

/// A facet on `Set.Prop`.
pub fn property(attributes: &str, value: &str) -> String {
    format!("<property {attributes}><propertySet=Set><baseName=Prop>{value}</property>")
}

/// A wall whose `Set` holds this record, as `#4`.
pub fn wall_with(property: &str) -> String {
    format!(
        "#1=IFCWALL(@);\
         #2=IFCRELDEFINESBYPROPERTIES(@,(#1),#3);\
         #3=IFCPROPERTYSET('id',$,'Set',$,(#4));\
         #4={property};"
    )
}

/// A wall whose `Set.Prop` has this single value.
pub fn single(value: &str) -> String {
    wall_with(&format!("IFCPROPERTYSINGLEVALUE('Prop',$,{value},$)"))
}

/// A project with this one unit, as `#90`.
pub fn unit(records: &str) -> String {
    format!("#80=IFCPROJECT(@,$,$,$,$,#81);#81=IFCUNITASSIGNMENT((#90));#90={records};")
}

pub fn millimetres() -> String {
    unit("IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.)")
}

/// A wall whose material is this record, as `#3`.
pub fn made_of(material: &str) -> String {
    format!("#1=IFCWALL(@);#2=IFCRELASSOCIATESMATERIAL(@,(#1),#3);#3={material};")
}

pub fn classified(system: &str, code: &str) -> String {
    format!(
        "#1=IFCWALL(@);\
         #2=IFCRELASSOCIATESCLASSIFICATION(@,(#1),#3);\
         #3=IFCCLASSIFICATIONREFERENCE($,'{code}',$,#4);\
         #4=IFCCLASSIFICATION($,$,$,'{system}');"
    )
}

/// A wall for each value.
pub fn walls(values: &[&str]) -> String {
    let wall = |(number, value): (usize, &&str)| {
        (1..=4).fold(single(value), |text, id| {
            text.replace(&format!("#{id}"), &format!("#0{number}{id}"))
        })
    };
    (1..).zip(values).map(wall).collect()
}
