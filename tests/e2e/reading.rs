//! The reading view as a file: what `convert` writes, and when it refuses.

use crate::support::projects::delivery;
use crate::support::{Folder, example, ids, ifc, specification};

const WALL: &str = "<entity><name=IFCWALL></entity>";

/// The words of a page, as a reader sees them.
pub fn words(html: &str) -> String {
    let replace = |text: &str, pattern, with: &str| {
        let regex = regex::Regex::new(pattern).unwrap();
        regex.replace_all(text, with).into_owned()
    };
    let body = html.split_once("<body").map_or(html, |(_, body)| body);
    let inline = replace(body, "</?(a|b|bdi|code|small|span)( [^>]*)?>", "");
    let text = replace(&replace(&inline, "<[^>]*>", " "), r"\s+", " ");
    text.replace("&#34;", "\"")
}

/// The page's words, and the Markdown without the marks around values.
fn both(text: &str) -> [String; 2] {
    let folder = Folder::new();
    folder.write("a.ids", text);
    for ending in ["html", "md"] {
        let run = folder.run(&format!("convert a.ids --output a.{ending}"));
        assert!(run.code <= 1, "{}", run.err);
    }
    [
        words(&folder.read("a.html")),
        folder.read("a.md").replace(['“', '”', '`', '\\'], ""),
    ]
}

fn restriction(tag: &str, base: &str, facets: &[(&str, &str)]) -> String {
    let facet = |(name, value): &(&str, &str)| format!("<xs:{name} value=\"{value}\"/>");
    let facets: String = facets.iter().map(facet).collect();
    format!("<{tag}><xs:restriction base=\"xs:{base}\">{facets}</xs:restriction></{tag}>")
}

#[test]
fn each_requirement_is_put_into_words() {
    let length = |value: String| {
        format!(
            "<property dataType=\"IFCLENGTHMEASURE\"><propertySet=Own><baseName=Span>{value}\
             </property>"
        )
    };
    let name = |value: String| format!("<attribute><name=Name>{value}</attribute>");
    let range = [("minInclusive", "0.9"), ("maxExclusive", "2")];
    let patterns = [("pattern", "A.*"), ("pattern", "B.*"), ("maxLength", "8")];
    let sets = restriction("propertySet", "string", &[("pattern", "Own.*")]);
    let either = |tag| {
        restriction(
            tag,
            "string",
            &[("enumeration", "Name"), ("enumeration", "Tag")],
        )
    };
    let cases = [
        (length("<value=2.4>".into()), "2.4 m (2400 mm)"),
        (length(String::new()), "any value"),
        (length(String::new()), "as IFCLENGTHMEASURE"),
        (
            length(restriction("value", "double", &range)),
            "at least 0.9 m (900 mm) and less than 2 m (2000 mm)",
        ),
        (
            name(restriction("value", "string", &patterns)),
            "matching A.* or B.* and in each case at most 8 characters long",
        ),
        (
            format!("<property>{sets}<baseName=Span></property>"),
            "in each set matching Own.*",
        ),
        (
            format!("<property cardinality=\"prohibited\">{sets}<baseName=Span></property>"),
            "in any set matching Own.*",
        ),
        (
            "<material cardinality=\"prohibited\"><value=Asbestos></material>".into(),
            "not allowed: Asbestos",
        ),
        (
            "<material cardinality=\"prohibited\"/>".into(),
            "none, as it must not be there",
        ),
        (
            "<material cardinality=\"optional\"><value=Brick></material>".into(),
            "must fit if given",
        ),
        (
            "<classification cardinality=\"optional\"><system=Own></classification>".into(),
            "fails if it has only others",
        ),
        ("<material cardinality=\"forbidden\"/>".into(), "Unclear"),
        (
            "<material cardinality=\"forbidden\"/>".into(),
            "cannot be checked",
        ),
        (
            format!(
                "<property><propertySet=Own>{}</property>",
                either("baseName")
            ),
            "Every property named Name or Tag",
        ),
        (
            format!("<attribute>{}</attribute>", either("name")),
            "Any one attribute named Name or Tag",
        ),
        (
            "<entity><name=IFCWALL><predefinedType=SHEAR></entity>".into(),
            "IFCWALL whose type is SHEAR",
        ),
        (
            "<partOf relation=\"IFCRELNESTS\"><entity><name=IFCWALL></entity></partOf>".into(),
            "Nested in",
        ),
        (
            "<material instructions=\"Ask the mason\"/>".into(),
            "Ask the mason",
        ),
        (
            "<material><value><xs:restriction base=\"xs:string\"><xs:annotation>\
             <xs:documentation>Any brick</xs:documentation></xs:annotation>\
             <xs:pattern value=\"B.*\"/></xs:restriction></value></material>"
                .into(),
            "Any brick",
        ),
    ];
    for (requirement, expected) in cases {
        for written in both(&ids(&specification(WALL, &requirement))) {
            assert!(written.contains(expected), "{expected}:\n{written}");
        }
    }
}

#[test]
fn the_sentence_says_whether_the_model_must_have_such_elements() {
    let cases = [
        (
            "minOccurs=\"1\"",
            "Applies to every wall. The model must have at least one.",
        ),
        (
            "minOccurs=\"0\"",
            "Applies to every wall, if the model has any.",
        ),
        (
            "minOccurs=\"0\" maxOccurs=\"0\"",
            "The model must have no wall.",
        ),
    ];
    for (occurs, expected) in cases {
        let text = ids(&specification(WALL, "")).replace("minOccurs=\"0\"", occurs);
        for written in both(&text) {
            assert!(written.contains(expected), "{expected}:\n{written}");
        }
    }
}

#[test]
fn nothing_is_cut_short() {
    let values: Vec<_> = (0..40)
        .map(|n| format!("{}{n}", "long ".repeat(30)))
        .collect();
    let options: Vec<_> = values
        .iter()
        .map(|value| ("enumeration", &**value))
        .collect();
    let value = restriction("value", "string", &options);
    let facet = format!("<material>{value}</material>");
    for text in [specification(WALL, &facet), specification(&facet, "")] {
        for written in both(&ids(&text)) {
            assert!(written.contains(&values.join(", ")), "{written}");
        }
    }
}

#[test]
fn only_a_web_address_becomes_a_link() {
    let cases = [
        ("https://example.org/a?b=1", true),
        ("HTTP://example.org/", true),
        ("javascript:alert(1)//https://example.org", false),
        ("file:///C:/a.exe", false),
        ("data:text/html,a", false),
    ];
    for (uri, is_link) in cases {
        let folder = Folder::new();
        let requirement = format!("<material uri=\"{uri}\"/>");
        folder.write("a.ids", ids(&specification(WALL, &requirement)));
        folder.run("convert a.ids --output a.html");
        folder.run("convert a.ids --output a.md");
        let (html, markdown) = (folder.read("a.html"), folder.read("a.md"));
        assert!(
            words(&html).contains(uri) && markdown.contains(uri),
            "{uri}"
        );
        assert_eq!(html.contains(&format!("href=\"{uri}\"")), is_link, "{uri}");
        assert_eq!(markdown.contains(&format!("<{uri}>")), is_link, "{uri}");
    }

    let folder = Folder::new();
    let described = "description=\"See (https://example.org/a_(b)), or http alone.\" ifcVersion";
    let text = ids(&specification(WALL, "<material/>")).replace("ifcVersion", described);
    folder
        .write("a.ids", text)
        .run("convert a.ids --output a.html");
    let html = folder.read("a.html");
    assert!(html.contains("href=\"https://example.org/a_(b)\""));
    assert!(words(&html).contains("See (https://example.org/a_(b)), or http alone."));
}

#[test]
fn a_finding_stands_in_its_row_and_a_broken_specification_spares_the_others() {
    let misspelt = "<attribute><name=Name></attribute><attribute><name=Nmae></attribute>\
                    <attribute><name=Tag></attribute>";
    let half_typed = "<specification name=\"Half\" ifcVersion=\"IFC4\"><applicability><enti";
    let last = specification(WALL, "<material><value=Brick></material>");
    let all = [&specification(WALL, misspelt), half_typed, &last];
    let [page, markdown] = both(&ids(&all.join("\n")));
    let order = [
        "Nmae Attribute",
        "Error:",
        "Tag Attribute",
        "Half",
        "Error:",
        "Brick",
    ];
    let mut rest = page.as_str();
    for expected in order {
        (_, rest) = rest
            .split_once(expected)
            .unwrap_or_else(|| panic!("{expected}: {page}"));
    }
    assert!(
        markdown.contains("Attribute Nmae: any value\n\n> **Error:**"),
        "{markdown}"
    );
}

#[test]
fn results_are_shown_only_for_a_model_that_is_asked_for() {
    let folder = Folder::with_example();
    assert_eq!(folder.run("convert office.ids --output plain.html").code, 0);
    assert!(!words(&folder.read("plain.html")).contains("office.ifc"));

    let run = folder.run("convert office.ids --output checked.html --model office.ifc");
    assert_eq!(run.code, 1);
    let page = words(&folder.read("checked.html"));
    for expected in [
        "5 of 6 specifications pass",
        "2 of 4 fail",
        "near miss: a space too many",
        "\"South wall\"",
    ] {
        assert!(page.contains(expected), "{expected}: {page}");
    }
}

#[test]
fn convert_writes_nothing_that_it_should_not() {
    let cases = [
        ("office.ids --output a.pdf", 2, ".html or .md"),
        ("office.ids --output old.html", 2, "--force"),
        ("missing.ids --output a.html", 2, "missing.ids"),
        (
            "old.html --output old.html --force",
            2,
            "overwrite the input",
        ),
        ("old.html --output a.html", 1, "not an IDS"),
        ("office.ids --output a.html --model old.html", 2, "old.html"),
        ("office.ids --output no/folder/a.html", 2, "a.html"),
    ];
    for (arguments, code, cause) in cases {
        let folder = Folder::with_example();
        let run = folder
            .write("old.html", "<html/>")
            .run(&format!("convert {arguments}"));
        assert_eq!(run.code, code, "{arguments}: {}", run.err);
        assert!(run.err.contains(cause), "{arguments}: {}", run.err);
        assert_eq!(folder.read("old.html"), "<html/>");
        assert_eq!(std::fs::read_dir(folder.path("")).unwrap().count(), 3);
    }

    let folder = Folder::with_example();
    let faulty = example("office.ids").replace("IFCDOOR\"", "IFCDOR\"");
    folder.write("a.ids", faulty).write("OLD.MD", "old");
    assert_eq!(folder.run("convert a.ids --output OLD.MD --force").code, 1);
    assert!(folder.read("OLD.MD").contains("**Error:**"));
}

#[test]
fn the_head_says_what_was_checked() {
    let application = "#1=IFCAPPLICATION($,'26','Drafter 26','D');";
    let cases = [
        (
            "'a','2026-03-01T09:30:00',(''),(''),'Kit','Drafter',''",
            "",
            "Drafter",
            true,
        ),
        (
            "'a','2026-03-01T09:30:00',(''),(''),'Kit','',''",
            "",
            "Kit",
            true,
        ),
        (
            "'a','',(''),(''),'','1.0',''",
            application,
            "Drafter 26; 1.0",
            false,
        ),
        (
            "'a',$,$,$,$,'Drafter 26 Pro',$",
            application,
            "Drafter 26 Pro",
            false,
        ),
        (
            "'a', '', (''), (''), '', '\\X2\\0416\\X0\\', ''",
            "",
            "Ж",
            false,
        ),
        (
            "'it's','2026-03-01T09:30:00',(''),(''),'','Drafter',''",
            "",
            "not stated",
            false,
        ),
    ];
    for (header, records, exporter, has_date) in cases {
        let folder = Folder::new();
        let header = format!("HEADER;\nFILE_NAME({header});");
        folder.write("a.ids", ids(&specification(WALL, "<material/>")));
        folder.write("a.ifc", ifc("IFC2X3", records).replace("HEADER;", &header));
        let page = words(&folder.run("check a.ids a.ifc --format html").out);
        let date = if has_date {
            "2026-03-01 09:30:00"
        } else {
            "not stated"
        };
        let expected = format!("a.ifc Schema IFC2X3 Exported by {exporter} Exported on {date}");
        assert!(page.contains(&expected), "{expected}: {page}");
    }
}

#[test]
fn a_page_names_no_local_folder_unless_two_files_share_a_name() {
    let folder = Folder::new();
    folder.write("secret/a.ids", example("office.ids"));
    folder.write("secret/broken.ifc", "no model");
    folder.write("secret/empty/notes.txt", "");
    for name in ["north/a.ifc", "south/a.ifc", "north/b.ifc"] {
        folder.write(&format!("secret/{name}"), example("office.ifc"));
    }
    let models = "--model secret/north --model secret/south";
    folder.run(&format!("convert secret/a.ids {models} --output a.html"));
    let faulty = "secret/missing.ids secret/broken.ifc secret/empty/";
    let report = folder
        .run(&format!(
            "check secret/a.ids {faulty} {models} --format html"
        ))
        .out;
    assert!(words(&report).contains("Not checked: empty: "));
    assert!(report.contains("missing.ids") && report.contains("broken.ifc"));
    for page in [report, folder.read("a.html")] {
        assert!(!page.contains("secret"), "{}", words(&page));
        for name in [" north/a.ifc ", " south/a.ifc ", " b.ifc "] {
            assert!(words(&page).contains(name), "{name}");
        }
    }
}

#[test]
fn a_single_failure_or_pass_shows_in_the_bar() {
    for (named, width) in [(0, 0), (1, 3), (100, 50), (199, 97), (200, 100)] {
        let wall = |n| {
            let name = if n < named { "'A'" } else { "$" };
            format!("#{}=IFCWALL('{n:022}',$,{name},$,$,$,$,$,$);\n", n + 1)
        };
        let folder = Folder::new();
        folder.write(
            "a.ifc",
            ifc("IFC4", &(0..200).map(wall).collect::<String>()),
        );
        folder.write(
            "a.ids",
            ids(&specification(WALL, "<attribute><name=Name></attribute>")),
        );
        let report = folder.run("check a.ids a.ifc --format html").out;
        let bar = format!("class=\"passing\" width=\"{width}%\"");
        assert_eq!(report.matches(&bar).count(), 2, "{named}");
    }
}

#[test]
fn markdown_keeps_the_author_s_text() {
    let cases = [
        (
            "description=\"3. Walls&#10;7) Doors\"",
            "3\\. Walls  \n7\\) Doors",
        ),
        (
            "description=\"0.9 m, see 3. and 4.\"",
            "0.9 m, see 3. and 4.",
        ),
        (
            "description=\"At https://example.org/a_?b&amp;~\"",
            "At <https://example.org/a_?b&~>",
        ),
        ("description=\"&lt;b>*a*[b](c)\"", r"\<b\>\*a\*\[b\](c)"),
        ("identifier=\"# C\"", "## \\# C Room \\#\n"),
        ("", "| Material | `EI  60` |"),
        ("", r"| Material | “a\|\`b\\t” |"),
    ];
    for (attribute, expected) in cases {
        let requirements = "<material><value=EI  60></material><material><value=a|`b\t></material>";
        let named = format!("name=\"Room #\" {attribute}");
        let text = ids(&specification(WALL, requirements)).replace("name=\"Test\"", &named);
        let folder = Folder::new();
        folder
            .write("a.ids", text)
            .run("convert a.ids --output a.md");
        let markdown = folder.read("a.md");
        assert!(markdown.contains(expected), "{expected}:\n{markdown}");
    }
}

#[test]
fn a_specification_with_a_misspelt_tag_lets_no_model_pass() {
    let sound = specification(WALL, "");
    let misspelt = specification(WALL, "<material/>").replace("specification", "Specification");
    for level in ["error", "warning", "off"] {
        let folder = Folder::with_example();
        folder.write("a.ids", ids(&format!("{sound}\n{misspelt}")));
        folder.write(
            "ids-lsp.toml",
            format!("[rules]\nunknown-element = \"{level}\""),
        );
        let report = folder.run("check a.ids office.ifc --format html");
        let converted = folder.run("convert a.ids --model office.ifc --output a.html");
        assert_eq!((report.code, converted.code), (1, 1), "{level}");
        for page in [report.out, folder.read("a.html")].map(|html| words(&html)) {
            assert!(page.contains("invalid office.ifc"), "{level}: {page}");
            assert!(page.contains("1 of 2 specifications passes, 1 cannot be checked"));
        }
    }
}

#[test]
fn waived_and_unchecked_elements_are_counted_apart() {
    let folder = delivery();
    for ending in ["html", "md"] {
        folder.run(&format!("convert a.ids --model a.ifc --output a.{ending}"));
    }
    for said in [
        words(&folder.read("a.html")),
        folder.read("a.md").replace('\\', ""),
    ] {
        for expected in [
            "1 of 4 passes, 1 waived",
            "2 of 4 fail",
            "1 of 4 waived",
            "1 waived until 2999-12-31: Kept ",
            "1 of 5 elements is checked by nothing: 1 IFCSLAB",
        ] {
            assert!(said.contains(expected), "{expected}\n{said}");
        }
    }
}
