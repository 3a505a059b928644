//! Our words mixed with the author's names and values, which each output sets apart in its own way.

use askama::Template;
use ids_spec::{Value, describe};

use super::sentences;

#[derive(Default, Template)]
#[template(path = "reading/phrase.html")]
pub(super) struct Phrase {
    pub pieces: Vec<Piece>,
}

impl askama::filters::HtmlSafe for Phrase {}

pub(super) enum Piece {
    Words(String),
    /// What a requirement is about, such as a property.
    Name(String),
    /// A list of values.
    Values(Vec<String>),
    Pattern(String),
}

impl Phrase {
    pub fn of(words: &str) -> Phrase {
        Phrase::default().words(words)
    }

    pub fn words(mut self, words: &str) -> Phrase {
        self.pieces.push(Piece::Words(words.into()));
        self
    }

    /// Adds the one name that a value allows. For others it adds `lead`, such as "every property",
    /// and then "named A or B" or "matching …".
    pub fn names(mut self, value: &Value, lead: &str) -> Phrase {
        let describe::Allowed {
            options,
            mut patterns,
            limits,
        } = describe::allowed(value, None);
        if value.single().is_none() && !value.is_blank() {
            self = self.words(lead);
        }
        if options.len() > 1 {
            self = self.words(sentences::NAMED);
        }
        if patterns
            .iter()
            .any(|pattern| matches!(&**pattern, ".*" | ".+"))
        {
            patterns.clear();
        }
        self.with_conditions(value, alternatives(options, Piece::Name), patterns, limits)
    }

    /// Adds "one of A, B", "at least 0.9 m", or "matching …".
    pub fn values(self, value: &Value, unit: Option<&str>) -> Phrase {
        let describe::Allowed {
            options,
            patterns,
            limits,
        } = describe::allowed(value, unit);
        let lead = match options.len() {
            0 => Vec::new(),
            1 => vec![Piece::Values(options)],
            _ => vec![
                Piece::Words(sentences::ONE_OF.into()),
                Piece::Values(options),
            ],
        };
        self.with_conditions(value, lead, patterns, limits)
    }

    fn with_conditions(
        mut self,
        value: &Value,
        options: Vec<Piece>,
        patterns: Vec<String>,
        limits: Vec<String>,
    ) -> Phrase {
        if value.is_blank() {
            return self.words(sentences::NOT_TYPED_YET);
        }
        let mut needs_and = !options.is_empty();
        // After "A or B", a plain "and" would seem to belong to B alone.
        let has_alternatives = value.options.len() > 1 || patterns.len() > 1;
        let and = if has_alternatives {
            sentences::AND_IN_EACH_CASE
        } else {
            sentences::AND
        };
        self.pieces.extend(options);
        let matching = (!patterns.is_empty()).then(|| {
            let mut pieces = vec![Piece::Words(sentences::MATCHING.into())];
            pieces.extend(alternatives(patterns, Piece::Pattern));
            pieces
        });
        let limits = limits.into_iter().map(|limit| vec![Piece::Words(limit)]);
        for condition in matching.into_iter().chain(limits) {
            if std::mem::replace(&mut needs_and, true) {
                self = self.words(and);
            }
            self.pieces.extend(condition);
        }
        self
    }
}

fn alternatives(texts: Vec<String>, piece: fn(String) -> Piece) -> Vec<Piece> {
    let mut pieces = Vec::new();
    for text in texts {
        if !pieces.is_empty() {
            pieces.push(Piece::Words(sentences::OR.into()));
        }
        pieces.push(piece(text));
    }
    pieces
}
