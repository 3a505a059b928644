//! The texts and the fingerprints of SARIF results.

use crate::support::projects::{linked, railing, sound_project};

#[test]
fn sarif_text_has_no_placeholder_and_no_link() {
    let folder = sound_project("");
    for (name, expected) in [
        ("'[A-Z]{2}'", "[A-Z]{{2}}"),
        ("'[here](1)'", r"\[here\](1)"),
    ] {
        let demand = "</name><value><simpleValue>x</simpleValue></value></attribute>";
        folder
            .write(
                "a.ids",
                linked("a.ifc").replace("</name></attribute>", demand),
            )
            .write("a.ifc", railing(name));
        let run = &folder.run("check --format sarif").json()["runs"][0];
        assert!(
            run["results"][0]["message"]["text"]
                .as_str()
                .unwrap()
                .contains(expected),
            "{run}"
        );
        assert!(
            run["tool"]["driver"]["rules"][0]["fullDescription"]["text"]
                .as_str()
                .unwrap()
                .ends_with('.')
        );
    }
}

#[test]
fn a_sarif_fingerprint_follows_its_line() {
    let folder = sound_project("");
    let fingerprint_in = |text: String| {
        let log = folder
            .write("a.ids", text)
            .write("a.ifc", railing("$"))
            .run("check --format sarif")
            .json();
        log["runs"][0]["results"][0]["partialFingerprints"]["primaryLocationLineHash"]
            .as_str()
            .unwrap()
            .to_owned()
    };
    let first = fingerprint_in(linked("a.ifc"));
    assert_eq!(
        fingerprint_in(
            linked("a.ifc")
                .replace("<info>", "\n\n<info>")
                .replace('\n', "\r\n  ")
        ),
        first
    );
    assert_ne!(
        fingerprint_in(linked("a.ifc").replace(">Name<", ">Tag<")),
        first
    );
    // What GitHub's upload action gives for an empty file.
    assert_eq!(fingerprint_in(String::new()), "c129715d7a2bc9a3:1");
}
