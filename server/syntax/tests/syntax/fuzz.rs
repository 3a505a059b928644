use ids_syntax::{Document, Span, Tree, decode};
use proptest::prelude::*;
use proptest::sample::{Index, select};

#[rustfmt::skip]
const PIECES: &[&str] = &[
    "<", ">", "/", "/>", "</", "\"", "'", "=", " ", "\n", "\r", "\r\n", "&", "&amp;", "&#x", ";", "a", "é", "🏠", "\u{FFFF}",
    "\u{A0}", ":", "-", "<!--", "-->", "<![CDATA[", "]]>", "<?", "?>", "<?xml ", "<!DOCTYPE ", "<a>", "</a>", "<a b=\"c\">",
    "<ids>", "</ids>", "</specifications>", "<specification", "<specification>", "</specification>", "</specification",
    "<specification/>", "<specification a='b'><a>c</a><!-- d --></specification>", "<i:specification></i:specification>",
];

fn soup(most: usize) -> impl Strategy<Value = String> {
    prop::collection::vec(select(PIECES), 0..most).prop_map(|pieces| pieces.concat())
}

fn boundary(text: &str, offset: usize) -> usize {
    (0..=offset.min(text.len()))
        .rfind(|&at| text.is_char_boundary(at))
        .unwrap()
}

/// Asks each node all that can be asked, and holds that no byte is lost.
fn walk(tree: &Tree) {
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
        assert!(
            node.attributes()
                .all(|each| node.start_tag().covers(each.span())
                    && each.value().len() < each.source().len())
        );
    }
    assert!((1..=tree.text().len()).all(|offset| tree.node_before(offset).is_some()));
}

proptest! {
    #![proptest_config(crate::seeded(1000))]

    #[test]
    fn any_text_gives_a_whole_tree(text in soup(40)) {
        Document::parse(text).trees().for_each(|(_, tree)| walk(tree));
    }

    #[test]
    fn edits_give_the_same_as_parsing_anew(
        start in soup(12),
        edits in prop::collection::vec((any::<Index>(), prop_oneof![0..3usize, 0..60usize], soup(3)), 1..8),
    ) {
        let part = "<specification name=\"a\">\n<a>b</a><!-- c --></specification>\n";
        let mut document = Document::parse(format!("<ids><specifications>{part}{part}{start}{part}</specifications></ids>"));
        for (place, length, replacement) in edits {
            let from = boundary(document.text(), place.index(document.text().len() + 1));
            document.edit(Span::new(from, boundary(document.text(), from + length)), &replacement);
            prop_assert!(document == Document::parse(document.text().into()), "{}", document.text());
        }
    }

    #[test]
    fn decoded_bytes_are_written_back_the_same(
        start in select(vec![&b""[..], b"<", b"\xFF\xFE", b"\xFE\xFF", b"\xEF\xBB\xBF", b"<?xml encoding='latin1'?>"]),
        rest in prop::collection::vec(any::<u8>(), 0..8),
    ) {
        let bytes = [start, &rest].concat();
        if let Ok((text, encoding)) = decode(&bytes) {
            prop_assert_eq!(encoding.encode(&text), bytes);
        }
    }
}
