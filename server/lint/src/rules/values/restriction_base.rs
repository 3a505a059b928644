//! Reports that a restriction's `base` is missing, is no XML Schema type, or is not the one that
//! its value needs.

use ids_spec::{Dialect, XS_NAMESPACE};

use super::restriction_facet::misfits;
use crate::rules::prelude::*;
use crate::sentences::values as sentences;

pub static RULE: Rule = Rule {
    code: "restriction-base",
    level: Severity::Error,
    page: include_str!("../../sentences/pages/values/restriction-base.md"),
};

pub(crate) const CHECK: Check = Check::Parameter(check);

fn check(value: &Value, facet: &Facet, scope: &Scope, context: &mut Context) {
    let node = context.tree.node(value.node);
    if node.name() != "restriction" {
        return;
    }
    let bases = scope.bases(value, facet);
    let range_base = base_of_range(value);
    let needed = bases
        .first()
        .copied()
        .or(range_base)
        .unwrap_or(Base::String);
    let right = context.dialect.tag(needed.xsd_name(), true);

    let (span, message) = match (&value.base, value.declared_base()) {
        (None, _) => (value.span, sentences::missing_base(&right)),
        (Some(written), Some(declared)) if is_of_xml_schema(written, node, context.dialect) => {
            // A part that does not suit the value has its own rule, and is the likelier fault.
            if fits(declared, &bases, range_base) || !misfits(value, &bases).is_empty() {
                return;
            }
            (written.span, sentences::wrong_base(&written.text, &right))
        }
        (Some(written), _) => (written.span, sentences::unknown_base(&written.text, &right)),
    };

    // Where only the base tells the type, a new one can leave an option with no meaning.
    let is_safe = !bases.is_empty()
        || range_base.is_none()
        || value.options.iter().all(|option| option.number.is_some());
    let edit = edits::set_attribute(node, "base", &right);
    let finding = context.report(span, message);
    finding.fix(Safety::safe_if(is_safe), titles::set_base(&right), [edit]);
    if is_safe {
        finding.in_draft(Upgraded);
    }
}

/// The base that the first end of a range is written in.
fn base_of_range(value: &Value) -> Option<Base> {
    let bound = value.range().next()?;
    match lexical::temporal(&bound.literal.text) {
        Some((base, _)) => Some(base),
        None => Some(Base::Double),
    }
}

fn is_of_xml_schema(base: &Literal, restriction: Node, dialect: &Dialect) -> bool {
    let name = base.text.trim();
    let prefix = name.rsplit_once(':').map_or("", |(prefix, _)| prefix);
    match dialect.namespace(restriction, prefix) {
        Some(namespace) => namespace == XS_NAMESPACE,
        // An undeclared `xs` has its own rule.
        None => prefix == "xs",
    }
}

fn fits(declared: Base, bases: &[Base], range_base: Option<Base>) -> bool {
    // Even where the value's type is not known, a range is never of texts.
    if bases.is_empty() {
        return declared != Base::String || range_base.is_none();
    }
    let is_boolean_for_logical = declared == Base::Boolean && bases.contains(&Base::Logical);
    is_boolean_for_logical
        || bases
            .iter()
            .any(|base| base.xsd_name() == declared.xsd_name())
}
