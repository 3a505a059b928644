use crate::logic::{contradict, subject};
use crate::rules::prelude::*;

rule! {
    /// No element can meet two requirements at once.
    ///
    /// They stand in one specification, or in two of which one plainly selects all that the other does. All
    /// requirements must hold together; to allow either of two values, list both in one enumeration.
    "contradiction", Warning, Specification(check), r#"
    <attribute><name><simpleValue>Tag</simpleValue></name></attribute>
    <attribute cardinality="prohibited"><name><simpleValue>[-Tag-]{+Description+}</simpleValue></name></attribute>
    "#
}

pub(crate) fn finding(span: Span, rival: &str, rival_span: Span) -> Finding {
    let message = format!("no element can meet both this and {rival}");
    Finding {
        related: Some((rival_span, "the other demand")),
        ..Finding::new(&RULE, span, message)
    }
}

fn check(scope: &Scope, cx: &mut Context) {
    let mut earlier = rustc_hash::FxHashMap::<_, Vec<&Facet>>::default();
    for facet in scope.specification.facets() {
        let alike = earlier.entry(subject(facet)).or_default();
        if let Some(rival) = alike
            .iter()
            .take(super::COMPARED)
            .find(|other| contradict(other, facet, scope))
        {
            let place = if rival.is_requirement {
                "an earlier requirement"
            } else {
                "a facet of the applicability"
            };
            *cx.report(facet.head, "") = finding(facet.head, place, rival.head);
        }
        alike.push(facet);
    }
}
