//! Which models an IDS is checked against, and how it writes their paths.

use std::collections::HashSet;
use std::path::{Component, Path, PathBuf};

use ids_lint::rules::model::model_unreadable;
use ids_lint::{Analysis, Finding};
use ids_spec::words::short;
use ids_syntax::Span;

use crate::files::Files;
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
    let root = analysis.document().frame().root();
    let named_elsewhere = |path: PathBuf| Link {
        span: root.map_or(Span::at(0), |root| root.name_span()),
        label: path.to_string_lossy().into(),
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

/// The links that stand in the IDS itself.
pub(crate) fn written(analysis: &Analysis, ids: Option<&Path>) -> Vec<Link> {
    let mut links = Vec::new();
    for link in ids_spec::model_links(analysis.document()) {
        let Some(href) = link.href.filter(|_| link.is_in_place) else {
            continue;
        };
        let target = target_of(&href, ids);
        let label = target
            .as_ref()
            .map_or(href, |path| path.to_string_lossy().into());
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
    let path = href.trim().replace('\\', "/");
    // One letter before a colon is a drive.
    let is_scheme = |scheme: &str| scheme.len() > 1 && !scheme.contains('/');
    if path
        .split_once(':')
        .is_some_and(|(scheme, _)| is_scheme(scheme))
    {
        return Err(sentences::LINK_IS_URL);
    }
    if path.starts_with("//") || path.starts_with("/??/") {
        return Err(sentences::LINK_IS_SHARE);
    }
    match ids.and_then(Path::parent) {
        Some(folder) => {
            let joined = folder.join(&path);
            Ok(joined
                .components()
                .filter(|part| *part != Component::CurDir)
                .collect())
        }
        None if Path::new(&path).is_absolute() => Ok(path.into()),
        None => Err(sentences::SAVE_BEFORE_LINKING),
    }
}

/// How an IDS writes the path of a model: from its own folder, with forward slashes. One that is
/// not saved yet has nothing to count from.
pub(crate) fn href(files: &dyn Files, ids: Option<&Path>, model: &Path) -> String {
    let model = files.real(model);
    let Some(ids) = ids else {
        return model.to_string_lossy().into();
    };
    let folder = files.real(files.real(ids).parent().unwrap_or(ids));
    let relative = pathdiff::diff_paths(&model, folder).unwrap_or(model);
    relative.to_string_lossy().replace('\\', "/")
}
