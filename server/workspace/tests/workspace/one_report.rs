//! A workspace for one report holds one model at a time, and writes what one with all would.

use std::io::{Cursor, Read};
use std::sync::Arc;

use ids_report::{Earlier, Format, Report};
use ids_sheet::Workbook;
use ids_workspace::Change;

use crate::memory::Setup;
use crate::samples::requiring;

const OFFICE_IDS: &str = include_str!("../../../../examples/office.ids");
const OFFICE: &str = include_str!("../../../../examples/office.ifc");
const MODELS: [&str; 3] = ["/p/a.ifc", "/p/b.ifc", "/p/c.ifc"];

const SETTINGS: &str = "waivers = 'waivers.csv'\ndictionaries = ['Uniclass 2015.csv']";
const DICTIONARY: &str = "Code,Title\nEF_99,Other";
const WAIVERS: &str = "GlobalId,Specification,Justification\n\
    0Railing00000000000002,Tag,Agreed\n0Railing00000000009999,Tag,Waives nothing";

/// With the long names, what is kept of them does not all stay in memory.
fn railings(numbers: std::ops::Range<usize>) -> String {
    let mut text = String::from("ISO-10303-21;HEADER;FILE_SCHEMA(('IFC4'));ENDSEC;DATA;");
    for number in numbers {
        let name = format!("Rail \"{number:03000}\"");
        text += &format!("#{number}=IFCRAILING('0Railing{number:014}',$,'{name}',$,$,$,$,$,$);");
    }
    text + "ENDSEC;END-ISO-10303-21;"
}

/// Two IDS files share three models, which they link in different orders.
fn opened(railings: &str) -> Setup {
    let with_warning = OFFICE.replacen("=IFCDOOR(", "=IFCDOORSTANDARDCASE(", 2);
    let mut setup = Setup::new(&[
        (MODELS[0], &with_warning),
        (MODELS[1], railings),
        (MODELS[2], OFFICE),
        ("/p/ids-lsp.toml", SETTINGS),
        ("/p/waivers.csv", WAIVERS),
        ("/p/Uniclass 2015.csv", DICTIONARY),
    ]);
    let links = |names: [&str; 3]| {
        names
            .map(|it| format!("<?ids-model href='{it}.ifc'?>"))
            .concat()
    };
    let own_link = "<?ids-model href=\"office.ifc\"?>";
    let office = OFFICE_IDS.replace(own_link, &links(["a", "b", "c"]));
    let office = office.replace("<xs:enumeration value=\"IFCDOORSTANDARDCASE\"/>", "");
    setup.open("/p/office.ids", &office);
    let tags = links(["c", "b", "a"]) + &requiring(&["Tag"]);
    setup.open("/p/tags.ids", &tags);
    setup
}

fn written(setup: &Setup, format: Format, earlier: Option<&Earlier>) -> Vec<u8> {
    let snapshot = setup.workspace.snapshot();
    let files = ids_workspace::reports(&Vec::from_iter(snapshot.documents())).unwrap();
    let mut report = Report::new(&files, &[], false);
    if let Some(earlier) = earlier {
        report = report.since(earlier).unwrap();
    }
    let mut bytes = Vec::new();
    let warnings = snapshot.write_report(&report, format, &mut bytes).unwrap();
    assert_eq!(warnings, [""; 0]);
    bytes
}

/// All that a report says, without the time at which it was written.
fn content(format: Format, bytes: Vec<u8>) -> Vec<String> {
    let mut parts = Vec::new();
    match format {
        Format::Xlsx => {
            for sheet in Workbook::read(&bytes, "a.xlsx").unwrap().sheets {
                for row in sheet.rows() {
                    parts.extend(row.cells().map(|cell| cell.text.to_string()));
                }
            }
        }
        Format::Bcf => {
            let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).unwrap();
            for index in 0..archive.len() {
                let mut entry = Vec::new();
                let mut file = archive.by_index(index).unwrap();
                file.read_to_end(&mut entry).unwrap();
                let text = String::from_utf8_lossy(&entry);
                let lines = text.lines().filter(|line| !line.contains("<CreationDate>"));
                parts.push(lines.collect());
            }
        }
        _ => parts.push(String::from_utf8(bytes).unwrap()),
    }
    parts
}

#[test]
fn every_report_is_that_of_a_workspace_which_keeps_its_models() {
    let mut last_week = opened(&railings(1..20));
    last_week.finish();
    let earlier = Earlier::stream(&written(&last_week, Format::Json, None)[..]).unwrap();
    let this_week = railings(2..100);
    let mut whole = opened(&this_week);
    whole.finish();
    let text = String::from_utf8(written(&whole, Format::Text, Some(&earlier))).unwrap();
    for said in [
        "subclasses-left-out",
        "unknown-classification-code",
        "failure-waived",
        "waiver-unused",
        "80 new",
        "1 gone",
    ] {
        assert!(text.contains(said), "{said}: {text}");
    }

    for format in Format::NAMES.map(|name| Format::named(name).unwrap()) {
        let compared = (format.needs().with_comparison(), Some(&earlier));
        for (needs, earlier) in [(format.needs(), None), compared] {
            // To paint the pictures takes longest, and a comparison does not change them.
            if format == Format::Bcf && earlier.is_some() {
                continue;
            }
            let mut lean = opened(&this_week);
            lean.workspace = lean.workspace.for_one_report(needs);
            lean.finish();
            assert_eq!(MODELS.map(|path| lean.files.times_opened(path)), [1; 3]);
            let [expected, found] = [&whole, &lean].map(|it| written(it, format, earlier));
            let is_same = content(format, expected) == content(format, found);
            assert!(is_same, "{format:?}, compared: {}", earlier.is_some());
        }
    }
}

#[test]
fn a_model_is_gone_before_the_next_is_read() {
    let mut setup = opened(&railings(1..3));
    setup.workspace = setup.workspace.for_one_report(Format::Json.needs());
    let mut seen = Vec::<std::sync::Weak<_>>::new();
    let mut reads = 0;
    while let Some(job) = setup.workspace.next_job() {
        if job.model_path().is_some() {
            assert_eq!(seen.is_empty(), reads == 0);
            assert!(seen.iter().all(|model| model.strong_count() == 0));
            reads += 1;
        }
        setup.workspace.apply(Change::Finished(job.run(&|_, _| {})));
        let linked = setup.document("/p/tags.ids").linked;
        seen.extend(linked.iter().flat_map(|it| &it.model).map(Arc::downgrade));
    }
    assert_eq!(reads, MODELS.len());

    // Nor do the failing elements stay, but for those of the last model.
    let report = setup.document("/p/office.ids").report().unwrap();
    let held = report.models.iter().map(|model| {
        let outcome = model.verdicts[0].outcome.as_ref().unwrap();
        let elements = outcome.requirements.iter().flat_map(|it| it.elements());
        (outcome.failed, elements.count())
    });
    assert_eq!(Vec::from_iter(held), [(2, 0), (0, 0), (2, 2)]);
}

#[test]
fn only_a_sound_report_is_streamed() {
    for (text, is_sound) in [
        ("{\"version\": 1, \"files\": []}\n", true),
        ("\u{FEFF}{\"version\":1,\"files\":[]}", true),
        ("{\"version\":2,\"files\":[]}", false),
        ("{\"version\":1,\"files\":[", false),
        ("{\"version\":1,\"files\":[]} and more", false),
        ("", false),
    ] {
        assert_eq!(Earlier::read(text.as_bytes()).is_ok(), is_sound, "{text}");
        assert_eq!(
            Earlier::stream(text.as_bytes()).is_some(),
            is_sound,
            "{text}"
        );
    }
}
