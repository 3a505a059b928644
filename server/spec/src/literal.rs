//! Holds one text of an IDS together with the place where it is written.

use std::hash::{Hash, Hasher};
use std::ops::Range;

use ids_schema::Scalar;
use ids_syntax::{NodeId, Span};

use crate::lexical;

/// A text that the author wrote: an element's content or an attribute's value.
#[derive(Clone, Debug)]
pub struct Literal {
    pub text: String,
    pub span: Span,
    pub node: NodeId,
    /// The text as a number, if it is one.
    pub number: Option<f64>,
}

impl Literal {
    /// Where a part of the text is written, or the whole span if references make that unclear.
    pub fn span_of(&self, part: Range<usize>) -> Span {
        let is_verbatim = self.span.range().len() == self.text.len();
        if is_verbatim {
            Span::new(part.start, part.end).shifted(self.span.start)
        } else {
            self.span
        }
    }

    /// Whether this text, read as the type of a model's value, is that value.
    pub fn equals(&self, found: &Scalar) -> bool {
        match found {
            Scalar::Text(text) => self.text == *text,
            Scalar::Boolean(boolean) => lexical::boolean(&self.text) == Some(*boolean),
            Scalar::Integer(integer) => match self.text.trim().parse::<i64>() {
                Ok(wanted) => wanted == *integer,
                Err(_) => self.number == Some(*integer as f64),
            },
            Scalar::Number(found) => self
                .number
                .is_some_and(|wanted| lexical::is_within_tolerance(wanted, *found)),
        }
    }
}

impl Hash for Literal {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.text.hash(state);
    }
}
