//! The settings file of a project.

use ids_workspace::Notice;

use crate::memory::Setup;
use crate::samples::{UNNAMED, linking, requiring};

#[test]
fn the_nearest_settings_file_counts_from_the_next_tick() {
    let mut setup = Setup::new(&[("/p/sub/a.ifc", UNNAMED)]);
    setup.open("/p/sub/a.ids", &linking("a.ifc", &["Name"]));
    let rows = [
        ("/p/ids-lsp.toml", "[rules]\nrequirement-failed = 'off'", 0),
        ("/p/sub/ids-lsp.toml", "", 1),
    ];
    for (path, settings, expected) in rows {
        setup.files.write(path, settings);
        setup.tick();
        assert_eq!(setup.codes("/p/sub/a.ids").len(), expected, "{path}");
    }
}

#[test]
fn a_fault_is_told_once_for_all_documents_and_ticks() {
    let mut setup = Setup::new(&[("/p/ids-lsp.toml", "colour = 'red'")]);
    setup.open("/p/a.ids", &requiring(&["Name"]));
    setup.open("/p/b.ids", &requiring(&["Name"]));
    setup.tick();
    setup.tick();
    let mut notices = setup.workspace.take_notices();
    notices.retain(|notice| matches!(notice, Notice::FaultySettings(_)));
    assert!(
        matches!(&notices[..], [Notice::FaultySettings(fault)] if fault.contains("colour")),
        "{notices:?}"
    );
}

#[test]
fn settings_that_were_held_are_read_when_they_are_let_go() {
    let link = "[[link]]\nids = 'a.ids'\nmodels = ['a.ifc']";
    let mut setup = Setup::new(&[("/p/ids-lsp.toml", link), ("/p/a.ifc", UNNAMED)]);
    setup.files.hold(Some("/p/ids-lsp.toml"));
    setup.open("/p/a.ids", &requiring(&["Name"]));
    setup.tick();
    setup.tick();
    setup.files.hold(None);
    setup.tick();
    assert_eq!(setup.codes("/p/a.ids"), ["requirement-failed"]);

    let notices = setup.workspace.take_notices();
    let is_fault = |notice: &&Notice| matches!(notice, Notice::FaultySettings(_));
    assert_eq!(notices.iter().filter(is_fault).count(), 1);
}

#[test]
fn a_path_means_the_same_however_its_backslashes_are_written() {
    let rows = [
        (r#""\\nas\bim\a.ifc""#, "//nas/bim/a.ifc"),
        (r#""\\\\nas\\bim\\a.ifc""#, "//nas/bim/a.ifc"),
        (r"'\\nas\bim\a.ifc'", "//nas/bim/a.ifc"),
        (
            r#""\\nas\users\u123456\new.ifc""#,
            "//nas/users/u123456/new.ifc",
        ),
        (r#""C:\Users\u123456\a.ifc""#, "C:/Users/u123456/a.ifc"),
        (r#""C:\\M\u00fcller\\a.ifc""#, "C:/Müller/a.ifc"),
        (r#""\\models\\a.ifc""#, "/models/a.ifc"),
    ];
    for (written, meant) in rows {
        let link = format!("[[link]]\nids = \"a.ids\"\nmodels = [{written}]");
        let mut setup = Setup::new(&[("/p/ids-lsp.toml", &link)]);
        setup.open("/p/a.ids", &requiring(&["Name"]));
        let label = setup.document("/p/a.ids").linked[0]
            .link
            .label
            .replace('\\', "/");
        // Only Windows knows that a drive starts a whole path.
        assert_eq!(label.trim_start_matches("/p/"), meant, "{written}");
    }
}
