//! Every feature at every offset of damaged files.
//!
//! `FUZZ_CASES=500 cargo test -p ids-ide fuzz` runs longer.

use ids_ide::*;
use ids_lint::{Levels, Selection};
use ids_spec::describe;
use ids_syntax::{Edit, Span, apply_edits};
use proptest::prelude::*;
use proptest::test_runner::Config;

use crate::support::*;

const SOUND: &str = r#"<?ids-model href="é.ifc"?>
<ids xmlns="http://standards.buildingsmart.org/IDS">
 <specifications>
  <specification name="𝄞" ifcVersion="IFC4" identifier='1'>
   <applicability>
    <entity><name><simpleValue>IFCWALL</simpleValue></name></entity>
    <material/>

   </applicability>
   <requirements><!-- ids-lsp: ignore a -->
    <property dataType="IFCLENGTHMEASURE" uri="http://a">
     <propertySet><simpleValue>Acme</simpleValue></propertySet>
     <baseName><simpleValue>Height</simpleValue></baseName>
     <value><xs:restriction><xs:enumeration value="2"/></xs:restriction></value>
    </property>
   </requirements>
  </specification>
 </specifications>
</ids>"#;

const PIECES: [&str; 32] = [
    "",
    "",
    "<",
    ">",
    "</",
    "/>",
    "\"",
    "'",
    "=",
    " ",
    "\n",
    "\r\n",
    "\r",
    "é",
    "𝄞",
    "&",
    "&amp;",
    "<!--",
    "-->",
    "<!-- c -->",
    "<?a?>",
    "<![CDATA[a]]>",
    "<specification",
    "<specification/>",
    "</specification>",
    "<entity>",
    "<value>",
    "<simpleValue>",
    "<simpleValue/>",
    "<partOf/>",
    "<classification><system/></classification>",
    " dataType=",
];

/// Each change is an offset, how many bytes to remove there, and the index of a piece to put in.
fn damaged(changes: &[(usize, usize, usize)]) -> String {
    let mut text = SOUND.to_owned();
    for &(at, length, piece) in changes {
        let boundary = |at: usize| {
            (at..text.len())
                .find(|&at| text.is_char_boundary(at))
                .unwrap_or(text.len())
        };
        text.replace_range(boundary(at)..boundary(at + length), PIECES[piece]);
    }
    text
}

/// Asserts that the edits lie in the text and do not overlap.
fn assert_apart(text: &str, edits: &[Edit]) {
    let mut spans: Vec<_> = edits.iter().map(|edit| edit.span).collect();
    spans.sort();
    assert!(
        spans.iter().all(|span| text.get(span.range()).is_some()),
        "{edits:?}"
    );
    assert!(
        spans.windows(2).all(|pair| pair[0].end <= pair[1].start),
        "{edits:?}"
    );
}

fn at_every_offset(text: &str) {
    let analysis = analyse(text);
    let models = [house()];
    let document = analysis.document();
    for offset in (0..=text.len()).filter(|&offset| text.is_char_boundary(offset)) {
        if let Some(list) = complete(&analysis, offset, &models, offset % 2 == 0) {
            assert!(
                list.span.touches(offset) && !text[list.span.range()].contains(['\n', '\r']),
                "{offset}"
            );
            for item in list
                .items
                .into_iter()
                .filter(|item| !item.other_edits.is_empty())
            {
                assert_apart(
                    text,
                    &[item.other_edits, vec![Edit::replace(list.span, item.text)]].concat(),
                );
            }
        }
        assert!(
            hover(&analysis, offset, &models).is_none_or(|hover| hover.span.touches(offset)),
            "{offset}"
        );
        assert!(closing_tag(document, offset).is_none_or(|edit| edit.span == Span::at(offset)));
        assert!(
            tag_pair(document, offset)
                .is_none_or(|[start, end]| text[start.range()] == text[end.range()])
        );
        assert!(
            selection_spans(document, offset)
                .windows(2)
                .all(|pair| pair[1].covers(pair[0]))
        );
        for offer in refactorings(&analysis, offset) {
            assert_apart(text, &offer.edits);
        }
        if let Some((name, (origin, audited))) =
            Name::at(&analysis, offset).zip(analysis.specification_at(offset))
        {
            assert_apart(text, &name.rename(&audited.specification, origin, "new"));
        }
    }
}

fn on_the_whole(text: &str) {
    let analysis = analyse(text);
    let levels = Levels::default();
    for (origin, audited) in analysis.specifications() {
        let specification = &audited.specification;
        let outcome = check(&analysis, specification, &HOUSE);
        let results = [Checked {
            linked: house(),
            outcome: &outcome,
        }];
        assert!(
            inlay_hints(&analysis, specification, origin, &results)
                .iter()
                .all(|hint| text.is_char_boundary(hint.offset))
        );
        assert!(results_page(audited, &results).starts_with("# "));
        let root = outline(specification, origin);
        // VS Code refuses a whole outline if one symbol breaks this.
        assert!(
            root.children
                .iter()
                .chain([&root])
                .all(|symbol| symbol.span.covers(symbol.head) && !symbol.name.trim().is_empty())
        );
    }
    assert!(
        folds(analysis.document(), usize::MAX)
            .iter()
            .all(|fold| fold.first_line < fold.last_line)
    );
    assert!(
        links(analysis.document())
            .iter()
            .all(|(span, _)| text.get(span.range()).is_some())
    );
    for diagnostic in analysis.diagnostics(&levels) {
        let fixes = quick_fixes(&analysis, &diagnostic)
            .into_iter()
            .chain(ignore_fix(&analysis, &diagnostic));
        fixes.for_each(|fix| assert_apart(text, &fix.edits));
    }
    assert_eq!(
        apply_edits(text, &whole_file_edits(&analysis, &levels, Selection::Safe)),
        analysis.fixed(&levels, Selection::Safe).0
    );

    let Some(once) = format(analysis.document(), analysis.dialect()) else {
        return;
    };
    let again = analyse(&once);
    assert_eq!(
        format(again.document(), again.dialect()).as_ref(),
        Some(&once)
    );
    let meaning = |analysis: &ids_lint::Analysis| {
        analysis
            .specifications()
            .map(|(_, audited)| describe::specification(&audited.specification))
            .collect::<Vec<_>>()
    };
    assert_eq!(meaning(&again), meaning(&analysis));
}

fn config(times: u32) -> Config {
    let seeded = ids_fuzzing::seeded(4);
    Config {
        cases: seeded.cases * times,
        max_shrink_iters: 40,
        ..seeded
    }
}

fn damage(most: usize) -> impl Strategy<Value = String> {
    let change = (
        0..SOUND.len(),
        prop_oneof![Just(0), 0..4usize, 0..60usize],
        0..PIECES.len(),
    );
    prop::collection::vec(change, 1..=most).prop_map(|changes| damaged(&changes))
}

proptest! {
    #![proptest_config(config(1))]
    #[test]
    fn features_at_a_cursor(text in damage(10)) {
        at_every_offset(&text);
    }
}

proptest! {
    #![proptest_config(config(100))]
    #[test]
    fn features_of_the_whole_file(text in damage(3)) {
        on_the_whole(&text);
    }
}

#[test]
fn a_cursor_in_the_indentation_of_an_element_that_would_have_to_move() {
    at_every_offset("<specification><applicability>\n <entity/>\n</applicability></specification>");
}

#[test]
fn odd_files() {
    for text in [
        "",
        "<",
        "</",
        "<specification",
        "<specification>",
        "<specification/><",
        "<ids/>a",
        "<ids><specification>é",
    ] {
        at_every_offset(text);
        on_the_whole(text);
    }
}
