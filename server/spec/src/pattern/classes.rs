//! XSD's named sets of characters, in the syntax of the `regex` crate.

use std::sync::LazyLock;

use unicode_blocks::{UnicodeBlock, find_unicode_block};

const NAME_START: &str = r":A-Z_a-z\xC0-\xD6\xD8-\xF6\xF8-\x{2FF}\x{370}-\x{37D}\x{37F}-\x{1FFF}\x{200C}\x{200D}\x{2070}-\x{218F}\x{2C00}-\x{2FEF}\x{3001}-\x{D7FF}\x{F900}-\x{FDCF}\x{FDF0}-\x{FFFD}\x{10000}-\x{EFFFF}";
const NAME_REST: &str = r"\-.0-9\xB7\x{300}-\x{36F}\x{203F}\x{2040}";
/// XSD 1.0 gives three blocks this one name.
const PRIVATE_USE: &str = r"\x{E000}-\x{F8FF}\x{F0000}-\x{FFFFD}\x{100000}-\x{10FFFD}";
const CATEGORIES: &str = "L Lu Ll Lt Lm Lo M Mn Mc Me N Nd Nl No P Pc Pd Ps Pe Pi Pf Po Z Zs Zl Zp S Sm Sc Sk So C Cc Cf Co Cn";

/// The set that `\s`, `\d`, `\w`, `\i` or `\c` stands for. A capital letter means all the others.
pub(super) fn shorthand(letter: char) -> Option<String> {
    let members = match letter.to_ascii_lowercase() {
        's' => r" \t\n\r".into(),
        'd' => r"\p{Nd}".into(),
        'w' => r"[^\p{P}\p{Z}\p{C}]".into(),
        'i' => NAME_START.into(),
        'c' => format!("{NAME_START}{NAME_REST}"),
        _ => return None,
    };
    Some(set(&members, letter.is_ascii_uppercase()))
}

/// The set of `\p{name}`: a Unicode category, or `Is` and a block.
pub(super) fn property(name: &str, is_negated: bool) -> Option<String> {
    let members = match name.strip_prefix("Is") {
        Some("PrivateUse") => PRIVATE_USE.into(),
        Some(name) => block(name)
            .map(|block| format!(r"\x{{{:X}}}-\x{{{:X}}}", block.start(), block.end()))?,
        None => CATEGORIES
            .split(' ')
            .any(|each| each == name)
            .then(|| format!(r"\p{{{name}}}"))?,
    };
    Some(set(&members, is_negated))
}

fn set(members: &str, is_negated: bool) -> String {
    format!("[{}{members}]", if is_negated { "^" } else { "" })
}

fn block(name: &str) -> Option<UnicodeBlock> {
    // XSD 1.0 uses the names of Unicode 3.1.
    let name = match name {
        "Greek" => "GreekandCoptic",
        "CombiningMarksforSymbols" => "CombiningDiacriticalMarksforSymbols",
        other => other,
    };
    static BLOCKS: LazyLock<Vec<UnicodeBlock>> = LazyLock::new(|| {
        // Every block starts at a multiple of 16.
        let starts = (0..=char::MAX as u32)
            .step_by(16)
            .filter_map(char::from_u32);
        starts
            .filter_map(|start| {
                find_unicode_block(start).filter(|block| block.start() == start as u32)
            })
            .collect()
    });
    BLOCKS
        .iter()
        .copied()
        .find(|block| block.name().chars().filter(|&c| c != ' ').eq(name.chars()))
}
