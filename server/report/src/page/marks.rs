//! A result at a glance: a badge in words, and a bar for the share of passes.

use askama::Template;
use askama::filters::HtmlSafe;

use super::sentences;
use crate::verdict::Status;

#[derive(Template)]
#[template(
    ext = "html",
    source = r#"<span class="badge {{ look }}">{{ label }}</span>"#
)]
pub(crate) struct Badge {
    /// Its style: a status, `warning`, `waived`, `new` or `waiting`.
    pub look: &'static str,
    pub label: String,
}

impl HtmlSafe for Badge {}

impl Badge {
    /// A pass with a warning or with waived elements is not green.
    pub fn new(status: Status, warnings: usize, waived: usize) -> Badge {
        if status == Status::Pass && warnings > 0 {
            return Badge {
                look: "warning",
                label: sentences::pass_with_warnings(warnings),
            };
        }
        if status == Status::Pass && waived > 0 {
            return Badge {
                look: "waived",
                label: sentences::PASS_WITH_WAIVERS.into(),
            };
        }
        Badge::plain(status.name())
    }

    /// One that says the name of its style.
    pub fn plain(look: &'static str) -> Badge {
        Badge {
            look,
            label: look.into(),
        }
    }

    /// `None` if no failure is new.
    pub fn of_new(failures: usize) -> Option<Badge> {
        (failures > 0).then(|| Badge {
            look: "new",
            label: sentences::some_new(failures),
        })
    }

    pub fn waiting(label: &str) -> Badge {
        Badge {
            look: "waiting",
            label: label.into(),
        }
    }
}

#[derive(Template)]
#[template(path = "bar.html")]
pub(crate) struct Bar {
    /// Of a hundred.
    passing_width: usize,
    /// That of the passing and the waived elements together, if any is waived.
    not_failing_width: Option<usize>,
    /// "3 of 4 pass"
    pub label: String,
}

impl HtmlSafe for Bar {}

impl Bar {
    /// One failure among thousands must still show, and so must one pass.
    const SLIVER: usize = 3;

    /// `None` if nothing applies. A waived element neither fails nor passes.
    pub fn new(applicable: usize, failed: usize, waived: usize) -> Option<Bar> {
        if applicable == 0 {
            return None;
        }
        let passed = applicable - failed - waived;
        let [passing, waiving, failing] = [passed, waived, failed].map(|part| match part {
            0 => 0,
            _ => Bar::SLIVER,
        });
        let width = |part: usize| part * 100 / applicable;
        let passing_width = width(passed).clamp(passing, 100 - waiving - failing);
        let both = width(passed + waived).clamp(passing_width + waiving, 100 - failing);
        Some(Bar {
            passing_width,
            not_failing_width: (waived > 0).then_some(both),
            label: sentences::share(passed, waived, applicable),
        })
    }
}
