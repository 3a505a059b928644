use crate::rules::prelude::*;

rule! {
    /// Two specifications have the same `identifier`.
    ///
    /// Reports and contracts that cite it then mean either.
    "repeated-identifier", Warning, Elsewhere, r#"
    <specification name="Slabs exist" ifcVersion="IFC4X3_ADD2" identifier="S1">
      <applicability><entity><name><simpleValue>IFCSLAB</simpleValue></name></entity></applicability>
    </specification>
    <specification name="Walls exist" ifcVersion="IFC4X3_ADD2" identifier="[-S1-]{+S2+}">
      <applicability><entity><name><simpleValue>IFCWALL</simpleValue></name></entity></applicability>
    </specification>
    "#
}

pub(crate) fn finding(span: Span, identifier: &str, first: Span) -> Finding {
    let message = format!(
        "an earlier specification has the identifier {} too",
        words::name(identifier)
    );
    Finding {
        related: Some((first, "the first one")),
        ..Finding::new(&RULE, span, message)
    }
}
