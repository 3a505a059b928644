//! Reads the words of a fixed vocabulary, in any case and in the common ways to spell them.

use ids_schema::{Relation, Version};
use ids_sheet::{Cell, fold};
use ids_spec::{Cardinality, data_type_from_draft};

use crate::draft::{Sourced, Text};
use crate::notes::Notes;
use crate::sentences::cells as sentences;

/// Excel saves a boolean to CSV in its own language.
const TRUE_WORDS: &str = "true yes y on 1 wahr ja j vrai oui waar verdadero verdadeiro \
    sí si sim vero sant sann sand tosi kyllä prawda tak pravda ano igaz истина да";
const FALSE_WORDS: &str = "false no n off 0 falsch nein faux non onwaar nee falso não falskt \
    usann falsk nej nei epätosi ei fałsz nie nepravda ne hamis ложь нет";

/// Folded, so `11` is `1..1`.
const CARDINALITY_WORDS: [(Cardinality, &str); 3] = [
    (
        Cardinality::Required,
        "required mandatory must m 11 erforderlich pflicht muss verplicht obligatoire",
    ),
    (
        Cardinality::Optional,
        "optional may o 01 kann optioneel facultatif",
    ),
    (
        Cardinality::Prohibited,
        "prohibited forbidden mustnot verboten verboden interdit",
    ),
];

const TICKS: [&str; 5] = ["x", "X", "✓", "✔", "☑"];

/// What a yes or a no says. A tick is a yes.
pub(crate) fn truth(text: &str) -> Option<bool> {
    let lower = text.to_lowercase();
    let is_among = |words: &str| words.split(' ').any(|word| word == lower);
    if is_among(TRUE_WORDS) || TICKS.contains(&text) {
        return Some(true);
    }
    is_among(FALSE_WORDS).then_some(false)
}

/// "Required", "optional" or "prohibited". What is not required is optional.
pub(crate) fn cardinality(cell: Cell, notes: &mut Notes) -> Option<Sourced<Cardinality>> {
    let folded = fold(cell.text);
    let is_named = |(_, words): &(_, &str)| words.split(' ').any(|word| word == folded);
    let cardinality = match CARDINALITY_WORDS.into_iter().find(is_named) {
        Some((named, _)) => named,
        None => match truth(cell.text) {
            Some(true) => Cardinality::Required,
            Some(false) => Cardinality::Optional,
            None => return notes.unreadable(cell.address, sentences::no_cardinality(cell.text)),
        },
    };
    Some(Sourced::new(cardinality, cell.address))
}

/// A list of IFC versions as `ifcVersion` has it. An unknown one stays, for the audit to find.
pub(crate) fn versions(cell: Cell) -> Text {
    let joined = (cell.text.to_uppercase())
        .replace("IFC ", "IFC")
        .replace(" ADD", "_ADD");
    let joined = joined.replace(" TC1", "").replace("4.3", "4X3");
    let is_separator = |letter: char| letter.is_whitespace() || ",;|/".contains(letter);
    let mut names = Vec::new();
    for written in joined.split(is_separator).filter(|name| !name.is_empty()) {
        let known = Version::from_any_name(&format!("IFC{}", written.trim_start_matches("IFC")));
        let name = known.map_or(written, |version| version.name());
        if !names.contains(&name) {
            names.push(name);
        }
    }
    Text::new(names.join(" "), cell.address)
}

/// `IfcLabel` and `Label` as `IFCLABEL`. An unknown one stays, for the audit to find.
pub(crate) fn data_type(cell: Cell) -> Text {
    Text::new(data_type_from_draft(cell.text), cell.address)
}

/// A relation's name in IDS. An unknown one stays, for the audit to find.
pub(crate) fn relation(cell: Cell) -> Text {
    let known = Relation::from_any_name(cell.text).map(|relation| relation.name().into());
    let name: String = known.unwrap_or_else(|| cell.text.to_uppercase());
    Text::new(name, cell.address)
}

pub(crate) fn is_ifc_name(text: &str) -> bool {
    text.get(..3)
        .is_some_and(|start| start.eq_ignore_ascii_case("ifc"))
}
