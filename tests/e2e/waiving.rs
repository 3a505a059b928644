//! Waivers in the editor: how they are shown, and how the command adds them.

use serde_json::{Value, json};

use crate::support::{Folder, Session, ids, ifc, specification};

const SETTINGS: &str = "waivers = \"w.csv\"\n";
const HEADER: &str = "Specification,GlobalId,Justification,Until\n";
/// The line of the first requirement.
const NAME_LINE: usize = 7;

fn guid(id: usize) -> String {
    format!("{id:022}")
}

fn beam(id: usize, name: &str, tag: &str) -> String {
    format!("#{id}=IFCBEAM('{}',$,{name},$,$,$,$,{tag},$);\n", guid(id))
}

fn beams() -> String {
    specification(
        "<entity><name=IFCBEAM></entity>",
        "<attribute><name=Name><value=A></attribute>\n<attribute><name=Tag></attribute>",
    )
}

/// Beam 1 passes. Beams 2 and 3 have the wrong name, and beam 4 has no name and no tag.
fn project() -> Folder {
    let good = beam(1, "'A'", "'T'");
    let records = good + &beam(2, "'B'", "'T'") + &beam(3, "'B'", "'T'") + &beam(4, "$", "$");
    project_of(&beams(), &records)
}

fn project_of(specifications: &str, records: &str) -> Folder {
    let folder = Folder::new();
    let text = format!("<?ids-model href=\"a.ifc\"?>\n{}", ids(specifications));
    folder
        .write("a.ids", text)
        .write("a.ifc", ifc("IFC4", records));
    folder
}

fn with_table(table: impl AsRef<[u8]>) -> Session {
    let folder = project();
    folder.write("ids-lsp.toml", SETTINGS).write("w.csv", table);
    Session::open(folder)
}

/// What these tests ask of the first specification.
impl Session {
    fn counts_become(&mut self, failed: usize, waived: usize) -> Value {
        let has_counts = |first: &Value| first["failed"] == failed && first["waived"] == waived;
        self.results(|model| has_counts(&model["specifications"][0]))["specifications"][0].take()
    }

    fn name_failures(&mut self) -> Value {
        self.results(|_| true)["specifications"][0]["requirements"][0].take()
    }

    fn element(&mut self, id: usize) -> Value {
        let mut failures = self.name_failures()["waivable"].take();
        failures["element"] = id.into();
        failures
    }

    fn waive(&mut self, failures: &Value, terms: Value) -> Result<u64, String> {
        let response = self.try_command("ids-lsp.waive", json!([self.uri, failures, terms]));
        match response["error"]["message"].as_str() {
            Some(message) => Err(message.into()),
            None => Ok(response["result"]["rows"].as_u64().unwrap()),
        }
    }

    fn is_refused(&mut self, failures: &Value, terms: Value, expected: &str) {
        let table = || std::fs::read(self.folder.path("w.csv")).ok();
        let before = table();
        let refusal = self.waive(failures, terms).unwrap_err();
        assert!(refusal.contains(expected), "{refusal}");
        assert_eq!(std::fs::read(self.folder.path("w.csv")).ok(), before);
    }
}

fn agreed() -> Value {
    json!({"justification": "Agreed"})
}

#[test]
fn a_waived_failure_is_counted_apart_everywhere() {
    let rows = format!(
        "Test,{},<b>Old</b>,2999-03-31\nTest,{},Mock-up,\n",
        guid(2),
        guid(4)
    );
    let mut session = with_table(format!("{HEADER}{rows}"));
    let result = session.counts_become(1, 2);
    let name = &result["waivedRequirements"][0];
    assert_eq!(
        (&name["label"], &name["waived"]),
        (&json!("Name"), &json!(2))
    );
    let brief = |one: &Value| json!([one["justification"], one["until"], one["elements"][0]["id"]]);
    let mut waivers = Vec::from_iter(name["waivers"].as_array().unwrap().iter().map(brief));
    waivers.sort_by_key(Value::to_string);
    assert_eq!(
        json!(waivers),
        json!([["<b>Old</b>", "2999-03-31", 2], ["Mock-up", null, 4]])
    );
    (session.client).wait(|message| message["params"]["models"][0]["waived"] == 3);

    let lenses = session.ask("textDocument/codeLens", 0, 0);
    assert_eq!(
        lenses[0]["command"]["title"],
        "4 apply, 1 passes, 1 fails, 2 waived"
    );
    let hints = session.ask("textDocument/inlayHint", NAME_LINE, "<attribute>".len());
    assert_eq!(hints[0]["label"], "1 of 4 pass, 2 waived");
    let escaped = r"\<b\>Old\</b\> (until 2999-03-31)";
    for (line, count) in [
        (NAME_LINE, "2 failures are waived"),
        (4, "3 failures are waived"),
    ] {
        let hover = session.ask("textDocument/hover", line, 2)["contents"]["value"].take();
        let hover = hover.as_str().unwrap();
        assert!(hover.contains(count) && hover.contains(escaped), "{hover}");
    }
    let page = session
        .client
        .command("ids-lsp.showResults", json!([session.uri, 4]));
    let page = std::fs::read_to_string(page.as_str().unwrap()).unwrap();
    for expected in ["### Tag: 3 of 4 pass, 1 waived", "**Waived: 1 has", escaped] {
        assert!(page.contains(expected), "{page}");
    }

    let model = session.results(|_| true)["path"].take();
    for (line, expected) in [
        (4, json!([[1], [2, 4], [3]])),
        (8, json!([[1, 2, 3], [4], []])),
    ] {
        let position = json!({"line": line, "character": 2});
        let params = json!({"uri": session.uri, "model": model, "position": position});
        let colours = session.client.request("ids-lsp/colours", params);
        assert_eq!(
            json!([colours["passing"], colours["waived"], colours["failing"]]),
            expected
        );
    }
    let params = json!({"uri": session.uri, "model": model, "id": 2});
    let reason = &session.client.request("ids-lsp/element", params)["reasons"][0];
    assert_eq!(reason["kind"], "waived");
    assert_eq!(reason["justification"], "<b>Old</b> (until 2999-03-31)");
}

#[test]
fn a_row_that_waives_nothing_is_told_of() {
    for (id, rest, code) in [
        (2, "Old,2001-03-31", "waiver-expired"),
        (1, "Why,", "waiver-unused"),
    ] {
        let mut session = with_table(format!("{HEADER}Test,{},{rest}\n", guid(id)));
        let has_code = |all: &[Value]| all.iter().any(|one| one["code"] == code);
        session.client.diagnostics(&session.uri, has_code);
        session.counts_become(3, 0);
    }
    for (rest, fault) in [
        (",", "needs a justification"),
        ("Why,03/04/2999", "could be"),
    ] {
        let mut session = with_table(format!("{HEADER}Test,{},{rest}\n", guid(2)));
        let told = session.told();
        assert!(
            told.contains("row 2 is refused") && told.contains(fault),
            "{told}"
        );
        // The other rows still count, so more can be added.
        let failures = session.element(3);
        assert_eq!(session.waive(&failures, agreed()), Ok(1));
        session.counts_become(2, 1);
    }
}

#[test]
fn the_results_follow_the_table_on_disk() {
    let mut session = with_table(HEADER);
    session.counts_become(3, 0);
    session
        .folder
        .write("w.csv", format!("{HEADER}Test,{},Why,\n", guid(2)));
    session.counts_become(2, 1);
    session.folder.write("w.csv", HEADER);
    session.counts_become(3, 0);
}

#[test]
fn the_first_waiver_makes_the_table_and_the_setting() {
    let mut session = Session::open(project());
    let cause = session.name_failures()["causes"][0]["waivable"].take();
    let terms = json!({"justification": " =Agreed, \"für\" now ", "until": "31 March 2999"});
    assert_eq!(session.waive(&cause, terms), Ok(2));
    assert_eq!(
        session.told(),
        "Waived 2 failures in waivers.csv, a new table that ids-lsp.toml now names."
    );
    let row = |id| {
        format!(
            "Test,{},Name,\"'=Agreed, \"\"für\"\" now\",2999-03-31,a.ids\r\n",
            guid(id)
        )
    };
    let header = "\u{FEFF}Specification,GlobalId,Requirement,Justification,Until,IDS\r\n";
    assert_eq!(
        session.folder.read("waivers.csv"),
        header.to_owned() + &row(2) + &row(3)
    );
    assert_eq!(
        session.folder.read("ids-lsp.toml").trim(),
        "waivers = \"waivers.csv\""
    );
    let result = session.counts_become(1, 2);
    let waiver = &result["waivedRequirements"][0]["waivers"][0];
    assert_eq!(waiver["justification"], "=Agreed, \"für\" now");

    // Beam 4 fails both requirements, and each takes a waiver of its own.
    let [name, tag] = [0, 1].map(|index| &result["requirements"][index]["waivable"]);
    assert_eq!(session.waive(name, agreed()), Ok(1));
    session.results(|model| model["specifications"][0]["requirements"][0]["label"] == "Tag");
    assert_eq!(session.folder.run("check a.ids").code, 1);
    assert_eq!(session.waive(tag, agreed()), Ok(1));
    assert_eq!(session.counts_become(0, 3)["status"], "pass");
    assert_eq!(session.folder.run("check a.ids").code, 0);
}

#[test]
fn settings_and_a_file_of_the_same_name_are_kept() {
    let (folder, settings) = (project(), "# Ours\r\n[rules]\r\npadded-text = \"off\"");
    folder
        .write("ids-lsp.toml", settings)
        .write("waivers.csv", "mine");
    let mut session = Session::open(folder);
    let failures = session.element(2);
    assert_eq!(session.waive(&failures, agreed()), Ok(1));
    session.counts_become(2, 1);
    assert_eq!(session.folder.read("waivers.csv"), "mine");
    let expected = format!("waivers = \"waivers-2.csv\"\r\n\r\n{settings}");
    assert_eq!(session.folder.read("ids-lsp.toml"), expected);
}

#[test]
fn a_table_as_excel_saves_it_keeps_its_form_and_gets_the_columns() {
    let western = |text: String| Vec::from_iter(text.chars().map(|letter| letter as u8));
    let title = "Ausnahmen für Träger;;\r\n;;\r\n Justification ;GlobalId;Specification";
    let old_row = format!("\r\n Geprüft ; {} ;Test \r\n", guid(2));
    let mut session = with_table(western(format!("{title}{old_row}")));
    session.counts_become(2, 1);

    let failures = session.element(3);
    session.is_refused(
        &failures,
        json!({"justification": "Łódź"}),
        "which has no \"Ł\"",
    );
    let terms = json!({"justification": "Größe; so bestellt", "until": "2999-03-31"});
    assert_eq!(session.waive(&failures, terms), Ok(1));
    session.counts_become(1, 2);
    let new_row = format!(
        "\"Größe; so bestellt\";{};Test;Name;2999-03-31\r\n",
        guid(3)
    );
    assert_eq!(
        std::fs::read(session.folder.path("w.csv")).unwrap(),
        western(format!("{title};Requirement;Until{old_row}{new_row}"))
    );
}

#[test]
fn a_workbook_takes_more_rows_than_the_tree_shows() {
    let folder = project_of(
        &beams(),
        &String::from_iter((1..=2100).map(|id| beam(id, "$", "'T'"))),
    );
    let mut workbook = rust_xlsxwriter::Workbook::new();
    workbook.add_worksheet().write(0, 0, "Notes").unwrap();
    let header = ["Specification", "GlobalId", "Justification"];
    workbook.add_worksheet().write_row(2, 1, header).unwrap();
    workbook.save(folder.path("w.xlsx")).unwrap();
    folder.write("ids-lsp.toml", "waivers = 'w.xlsx'");

    let mut session = Session::open(folder);
    let cause = session.name_failures()["causes"][0].take();
    assert_eq!(cause["elements"].as_array().unwrap().len(), 2000);
    assert_eq!(session.waive(&cause["waivable"], agreed()), Ok(2100));
    session.counts_become(0, 2100);
}

#[test]
fn what_cannot_be_waived_is_refused_and_nothing_is_written() {
    let mut session = with_table(HEADER);
    let failures = session.element(2);
    let until = |day: &str| json!({"justification": "Why", "until": day});
    let unsaved = json!({"justification": "Why", "unsaved": [session.folder.path("w.csv")]});
    for (terms, expected) in [
        (
            json!({"justification": " \n"}),
            "a waiver needs a justification",
        ),
        (until("03/04/2999"), "could be 4 March 2999 or 3 April 2999"),
        (until("2001-03-31"), "2001-03-31 is in the past"),
        (until("soon"), "is no date"),
        (unsaved, "w.csv: it has unsaved changes"),
    ] {
        session.is_refused(&failures, terms, expected);
    }
    let passing = session.element(1);
    session.is_refused(&passing, agreed(), "not open any more");

    if cfg!(not(windows)) {
        session.folder.write(".~lock.w.csv#", "");
        session.is_refused(&failures, agreed(), "a spreadsheet program has it open");
        std::fs::remove_file(session.folder.path(".~lock.w.csv#")).unwrap();
    }
    session
        .client
        .edit(&session.uri, [NAME_LINE, 0, NAME_LINE, 0], " ");
    let failures_now = session.element(2);
    session.is_refused(&failures, agreed(), "has changed meanwhile");

    session.folder.write("a.ifc", "half written");
    session.results(|model| model["stale"] == true);
    session.is_refused(&failures_now, agreed(), "the results are out of date");

    let mut session = with_table("Specification,Why\n");
    let failures = session.element(2);
    session.is_refused(
        &failures,
        agreed(),
        "w.csv: the header has no column GlobalId",
    );
}

#[test]
fn a_specification_whose_name_repeats_goes_by_its_identifier() {
    let identified = beams().replacen("name=", "identifier=\"S1\" name=", 1);
    let both = format!("{identified}\n{}", beams().replace("Test", "TEST "));
    let mut session = Session::open(project_of(&both, &beam(2, "$", "'T'")));
    let second = session.results(|_| true)["specifications"][1]["requirements"][0].take();
    session.is_refused(&second["waivable"], agreed(), "an identifier of its own");

    let failures = session.element(2);
    assert_eq!(session.waive(&failures, agreed()), Ok(1));
    session.counts_become(0, 1);
    assert!(session.folder.read("waivers.csv").contains("\nS1,"));
    assert_eq!(session.results(|_| true)["specifications"][1]["failed"], 1);
}

#[test]
fn an_element_needs_a_global_id_of_its_own() {
    let nameless = beam(2, "$", "'T'").replace(&format!("'{}'", guid(2)), "$");
    let twin = beam(4, "'B'", "'T'").replace(&guid(4), &guid(3));
    let records = beam(1, "$", "'T'") + &nameless + &beam(3, "$", "'T'") + &twin;
    let mut session = Session::open(project_of(&beams(), &records));
    let failures = session.element(2);
    session.is_refused(
        &failures,
        agreed(),
        "1 element without a GlobalId cannot be waived",
    );

    let cause = session.name_failures()["causes"][0]["waivable"].take();
    assert_eq!(session.waive(&cause, agreed()), Ok(1));
    let left_out = "1 element without a GlobalId and 1 element with the GlobalId of another \
        failing element cannot be waived.";
    assert!(session.told().ends_with(left_out));
    let all = session.counts_become(3, 1)["requirements"][0]["waivable"].take();
    assert_eq!(session.waive(&all, agreed()), Ok(2));
    session.counts_become(1, 3);
}

#[test]
fn commands_at_once_lose_no_row_and_repeat_none() {
    let mut session = Session::open(project());
    let all = [2, 3, 4, 2].map(|id| session.element(id));
    let mut requests = String::new();
    for (index, failures) in all.iter().enumerate() {
        let arguments = json!([session.uri, failures, agreed()]);
        let params = json!({"command": "ids-lsp.waive", "arguments": arguments});
        let (id, method) = (1000 + index, "workspace/executeCommand");
        let body = json!({"jsonrpc": "2.0", "id": id, "method": method, "params": params});
        requests += &format!("Content-Length: {}\r\n\r\n{body}", body.to_string().len());
    }
    session.client.send_bytes(requests.as_bytes());
    for (index, failures) in all.iter().enumerate() {
        let response = session.client.wait(|message| message["id"] == 1000 + index);
        // One that comes while the new table is applied is refused, and the user tries again.
        let mut refusal = response["error"]["message"].as_str().map(String::from);
        while refusal.is_some_and(|refusal| refusal.contains("still being checked")) {
            session.results(|_| true);
            refusal = session.waive(failures, agreed()).err();
        }
    }
    session.counts_become(1, 2);
    let table = session.folder.read("waivers.csv");
    assert_eq!([2, 3, 4].map(|id| table.matches(&guid(id)).count()), [1; 3]);
}

#[test]
fn a_client_that_can_ask_gets_a_code_action() {
    let mut session = Session::open(project());
    session.results(|_| true);
    assert!(session.actions(5, "Waive").is_empty());
    let [action] = &session.actions(NAME_LINE, "Waive")[..] else {
        panic!("one action is expected");
    };
    assert_eq!(action["title"], "Waive failures of Name…");
    assert_eq!(action["command"]["command"], "ids.waive");
    let choices = action["command"]["arguments"][1].as_array().unwrap();
    assert_eq!(choices.len(), 1 + 2 + 3);
    assert_eq!(choices[0]["title"], "All 3 failing elements");
    assert_eq!(choices[4]["title"], "#3 IFCBEAM \"B\"");
    assert_eq!(session.waive(&choices[4]["failures"], agreed()), Ok(1));
    assert!(session.folder.read("waivers.csv").contains(&guid(3)));

    let mut plain = Session::with(project(), json!({}));
    plain.results(|_| true);
    assert!(plain.actions(NAME_LINE, "Waive").is_empty());
}

#[test]
fn no_export_replaces_the_table_or_another_input() {
    let mut session = with_table(HEADER);
    session.counts_become(3, 0);
    for name in ["w.csv", "ids-lsp.toml", "a.ifc", "a.ids"] {
        let before = session.folder.read(name);
        let arguments = json!([session.uri, "csv", session.folder.path(name)]);
        let response = session.try_command("ids-lsp.export", arguments);
        assert!(
            response["error"]["message"]
                .to_string()
                .contains("would overwrite")
        );
        assert_eq!(session.folder.read(name), before);
    }
}

#[test]
fn a_refused_row_stays_in_sight() {
    let mut session = with_table(format!("{HEADER}Test,{},,\n", guid(2)));
    let is_refusal = |one: &Value| {
        let says_which = one["message"]
            .to_string()
            .contains("w.csv: row 2 is refused");
        one["code"] == "waiver-refused" && one["severity"] == 1 && says_which
    };
    (session.client).diagnostics(&session.uri, |all| all.iter().any(is_refusal));
}
