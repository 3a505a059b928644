//! Other people's text at a terminal or in a log, where it must stay text.

/// Text that cannot steer a terminal, or pass for a command to a CI runner by starting a line.
pub fn printable(text: &str) -> String {
    let mut written = String::with_capacity(text.len());
    for letter in text.chars() {
        let changes_direction = matches!(letter, '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}');
        if letter.is_control() || changes_direction {
            written.extend(letter.escape_default());
        } else {
            written.push(letter);
        }
    }
    written
}
