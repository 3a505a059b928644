//! Decides what a `simpleValue` or an `xs:restriction` matches.

use std::hash::{Hash, Hasher};
use std::sync::{Arc, OnceLock};

use ids_schema::{Base, Scalar};
use ids_syntax::{NodeId, Span};
use rustc_hash::FxHashSet;

use crate::bound::Bound;
use crate::interval::Interval;
use crate::lexical;
use crate::literal::Literal;
use crate::pattern::Pattern;

/// A list with more options than this gets an index.
const MAX_SCANNED_OPTIONS: usize = 16;

/// A parameter of a facet, such as a property's name or its allowed values.
///
/// To match, a value must be one of the options, fit one of the patterns, and keep every bound.
#[derive(Debug, Default)]
pub struct Value {
    /// The `simpleValue` or `xs:restriction`. If that is missing, the nearest element around.
    pub node: NodeId,
    /// The text of a `simpleValue`, or the name in a restriction's tag.
    pub span: Span,
    pub is_simple: bool,
    pub base: Option<Literal>,
    pub options: Vec<Literal>,
    pub patterns: Vec<(Literal, Arc<Pattern>)>,
    pub bounds: Vec<Bound>,
    pub(crate) option_index: OnceLock<Box<OptionIndex>>,
}

#[derive(Debug)]
pub(crate) struct OptionIndex {
    texts: FxHashSet<String>,
    in_capitals: FxHashSet<String>,
}

impl Hash for Value {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (&self.options, &self.bounds).hash(state);
        for (source, _) in &self.patterns {
            source.hash(state);
        }
    }
}

impl Value {
    /// Whether it is empty, as when it is missing or still being typed. It then matches nothing.
    pub fn is_blank(&self) -> bool {
        self.options.is_empty() && self.patterns.is_empty() && self.bounds.is_empty()
    }

    /// Whether the author has typed anything into it yet.
    pub fn is_given(&self) -> bool {
        !self.is_blank() && self.single().is_none_or(|only| !only.text.is_empty())
    }

    /// The one text that it allows.
    pub fn single(&self) -> Option<&Literal> {
        match &self.options[..] {
            [only] => Some(only),
            _ => None,
        }
    }

    /// The type that a restriction declares. XSD's other numbers and strings read as IDS's own.
    pub fn declared_base(&self) -> Option<Base> {
        let written = &self.base.as_ref()?.text;
        let without_prefix = written.rsplit(':').next()?;
        lexical::base(without_prefix.trim())
    }

    /// The lower and upper bounds, without those on length or digits.
    pub fn range(&self) -> impl Iterator<Item = &Bound> + Clone {
        self.bounds.iter().filter(|bound| bound.limit.is_range())
    }

    pub fn matches(&self, found: &Scalar) -> bool {
        !self.is_blank() && self.is_listed(found) && self.allows(found)
    }

    pub fn matches_text(&self, text: &str) -> bool {
        self.matches(&Scalar::Text(text.into()))
    }

    /// Matches the name of a class or an attribute. As in EXPRESS, an option counts in any case.
    pub fn matches_name(&self, name: &str) -> bool {
        let is_name = |option: &Literal| option.text.eq_ignore_ascii_case(name);
        let is_listed = match self.index() {
            Some(index) => index.in_capitals.contains(&name.to_ascii_uppercase()),
            None => self.options.is_empty() || self.options.iter().any(is_name),
        };
        !self.is_blank() && is_listed && self.allows(&Scalar::Text(name.into()))
    }

    /// An index of the options, if they are too many to scan.
    fn index(&self) -> Option<&OptionIndex> {
        if self.options.len() <= MAX_SCANNED_OPTIONS {
            return None;
        }
        let build = || Box::new(OptionIndex::of(&self.options));
        Some(self.option_index.get_or_init(build))
    }

    /// Whether the options allow a value. They do if there are none.
    fn is_listed(&self, found: &Scalar) -> bool {
        match (found, self.index()) {
            (Scalar::Text(text), Some(index)) => index.texts.contains(&**text),
            _ => self.options.is_empty() || self.options.iter().any(|option| option.equals(found)),
        }
    }

    /// Whether the patterns and bounds allow a value, whatever the options are.
    pub fn allows(&self, found: &Scalar) -> bool {
        let fits_a_pattern = match found {
            _ if self.patterns.is_empty() => true,
            Scalar::Text(text) => self.has_pattern_for(text),
            Scalar::Boolean(true) => self.has_pattern_for("true") || self.has_pattern_for("1"),
            Scalar::Boolean(false) => self.has_pattern_for("false") || self.has_pattern_for("0"),
            Scalar::Number(_) | Scalar::Integer(_) => false,
        };
        fits_a_pattern && self.bounds.iter().all(|bound| bound.allows(found))
    }

    fn has_pattern_for(&self, text: &str) -> bool {
        self.patterns
            .iter()
            .any(|(_, pattern)| pattern.matches(text))
    }

    /// Matches a list, table or enumerated property.
    ///
    /// All of its values must lie in the range. For everything else, one value is enough.
    pub fn matches_list(&self, found: &[Scalar]) -> bool {
        let is_in_range = |item| self.range().all(|bound| bound.allows(item));
        found.iter().all(is_in_range) && found.iter().any(|item| self.matches(item))
    }

    /// Matches a bounded property, whose missing bounds are open.
    pub fn matches_interval(
        &self,
        lower: Option<&Scalar>,
        upper: Option<&Scalar>,
        set_point: Option<&Scalar>,
    ) -> bool {
        let interval = Interval { lower, upper };
        if !self.range().all(|bound| interval.keeps(bound)) {
            return false;
        }
        // A range is about the whole interval, so it ignores the set point.
        let has_range = self.range().next().is_some();
        let set_point = set_point.filter(|_| !has_range);
        if set_point.is_none() && self.options.iter().any(|option| interval.holds(option)) {
            return true;
        }
        let mut points = interval.ends().chain(set_point);
        points.any(|point| self.matches(point))
    }
}

impl OptionIndex {
    fn of(options: &[Literal]) -> OptionIndex {
        let texts = || options.iter().map(|option| option.text.as_str());
        OptionIndex {
            texts: texts().map(str::to_owned).collect(),
            in_capitals: texts().map(str::to_ascii_uppercase).collect(),
        }
    }
}
