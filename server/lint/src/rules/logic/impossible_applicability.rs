use crate::rules::prelude::*;

rule! {
    /// No class can match all facets of the applicability.
    ///
    /// The specification never selects anything.
    "impossible-applicability", Error, Specification(check), r#"
    <applicability>
      <entity><name><simpleValue>[-IFCPROJECT-]{+IFCSLAB+}</simpleValue></name></entity>
      <material/>
    </applicability>
    "#
}

fn check(scope: &Scope, cx: &mut Context) {
    let has_entity = scope.specification.entity().is_some();
    for version in scope.versions() {
        let mut left = scope
            .specification
            .classes(version)
            .unwrap_or_else(|| version.schema().classes().iter().collect());
        // Unknown names, and attributes that the named class lacks, have their own rules.
        for facet in scope.specification.applicability.iter().filter(|facet| {
            facet.as_entity().is_none() && !(has_entity && facet.as_attribute().is_some())
        }) {
            let able = carriers(facet, version);
            if !left.is_empty() && !able.is_empty() && (left & able).is_empty() {
                let message = format!(
                    "in {version}, {} cannot {}, so nothing is ever selected",
                    class_list(left, version),
                    super::ability(facet)
                );
                let removal =
                    (!is_ban(facet, scope)).then(|| edits::remove(cx.tree.node(facet.node)));
                cx.report(facet.head, message)
                    .fix(Choice, "Remove the facet", removal);
                return;
            }
            left = left & able;
        }
    }
}
