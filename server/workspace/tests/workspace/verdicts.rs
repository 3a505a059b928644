//! Verdicts follow the text, in whatever order edits and finished jobs come.

use std::sync::Arc;

use ids_report::Verdict;
use ids_workspace::{Change, Document, DocumentId};

use crate::memory::Setup;
use crate::samples::{NAMED, linking};

fn checked(attributes: &[&str]) -> Setup {
    let mut setup = Setup::new(&[("/p/a.ifc", NAMED)]);
    setup.open("/p/a.ids", &linking("a.ifc", attributes));
    setup.finish();
    setup
}

fn verdicts(document: &Document) -> Vec<Option<Arc<Verdict>>> {
    let specifications = document.analysis.specifications();
    specifications
        .map(|(_, audited)| document.linked[0].verdict(audited).cloned())
        .collect()
}

#[test]
fn an_edit_keeps_the_verdicts_of_the_other_specifications() {
    let mut setup = checked(&["Name", "Tag"]);
    let before = verdicts(&setup.document("/p/a.ids"));
    setup.replace_text("/p/a.ids", &linking("a.ifc", &["Name", "Description"]));
    let after = verdicts(&setup.document("/p/a.ids"));
    assert!(Arc::ptr_eq(
        before[0].as_ref().unwrap(),
        after[0].as_ref().unwrap()
    ));
    assert!(after[1].is_none());
}

#[test]
fn a_verdict_on_a_text_that_has_changed_since_is_dropped() {
    let mut setup = checked(&["Name"]);
    setup.replace_text("/p/a.ids", &linking("a.ifc", &["Tag"]));
    let late = setup.workspace.next_job().unwrap().run(&|_, _| {});
    setup.replace_text("/p/a.ids", &linking("a.ifc", &["GlobalId"]));
    setup.workspace.apply(Change::Finished(late));
    assert!(verdicts(&setup.document("/p/a.ids"))[0].is_none());

    setup.finish();
    assert!(verdicts(&setup.document("/p/a.ids"))[0].is_some());
    assert!(!setup.codes("/p/a.ids").contains(&"requirement-failed"));
}

#[test]
fn there_is_no_report_while_a_verdict_is_missing() {
    let mut setup = Setup::new(&[("/p/a.ifc", NAMED)]);
    setup.workspace = setup.workspace.in_batches_of(1);
    setup.open("/p/a.ids", &linking("a.ifc", &["Name", "Tag"]));
    while let Some(job) = setup.workspace.next_job() {
        assert!(setup.document("/p/a.ids").report().is_err());
        setup.workspace.apply(Change::Finished(job.run(&|_, _| {})));
    }
    let report = setup.document("/p/a.ids").report().unwrap();
    assert_eq!(report.models[0].verdicts.len(), 2);
}

#[test]
fn a_snapshot_does_not_see_later_changes() {
    let mut setup = checked(&["Name"]);
    let snapshot = setup.workspace.snapshot();
    setup.replace_text("/p/a.ids", &linking("a.ifc", &["Tag"]));
    setup.finish();
    assert_eq!(setup.codes("/p/a.ids"), ["requirement-failed"]);

    let earlier = snapshot.document(&DocumentId::new("/p/a.ids")).unwrap();
    assert_eq!(earlier.version, 1);
    assert!(earlier.diagnostics().is_empty());
}
