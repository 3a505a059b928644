//! These rules are about patterns, which in IDS are those of XML Schema.

pub mod invalid_pattern;
mod lookaround;
pub mod pattern_anchor;
pub mod pattern_dash;
pub mod pattern_escape;
pub mod pattern_in_simple_value;
pub mod pattern_matches_nothing;
pub mod pattern_wildcard;
pub mod pattern_word_class;
mod quirks;
