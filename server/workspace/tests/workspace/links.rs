//! Which models a document gets.

use std::path::Path;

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

#[test]
fn letter_case_does_not_matter_in_any_part_of_a_path() {
    let model = "/p [1]/Модели/Week 1/Office.IFC";
    let patterns = [
        "модели/*/*.ifc",
        "МОДЕЛИ/week 1/office.ifc",
        "**/o*.ifc",
        "м*/w*/[m-p]*",
    ];
    for pattern in patterns {
        let settings = format!("[[link]]\nids = 'bürö/a.IDS'\nmodels = ['{pattern}']");
        let mut setup = Setup::new(&[("/p [1]/ids-lsp.toml", &settings), (model, NAMED)]);
        setup.open("/p [1]/BÜRÖ/A.ids", &requiring(&["Name"]));
        setup.finish();
        assert_eq!(setup.files.times_opened(model), 1, "{pattern}");
    }

    let mut setup = Setup::new(&[(model, NAMED)]);
    let text = linking(r"модели\WEEK 1\office.ifc", &["Name"]);
    setup.open("/p [1]/a.ids", &text);
    setup.finish();
    let linked = &setup.document("/p [1]/a.ids").linked[0];
    assert_eq!(
        (linked.file(), &linked.fault),
        (Some(Path::new(model)), &None)
    );
}

#[test]
fn of_two_models_that_differ_only_in_case_neither_is_guessed() {
    let mut setup = Setup::new(&[("/p/ab.ifc", NAMED), ("/p/AB.ifc", NAMED)]);
    setup.open("/p/a.ids", &linking("Ab.ifc", &["Name"]));
    setup.finish();
    assert_eq!(setup.codes("/p/a.ids"), ["model-unreadable"]);
}

#[test]
fn a_link_that_is_added_to_the_settings_takes_effect_once_and_keeps_the_rest() {
    let (ids, model) = ("/p/sub/a [1.ids", "/nas/Bürö's [2]/a.ifc");
    let existing = [
        None,
        Some("# Ours\r\n[rules]\r\npadded-text = 'off'"),
        Some(LINK_ALL),
    ];
    for old in existing {
        let mut setup = Setup::new(&[(model, NAMED)]);
        if let Some(old) = old {
            setup.files.write("/p/ids-lsp.toml", old);
        }
        setup.open(ids, &requiring(&["Name"]));
        let snapshot = setup.workspace.snapshot();
        let link = || {
            snapshot
                .link_in_settings(ids.as_ref(), model.as_ref())
                .unwrap()
        };

        let settings = link();
        let path = old.map_or("/p/sub/ids-lsp.toml", |_| "/p/ids-lsp.toml");
        assert_eq!(settings.path, Path::new(path));
        assert!(
            settings
                .bytes
                .starts_with(old.unwrap_or_default().as_bytes())
        );

        setup.files.write(path, &settings.bytes);
        setup.tick();
        assert_eq!(setup.files.times_opened(model), 1);
        assert_eq!(link().bytes, settings.bytes);
    }
}

#[test]
fn no_link_is_added_to_the_settings_where_it_would_not_work() {
    let rows = [
        ("link = []", requiring(&["Name"]), "link"),
        ("colour = 'red'", requiring(&["Name"]), "colour"),
        ("", linking("own.ifc", &["Name"]), "link of its own"),
    ];
    for (settings, text, cause) in rows {
        let mut setup = Setup::new(&[("/p/ids-lsp.toml", settings)]);
        setup.open("/p/a.ids", &text);
        let (snapshot, document) = (setup.workspace.snapshot(), setup.document("/p/a.ids"));
        let linked = snapshot.link_document_in_settings(&document, "/nas/a.ifc".as_ref());
        assert!(linked.is_err_and(|fault| fault.contains(cause)), "{cause}");
    }
}
