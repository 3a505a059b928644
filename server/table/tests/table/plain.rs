//! Tables that follow no template.

use expect_test::expect;

use crate::support::{import, xlsx};

const CLEAN: &str = "\
Class¦Property set¦Property¦Data type¦Value¦Unit¦Required
IfcWall¦Pset_WallCommon¦FireRating¦¦EI60 | EI90¦¦yes
IfcWall¦Pset_WallCommon¦IsExternal¦¦true¦¦no
IfcDoor¦Doors¦Größe¦¦>= 900.5¦mm¦yes
IfcDoor¦Doors¦Leaves¦IfcInteger¦2¦pcs¦yes";

fn table(rows: &str) -> crate::support::Imported {
    import(&xlsx(&[("Table", rows)]))
}

#[test]
fn rows_with_one_class_make_one_specification() {
    let imported = table(CLEAN);
    expect![[r#"
        IfcWall (optional, IFC4)
          if entity IFCWALL
          required property Pset_WallCommon FireRating IFCLABEL = [EI60; EI90]
          optional property Pset_WallCommon IsExternal IFCBOOLEAN = true
        IfcDoor (optional, IFC4)
          if entity IFCDOOR
          required property Doors Größe IFCLENGTHMEASURE = [minInclusive 0.9005]
          required property Doors Leaves IFCINTEGER = 2
    "#]]
    .assert_eq(&imported.outline());
    assert_eq!(imported.notes(), [""; 0]);
    for (text, cell) in [
        ("IFCDOOR", "A4"),
        ("EI90", "E2"),
        ("Leaves", "C5"),
        ("IFCINTEGER", "D5"),
    ] {
        assert_eq!(imported.cell_of(text), format!("Table!{cell}"));
    }
}

#[test]
fn sheets_as_people_save_them_give_the_same() {
    let (header, body) = CLEAN.split_once('\n').unwrap();
    let sheets = [
        format!("Requirements, draft 3\n\n{}", CLEAN.replace('\n', "\n\n")),
        format!(
            "{}\n{}",
            header.to_uppercase(),
            body.replace("Ifc", "ifc").replace("yes", "YES")
        ),
        CLEAN.replace('¦', "  ¦\u{A0}"),
        CLEAN
            .replace("true", "#TRUE")
            .replace("yes", "#TRUE")
            .replace("¦2¦", "¦#2¦"),
        CLEAN
            .replace("900.5", "900,5")
            .replace("true", "WAHR")
            .replace("¦no", "¦optional"),
        CLEAN.replace("900.5¦mm", "90.05 cm¦").replace(" | ", "¶"),
        CLEAN
            .replace("Class", "Entity")
            .replace("Property set", "PSet")
            .replace("Required", "Required?"),
        CLEAN.replace("IfcDoor¦Doors¦Leaves", "¦¦Leaves"),
        CLEAN.replacen("IfcDoor¦", "IfcDoor\n¦", 1),
        CLEAN.replacen("IfcDoor¦Doors¦", "IfcDoor¦Doors\n¦¦", 1),
        CLEAN
            .replace("Doors¦Leaves", "¦Leaves")
            .replace("¦¦", "¦-¦"),
        CLEAN
            .replace("Rating¦", "Rating¦Text")
            .replace("Größe¦", "Größe¦Number")
            .replace("IfcInteger", "Int"),
        CLEAN
            .replace(">= ", "min. ")
            .replace("yes", "1..1")
            .replace("¦no", "¦O"),
        CLEAN.replacen("Value¦Unit¦Required", "Limits¦¦Required\n¦¦¦¦Value¦Unit", 1),
        CLEAN.replacen("IfcDoor", &format!("{}\nIfcDoor", header.to_uppercase()), 1),
        CLEAN.replace("Pset_WallCommon¦", "¦Pset_WallCommon."),
    ];
    let as_csv = [",", ";", "\t"].map(|delimiter| CLEAN.replace('¦', delimiter).into_bytes());
    let as_xlsx = sheets.iter().map(|rows| xlsx(&[("Table", rows)]));
    for (index, bytes) in as_xlsx.chain(as_csv).enumerate() {
        let imported = import(&bytes);
        assert_eq!(imported.outline(), table(CLEAN).outline(), "{index}");
        let notes = imported.notes();
        assert!(
            notes.iter().all(|note| note.contains("Assumed")),
            "{notes:?}"
        );
    }
}

#[test]
fn a_value_is_read_by_its_type() {
    let length = "IfcLengthMeasure";
    for (data_type, value, unit, expected, note) in [
        (length, "#900", "mm", "0.9", ""),
        (length, "1 200,5", "mm", "1.2005", ""),
        (length, "1,200.5", "", "1200.5", ""),
        (length, "0,125", "", "0.125", ""),
        (length, "1.125", "", "1.125", ""),
        (length, "#1.125", "mm", "0.001125", ""),
        (
            length,
            "1.200",
            "mm",
            "0.0012",
            "Ambiguous: 1.200 is read with a decimal point",
        ),
        (
            length,
            "1,200",
            "mm",
            "",
            "Unreadable: 1,200 may mean 1200 or 1.200",
        ),
        (
            length,
            "900",
            "kg",
            "",
            "Unreadable: a number in \"kg\" cannot be converted to m",
        ),
        (length, "900; 1000", "mm", "[0.9; 1]", ""),
        (
            length,
            "900-1200",
            "mm",
            "[minInclusive 0.9; maxInclusive 1.2]",
            "",
        ),
        (
            length,
            "> 0 and ≤ 3 m",
            "mm",
            "[minExclusive 0; maxInclusive 3]",
            "",
        ),
        (length, "-5", "", "-5", ""),
        (length, "wide", "mm", "wide", ""),
        (
            "IfcThermodynamicTemperatureMeasure",
            "20",
            "°C",
            "293.15",
            "",
        ),
        ("IfcPositiveRatioMeasure", "50%", "", "0.5", ""),
        (
            "IfcReal",
            "900",
            "mm",
            "900",
            "Ambiguous: this number is not converted",
        ),
        ("IfcBoolean", "Yes | no", "", "[true; false]", ""),
        ("IfcLabel", "21.10", "", "21.10", ""),
        ("IfcLabel", "#21", "", "21", ""),
        (
            "IfcLabel",
            "#21.1",
            "",
            "21.1",
            "Ambiguous: this cell is stored as the number 21.1",
        ),
        ("IfcLabel", "yes", "", "yes", ""),
        (
            "IfcLabel",
            "Oak, Ash",
            "",
            "Oak, Ash",
            "Ambiguous: \"Oak, Ash\" is taken as one text",
        ),
        ("IfcLabel", "\"Oak, Ash\"", "", "Oak, Ash", ""),
        (
            "IfcLabel",
            ">= EI30",
            "",
            ">= EI30",
            "Ambiguous: \">= EI30\" is taken as one text",
        ),
        ("IfcBoolean", "TRUE/FALSE", "", "[true; false]", ""),
        (
            "",
            "900 – 1200",
            "mm",
            "[minInclusive 0.9; maxInclusive 1.2]",
            "",
        ),
        ("IfcInteger", "30, 60", "", "[30; 60]", ""),
        ("IfcLabel", "10-20", "", "10-20", ""),
        ("IfcLabel", "<none>", "", "<none>", ""),
        ("IfcLabel", "\"a|b\" | c, d", "", "[a|b; c, d]", ""),
        (
            "IfcLabel",
            "pattern: a|b¶length <= 4",
            "",
            "[/a|b/; maxLength 4]",
            "",
        ),
        (
            "IfcLabel",
            "a | pattern: b",
            "",
            "",
            "Unreadable: a pattern cannot be an item",
        ),
        (
            "",
            "0,9",
            "",
            "0,9",
            "Ambiguous: \"0,9\" is taken as a text",
        ),
    ] {
        let header = "Class¦Pset¦Property¦Data type¦Value¦Unit";
        let imported = table(&format!("{header}\nIfcWall¦S¦P¦{data_type}¦{value}¦{unit}"));
        let outline = imported.outline();
        let read = outline
            .split_once(" = ")
            .map_or("", |(_, read)| read.trim_end());
        assert_eq!(read, expected, "{value}");
        let notes = imported.notes().concat();
        let is_noted = notes.starts_with(&format!("Table!E2 {note}"));
        assert!(
            if note.is_empty() {
                notes.is_empty()
            } else {
                is_noted
            },
            "{value}: {notes}"
        );
    }
}

#[test]
fn further_columns_give_further_facets() {
    let imported = table(
        "Specification¦Element¦IFC class¦IFC version¦Must exist¦Attribute¦Pset¦Min (mm)¦Max (mm)¦\
        Material¦Classification system¦Classification¦Required
Doors¦Door¦IfcDoor¦IFC 2x3, IFC4.3¦yes¦OverallWidth¦¦#800¦#1200
¦Door¦IfcDoor¦¦¦Clear height¦Doors¦#2000
Roofs¦Roof¦IfcSlab.ROOF¦IFC4¦¦¦¦¦¦concrete¦Local¦27.10¦optional
¦Proxy¦IfcBuildingElementProxy, IfcVirtualElement¦¦prohibited",
    );
    expect![[r#"
        Doors (required, IFC2X3 IFC4X3_ADD2)
          if entity IFCDOOR
          required attribute OverallWidth = [minInclusive 0.8; maxInclusive 1.2]
          required property Doors Clear height IFCLENGTHMEASURE = [minInclusive 2]
        Roofs (optional, IFC4)
          if entity IFCSLAB ROOF
          optional classification Local = 27.10
          optional material = concrete
        IfcBuildingElementProxy, IfcVirtualElement (prohibited, IFC4)
          if entity [IFCBUILDINGELEMENTPROXY; IFCVIRTUALELEMENT]
    "#]]
    .assert_eq(&imported.outline());
    expect![[r#"
        Table!B1 Unused: the column "Element" is not used
    "#]]
    .assert_eq(&imported.note_starts());
}

#[test]
fn a_class_decides_the_version_and_a_prohibition_needs_no_type() {
    let imported = table(
        "Class¦Pset¦Property¦Required\nIfcAlignment¦¦Name\n\
        IfcWall¦Pset_WallCommon¦Status¦prohibited\nIfcWall¦Pset_WallCommon¦Firerating",
    );
    expect![[r#"
        IfcAlignment (optional, IFC4X3_ADD2)
          if entity IFCALIGNMENT
          required attribute Name
        IfcWall (optional, IFC4)
          if entity IFCWALL
          prohibited property Pset_WallCommon Status
          required property Pset_WallCommon Firerating IFCLABEL
    "#]]
    .assert_eq(&imported.outline());
}

#[test]
fn no_row_column_or_sheet_is_dropped_in_silence() {
    let rows = "Class¦Pset¦Property¦Attribute¦Value¦Required¦Classification¦Owner
¦S¦No class
IfcWall¦¦No set
IfcWall¦S¦¦¦no subject
IfcWall¦S¦P¦Name
IfcWall¦S¦P¦¦¦perhaps
IfcWall¦¦¦¦¦¦21
IfcWall¦S¦P\u{7}
Doors and windows
¦S¦After a heading
IfcBeam
¦¦¦¦¦¦¦Architect¦stray
IfcSlab¦S¦Sound";
    let imported = import(&xlsx(&[
        ("Cover", "Project"),
        ("Table", rows),
        ("Empty", ""),
    ]));
    expect![[r#"
        Cover!A1 Unused: the sheet "Cover" is not used, as it has no header that is known
        Table!H1 Unused: the column "Owner" is not used
        Table!I1 Ambiguous: column I is not used, as it has no header; a row may have a cell t
        Table!A2 Unreadable: this row does not say what it is about; enter a class, such as If
        Table!B3 Unreadable: the property "No set" needs a property set
        Table!E4 Unreadable: this cell needs a property or an attribute in its row, to say wha
        Table!D5 Unreadable: this row has both a property and an attribute; give each a row of
        Table!F6 Unreadable: "perhaps" does not say whether this is required; write required,
        Table!G7 Unreadable: this code needs its system, such as Uniclass 2015, in a column "C
        Table!C8 Unreadable: this cell holds the control character U+0007, which an IDS cannot
        Table!A9 Ambiguous: "Doors and windows" is taken for a heading or a remark, so its row
        Table!A10 Unreadable: this row does not say what it is about; enter a class, such as I
        Table!A11 Unreadable: nothing is required of this class; add a property, an attribute,
        Table!H12 Unused: this row is not used, as it has text only in columns that are not us
    "#]]
    .assert_eq(&imported.note_starts());
    assert!(!imported.import.is_whole());
    assert!(imported.outline().ends_with("required property S Sound\n"));
}

#[test]
fn a_table_that_states_nothing_is_unreadable() {
    for (rows, cause) in [
        ("Name¦Price\nNail¦2", "no table of requirements was found"),
        ("Class¦Property", "no row that states a requirement"),
    ] {
        let imported = table(rows);
        assert!(!imported.import.is_whole() && imported.notes()[0].contains(cause));
    }
}

#[test]
fn an_empty_cell_among_ticks_is_ambiguous() {
    let imported = table("Class¦Attribute¦Required\nIfcWall¦Name¦x\nIfcWall¦Tag");
    assert!(imported.notes().concat().starts_with("Table!C3 Ambiguous"));
}

#[test]
fn a_plural_header_makes_a_list_and_a_list_of_properties_is_in_doubt() {
    let imported = table("Class¦Pset¦Property¦Allowed values\nIfcWall¦S¦A¶B¦Oak, Ash");
    assert!(imported.outline().ends_with("S [A; B] = [Oak; Ash]\n"));
    assert!(imported.notes().concat().starts_with("Table!C2 Ambiguous"));
}

#[test]
fn what_could_change_a_requirement_gets_more_than_a_note() {
    for (rows, expected) in [
        (
            "Class¦Attribute¦Min in mm\nIfcDoor¦OverallWidth¦900",
            "C1 Ambiguous",
        ),
        (
            "Class¦Attribute¦Value\nIfcDoor¦OverallWidth¦0¦9",
            "D1 Ambiguous",
        ),
        ("Class¦Attribute¦System\nIfcDoor¦Name¦Heating", "C1 Unused"),
        (
            "Class¦Attribute¦Value\nIfcDoor¦Name\nClass¦Attribute¦Remark",
            "C3 Unreadable",
        ),
        (
            "Class¦Pset¦Property\nIfcDoor¦A\nIfcDoor¦B¦P",
            "B2 Unreadable: no property",
        ),
        (
            "Class¦Property\nIfcDoor¦FireRating",
            "A2 Unreadable: the property \"FireRating\" needs a property set; \
            did you mean Pset_DoorCommon?",
        ),
    ] {
        let notes = table(rows).notes();
        assert!(
            notes.len() == 1 && notes[0].starts_with(&format!("Table!{expected}")),
            "{notes:?}"
        );
    }
}

#[test]
fn merged_headers_and_headings_are_no_requirements() {
    let mut workbook = rust_xlsxwriter::Workbook::new();
    let sheet = workbook.add_worksheet();
    let merges = [
        (0, 0, 1, 0, "Class"),
        (0, 1, 0, 2, "Property"),
        (0, 3, 0, 4, "Limits"),
        (3, 2, 3, 3, "Acoustics"),
    ];
    for (top, left, bottom, right, text) in merges {
        (sheet.merge_range(top, left, bottom, right, text, &Default::default())).unwrap();
    }
    sheet
        .write_row(1, 1, ["Set", "Name", "Min", "Max"])
        .unwrap();
    (sheet.write_row(
        2,
        0,
        ["IfcSpace", "Qto_SpaceBaseQuantities", "Height", "2", "3"],
    ))
    .unwrap();
    let imported = import(&workbook.save_to_buffer().unwrap());
    let expected = "Height IFCLENGTHMEASURE = [minInclusive 2; maxInclusive 3]\n";
    assert!(
        imported.outline().ends_with(expected),
        "{}",
        imported.outline()
    );
    assert!(imported.notes().concat().starts_with("Sheet1!C4 Ambiguous"));
}

#[test]
fn every_visible_sheet_is_read() {
    let mut workbook = rust_xlsxwriter::Workbook::new();
    for (class, is_hidden) in [("IfcWall", false), ("IfcBeam", true), ("IfcDoor", false)] {
        let sheet = workbook.add_worksheet().set_hidden(is_hidden);
        let rows = [["Class", "Attribute"], [class, "Name"]];
        sheet.write_row_matrix(0, 0, rows).unwrap();
    }
    let imported = import(&workbook.save_to_buffer().unwrap());
    let has = |class| imported.outline().contains(class);
    assert_eq!(
        ["IFCWALL", "IFCBEAM", "IFCDOOR"].map(has),
        [true, false, true]
    );
    assert!(imported.notes().concat().ends_with("as it is hidden"));
}
