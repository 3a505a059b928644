//! Warnings about a pass, and the setting that settles a model's code page, through both doors.

use serde_json::Value;

use crate::server::codes;
use crate::support::{Client, Folder, ids, ifc, specification};

const RAILINGS: &str = "<entity><name=IFCRAILING></entity>";

fn folder_with(specification: &str, model: &[u8]) -> Folder {
    let folder = Folder::new();
    folder
        .write(
            "a.ids",
            format!("<?ids-model href=\"a.ifc\"?>\n{}", ids(specification)),
        )
        .write("a.ifc", model);
    folder
}

#[test]
fn an_element_left_out_by_a_near_miss_is_named_in_every_report_and_in_the_editor() {
    let records = "#1=IFCRAILING('1aaaaaaaaaaaaaaaaaaaaa',$,'Guard',$,$,$,$,'t',$);\n\
                   #2=IFCRAILING('2bbbbbbbbbbbbbbbbbbbbb',$,'guard',$,$,$,$,$,$);";
    let guards = format!("{RAILINGS}<attribute><name=Name><value=Guard></attribute>");
    let folder = folder_with(
        &specification(&guards, "<attribute><name=Tag></attribute>"),
        ifc("IFC4", records).as_bytes(),
    );
    for format in ["text", "json", "github", "sarif", "junit", "html", "csv"] {
        let run = folder.run(&format!("check --format {format}"));
        let names_it = ["2bbbbbbbbbbbbbbbbbbbbb", "upper and lower case differ"]
            .iter()
            .all(|words| run.out.contains(words));
        assert!(run.code == 0 && names_it, "{}", run.out);
    }
    assert_eq!(folder.run("check --deny-warnings").code, 1);

    let (mut client, uri) = (Client::start(&folder), folder.uri("a.ids"));
    client.open(&uri, &folder.read("a.ids"));
    let warning = client
        .diagnostics(&uri, |found| codes(found) == ["elements-left-out"])
        .remove(0);
    assert!(
        warning["relatedInformation"][0]["message"]
            .as_str()
            .unwrap()
            .starts_with("#2 IFCRAILING")
    );
}

#[test]
fn the_setting_names_a_model_s_code_page() {
    let model = ifc("IFC4", "#1=IFCRAILING('id',$,'@',$,$,$,$,$,$);");
    let model = model
        .split('@')
        .map(str::as_bytes)
        .collect::<Vec<_>>()
        .join(&b"\xC4\xF3\xE1"[..]);
    let ban = "<attribute cardinality=\"prohibited\"><name=Name><value=Дуб></attribute>";
    let folder = folder_with(&specification(RAILINGS, ban), &model);
    let guessed = folder.run("check --format json");
    let defect = &guessed.json()["files"][0]["models"][0]["defects"][0];
    assert!(
        guessed.code == 0
            && defect["message"]
                .as_str()
                .unwrap()
                .contains("model-encoding")
    );

    let (mut client, uri) = (Client::start(&folder), folder.uri("a.ids"));
    let has = |code: &'static str| move |found: &[Value]| codes(found).contains(&code);
    client.open(&uri, &folder.read("a.ids"));
    client.diagnostics(&uri, has("verdict-in-doubt"));
    folder.write("ids-lsp.toml", "model-encoding = \"windows-1251\"");
    assert!(!has("model-defects")(
        &client.diagnostics(&uri, has("requirement-failed"))
    ));
    assert_eq!(folder.run("check").code, 1);

    let faulty = folder
        .write("ids-lsp.toml", "model-encoding = \"cyrillic-ish\"")
        .run("check");
    assert!(
        faulty.code == 2 && faulty.err.contains("`model-encoding`"),
        "{}",
        faulty.err
    );
}
