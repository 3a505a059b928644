use ids_spec::Limit;

use crate::rules::prelude::*;

use crate::logic::exclude_each_other;

rule! {
    /// The lower limit of a range or a length lies above the upper one.
    ///
    /// No value can keep both. To allow only what lies outside a range, select the range in a prohibited specification.
    "empty-range", Warning, Parameter(check), r#"
    <attribute><name><simpleValue>Name</simpleValue></name><value><xs:restriction base="xs:string">
      <xs:minLength value="[-20-]{+2+}"/><xs:maxLength value="10"/>
    </xs:restriction></value></attribute>
    "#
}

fn check(value: &Value, _: &Facet, _: &Scope, cx: &mut Context) {
    let is_pair = |lower: Limit, upper: Limit| match (lower, upper) {
        (Limit::MinLength | Limit::Length, Limit::MaxLength | Limit::Length) => true,
        _ => lower.is_lower() && upper.is_upper(),
    };
    let bounds = || value.bounds.iter().take(super::MAX_PARTS);
    let mut pairs = bounds().flat_map(|lower| bounds().map(move |upper| (lower, upper)));
    if let Some((lower, upper)) = pairs.find(|(lower, upper)| {
        is_pair(lower.limit, upper.limit) && exclude_each_other(lower, upper)
    }) {
        let (least, most) = (&lower.literal, &upper.literal);
        let swap = [
            edits::set_literal(cx.tree, least, &most.text),
            edits::set_literal(cx.tree, most, &least.text),
        ];
        let is_swappable = lower.magnitude() != upper.magnitude() && lower.limit != upper.limit;
        let message = format!(
            "no value can be {}",
            ids_spec::describe::constraint(value, None)
        );
        // "At least 10, at most 5" may be meant as all but the numbers between.
        let safety = if lower.limit.is_length() {
            Unsafe
        } else {
            Choice
        };
        cx.report(least.span, message).fix(
            safety,
            "Swap the limits, to match what lies between them",
            swap.into_iter().filter(|_| is_swappable),
        );
    }
}
