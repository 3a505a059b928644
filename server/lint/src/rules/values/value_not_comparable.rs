use crate::rules::prelude::*;

rule! {
    /// An attribute facet gives a value for an attribute that holds an object, a choice of types or a list.
    ///
    /// IDS can ask only whether such an attribute is set. For a list with a value that could be one of its items it is
    /// a warning, as buildingSMART's own audit accepts that.
    "value-not-comparable", Error, Facet(check), r#"
    <attribute>
      <name><simpleValue>OwnerHistory</simpleValue></name>
      [-<value><simpleValue>Acme</simpleValue></value>-]
    </attribute>
    "#
}

/// The attributes that hold a list of texts. All other lists of plain values hold numbers.
const TEXT_LISTS: &str = "AddressLines ElectronicMailAddresses FacsimileNumbers FontFamily MessagingIDs MiddleNames \
    Parameter Pixel PrefixTitles PunchList ReferenceTokens SuffixTitles TagList Tags TelephoneNumbers";

fn could_be_item(list: &str, value: &Value) -> bool {
    TEXT_LISTS.split(' ').any(|name| name == list)
        || value.patterns.is_empty() && super::amounts(value).all(|amount| amount.number.is_some())
}

fn check(facet: &Facet, scope: &Scope, cx: &mut Context) {
    let Some((attribute, value)) = facet
        .as_attribute()
        .zip(cx.tree.node(facet.node).child("value"))
    else {
        return;
    };
    for version in scope.versions() {
        let found = scope.attributes(attribute, version);
        if let Some(first) = found
            .first()
            .filter(|_| found.iter().all(|each| each.base().is_none()))
        {
            let holds = if first.type_name == "list" {
                "a list".into()
            } else {
                words::with_article(first.type_name)
            };
            let message = format!(
                "in {version}, {} holds {holds}, which no value can be compared with",
                first.name
            );
            let is_mild = first.type_name == "list"
                && facet
                    .value()
                    .is_some_and(|value| could_be_item(first.name, value));
            cx.report(value.name_span(), message)
                .only_warn_if(is_mild)
                .fix(
                    Choice,
                    "Ask only whether it is set",
                    (!is_ban(facet, scope)).then(|| edits::remove(value)),
                );
            return;
        }
    }
}
