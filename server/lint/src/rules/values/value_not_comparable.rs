//! Reports a value for an attribute that holds an object, a choice of types or a list.

use crate::rules::ban::remove_unless_ban;
use crate::rules::parameters::amounts;
use crate::rules::prelude::*;
use crate::sentences::values as sentences;

pub static RULE: Rule = Rule {
    code: "value-not-comparable",
    level: Severity::Error,
    page: include_str!("../../sentences/pages/values/value-not-comparable.md"),
};

pub(crate) const CHECK: Check = Check::Facet(check);

/// The attributes that hold a list of texts. All other lists of plain values hold numbers.
const TEXT_LISTS: [&str; 15] = [
    "AddressLines",
    "ElectronicMailAddresses",
    "FacsimileNumbers",
    "FontFamily",
    "MessagingIDs",
    "MiddleNames",
    "Parameter",
    "Pixel",
    "PrefixTitles",
    "PunchList",
    "ReferenceTokens",
    "SuffixTitles",
    "TagList",
    "Tags",
    "TelephoneNumbers",
];

fn check(facet: &Facet, scope: &Scope, context: &mut Context) {
    let Some(attribute) = facet.as_attribute() else {
        return;
    };
    let Some(value_node) = context.tree.node(facet.node).child("value") else {
        return;
    };
    for version in scope.versions() {
        let definitions = scope.attributes(attribute, version);
        let is_comparable = definitions.iter().any(|known| known.base().is_some());
        if definitions.is_empty() || is_comparable {
            continue;
        }
        let first = definitions[0];
        let is_mild = first.type_name == "list"
            && facet
                .value()
                .is_some_and(|value| could_be_item(value, first.name));
        let removal = remove_unless_ban(value_node, facet, scope);
        let message = sentences::not_comparable(first, version);
        context
            .report(value_node.name_span(), message)
            .only_warn_if(is_mild)
            .fix(Choice, titles::ASK_WHETHER_SET, removal);
        return;
    }
}

fn could_be_item(value: &Value, list_name: &str) -> bool {
    let is_number =
        value.patterns.is_empty() && amounts(value).all(|amount| amount.number.is_some());
    is_number || TEXT_LISTS.contains(&list_name)
}
