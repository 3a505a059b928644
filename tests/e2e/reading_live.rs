//! The reading view's updates over the protocol.

use serde_json::{Value, json};

use crate::reading::words;
use crate::support::projects::delivery;
use crate::support::{Client, Folder, example, ids, specification};

/// Applies updates as the page's script does.
#[derive(Default)]
struct Page {
    revision: Value,
    head: String,
    first_line: u64,
    /// The height, and the HTML without its anchor.
    sections: Vec<(u64, String)>,
}

impl Page {
    /// Gives the indices of the sections that were sent.
    fn refresh(&mut self, client: &mut Client, uri: &str) -> Vec<usize> {
        let params = json!({"uri": uri, "since": self.revision});
        let update = client.request("ids-lsp/readingUpdate", params);
        let number = |value: &Value| value.as_u64().unwrap() as usize;
        self.revision = update["revision"].clone();
        self.first_line = update["firstLine"].as_u64().unwrap();
        if let Some(head) = update["head"].as_str() {
            self.head = head.into();
        }
        let (count, at) = (number(&update["count"]), number(&update["resizeAt"]));
        let removed = self.sections.len().saturating_sub(count);
        let added = vec![Default::default(); count.saturating_sub(self.sections.len())];
        self.sections.splice(at..at + removed, added);
        let anchor = regex::Regex::new(r#"(id="|href="\#)s\d+"#).unwrap();
        let mut sent = Vec::new();
        for changed in update["changed"].as_array().unwrap() {
            let html = [&changed["entry"], &changed["section"]].map(|html| html.as_str().unwrap());
            let html = anchor.replace_all(&html.concat(), "").into();
            sent.push(number(&changed["index"]));
            self.sections[number(&changed["index"])] = (changed["height"].as_u64().unwrap(), html);
        }
        sent
    }

    fn assert_is_current(&self, client: &mut Client, uri: &str) {
        let mut fresh = Page::default();
        fresh.refresh(client, uri);
        assert_eq!(
            (&self.head, self.first_line),
            (&fresh.head, fresh.first_line)
        );
        assert_eq!(self.sections, fresh.sections);
    }
}

fn requires(name: &str, material: &str) -> String {
    let requirement = format!("<material><value={material}></material>");
    let class = format!("<entity><name=IFC{name}></entity>");
    specification(&class, &requirement).replace("Test", name) + "\n"
}

#[test]
fn only_changed_specifications_are_sent() {
    let folder = Folder::new();
    let (mut client, uri) = (Client::start(&folder), folder.uri("a.ids"));
    let all = ["WALL", "SLAB", "BEAM", "DOOR"].map(|class| requires(class, "Oak"));
    let text = ids(&all.concat());
    let roof = ids(&requires("ROOF", "Oak"));
    let roof =
        &roof[roof.find("<specification ").unwrap()..roof.find("\n</specifications").unwrap()];
    let banned_wall = roof
        .replace("ROOF", "WALL")
        .replace("<material", "<material cardinality='prohibited'");
    client.open(&uri, &text);
    let mut page = Page::default();
    assert_eq!(page.refresh(&mut client, &uri), [0, 1, 2, 3]);

    // Each specification has six lines, and the first starts on line 3.
    let steps: [([usize; 4], &str, &[usize]); 8] = [
        ([0, 0, 0, 0], "", &[]),
        ([1, 13, 1, 13], "New ", &[]),
        ([1, 0, 1, 0], "\n", &[]),
        ([10, 21, 10, 21], "Big ", &[1]),
        ([11, 0, 11, 0], "\n", &[1]),
        ([17, 0, 17, 0], roof, &[2]),
        ([17, 0, 23, 0], "", &[]),
        ([17, 0, 17, 0], &banned_wall, &[0, 2]),
    ];
    for (range, typed, most_sent) in steps {
        client.edit(&uri, range, typed);
        let sent = page.refresh(&mut client, &uri);
        assert!(
            sent.iter().all(|index| most_sent.contains(index)),
            "{range:?}: {sent:?}"
        );
        page.assert_is_current(&mut client, &uri);
    }
    assert!(page.head.contains("New Test") && page.sections[1].1.contains("Big SLAB"));

    client.notify(
        "textDocument/didClose",
        json!({"textDocument": {"uri": uri}}),
    );
    let params = json!({"uri": uri, "since": page.revision});
    assert_eq!(client.request("ids-lsp/readingUpdate", params), Value::Null);
}

#[test]
fn after_any_edits_the_page_equals_a_new_one() {
    let folder = Folder::new();
    let (mut client, uri) = (Client::start(&folder), folder.uri("a.ids"));
    let whole = example("office.ids").replace("<?ids-model href=\"office.ifc\"?>", "");
    let mut text = whole.clone();
    client.open(&uri, &text);
    let mut page = Page::default();
    let mut seed = 12_u64;
    let mut below = |end: usize| {
        seed = seed
            .wrapping_mul(6364136223846793005)
            .wrapping_add(1442695040888963407);
        (seed >> 33) as usize % end
    };
    for step in 0..150 {
        let mut piece_of = |text: &str| {
            let start = below(text.len() + 1);
            let longest = [1, 30, 2000][below(3)];
            start..text.len().min(start + below(longest + 1))
        };
        let (replaced, pasted) = (piece_of(&text), piece_of(&whole));
        text.replace_range(replaced, &whole[pasted]);
        if step % 10 == 9 {
            text = whole.clone();
        }
        client.change(&uri, json!([{"text": text}]));
        page.refresh(&mut client, &uri);
        page.assert_is_current(&mut client, &uri);
    }
}

#[test]
fn the_page_follows_its_model() {
    let folder = Folder::with_example();
    let capabilities = json!({"capabilities": {"experimental": {"idsStatus": true}}});
    let (mut client, uri) = (
        Client::with(&folder, capabilities),
        folder.uri("office.ids"),
    );
    client.open(&uri, &example("office.ids"));
    let mut page = Page::default();
    let mut shows = |state: &str, in_head: &str, in_first: &str| {
        client.wait(|message| message["params"]["models"][0]["state"] == state);
        client.forget_all();
        page.refresh(&mut client, &uri);
        page.assert_is_current(&mut client, &uri);
        let (head, first) = (words(&page.head), words(&page.sections[0].1));
        assert!(
            head.contains(in_head) && first.contains(in_first),
            "{head}\n{first}"
        );
    };
    shows("ready", "5 of 6 specifications pass", "2 of 4 fail");
    folder.write("office.ifc", example("office.ifc").replace("EI 60", "EI60"));
    shows("ready", "5 of 6 specifications pass", "1 of 4 fails");
    folder.write("office.ifc", &example("office.ifc")[..500]);
    shows("stale", "the results are stale", "stale fail");
}

#[test]
fn the_page_follows_its_waivers() {
    let folder = delivery();
    let (mut client, uri) = (Client::start(&folder), folder.uri("a.ids"));
    client.open(&uri, &folder.read("a.ids"));
    let mut page = Page::default();
    let mut shows = |justification: &str, share: &str| {
        client.wait(|message| message.to_string().contains(justification));
        page.refresh(&mut client, &uri);
        page.assert_is_current(&mut client, &uri);
        let (head, first) = (words(&page.head), words(&page.sections[0].1));
        let is_shown = head.contains(share) && first.contains(justification);
        assert!(is_shown, "{head}\n{first}");
    };
    shows("Kept", "1 of 4 passes, 1 waived");
    let more = folder.read("waivers.csv") + &format!("Test,{:022},To be renamed,\n", 1);
    folder.write("waivers.csv", more);
    shows("To be renamed", "1 of 4 passes, 2 waived");
}
