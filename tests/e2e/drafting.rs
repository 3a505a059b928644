//! The editor lists what no specification selects, and drafts a specification for it.

use serde_json::{Value, json};

use crate::support::{Folder, Session, edited, ids, ifc, specification};

const LINK: &str = "<?ids-model href=\"a.ifc\"?>\n";
const RECORDS: &str = "
#1=IFCCOVERING('0000000000000000000001',$,'A',$,$,$,$,'T',$);
#2=IFCCOVERING('0000000000000000000002',$,'B',$,$,$,$,'T',$);
#3=IFCCOVERING('0000000000000000000003',$,'C',$,$,$,$,'T',$);
#4=IFCRAILING('0000000000000000000004',$,'D',$,$,$,$,$,$);
#5=IFCOPENINGELEMENT('0000000000000000000005',$,$,$,$,$,$,$,$);";

fn one_covering() -> String {
    let applicability =
        "<entity><name=IFCCOVERING></entity><attribute><name=Name><value=A></attribute>";
    let covering = specification(applicability, "<attribute><name=Tag></attribute>");
    format!("{LINK}{}", ids(&covering))
}

fn open(text: &str) -> Session {
    let folder = Folder::new();
    folder
        .write("a.ifc", ifc("IFC4", RECORDS))
        .write("a.ids", text);
    Session::with(folder, json!({}))
}

fn titles(session: &mut Session, line: usize) -> Vec<Value> {
    let actions = session.actions(line, "Draft a specification");
    actions
        .iter()
        .map(|action| action["title"].clone())
        .collect()
}

#[test]
fn the_results_list_each_class_with_its_elements() {
    let mut session = open(&one_covering());
    let unchecked = session.results(|_| true)["unchecked"].take();
    assert_eq!(unchecked["text"], "3 of 4 elements are checked by nothing");
    let classes = unchecked["classes"].as_array().unwrap();
    let brief = |class: &Value| json!([class["class"], class["count"], class["elements"][0]["id"]]);
    assert_eq!(
        Value::from_iter(classes.iter().map(brief)),
        json!([["IFCCOVERING", 2, 2], ["IFCRAILING", 1, 4]])
    );
}

#[test]
fn a_draft_is_offered_on_the_link_and_between_the_specifications() {
    let mut session = open(&one_covering());
    session.results(|_| true);
    let both =
        ["IFCCOVERING", "IFCRAILING"].map(|class| format!("Draft a specification for {class}"));
    for (line, is_offered) in [(0, true), (2, false), (3, true), (5, false), (10, true)] {
        let expected = if is_offered { &both[..] } else { &[] };
        assert_eq!(titles(&mut session, line), expected, "line {line}");
    }
}

#[test]
fn a_drafted_class_is_checked_and_the_audit_is_clean() {
    for text in [one_covering(), format!("{LINK}{}", ids("")), LINK.into()] {
        let mut session = open(&text);
        session.results(|_| true);
        let command =
            session.actions(0, "Draft a specification for IFCCOVERING")[0]["command"].take();
        session.client.request("workspace/executeCommand", command);
        let asked = (session.client).wait(|message| message["method"] == "workspace/applyEdit");
        let changes = asked["params"]["edit"]["changes"].as_object().unwrap();
        let edits = changes.values().next().unwrap().as_array().unwrap();
        let drafted = edited(&text, edits, None);

        session
            .client
            .change(&session.uri, json!([{"text": drafted}]));
        let model = session.results(|_| true);
        assert_eq!(model["unchecked"]["count"], 1);
        assert_eq!(
            titles(&mut session, 0),
            ["Draft a specification for IFCRAILING"]
        );
        let run = session
            .folder
            .write("a.ids", &drafted)
            .run("check a.ids --format json");
        assert_eq!(run.code, 0, "{drafted}");
        assert_eq!(run.json()["files"][0]["diagnostics"], json!([]));
    }
}

#[test]
fn a_draft_is_refused_for_what_the_model_lacks() {
    let mut session = open(&one_covering());
    let path = session.results(|_| true)["path"].take();
    for (model, class, expected) in [
        (&path, "IFCDOOR", "a.ifc has no IFCDOOR"),
        (
            &json!("b.ifc"),
            "IFCCOVERING",
            "b.ifc is not a loaded model",
        ),
    ] {
        let arguments = json!([session.uri, model, class]);
        let response = session.try_command("ids-lsp.draftSpecification", arguments);
        assert_eq!(response["error"]["message"], expected);
    }
}
