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
    expect![[""]].assert_eq(&imported.outline());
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
¦B¦applies to¦material"
    );
    let imported = import(&xlsx(&[("Specifications", &rows)]));
    expect![[""]].assert_eq(&imported.notes().join("\n"));
}
