//! How a whole run, a model and a specification look at a glance.

use super::marks::Badge;
use crate::message::Message;
use crate::report::{Checked, Report, Row};
use crate::totals::Totals;

impl Report<'_> {
    /// The style of its summary.
    pub(crate) fn look(&self) -> &'static str {
        let has_warnings = self.messages().any(Message::is_warning_or_worse);
        let has_no_model = self.models().next().is_none();
        if self.fails() {
            "fail"
        } else if has_warnings || has_no_model {
            "warning"
        } else if self.messages().any(Message::is_waived) {
            "waived"
        } else {
            "pass"
        }
    }
}

impl Checked<'_> {
    /// `unread` counts what looks like a specification, but cannot be read as one.
    pub fn result(&self, unread: usize) -> (Badge, Totals) {
        let messages = self.all_messages();
        let warnings = messages.filter(|it| it.is_warning_or_worse()).count();
        let mut totals = Totals::of_rows(&self.rows);
        totals.add_unread(unread);
        (Badge::new(totals.status(), warnings, totals.waived), totals)
    }
}

impl Row<'_> {
    pub fn badge(&self) -> Badge {
        let (warnings, waived) = (self.warnings().count(), self.verdict.waived_elements());
        Badge::new(self.verdict.status(), warnings, waived)
    }
}
