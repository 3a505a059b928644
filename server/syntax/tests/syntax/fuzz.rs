//! Tests the parser and the decoder on random input.

use ids_syntax::{Document, Span, Tree, decode};
use proptest::prelude::*;
use proptest::sample::{Index, select};

#[rustfmt::skip]
const PIECES: &[&str] = &[
    "<", ">", "/", "/>", "</", "\"", "'", "=", " ", "\n", "\r", "\r\n", "&", "&amp;", "&#x", ";",
    "a", "é", "🏠", "\u{FFFF}", "\u{A0}", ":", "-", "<!--", "-->", "<![CDATA[", "]]>", "<?", "?>",
    "<?xml ", "<!DOCTYPE ", "<a>", "</a>", "<a b=\"c\">", "<ids>", "</ids>", "</specifications>",
    "<specification", "<specification>", "</specification>", "</specification", "<specification/>",
    "<specification a='b'><a>c</a><!-- d --></specification>",
    "<i:specification></i:specification>",
];

/// A text of random pieces of markup.
fn random_markup(max_pieces: usize) -> impl Strategy<Value = String> {
    prop::collection::vec(select(PIECES), 0..max_pieces).prop_map(|pieces| pieces.concat())
}

/// The nearest character boundary at or before `offset`.
fn boundary(text: &str, offset: usize) -> usize {
    (0..=offset.min(text.len()))
        .rfind(|&index| text.is_char_boundary(index))
        .unwrap()
}

/// Asks each node all that can be asked, and asserts that no byte is lost.
fn assert_whole(tree: &Tree) {
    assert_eq!(
        tree.top_level()
            .map(|node| node.source())
            .collect::<String>(),
        tree.text()
    );
    assert!(
        tree.errors()
            .iter()
            .all(|error| tree.text().get(error.span.range()).is_some())
    );
    for node in tree.nodes() {
        let content = node
            .content()
            .map_or("", |content| &tree.text()[content.range()]);
        assert_eq!(
            node.children()
                .map(|child| child.source())
                .collect::<String>(),
            content
        );
        assert!(
            node.written_name().starts_with(node.prefix()) && node.text().len() <= content.len()
        );
        assert!(
            node.end_name_span()
                .is_none_or(|name| node.span().covers(name))
        );
        for attribute in node.attributes() {
            assert!(node.start_tag().covers(attribute.span()));
            assert!(attribute.value().len() < attribute.source().len());
        }
    }
    assert!((1..=tree.text().len()).all(|offset| tree.node_before(offset).is_some()));
}

/// Edits, each as a place, the number of bytes to remove, and the text to put there.
fn random_edits() -> impl Strategy<Value = Vec<(Index, usize, String)>> {
    let length = prop_oneof![0..3usize, 0..60usize];
    prop::collection::vec((any::<Index>(), length, random_markup(3)), 1..8)
}

/// The ways in which a file's first bytes can decide its encoding.
const FILE_STARTS: &[&[u8]] = &[
    b"",
    b"<",
    b"\xFF\xFE",
    b"\xFE\xFF",
    b"\xEF\xBB\xBF",
    b"<?xml encoding='latin1'?>",
];

#[test]
fn only_an_edit_outside_the_specifications_parses_the_frame_anew() {
    let text = "<ids>a<specification b=''>c</specification><specification/></ids>";
    for (before, typed, keeps_frame) in [
        ("c<", "x", true),
        ("c<", "<half", true),
        ("'>", "x", true),
        ("a<", "x", false),
        (" b", "s", false),
        ("c<", "<specification/>", false),
    ] {
        let mut document = Document::parse(text.into());
        let version = document.frame_version().clone();
        document.edit(Span::at(text.find(before).unwrap()), typed);
        assert_eq!(*document.frame_version() == version, keeps_frame, "{typed}");
    }
}

proptest! {
    #![proptest_config(ids_fuzzing::seeded(1000))]

    #[test]
    fn any_text_gives_a_whole_tree(text in random_markup(40)) {
        Document::parse(text).trees().for_each(|(_, tree)| assert_whole(tree));
    }

    #[test]
    fn edits_give_the_same_as_parsing_anew(
        start in prop_oneof![random_markup(12), Just("<a b='c'/>".to_owned())],
        edits in random_edits(),
    ) {
        let part = "<specification name=\"a\">\n<a>b</a><!-- c --></specification>\n";
        let text = format!("<ids><specifications>{part}{part}{start}{part}</specifications></ids>");
        let mut document = Document::parse(text);
        for (place, length, replacement) in edits {
            let from = boundary(document.text(), place.index(document.text().len() + 1));
            let to = boundary(document.text(), from + length);
            document.edit(Span::new(from, to), &replacement);
            let parsed_anew = Document::parse(document.text().into());
            prop_assert!(document == parsed_anew, "{}", document.text());
        }
    }

    #[test]
    fn decoded_bytes_are_written_back_the_same(
        start in select(FILE_STARTS),
        rest in prop::collection::vec(any::<u8>(), 0..8),
    ) {
        let bytes = [start, &rest].concat();
        if let Ok((text, encoding)) = decode(&bytes) {
            prop_assert_eq!(encoding.encode(&text), bytes);
        }
    }
}
