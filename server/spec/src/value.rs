//! What a `simpleValue` or an `xs:restriction` matches.

use std::cmp::Ordering;
use std::hash::{Hash, Hasher};
use std::ops::Range;
use std::sync::{Arc, OnceLock};

use ids_schema::{Base, Scalar};
use ids_syntax::{NodeId, Span};
use rustc_hash::FxHashSet;

use crate::lexical;
use crate::pattern::Pattern;

/// A text that the author wrote: an element's content or an attribute's value.
#[derive(Clone, Debug)]
pub struct Literal {
    pub text: String,
    pub span: Span,
    pub node: NodeId,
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

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Limit {
    MinInclusive,
    MinExclusive,
    MaxInclusive,
    MaxExclusive,
    Length,
    MinLength,
    MaxLength,
    TotalDigits,
    FractionDigits,
}

impl Limit {
    pub const ALL: [Limit; 9] = {
        use Limit::*;
        [
            MinInclusive,
            MinExclusive,
            MaxInclusive,
            MaxExclusive,
            Length,
            MinLength,
            MaxLength,
            TotalDigits,
            FractionDigits,
        ]
    };

    pub fn tag(self) -> &'static str {
        match self {
            Limit::MinInclusive => "minInclusive",
            Limit::MinExclusive => "minExclusive",
            Limit::MaxInclusive => "maxInclusive",
            Limit::MaxExclusive => "maxExclusive",
            Limit::Length => "length",
            Limit::MinLength => "minLength",
            Limit::MaxLength => "maxLength",
            Limit::TotalDigits => "totalDigits",
            Limit::FractionDigits => "fractionDigits",
        }
    }

    pub fn is_lower(self) -> bool {
        matches!(self, Limit::MinInclusive | Limit::MinExclusive)
    }

    pub fn is_upper(self) -> bool {
        matches!(self, Limit::MaxInclusive | Limit::MaxExclusive)
    }

    pub fn is_range(self) -> bool {
        self.is_lower() || self.is_upper()
    }

    pub fn is_length(self) -> bool {
        matches!(self, Limit::Length | Limit::MinLength | Limit::MaxLength)
    }

    /// Whether a value that compares so with the limit is allowed.
    pub fn allows(self, order: Ordering) -> bool {
        match self {
            Limit::MinInclusive | Limit::MinLength => order.is_ge(),
            Limit::MinExclusive => order.is_gt(),
            Limit::MaxExclusive => order.is_lt(),
            Limit::Length => order.is_eq(),
            Limit::MaxInclusive | Limit::MaxLength | Limit::TotalDigits | Limit::FractionDigits => {
                order.is_le()
            }
        }
    }
}

#[derive(Clone, Debug, Hash)]
pub struct Bound {
    pub limit: Limit,
    pub literal: Literal,
}

impl Bound {
    /// The bound as a number, or as the seconds of a date, time or duration.
    pub fn magnitude(&self) -> Option<f64> {
        self.literal
            .number
            .or_else(|| lexical::temporal(&self.literal.text).map(|(_, seconds)| seconds))
    }

    /// Bounds have no tolerance.
    pub fn allows(&self, found: &Scalar) -> bool {
        let order = match (self.limit, found) {
            (limit, Scalar::Text(text)) if limit.is_length() => {
                self.compare(Some(text.chars().count() as f64))
            }
            (limit, Scalar::Text(text)) if limit.is_range() => {
                lexical::compare_temporal(text, &self.literal.text)
            }
            (Limit::TotalDigits, _) => {
                self.compare(found.as_number().map(|number| lexical::digits(number).0))
            }
            (Limit::FractionDigits, _) => {
                self.compare(found.as_number().map(|number| lexical::digits(number).1))
            }
            (limit, _) => self.compare(found.as_number().filter(|_| limit.is_range())),
        };
        order.is_some_and(|order| self.limit.allows(order))
    }

    fn compare(&self, found: Option<f64>) -> Option<Ordering> {
        found?.partial_cmp(&self.literal.number?)
    }
}

/// A facet's parameter. A value must be one of the options, match one of the patterns, and keep every bound.
#[derive(Debug, Default)]
pub struct Value {
    /// The `simpleValue` or `xs:restriction`, or else the nearest element around where it is missing.
    pub node: NodeId,
    /// The text of a `simpleValue`, or the name in a restriction's tag.
    pub span: Span,
    pub is_simple: bool,
    pub base: Option<Literal>,
    pub options: Vec<Literal>,
    pub patterns: Vec<(Literal, Arc<Pattern>)>,
    pub bounds: Vec<Bound>,
    pub(crate) option_set: OnceLock<Box<OptionSet>>,
}

#[derive(Debug)]
pub(crate) struct OptionSet {
    texts: FxHashSet<String>,
    in_capitals: FxHashSet<String>,
}

impl Hash for Value {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (&self.options, &self.bounds).hash(state);
        self.patterns
            .iter()
            .for_each(|(source, _)| source.hash(state));
    }
}

impl Value {
    /// Whether it demands nothing, as when it is missing or still being typed. Such a value matches nothing.
    pub fn is_blank(&self) -> bool {
        self.options.is_empty() && self.patterns.is_empty() && self.bounds.is_empty()
    }

    /// The one text that it allows.
    pub fn single(&self) -> Option<&Literal> {
        if let [only] = &self.options[..] {
            Some(only)
        } else {
            None
        }
    }

    /// The type that a restriction declares. XSD's other numbers and strings read as IDS's own.
    pub fn declared_base(&self) -> Option<Base> {
        lexical::base(self.base.as_ref()?.text.rsplit(':').next()?.trim())
    }

    pub fn range(&self) -> impl Iterator<Item = &Bound> + Clone {
        self.bounds.iter().filter(|bound| bound.limit.is_range())
    }

    pub fn matches(&self, found: &Scalar) -> bool {
        !self.is_blank() && self.lists(found) && self.allows(found)
    }

    pub fn matches_text(&self, text: &str) -> bool {
        self.matches(&Scalar::Text(text.into()))
    }

    /// Matches the name of a class or an attribute. Those that are written out count in any case, as in EXPRESS.
    pub fn matches_name(&self, name: &str) -> bool {
        let is_listed = match self.index() {
            Some(index) => index.in_capitals.contains(&name.to_ascii_uppercase()),
            None => {
                self.options.is_empty()
                    || self
                        .options
                        .iter()
                        .any(|each| each.text.eq_ignore_ascii_case(name))
            }
        };
        !self.is_blank() && is_listed && self.allows(&Scalar::Text(name.into()))
    }

    /// The options for look-up, if they are too many to scan.
    fn index(&self) -> Option<&OptionSet> {
        let all = |form: fn(&str) -> String| {
            self.options
                .iter()
                .map(|option| form(&option.text))
                .collect()
        };
        let build = || {
            Box::new(OptionSet {
                texts: all(str::to_owned),
                in_capitals: all(str::to_ascii_uppercase),
            })
        };
        (self.options.len() > 16).then(|| &**self.option_set.get_or_init(build))
    }

    fn lists(&self, found: &Scalar) -> bool {
        match (found, self.index()) {
            (Scalar::Text(text), Some(index)) => index.texts.contains(&**text),
            _ => self.options.is_empty() || self.options.iter().any(|option| option.equals(found)),
        }
    }

    /// Whether the patterns and bounds allow a value, whatever the options are.
    pub fn allows(&self, found: &Scalar) -> bool {
        let fits = |text: &str| {
            self.patterns
                .iter()
                .any(|(_, pattern)| pattern.matches(text))
        };
        let fits_a_pattern = match found {
            _ if self.patterns.is_empty() => true,
            Scalar::Text(text) => fits(text),
            Scalar::Boolean(true) => fits("true") || fits("1"),
            Scalar::Boolean(false) => fits("false") || fits("0"),
            Scalar::Number(_) | Scalar::Integer(_) => false,
        };
        fits_a_pattern && self.bounds.iter().all(|bound| bound.allows(found))
    }

    /// Matches a list, table or enumerated property: all of its values lie in a range, and any one does the rest.
    pub fn matches_list(&self, found: &[Scalar]) -> bool {
        found
            .iter()
            .all(|each| self.range().all(|bound| bound.allows(each)))
            && found.iter().any(|each| self.matches(each))
    }

    /// Matches a bounded property, whose missing bounds are open.
    pub fn matches_interval(
        &self,
        lower: Option<&Scalar>,
        upper: Option<&Scalar>,
        set_point: Option<&Scalar>,
    ) -> bool {
        let ends = || lower.into_iter().chain(upper);
        let end_for = |bound: &Bound| if bound.limit.is_lower() { lower } else { upper };
        let is_in_range = self
            .range()
            .all(|bound| end_for(bound).is_some() && ends().all(|end| bound.allows(end)));
        let is_ranged = self.range().next().is_some();
        let set_point = set_point.filter(|_| !is_ranged);
        let holds = |option: &Literal| {
            let beyond = |end: Option<&Scalar>, side| {
                end.is_some_and(|end| {
                    let order = match end {
                        Scalar::Text(text) => lexical::compare_temporal(&option.text, text),
                        _ => option
                            .number
                            .partial_cmp(&end.as_number())
                            .filter(|_| option.number.is_some()),
                    };
                    order.is_none_or(|order| order == side)
                })
            };
            ends().next().is_some()
                && !beyond(lower, Ordering::Less)
                && !beyond(upper, Ordering::Greater)
        };
        let is_inside = set_point.is_none() && self.options.iter().any(holds);
        is_in_range && (is_inside || ends().chain(set_point).any(|each| self.matches(each)))
    }
}
