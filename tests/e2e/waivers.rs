//! Tables of waivers on the command line: what each kind of row does, in every format.

use ids_report::Format;
use rust_xlsxwriter::{ExcelDateTime, Workbook};
use serde_json::Value;

use crate::support::building::*;
use crate::support::reports::written;
use crate::support::{Folder, Run, ids};

const HEADER: &str = "Specification,GlobalId,Justification,Requirement,Until";
/// Wall 1 lacks a name, wall 2 a description too, and wall 3 nothing.
const WALLS: &str = "1:d 2: 3:nd";
const CHECK: &str = "check a.ifc --waivers w.csv";

/// `#1` stands for the GlobalId of element 1.
fn with_global_ids(text: &str) -> String {
    let replace = |text: String, number| text.replace(&format!("#{number}"), &global_id(number));
    (1..10).fold(text.into(), replace)
}

fn check(folder: &Folder, rows: &str) -> Run {
    folder.write("w.csv", with_global_ids(&format!("{HEADER}\n{rows}\n")));
    folder.run(&format!("{CHECK} --format json"))
}

fn specifications(run: &Run) -> Vec<Value> {
    let all = run.json()["files"][0]["models"][0]["specifications"].clone();
    serde_json::from_value(all).unwrap()
}

/// The elements that are waived for each requirement of the first specification.
fn waived(run: &Run) -> Vec<Vec<usize>> {
    let specifications = specifications(run);
    let requirements = specifications[0]["requirements"].as_array().unwrap().iter();
    requirements
        .map(|it| numbers(it["waivers"].as_array().unwrap()))
        .collect()
}

/// All diagnostics but hints, each as its code and its message.
fn said(run: &Run) -> String {
    let report = run.json();
    let files = report["files"].as_array().unwrap().iter();
    let all = files.flat_map(|file| file["diagnostics"].as_array().unwrap());
    let all = all.filter(|diagnostic| diagnostic["severity"] != "hint");
    let text = |value: &Value| value.as_str().unwrap().to_owned();
    all.map(|it| text(&it["code"]) + ": " + &text(&it["message"]) + "\n")
        .collect()
}

#[test]
fn a_row_waives_the_failures_that_it_names_and_no_others() {
    // The rows, what is waived of each requirement, and the elements that fail or are waived.
    type Row<'a> = (&'a str, [&'a [usize]; 2], [usize; 2]);
    let rows: [Row; 7] = [
        ("Wände,#1,x", [&[1], &[]], [1, 1]),
        ("W1,#2,x", [&[2], &[2]], [1, 1]),
        ("WÄNDE,#2,x,description", [&[], &[2]], [2, 0]),
        ("W1,#2,x,Name\nWände,#2,y,Description", [&[2], &[2]], [1, 1]),
        ("W1,#2,x\nW1,#2,x\nW1,#2,y,Name", [&[2], &[2]], [1, 1]),
        ("W1,#1,x,,2999-12-31\nW1,#2,x", [&[1, 2], &[2]], [0, 2]),
        ("", [&[], &[]], [2, 0]),
    ];
    let folder = project(WALLS);
    for (rows, expected, [failed, all_waived]) in rows {
        let run = check(&folder, rows);
        assert_eq!(waived(&run), expected, "{rows}");
        assert_eq!((run.code, said(&run)), ((failed > 0).into(), "".into()));
        let specification = &specifications(&run)[0];
        let counts = [&specification["failed"], &specification["waived"]];
        assert_eq!(counts, [failed, all_waived], "{rows}");
        assert_eq!(specification["status"] == "pass", failed == 0);
        let of_name = &specification["requirements"][0];
        let still_failing = 2 - expected[0].len();
        assert_eq!(of_name["failures"].as_array().unwrap().len(), still_failing);
        let counts = [&of_name["failed"], &of_name["waived"]];
        assert_eq!(counts, [still_failing, expected[0].len()]);
    }
}

#[test]
fn a_prohibited_element_can_be_waived() {
    let folder = project("1:proxy 2:proxy");
    folder.write("a.ids", ids(NO_PROXIES));
    let run = check(&folder, "No proxies,#1,Lift");
    let specification = &specifications(&run)[0];
    let listed = |name: &str| numbers(specification[name].as_array().unwrap());
    assert_eq!([listed("waivers"), listed("failures")], [[1], [2]]);
    assert_eq!(specification["waivers"][0]["justification"], "Lift");
    let both = check(
        &folder,
        "No proxies,#1,x\nNo proxies,#2,x,prohibited elements",
    );
    assert_eq!([run.code, both.code], [1, 0]);
}

#[test]
fn a_row_that_waives_nothing_is_a_warning_and_a_faulty_one_is_refused() {
    let unused = "waiver-unused: row 3 of w.csv waives nothing: ";
    let refused = "not-checked: row 3 is refused: ";
    let rows = [
        ("W1,#1,x,,2020-01-31", "waiver-expired: row 3", "2020-01-31"),
        ("W1,#3,x", unused, "matches nothing"),
        ("W1,#9,x", unused, "matches nothing"),
        ("W1,#1,x,Description", unused, "matches nothing"),
        ("W1,0element00000000000001,x", unused, "matches nothing"),
        ("W1,#1,x,Tag", unused, "no requirement \"Tag\""),
        ("Wändee,#1,x", unused, "did you mean \"Wände\"?"),
        ("W1,#1,", refused, "justification"),
        ("W1,#1,\" \"", refused, "justification"),
        ("W1,#1,#N/A", refused, "#N/A"),
        ("W1,,x", refused, "GlobalId"),
        (",#1,x", refused, "specification"),
        ("W1,#1,x,,,1/2/2020", refused, "no heading"),
        ("W1,#1,x,,soon", refused, "no date"),
        (
            "W1,#1,x,,03/04/2999",
            refused,
            "4 March 2999 or 3 April 2999",
        ),
    ];
    let folder = project(WALLS);
    for (row, start, detail) in rows {
        let run = check(&folder, &format!("W1,#2,x\n{row}"));
        assert_eq!(waived(&run), [[2], [2]], "{row}");
        let said = said(&run);
        assert!(said.starts_with(start) && said.contains(detail), "{said}");
        assert_eq!(run.code, if start == refused { 2 } else { 1 }, "{row}");
    }

    check(&folder, "W1,#1,x\nW1,#2,x\nW1,#3,x");
    let strict = folder.run(&format!("{CHECK} --deny-warnings"));
    assert_eq!([folder.run(CHECK).code, strict.code], [0, 1]);
    let many = check(
        &folder,
        &format!("{}W1,#2,x\nW1,#1,", "W1,#1,\n".repeat(900)),
    );
    assert!(said(&many).contains("rows 2 to 901 and 903 are refused"));
}

#[test]
fn a_date_is_read_if_it_has_just_one_reading() {
    let rows = [
        ("2999-03-04", Some("2999-03-04")),
        ("2999/3/4", Some("2999-03-04")),
        ("2999-03-04T12:00:00", Some("2999-03-04")),
        ("31.12.2999 00:00", Some("2999-12-31")),
        ("12/31/2999 1:00:00 PM", Some("2999-12-31")),
        ("4/4/2999", Some("2999-04-04")),
        ("4 March 2999", Some("2999-03-04")),
        ("\"Mar 4th, 2999\"", Some("2999-03-04")),
        ("04-Mar-99", Some("2099-03-04")),
        ("2999年3月4日", Some("2999-03-04")),
        ("03.04.2999", None),
        ("31/12/27", None),
        ("2999-02-30", None),
        ("2999-31-12", None),
        ("2999-03", None),
        ("46477", None),
    ];
    let folder = project("1:d");
    for (written, expected) in rows {
        let run = check(&folder, &format!("W1,#1,x,,{written}"));
        let waiver = &specifications(&run)[0]["requirements"][0]["waivers"][0];
        assert_eq!(waiver["until"].as_str(), expected, "{written}");
        assert_eq!(run.code, if expected.is_some() { 0 } else { 2 });
    }
}

#[test]
fn every_format_tells_of_each_kind_of_row_even_with_the_rule_turned_off() {
    let folder = project(WALLS);
    let settings = "waivers = 'w.csv'\n[rules]\nfailure-waived = 'off'";
    folder.write("ids-lsp.toml", settings);
    let rows = "W1,#1,Agreed on site,,2999-12-31\nW1,#2,Heritage\nW1,#1,x,,2020-01-31\nW1,#9,x";
    let mut told = vec![
        "Agreed on site",
        "2999-12-31",
        "Heritage",
        "row 4 of",
        "row 5 of",
    ];
    for (rows, code) in [(rows, 0), (&format!("{rows}\nW1,#3,"), 2)] {
        check(&folder, rows);
        told.extend((code == 2).then_some("row 6 is refused"));
        for format in Format::NAMES {
            let (run, report) = written(&folder, "a.ifc --summary a.md", format);
            assert_eq!(run.code, code, "{format}: {}", run.err);
            assert!(run.err.contains("3 failures waived"), "{}", run.err);
            for report in [report, folder.read("a.md")] {
                let untold: Vec<_> = told.iter().filter(|it| !report.contains(*it)).collect();
                assert!(untold.is_empty(), "{format} lacks {untold:?}: {report}");
            }
        }
    }
}

#[test]
fn a_table_as_excel_saves_it_gives_the_result_of_a_clean_one() {
    let folder = project(WALLS);
    let clean = check(
        &folder,
        "Wände,#1,\"Geprüft; für später\",Name,2999-12-31\nW1,#2,Größe",
    );
    assert_eq!((clean.code, said(&clean)), (0, "".into()));

    let messy = with_global_ids(
        "Ausnahmen, Stand März;;;;;\r\n;;;;;\r\n\
         Nr; specification ;GLOBAL ID;Requirement ;Justification;Until (optional)\r\n\
         1; Wände ;#1\u{A0};Name ;\"Geprüft; für später\"; 31.12.2999\r\n;;;;;\r\n\
         2;W1; #2;;Größe ;\r\n;;;;;\r\n",
    );
    let in_code_page = messy.chars().map(|letter| letter as u8).collect();
    let tabbed = format!(
        "\u{FEFF}{}",
        messy.replace(';', "\t").replace("\t für", "; für")
    );
    let in_utf16 = tabbed.encode_utf16().flat_map(u16::to_le_bytes).collect();

    let mut workbook = Workbook::new();
    workbook.add_worksheet().write(0, 0, "Read me").unwrap();
    let sheet = workbook.add_worksheet();
    let [first, second] = [1, 2].map(global_id);
    let rows: [&[&str]; 4] = [
        &["Waivers"],
        &[
            "Specification",
            "GlobalId",
            "Justification",
            "Requirement",
            "Until",
        ],
        &["Wände ", &first, "Geprüft; für später", "Name"],
        &["W1", &second, "Größe"],
    ];
    for (index, cells) in (0..).zip(rows) {
        sheet.write_row(index, 1, cells.iter().copied()).unwrap();
    }
    let until = ExcelDateTime::from_ymd(2999, 12, 31).unwrap();
    let as_date = rust_xlsxwriter::Format::new().set_num_format_index(14);
    sheet.write_with_format(2, 5, &until, &as_date).unwrap();

    let saved = [
        ("w.csv", in_code_page),
        ("w.txt", in_utf16),
        ("w.xlsx", workbook.save_to_buffer().unwrap()),
    ];
    for (name, bytes) in saved {
        let arguments = format!("check a.ifc --waivers {name} --format json");
        assert_eq!(
            folder.write(name, bytes).run(&arguments).out,
            clean.out,
            "{name}"
        );
    }
}

#[test]
fn rows_copied_from_the_csv_report_waive_just_those_failures() {
    let limit = |limit: &str| {
        let restriction =
            format!("<xs:restriction base='xs:string'><xs:{limit}/></xs:restriction>");
        format!("<attribute><name=Name><value>{restriction}</value></attribute>")
    };
    let requirements = [limit("minLength value='2'"), limit("pattern value='W.*'")];
    let specification = walls(
        "name=\"=1, &quot;A&quot;\"",
        &[&requirements[0], &requirements[1]],
    );
    let folder = project("1:n 2:proxy");
    folder.write("a.ids", ids(&(specification + NO_PROXIES)));
    let report = folder.run("check a.ifc --format csv").out;
    let lines: Vec<_> = report.lines().collect();
    let copy = |rows: &[&str]| {
        let rows: String = rows
            .iter()
            .map(|row| format!("{row},'- agreed\n"))
            .collect();
        folder.write("w.csv", format!("{},Justification\n{rows}", lines[0]));
        folder.run(&format!("{CHECK} --format json"))
    };

    let all = copy(&lines[1..]);
    assert_eq!((all.code, said(&all)), (0, "".into()));
    assert_eq!(
        specifications(&all)[1]["waivers"][0]["justification"],
        "- agreed"
    );
    assert_eq!(waived(&copy(&lines[2..3])), [vec![], vec![1]]);
    let of_warning = copy(&[&lines[1].replace("\"fail\"", "\"warning\"")]);
    assert!(waived(&of_warning).concat().is_empty());
    assert!(said(&of_warning).contains("copied from a warning"));
}

#[test]
fn one_row_accepts_one_element_where_several_share_a_global_id() {
    let folder = project("1:d 1:d");
    let codes = ["W1,#1,x", "W1,#1,x\nW1,#1,x"].map(|rows| check(&folder, rows).code);
    assert_eq!(codes, [1, 0]);
}

#[test]
fn a_row_is_in_use_if_any_ids_or_model_of_the_run_needs_it() {
    let folder = project("1:d");
    folder
        .write("b.ids", ids(NO_PROXIES))
        .write("b.ifc", building(1, "2:proxy"));
    assert!(said(&check(&folder, "W1,#1,x\nNo proxies,#2,x")).contains("row 3"));
    let run = folder.run(&format!("{CHECK} b.ifc --format json"));
    assert_eq!((run.code, said(&run)), (0, "".into()));
}

#[test]
fn a_table_that_cannot_be_used_stops_the_run_and_is_never_overwritten() {
    let folder = project("1:nd");
    folder.write("ids-lsp.toml", "waivers = \"accepted\\W.csv\"");
    let rows = [
        (None, "no such file"),
        (
            Some("Specification,GlobalId,Reason"),
            "no column Justification",
        ),
        (
            Some("Specification,GlobalId,Justification,Untill"),
            "name it Until",
        ),
        (
            Some("Specification,GlobalId,Justification,Expires on"),
            "name it Until",
        ),
        (Some("PK\x03\x04"), "cannot read"),
    ];
    for (table, fault) in rows {
        table.map(|table| folder.write("accepted/w.csv", table));
        let run = folder.run("check a.ifc");
        assert!(run.code == 2 && run.out.contains(fault), "{}", run.out);
        assert_eq!(folder.run("check --no-model").code, 0);
        assert_eq!(check(&folder, "").code, 0, "--waivers replaces the setting");
    }
    for path in ["", "*.csv"] {
        let other = project("1:nd");
        other.write("ids-lsp.toml", format!("waivers = '{path}'"));
        assert!(
            other
                .run("check a.ifc")
                .out
                .contains("`waivers`: name one file")
        );
    }
    assert_eq!(folder.run("check --waivers absent.csv").code, 2);
    for name in ["w.csv", "accepted/w.csv"] {
        let before = folder.read(name);
        let run = folder.run(&format!("{CHECK} --format csv --output {name}"));
        assert_eq!((run.code, folder.read(name)), (2, before));
    }
}

/// People's tables hold these names, so unlike other wording they must keep working.
#[test]
fn each_kind_of_requirement_keeps_the_name_that_tables_know_it_by() {
    let pattern = "<xs:restriction base='xs:string'><xs:pattern value='P.*'/></xs:restriction>";
    let in_any_set =
        format!("<property><propertySet>{pattern}</propertySet><baseName=B></property>");
    let rows = [
        (
            "<entity><name=IFCWALL><predefinedType=SHEAR></entity>",
            "IFCWALL SHEAR",
        ),
        ("<attribute><name=Name><value=A></attribute>", "Name"),
        ("<property><propertySet=S><baseName=B></property>", "S.B"),
        ("<property><propertySet=S><baseName=B></property>", "B"),
        (
            "<property><propertySet=My set><baseName=B></property>",
            "My set.B",
        ),
        (
            "<property><propertySet=My set><baseName=B></property>",
            "\"My set\".B",
        ),
        (&in_any_set, "B in a set matching \"P.*\""),
        (
            "<classification><value=21><system=NL></classification>",
            "classification NL 21",
        ),
        ("<material><value=Brick></material>", "material Brick"),
        ("<material><value=Brick></material>", "material"),
        (
            "<partOf><entity><name=IFCSITE></entity></partOf>",
            "part of IFCSITE",
        ),
    ];
    let folder = project("1:");
    for (requirement, name) in rows {
        folder.write("a.ids", ids(&walls("name=\"A\"", &[requirement])));
        let run = check(
            &folder,
            &format!("A,#1,x,\"{}\"", name.replace('"', "\"\"")),
        );
        assert_eq!((waived(&run), said(&run)), (vec![vec![1]], "".into()));
    }
}

#[test]
fn a_header_further_down_counts_for_the_rows_below_it() {
    let pasted = "Valid to,Requirement,GUID,Specification,Justification,Level";
    let rows = "2020-01-31,,#1,W1,x\n,Description,#2,W1,x\n,,#2,W1,x,warning";
    let run = check(
        &project("1:d 2: 3:d"),
        &format!("W1,#3,x\n{pasted}\n{rows}"),
    );
    assert_eq!(waived(&run), [[3], [2]]);
    assert!(
        said(&run).starts_with("waiver-expired: row 4"),
        "{}",
        said(&run)
    );
}

#[test]
fn requirements_that_look_alike_are_waived_one_by_one() {
    let property = |name: &str| format!("<property><propertySet=S>{name}</property>");
    let long_list = |last: usize| {
        let option = |number| format!("<xs:enumeration value='P{number}'/>");
        let options: String = (1..9).chain([last]).map(option).collect();
        let list = format!("<xs:restriction base='xs:string'>{options}</xs:restriction>");
        property(&format!("<baseName>{list}</baseName>"))
    };
    let folder = project("1:");
    for [first, second] in [
        ["<baseName=Code>", "<baseName=CODE>"].map(property),
        [10, 11].map(long_list),
    ] {
        folder.write("a.ids", ids(&walls("name=\"A\"", &[&first, &second])));
        let report = folder.run("check a.ifc --format csv").out;
        let lines: Vec<_> = report.lines().collect();
        folder.write(
            "w.csv",
            format!("{},Justification\n{},x", lines[0], lines[2]),
        );
        let run = folder.run(&format!("{CHECK} --format json"));
        assert_eq!(waived(&run), [vec![], vec![1]], "{report}");
    }
}

#[test]
fn a_row_that_waives_in_two_different_specifications_of_one_name_is_a_warning() {
    let folder = project("1:d");
    let same = folder.read("a.ids");
    let other = ids(&walls("name=\"Wände\"", &[NEEDS_NAME]));
    let rows = [
        (&other, "Wände,#1,x", true),
        (&other, "Wände,#1,x\nWände,#1,y", false),
        (&other, "W1,#1,x", false),
        (&same, "Wände,#1,x", false),
    ];
    for (second, rows, is_warned) in rows {
        let said = said(&check(folder.write("b.ids", second), rows));
        assert_eq!(
            said.starts_with("waiver-ambiguous: row 2"),
            is_warned,
            "{said}"
        );
    }
}

#[test]
fn a_row_that_names_an_ids_is_for_that_one_alone() {
    let folder = project("1:d");
    let rows = [
        ("a.ids", true),
        ("C:\\Old.ids folder\\A.IDS", true),
        ("a.xlsx (Phase 1/2.xml)", true),
        ("", true),
        ("revision 2.1", true),
        ("client.ids", false),
    ];
    for (ids, is_waived) in rows {
        let table = format!("IDS,{HEADER}\n{ids},W1,#1,x");
        let run = folder.write("w.csv", with_global_ids(&table)).run(CHECK);
        assert_eq!(run.code == 0, is_waived, "{ids}");
        assert_eq!(run.out.contains("it is for the IDS \"client\""), !is_waived);
    }
}
