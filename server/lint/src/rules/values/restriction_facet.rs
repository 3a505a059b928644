use crate::rules::prelude::*;

rule! {
    /// A part of a restriction does not suit the kind of value.
    ///
    /// Patterns and lengths are for texts. Ranges are for numbers, dates, times and durations, and digits for numbers.
    "restriction-facet", Error, Parameter(check), r#"
    <property dataType="IFCLENGTHMEASURE">
      <propertySet><simpleValue>Qto_WallBaseQuantities</simpleValue></propertySet>
      <baseName><simpleValue>Height</simpleValue></baseName>
      <value><xs:restriction base="xs:double">[-<xs:pattern value="2\..+"/>-]{+<xs:minInclusive value="2"/>+}</xs:restriction></value>
    </property>
    "#
}

/// The parts that suit none of the bases, with their tags.
pub(super) fn misfits<'a>(value: &'a Value, bases: &[Base]) -> Vec<(&'a Literal, &'static str)> {
    let none =
        |suits: &dyn Fn(Base) -> bool| !bases.is_empty() && !bases.iter().any(|&base| suits(base));
    let is_word = |base| matches!(base, Base::Boolean | Base::Logical);
    let bounds = value.bounds.iter().filter(|bound| match bound.limit {
        limit if limit.is_range() => none(&|base| base != Base::String && !is_word(base)),
        limit if limit.is_length() => none(&|base| !base.is_number() && !is_word(base)),
        _ => none(&Base::is_number),
    });
    let patterns = value
        .patterns
        .iter()
        .filter(|_| none(&|base| !base.is_number()))
        .map(|(source, _)| (source, "pattern"));
    patterns
        .chain(bounds.map(|bound| (&bound.literal, bound.limit.tag())))
        .collect()
}

fn check(value: &Value, facet: &Facet, scope: &Scope, cx: &mut Context) {
    if value.patterns.is_empty() && value.bounds.is_empty() {
        return;
    }
    let bases = scope.bases(value, facet);
    for (literal, tag) in misfits(value, &bases) {
        let kind = match bases[0] {
            Base::String => "a text",
            Base::Integer | Base::Double => "a number",
            Base::Boolean | Base::Logical => "a boolean",
            _ => "a date or time",
        };
        let advice = if bases[0].is_number() {
            "; use a range or an enumeration"
        } else {
            ""
        };
        let node = cx.tree.node(literal.node);
        cx.report(
            node.name_span(),
            format!("`{tag}` does not apply to {kind}, so nothing matches{advice}"),
        )
        .fix(Choice, "Remove it", [edits::remove(node)]);
    }
}
