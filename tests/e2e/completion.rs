//! Each offered item writes what it shows, in the way that each editor applies it.

use std::collections::BTreeMap;

use regex::Regex;
use serde_json::json;

use crate::support::{Client, Folder, Simulated, example, ids, ifc, specification};

/// Each is a wall's name, and the name and value of one of its properties.
const AWKWARD: [&str; 10] = [
    "Uniclass 2015",
    " padded  twice ",
    "$1 ${2:x} $TM_FILENAME",
    "$0",
    r"C:\new\$ }\",
    "{a}",
    "Стена 1 外墙 🧱",
    "R&D <\"a\"> 'b'",
    "no\u{A0}break",
    "QQ==",
];

/// Editors would change these, so they are never offered.
const UNWRITABLE: [&str; 2] = ["two\nlines", "a\ttab"];

const EDITORS: [Simulated; 5] = [
    Simulated::VsCode,
    Simulated::Helix,
    Simulated::NeovimWithPlugin,
    Simulated::Neovim,
    Simulated::Plain,
];

fn walls() -> String {
    let mut records = String::new();
    for (index, value) in AWKWARD.iter().chain(&UNWRITABLE).enumerate() {
        let units: String = value
            .encode_utf16()
            .map(|unit| format!("{unit:04X}"))
            .collect();
        let (text, id) = (format!(r"'\X2\{units}\X0\'"), index + 1);
        records += &format!(
            "#{id}1=IFCWALL('{id:021}1',$,{text},$,$,$,$,$,$);
#{id}2=IFCPROPERTYSINGLEVALUE({text},$,IFCLABEL({text}),$);
#{id}3=IFCPROPERTYSET('{id:021}3',$,'Site data',$,(#{id}2));
#{id}4=IFCRELDEFINESBYPROPERTIES('{id:021}4',$,$,$,(#{id}1),#{id}3);\n"
        );
    }
    ifc("IFC4", &records)
}

/// A compact file, the same in a dialect of Windows, and the example.
fn files() -> [String; 3] {
    let names =
        "<xs:restriction base=\"xs:string\">\n<xs:enumeration value=\"QQ==\"/>\n</xs:restriction>";
    let applicability =
        "\n<entity><name=IFCWALL></entity>\n<attribute><name=Name></attribute>\n<material/>\n";
    let requirements = format!(
        "<!-- 🧱 --><property><propertySet=Site data><baseName=Стена 1></property>\n\
         <attribute cardinality=\"required\">\n<name=Name>\n<value= Uniclass 2015>\n</attribute>\n\
         <attribute>\n<name=Name>\n<value>\n{names}\n</value>\n</attribute>\n\
         <attribute>\n<name=Name>\n</attribute>"
    );
    let compact = ids(&specification(applicability, &requirements));
    let prefixed = Regex::new(r"<(/?)(\w+[ />])")
        .unwrap()
        .replace_all(&compact, "<${1}i:$2");
    let windows = prefixed
        .replace("xmlns=", "xmlns:i=")
        .replace("\n<", "\r\n\t<")
        .replace(">\n", ">\r\n");
    let linked = |text: &str| format!("<?ids-model href=\"walls.ifc\"?>{text}");
    let office = example("office.ids");
    // Its first two specifications are enough.
    let third = office
        .match_indices("    <specification ")
        .nth(2)
        .unwrap()
        .0;
    [
        linked(&compact),
        linked(&windows),
        format!("{}  </specifications>\n</ids>\n", &office[..third]),
    ]
}

/// One server for each editor, with the model loaded.
struct Editors {
    clients: Vec<(Simulated, Client)>,
    folder: Folder,
}

/// The text after accepting each item, by its label and detail.
type Results = BTreeMap<(String, String), String>;

impl Editors {
    fn open(text: &str) -> Editors {
        let folder = Folder::with_example();
        folder.write("walls.ifc", walls());
        let start = |editor: Simulated| {
            let mut client = Client::with(&folder, editor.introduction());
            client.open(&folder.uri("a.ids"), text);
            client.wait(|message| message["params"]["models"][0]["state"] == "ready");
            (editor, client)
        };
        Editors {
            clients: EDITORS.map(start).into(),
            folder,
        }
    }

    /// VS Code's results come first.
    fn accept_all(&mut self, text: &str, cursor: usize) -> Vec<(Simulated, Results)> {
        let (uri, before) = (self.folder.uri("a.ids"), &text[..cursor]);
        let character = before.rsplit('\n').next().unwrap().len();
        let at = json!({"line": before.matches('\n').count(), "character": character});
        let mut all = Vec::new();
        for (editor, client) in &mut self.clients {
            client.change(&uri, json!([{"text": text}]));
            let list = client.request(
                "textDocument/completion",
                json!({"textDocument": {"uri": uri}, "position": at}),
            );
            let mut results = Results::new();
            for item in list["items"].as_array().into_iter().flatten() {
                let key = (
                    item["label"].as_str().unwrap().to_owned(),
                    item["detail"].to_string(),
                );
                results.insert(key, editor.accept(text, cursor, item));
            }
            all.push((*editor, results));
        }
        all
    }
}

fn escaped(value: &str, is_attribute: bool) -> String {
    let text = value
        .replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;");
    if is_attribute {
        text.replace('"', "&quot;")
    } else {
        text
    }
}

fn start_middle_and_end(found: regex::Match) -> [usize; 3] {
    let middle = found
        .as_str()
        .char_indices()
        .nth(found.as_str().chars().count() / 2)
        .map_or(0, |(index, _)| index);
    [found.start(), found.start() + middle, found.end()]
}

#[test]
fn a_value_replaces_the_whole_value() {
    let values =
        Regex::new(r#"simpleValue>([^<\r\n]+)</|(?:value|dataType|cardinality|base)="([^"]*)""#)
            .unwrap();
    let data_type = Regex::new(r#" dataType="\w*""#).unwrap();
    let mut seen = Vec::new();
    for (index, text) in files().into_iter().enumerate() {
        let mut editors = Editors::open(&text);
        for found in values.captures_iter(&text) {
            let (value, is_attribute) = (
                found.get(1).or(found.get(2)).unwrap(),
                found.get(2).is_some(),
            );
            // Early in a name hundreds of classes, types or sets are offered. Once is enough for
            // those.
            let is_standard = ["IFC", "Pset_"]
                .iter()
                .any(|prefix| value.as_str().starts_with(prefix));
            let skipped = if index > 0 && is_standard { 2 } else { 0 };
            for cursor in start_middle_and_end(value).into_iter().skip(skipped) {
                let all = editors.accept_all(&text, cursor);
                let in_vscode = &all[0].1;
                for ((label, _), result) in in_vscode {
                    let intended = [
                        &text[..value.start()],
                        &escaped(label, is_attribute),
                        &text[value.end()..],
                    ]
                    .concat();
                    // A property brings its type.
                    if *result != intended {
                        assert_eq!(
                            data_type.replace_all(result, ""),
                            data_type.replace_all(&intended, "")
                        );
                    }
                    seen.push((label.clone(), is_attribute));
                }
                for (editor, results) in &all {
                    for (key, result) in results {
                        assert_eq!(result, &in_vscode[key], "{editor:?} {key:?}");
                    }
                    let may_lack_some = *editor == Simulated::Neovim && cursor < value.end();
                    assert!(
                        may_lack_some || results.len() == in_vscode.len(),
                        "{editor:?} at {value:?}"
                    );
                }
            }
        }
    }
    for value in AWKWARD {
        assert!(
            seen.contains(&(value.into(), false)) && seen.contains(&(value.into(), true)),
            "{value:?}"
        );
    }
    assert!(!seen.iter().any(|(label, _)| UNWRITABLE.contains(&&**label)));
}

#[test]
fn a_tags_name_changes_with_its_end_tag() {
    let tags = Regex::new(r"<([\w:]+)[^<>]*?(/?)>").unwrap();
    for text in files() {
        let mut editors = Editors::open(&text);
        let mut renamed = 0;
        // The root has no other name.
        for tag in tags.captures_iter(&text).skip(1) {
            let name = tag.get(1).unwrap();
            let end_tag = format!("</{}>", name.as_str());
            let length = if tag[2].is_empty() {
                text[name.end()..].find(&end_tag)
            } else {
                None
            };
            let between = &text[name.end()..name.end() + length.unwrap_or_default()];
            let intended = |label: &str| match length {
                Some(length) => {
                    let after = &text[name.end() + length + end_tag.len()..];
                    format!("{}{label}{between}</{label}>{after}", &text[..name.start()])
                }
                None => [&text[..name.start()], label, &text[name.end()..]].concat(),
            };
            for cursor in [name.start() + 1, name.end()] {
                let all = editors.accept_all(&text, cursor);
                for (editor, results) in &all {
                    for ((label, _), result) in results {
                        assert_eq!(*result, intended(label), "{editor:?} {label}");
                        renamed += usize::from(
                            *editor == Simulated::Helix && length.is_some() && *result != text,
                        );
                    }
                    let may_lack_some = *editor == Simulated::Neovim || between.contains('\n');
                    assert!(
                        may_lack_some || results.len() == all[0].1.len(),
                        "{editor:?} at {name:?}"
                    );
                }
            }
        }
        assert!(renamed > 0);
    }
}

/// The tags and texts in order, without the white space between tags.
fn pieces(text: &str) -> Vec<&str> {
    let is_layout = |piece: &str| piece.trim_ascii() == "<";
    text.split_inclusive(['<', '>'])
        .filter(|piece| !is_layout(piece) && !piece.trim_ascii().is_empty())
        .collect()
}

fn sorted(mut pieces: Vec<&str>) -> Vec<&str> {
    pieces.sort_unstable();
    pieces
}

#[test]
fn a_new_element_loses_and_doubles_nothing() {
    let (mut moved, mut seen) = (0, Vec::new());
    for (text, step) in files().into_iter().zip([1, 4, 11]) {
        let mut editors = Editors::open(&text);
        let newline = if text.contains('\r') { "\r\n" } else { "\n" };
        for (line_end, _) in text.match_indices(newline).step_by(step) {
            for (typed, rest) in [("", ""), ("prope", ""), ("<attri", ">"), ("ma", "t")] {
                let (before, after) = text.split_at(line_end);
                let typing = format!("{before}{newline}  {typed}{rest}{after}");
                let all = editors.accept_all(&typing, line_end + newline.len() + 2 + typed.len());
                for (key, in_vscode) in &all[0].1 {
                    let [old, new] = [&text, in_vscode].map(|text| pieces(text));
                    if AWKWARD.contains(&&*key.0) {
                        let [content, attribute] =
                            [false, true].map(|is_attribute| escaped(&key.0, is_attribute));
                        let forms = [
                            format!("{content}<"),
                            format!("xs:enumeration value=\"{attribute}\"/>"),
                        ];
                        assert!(
                            forms.iter().any(|form| new.contains(&&**form)),
                            "{key:?} {in_vscode}"
                        );
                        seen.push(key.0.clone());
                    }
                    assert!(
                        ids_syntax::Document::parse(in_vscode.clone())
                            .errors()
                            .next()
                            .is_none(),
                        "{in_vscode}"
                    );
                    assert!(
                        old.iter().all(|piece| new.contains(piece)),
                        "{key:?} {in_vscode}"
                    );
                    moved +=
                        usize::from(!in_vscode.starts_with(before) || !in_vscode.ends_with(after));
                    let new = sorted(new);
                    for (editor, results) in &all[1..] {
                        let Some(result) = results.get(key) else {
                            assert!(
                                *editor == Simulated::Neovim && !rest.is_empty(),
                                "{editor:?} lacks {key:?}"
                            );
                            continue;
                        };
                        assert!(
                            result.starts_with(before) && result.ends_with(after),
                            "{editor:?} {key:?} {result}"
                        );
                        assert_eq!(sorted(pieces(result)), new, "{editor:?} {key:?}");
                        assert_eq!(
                            result.matches('\r').count(),
                            result.matches("\r\n").count(),
                            "{editor:?} {key:?}"
                        );
                    }
                }
            }
        }
    }
    assert!(
        moved > 0
            && AWKWARD
                .iter()
                .all(|value| seen.iter().any(|label| label == value)),
        "{moved} {seen:?}"
    );
}

#[test]
fn a_fix_puts_a_facet_in_order_where_its_neighbours_cannot_move() {
    let [text, ..] = files();
    let typing = text.replace("<material/>\n", "<material/>\nattri\n");
    let mut editors = Editors::open(&typing);
    let all = editors.accept_all(&typing, typing.find("attri\n").unwrap() + "attri".len());
    let key = ("attribute".to_owned(), "null".to_owned());
    let (in_vscode, in_helix) = (&all[0].1[&key], &all[1].1[&key]);
    assert_ne!(pieces(in_helix), pieces(in_vscode));
    editors
        .folder
        .write("a.ids", in_helix)
        .run("check --fix a.ids");
    let position = |text: &str| {
        text.split("</applicability>")
            .next()
            .unwrap()
            .trim_end()
            .ends_with("<material/>")
    };
    assert!(position(in_vscode) && position(&editors.folder.read("a.ids")) && !position(in_helix));
}

#[test]
fn half_typed_places_are_completed_alike() {
    let [text, ..] = files();
    let cases = [
        (
            "<material/>",
            "<material></‸",
            "</material>",
            "<material></material>",
        ),
        (
            "<material/>",
            "<material></mat‸er",
            "</material>",
            "<material></material>",
        ),
        (
            "cardinality=\"required\"",
            "card‸ity=\"required\"",
            "cardinality",
            "cardinality=\"required\"",
        ),
        (
            "cardinality=\"required\"",
            "card‸",
            "cardinality",
            "cardinality=\"\"",
        ),
        (
            "<material/>",
            "<material/><!-- ids-lsp: ignore class-c‸ -->",
            "class-case",
            "<material/><!-- ids-lsp: ignore class-case -->",
        ),
        (
            "<material/>",
            "<material/><!-- ids-lsp: ignore class-c‸ase -->",
            "class-case",
            "<material/><!-- ids-lsp: ignore class-case -->",
        ),
        (
            ">IFCWALL<",
            ">IFCSL‸WALL<!-- a --><",
            "IFCSLAB",
            ">IFCSLAB<!-- a --><",
        ),
        ("<baseName>", "<base‸>", "baseName", "<baseName>"),
    ];
    let mut editors = Editors::open(&text);
    for (old, typing, label, intended) in cases {
        let typing = text.replacen(old, typing, 1);
        for (editor, results) in
            editors.accept_all(&typing.replace('‸', ""), typing.find('‸').unwrap())
        {
            match results.iter().find(|((offered, _), _)| offered == label) {
                Some((_, result)) => assert_eq!(
                    *result,
                    text.replacen(old, intended, 1),
                    "{editor:?} {label}"
                ),
                None => assert_eq!(editor, Simulated::Neovim, "{label} is not offered"),
            }
        }
    }
}
