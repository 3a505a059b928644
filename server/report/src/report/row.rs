//! One specification's result in one model.

use ids_lint::rules::model::specification_failed;
use ids_lint::{Audited, Rule};

use crate::comparison::{NewFailures, RowSince};
use crate::message::Message;
use crate::sentences;
use crate::verdict::{Failed, Status, Verdict};

pub(crate) struct Row<'a> {
    pub start: usize,
    pub audited: &'a Audited,
    pub verdict: &'a Verdict,
    /// Its warnings and failures, waived ones too.
    pub messages: Vec<Message<'a>>,
    pub since: Option<RowSince>,
}

impl<'a> Row<'a> {
    /// What is said beside the verdict, at whatever level the settings give it.
    pub fn notes(&self) -> impl Iterator<Item = &Message<'a>> {
        let is_note = |message: &&Message| !message.is_failure() && !message.is_waived();
        self.messages.iter().filter(is_note)
    }

    /// The notes that are warnings, or that the settings have made errors.
    pub fn warnings(&self) -> impl Iterator<Item = &Message<'a>> {
        self.notes().filter(|note| note.is_warning_or_worse())
    }

    /// The rule of its verdict's reason, if it has one.
    pub fn rule_of_reason(&self) -> &'static Rule {
        let obstacle = self.audited.obstacle.as_ref();
        obstacle.map_or(&specification_failed::RULE, |obstacle| obstacle.rule)
    }

    pub fn passes_with_warning(&self) -> bool {
        self.verdict.status() == Status::Pass && self.warnings().next().is_some()
    }

    /// Those of a requirement's failures that are new. `None` if the run is compared with no
    /// earlier one.
    pub fn new_failures(&self, failed: &Failed) -> Option<&NewFailures> {
        let since = self.since.as_ref()?;
        Some(since.new_failures(failed.index(&self.audited.specification)))
    }

    /// How many of a requirement's failures are new, and a few of those by name.
    pub fn since_line(&self, failed: &Failed) -> Option<String> {
        let new = self.new_failures(failed)?;
        let open = failed.failures.count - new.count();
        Some(sentences::new_and_open(new.count(), open, &new.examples))
    }

    pub(super) fn take_comparison(&mut self, since: RowSince) {
        self.since = Some(since);
        for failed in self.verdict.failed(&self.audited.specification) {
            let (span, line) = (failed.head.shifted(self.start), self.since_line(&failed));
            let mut failures = self.messages.iter_mut().filter(|it| it.is_failure());
            if let Some((message, line)) = failures.find(|it| it.span == span).zip(line) {
                message.text += &format!("\n{line}");
            }
        }
    }
}
