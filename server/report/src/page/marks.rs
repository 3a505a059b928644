//! A result at a glance: a badge in words, and a bar for the share of passes.

use askama::Template;
use askama::filters::HtmlSafe;

use crate::sentences;
use crate::verdict::Status;

#[derive(Template)]
#[template(
    ext = "html",
    source = r#"<span class="badge {{ look }}">{{ label }}</span>"#
)]
pub(crate) struct Badge {
    /// Its style: a status, `warning` or `waiting`.
    pub look: &'static str,
    pub label: String,
}

impl HtmlSafe for Badge {}

impl Badge {
    /// A pass with a warning is not green.
    pub fn new(status: Status, warnings: usize) -> Badge {
        if status == Status::Pass && warnings > 0 {
            return Badge {
                look: "warning",
                label: sentences::pass_with_warnings(warnings),
            };
        }
        Badge {
            look: status.name(),
            label: status.name().into(),
        }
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
    /// "3 of 4 pass"
    pub label: String,
}

impl HtmlSafe for Bar {}

impl Bar {
    /// One failure among thousands must still show, and so must one pass.
    const SLIVER: usize = 3;

    /// `None` if nothing applies.
    pub fn new(applicable: usize, failed: usize) -> Option<Bar> {
        let passed = applicable - failed;
        let mut passing_width = (passed * 100).checked_div(applicable)?;
        if passed > 0 && failed > 0 {
            passing_width = passing_width.clamp(Bar::SLIVER, 100 - Bar::SLIVER);
        }
        Some(Bar {
            passing_width,
            label: sentences::some_pass(passed, applicable),
        })
    }
}
