//! Says what had to be guessed about an element.

use ids_schema::DataType;
use ids_spec::words::{quoted, short};

use super::phrase::Phrase::{self, Have};

pub(crate) fn twins_disagree(label: &str, fitting: &str, differing: &str) -> Phrase {
    Have(format!(
        "{label} twice under one set name, as {fitting} and as {differing}; both must fit"
    ))
}

pub(crate) fn not_a_number(label: &str, written: &str) -> Phrase {
    Have(format!(
        "{label} {}, which is no number and is read as no value",
        short(written)
    ))
}

pub(crate) fn no_unit(label: &str, measure: &DataType) -> Phrase {
    Have(format!(
        "{label} in a unit that the model does not declare; it is read as {}",
        measure.si_unit.unwrap_or("SI")
    ))
}

pub(crate) fn in_raw_bytes(found: &str, reading: &str, code_page: &str) -> Phrase {
    let (found, reading) = (quoted(found), quoted(reading));
    Have(format!(
        "{found}, which is {reading} if the model is in {code_page}; \
         set `model-encoding` in ids-lsp.toml"
    ))
}

pub(crate) fn record_too_short() -> Phrase {
    Have("a record that ends before this attribute, which is read as not given".into())
}
