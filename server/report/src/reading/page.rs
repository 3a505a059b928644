//! The reading view as a page: a whole one for a file, or an empty one that updates will fill.

use std::io::{self, Write};

use askama::Template;

use super::head::Head;
use super::input::{Audience, Reading};
use super::part::Parts;
use super::section::{Entry, Section};
use super::sentences;
use crate::page::Assets;

const STYLE: &str = include_str!("../../templates/reading/reading.css");
/// They share one scope, in this order.
const LIVE_SCRIPTS: [&str; 3] = [
    include_str!("../../templates/reading/content.js"),
    include_str!("../../templates/reading/editor.js"),
    include_str!("../../templates/reading/browser.js"),
];

#[derive(Template)]
#[template(path = "reading/page.html")]
struct Page<'a> {
    assets: &'a Assets,
    /// `None` in the live page.
    head: Option<Head>,
    sections: Vec<Section>,
}

impl Page<'_> {
    fn title(&self) -> &str {
        self.head
            .as_ref()
            .map_or(sentences::PREVIEW, |head| &head.title)
    }

    fn entries(&self) -> impl Iterator<Item = Entry<'_>> {
        self.sections.iter().map(|section| Entry { section })
    }
}

impl Reading {
    /// One file that needs no other, and has no script.
    pub fn write_html(&self, out: &mut dyn Write) -> io::Result<()> {
        let parts = Parts::of(self, Audience::Recipient);
        let page = Page {
            assets: &Assets::new(&[STYLE], &[]),
            head: Some(Head::new(&parts)),
            sections: Section::all(&parts),
        };
        page.write_into(out)
    }
}

/// The page of the live view, for a browser and for VS Code alike.
pub struct LivePage {
    pub html: String,
    /// The content security policy, which the page states too.
    pub policy: String,
}

impl Default for LivePage {
    fn default() -> LivePage {
        let assets = Assets::new(&[STYLE], &LIVE_SCRIPTS).with_own_server();
        let page = Page {
            assets: &assets,
            head: None,
            sections: Vec::new(),
        };
        LivePage {
            html: page.to_string(),
            policy: assets.policy,
        }
    }
}
