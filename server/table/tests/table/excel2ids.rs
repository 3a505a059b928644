//! The matrix of Excel2IDS.

use expect_test::expect;

use crate::support::{Imported, import, xlsx};

/// The sheet, from lines such as `R6 IfcWall ¦ S6 IfcSlab`.
fn matrix(cells: &str) -> String {
    let mut grid = vec![[""; 26]; 30];
    for cell in cells.split(['\n', '¦']).map(str::trim) {
        let (address, text) = cell.split_once(' ').unwrap();
        let row: usize = address[1..].parse().unwrap();
        grid[row - 1][usize::from(address.as_bytes()[0] - b'A')] = text;
    }
    grid.iter().map(|row| row.join("¦") + "\n").collect()
}

fn imported(cells: &str) -> Imported {
    import(&xlsx(&[("Requirements", &matrix(cells))]))
}

const SCHOOL: &str = "\
    I2 Title ¦ J2 School ¦ J3 bim@example.org ¦ J7 IFC4
    R1 Walls ¦ R2 All of them ¦ R3 Draw them ¦ R4 W1 ¦ R6 IfcWall, IfcCurtainWall
    R17 Fire; Cost ¦ R18 #TRUE
    S1 Gates ¦ S5 optional ¦ S6 IFCDOOR ¦ S7 GATE ¦ S8 Ours ¦ S9 Outer ¦ S10 #TRUE
    S11 IFCBOOLEAN ¦ S12 Codes ¦ S13 \"4[0-9]\" ¦ S14 Tag ¦ S16 Steel ¦ S17 fire ¦ S18 #TRUE
    T1 No proxies ¦ T5 prohibited ¦ T6 IFCPROXY ¦ T17 Cost ¦ T18 #TRUE
    U1 Walls ¦ U6 IfcWall, IfcCurtainWall ¦ U17 Cost ¦ U18 #TRUE
    A19 Look it up ¦ E19 Ours ¦ F19 Rating ¦ G19 REPLACEME ¦ H19 IFCLABEL ¦ I19 urn:rating
    Q19 #TRUE ¦ R19 A¶B ¦ S19 \"[A-C],?\"
    B20 optional ¦ J20 Codes ¦ K20 21 ¦ L20 urn:21 ¦ M20 Name ¦ N20 a;b ¦ Q20 #TRUE ¦ R20 x
    C21 REPLACEME ¦ D21 GATE ¦ Q21 #TRUE ¦ S21 IfcDoor
    O22 Brick ¦ Q22 #TRUE ¦ U22 X
    Q23 #TRUE ¦ V5 required ¦ V18 #TRUE";

#[test]
fn crossings_assign_and_each_purpose_has_a_file() {
    let imported = imported(SCHOOL);
    expect![[r#"
        File "Fire"
        Walls (required, IFC4)
          if entity [IFCWALL; IFCCURTAINWALL]
          required property Ours Rating IFCLABEL = [A; B]
          optional classification Codes = 21
          optional attribute Name = [a; b]
        Gates (optional, IFC4)
          if entity IFCDOOR GATE
          if classification Codes = [/4[0-9]/]
          if attribute Tag
          if property Ours Outer IFCBOOLEAN = true
          if material = Steel
          required property Ours Rating IFCLABEL = [/[A-C],?/]
          required entity IFCDOOR GATE
        File "Cost"
        Walls (required, IFC4)
          if entity [IFCWALL; IFCCURTAINWALL]
          required property Ours Rating IFCLABEL = [A; B]
          optional classification Codes = 21
          optional attribute Name = [a; b]
          required material = Brick
        No proxies (prohibited, IFC4)
          if entity IFCPROXY
    "#]]
    .assert_eq(&imported.summary());
    for (text, cell) in [
        ("School<", "J2"),
        ("Fire</purpose>", "R17"),
        ("All of them", "R2"),
        ("Draw them", "R3"),
        ("W1\"", "R4"),
        ("Look it up", "A19"),
        ("Rating<", "F19"),
        ("urn:rating", "I19"),
        ("urn:21", "L20"),
        ("[A-C]", "S19"),
    ] {
        assert_eq!(imported.cell_of(text), format!("Requirements!{cell}"));
    }
}

#[test]
fn a_title_above_and_switches_as_words_give_the_same() {
    let untidy = matrix(
        &SCHOOL
            .replace("#TRUE", "True")
            .replace("IFCLABEL", "IfcLabel"),
    );
    let untidy = format!("Our school\n\n{}", untidy.replace('¦', " ¦ "));
    let untidy = import(&xlsx(&[("Matrix", &untidy)]));
    assert_eq!(untidy.summary(), imported(SCHOOL).summary());
}

#[test]
fn a_matrix_needs_no_class_name_purpose_or_version() {
    let imported = imported("R16 Oak ¦ R18 #TRUE ¦ M19 Name ¦ Q19 #TRUE ¦ R19 X");
    expect![[r#"
        Specification R (required, IFC4X3_ADD2)
          if material = Oak
          required attribute Name
    "#]]
    .assert_eq(&imported.summary());
    assert_eq!(imported.import.files[0].variant, "");
}

#[test]
fn a_comma_between_digits_is_decimal_only_for_a_decimal_type() {
    for (data_type, typed, read, notes) in [
        ("IFCREAL", "0,5", "0.5", 1),
        ("IFCREAL", "0,5; 2", "[0.5; 2]", 1),
        ("IFCREAL", "1, 2", "[1; 2]", 0),
        ("IFCREAL", "0.5,0.7", "[0.5; 0.7]", 0),
        ("IFCINTEGER", "1,2", "[1; 2]", 0),
    ] {
        let row = format!("E19 S ¦ F19 P ¦ G19 {typed} ¦ H19 {data_type} ¦ Q19 #TRUE ¦ R19 X");
        let imported = imported(&format!("R6 IfcWall ¦ R18 #TRUE ¦ {row}"));
        assert!(
            imported.outline().ends_with(&format!(" = {read}\n")),
            "{typed}"
        );
        assert_eq!(imported.notes().len(), notes, "{typed}");
    }
}

#[test]
fn no_row_is_dropped_in_silence() {
    let imported = imported(
        "R1 On ¦ R6 IfcWall ¦ R18 #TRUE ¦ S1 Off ¦ S6 IfcSlab ¦ S18 #FALSE
        T1 Idle ¦ T6 IfcBeam ¦ T18 #TRUE ¦ U1 Of nothing ¦ U18 #TRUE
        M19 Name ¦ Q19 #FALSE ¦ R19 X
        M20 Name ¦ P20 Design ¦ Q20 #TRUE ¦ S20 X
        M21 REPLACEME ¦ Q21 #TRUE ¦ R21 X
        M22 Tag ¦ Q22 #TRUE ¦ R22 perhaps ¦ U22 X
        M23 REPLACEME ¦ N23 REPLACEME ¦ Q23 #TRUE ¦ R23 Tag
        F24 Lonely ¦ Q24 #TRUE ¦ R24 X
        B25 at times ¦ O25 Oak ¦ Q25 #TRUE ¦ R25 X
        Q26 #TRUE ¦ R26 X
        B27 optional ¦ C27 IfcWall ¦ Q27 #TRUE ¦ R27 X",
    );
    expect![[r#"
        Requirements!S1 Unused: this specification is not used, as it is not switched on
        Requirements!T1 Unused: this specification is not used, as no requirement is assigned
        Requirements!U1 Unreadable: this specification does not say which elements it is about
        Requirements!M19 Unused: this requirement is not used, as it is not switched on
        Requirements!M20 Unused: this requirement is not used, as it is assigned to no specifi
        Requirements!P20 Unused: the column of milestones is not used
        Requirements!R21 Unreadable: this row holds REPLACEME; write the text that replaces it
        Requirements!R22 Unreadable: "perhaps" has no REPLACEME to fill in its row; write X to
        Requirements!N23 Unreadable: nothing replaces this REPLACEME; a crossing fills in only
        Requirements!F24 Unreadable: this property needs a property set beside it
        Requirements!B25 Unreadable: "at times" does not say whether this is required; write r
        Requirements!R26 Unused: this row is not used, as it names no class, property or the l
        Requirements!B27 Ambiguous: IDS cannot make a class optional, so the class of this row
    "#]]
    .assert_eq(&imported.note_starts());
}

#[test]
fn a_wide_plain_table_of_switches_is_no_matrix() {
    let header = format!("Class¦Attribute{}\n", "¦Stage".repeat(20));
    let rows = format!("IfcWall¦Name{}\n", "¦#TRUE".repeat(20)).repeat(40);
    let outline = import(&xlsx(&[("Requirements", &(header + &rows))])).outline();
    assert!(outline.starts_with("IfcWall (optional"), "{outline}");
}
