//! The summary in Markdown that `check --summary` writes beside the report.

use expect_test::expect_file;

use crate::support::projects::{linked, railing};
use crate::support::{Folder, ids, specification};

fn summary(folder: &Folder) -> String {
    folder.run("check --summary summary.md");
    folder.read("summary.md")
}

#[test]
fn gives_the_totals_and_each_specification_and_leaves_the_report_alone() {
    let folder = Folder::with_example();
    expect_file!["snapshots/summary.md"].assert_eq(&summary(&folder));
    assert_eq!(
        folder.run("check --summary summary.md").out,
        folder.run("check").out
    );
}

#[test]
fn looks_clean_only_when_the_run_is() {
    let (sound, named) = (linked("a.ifc"), railing("'a'"));
    let rows = [
        (sound.clone(), &named[..], "passed", "1 of 1"),
        (sound.clone(), &named[..60], "failed", "cut off"),
        (
            sound.replace("RAILING", "RABBIT"),
            &named,
            "failed",
            "invalid",
        ),
        (
            sound.replace("</ids>", ""),
            &named,
            "failed",
            "never closed",
        ),
    ];
    for (text, model, title, said) in rows {
        let page = summary(Folder::new().write("a.ids", text).write("a.ifc", model));
        assert!(page.starts_with(&format!("## IDS check {title}")), "{page}");
        assert!(page.contains(said), "{page}");
    }
}

#[test]
fn keeps_names_as_text() {
    let name = "name=\"a|b &lt;img> [x](y)&#10;# z\"";
    let folder = Folder::new();
    folder
        .write("a.ids", linked("a.ifc").replace("name=\"Test\"", name))
        .write("a.ifc", railing("$"));
    let page = summary(&folder);
    assert!(page.contains(r"| a\|b \<img\> \[x\](y) # z |"), "{page}");
}

#[test]
fn puts_a_failure_before_the_passes_that_it_leaves_out() {
    let requiring = |name: &str| {
        let requirement = format!("<attribute><name={name}></attribute>");
        specification("<entity><name=IFCRAILING></entity>", &requirement)
    };
    let folder = Folder::new();
    let text = ids(&(requiring("Name").repeat(120) + &requiring("Tag")));
    folder
        .write("a.ids", format!("<?ids-model href='a.ifc'?>{text}"))
        .write("a.ifc", railing("'a'"));
    let page = summary(&folder);
    assert!(
        page.contains("| fail |") && page.contains("21 more"),
        "{page}"
    );
}

#[test]
fn replaces_neither_an_input_nor_the_report() {
    let folder = Folder::with_example();
    let before = folder.read("office.ids");
    for arguments in ["--summary office.ids", "--summary a.md --output ./a.md"] {
        assert_eq!(folder.run(&format!("check {arguments}")).code, 2);
    }
    assert_eq!(folder.read("office.ids"), before);
}
