//! Reports that `schemaLocation` names a draft's schema, or one on the IDS site that does not
//! exist.

use ids_spec::{IDS_NAMESPACE, SCHEMA_LOCATION};
use ids_syntax::Attribute;

use crate::rules::prelude::*;
use crate::sentences::file as sentences;

pub static RULE: Rule = Rule {
    code: "schema-location",
    level: Severity::Warning,
    page: include_str!("../../sentences/pages/file/schema-location.md"),
};

pub(crate) const CHECK: Check = Check::Element(check);

/// Only the address of a draft's schema has one of these in it.
const DRAFT_MARKS: [&str; 3] = ["0.9", "ids_0", "IDS/ids.xsd"];

fn check(node: Node, shape: &'static Shape, context: &mut Context) {
    if shape.name != "ids" {
        return;
    }
    let is_location = |attribute: &Attribute| attribute.name().ends_with(":schemaLocation");
    let Some(attribute) = node.attributes().find(is_location) else {
        return;
    };

    // The value is a list of pairs: a namespace, and the address of its schema.
    let written = attribute.value();
    let words: Vec<_> = written.split_whitespace().collect();
    let ids_pair = words.windows(2).find(|pair| pair[0] == IDS_NAMESPACE);
    let address = ids_pair.map_or(&*written, |pair| pair[1]);

    let is_draft = DRAFT_MARKS.iter().any(|mark| address.contains(mark));
    let is_missing =
        address.contains("standards.buildingsmart.org") && !address.ends_with("/1.0/ids.xsd");
    let is_unpaired = words.len() % 2 == 1;
    if is_draft || is_missing || is_unpaired {
        let edit = edits::set_attribute(node, attribute.name(), SCHEMA_LOCATION);
        let finding = context.report(attribute.value_span(), sentences::WRONG_SCHEMA_LOCATION);
        finding.fix(Safe, titles::NAME_SCHEMA, [edit]);
        if is_draft {
            finding.in_draft(Upgraded);
        }
    }
}
