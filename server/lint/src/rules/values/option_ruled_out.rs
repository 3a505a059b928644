use crate::logic::readings;
use crate::rules::prelude::*;

rule! {
    /// A value of an enumeration does not match the pattern or the limits of its own restriction.
    ///
    /// A value must be in the list and also keep the rest, so this one can never match.
    "option-ruled-out", Warning, Parameter(check), r#"
    <material><value><xs:restriction base="xs:string">
      <xs:enumeration value="C30"/>[-<xs:enumeration value="Oak"/>-]
      <xs:pattern value="C[0-9]+"/>
    </xs:restriction></value></material>
    "#
}

fn check(value: &Value, _: &Facet, _: &Scope, cx: &mut Context) {
    let is_readable = value.patterns.len() + value.bounds.len() <= super::MAX_PARTS
        && value
            .patterns
            .iter()
            .all(|(_, pattern)| pattern.error().is_none())
        && value.bounds.iter().all(|bound| bound.magnitude().is_some());
    for option in value
        .options
        .iter()
        .filter(|option| is_readable && !readings(option).any(|each| value.allows(&each)))
    {
        // With no list left, the restriction would allow all that its pattern or limits do.
        let removal = (value.options.len() > 1).then(|| edits::remove(cx.tree.node(option.node)));
        let message = format!(
            "{} can never match: the rest of this restriction rules it out",
            words::name(&option.text)
        );
        cx.report(option.span, message)
            .fix(Choice, "Remove this value", removal);
    }
}
