//! Which models an IDS is checked against.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use ids_lint::rules::model::model_unreadable;
use ids_lint::{Analysis, Audited, Finding};
use ids_schema::{ClassSet, Version};
use ids_spec::words::short;
use ids_syntax::Span;

use crate::files::real;
use crate::project::Project;

#[derive(Clone, Debug, PartialEq)]
pub struct Link {
    /// The link in the IDS, or the root's name if the model is named elsewhere.
    pub span: Span,
    /// The model's path for people.
    pub label: String,
    /// The file, or why it is refused.
    pub target: Result<PathBuf, &'static str>,
}

/// The first of these that names a model wins: `chosen`, the IDS itself, the project's settings.
pub fn resolve(
    chosen: &[PathBuf],
    analysis: &Analysis,
    ids: Option<&Path>,
    project: impl FnOnce() -> Vec<PathBuf>,
) -> Vec<Link> {
    let span = analysis
        .document()
        .frame()
        .root()
        .map_or(Span::at(0), |root| root.name_span());
    let outside = |path: PathBuf| Link {
        span,
        label: path.to_string_lossy().into(),
        target: Ok(path),
    };
    let written = ids_spec::model_links(analysis.document())
        .into_iter()
        .filter(|link| link.is_in_place);
    let written: Vec<_> = written
        .filter_map(|link| Some(from_href(link.span, &link.href?, ids)))
        .collect();
    let mut links = match () {
        () if !chosen.is_empty() => chosen.iter().cloned().map(outside).collect(),
        () if !written.is_empty() => written,
        () => project().into_iter().map(outside).collect(),
    };
    let mut seen = std::collections::HashSet::new();
    links.retain(|link| seen.insert(link.label.clone()));
    links
}

/// An IDS may come from anyone, and on Windows just asking about a network path sends the user's credentials there.
fn from_href(span: Span, href: &str, ids: Option<&Path>) -> Link {
    let path = href.trim().replace('\\', "/");
    let scheme = path
        .split_once(':')
        .map(|(scheme, _)| scheme)
        .filter(|scheme| scheme.len() > 1 && !scheme.contains('/'));
    let target = match ids.and_then(Path::parent) {
        _ if scheme.is_some() => Err("a link cannot be a URL; give the path of a local file"),
        _ if path.starts_with("//") || path.starts_with("/??/") => {
            Err("a link cannot name a network share; give the path of a local file")
        }
        Some(folder) => Ok(folder
            .join(&path)
            .components()
            .filter(|each| *each != std::path::Component::CurDir)
            .collect()),
        None if Path::new(&path).is_absolute() => Ok(PathBuf::from(&path)),
        None => Err("save this file first, as the link is relative to it"),
    };
    Link {
        span,
        label: target
            .as_ref()
            .map_or(href.into(), |path| path.to_string_lossy().into()),
        target,
    }
}

impl Link {
    pub fn file_name(&self) -> &str {
        self.label.rsplit(['/', '\\']).next().unwrap_or_default()
    }

    pub fn unreadable(&self, why: &str) -> Finding {
        let name = if self.target.is_ok() {
            self.label.clone()
        } else {
            short(&self.label)
        };
        Finding::new(
            &model_unreadable::RULE,
            self.span,
            format!("cannot check {name}: {why}"),
        )
    }
}

/// The project's models, with paths from the working folder where they lie below it.
pub fn of_project(project: &Project, ids: &Path) -> Vec<PathBuf> {
    let here = std::env::current_dir()
        .and_then(dunce::canonicalize)
        .unwrap_or_default();
    project
        .models_for(ids)
        .into_iter()
        .map(|path| {
            path.strip_prefix(&here)
                .map_or(path.clone(), Path::to_path_buf)
        })
        .collect()
}

/// How an IDS writes the path of a model: from its own folder, with forward slashes.
pub fn href(ids: &Path, model: &Path) -> String {
    let (folder, model) = (real(real(ids).parent().unwrap_or(ids)), real(model));
    pathdiff::diff_paths(&model, folder)
        .unwrap_or(model)
        .to_string_lossy()
        .replace('\\', "/")
}

/// The geometry that a model must keep for these specifications.
pub fn geometry_needed<'a>(
    users: impl IntoIterator<Item = &'a Arc<Audited>>,
    version: Version,
) -> ClassSet {
    let checkable = users.into_iter().filter(|each| each.obstacle.is_none());
    checkable.fold(ClassSet::default(), |all, each| {
        all | ids_check::geometry_needed(&each.specification, version)
    })
}
