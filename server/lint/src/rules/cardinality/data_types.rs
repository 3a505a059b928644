//! Offers data types for a property that has none.

use ids_spec::Property;

use crate::rules::parameters::amounts;
use crate::rules::prelude::*;

/// Offers the standard's type for a property, or else the usual ones for a value like its own.
pub(super) fn offer(finding: &mut Finding, node: Node, property: &Property, scope: &Scope) {
    let mut offer_type = |safety, name: &str| {
        let edit = edits::set_attribute(node, "dataType", name);
        finding.fix(safety, titles::set_data_type(name), [edit]);
    };
    if let Some(standard) = scope.standard_type(property) {
        offer_type(Unsafe, &standard.upper);
        return;
    }
    for name in usual_types(property) {
        offer_type(Choice, name);
    }
}

fn usual_types(property: &Property) -> &'static [&'static str] {
    let literals: Vec<_> = property.value.iter().flat_map(amounts).collect();
    let all_are = |base| {
        let is_valid = |literal: &&Literal| lexical::is_valid(&literal.text.to_lowercase(), base);
        !literals.is_empty() && literals.iter().all(is_valid)
    };
    if all_are(Base::Integer) {
        &["IFCINTEGER", "IFCREAL", "IFCLENGTHMEASURE", "IFCLABEL"]
    } else if all_are(Base::Double) {
        &["IFCREAL", "IFCLENGTHMEASURE", "IFCAREAMEASURE", "IFCLABEL"]
    } else if all_are(Base::Boolean) {
        &["IFCBOOLEAN"]
    } else {
        &["IFCLABEL", "IFCTEXT", "IFCIDENTIFIER"]
    }
}
