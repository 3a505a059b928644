//! What writing a report reads.

use ids_report::{Format, Report};

use crate::memory::Setup;
use crate::samples::{NAMED, UNNAMED, linking};

const MODEL: &str = "/project/a.ifc";
const DOCUMENTS: [&str; 2] = ["/project/a.ids", "/project/b.ids"];

fn checked(model: &str) -> Setup {
    let mut setup = Setup::new(&[(MODEL, model)]);
    for path in DOCUMENTS {
        setup.open(path, &linking("a.ifc", &["Name", "Name"]));
    }
    setup.finish();
    setup
}

fn warnings_of(setup: &Setup, format: Format) -> Vec<String> {
    let documents = DOCUMENTS.map(|path| setup.document(path));
    let files = ids_workspace::reports(&documents.each_ref()).unwrap();
    let report = Report::new(&files, &[], false);
    let snapshot = setup.workspace.snapshot();
    snapshot
        .write_report(&report, format, &mut Vec::new())
        .unwrap()
}

#[test]
fn a_model_is_read_once_more_and_only_for_bcf_viewpoints() {
    for name in Format::NAMES {
        for (model, has_failures) in [(NAMED, false), (UNNAMED, true)] {
            let setup = checked(model);
            assert_eq!(warnings_of(&setup, Format::named(name).unwrap()), [""; 0]);
            let again = usize::from(name == "bcf" && has_failures);
            assert_eq!(setup.files.times_opened(MODEL), 1 + again, "{name}");
        }
    }
}

#[test]
fn places_are_not_taken_from_another_version_of_the_model() {
    let setup = checked(UNNAMED);
    setup.files.write(MODEL, NAMED);
    let [warning] = &warnings_of(&setup, Format::Bcf)[..] else {
        panic!("one warning for the one model");
    };
    assert!(warning.contains("a.ifc") && warning.contains("changed since it was checked"));
}
