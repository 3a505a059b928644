//! Our own layout, as people change it after an export.

use expect_test::expect;

use crate::support::{import, xlsx};

const HEADER: &str = "No.¦Specification¦Section¦Facet¦Set, system or relation¦Name¦Value¦Unit¦\
    Data type¦Specification cardinality¦IFC version";

#[test]
fn rows_may_be_sorted_and_added() {
    let rows = format!(
        "{HEADER}
#2¦Same¦requires¦material¦¦¦oak
#1¦Same¦Requires¦Property¦S¦Width¦>= 900¦mm¦IfcLengthMeasure
#2¦Same¦applies to¦class¦¦IfcDoor¦¦¦¦optional¦IFC4
¦¦requires¦part of¦IfcRelAggregates¦IfcStair
#1¦Same¦applies to¦classification¦Local¦¦list on sheet: Codes¦¦¦required¦IFC2X3
#1¦Same¦applicability¦entity¦¦IfcWall¦SHEAR"
    );
    let sheets = [
        ("Specifications", &rows[..]),
        ("Codes", "Codes\n21.10\n22.10"),
        ("Info", "Title¦Ours"),
    ];
    let imported = import(&xlsx(&sheets));
    expect![[r#"
        Same (required, IFC2X3)
          if entity IFCWALL SHEAR
          if classification Local = [21.10; 22.10]
          required property S Width IFCLENGTHMEASURE = [minInclusive 0.9]
        Same (optional, IFC4)
          if entity IFCDOOR
          required material = oak
          required partOf IFCSTAIR IFCRELAGGREGATES
    "#]]
    .assert_eq(&imported.outline());
    assert_eq!(imported.notes(), [""; 0]);
    assert_eq!(imported.cell_of("22.10"), "Codes!A3");
    assert_eq!(imported.cell_of("Ours"), "Info!B1");
}

#[test]
fn each_faulty_row_names_its_cell() {
    let rows = format!(
        "{HEADER}
¦¦requires¦material
¦A¦applies to¦class¦¦IfcWall¦¦¦¦optional¦IFC4
¦A¦wants¦material
¦A¦requires¦¦¦Name
¦A¦requires¦material¦¦oak
¦A¦requires¦property¦¦Width
¦A¦requires¦material¦¦¦list on sheet: Gone
¦A¦requires¦material¦¦¦¦¦¦¦IFC2X3
¦B¦applies to¦material
#7¦C¦applies to¦material¦¦¦¦¦¦optional¦IFC4
#7¦D¦requires¦material¦¦¦¦¦¦optional¦IFC4"
    );
    let imported = import(&xlsx(&[("Specifications", &rows)]));
    expect![[r#"
        Specifications!B2 Unreadable: this row needs the name of its specification
        Specifications!C4 Unreadable: the column "Section" must say "applies to" or "requires"
        Specifications!D5 Unreadable: the column "Facet" must say "class", "attribute", "prope
        Specifications!F6 Unreadable: a "material" row has no use for "Name"; clear this cell,
        Specifications!E7 Unreadable: this row needs something under "Set, system or relation"
        Specifications!G8 Unreadable: the workbook has no sheet "Gone" with cells below its fi
        Specifications!K9 Unreadable: this differs from K3, which belongs to the same specific
        Specifications!B10 Ambiguous: no row of this specification has a specification cardina
        Specifications!B10 Ambiguous: no row of this specification has an IFC version, so IFC4
        Specifications!B12 Ambiguous: this number has another name in B11, so its rows make tw
    "#]]
    .assert_eq(&imported.note_starts());
}
