use ids_spec::grammar::Shape;
use ids_spec::{Facet, Value, similar};
use ids_syntax::{Document, Node, Tree};
use rustc_hash::FxHashMap;

use crate::audit::Context;
use crate::{Scope, Severity, rules};

pub struct Rule {
    pub code: &'static str,
    pub level: Severity,
    pub(crate) docs: &'static str,
    /// XML in which `[-…-]` is the fault and `{+…+}` its remedy.
    pub(crate) example: &'static str,
    pub(crate) check: Check,
}

/// What a rule looks at.
pub(crate) enum Check {
    Frame(fn(&Document, &mut Context)),
    /// The frame, and each specification.
    Tree(fn(&Tree, &mut Context)),
    /// Each element that has a place in the grammar and no syntax error.
    Element(fn(Node, &'static Shape, &mut Context)),
    Specification(fn(&Scope, &mut Context)),
    Facet(fn(&Facet, &Scope, &mut Context)),
    /// Each parameter of each facet.
    Parameter(fn(&Value, &Facet, &Scope, &mut Context)),
    /// Something that one tree does not show: other specifications, the file's bytes or a model.
    Elsewhere,
}

/// Declares the rule of a file. Its doc comment is its page in the rule reference.
macro_rules! rule {
    ($(#[doc = $doc:literal])+ $code:literal, $level:ident, $check:ident $(($function:ident))?, $example:literal) => {
        $(#[doc = $doc])+
        pub static RULE: crate::Rule = crate::Rule {
            code: $code,
            level: crate::Severity::$level,
            docs: concat!($($doc, "\n"),+),
            example: $example,
            check: crate::rule::Check::$check $(($function))?,
        };
    };
}
pub(crate) use rule;

impl PartialEq for Rule {
    fn eq(&self, other: &Rule) -> bool {
        std::ptr::eq(self, other)
    }
}

impl std::fmt::Debug for Rule {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(self.code)
    }
}

impl Rule {
    pub fn all() -> impl Iterator<Item = &'static Rule> {
        rules::GROUPS
            .iter()
            .flat_map(|(_, rules)| rules.iter().copied())
    }

    /// The rule with this code, or a message that says what may have been meant.
    pub fn named(code: &str) -> Result<&'static Rule, String> {
        Rule::all().find(|rule| rule.code == code).ok_or_else(|| {
            let meant = similar::suggestion(code, Rule::all().map(|rule| rule.code));
            let advice = meant.map_or("`ids-lsp rule` lists them".into(), |meant| {
                format!("did you mean `{meant}`?")
            });
            format!(
                "there is no rule `{}`; {advice}",
                ids_spec::words::short(code)
            )
        })
    }

    pub fn summary(&self) -> &'static str {
        self.docs.lines().next().unwrap_or_default().trim()
    }

    /// The example with its fault, and mended.
    pub fn examples(&self) -> Option<[String; 2]> {
        let without = |[open, close]: [&str; 2], [keep_open, keep_close]: [&str; 2]| {
            let pieces = self
                .example
                .split(open)
                .map(|piece| piece.split_once(close).map_or(piece, |(_, after)| after));
            let text = pieces
                .collect::<String>()
                .replace(keep_open, "")
                .replace(keep_close, "");
            let lines = text
                .lines()
                .map(|line| line.strip_prefix("    ").unwrap_or(line));
            lines
                .filter(|line| !line.trim().is_empty())
                .collect::<Vec<_>>()
                .join("\n")
        };
        let (fault, remedy) = (["[-", "-]"], ["{+", "+}"]);
        (!self.example.is_empty()).then(|| [without(remedy, fault), without(fault, remedy)])
    }

    /// What it finds, why that is wrong, and an example, in Markdown.
    pub fn explanation(&self) -> String {
        let mut text: String = self
            .docs
            .lines()
            .map(|line| format!("{}\n", line.trim()))
            .collect();
        if let Some([wrong, right]) = self.examples() {
            text +=
                &format!("\nWrong:\n\n```xml\n{wrong}\n```\n\nRight:\n\n```xml\n{right}\n```\n");
        }
        text
    }
}

/// The levels that a project gives to rules. `None` turns a rule off.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Levels(FxHashMap<&'static str, Option<Severity>>);

impl Levels {
    pub fn set(&mut self, code: &str, level: &str) -> Result<(), String> {
        let rule = Rule::named(code)?;
        let severity = Severity::ALL
            .into_iter()
            .find(|severity| severity.name() == level);
        if severity.is_none() && level != "off" {
            return Err(format!(
                "`{}` is not a level; use off, hint, info, warning or error",
                ids_spec::words::short(level)
            ));
        }
        self.0.insert(rule.code, severity);
        Ok(())
    }

    /// These levels, and where they are silent those of `other`.
    pub fn or(&self, other: &Levels) -> Levels {
        Levels(
            other
                .0
                .iter()
                .chain(&self.0)
                .map(|(code, level)| (*code, *level))
                .collect(),
        )
    }

    pub(crate) fn of(&self, rule: &Rule, default: Severity) -> Option<Severity> {
        self.0.get(rule.code).copied().unwrap_or(Some(default))
    }
}
