//! Tests that each fault in the XML gives one error, and damages nothing else.

use ids_syntax::{Document, ErrorKind::*};

#[test]
fn each_fault_is_one_error_on_its_own_text() {
    for (text, kind, place) in [
        ("<a>1 < 2</a>", BareLessThan, "<"),
        ("<a b='1 < 2'/>", BareLessThan, "<"),
        ("<a>R & D</a>", BareAmpersand, "&"),
        ("<a>&nbsp;</a>", UnknownEntity, "&nbsp;"),
        ("<a>&#0;</a>", ForbiddenCharacter, "&#0;"),
        ("<a>&#xD800;</a>", ForbiddenCharacter, "&#xD800;"),
        ("<a>\u{1}</a>", ForbiddenCharacter, "\u{1}"),
        ("<a>\u{FFFF}</a>", ForbiddenCharacter, "\u{FFFF}"),
        ("<a>]]></a>", BareCDataEnd, "]]>"),
        ("<a><b</a>", UnfinishedTag, "b"),
        ("<a><b></b</a>", UnfinishedTag, "</b"),
        ("<a \"b\"/>", JunkInTag, "\"b\""),
        ("<a b/>", MissingValue, "b"),
        ("<a b=\"c>\n<d/></a>", UnfinishedValue, "\"c"),
        ("<a b='1'c='2'/>", MissingSpace, "c"),
        ("<a b='1' b='2'/>", RepeatedAttribute, "b"),
        ("<a><b></a>", Unclosed("b".into()), "b"),
        ("<a></b></a>", StrayEndTag, "</b>"),
        (
            "<a><value></valeu></a>",
            MismatchedEndTag("value".into()),
            "valeu",
        ),
        ("<a><!-- b</a>", UnfinishedMarkup("-->"), "<!--"),
        ("<a><![CDATA[b</a>", UnfinishedMarkup("]]>"), "<![CDATA["),
        ("<a><!-- b -- c --></a>", DashesInComment, "--"),
        ("<a><!-- b ---></a>", DashesInComment, "--"),
        (
            " <?xml version='1.0'?><a/>",
            MisplacedDeclaration,
            "<?xml version='1.0'?>",
        ),
        (
            "<?xml encoding='UTF-8'?><a/>",
            BadDeclaration,
            "<?xml encoding='UTF-8'?>",
        ),
        (
            "<?xml version='1.0' encodng='UTF-8'?><a/>",
            BadDeclaration,
            "<?xml version='1.0' encodng='UTF-8'?>",
        ),
        ("<a><??></a>", UnnamedInstruction, "<??>"),
        ("<?a=b?><a/>", UnnamedInstruction, "<?a=b?>"),
        ("<a/> stray words", OutsideRoot, "stray"),
        ("<a/><b/>", OutsideRoot, "<b/>"),
    ] {
        let document = Document::parse(text.into());
        let found: Vec<_> = document
            .errors()
            .map(|error| (error.kind.clone(), &text[error.span.range()]))
            .collect();
        assert_eq!(found, [(kind, place)], "{text}");
    }
}

#[test]
fn sound_xml_has_no_error() {
    for text in [
        "<?xml version='1.0' encoding='UTF-8' standalone='yes'?>\r\n\
         <!-- a --><?b c?><!DOCTYPE d><d/><!---->\n",
        "<a\n>]] > - -- ' \"</a\t>",
        "<a b='\"' c=\"'>\"><!-- <specification> & <b --></a>",
        "<壁 é-1.x='' />",
    ] {
        assert_eq!(Document::parse(text.into()).errors().next(), None, "{text}");
    }
}

#[test]
fn half_typed_markup_damages_only_its_own_specification() {
    let whole = "<specification name=\"A\">\n\
                 <applicability><!-- a --><entity/></applicability>\n</specification>\n";
    let typed = "<property dataType=\"IFCLABEL\"><!-- b -->\
                 <value><simpleValue>&amp;<![CDATA[c]]></simpleValue></value>";
    for length in 1..=typed.len() {
        let broken = whole.replace("<entity/>", &typed[..length]);
        let document = Document::parse(format!(
            "<ids><specifications>{whole}{broken}{whole}</specifications></ids>"
        ));
        let damaged: Vec<_> = document
            .trees()
            .map(|(_, tree)| !tree.errors().is_empty())
            .collect();
        assert_eq!(damaged, [false, false, true, false], "{}", &typed[..length]);
        assert_eq!(document.parts()[2].tree.text(), whole.trim_end());
    }
}

#[test]
fn an_unclosed_specification_ends_at_the_next() {
    let text = "<ids><specifications><specification><a><specification/></specifications></ids>";
    let document = Document::parse(text.into());
    let parts: Vec<_> = document
        .parts()
        .iter()
        .map(|part| part.tree.text())
        .collect();
    assert_eq!(parts, ["<specification><a>", "<specification/>"]);
    assert_eq!(document.frame().errors(), []);
}
