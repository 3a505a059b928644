//! Reports that an attribute facet tests the value of `PredefinedType`.

use ids_spec::Dialect;

use crate::rules::ban::MOST_COPIED;
use crate::rules::prelude::*;
use crate::sentences::classes as sentences;

pub static RULE: Rule = Rule {
    code: "predefined-type-attribute",
    level: Severity::Warning,
    page: include_str!("../../sentences/pages/classes/predefined-type-attribute.md"),
};

pub(crate) const CHECK: Check = Check::Facet(check);

fn check(facet: &Facet, scope: &Scope, context: &mut Context) {
    let Some(attribute) = facet.as_attribute() else {
        return;
    };
    let Some(name) = attribute.name.single() else {
        return;
    };
    if name.text != "PredefinedType" || !selects_typed_class(scope) {
        return;
    }
    let conversion = to_entity_facet(facet, scope, context).unwrap_or_default();
    let message = sentences::predefined_type_as_attribute(facet.cardinality);
    let finding = context.report(name.span, message);
    finding.fix(Choice, titles::USE_ENTITY_FACET, conversion);
    if facet.value().is_none() {
        finding.level = Severity::Hint;
    }
}

/// Whether a selected element can have a type object, which may hold its predefined type.
fn selects_typed_class(scope: &Scope) -> bool {
    scope
        .versions()
        .flat_map(|version| scope.selected(version).classes(version))
        .any(|class| class.type_class().is_some())
}

fn to_entity_facet(facet: &Facet, scope: &Scope, context: &Context) -> Option<Vec<Edit>> {
    let selector = scope.specification.applicability.first()?;
    let entity = selector.as_entity()?;
    if entity.predefined_type.is_some() || facet.cardinality != Cardinality::Required {
        return None;
    }
    let classes = context.tree.node(selector.node).child("name")?;
    if classes.source().len() >= MOST_COPIED {
        return None;
    }
    let attribute = context.tree.node(facet.node);
    if facet.is_requirement {
        rewrite_as_entity(attribute, classes, context.dialect)
    } else {
        merge_into_entity(attribute, classes, context.dialect)
    }
}

/// Makes the attribute facet an entity facet with a copy of the selected classes.
fn rewrite_as_entity(attribute: Node, classes: Node, dialect: &Dialect) -> Option<Vec<Edit>> {
    let name = attribute.child("name")?;
    let value = attribute.child("value")?;
    let mut changes = edits::rename(attribute, &dialect.tag("entity", false));
    changes.extend(edits::rename(value, &dialect.tag("predefinedType", false)));
    changes.push(Edit::replace(name.span(), classes.source()));
    changes.extend(edits::remove_attribute(attribute, "cardinality"));
    Some(changes)
}

/// Moves the attribute facet's value into the entity facet that stands beside it.
fn merge_into_entity(attribute: Node, classes: Node, dialect: &Dialect) -> Option<Vec<Edit>> {
    let content = attribute.child("value")?.content()?;
    let value = &attribute.tree.text()[content.range()];
    let separator = edits::separator(classes, dialect);
    let tag = dialect.tag("predefinedType", false);
    let predefined_type = format!("{separator}<{tag}>{value}</{tag}>");
    Some(vec![
        Edit::insert(classes.span().end, predefined_type),
        edits::remove(attribute),
    ])
}
