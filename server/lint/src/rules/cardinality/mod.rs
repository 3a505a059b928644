pub mod empty_applicability;
pub mod invalid_occurs;
pub mod nothing_required;
pub mod optional_without_datatype;
pub mod optional_without_value;
pub mod prohibited_with_datatype;
pub mod prohibited_with_requirements;
pub mod value_without_datatype;

use ids_spec::Property;

use super::prelude::*;

fn cardinality_span(facet: Node) -> Span {
    facet
        .attribute("cardinality")
        .map_or(facet.name_span(), |attribute| attribute.span())
}

/// Reports the value of a prohibited property. `no_data_type` takes its type out, if it has one.
fn report_banned_value(
    span: Span,
    value: Node,
    no_data_type: Option<Edit>,
    facet: &Facet,
    scope: &Scope,
    cx: &mut Context,
) {
    let moved = ban::moved(facet, scope, cx.dialect).unwrap_or_default();
    let whole = no_data_type.into_iter().chain([edits::remove(value)]);
    cx.report(
        span,
        format!("a prohibited property cannot have a value; {}", ban::ADVICE),
    )
    .in_draft(Deferred)
    .fix(Choice, ban::TITLE, moved)
    .fix(
        Choice,
        "Prohibit the whole property, whatever its value",
        whole,
    );
}

/// Offers the standard's type for a property, or else the usual ones for a value like its own.
fn offer_data_types<'a>(
    finding: &'a mut Finding,
    node: Node,
    property: &Property,
    scope: &Scope,
) -> &'a mut Finding {
    let set = |finding: &mut Finding, safety, name: &str| {
        finding.fix(
            safety,
            format!("Set dataType to {name}"),
            [edits::set_attribute(node, "dataType", name)],
        );
    };
    if let Some(standard) = scope.standard_type(property) {
        set(finding, Unsafe, &standard.upper);
        return finding;
    }
    let amounts: Vec<_> = property
        .value
        .iter()
        .flat_map(super::values::amounts)
        .collect();
    let all_are = |base| {
        !amounts.is_empty()
            && amounts
                .iter()
                .all(|each| lexical::is_valid(&each.text.to_lowercase(), base))
    };
    let usual: &[_] = match () {
        () if all_are(Base::Integer) => &["IFCINTEGER", "IFCREAL", "IFCLENGTHMEASURE", "IFCLABEL"],
        () if all_are(Base::Double) => {
            &["IFCREAL", "IFCLENGTHMEASURE", "IFCAREAMEASURE", "IFCLABEL"]
        }
        () if all_are(Base::Boolean) => &["IFCBOOLEAN"],
        () => &["IFCLABEL", "IFCTEXT", "IFCIDENTIFIER"],
    };
    usual.iter().for_each(|name| set(finding, Choice, name));
    finding
}
