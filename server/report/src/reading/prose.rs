//! The author's own sentences, in which a web address becomes a link.

use askama::Template;

#[derive(Template)]
#[template(path = "reading/prose.html")]
pub(super) struct Prose {
    pub text: String,
}

impl askama::filters::HtmlSafe for Prose {}

impl Prose {
    /// `None` if there is nothing but space.
    pub fn new(text: &str) -> Option<Prose> {
        filled(text).map(|text| Prose { text })
    }

    /// The whole text as pairs: some words, and the address that follows them, if any does.
    pub fn runs(&self) -> Vec<(&str, &str)> {
        let mut runs = Vec::new();
        let mut done = 0;
        for (start, _) in self.text.match_indices("http") {
            if start < done {
                continue;
            }
            let address = address_at(&self.text[start..]);
            if is_web_address(address) {
                runs.push((&self.text[done..start], address));
                done = start + address.len();
            }
        }
        runs.push((&self.text[done..], ""));
        runs
    }
}

/// No address is longer, and the limit keeps a text of nothing but addresses quick.
const LONGEST_ADDRESS: usize = 2000;

/// Up to the first character that no address has, and without the sentence's punctuation.
fn address_at(text: &str) -> &str {
    let is_in_address = |letter: &char| {
        letter.is_alphanumeric() || (letter.is_ascii_graphic() && !"<>\"".contains(*letter))
    };
    let letters = text.chars().take(LONGEST_ADDRESS).take_while(is_in_address);
    let end = letters.map(char::len_utf8).sum();
    let mut address = &text[..end];
    loop {
        address = address.trim_end_matches(['.', ',', ';', ':', '!', '?', ']', '\'']);
        let closes_outer = address.matches(')').count() > address.matches('(').count();
        match address.strip_suffix(')') {
            Some(shorter) if closes_outer => address = shorter,
            _ => return address,
        }
    }
}

/// Any other address is shown as text, since it might run a script or open a file.
pub(super) fn is_web_address(text: &str) -> bool {
    let scheme = text.split_once("://").map_or("", |(scheme, _)| scheme);
    scheme.eq_ignore_ascii_case("https") || scheme.eq_ignore_ascii_case("http")
}

/// A text without the space around it, unless nothing is left.
pub(super) fn filled(text: &str) -> Option<String> {
    Some(text.trim().to_owned()).filter(|text| !text.is_empty())
}
