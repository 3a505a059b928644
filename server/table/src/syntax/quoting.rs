//! Puts a text in quotes, so that no spreadsheet and no rule of ours changes it.

use ids_syntax::is_xml_char;

/// LibreOffice turns typed quotes into curly ones.
pub(super) const OPENING_QUOTES: [char; 3] = ['"', '“', '„'];

pub(crate) fn quote(text: &str) -> String {
    let mut quoted = String::from('"');
    for (index, letter) in text.char_indices() {
        match letter {
            '"' | '\\' => quoted.extend(['\\', letter]),
            '\n' => quoted += "\\n",
            _ if is_fragile(text, index, letter) => {
                quoted += &format!("\\u{:04X}", u32::from(letter));
            }
            _ => quoted.push(letter),
        }
    }
    quoted + "\""
}

/// Whether a text has a character that would not come back from a spreadsheet program.
pub(super) fn has_fragile_character(text: &str) -> bool {
    let mut letters = text.char_indices();
    letters.any(|(index, letter)| letter != '\n' && is_fragile(text, index, letter))
}

/// `_x000D_` is how a workbook itself spells a character, and programs differ in undoing that.
fn is_fragile(text: &str, index: usize, letter: char) -> bool {
    let starts_escape = || text[index + 1..].starts_with(['x', 'X']);
    letter.is_control()
        || ['\u{2028}', '\u{2029}', '\u{FEFF}'].contains(&letter)
        || (letter == '_' && starts_escape() && text[index + 2..].contains('_'))
}

/// The text in the quotes that `text` starts with, and what follows them.
pub(super) fn split_quoted(text: &str) -> Option<(String, &str)> {
    let mut rest = text.strip_prefix(OPENING_QUOTES)?;
    let closing: &[char] = match text.starts_with('"') {
        true => &['"'],
        false => &['”', '“'],
    };
    let mut inside = String::new();
    loop {
        if let Some(after) = rest.strip_prefix(closing) {
            return Some((inside, after.trim_start()));
        }
        let plain = || rest.chars().next().map(|next| (next, next.len_utf8()));
        let (letter, length) = escaped(rest).or_else(plain)?;
        inside.push(letter);
        rest = &rest[length..];
    }
}

/// The character that an escape stands for, and the escape's length. Any other backslash is text.
fn escaped(text: &str) -> Option<(char, usize)> {
    match text.strip_prefix('\\')?.chars().next()? {
        letter @ ('"' | '\\') => Some((letter, 2)),
        'n' => Some(('\n', 2)),
        'u' => {
            let code = u32::from_str_radix(text.get(2..6)?, 16).ok()?;
            Some((char::from_u32(code).filter(|&it| is_xml_char(it))?, 6))
        }
        _ => None,
    }
}

/// The text in quotes, if they enclose all of it.
pub(super) fn unquoted(text: &str) -> Option<String> {
    let (inside, rest) = split_quoted(text)?;
    rest.is_empty().then_some(inside)
}

/// A name, a description or another text that is never a list.
pub(super) fn read_text(text: &str) -> String {
    unquoted(text).unwrap_or_else(|| text.into())
}
