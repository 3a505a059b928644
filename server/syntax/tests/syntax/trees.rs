//! Tests what a tree says about sound XML, its limits, and what an edit keeps.

use std::sync::Arc;

use ids_syntax::{
    Document, ErrorKind, MAX_DEPTH, MAX_SIZE, Span, escape_attribute, escape_comment, escape_text,
};

fn parse(text: &str) -> Document {
    Document::parse(text.into())
}

fn kinds(document: &Document) -> Vec<ErrorKind> {
    document.errors().map(|error| error.kind.clone()).collect()
}

#[test]
fn text_means_what_xml_says() {
    for (written, meant) in [
        ("&lt;&gt;&amp;&quot;&apos;", "<>&\"'"),
        ("&#65;&#x1F3E0;", "A🏠"),
        ("a<![CDATA[<b>&amp;]]>c", "a<b>&amp;c"),
        ("a<!-- b -->c<?d e?>", "ac"),
        ("a\r\nb\rc&#13;", "a\nb\nc\r"),
        (" 壁 ", " 壁 "),
    ] {
        let document = parse(&format!("<a>{written}</a>"));
        assert_eq!(kinds(&document), [], "{written}");
        assert_eq!(document.frame().root().unwrap().text(), meant);
    }
}

#[test]
fn attributes_and_prefixes() {
    let document = parse("<p:a x = 'it\"s' y=\"a\r\n\tb&#10;>\"\n/>");
    let root = document.frame().root().unwrap();
    assert_eq!(kinds(&document), []);
    assert_eq!(
        (root.prefix(), root.name(), root.content()),
        ("p", "a", None)
    );
    assert_eq!(
        root.attributes()
            .map(|attribute| attribute.value())
            .collect::<Vec<_>>(),
        ["it\"s", "a  b\n>"]
    );
}

#[test]
fn escaped_text_reads_back() {
    let text = "<a> & \"b\" 'c' ]]> --- \r\n\t🏠-";
    let (attribute, content, comment) = (
        escape_attribute(text),
        escape_text(text),
        escape_comment(text),
    );
    let document = parse(&format!(
        "<a b=\"{attribute}\">{content}<!-- {comment} --></a>"
    ));
    let root = document.frame().root().unwrap();
    assert_eq!(kinds(&document), []);
    assert_eq!(
        (&*root.text(), &*root.attribute("b").unwrap().value()),
        (text, text)
    );
}

#[test]
fn entities_of_a_dtd_are_never_expanded() {
    let document = parse(concat!(
        r#"<!DOCTYPE a [<!ENTITY b "x>y"><!ENTITY c "&b;&b;"><!ENTITY d SYSTEM "other.txt">]>"#,
        r#"<a e="&c;">&c;&d;</a>"#,
    ));
    let root = document.frame().root().unwrap();
    assert_eq!(
        (&*root.text(), &*root.attribute("e").unwrap().value()),
        ("&c;&d;", "&c;")
    );
    assert_eq!(kinds(&document), vec![ErrorKind::UnknownEntity; 3]);
}

#[test]
fn nesting_has_a_limit() {
    let nested = |depth| "<a>".repeat(depth) + &"</a>".repeat(depth);
    let in_part = |depth| {
        format!(
            "<ids><specifications><specification>{}</specification></specifications></ids>",
            nested(depth - 3)
        )
    };
    for text in [&nested as &dyn Fn(usize) -> String, &in_part] {
        assert_eq!(kinds(&parse(&text(MAX_DEPTH))), []);
        assert!(kinds(&parse(&text(MAX_DEPTH + 1))).contains(&ErrorKind::TooDeep));
        assert!(kinds(&parse(&text(100_000))).contains(&ErrorKind::TooDeep));
    }
}

#[test]
fn size_has_a_limit() {
    assert_eq!(
        kinds(&Document::parse(" ".repeat(MAX_SIZE + 1))),
        [ErrorKind::TooLarge]
    );
}

#[test]
fn endless_errors_and_attributes_are_cut_short() {
    assert_eq!(
        kinds(&parse(&format!("<a>{}</a>", "& ".repeat(10_000)))).len(),
        200
    );
    let attributes: String = (0..10_000).map(|index| format!(" a{index}=''")).collect();
    assert_eq!(
        kinds(&parse(&format!("<a{attributes}/>"))),
        [ErrorKind::TooManyAttributes]
    );
}

#[test]
fn an_edit_keeps_the_trees_that_it_does_not_touch() {
    let part = |name| format!("<specification name='{name}'><applicability/></specification>");
    let mut document = parse(&format!(
        "<ids><specifications>{}</specifications></ids>",
        ["A", "B", "C"].map(part).concat()
    ));
    let before = document.parts().to_vec();
    document.edit(Span::at(document.text().find('B').unwrap()), "new ");
    let kept: Vec<_> = before
        .iter()
        .zip(document.parts())
        .map(|(old, new)| Arc::ptr_eq(&old.tree, &new.tree))
        .collect();
    assert_eq!(kept, [true, false, true]);
    assert_eq!(document.parts()[2].start, before[2].start + 4);
}
