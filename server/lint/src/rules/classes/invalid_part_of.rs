use ids_schema::Relation;

use crate::rules::prelude::*;

rule! {
    /// The classes of a `partOf` do not fit its relation.
    ///
    /// Only a group has members, only a spatial element contains, and only an element has openings. Spaces and storeys
    /// are aggregated, not contained; as some exporters break that rule, it is a warning.
    "invalid-part-of", Error, Facet(check), r#"
    <partOf relation="[-IFCRELASSIGNSTOGROUP-]{+IFCRELCONTAINEDINSPATIALSTRUCTURE+}">
      <entity><name><simpleValue>IFCBUILDINGSTOREY</simpleValue></name></entity>
    </partOf>
    "#
}

fn check(facet: &Facet, scope: &Scope, cx: &mut Context) {
    let FacetKind::PartOf(part_of) = &facet.kind else {
        return;
    };
    let (node, wholes) = (cx.tree.node(facet.node), |version| {
        part_of.entity.classes(version)
    });
    let misfits = |relation: Relation, version| {
        !wholes(version).is_empty() && (wholes(version) & relation.wholes(version)).is_empty()
    };
    let offer = |finding: &mut Finding, relation: Relation| {
        finding.fix(
            Choice,
            format!("Use {}", relation.name()),
            [edits::set_attribute(node, "relation", relation.name())],
        );
    };
    if let Some(version) = scope
        .versions()
        .find(|&version| misfits(part_of.relation.unwrap_or(Relation::Aggregates), version))
    {
        let verb = part_of.relation.map_or("part of", Relation::verb);
        let finding = cx.report(
            part_of.entity.name.span,
            format!(
                "nothing can be {verb} {}",
                class_list(wholes(version), version)
            ),
        );
        Relation::ALL
            .into_iter()
            .filter(|&other| !misfits(other, version))
            .for_each(|other| offer(finding, other));
    }
    let is_spatial = |version: Version| {
        let selected = scope.selected(version);
        !selected.is_empty()
            && (selected - version.schema().families(&["IfcSpatialStructureElement"])).is_empty()
    };
    if let Some(relation) = node
        .attribute("relation")
        .filter(|_| part_of.relation == Some(Relation::Contained))
        && facet.cardinality == Cardinality::Required
        && scope.versions().any(is_spatial)
    {
        let finding = cx.report(
            relation.value_span(),
            "a space, storey or building is aggregated into its whole, not contained in it",
        );
        offer(finding.only_warn_if(true), Relation::Aggregates);
    }
}
