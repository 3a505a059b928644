//! Tests that a difference which the eye cannot see is named.

use ids_spec::lookalike::difference;

#[test]
fn the_odd_character_is_named() {
    let rows = [
        (
            "\u{415}I60",
            "EI60",
            "the first letter is Cyrillic (U+0415)",
        ),
        (
            "E\u{406}60",
            "EI60",
            "the second letter is Cyrillic (U+0406)",
        ),
        ("RE\u{399}", "REI", "the third letter is Greek (U+0399)"),
        (
            "C3",
            "\u{421}3",
            "the first letter is Latin (U+0043), \
             where \"\u{421}3\" has the Cyrillic \u{421} (U+0421)",
        ),
        (
            "Level\u{A0}1",
            "Level 1",
            "character 6 is a no-break space (U+00A0)",
        ),
        (
            "EI60\u{200B}",
            "EI60",
            "the fifth character is an invisible zero-width space (U+200B)",
        ),
        (
            "A",
            "\u{FEFF}A",
            "the first character of \"\u{FEFF}A\" is an invisible byte-order mark (U+FEFF)",
        ),
        (
            "A\u{2013}1",
            "A-1",
            "the second character is an en dash (U+2013)",
        ),
        (
            "\u{FF11}F",
            "1F",
            "the first character is a full-width 1 (U+FF11)",
        ),
        (
            "B\u{E9}ton",
            "Beton",
            "the second letter is the accented \u{E9} (U+00E9)",
        ),
        (
            "Tu\u{308}r",
            "T\u{FC}r",
            "the second letter is u with a separate accent (U+0075 U+0308), \
             where \"Tür\" has the accented ü (U+00FC)",
        ),
        (
            "El60",
            "EI60",
            "the second letter is a small L (U+006C), where \"EI60\" has a capital i (U+0049)",
        ),
    ];
    for (found, wanted, words) in rows {
        assert_eq!(difference(found, wanted).as_deref(), Some(words));
    }
}

#[test]
fn texts_that_plainly_differ_do_not_look_alike() {
    for (found, wanted) in [
        ("EI60", "EI60"),
        ("E120", "EI20"),
        ("ei60", "EI60"),
        ("мои", "мой"),
        ("か", "が"),
        ("", "A"),
    ] {
        assert_eq!(difference(found, wanted), None, "{found}");
    }
}
