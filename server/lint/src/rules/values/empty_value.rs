use crate::rules::prelude::*;

rule! {
    /// A value, a pattern or a restriction is empty.
    ///
    /// An empty text never counts as a value in IFC, so nothing matches it. An empty predefined type is read as none,
    /// and is a warning.
    "empty-value", Error, Element(check), r#"
    <material><value><simpleValue>{+Oak+}</simpleValue></value></material>
    "#
}

fn check(node: Node, shape: &'static Shape, cx: &mut Context) {
    let Some(form) = node.elements().next().filter(|_| shape.is_parameter()) else {
        return;
    };
    let parts: Vec<_> = form
        .elements()
        .filter(|part| !matches!(part.name(), "annotation" | "whiteSpace"))
        .collect();
    let is_empty = |part: &&Node| {
        matches!(part.name(), "enumeration" | "pattern")
            && part
                .attribute("value")
                .is_some_and(|value| value.value().is_empty())
    };
    let facet = node.parent().filter(|facet| {
        facet
            .parent()
            .is_some_and(|list| list.name() == "requirements")
    });
    let cardinality =
        facet.map(|facet| ids_spec::written_cardinality(facet).unwrap_or(Cardinality::Required));
    let is_simple = form.name() == "simpleValue";
    let message = match form.name() {
        "simpleValue" if form.text().trim().is_empty() && form.elements().next().is_none() => {
            "this value is empty"
        }
        "restriction" if parts.is_empty() => {
            "this restriction is empty; give it an enumeration, a pattern or a limit"
        }
        "restriction" if parts.iter().all(|part| is_empty(&part)) => {
            "this restriction allows only the empty text, which never counts as a value"
        }
        _ => {
            let could_be_optional =
                shape.name == "value" && cardinality == Some(Cardinality::Required);
            let advice = if could_be_optional {
                "; make the facet optional to allow none"
            } else {
                ""
            };
            for part in parts.iter().filter(is_empty) {
                let message = format!("the empty text never counts as a value{advice}");
                cx.report(part.name_span(), message).only_warn_if(true).fix(
                    Choice,
                    "Remove it",
                    [edits::remove(*part)],
                );
            }
            return;
        }
    };
    let finding = cx.report(form.name_span(), message);
    let (title, removal) = (format!("Remove <{}>", shape.name), [edits::remove(node)]);
    match shape.name {
        "predefinedType" if is_simple && form.text().is_empty() => {
            finding.only_warn_if(true).fix(Safe, title, removal)
        }
        // "Must not be empty" asks for a value. With only `<value>` gone, it would ban every value.
        "value" if cardinality == Some(Cardinality::Prohibited) => {
            let required =
                facet.map(|facet| edits::set_attribute(facet, "cardinality", "required"));
            let finding = finding.voids().fix(
                Choice,
                "Require a value",
                required.into_iter().chain(removal.clone()),
            );
            finding.fix(Choice, "Prohibit it, whatever its value", removal)
        }
        "predefinedType" | "value" => finding.voids().fix(Choice, title, removal),
        _ => finding.voids(),
    };
}
