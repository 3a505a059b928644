//! When a model is read, read again and dropped.

use std::sync::Arc;

use ids_workspace::{Change, DocumentId, ModelState};

use crate::memory::Setup;
use crate::samples::{NAMED, UNNAMED, linking};

fn checked(model: &str) -> Setup {
    let mut setup = Setup::new(&[("/p/a.ifc", model)]);
    setup.open("/p/a.ids", &linking("a.ifc", &["Name"]));
    setup.finish();
    setup
}

fn state(setup: &Setup) -> ModelState {
    setup.document("/p/a.ids").linked[0].state()
}

#[test]
fn a_model_is_read_once_for_all_documents_edits_and_ticks() {
    let mut setup = checked(NAMED);
    setup.open("/p/sub/b.ids", &linking("../a.ifc", &["Tag"]));
    setup.replace_text("/p/a.ids", &linking("a.ifc", &["Description"]));
    for _ in 0..3 {
        setup.tick();
    }
    assert_eq!(setup.codes("/p/a.ids"), ["requirement-failed"]);
    assert_eq!(setup.codes("/p/sub/b.ids"), ["requirement-failed"]);
    assert_eq!(setup.files.times_opened("/p/a.ifc"), 1);
}

#[test]
fn a_changed_model_is_read_when_it_has_come_to_rest() {
    let mut setup = checked(UNNAMED);
    for length in [40, 80, NAMED.len()] {
        setup.files.write("/p/a.ifc", &NAMED[..length]);
        setup.tick();
        assert_eq!(setup.codes("/p/a.ids"), ["requirement-failed"]);
    }
    setup.tick();
    assert_eq!(setup.codes("/p/a.ids"), [""; 0]);
    assert_eq!(setup.files.times_opened("/p/a.ifc"), 2);
}

#[test]
fn a_damaged_model_is_stale_and_a_missing_one_unreadable() {
    let mut setup = checked(NAMED);
    assert_eq!(state(&setup), ModelState::Ready);

    setup.files.write("/p/a.ifc", &NAMED[..80]);
    setup.tick();
    setup.tick();
    assert_eq!(state(&setup), ModelState::Stale);
    let report = setup.document("/p/a.ids").report().unwrap();
    assert!(report.models.is_empty(), "stale verdicts are not reported");

    setup.files.remove("/p/a.ifc");
    setup.tick();
    setup.tick();
    assert_eq!(state(&setup), ModelState::Unreadable);
}

#[test]
fn a_model_that_no_document_links_is_dropped() {
    let mut setup = checked(NAMED);
    let model = Arc::downgrade(setup.document("/p/a.ids").linked[0].model.as_ref().unwrap());
    assert!(model.upgrade().is_some());
    setup
        .workspace
        .apply(Change::Close(DocumentId::new("/p/a.ids")));
    setup.finish();
    assert!(model.upgrade().is_none());
}

#[test]
fn a_model_that_was_held_is_read_when_it_is_let_go() {
    let mut setup = Setup::new(&[("/p/a.ifc", NAMED)]);
    setup.files.hold(Some("/p/a.ifc"));
    setup.open("/p/a.ids", &linking("a.ifc", &["Name"]));
    for _ in 0..40 {
        setup.tick();
    }
    assert_eq!(state(&setup), ModelState::Unreadable);
    assert!(setup.files.times_opened("/p/a.ifc") < 10, "it pauses");

    setup.files.hold(None);
    for _ in 0..8 {
        setup.tick();
    }
    assert_eq!(state(&setup), ModelState::Ready);
}

#[test]
fn a_model_whose_text_is_at_fault_is_not_read_again() {
    let mut setup = checked(&NAMED[..80]);
    for _ in 0..40 {
        setup.tick();
    }
    assert_eq!(setup.files.times_opened("/p/a.ifc"), 1);
}
