//! The command line: exit codes, links, settings and fixes.

use serde_json::{Value, json};

use crate::support::projects::{linked, named_railings, railing};
use crate::support::reports::model_paths;
use crate::support::{Folder, example, ids, ifc, specification};

#[test]
fn exit_codes() {
    let folder = Folder::new();
    folder
        .write("good.ids", named_railings())
        .write("pass.ifc", railing("'a'"))
        .write("fail.ifc", railing("$"));
    folder
        .write("cut.ifc", &railing("'a'")[..120])
        .write("broken.ids", named_railings().replace("</attribute>", ""))
        .write("other.ids", "<html/>");
    folder.write(
        "padded.ids",
        named_railings().replace(
            "<attribute>",
            "<material><value><simpleValue> a</simpleValue></value></material><attribute>",
        ),
    );
    folder.write("empty/readme.txt", "");
    let rows = [
        ("check good.ids", 0),
        ("check good.ids --model pass.ifc --deny-warnings", 0),
        ("check padded.ids", 0),
        ("check padded.ids --deny-warnings", 1),
        ("check good.ids --model pass.ifc --model fail.ifc", 1),
        ("check broken.ids", 1),
        ("check other.ids", 1),
        ("check good.ids --model cut.ifc", 2),
        ("check good.ids --model absent.ifc --model fail.ifc", 2),
        ("check absent.ids good.ids", 2),
        ("check empty", 2),
        ("check good.ids --format pdf", 2),
        ("check good.ids --unsafe-fixes", 2),
        ("check good.ids --output good.ids", 2),
        ("check good.ids --output absent/report.txt", 2),
        ("fmt --check good.ids", 1),
        ("fmt broken.ids", 1),
        ("fmt absent.ids", 2),
        ("init --model cut.ifc", 2),
        ("init --model pass.ifc --output good.ids", 2),
        ("rule", 0),
        ("rule value-without-datatype", 0),
        ("rule value-without-datatpye", 2),
        ("completions bash", 0),
        ("--version", 0),
    ];
    for (arguments, code) in rows {
        let run = folder.run(arguments);
        assert_eq!(run.code, code, "{arguments}\n{}{}", run.out, run.err);
        assert!(
            if code == 2 {
                run.err.contains("error")
            } else {
                !(run.out + &run.err).is_empty()
            },
            "{arguments}"
        );
    }
    assert_eq!(folder.read("good.ids"), named_railings());
}

#[test]
fn the_first_way_that_names_a_model_wins() {
    let folder = Folder::new();
    for name in [
        "chosen.ifc",
        "requirements/own é.ifc",
        "models/a.ifc",
        "models/b.IFC",
    ] {
        folder.write(name, railing("'a'"));
    }
    folder.write(
        "ids-lsp.toml",
        "\u{FEFF}[[link]]\r\nids = \"requirements\\*.ids\"\r\n\
         models = [\"\\u006dodels\\*.ifc\", 'models\\a.ifc']\r\n",
    );
    folder
        .write("requirements/linked.ids", linked(".\\own é.ifc"))
        .write("requirements/plain.ids", named_railings())
        .write("unlinked.ids", named_railings());
    let rows: [(&str, &[&str]); 5] = [
        (
            "requirements/linked.ids --model chosen.ifc",
            &["chosen.ifc"],
        ),
        ("requirements/linked.ids", &["requirements/own é.ifc"]),
        ("requirements/plain.ids", &["models/a.ifc", "models/b.IFC"]),
        ("requirements/linked.ids --no-model", &[]),
        ("unlinked.ids", &[]),
    ];
    for (arguments, expected) in rows {
        assert_eq!(
            model_paths(
                &folder
                    .run(&format!("check --format json {arguments}"))
                    .json()
            ),
            expected,
            "{arguments}"
        );
    }
}

#[test]
fn a_folder_is_searched_for_ids_files_by_any_name() {
    let folder = Folder::new();
    folder
        .write("b/UPPER.IDS", named_railings())
        .write("a.xml", named_railings())
        .write("pom.xml", "<project/>")
        .write(".hidden/c.ids", "");
    let report = folder.run("check --format json").json();
    let paths: Vec<_> = report["files"]
        .as_array()
        .unwrap()
        .iter()
        .map(|listed| listed["path"].as_str().unwrap().replace('\\', "/"))
        .collect();
    assert_eq!(paths, ["a.xml", "b/UPPER.IDS"]);
}

#[test]
fn a_faulty_project_file_names_the_key() {
    let rows = [
        (
            "[rules]\nunknown-clas = \"off\"",
            "did you mean `unknown-class`",
        ),
        ("[rules]\nunknown-class = \"loud\"", "`rules.unknown-class`"),
        ("[[link]]\nids = \"*.ids\"\nmodel = []", "`model`"),
        (
            "[[link]]\nids = \"*.ids\"\nmodels = \"a.ifc\"",
            "line 3 (`models",
        ),
        ("property-sets = [\"absent.ifc\"]", "`property-sets`"),
        (
            "[[link]]\nids = \"*.ids\"\nmodels = [\"absent/*.ifc\"]",
            "no such file",
        ),
    ];
    for (settings, cause) in rows {
        let run = Folder::new()
            .write("a.ids", named_railings())
            .write("ids-lsp.toml", settings)
            .run("check");
        assert!(
            run.code == 2 && run.err.contains(cause),
            "{settings}\n{}",
            run.err
        );
    }
}

#[test]
fn a_projects_own_sets_are_audited_like_the_standard_ones() {
    let templates = "#1=IFCPROPERTYSETTEMPLATE('a',$,'Acme_Fire',$,$,'IfcRailing/HANDRAIL',(#2));\
        #3=IFCPROPERTYENUMERATION('e',(IFCLABEL('A')),$);\
        #2=IFCSIMPLEPROPERTYTEMPLATE('b',$,'Rating',$,.P_ENUMERATEDVALUE.,'IfcLabel',\
        $,#3,$,$,$,$);";
    let folder = Folder::new();
    folder
        .write("sets/acme.ifc", ifc("IFC4", templates))
        .write("ids-lsp.toml", "property-sets = [\"sets/*.ifc\"]");
    let rows = [
        ("IFCRAILING", "IFCLABEL", "Rating><value=A", Value::Null),
        (
            "IFCRAILING",
            "IFCLABEL",
            "Ratting",
            json!("unknown-property"),
        ),
        (
            "IFCRAILING",
            "IFCTEXT",
            "Rating",
            json!("datatype-mismatch"),
        ),
        (
            "IFCRAILING",
            "IFCLABEL",
            "Rating><value=B",
            json!("unknown-enumeration-value"),
        ),
        ("IFCROOF", "IFCLABEL", "Rating", json!("set-not-applicable")),
    ];
    for (class, data_type, name, code) in rows {
        let property = format!(
            "<property dataType=\"{data_type}\"><propertySet=Acme_Fire><baseName={name}></property>"
        );
        folder.write(
            "a.ids",
            ids(&specification(
                &format!("<entity><name={class}></entity>"),
                &property,
            )),
        );
        assert_eq!(
            folder.run("check --format json").json()["files"][0]["diagnostics"][0]["code"],
            code
        );
    }
}

#[test]
fn a_silenced_failure_still_fails() {
    let folder = Folder::new();
    folder
        .write("a.ids", linked("a.ifc"))
        .write("a.ifc", railing("$"))
        .write("ids-lsp.toml", "[rules]\nrequirement-failed = \"off\"");
    let run = folder.run("check");
    assert!(
        run.code == 1 && run.out.contains("1 of 1 railing has no Name"),
        "{}",
        run.out
    );
}

/// A way to save an IDS: the encoding that it declares, its line end, and how its text becomes
/// bytes.
type Saving = (&'static str, &'static str, fn(&str) -> Vec<u8>);

const SAVINGS: [Saving; 7] = [
    ("UTF-8", "\n", |text| text.into()),
    ("UTF-8", "\r\n", |text| format!("\u{FEFF}{text}").into()),
    ("UTF-16", "\r", |text| text.into()),
    ("UTF-16", "\r\n", |text| {
        format!("\u{FEFF}{text}")
            .encode_utf16()
            .flat_map(u16::to_le_bytes)
            .collect()
    }),
    ("UTF-8", "\n", |text| {
        text.encode_utf16().flat_map(u16::to_be_bytes).collect()
    }),
    ("windows-1252", "\r\n", |text| {
        text.chars().map(|c| c as u8).collect()
    }),
    ("Shift_JIS", "\n", |text| {
        text.chars()
            .flat_map(|c| {
                if c == '§' {
                    vec![0x81, 0x98]
                } else {
                    vec![c as u8]
                }
            })
            .collect()
    }),
];

#[test]
fn an_ids_is_checked_and_fixed_as_it_is_saved() {
    let faulty = ids(&specification(
        "<!-- why --><entity><name=IfcRailing></entity>",
        "<attribute><name=Name><value=§ 12></attribute>",
    ));
    for (declared, line_end, encode) in SAVINGS {
        let save = |text: &str| {
            encode(
                &format!("<?xml version=\"1.0\" encoding=\"{declared}\"?>\n{text}")
                    .replace('\n', line_end),
            )
        };
        let folder = Folder::new();
        folder
            .write("a.ids", save(&faulty))
            .write("a.ifc", railing(r"'\X\A7 12'"));
        let file = &folder.run("check a.ids --model a.ifc --format json").json()["files"][0];
        assert_eq!(
            (
                &file["diagnostics"][0]["line"],
                &file["models"][0]["status"]
            ),
            (&json!(6), &json!("pass")),
            "{declared}"
        );
        for _ in 0..2 {
            assert_eq!(folder.run("check a.ids --fix").code, 0);
            assert_eq!(
                std::fs::read(folder.path("a.ids")).unwrap(),
                save(&faulty.replace("IfcRailing", "IFCRAILING")),
                "{declared}"
            );
        }
        assert_eq!(
            (
                folder.run("fmt a.ids").code,
                folder.run("fmt --check a.ids").code
            ),
            (0, 0)
        );
        assert_eq!(folder.run("check a.ids --model a.ifc").code, 0);
    }
    let guess = Folder::new()
        .write("a.ids", SAVINGS[5].2(&faulty))
        .run("check");
    assert!(
        guess.code == 1 && guess.out.contains("line 7 is not valid UTF-8"),
        "{}",
        guess.out
    );
}

#[cfg(unix)]
#[test]
fn a_fix_keeps_permissions_and_links_and_leaves_nothing_behind() {
    use std::os::unix::fs::{PermissionsExt, symlink};
    let (folder, faulty) = (
        Folder::new(),
        named_railings().replace("IFCRAILING", "IfcRailing"),
    );
    folder
        .write("real.ids", &faulty)
        .write("locked.ids", &faulty);
    for (name, mode) in [("real.ids", 0o640), ("locked.ids", 0o444)] {
        std::fs::set_permissions(folder.path(name), std::fs::Permissions::from_mode(mode)).unwrap();
    }
    symlink("real.ids", folder.path("link.ids")).unwrap();
    assert_eq!(
        (
            folder.run("check --fix link.ids").code,
            folder.run("check --fix locked.ids").code
        ),
        (0, 2)
    );
    assert_eq!(
        (folder.read("real.ids"), folder.read("locked.ids")),
        (named_railings(), faulty)
    );
    assert_eq!(
        folder
            .path("real.ids")
            .metadata()
            .unwrap()
            .permissions()
            .mode()
            & 0o777,
        0o640
    );
    assert!(
        folder.path("link.ids").is_symlink() && folder.path("").read_dir().unwrap().count() == 3
    );
}

#[test]
fn a_draft_from_a_model_passes_on_it() {
    let folder = Folder::new();
    folder
        .write("models/office.ifc", example("office.ifc"))
        .write("requirements/.keep", "");
    assert_eq!(
        folder
            .run("init --model models/office.ifc --output requirements/new.ids")
            .code,
        0
    );
    let file = &folder.run("check --deny-warnings --format json").json()["files"][0];
    assert_eq!(
        (&file["diagnostics"], &file["models"][0]["status"]),
        (&json!([]), &json!("pass"))
    );
    assert!(
        folder
            .read("requirements/new.ids")
            .contains("href=\"../models/office.ifc\"")
    );
}
