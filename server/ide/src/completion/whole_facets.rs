//! Offers a whole facet for the name of a property, an attribute or a class.

use ids_spec::{Slot, Xml};

use super::choice::{self, Choice};
use super::insertion::Insertion;
use super::request::Request;
use super::{from_model, from_schema, templates};
use crate::role::Role;
use crate::sentences::completion as sentences;

/// Whole facets are long, so few of a kind are offered until more is typed.
const MOST_OF_A_KIND: usize = 30;

struct WholeFacet {
    label: String,
    xml: Xml,
    /// Whether there is more to choose in it.
    leads_on: bool,
}

pub(super) fn offer(request: &mut Request, insertion: &Insertion) {
    let selects = insertion.parent.name() == "applicability";
    if selects && insertion.takes("entity") {
        offer_kind(request, insertion, Role::Class, |class| {
            let entity = templates::entity((&class.text).into());
            vec![WholeFacet::finished(class.text.to_string(), entity)]
        });
    }
    offer_kind(request, insertion, Role::Property, |property| {
        property_facets(property, selects)
    });
    offer_kind(request, insertion, Role::Attribute, |attribute| {
        let facet = Xml::new("attribute").child(Xml::parameter("name", &attribute.text));
        vec![WholeFacet::open_ended(&attribute.text, facet, selects)]
    });
}

/// Offers the facets that `facets_for` makes from the best names of one role.
fn offer_kind(
    request: &mut Request,
    insertion: &Insertion,
    role: Role,
    facets_for: impl Fn(&Choice) -> Vec<WholeFacet>,
) {
    let Some(scope) = request.cursor.scope() else {
        return;
    };
    let in_models = from_model::choices(request, None, role);
    let defined = from_schema::choices(request, scope, None, role);
    let choices = choice::merged(in_models, defined);
    for (score, choice) in choice::best(choices, &request.query, MOST_OF_A_KIND) {
        for facet in facets_for(&choice) {
            let Some(mut item) = insertion.item(request, &facet.label, &facet.xml) else {
                continue;
            };
            item.kind = choice.kind;
            item.detail = choice.full_detail();
            item.leads_on = facet.leads_on && request.editor.has_snippets;
            request.add(score, item);
        }
    }
}

fn property_facets(property: &Choice, selects: bool) -> Vec<WholeFacet> {
    let name = &property.text;
    let data_type = property.data_type.map(str::to_ascii_uppercase);
    let facet = Xml::property(property.set.unwrap_or_default(), name, data_type.as_ref());
    let with_value = |value: &str| {
        let xml = facet.clone().child(Xml::parameter("value", value));
        WholeFacet::finished(sentences::equals(name, value), xml)
    };
    match data_type.as_deref() {
        Some("IFCBOOLEAN" | "IFCLOGICAL") if selects => {
            vec![with_value("true"), with_value("false")]
        }
        Some(_) => vec![WholeFacet::open_ended(name, facet, selects)],
        // A property with no type cannot have a value.
        None => vec![WholeFacet::finished(name.to_string(), facet)],
    }
}

impl WholeFacet {
    fn finished(label: String, xml: Xml) -> WholeFacet {
        WholeFacet {
            label,
            xml,
            leads_on: false,
        }
    }

    /// Elements are mostly selected by a value. A requirement often needs none, so there it is left
    /// to the author to add one.
    fn open_ended(name: &str, facet: Xml, selects: bool) -> WholeFacet {
        let (label, rest) = if selects {
            let value = Xml::parameter("value", Slot::hole());
            (sentences::equals_something(name), value)
        } else {
            (name.into(), Xml::room())
        };
        WholeFacet {
            label,
            xml: facet.child(rest),
            leads_on: true,
        }
    }
}
