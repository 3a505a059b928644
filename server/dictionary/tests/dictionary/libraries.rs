//! Tests IFC classification libraries.

use ids_dictionary::Dictionaries;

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

#[test]
fn a_faulty_record_costs_only_its_own_code() {
    let cases = [
        ("#5=REF($,'X_30','Children's rooms',#2,$,$);", "malformed"),
        ("#5=REF($,'X_30','Roofs,#2,$,$);", "malformed"),
        ("#5=REF($,'X_30','Roofs',#2,$,$)", "malformed"),
        ("#5=REF($,'X_30','Roofs',#2,$,$;", "malformed"),
        ("#5=REF($,'X_30','Roofs',#2,$,$));", "malformed"),
        ("#5 REF($,'X_30','Roofs',#2,$,$);", "malformed"),
        ("REF($,'X_30','Roofs',#2,$,$);", "malformed"),
        ("#3=REF($,'X_30','Roofs',#2,$,$);", "an earlier record"),
        ("#5=REFS($,'X_30','Roofs',#2,$,$);", "no such entity"),
        ("#5=REF($,X_30,Flat roofs,#2,$,$);", "must start with"),
        ("#5=REF('X_30','Roofs',$,#2,$,$);", "must start with"),
        ("#5=REF($,$,'X_30','Roofs',#2,$,$);", "must start with"),
    ];
    let first = "#3=REF($,'X_25','Walls; #9=',#2,$,$); /* it's sound */";
    let second = "#6 = REF($,'X_40',\r\n'Signs',\r\n#2,$,$,$);";
    for (faulty, expected) in cases {
        for (records, line) in [([first, faulty, second], 7), ([first, second, faulty], 10)] {
            let text = library(
                &records
                    .join("\r\n")
                    .replace("REF", "IFCCLASSIFICATIONREFERENCE"),
            );
            for bytes in [utf_16(&text), text.into()] {
                let file = read("a.ifc", bytes);
                let fault = file.fault.clone().unwrap_or_default();
                assert!(
                    fault.starts_with(&format!("line {line}: ")),
                    "{faulty}: {fault}"
                );
                assert!(
                    fault.contains(expected) && !fault.contains("more fault"),
                    "{faulty}: {fault}"
                );
                let dictionaries = Dictionaries::from_iter([file]);
                assert_eq!(
                    outline(&dictionaries),
                    ["Parts", "X_25 Walls; #9=", "X_40 Signs"]
                );
                assert!(!dictionaries.systems()[0].lacks("X_30"));
            }
        }
    }
}
