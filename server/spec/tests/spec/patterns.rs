//! Tests patterns against XML Schema Part 2's appendix on regular expressions.

use ids_fuzzing::seeded;
use ids_spec::pattern::{Fault, Pattern, QuirkKind::*, escape};
use proptest::prelude::*;
use proptest::sample::select;

#[test]
fn what_patterns_match() {
    let cases: &[(&str, &[&str], &[&str])] = &[
        ("EI[0-9]+", &["EI60"], &["REI60", "EI60 ", "ei60", "EI60\n"]),
        ("a|bc|", &["a", "bc", ""], &["ac", "abc"]),
        ("^a$", &["^a$"], &["a"]),
        (".", &["🏠", "\t"], &["\n", "\r", "ab"]),
        (r"\w+", &["aé壁1", "+$"], &["_", "-", " ", "."]),
        (r"\W", &["_"], &["a"]),
        (r"\d", &["7", "٣"], &["a", "²"]),
        (r"\s", &[" ", "\t", "\n", "\r"], &["\u{A0}", "\u{C}"]),
        (r"\i\c*", &["_a-1.b", ":é"], &["1a", "-", "a b"]),
        (r"\p{Lu}\P{L}", &["É1"], &["é1", "ÉÉ"]),
        (
            r"\p{IsBasicLatin}\p{IsGreek}\p{IsLatin-1Supplement}\P{IsHiragana}",
            &["aβéア"],
            &["aβéあ", "éβéア"],
        ),
        ("[a-z-[aeiou]]", &["b"], &["a", "-"]),
        ("[a-z-[a-f-[c]]]", &["c", "g"], &["a"]),
        ("[^a-c-[x]]", &["d"], &["a", "x"]),
        (r"[\d-[5]]", &["4"], &["5"]),
        ("[-a][a-][a^][&&~~]", &["--^&", "aaa~"], &["bba&"]),
        (r"[\[\]\-\\]", &["[", "]", "-", "\\"], &["a"]),
        (r"[^\S]", &[" "], &["a"]),
        (
            "a{2}b{1,}c{0,1}(de){0}",
            &["aab", "aabbc"],
            &["ab", "aabde"],
        ),
        (r"\(\)\{\}\.\?\*\+\|\^\n", &["(){}.?*+|^\n"], &[""]),
        ("a}", &["a}"], &["a"]),
        (r"[0-9-_][\w-.]", &["--", "_."], &["A-"]),
        (
            r"\p{IsPrivateUse}",
            &["\u{E000}", "\u{F0000}", "\u{10FFFD}"],
            &["a", "\u{F900}"],
        ),
        ("a #b", &["a #b"], &["a"]),
        ("[a-[a]]|b", &["b"], &["a"]),
        (
            r"\w{2,255}-\p{Lu}{1,255}",
            &["é壁-É"],
            &["é-É", "é_-É", "ab-é"],
        ),
        (r"\w{1,50}(\d{2})?-", &["ab-", "a-", "ab12-"], &["-"]),
        (r"\w{1,50}-(\d+)?(x{2})?", &["a-", "a-1", "a-xx"], &["a-x"]),
        ("é{1,2}|abc", &["éé", "abc"], &["ééé", "abcde"]),
    ];
    for (source, matching, not_matching) in cases {
        let pattern = Pattern::new(source);
        assert_eq!(pattern.error(), None, "{source}");
        for text in *matching {
            assert!(pattern.matches(text), "{source} on {text:?}");
        }
        for text in *not_matching {
            assert!(!pattern.matches(text), "{source} on {text:?}");
        }
    }
}

#[test]
fn faults_and_their_places() {
    for (source, place) in [
        ("a(b", "(b"),
        ("a)b", ")"),
        ("a[b", "[b"),
        ("a]", "]"),
        ("[]", "[]"),
        ("[z-a]", "z-a"),
        (r"[a-\d]", r"a-\d"),
        ("[[:alpha:]]", "["),
        ("a**", "*"),
        ("*a", "*"),
        ("a{2,1}", "{"),
        ("a{,1}", "{"),
        (r"a\", r"\"),
        (r"\bx", r"\b"),
        (r"(a)\1", r"\1"),
        (r"\p{Greek}", r"\p{Greek}"),
        (r"\p{IsNowhere}", r"\p{IsNowhere}"),
        ("(?i)a", "(?"),
        ("(?!a).*", "(?!"),
        ("a(?<=b)", "(?<="),
    ] {
        let pattern = Pattern::new(source);
        assert_eq!(
            pattern.error().map(|error| &source[error.range.clone()]),
            Some(place),
            "{source}"
        );
    }
}

#[test]
fn habits_from_other_languages() {
    for (source, quirks) in [
        ("^a$|^b", &[Anchor, Anchor, Anchor][..]),
        ("a^b$c[$]", &[]),
        ("^?a", &[]),
        (
            r"\w[\w]",
            &[
                WordClass { in_brackets: false },
                WordClass { in_brackets: true },
            ],
        ),
        ("Oak*", &[Wildcard]),
        ("Oak.*|a*|Oak *|A0*[1-9]", &[]),
        (r"a\/b\$", &[NeedlessEscape, EscapedDollar]),
        (
            r"[A-Z0-9-_][\w-.]",
            &[LooseDash, WordClass { in_brackets: true }, LooseDash],
        ),
        ("[+--][--9]", &[LooseDash, LooseDash]),
        (r"[-a][^-a][a-][a\-z][a-z-[b]][-]a-b", &[]),
        ("(?:a)+?", &[Foreign, Foreign]),
    ] {
        assert_eq!(
            Pattern::new(source)
                .quirks
                .iter()
                .map(|quirk| quirk.kind)
                .collect::<Vec<_>>(),
            quirks,
            "{source}"
        );
    }
}

#[test]
fn limits() {
    for source in [
        "(.{1,999}){1,999}".into(),
        r"\w".repeat(5000),
        "a".repeat(1 << 20),
    ] {
        assert_eq!(
            Pattern::new(&source).error().map(|error| error.fault),
            Some(Fault::TooLarge)
        );
    }
    assert!(Pattern::new(&"(".repeat(100_000)).error().is_some());
    assert!(Pattern::new(&"[a-".repeat(10_000)).error().is_some());
    // A backtracking matcher would never finish this.
    assert!(!Pattern::new("(a+)+b").matches(&"a".repeat(10_000)));
}

#[test]
fn matching_goes_on_when_the_memory_for_it_has_run_out() {
    let patterns = (0..12).map(|number| (number, Pattern::new(&format!("{number}|a{{250000}}"))));
    for (number, pattern) in patterns.collect::<Vec<_>>().iter().cycle().take(24) {
        assert!(pattern.matches(&number.to_string()) && !pattern.matches("a"));
    }
}

#[rustfmt::skip]
const PIECES: &[&str] = &[
    "a", "b", "é", "0", "_", " ", "-", "^", "$", ".", "*", "+", "?", "|", "(", ")", "(?:", "[",
    "[^", "-[", "]", "{", "}", "{2}", "{0,2}", ",", "\\", r"\d", r"\S", r"\/", r"\$", r"\p{Lu}",
    r"\p{", "&&", "[a-z]", "(a|b)",
];

fn source() -> impl Strategy<Value = String> {
    prop::collection::vec(select(PIECES), 0..7).prop_map(|pieces| pieces.concat())
}

fn text() -> impl Strategy<Value = String> {
    prop::collection::vec(
        select(&["a", "b", "é", "É", "0", "_", " ", "-", "$"][..]),
        0..4,
    )
    .prop_map(|characters| characters.concat())
}

proptest! {
    #![proptest_config(seeded(200))]

    /// What the translation takes, the matcher takes too, and all places lie in the source.
    #[test]
    fn any_source_is_read(source in source()) {
        let pattern = Pattern::new(&source);
        if let Some(error) = pattern.error() {
            prop_assert!(error.fault != Fault::TooLarge);
            prop_assert!(source.get(error.range.clone()).is_some());
        }
        prop_assert!(pattern.quirks.iter().all(|quirk| source.get(quirk.range.clone()).is_some()));
    }

    #[test]
    fn an_escaped_text_matches_only_itself(text in source(), probe in source()) {
        let pattern = Pattern::new(&escape(&text));
        prop_assert!(pattern.matches(&text));
        prop_assert_eq!(pattern.matches(&probe), text == probe);
    }

    /// The long branch matches none of the texts, but gives the pattern an alphabet of its own.
    #[test]
    fn a_large_pattern_matches_as_a_small_one(
        source in source(),
        texts in prop::collection::vec(text(), 20),
    ) {
        let small = Pattern::new(&source);
        if small.error().is_none() {
            let large = Pattern::new(&format!(r"{source}|\w{{30}}"));
            prop_assert!(texts.iter().all(|text| small.matches(text) == large.matches(text)));
        }
    }
}
