//! Tests IFC classification libraries.

use crate::support::*;

#[test]
fn references_give_codes_with_their_parents() {
    let records = r"#3=IFCCLASSIFICATIONREFERENCE($,'13',$,#2,$,$);
        #4=IFCCLASSIFICATIONREFERENCE($,'13-11 11 00','W\X2\00E4\X0\nde',#3,$,$);
        #5=IFCCLASSIFICATIONREFERENCE($,$,'Only a heading',#2,$,$);
        #6=IFCCLASSIFICATIONREFERENCE($,'13-12','Short record',#5);";
    let dictionaries = load(&[("any.ifc", library(records))]);
    let expected = [
        "Parts",
        "13",
        "13-11 11 00 Wände ‹ 13",
        "13-12 Short record",
    ];
    assert_eq!(outline(&dictionaries), expected);
    let system = dictionaries.system("Parts 2024").unwrap();
    assert!(system.lacks("13-99") && !system.lacks("23-11"));
}

#[test]
fn a_fault_is_told_once_with_its_line() {
    let cases = [
        ("", "no IfcClassification that has a name and codes"),
        (
            "#3=IFCCLASSIFICATIONREFERENCE($,$,$,#2,$,$);\n\
             #4=IFCCLASSIFICATIONREFERENCE($,$,$,#2,$,$);",
            "line 6: this IfcClassificationReference has no code (and 1 more fault)",
        ),
        (
            "#3=IFCCLASSIFICATIONREFERENCE($,'1','Children's room',#2,$,$);\n\
             #4=IFCCLASSIFICATIONREFERENCE($,'2','Men's room',#2,$,$);",
            "line 6",
        ),
        (
            "#3=IFCCLASSIFICATIONREFERENCE($,'1','Room',#2,$,$;",
            "line 6",
        ),
        (
            "#3=IFCCLASSIFICATIONREFERENCE('1','Room',#2,$,$);",
            "line 6: this",
        ),
        (
            "#3=IFCCLASSIFICATIONREFERENCE($,21.10,'Room',#2,$,$);",
            "line 6: this",
        ),
    ];
    for (records, expected) in cases {
        let fault = read("a.ifc", library(records)).fault.unwrap_or_default();
        assert!(fault.contains(expected), "{records}: {fault}");
    }
}
