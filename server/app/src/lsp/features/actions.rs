//! Code actions: fixes, refactorings, and all that a lens or a command offers, as not every editor has those.

use std::path::PathBuf;

use ids_lint::Selection;
use ids_spec::model_link_edit;
use ids_syntax::{Edit, Span};
use serde::{Deserialize, Serialize};
use tower_lsp_server::jsonrpc::{Error, Result};
use tower_lsp_server::ls_types::*;

use super::workspace::models_near;
use super::{Document, Support, commands, hints};
use crate::files::real;
use crate::lsp::diagnostics::Shown;
use crate::lsp::session::Session;

pub(in crate::lsp) const KINDS: [CodeActionKind; 4] = [
    CodeActionKind::QUICKFIX,
    CodeActionKind::REFACTOR_REWRITE,
    CodeActionKind::SOURCE,
    CodeActionKind::SOURCE_FIX_ALL,
];

/// How many diagnostics, failing elements and models a menu has room for.
const MOST_DIAGNOSTICS: usize = 20;
const MOST_ELEMENTS: usize = 3;
const MOST_MODELS: usize = 8;

/// What an action on the whole file needs to get its edits later.
#[derive(Serialize, Deserialize)]
struct Deferred {
    uri: Uri,
    version: i32,
    is_upgrade: bool,
}

struct Menu<'a> {
    document: &'a Document,
    context: &'a CodeActionContext,
    support: Support,
    actions: Vec<CodeAction>,
}

pub(in crate::lsp) fn list(
    document: &Document,
    params: &CodeActionParams,
    folders: &[PathBuf],
    support: Support,
) -> CodeActionResponse {
    let (span, diagnostics) = (document.span(params.range), document.diagnostics());
    let offset = focus(document.analysis.document().text(), span.start);
    let mut menu = Menu {
        document,
        context: &params.context,
        support,
        actions: Vec::new(),
    };
    menu.fixes(&diagnostics, span);
    menu.results(offset);
    if menu.wants(&CodeActionKind::REFACTOR_REWRITE) {
        for each in ids_ide::refactorings(&document.analysis, offset) {
            menu.add_edit(each.title, CodeActionKind::REFACTOR_REWRITE, &each.edits);
        }
    }
    if diagnostics
        .iter()
        .any(|shown| ids_ide::has_safe_fix(&shown.diagnostic))
    {
        menu.add_whole_file(false, CodeActionKind::SOURCE_FIX_ALL, None);
    }
    menu.models(offset, folders);
    if !support.action_literals {
        return menu
            .actions
            .into_iter()
            .filter_map(|action| as_command(document, action))
            .map(Into::into)
            .collect();
    }
    menu.actions
        .into_iter()
        .map(CodeActionOrCommand::CodeAction)
        .collect()
}

fn as_command(document: &Document, action: CodeAction) -> Option<Command> {
    action
        .command
        .or_else(|| Some(commands::apply_edit(action.title, document, &action.edit?)))
}

pub(in crate::lsp) async fn resolve(
    session: &Session,
    action: CodeAction,
    support: Support,
) -> Result<CodeAction> {
    let deferred = action
        .data
        .clone()
        .and_then(|data| serde_json::from_value(data).ok());
    let Some(Deferred {
        uri,
        version,
        is_upgrade,
    }) = deferred
    else {
        return Ok(action);
    };
    let edit = session.read(&uri, move |document| {
        (document.version == version).then(|| whole_file(&document, is_upgrade, support))
    });
    Ok(CodeAction {
        edit: Some(edit.await?.ok_or_else(Error::content_modified)?),
        ..action
    })
}

fn whole_file(document: &Document, is_upgrade: bool, support: Support) -> WorkspaceEdit {
    let selection = if is_upgrade {
        Selection::Upgrade
    } else {
        Selection::Safe
    };
    document.workspace_edit(
        &ids_ide::whole_file_edits(&document.analysis, &document.levels, selection),
        support,
    )
}

/// A selection of whole lines, or a cursor just before a tag, means the element that starts there.
fn focus(text: &str, offset: usize) -> usize {
    let rest = text[offset..].trim_start_matches([' ', '\t']);
    let is_first = text[..offset]
        .trim_end_matches([' ', '\t'])
        .ends_with(['\n', '\r']);
    if rest.starts_with('<') && (is_first || !rest.starts_with("</")) {
        text.len() - rest.len() + 1
    } else {
        offset
    }
}

impl Menu<'_> {
    fn wants(&self, kind: &CodeActionKind) -> bool {
        let covers = |wanted: &CodeActionKind| {
            kind.as_str()
                .strip_prefix(wanted.as_str())
                .is_some_and(|rest| {
                    rest.is_empty() || rest.starts_with('.') || wanted.as_str().is_empty()
                })
        };
        self.context
            .only
            .as_ref()
            .is_none_or(|only| only.iter().any(covers))
    }

    /// Whether the editor asks only to know whether to show a light bulb.
    fn is_automatic(&self) -> bool {
        self.context.trigger_kind == Some(CodeActionTriggerKind::AUTOMATIC)
            && self.context.only.is_none()
    }

    fn add(&mut self, action: CodeAction) {
        let is_new = !self
            .actions
            .iter()
            .any(|each| (&each.title, &each.edit) == (&action.title, &action.edit));
        if is_new && self.wants(action.kind.as_ref().unwrap_or(&CodeActionKind::EMPTY)) {
            self.actions.push(action);
        }
    }

    fn edit_action(&self, title: String, kind: CodeActionKind, edits: &[Edit]) -> CodeAction {
        CodeAction {
            title,
            kind: Some(kind),
            edit: Some(self.document.workspace_edit(edits, self.support)),
            ..Default::default()
        }
    }

    fn add_edit(&mut self, title: String, kind: CodeActionKind, edits: &[Edit]) {
        self.add(self.edit_action(title, kind, edits));
    }

    fn add_command(&mut self, command: Command) {
        self.add(CodeAction {
            title: command.title.clone(),
            command: Some(command),
            ..Default::default()
        });
    }

    /// It audits the file many times over, so its edits wait until it is chosen, where the editor allows that.
    fn add_whole_file(
        &mut self,
        is_upgrade: bool,
        kind: CodeActionKind,
        diagnostics: Option<Vec<Diagnostic>>,
    ) {
        let (document, is_lazy) = (self.document, self.support.lazy_edits);
        if !self.wants(&kind) || !is_lazy && self.is_automatic() && diagnostics.is_none() {
            return;
        }
        let deferred = Deferred {
            uri: document.uri.clone(),
            version: document.version,
            is_upgrade,
        };
        self.add(CodeAction {
            title: if is_upgrade {
                "Upgrade to IDS 1.0"
            } else {
                "Fix all that is safe to fix"
            }
            .into(),
            kind: Some(kind),
            is_preferred: diagnostics.is_some().then_some(true),
            diagnostics,
            edit: (!is_lazy).then(|| whole_file(document, is_upgrade, self.support)),
            data: serde_json::to_value(deferred).ok().filter(|_| is_lazy),
            ..Default::default()
        });
    }

    /// For the diagnostics on the lines of `span`, those that it touches first.
    fn fixes(&mut self, all: &[Shown], span: Span) {
        let (document, lines) = (self.document, self.document.analysis.document().lines());
        let [first, last] = [span.start, span.end.saturating_sub(1).max(span.start)]
            .map(|at| lines.line_span(lines.line_of(at)));
        let mut near: Vec<_> = all
            .iter()
            .filter(|shown| {
                shown
                    .diagnostic
                    .span()
                    .meets(Span::new(first.start, last.end))
            })
            .collect();
        near.sort_by_key(|shown| !shown.diagnostic.span().meets(span));
        near.truncate(MOST_DIAGNOSTICS);
        if let Some(draft) = all.iter().find(|shown| shown.diagnostic.offers_upgrade()) {
            match near.iter().any(|&shown| std::ptr::eq(shown, draft)) {
                true => self.add_whole_file(
                    true,
                    CodeActionKind::QUICKFIX,
                    Some(vec![document.to_lsp(draft, self.support)]),
                ),
                false => self.add_whole_file(true, CodeActionKind::SOURCE, None),
            }
        }
        let fixes = near.iter().flat_map(|&shown| {
            ids_ide::quick_fixes(&document.analysis, &shown.diagnostic)
                .into_iter()
                .map(move |fix| (shown, fix))
        });
        let ignores = near.iter().filter_map(|&shown| {
            Some((
                shown,
                ids_ide::ignore_fix(&document.analysis, &shown.diagnostic)?,
            ))
        });
        for (shown, fix) in fixes.chain(ignores) {
            let action = self.edit_action(fix.title, CodeActionKind::QUICKFIX, &fix.edits);
            self.add(CodeAction {
                diagnostics: Some(vec![document.to_lsp(shown, self.support)]),
                is_preferred: fix.is_preferred.then_some(true),
                ..action
            });
        }
    }

    fn results(&mut self, offset: usize) {
        let document = self.document;
        let Some((start, audited)) = document.analysis.specification_at(offset) else {
            return;
        };
        let summaries: Vec<_> = document
            .linked
            .iter()
            .filter_map(|linked| hints::summary(document, linked, audited))
            .collect();
        if !summaries.is_empty() {
            self.add_command(commands::show_results(
                format!("Show the results: {}", summaries.join("; ")),
                document,
                start,
            ));
        }
        for (linked, checked) in document
            .linked
            .iter()
            .filter_map(|linked| Some((linked, linked.checked(audited)?)))
        {
            for element in checked.failing_at(&audited.specification, offset - start, MOST_ELEMENTS)
            {
                let place = if document.linked.len() > 1 {
                    format!(" in {}", checked.linked.name)
                } else {
                    String::new()
                };
                let title = format!("Show the failing {}{place}", checked.linked.label(element));
                self.add_command(commands::show_element(
                    title,
                    &linked.link.label,
                    checked.linked.model.id(element),
                ));
            }
        }
    }

    /// Above the specifications, and anywhere on request while no model is linked.
    fn models(&mut self, offset: usize, folders: &[PathBuf]) {
        let (document, text) = (self.document, self.document.analysis.document());
        let is_in_head = text
            .parts()
            .first()
            .is_none_or(|first| offset <= first.start);
        if !self.wants(&CodeActionKind::EMPTY)
            || !is_in_head && (self.is_automatic() || !document.linked.is_empty())
        {
            return;
        }
        let linked: Vec<_> = document
            .linked
            .iter()
            .filter_map(|linked| linked.link.target.as_deref().ok())
            .map(real)
            .collect();
        let found = models_near(document.path.as_deref(), folders)
            .into_iter()
            .filter(|path| !linked.contains(&real(path)));
        for path in found.take(MOST_MODELS) {
            let href = commands::href(document, &path);
            if commands::is_empty(document) {
                self.add_command(commands::draft(
                    format!("Draft an IDS from {href}"),
                    document,
                    &path,
                ));
            } else {
                let edit = document.workspace_edit(&[model_link_edit(text, &href)], self.support);
                self.add(CodeAction {
                    title: format!("Link the model {href}"),
                    edit: Some(edit),
                    ..Default::default()
                });
            }
        }
    }
}
