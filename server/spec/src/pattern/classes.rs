//! Writes XSD's named sets of characters in the syntax of the `regex` crate.

use std::sync::LazyLock;

use unicode_blocks::{UnicodeBlock, find_unicode_block};

/// The characters that can start an XML name.
const NAME_START: &str = concat!(
    r":A-Z_a-z\xC0-\xD6\xD8-\xF6\xF8-\x{2FF}\x{370}-\x{37D}\x{37F}-\x{1FFF}\x{200C}\x{200D}",
    r"\x{2070}-\x{218F}\x{2C00}-\x{2FEF}\x{3001}-\x{D7FF}\x{F900}-\x{FDCF}\x{FDF0}-\x{FFFD}",
    r"\x{10000}-\x{EFFFF}",
);

/// The further characters that can stand later in an XML name.
const NAME_REST: &str = r"\-.0-9\xB7\x{300}-\x{36F}\x{203F}\x{2040}";

/// XSD 1.0 gives three blocks this one name.
const PRIVATE_USE: &str = r"\x{E000}-\x{F8FF}\x{F0000}-\x{FFFFD}\x{100000}-\x{10FFFD}";

/// The Unicode categories that XSD knows.
const CATEGORIES: &str = "L Lu Ll Lt Lm Lo M Mn Mc Me N Nd Nl No P Pc Pd Ps Pe Pi Pf Po \
                          Z Zs Zl Zp S Sm Sc Sk So C Cc Cf Co Cn";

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
        Some(block_name) => {
            let block = find_block(block_name)?;
            format!(r"\x{{{:X}}}-\x{{{:X}}}", block.start(), block.end())
        }
        None if CATEGORIES.split(' ').any(|known| known == name) => format!(r"\p{{{name}}}"),
        None => return None,
    };
    Some(set(&members, is_negated))
}

fn set(members: &str, is_negated: bool) -> String {
    format!("[{}{members}]", if is_negated { "^" } else { "" })
}

/// The Unicode block that has this name when its spaces are left out.
fn find_block(name: &str) -> Option<UnicodeBlock> {
    static BLOCKS: LazyLock<Vec<UnicodeBlock>> = LazyLock::new(all_blocks);
    // XSD 1.0 uses the names of Unicode 3.1, and these two have changed since.
    let modern_name = match name {
        "Greek" => "GreekandCoptic",
        "CombiningMarksforSymbols" => "CombiningDiacriticalMarksforSymbols",
        _ => name,
    };
    BLOCKS.iter().copied().find(|block| {
        let letters = block.name().chars().filter(|&letter| letter != ' ');
        letters.eq(modern_name.chars())
    })
}

fn all_blocks() -> Vec<UnicodeBlock> {
    let mut blocks = Vec::new();
    // Every block starts at a multiple of 16.
    for code in (0..=char::MAX as u32).step_by(16) {
        let block = char::from_u32(code).and_then(find_unicode_block);
        blocks.extend(block.filter(|block| block.start() == code));
    }
    blocks
}
