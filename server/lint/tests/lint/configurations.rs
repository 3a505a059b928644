//! Tests every configuration that the standard's facet pages allow or forbid.

use crate::support::*;

fn classification(value: &str) -> String {
    format!(
        "<classification>{}{{system:Uniclass}}</classification>",
        optional_value(value)
    )
}

fn selecting(facet: &str) -> String {
    file(&specification(
        "IFC4X3_ADD2",
        &(entity("IFCWALL") + facet),
        "",
    ))
}

#[test]
fn attributes_materials_and_classifications() {
    let description = |value: &str| attribute("Description", value);
    for facet in [
        &description as &dyn Fn(&str) -> String,
        &material,
        &classification,
    ] {
        let rows = [
            ("required", "", ""),
            ("required", "Oak", ""),
            ("optional", "", "optional-without-value"),
            ("optional", "Oak", ""),
            ("prohibited", "", ""),
            ("prohibited", "Oak", ""),
        ];
        assert_codes(rows.map(|(cardinality, value, code)| {
            (
                of_walls(&with_cardinality(cardinality, &facet(value))),
                code,
            )
        }));
        assert_codes(["", "Oak"].map(|value| (selecting(&facet(value)), "")));
    }
}

#[test]
fn required_properties() {
    for (cardinality, data_type, value, code) in [
        ("required", "", "", ""),
        ("required", "IFCTEXT", "", ""),
        ("required", "IFCTEXT", "Oak", ""),
        ("required", "", "Oak", "value-without-datatype"),
        ("optional", "", "", "optional-without-datatype"),
        ("optional", "IFCTEXT", "", ""),
        ("optional", "IFCTEXT", "Oak", ""),
        ("optional", "", "Oak", "value-without-datatype"),
        ("prohibited", "", "", ""),
        ("prohibited", "IFCTEXT", "", "prohibited-with-datatype"),
        ("prohibited", "IFCTEXT", "Oak", "prohibited-with-datatype"),
        ("prohibited", "", "Oak", "value-without-datatype"),
    ] {
        let text = of_walls(&with_cardinality(
            cardinality,
            &property("Acme.Finish", data_type, value),
        ));
        assert_eq!(checkable(&text), [true], "its meaning is plain");
        assert_codes([(text, code)]);
    }
}

#[test]
fn selecting_properties() {
    let rows = [
        ("", "", ""),
        ("IFCTEXT", "", ""),
        ("IFCTEXT", "Oak", ""),
        ("", "Oak", "value-without-datatype"),
    ];
    assert_codes(rows.map(|(data_type, value, code)| {
        (selecting(&property("Acme.Finish", data_type, value)), code)
    }));
}

#[test]
fn occurs() {
    let with = |occurs: &str, requirements| {
        of_walls(requirements).replace("<applicability", &format!("<applicability {occurs}"))
    };
    assert_codes([
        (with("minOccurs='1' maxOccurs='unbounded'", ""), ""),
        (
            with("minOccurs='0' maxOccurs='unbounded'", "<material/>"),
            "",
        ),
        (
            with("minOccurs='0' maxOccurs='unbounded'", ""),
            "nothing-required?",
        ),
        (with("minOccurs='0' maxOccurs='0'", ""), ""),
        (
            with("minOccurs='0' maxOccurs='0'", "<material/>"),
            "prohibited-with-requirements",
        ),
        (with("minOccurs='1' maxOccurs='1'", ""), "invalid-occurs"),
        (with("minOccurs='1' maxOccurs='0'", ""), "invalid-occurs"),
        (with("minOccurs='many'", ""), "invalid-occurs"),
    ]);
}
