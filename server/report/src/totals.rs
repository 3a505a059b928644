//! The sums over the verdicts of a model, or of a whole run.

use crate::report::Row;
use crate::sentences;
use crate::verdict::{Status, Verdict};

#[derive(Default)]
pub(crate) struct Totals {
    specifications: usize,
    passed: usize,
    /// How many of those that pass have a warning.
    warned: usize,
    invalid: usize,
    /// These three count an element once for each specification.
    pub applicable: usize,
    pub failed: usize,
    pub waived: usize,
    pub waived_failures: usize,
}

impl Totals {
    pub fn of_rows<'a>(rows: impl IntoIterator<Item = &'a Row<'a>>) -> Totals {
        let mut totals = Totals::default();
        for row in rows {
            totals.add(row.verdict, row.warnings().next().is_some());
        }
        totals
    }

    pub fn status(&self) -> Status {
        Status::overall(|status| match status {
            Status::Pass => self.passed > 0,
            Status::Invalid => self.invalid > 0,
            Status::Fail => self.passed + self.invalid < self.specifications,
        })
    }

    /// What cannot even be read as a specification cannot be checked.
    pub fn add_unread(&mut self, unread: usize) {
        self.specifications += unread;
        self.invalid += unread;
    }

    pub fn add(&mut self, verdict: &Verdict, has_warning: bool) {
        let status = verdict.status();
        let (applicable, failed) = verdict.counts();
        self.specifications += 1;
        self.passed += usize::from(status == Status::Pass);
        self.warned += usize::from(status == Status::Pass && has_warning);
        self.invalid += usize::from(status == Status::Invalid);
        self.applicable += applicable;
        self.failed += failed;
        self.waived += verdict.waived_elements();
        self.waived_failures += verdict.waived_failures();
    }

    /// "4 of 6 specifications pass (1 with a warning), 1 cannot be checked"
    pub fn plain_tally(&self) -> String {
        if self.specifications == 0 {
            return sentences::NO_SPECIFICATION_CHECKED.into();
        }
        sentences::tally(self.specifications, self.passed, self.warned, self.invalid)
    }

    /// The same, and how many failures are waived.
    pub fn tally(&self) -> String {
        match self.waived_failures {
            0 => self.plain_tally(),
            waived => sentences::with_waived_failures(&self.plain_tally(), waived),
        }
    }
}
