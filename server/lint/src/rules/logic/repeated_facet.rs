use crate::logic::fingerprint;
use crate::rules::prelude::*;

rule! {
    /// The same facet stands twice in the applicability or in the requirements.
    ///
    /// It is often a copy that was never changed, so a requirement is missing.
    "repeated-facet", Warning, Specification(check), r#"
    <attribute><name><simpleValue>Tag</simpleValue></name></attribute>
    <attribute><name><simpleValue>[-Tag-]{+Description+}</simpleValue></name></attribute>
    "#
}

fn check(scope: &Scope, cx: &mut Context) {
    let mut firsts = rustc_hash::FxHashMap::default();
    for facet in scope
        .specification
        .facets()
        .filter(|facet| !facet.parameters().any(Value::is_blank))
    {
        let first = *firsts
            .entry(fingerprint((
                &facet.kind,
                facet.cardinality,
                facet.is_requirement,
            )))
            .or_insert(facet.head);
        if first != facet.head {
            let removal = edits::remove(cx.tree.node(facet.node));
            let finding = cx.report(facet.head, "this repeats an earlier facet");
            finding.fix(Choice, "Remove the repeat", [removal]).related =
                Some((first, "the first one"));
        }
    }
}
