//! The template of IDS4ALL.

use expect_test::{Expect, expect};
use ids_table::NoteKind;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

use crate::support::{Imported, import, xlsx};

const PROPERTY: &str = "R.PropertySet¦R.Property¦R.PropertyDatatype¦R.PropertyValue";

/// `{R}` in the table stands for the four columns of a required property.
fn imported(settings: &str, table: &str) -> Imported {
    let settings = format!("Entry¦Value\nSheet name¦Table\nIFC version¦IFC4\n{settings}");
    let table = table.replace("{R}", PROPERTY);
    import(&xlsx(&[("IDS4ALL", &settings), ("Table", &table)]))
}

fn check(settings: &str, table: &str, expected: Expect) {
    expected.assert_eq(&imported(settings, table).summary());
}

const DOORS: &str = "\
A.Entity¦A.PropertySet¦A.Property¦A.PropertyValue¦{R}¦Phase¦Role¦SpecificationName
IfcDoor¦¦¦¦Ours¦¦¦¦Design
IfcDoor¦¦¦¦Ours¦Lock¦IfcLabel¦none¦Design¦Architect|Owner
IfcDoor¦Ours¦Outer¦True|False¦Ours¦Lock¦IfcLabel¦unknown¦Design¦¦Any
IfcDoor¦Ours¦Outer¦True¦Ours¦Lock¦IfcLabel¦card¦Build\\&Design¦¦Outer doors
IfcDoor¦Ours¦Outer¦True¦Ours¦Lock¦IfcLabel¦key|card¦Build\\&Design¦¦Outer doors
IfcDoor.GATE¦¦¦¦Ours¦Width¦IfcLengthMeasure¦\\>=2.5";

#[test]
fn lists_split_and_rows_merge() {
    check(
        "",
        DOORS,
        expect![[r#"
        Specification 1: IFCDOOR (optional, IFC4)
          if entity IFCDOOR
          required property Ours Lock IFCLABEL = [none; unknown; card; key]
        Outer doors (optional, IFC4)
          if entity IFCDOOR
          if property Ours Outer = true
          required property Ours Lock IFCLABEL = [unknown; card; key]
        Any (optional, IFC4)
          if entity IFCDOOR
          if property Ours Outer = false
          required property Ours Lock IFCLABEL = unknown
        Specification 4: IFCDOOR.GATE (optional, IFC4)
          if entity IFCDOOR GATE
          required property Ours Width IFCLENGTHMEASURE = [minInclusive 2.5]
    "#]],
    );
}

#[test]
fn every_part_keeps_its_cell() {
    let imported = imported("Title¦Doors", DOORS);
    for (text, cell) in [
        ("Doors<", "IDS4ALL!B4"),
        ("Lock<", "Table!F3"),
        ("\"none", "Table!H3"),
        ("\"unknown", "Table!H4"),
        ("\"key", "Table!H6"),
        ("Outer doors", "Table!K5"),
        ("false<", "Table!D4"),
        ("GATE<", "Table!A7"),
        ("Phase: Design; Role: Architect, Owner\"", "Table!I2"),
        ("Design, Build</milestone>", "Table!I2"),
        ("Role: Architect, Owner</purpose>", "Table!J3"),
    ] {
        assert_eq!(imported.cell_of(text), cell, "{text}");
    }
}

#[test]
fn a_sheet_as_people_save_it_gives_the_same() {
    let untidy = "\
Doors of the town hall

 a.entity ¦A.PropertySet¦A.PROPERTY¦A.PropertyValue¦{R}¦phase¦Role¦Specification name
IFCDOOR¦¦¦¦Ours¦¦¦¦Design

ifcdoor ¦¦_none_¦¦ Ours¦Lock¦IFCLABEL¦none¦design¦Architect | Owner
IfcDoor¦Ours¦Outer¦TRUE | false¦Ours¦Lock¦ifclabel¦unknown¦Design¦¦Any
IFCDOOR¦Ours¦Outer¦#TRUE¦Ours¦Lock¦IfcLabel¦card¦Build \\& Design¦¦Outer doors
IfcDoor¦Ours¦Outer¦True¦Ours¦Lock¦IfcLabel ¦key | card|¦Build\\&Design¦¦Outer doors
ifcdoor.GATE¦¦¦¦Ours¦Width¦IfcLengthMeasure¦\\>= 2,5";
    let (clean, untidy) = (imported("", DOORS), imported("Skipped rows¦#7", untidy));
    assert_eq!(untidy.import.files[0].text, clean.import.files[0].text);
    assert_eq!(untidy.notes(), [""; 0]);
}

#[test]
fn a_csv_file_needs_no_settings() {
    let csv = import(DOORS.replace("{R}", PROPERTY).replace('¦', ";").as_bytes());
    assert_eq!(csv.outline(), imported("", DOORS).outline());
    assert!(matches!(&csv.notes()[..], [only] if only.contains("IFC4 is taken")));
}

#[test]
fn separators_make_a_file_for_each_combination() {
    let table = "\
A.Entity¦R.Attribute¦Phase¦Role
IfcWall¦Name¦1|2¦Architect
IfcWall¦Tag¦2¦Architect|Engineer
IfcSlab¦Name";
    check(
        "File separators¦Phase, role",
        table,
        expect![[r#"
        File "1_Architect"
        Specification 1: IFCWALL (optional, IFC4)
          if entity IFCWALL
          required attribute Name
        File "2_Architect"
        Specification 1: IFCWALL (optional, IFC4)
          if entity IFCWALL
          required attribute Name
          required attribute Tag
        File "2_Engineer"
        Specification 1: IFCWALL (optional, IFC4)
          if entity IFCWALL
          required attribute Tag
        File ""
        Specification 1: IFCSLAB (optional, IFC4)
          if entity IFCSLAB
          required attribute Name
    "#]],
    );
    let files = imported("File separators¦Phase", table).import.files;
    assert!(
        files[1]
            .text
            .contains("\"Phase: 2; Role: Architect, Engineer\"")
    );
    assert!(files[1].text.contains("<milestone>2</milestone>"));
}

#[test]
fn a_heading_may_belong_to_another_file_than_its_properties() {
    let table = "A.Entity¦{R}¦Role\nIfcWall¦Ours¦¦¦¦Owner\nIfcWall¦Ours¦Age¦¦¦Architect";
    let notes = imported("File separators¦Role", table).notes();
    assert!(matches!(&notes[..], [only] if only.starts_with("Table!B2 Unused")));
}

#[test]
fn every_facet_and_sign() {
    let table = "\
A.Entity¦A.Material¦A.PartOfEntity¦A.PartOfRelation¦A.Attribute¦A.AttributeValue¦{R}¦\
R.Cardinality¦R.Material¦R.Classification¦R.ClassificationSystem¦R.Entity
pattern=IFC(BEAM|MEMBER).*¦Oak|Ash¦IfcRoof.FLAT_ROOF¦IfcRelAggregates¦Tag¦length=3¦¦¦¦¦¦¦21.10¦NL
IfcSlab¦¦¦¦¦¦A\\&A\\&B¦x\\&x\\&y¦IfcReal\\&IfcReal\\&¦\\>1,125\\&\\<9\\&¦optional
IfcSlab¦¦¦¦¦¦C\\&C¦p\\&q¦IfcText\\&IfcText¦length>=1\\&length<=4¦required\\&prohibited
IfcSlab¦¦¦¦¦¦D¦r¦IfcBoolean¦True|False¦¦Clay|Sand¦¦¦IfcSlab.FLOOR|IfcSlab.ROOF";
    check(
        "",
        table,
        expect![[r#"
        Specification 1: IFC(BEAM|MEMBER).* (optional, IFC4)
          if entity [/IFC(BEAM|MEMBER).*/]
          if partOf IFCROOF FLAT_ROOF IFCRELAGGREGATES
          if attribute Tag = [length 3]
          if material = Oak
          required classification NL = 21.10
        Specification 2: IFC(BEAM|MEMBER).* (optional, IFC4)
          if entity [/IFC(BEAM|MEMBER).*/]
          if partOf IFCROOF FLAT_ROOF IFCRELAGGREGATES
          if attribute Tag = [length 3]
          if material = Ash
          required classification NL = 21.10
        Specification 3: IFCSLAB (optional, IFC4)
          if entity IFCSLAB
          required entity IFCSLAB [FLOOR; ROOF]
          optional property A x IFCREAL = [minExclusive 1.125]
          optional property A x IFCREAL = [maxExclusive 9]
          optional property B y
          required property C p IFCTEXT = [minLength 1]
          prohibited property C q IFCTEXT = [maxLength 4]
          required property D r IFCBOOLEAN = [true; false]
          required material = [Clay; Sand]
    "#]],
    );
}

#[test]
fn names_cardinalities_and_versions_keep_specifications_apart() {
    let table = "\
A.Entity¦R.Attribute¦SpecificationCardinality¦SpecificationIfcVersion¦SpecificationName
IfcWall|IfcSlab¦¦Required
IfcProxy¦¦prohibited
IfcBeam¦Name¦¦IFC2X3|IFC4
IfcBeam¦Tag¦¦IFC4
IfcPile¦Name¦¦¦One
IfcPile¦Tag¦¦¦Two
IfcPile¦Description¦¦¦One";
    check(
        "",
        table,
        expect![[r#"
        Specification 1: IFCWALL IFCSLAB (required, IFC4)
          if entity [IFCWALL; IFCSLAB]
        Specification 2: IFCPROXY (prohibited, IFC4)
          if entity IFCPROXY
        Specification 3: IFCBEAM (optional, IFC2X3)
          if entity IFCBEAM
          required attribute Name
        Specification 4: IFCBEAM (optional, IFC4)
          if entity IFCBEAM
          required attribute Tag
          required attribute Name
        One (optional, IFC4)
          if entity IFCPILE
          required attribute Name
          required attribute Description
        Two (optional, IFC4)
          if entity IFCPILE
          required attribute Tag
    "#]],
    );
}

#[test]
fn a_general_list_takes_in_what_narrower_ones_allow() {
    let table = "\
A.Entity¦A.Material¦R.Attribute¦R.AttributeValue¦R.Cardinality
IfcWall.PARAPET¦Oak¦Name¦a
IfcWall¦¦Name¦b
IfcWall¦Oak¦Name¦c
IfcSlab¦Oak¦Name¦d
IfcWall¦¦Tag¦e¦prohibited
IfcWall¦Oak¦Tag¦f¦prohibited";
    check(
        "",
        table,
        expect![[r#"
        Specification 1: IFCWALL.PARAPET (optional, IFC4)
          if entity IFCWALL PARAPET
          if material = Oak
          required attribute Name = a
        Specification 2: IFCWALL (optional, IFC4)
          if entity IFCWALL
          required attribute Name = [b; a; c]
          prohibited attribute Tag = e
        Specification 3: IFCWALL (optional, IFC4)
          if entity IFCWALL
          if material = Oak
          required attribute Name = [c; a]
          prohibited attribute Tag = f
        Specification 4: IFCSLAB (optional, IFC4)
          if entity IFCSLAB
          if material = Oak
          required attribute Name = d
    "#]],
    );
}

#[test]
fn a_row_gives_way_to_one_that_says_more() {
    let table = "\
A.Entity¦{R}¦R.Cardinality
IfcWall¦A¦¦¦¦required
IfcWall¦A¦earlier
IfcWall¦A¦later¦IfcLabel¦1¦optional
IfcWall¦A¦later¦¦¦optional
IfcWall|IfcSlab¦A¦earlier¦IfcLabel¦2
IfcWall¦B¦¦¦
IfcWall¦B¦banned¦¦¦prohibited
IfcWall¦B¦banned¦IfcLabel¦3¦prohibited";
    check(
        "",
        table,
        expect![[r#"
        Specification 1: IFCWALL (optional, IFC4)
          if entity IFCWALL
          required property A earlier IFCLABEL = 2
          optional property A later IFCLABEL = 1
          prohibited property B banned
          prohibited property B banned IFCLABEL = 3
        Specification 2: IFCSLAB (optional, IFC4)
          if entity IFCSLAB
          required property A earlier IFCLABEL = 2
    "#]],
    );
}

#[test]
fn a_restriction_beside_other_values() {
    let table = "\
A.Entity¦A.Material¦R.Attribute¦R.AttributeValue
IfcWall¦Oak¦Name¦pattern=W.*
IfcWall¦Oak¦Name¦W1
IfcWall¦Ash¦Name¦W2
IfcWall¦Ash¦Tag¦length>=2
IfcWall¦Ash¦Tag¦length<=4
IfcSlab¦Ash¦Tag¦length=3
IfcSlab¦Ash¦Name¦pattern=S.*
IfcSlab¦Oak¦Name";
    check(
        "",
        table,
        expect![[r#"
            Specification 1: IFCWALL (optional, IFC4)
              if entity IFCWALL
              if material = Oak
              required attribute Name = [/W.*/]
              required attribute Name = W1
            Specification 2: IFCWALL (optional, IFC4)
              if entity IFCWALL
              if material = Ash
              required attribute Name = W2
              required attribute Tag = [minLength 2]
              required attribute Tag = [maxLength 4]
            Specification 3: IFCSLAB (optional, IFC4)
              if entity IFCSLAB
              if material = Ash
              required attribute Tag = [length 3]
              required attribute Name = [/S.*/]
            Specification 4: IFCSLAB (optional, IFC4)
              if entity IFCSLAB
              if material = Oak
              required attribute Name
            Table!D2 Ambiguous: another row gives other values for this, and an element must meet
        "#]],
    );
    check(
        "Entity-based applicability¦Yes",
        table,
        expect![[r#"
            Specification 1: IFCWALL (optional, IFC4)
              if entity IFCWALL
              required attribute Name = [W1; W2]
              required attribute Tag
            Specification 2: IFCSLAB (optional, IFC4)
              if entity IFCSLAB
              required attribute Tag = [length 3]
              required attribute Name
            Table!B2 Unused: this column is not used, as "Entity-based applicability" is switched
            Table!D2 Ambiguous: this restriction is left out, as "Entity-based applicability" merg
            Table!D5 Ambiguous: this restriction is left out, as "Entity-based applicability" merg
            Table!D6 Ambiguous: this restriction is left out, as "Entity-based applicability" merg
            Table!D8 Ambiguous: this restriction is left out, as "Entity-based applicability" merg
        "#]],
    );
}

#[test]
fn a_description_reaches_every_row_of_its_property_that_has_none() {
    let table = "\
A.Entity¦R.PropertySet¦R.Property¦R.Description.Property¦R.Material¦R.MaterialURI
IfcWall¦A¦Age¦In years|days¦Oak¦urn:oak
IfcSlab¦B¦Age¦In days
IfcBeam¦A¦Age
IfcPile¦C¦Age";
    let text = &imported("", table).import.files[0].text;
    let starts = text.split("instructions=\"").skip(1);
    let texts: Vec<_> = starts.filter_map(|it| it.split('"').next()).collect();
    assert_eq!(
        texts,
        ["In years|days", "In days", "In years|days", "In days"]
    );
    assert!(text.contains("<material uri=\"urn:oak\""));
}

#[test]
fn no_row_is_dropped_in_silence() {
    let table = "\
A.Entity¦{R}¦R.Cardinality¦SpecificationIfcVersion¦SpecificationCardinality¦Phase¦Remark
¦A¦a
IfcWall¦Lonely
IfcWall¦¦b
IfcWall¦A¦¦¦1
IfcWall¦A¦c¦¦¦sometimes
IfcWall¦A\\&A¦d
IfcWall¦A¦e¦¦x|pattern=y
IfcWall¦A¦f¦¦|
IfcWall¦A¦g¦¦¦¦IFC5
IfcWall.SHEAR|IfcSlab¦¦¦¦¦¦¦required
IfcWall¦A¦h¦¦¦¦¦often
¦¦¦¦¦¦¦¦Design
¦¦¦¦¦¦¦¦¦Ask Anna";
    let settings = "File separators¦Storey\nEntity-based applicability¦Perhaps";
    expect![[r#"
        IDS4ALL!B4 Unreadable: "Storey" cannot separate files; write Phase, Role or Usecase
        IDS4ALL!B5 Unreadable: "Perhaps" is neither Yes nor No
        Table!J1 Unused: the column "Remark" is not used
        Table!A2 Unreadable: this row does not say which elements it is about; fill in A.Entit
        Table!B3 Unreadable: this needs the name of a property beside it
        Table!C4 Unreadable: this property needs a property set beside it
        Table!B5 Unreadable: this needs the name of a property beside it
        Table!F6 Unreadable: "sometimes" does not say whether this is required; write required
        Table!C7 Unreadable: this cell has 1 part, but another of its facet has 2; put as many
        Table!E8 Unreadable: a pattern, a bound or a length cannot be one of a list; write one
        Table!E9 Unreadable: this cell holds only separators; write a value, or empty it
        Table!G10 Unreadable: "IFC5" is no IFC version; write IFC2X3, IFC4 or IFC4X3_ADD2
        Table!A11 Unreadable: IDS cannot tell which predefined type goes with which class here
        Table!H12 Unreadable: "often" does not say whether this is required; write required, o
        Table!A13 Unused: this row is not used, as it names no class, property or the like
        Table!J14 Unused: this row is not used, as it has text only in columns that are not us
    "#]]
    .assert_eq(&imported(settings, table).note_starts());
}

#[test]
fn the_named_sheet_must_have_the_table() {
    for (name, cause) in [("Gone", "has no sheet"), ("Table", "has no header")] {
        let notes = imported(&format!("Sheet name¦{name}"), "Nothing").notes();
        assert!(matches!(&notes[..], [it] if it.starts_with("IDS4ALL!B4") && it.contains(cause)));
    }
}

#[test]
fn lists_cannot_multiply_without_end() {
    let (names, values) = (["Name"; 70].join("\\&"), ["a|b"; 70].join("\\&"));
    let notes = imported(
        "",
        &format!("A.Attribute¦A.AttributeValue\n{names}¦{values}"),
    )
    .notes();
    assert!(matches!(&notes[..], [it] if it.starts_with("Table!A2") && it.contains("multiply")));
}

/// A row for the header in the test below. `@` stands for a value that no other row has.
fn any_row() -> impl Strategy<Value = String> {
    let columns: [&[&str]; 9] = [
        &[
            "IfcWall",
            "IfcWall|IfcSlab",
            "IfcWall.A",
            "IfcWall.A|IfcSlab",
            "\\&",
        ],
        &["", "Oak", "Oak|Ash", "Oak\\&Ash", "|"],
        &["S¦P¦", "S¦P¦IfcLabel", "S\\&S¦P\\&Q¦", "S¦¦"],
        &["@", "@|é", "pattern=@|é", "@\\&", "length=é@"],
        &["", "", "optional", "prohibited"],
        &["", "1", "1|2"],
        &["", "", "required"],
        &["", "IFC2X3", "IFC2X3|IFC4", "IFC4|IFC4X3"],
        &["", "One", "Two"],
    ];
    columns.map(select).prop_map(|cells| cells.join("¦"))
}

proptest! {
    #![proptest_config(ids_fuzzing::seeded(40))]

    #[test]
    fn each_row_is_in_the_result_or_has_a_note(
        rows in vec(any_row(), 1..30),
        settings in select(&["", "File separators¦Phase", "Entity-based applicability¦Yes"][..]),
    ) {
        let mut table = String::from("A.Entity¦A.Material¦{R}¦R.Cardinality¦Phase¦\
            SpecificationCardinality¦SpecificationIfcVersion¦SpecificationName");
        for (number, row) in (1..).zip(&rows) {
            table += &format!("\n{}", row.replace('@', &format!("row{number}x")));
        }
        let import = imported(settings, &table).import;
        for number in 1..=rows.len() as u32 {
            let value = format!("row{number}x");
            let is_written = import.files.iter().any(|it| it.text.contains(&value));
            let mut faults = import.notes.iter().filter(|it| it.kind != NoteKind::Unused);
            prop_assert!(is_written || faults.any(|it| it.cell.row == number), "row {number}");
        }
    }
}
