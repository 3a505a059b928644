//! A page's style and script, and the policy that lets nothing else run or load.

use askama::Template;
use base64::prelude::{BASE64_STANDARD, Engine};
use sha2::{Digest, Sha256};

const LOOK: &str = include_str!("../../templates/look.css");

/// It writes the start of a page's `<head>`.
#[derive(Template)]
#[template(path = "assets.html")]
pub(crate) struct Assets {
    style: String,
    pub script: String,
    pub policy: String,
}

impl askama::filters::HtmlSafe for Assets {}

impl Assets {
    /// For a page that needs nothing but itself. The script may be empty.
    pub fn new(styles: &[&str], scripts: &[&str]) -> Assets {
        // A browser hashes a text with plain line feeds, whatever a checkout has made of them.
        let style = (LOOK.to_owned() + &styles.concat()).replace('\r', "");
        let script = scripts.concat().replace('\r', "");
        let mut policy = format!(
            "default-src 'none'; base-uri 'none'; form-action 'none'; style-src {}",
            hash(&style)
        );
        if !script.is_empty() {
            policy += &format!("; script-src {}", hash(&script));
        }
        Assets {
            style,
            script,
            policy,
        }
    }

    /// For a page that asks its own server for updates.
    pub fn with_own_server(mut self) -> Assets {
        self.policy += "; connect-src 'self'";
        self
    }
}

fn hash(text: &str) -> String {
    format!("'sha256-{}'", BASE64_STANDARD.encode(Sha256::digest(text)))
}
