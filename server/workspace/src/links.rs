//! Which models an IDS is checked against.

use std::collections::HashSet;
use std::path::{Component, Path, PathBuf};

use ids_lint::rules::model::model_unreadable;
use ids_lint::{Analysis, Finding};
use ids_spec::words::short;
use ids_syntax::Span;

use crate::sentences;

#[derive(Clone, Debug, PartialEq)]
pub struct Link {
    /// The link in the IDS, or the root's name if the model is named elsewhere.
    pub span: Span,
    /// The model's path for people.
    pub label: String,
    /// The file, or why it is refused.
    pub target: Result<PathBuf, &'static str>,
}

impl Link {
    pub fn file_name(&self) -> &str {
        self.label.rsplit(['/', '\\']).next().unwrap_or_default()
    }

    pub(crate) fn unreadable(&self, fault: &str) -> Finding {
        let name = if self.target.is_ok() {
            self.label.clone()
        } else {
            short(&self.label)
        };
        Finding::new(
            &model_unreadable::RULE,
            self.span,
            sentences::cannot_check(&name, fault),
        )
    }
}

/// The `chosen` models come first, then the links in the IDS itself, then those of its project.
pub(crate) fn resolve(
    analysis: &Analysis,
    ids: Option<&Path>,
    chosen: Option<Vec<PathBuf>>,
    of_project: impl Iterator<Item = PathBuf>,
) -> Vec<Link> {
    // A verdict on only some of a spreadsheet's rows could be a pass that the others deny.
    if analysis.origin().is_some_and(|origin| !origin.is_whole) {
        return Vec::new();
    }
    let root = analysis.document().frame().root();
    let named_elsewhere = |path: PathBuf| Link {
        span: root.map_or(Span::at(0), |root| root.name_span()),
        label: label_of(&path),
        target: Ok(path),
    };
    let mut links = match (chosen, written(analysis, ids)) {
        (Some(chosen), _) => chosen.into_iter().map(named_elsewhere).collect(),
        (None, written) if written.is_empty() => of_project.map(named_elsewhere).collect(),
        (None, written) => written,
    };
    let mut seen = HashSet::new();
    links.retain(|link| seen.insert(link.label.clone()));
    links
}

/// Models are told apart by their labels, so each byte that is no letter shows its number.
fn label_of(path: &Path) -> String {
    let mut label = String::new();
    for chunk in path.as_os_str().as_encoded_bytes().utf8_chunks() {
        label += chunk.valid();
        for byte in chunk.invalid() {
            label += &format!("{}{byte:02X}", char::REPLACEMENT_CHARACTER);
        }
    }
    label
}

/// The links that stand in the IDS itself.
pub(crate) fn written(analysis: &Analysis, ids: Option<&Path>) -> Vec<Link> {
    let mut links = Vec::new();
    for link in ids_spec::model_links(analysis.document()) {
        let Some(href) = link.href.filter(|_| link.is_in_place) else {
            continue;
        };
        let target = target_of(&href, ids);
        let label = target.as_deref().map_or(href, label_of);
        links.push(Link {
            span: link.span,
            label,
            target,
        });
    }
    links
}

/// An IDS may come from anyone, and on Windows just asking about a network path sends the user's
/// credentials there.
fn target_of(href: &str, ids: Option<&Path>) -> Result<PathBuf, &'static str> {
    let href = href.trim();
    if ids_paths::names_scheme(href) {
        return Err(sentences::LINK_IS_URL);
    }
    if ids_paths::names_share(href) {
        return Err(sentences::LINK_IS_SHARE);
    }
    let path = ids_paths::from_written(href);
    match ids.and_then(Path::parent) {
        Some(folder) => {
            let joined = folder.join(path);
            let components = joined.components();
            Ok(components
                .filter(|part| *part != Component::CurDir)
                .collect())
        }
        None if path.is_absolute() => Ok(path),
        None => Err(sentences::SAVE_BEFORE_LINKING),
    }
}
