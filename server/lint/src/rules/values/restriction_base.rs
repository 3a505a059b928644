use ids_spec::XS_NAMESPACE;

use crate::rules::prelude::*;

use super::restriction_facet::misfits;

rule! {
    /// A restriction's `base` is missing, is no XML Schema type, or is not the one that its value needs.
    ///
    /// Checkers that cast by the base then compare a number as a text, or the other way round.
    "restriction-base", Error, Parameter(check), r#"
    <property dataType="IFCLENGTHMEASURE">
      <propertySet><simpleValue>Qto_WallBaseQuantities</simpleValue></propertySet>
      <baseName><simpleValue>Height</simpleValue></baseName>
      <value><xs:restriction base="[-xs:string-]{+xs:double+}"><xs:minInclusive value="2.4"/></xs:restriction></value>
    </property>
    "#
}

fn check(value: &Value, facet: &Facet, scope: &Scope, cx: &mut Context) {
    let node = cx.tree.node(value.node);
    if node.name() != "restriction" {
        return;
    }
    let bases = scope.bases(value, facet);
    let by_content = value
        .range()
        .next()
        .map(|bound| lexical::temporal(&bound.literal.text).map_or(Base::Double, |(base, _)| base));
    let right = cx.dialect.tag(
        bases
            .first()
            .copied()
            .or(by_content)
            .unwrap_or(Base::String)
            .xsd_name(),
        true,
    );
    let is_in_xs = |written: &Literal| {
        let prefix = written
            .text
            .trim()
            .rsplit_once(':')
            .map_or("", |(prefix, _)| prefix);
        // An undeclared `xs` has its own rule.
        cx.dialect
            .namespace(node, prefix)
            .map_or(prefix == "xs", |namespace| namespace == XS_NAMESPACE)
    };
    let fits = |declared: Base| match bases[..] {
        [] => declared != Base::String || by_content.is_none(),
        _ => bases.iter().any(|base| {
            base.xsd_name() == declared.xsd_name()
                || (*base, declared) == (Base::Logical, Base::Boolean)
        }),
    };
    let (span, message) = match (&value.base, value.declared_base()) {
        (None, _) => (
            value.span,
            format!("a restriction needs a base, here {right}"),
        ),
        (Some(written), Some(declared)) if is_in_xs(written) => {
            if fits(declared) || !misfits(value, &bases).is_empty() {
                return;
            }
            (
                written.span,
                format!(
                    "the base must be {right} for this value, not {}",
                    words::name(&written.text)
                ),
            )
        }
        (Some(written), _) => (
            written.span,
            format!(
                "{} is not a base that IDS knows; this value needs {right}",
                words::name(&written.text)
            ),
        ),
    };
    // Where only the base tells the type, a new one can leave an option with no meaning.
    let is_safe = !bases.is_empty()
        || by_content.is_none()
        || value.options.iter().all(|option| option.number.is_some());
    let finding = cx.report(span, message).fix(
        Safety::safe_if(is_safe),
        format!("Set the base to {right}"),
        [edits::set_attribute(node, "base", &right)],
    );
    if is_safe {
        finding.in_draft(Upgraded);
    }
}
