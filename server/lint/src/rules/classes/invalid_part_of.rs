//! Reports that the classes of a `partOf` do not fit its relation.

use ids_schema::Relation;
use ids_spec::PartOf;

use crate::rules::prelude::*;
use crate::sentences::classes as sentences;

pub static RULE: Rule = Rule {
    code: "invalid-part-of",
    level: Severity::Error,
    page: include_str!("../../sentences/pages/classes/invalid-part-of.md"),
};

pub(crate) const CHECK: Check = Check::Facet(check);

fn check(facet: &Facet, scope: &Scope, context: &mut Context) {
    let FacetKind::PartOf(part_of) = &facet.kind else {
        return;
    };
    let node = context.tree.node(facet.node);
    check_whole(part_of, node, scope, context);
    if part_of.relation == Some(Relation::Contained) && facet.cardinality == Cardinality::Required {
        check_contained_part(node, scope, context);
    }
}

fn check_whole(part_of: &PartOf, node: Node, scope: &Scope, context: &mut Context) {
    let relation = part_of.relation.unwrap_or(Relation::Aggregates);
    for version in scope.versions() {
        let wholes = part_of.entity.classes(version);
        let fits = |relation: Relation| !(wholes & relation.wholes(version)).is_empty();
        if wholes.is_empty() || fits(relation) {
            continue;
        }
        let message = sentences::cannot_be_whole(wholes, part_of.relation, version);
        let finding = context.report(part_of.entity.name.span, message);
        for candidate in Relation::ALL {
            if fits(candidate) {
                offer_relation(finding, node, candidate);
            }
        }
        return;
    }
}

fn check_contained_part(node: Node, scope: &Scope, context: &mut Context) {
    let Some(relation) = node.attribute("relation") else {
        return;
    };
    let selects_only_spatial = |version: Version| {
        let selected = scope.selected(version);
        let spatial = version.schema().families(&["IfcSpatialStructureElement"]);
        !selected.is_empty() && (selected - spatial).is_empty()
    };
    if scope.versions().any(selects_only_spatial) {
        let finding = context.report(relation.value_span(), sentences::SPACE_IS_NOT_CONTAINED);
        finding.only_warn();
        offer_relation(finding, node, Relation::Aggregates);
    }
}

fn offer_relation(finding: &mut Finding, node: Node, relation: Relation) {
    let edit = edits::set_attribute(node, "relation", relation.name());
    finding.fix(Choice, titles::use_relation(relation.name()), [edit]);
}
