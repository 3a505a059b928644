//! The report for Excel, read back cell by cell.

use std::process::Command;

use expect_test::expect_file;
use ids_sheet::Kind;

use crate::support::projects::{delivery, linked, railing, sound_project};
use crate::support::reports::{sheet_text, unzipped, workbook, written};
use crate::support::{BINARY, Folder, ids, ifc, specification};

/// The cells under a heading, with an empty text for an empty one.
fn column(folder: &Folder, sheet: &str, heading: &str) -> Vec<String> {
    let book = workbook(folder, "report");
    let mut rows = book.sheet(sheet).unwrap().rows();
    let header = rows.next().unwrap();
    let found = header.cells().find(|cell| cell.text == heading).unwrap();
    let cells = rows.map(|row| row.cell(found.address.column));
    cells
        .map(|cell| cell.map_or("", |cell| cell.text).into())
        .collect()
}

#[test]
fn a_delivery_has_its_summary_its_failures_and_its_waivers() {
    let folder = delivery();
    let (run, report) = written(&folder, "a.ids --since last.json", "xlsx");
    assert_eq!(run.code, 1);
    expect_file!["snapshots/workbook.txt"].assert_eq(&report);

    let book = workbook(&folder, "report");
    let kinds = |sheet: &str, row: usize| {
        let cells = book.sheet(sheet).unwrap().rows().nth(row).unwrap().cells();
        let kinds = cells.map(|cell| cell.kind);
        Vec::from_iter(kinds.filter(|&kind| kind != Kind::Text))
    };
    assert_eq!(kinds("Summary", 6), [Kind::Number; 3]);
    assert_eq!(kinds("Waived", 1), [Kind::Number, Kind::Date]);
    let failures = &unzipped(&folder, "report")["xl/worksheets/sheet2.xml"];
    assert!(failures.contains(r#"<autoFilter ref="A1:O3"/>"#));
    assert!(failures.contains(r#"state="frozen""#));
}

#[test]
fn its_rows_with_a_justification_are_a_table_of_waivers() {
    let folder = delivery();
    folder.write("ids-lsp.toml", "");
    written(&folder, "a.ids", "xlsx");
    let book = workbook(&folder, "report");
    let mut copy = rust_xlsxwriter::Workbook::new();
    let sheet = copy.add_worksheet();
    for row in book.sheet("Failures").unwrap().rows() {
        for cell in row.cells() {
            let column = cell.address.column as u16;
            sheet.write(row.index(), column, cell.text).unwrap();
        }
        if row.index() > 0 {
            sheet.write(row.index(), 12, "Agreed").unwrap();
        }
    }
    copy.save(folder.path("copied.xlsx")).unwrap();

    let (run, _) = written(
        &folder,
        "a.ids --waivers copied.xlsx --deny-warnings",
        "xlsx",
    );
    assert_eq!(run.code, 0, "{}", run.err);
    assert_eq!(column(&folder, "Waived", "Justification"), ["Agreed"; 3]);
    assert_eq!(column(&folder, "Failures", "GlobalId"), [""; 0]);
}

#[test]
fn a_waiver_that_waives_nothing_is_one_problem() {
    let folder = delivery();
    folder.write(
        "waivers.csv",
        folder.read("waivers.csv").replace("2999", "1999"),
    );
    for arguments in ["a.ids", "a.ids --deny-warnings"] {
        let report = written(&folder, arguments, "xlsx").1;
        assert_eq!(column(&folder, "Problems", "Rule"), ["waiver-expired"]);
        assert!(report.contains("Problems has 1 problem") && !report.contains("[Waived]"));
    }
}

#[test]
fn the_value_found_is_bare_and_whole() {
    let long = "x".repeat(300);
    let records = format!(
        "#1=IFCWALL('1',$,'{long}',$,$,$,$,$,.SHEAR.);
        #2=IFCPROPERTYSINGLEVALUE('Rating',$,IFCLABEL('EI \"60\"'),$);
        #3=IFCPROPERTYSINGLEVALUE('Layers',$,IFCINTEGER(3),$);
        #4=IFCPROPERTYLISTVALUE('Uses',$,(IFCLABEL('a'),IFCLABEL('b')),$);
        #5=IFCPROPERTYSINGLEVALUE('Blank',$,$,$);
        #6=IFCPROPERTYSET('6',$,'Own',$,(#2,#3,#4,#5));
        #7=IFCRELDEFINESBYPROPERTIES('7',$,$,$,(#1),#6);
        #8=IFCMATERIAL('Oak',$,$);
        #9=IFCRELASSOCIATESMATERIAL('9',$,$,$,(#1),#8);
        #10=IFCCLASSIFICATION($,$,$,'Parts',$,$,$);
        #11=IFCCLASSIFICATIONREFERENCE($,'21.10',$,#10,$,$);
        #12=IFCRELASSOCIATESCLASSIFICATION('12',$,$,$,(#1),#11);
        #13=IFCSPACE('13',$,$,$,$,$,$,$,$,$,$);
        #14=IFCRELCONTAINEDINSPATIALSTRUCTURE('14',$,$,$,(#1),#13);"
    );
    let property =
        |name, more| format!("<property><propertySet=Own><baseName={name}>{more}</property>");
    let rows = [
        (property("Rating", "<value=EI60>"), "EI \"60\""),
        (property("Layers", "<value=4>"), "3"),
        (property("Uses", "<value=c>"), "a, b"),
        (property("Blank", ""), ""),
        (property("Absent", ""), ""),
        (
            property("Layers", "").replace("<property>", "<property cardinality='prohibited'>"),
            "3",
        ),
        ("<attribute><name=Name><value=y></attribute>".into(), &long),
        ("<attribute><name=Tag></attribute>".into(), ""),
        ("<material><value=Ash></material>".into(), "Oak"),
        (
            "<classification><value=22><system=Parts></classification>".into(),
            "21.10",
        ),
        ("<classification><system=Other></classification>".into(), ""),
        (
            "<entity><name=IFCWALL><predefinedType=PARAPET></entity>".into(),
            "IFCWALL.SHEAR",
        ),
        (
            "<partOf><entity><name=IFCBUILDING></entity></partOf>".into(),
            "IFCSPACE",
        ),
    ];
    let (facets, expected): (Vec<_>, Vec<_>) = rows.into_iter().unzip();
    let of_walls = |facet: &String| specification("<entity><name=IFCWALL></entity>", facet);
    let folder = Folder::new();
    folder.write(
        "a.ids",
        ids(&String::from_iter(facets.iter().map(of_walls))),
    );
    written(
        folder.write("a.ifc", ifc("IFC4", &records)),
        "a.ids a.ifc",
        "xlsx",
    );
    assert_eq!(column(&folder, "Failures", "Value found"), expected);
}

#[test]
fn models_stand_side_by_side_without_the_senders_folders() {
    let folder = sound_project("");
    folder.write("sent/old/b.ifc", railing("$"));
    folder.write("sent/new/b.ifc", railing("'a'"));
    written(&folder, "a.ids sent/old/b.ifc sent/new/b.ifc", "xlsx");
    let book = workbook(&folder, "report");
    expect_file!["snapshots/workbook_of_two_models.txt"].assert_eq(&sheet_text(&book.sheets[0]));
}

#[test]
fn no_text_is_a_formula_or_too_long_for_its_cell() {
    let folder = sound_project("");
    let name = format!("=1+1{}", "é".repeat(40_000));
    let tags = linked("a.ifc").replace(">Name<", ">Tag<");
    folder.write("a.ids", tags.replace("\"Test\"", &format!("\"{name}\"")));
    folder.write("a.ifc", railing(&format!("'{name}'")));
    assert_eq!(written(&folder, "a.ids", "xlsx").0.code, 1);
    for heading in ["Specification", "Name"] {
        let cell = &column(&folder, "Failures", heading)[0];
        assert!(
            cell.starts_with("=1+1é") && cell.ends_with("é…"),
            "{heading}"
        );
    }
    let parts = unzipped(&folder, "report");
    assert!(parts.values().all(|xml| !xml.contains("<f>")));
}

#[test]
fn it_needs_no_temporary_folder_and_leaves_nothing_in_one() {
    let folder = delivery();
    let (_, expected) = written(&folder, "a.ids", "xlsx");
    std::fs::create_dir(folder.path("empty")).unwrap();
    for temporary in ["empty", "absent"] {
        let mut command = Command::new(BINARY);
        command.args(["check", "a.ids", "--format", "xlsx", "--output", "other"]);
        command.envs(["TMPDIR", "TMP"].map(|name| (name, folder.path(temporary))));
        assert_eq!(folder.finish(&mut command).code, 1, "{temporary}");
        let sheets = workbook(&folder, "other").sheets;
        assert_eq!(String::from_iter(sheets.iter().map(sheet_text)), expected);
    }
    assert_eq!(folder.path("empty").read_dir().unwrap().count(), 0);
}
