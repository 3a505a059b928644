//! The ids and the viewpoints of BCF topics.

use serde_json::json;

use crate::support::projects::{linked, railing, sound_project, with_walls_left_out};
use crate::support::reports::{unzipped, written};
use crate::support::{BINARY, Client, Folder, ids, ifc, specification};

/// The ids of the topics of a BCF file, and those of their viewpoints.
fn bcf_ids(folder: &Folder) -> [Vec<String>; 2] {
    let entries = unzipped(folder, "report");
    let topics = entries
        .keys()
        .filter_map(|name| name.strip_suffix('/'))
        .map(String::from)
        .collect();
    let viewpoints = entries
        .values()
        .filter_map(|entry| entry.split_once("<VisualizationInfo Guid=\""));
    [
        topics,
        viewpoints.map(|(_, rest)| rest[..36].into()).collect(),
    ]
}

#[test]
fn a_bcf_topic_keeps_its_id_within_a_project() {
    let folder = Folder::new();
    let model = |project: char, more: &str| {
        let records = format!(
            "#7=IFCPROJECT('{}',$,'P',$,$,$,$,$,$);{more}\n#1=",
            project.to_string().repeat(22)
        );
        folder.write("models/a.ifc", railing("$").replace("#1=", &records));
    };
    let ids_of = |arguments: &str| {
        written(&folder, arguments, "bcf");
        bcf_ids(&folder)
    };
    let text = linked("../models/a.ifc");
    folder.write("rules/a.ids", &text);
    model('1', "");
    let first = ids_of("rules/a.ids");
    assert_eq!((first[0].len(), first[1].len()), (1, 1));
    for arguments in [
        "./rules/a.ids",
        "rules",
        "rules/../rules/a.ids models/a.ifc",
        "*/*.ids --model ./models",
    ] {
        assert_eq!(ids_of(arguments), first, "{arguments}");
    }
    let mut from_the_root = std::process::Command::new(BINARY);
    from_the_root
        .arg("check")
        .arg(folder.path("rules/a.ids"))
        .args(["--format", "bcf", "--output", "report"]);
    assert_eq!(
        (
            folder.write("report", "").finish(&mut from_the_root).code,
            bcf_ids(&folder)
        ),
        (1, first.clone())
    );

    let (mut editor, uri) = (Client::start(&folder), folder.uri("rules/a.ids"));
    editor.open(&uri, &text);
    editor.diagnostics(&uri, |found| {
        found
            .iter()
            .any(|diagnostic| diagnostic["code"] == "requirement-failed")
    });
    editor.command(
        "ids-lsp.export",
        json!([uri, "bcf", folder.write("report", "").path("report")]),
    );
    assert_eq!(bcf_ids(&folder), first);

    model(
        '1',
        "#2=IFCRAILING('2222222222222222222222',$,$,$,$,$,$,$,$);",
    );
    let [topics, viewpoints] = ids_of("rules");
    assert!(
        topics == first[0] && viewpoints != first[1],
        "another selection is another viewpoint"
    );
    model('2', "");
    assert_ne!(
        ids_of("rules")[0],
        first[0],
        "another project has other topics"
    );
}

#[test]
fn mending_a_requirement_does_not_hand_its_bcf_id_to_the_next() {
    let folder = Folder::new();
    let named = |name| format!("<attribute><name=Name><value={name}></attribute>");
    folder.write(
        "a.ids",
        ids(&specification(
            "<entity><name=IFCRAILING></entity>",
            &(named("a") + &named("b")),
        )),
    );
    let topics_for = |name| {
        written(folder.write("a.ifc", railing(name)), "a.ids a.ifc", "bcf");
        bcf_ids(&folder)[0].clone()
    };
    let (all, without_first, without_second) =
        (topics_for("'c'"), topics_for("'a'"), topics_for("'b'"));
    assert!(
        without_first != without_second
            && without_first
                .iter()
                .chain(&without_second)
                .all(|id| all.contains(id))
    );
}

#[test]
fn bcf_shows_failing_spaces_and_warns_of_a_large_selection() {
    let folder = sound_project("");
    for (left_out, is_large) in [(1000, false), (1001, true)] {
        let (run, report) = written(with_walls_left_out(&folder, left_out), "a.ids", "bcf");
        assert_eq!(
            [run.err.contains("slow"), report.contains("slow")],
            [is_large; 2]
        );
        assert!(!report.contains("ViewSetupHints"));
    }
    folder.write("a.ids", linked("a.ifc").replace("IFCRAILING", "IFCSPACE"));
    folder.write(
        "a.ifc",
        ifc(
            "IFC4",
            "#1=IFCSPACE('0123456789ABCDEFGHIJKL',$,$,$,$,$,$,$,$,$,$);",
        ),
    );
    assert!(
        written(&folder, "a.ids", "bcf")
            .1
            .contains(r#"<ViewSetupHints SpacesVisible="true""#)
    );
}
