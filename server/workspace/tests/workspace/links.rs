//! Which models a document gets.

use ids_workspace::{Change, ModelChoice, Section, Settings};

use crate::memory::Setup;
use crate::samples::{NAMED, linking, requiring};

const LINK_ALL: &str = "[[link]]\nids = '*.ids'\nmodels = ['models/*.ifc']";

#[test]
fn settings_come_before_the_own_link_and_that_before_the_project() {
    let unlinked = requiring(&["Name"]);
    let linked = linking("own.ifc", &["Name"]);
    let chosen = ModelChoice::InFolder(vec!["chosen.ifc".into()]);
    let rows = [
        (&unlinked, ModelChoice::Linked, &["a.ifc", "b.ifc"][..]),
        (&linked, ModelChoice::Linked, &["own.ifc"]),
        (&linked, chosen, &["chosen.ifc"]),
        (&linked, ModelChoice::Exactly(Vec::new()), &[]),
    ];
    for (text, models, expected) in rows {
        let mut setup = Setup::new(&[
            ("/p/ids-lsp.toml", LINK_ALL),
            ("/p/models/a.ifc", NAMED),
            ("/p/models/b.ifc", NAMED),
        ]);
        setup.open("/p/a.ids", text);
        setup.workspace.apply(Change::Configure(Settings {
            general: Section {
                models,
                ..Section::default()
            },
            ..Settings::default()
        }));
        assert_eq!(setup.model_names("/p/a.ids"), expected);
    }
}

#[test]
fn a_model_that_arrives_later_joins_its_pattern() {
    let mut setup = Setup::new(&[("/p/ids-lsp.toml", LINK_ALL), ("/p/models/a.ifc", NAMED)]);
    setup.open("/p/a.ids", &requiring(&["Name"]));
    setup.files.write("/p/models/b.ifc", NAMED);
    setup.tick();
    assert_eq!(setup.model_names("/p/a.ids"), ["a.ifc", "b.ifc"]);
}

#[test]
fn a_link_to_a_share_or_a_url_is_never_opened() {
    let share = "//files.invalid/projects/a.ifc";
    for href in [share, r"\\files.invalid\projects\a.ifc", "file:///p/a.ifc"] {
        let mut setup = Setup::new(&[(share, NAMED), ("/p/a.ifc", NAMED)]);
        setup.open("/p/a.ids", &linking(href, &["Name"]));
        setup.finish();
        assert_eq!(setup.codes("/p/a.ids"), ["model-unreadable"], "{href}");
        assert_eq!(setup.files.times_opened(share), 0);
        assert_eq!(setup.files.times_opened("/p/a.ifc"), 0);
    }
}
