//! The table of waivers as an input: it is followed as it changes, and as the days pass.

use ids_workspace::{Change, Notice};

use crate::memory::Setup;
use crate::samples::{UNNAMED, linking};

const IDS: &str = "/p/a.ids";
const TABLE: &str = "/p/w.csv";
const WAIVED: &[&str] = &["failure-waived"];
const REFUSED: &[&str] = &["waiver-refused", "requirement-failed"];

fn table(rest_of_row: &str) -> String {
    format!("GlobalId,Specification,Justification,Until\n0123456789ABCDEFGHIJKL,{rest_of_row}")
}

fn opened(rest_of_row: &str) -> Setup {
    let mut setup = Setup::new(&[
        ("/p/a.ifc", UNNAMED),
        ("/p/ids-lsp.toml", "waivers = 'w.csv'"),
        (TABLE, &table(rest_of_row)),
    ]);
    setup.open(IDS, &linking("a.ifc", &["Name"]));
    setup.finish();
    setup
}

#[test]
fn a_waiver_holds_through_its_last_day() {
    const DAY: u64 = 24 * 60 * 60;
    let mut setup = opened("Name,x,1970-01-02");
    setup.files.set_clock(2 * DAY - 1);
    setup.tick();
    assert_eq!(setup.codes(IDS), WAIVED);
    setup.files.set_clock(2 * DAY);
    setup.tick();
    assert_eq!(setup.codes(IDS), ["waiver-expired", "requirement-failed"]);
    assert_eq!(setup.files.times_opened("/p/a.ifc"), 1);
}

#[test]
fn the_warnings_on_rows_follow_the_names_as_they_are_edited() {
    let mut setup = opened("Descripton,x,");
    let said = |setup: &Setup| {
        let document = setup.document(IDS);
        let all = document.diagnostics().into_iter().map(|it| it.diagnostic);
        let said = all.map(|it| (it.span(), it.message().to_owned()));
        said.collect::<Vec<_>>()
    };
    for names in [
        &["Name", "Description"][..],
        &["Name", "Descripton"],
        &["Tag", "Name", "Descripton"],
        &["Descripton", "Name", "Tag"],
        &["Name"],
    ] {
        let text = linking("a.ifc", names);
        setup.replace_text(IDS, &text);
        setup.finish();
        let mut anew = opened("Descripton,x,");
        anew.open(IDS, &text);
        anew.finish();
        assert!(setup.codes(IDS).contains(&"waiver-unused"));
        assert_eq!(said(&setup), said(&anew));
    }
}

#[test]
fn a_table_that_is_refused_or_gone_waives_nothing_and_its_fault_is_told_once() {
    let mut setup = opened("Name,x");
    let mut faults_after = |change: &dyn Fn(&Setup), codes: &[&str]| {
        change(&setup);
        setup.tick();
        setup.tick();
        assert_eq!(setup.codes(IDS), codes);
        let notices = setup.workspace.take_notices().into_iter();
        notices
            .filter(|it| matches!(it, Notice::FaultySettings(_)))
            .count()
    };
    assert_eq!(
        faults_after(&|it| it.files.write(TABLE, table("Name,")), REFUSED),
        1
    );
    assert_eq!(faults_after(&|it| it.files.remove(TABLE), REFUSED), 1);
    let write_and_hold = |setup: &Setup| {
        setup.files.write(TABLE, table("Name,x"));
        setup.files.hold(Some(TABLE));
    };
    assert_eq!(faults_after(&write_and_hold, REFUSED), 1);
    assert_eq!(faults_after(&|it| it.files.hold(None), WAIVED), 0);
}

#[test]
fn a_verdict_that_was_reached_with_an_older_table_is_dropped() {
    let mut setup = opened("Name,x");
    setup.replace_text(
        IDS,
        &linking("a.ifc", &["Name"]).replace("'IFC4'", "\"IFC4\""),
    );
    let outdated = setup.workspace.next_job().unwrap().run(&|_, _| {});
    setup.files.write(TABLE, "");
    setup.tick();
    setup.workspace.apply(Change::Finished(outdated));
    setup.finish();
    assert_eq!(setup.codes(IDS), ["requirement-failed"]);
}
