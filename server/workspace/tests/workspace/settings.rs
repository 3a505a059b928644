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
