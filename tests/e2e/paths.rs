//! Which files the paths on the command line stand for.

use std::process::Command;

use crate::support::projects::{linked, railing};
use crate::support::reports::model_paths;
use crate::support::{BINARY, Folder};

/// Two IDS files that link `linked.ifc`, other models, and files that are neither.
fn delivery() -> Folder {
    let folder = Folder::new();
    folder
        .write("a.ids", linked("linked.ifc"))
        .write("rules [v2]/b.IDS", linked("../linked.ifc"));
    for name in [
        "linked.ifc",
        "B.IFC",
        "in/a.ifc",
        "in/deep/c.ifcZIP",
        "in/.hidden.ifc",
    ] {
        folder.write(name, railing("'a'"));
    }
    folder
        .write("in/letter.pdf", "%PDF")
        .write("empty/note.txt", "");
    folder.write(".git/HEAD", "").write(".gitignore", "*.ifc");
    folder
}

#[test]
fn paths_may_be_models_folders_and_patterns() {
    let folder = delivery();
    let both = &["a.ids", "rules [v2]/b.IDS"][..];
    let rows: [(&[&str], &[&str], &[&str]); 14] = [
        (&["a.ids"], &["a.ids"], &["linked.ifc"]),
        (&["a.ids", "B.IFC"], &["a.ids"], &["B.IFC"]),
        (
            &["in/deep/c.ifcZIP", "a.ids", "--model", "B.IFC"],
            &["a.ids"],
            &["B.IFC", "in/deep/c.ifcZIP"],
        ),
        (&["B.IFC"], both, &["B.IFC"]),
        (&["*.ifc"], both, &["B.IFC", "linked.ifc"]),
        (&["."], both, &["linked.ifc"]),
        (
            &["a.ids", "--model", "in"],
            &["a.ids"],
            &["in/a.ifc", "in/deep/c.ifcZIP"],
        ),
        (&["a.ids", "in/*"], &["a.ids"], &["in/a.ifc"]),
        (&["?.ids", "--model", "i?/*.ifc"], &["a.ids"], &["in/a.ifc"]),
        (
            &["**/*.ids", "--model", "**/c.*"],
            both,
            &["in/deep/c.ifcZIP"],
        ),
        (
            &["rules [v2]/*.ids", "B.IFC"],
            &["rules [v2]/b.IDS"],
            &["B.IFC"],
        ),
        (&["* [v2]", "B.IFC"], &["rules [v2]/b.IDS"], &["B.IFC"]),
        (
            &[
                "a.ids",
                "./a.ids",
                "./B.IFC",
                "in/../B.IFC",
                "--model",
                "B.IFC",
            ],
            &["a.ids"],
            &["B.IFC"],
        ),
        (&["*.ids", "--no-model"], &["a.ids"], &[]),
    ];
    for (arguments, ids_files, models) in rows {
        let run = folder.finish(
            Command::new(BINARY)
                .args(["check", "--format", "json"])
                .args(arguments),
        );
        let report = run.json();
        let files = report["files"].as_array().unwrap();
        let paths: Vec<_> = files
            .iter()
            .map(|file| file["path"].as_str().unwrap().replace('\\', "/"))
            .collect();
        assert_eq!(run.code, 0, "{arguments:?}: {}", run.err);
        assert_eq!(paths, ids_files, "{arguments:?}");
        assert_eq!(model_paths(&report), models, "{arguments:?}");
    }
    assert_eq!(folder.run("fmt **/*.ids").out.lines().count(), 2);
    assert_eq!(
        (
            folder.run("fmt --check *").code,
            folder.run("init --model in/*.ifc").code
        ),
        (0, 0)
    );
}

#[test]
fn a_path_that_stands_for_nothing_is_an_error() {
    let folder = delivery();
    let rows = [
        ("check *.xml", "*.xml: no file matches this pattern"),
        ("check a.ids new/*.ifc", "no file matches"),
        ("check a.ids --model new?.ifc", "no file matches"),
        ("check a.ids --model empty/*", "no model matches"),
        ("check a.ids --model empty", "there is no model"),
        ("check in", "name it with --model"),
        ("check a.ids B.IFC --no-model", "--no-model is given"),
        ("fmt *.xml", "no file matches"),
        ("init --model in", "2 models"),
    ];
    for (arguments, cause) in rows {
        let run = folder.run(arguments);
        assert!(
            run.code == 2 && run.err.contains(cause),
            "{arguments}: {}",
            run.err
        );
        assert!(
            !run.out.contains("linked.ifc"),
            "the linked model must not stand in: {arguments}"
        );
    }
}

#[cfg(unix)]
#[test]
fn a_file_with_a_wildcard_in_its_name_is_no_pattern() {
    let folder = delivery();
    let run = folder
        .write("?.ifc", railing("'a'"))
        .run("check a.ids ?.ifc --format json");
    assert_eq!(model_paths(&run.json()), ["?.ifc"]);
}

#[cfg(target_os = "linux")]
#[test]
fn names_that_differ_only_in_bytes_that_are_no_letters_are_different_models() {
    use std::ffi::OsStr;
    use std::os::unix::ffi::OsStrExt;

    let folder = delivery();
    for (name, railing_name) in [(b"T\xE4r.ifc", "'a'"), (b"T\xF6r.ifc", "$")] {
        let path = folder.path("empty").join(OsStr::from_bytes(name));
        std::fs::write(path, railing(railing_name)).unwrap();
    }
    let run = folder.run("check a.ids --model empty --format json");
    let expected = ["empty/T\u{FFFD}E4r.ifc", "empty/T\u{FFFD}F6r.ifc"];
    assert_eq!(model_paths(&run.json()), expected);
    assert_eq!(run.code, 1);
}

#[test]
fn a_report_replaces_no_input_even_when_the_settings_are_faulty() {
    let folder = delivery();
    folder.write("ids-lsp.toml", "faulty");
    for name in ["a.ids", "linked.ifc", "ids-lsp.toml"] {
        let before = folder.read(name);
        let run = folder.run(&format!("check a.ids --output {name}"));
        assert!(
            run.code == 2 && run.err.contains("would overwrite") && folder.read(name) == before,
            "{name}"
        );
    }
}
