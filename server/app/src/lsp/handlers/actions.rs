//! Code actions: fixes, refactorings, and all that a lens or a command offers, as not every editor
//! has those.

use ids_lint::Selection;
use ids_spec::{model_link_edit, model_links};
use ids_syntax::{Edit, Span};
use ids_workspace::{Document, Shown};
use ls_types::*;
use serde::Deserialize;

use super::focus::focus;
use super::{commands, hints, unchecked, waivable};
use crate::disk::{real, search};
use crate::lsp::context::Context;
use crate::lsp::rpc::{Error, Result};
use crate::lsp::{convert, ext};
use crate::sentences::lsp as sentences;
use crate::sentences::waivers::waive_failures_of;

/// How many diagnostics, failing elements, models and classes a menu has room for.
const MOST_DIAGNOSTICS: usize = 20;
const MOST_ELEMENTS: usize = 3;
const MOST_MODELS: usize = 8;
const MOST_CLASSES: usize = 10;

pub(in crate::lsp) fn list(
    context: &Context,
    params: CodeActionParams,
) -> Option<CodeActionResponse> {
    let uri = &params.text_document.uri;
    let (document, positions) = context.open(uri)?;
    let span = positions.span(params.range);
    let offset = focus(document.analysis.document().text(), span.start);
    let diagnostics = document.diagnostics();

    let mut menu = Menu {
        context,
        uri,
        document,
        request: &params.context,
        actions: Vec::new(),
    };
    menu.add_fixes(&diagnostics, span);
    menu.add_waivers(&diagnostics, span);
    menu.add_results(offset);
    menu.add_refactorings(offset);
    if diagnostics
        .iter()
        .any(|shown| ids_ide::has_safe_fix(&shown.diagnostic))
    {
        menu.add_whole_file(Selection::Safe, CodeActionKind::SOURCE_FIX_ALL, None);
    }
    menu.add_drafts(offset);
    menu.add_models(offset);
    // It fits every place, so it is no reason for a light bulb.
    if !menu.is_automatic() && !commands::is_empty(document) {
        menu.add_command(
            sentences::PREVIEW.into(),
            ext::Command::Preview((uri.clone(),)),
        );
    }
    Some(menu.into_response())
}

/// Gives an action on the whole file its edits, now that it is chosen.
pub(in crate::lsp) fn resolve(context: &Context, action: CodeAction) -> Result<CodeAction> {
    let deferred = action
        .data
        .as_ref()
        .and_then(|data| ext::DeferredAction::deserialize(data).ok());
    let Some(deferred) = deferred else {
        return Ok(action);
    };
    let unchanged = context
        .open(&deferred.uri)
        .filter(|(document, _)| document.version == deferred.version);
    let (document, _) = unchanged.ok_or(Error::CONTENT_MODIFIED)?;
    let selection = if deferred.is_upgrade {
        Selection::Upgrade
    } else {
        Selection::Safe
    };
    Ok(CodeAction {
        edit: Some(whole_file_edit(context, document, selection)),
        ..action
    })
}

fn whole_file_edit(context: &Context, document: &Document, selection: Selection) -> WorkspaceEdit {
    let edits = ids_ide::whole_file_edits(&document.analysis, &document.levels, selection);
    convert::document_edit(document, &edits, context.support)
}

/// The diagnostics on the lines of `span`, those that it touches first.
fn diagnostics_near<'a>(
    document: &Document,
    all: &'a [Shown<'a>],
    span: Span,
) -> Vec<&'a Shown<'a>> {
    let lines = document.analysis.document().lines();
    let last_offset = span.end.saturating_sub(1).max(span.start);
    let [first, last] =
        [span.start, last_offset].map(|offset| lines.line_span(lines.line_of(offset)));
    let whole_lines = Span::new(first.start, last.end);

    let mut near: Vec<_> = all
        .iter()
        .filter(|shown| shown.diagnostic.span().meets(whole_lines))
        .collect();
    near.sort_by_key(|shown| !shown.diagnostic.span().meets(span));
    near.truncate(MOST_DIAGNOSTICS);
    near
}

/// On the line of a model link, between the specifications, and anywhere while there is none.
fn is_place_for_draft(document: &Document, offset: usize) -> bool {
    let text = document.analysis.document();
    if text.part_at(offset).is_some() {
        return false;
    }
    let line = text.lines().line_span(text.lines().line_of(offset));
    let list = text
        .frame()
        .root()
        .and_then(|root| root.child("specifications"));
    text.parts().is_empty()
        || list.is_some_and(|list| list.span().touches(offset))
        || model_links(text).iter().any(|link| line.covers(link.span))
}

struct Menu<'a> {
    context: &'a Context,
    uri: &'a Uri,
    document: &'a Document,
    request: &'a CodeActionContext,
    actions: Vec<CodeAction>,
}

impl Menu<'_> {
    fn add_fixes(&mut self, all: &[Shown], span: Span) {
        let analysis = &self.document.analysis;
        let near = diagnostics_near(self.document, all, span);
        if let Some(draft) = all.iter().find(|shown| shown.diagnostic.offers_upgrade()) {
            if near.iter().any(|&shown| std::ptr::eq(shown, draft)) {
                self.add_whole_file(Selection::Upgrade, CodeActionKind::QUICKFIX, Some(draft));
            } else {
                self.add_whole_file(Selection::Upgrade, CodeActionKind::SOURCE, None);
            }
        }
        for shown in &near {
            for fix in ids_ide::quick_fixes(analysis, &shown.diagnostic) {
                self.add_fix(shown, fix);
            }
        }
        for shown in &near {
            if let Some(fix) = ids_ide::ignore_fix(analysis, &shown.diagnostic) {
                self.add_fix(shown, fix);
            }
        }
    }

    fn add_fix(&mut self, shown: &Shown, fix: ids_ide::QuickFix) {
        self.add(CodeAction {
            kind: Some(CodeActionKind::QUICKFIX),
            diagnostics: Some(self.as_mended(shown)),
            is_preferred: fix.is_preferred.then_some(true),
            ..self.edit_action(fix.title, &fix.edits)
        });
    }

    /// A waiver needs a justification, for which only some clients can ask.
    fn add_waivers(&mut self, all: &[Shown], span: Span) {
        if self.context.support.waive {
            for shown in diagnostics_near(self.document, all, span) {
                self.add_waivers_for(shown);
            }
        }
    }

    fn add_waivers_for(&mut self, shown: &Shown) {
        let (document, place) = (self.document, shown.diagnostic.span());
        let Some((start, audited)) = document.analysis.specification_at(place.start) else {
            return;
        };
        for linked in &document.linked {
            let (Some(verdict), Some(loaded)) = (linked.verdict(audited), linked.loaded()) else {
                continue;
            };
            let mut all_failed = verdict.failed(&audited.specification);
            let Some(failed) = all_failed.find(|failed| failed.head.shifted(start) == place) else {
                continue;
            };
            let model_name = (document.linked.len() > 1).then_some(loaded.name);
            let title = waive_failures_of(&failed.label, model_name);
            let failures = ext::Waivable::of(linked, audited, &failed);
            let choices = waivable::choices(failures, &failed, loaded);
            self.add(CodeAction {
                command: Some(ext::ask_to_waive(&title, self.uri, &choices)),
                title,
                kind: Some(CodeActionKind::QUICKFIX),
                diagnostics: Some(self.as_mended(shown)),
                ..Default::default()
            });
        }
    }

    /// This audits the file many times over, so its edits wait until it is chosen, where the
    /// editor allows that.
    fn add_whole_file(
        &mut self,
        selection: Selection,
        kind: CodeActionKind,
        mends: Option<&Shown>,
    ) {
        let is_lazy = self.context.support.lazy_edits;
        let is_too_costly = !is_lazy && self.is_automatic() && mends.is_none();
        if !self.wants(&kind) || is_too_costly {
            return;
        }
        let is_upgrade = selection == Selection::Upgrade;
        let deferred = ext::DeferredAction {
            uri: self.uri.clone(),
            version: self.document.version,
            is_upgrade,
        };
        self.add(CodeAction {
            title: if is_upgrade {
                sentences::UPGRADE
            } else {
                sentences::FIX_ALL
            }
            .into(),
            kind: Some(kind),
            is_preferred: mends.map(|_| true),
            diagnostics: mends.map(|shown| self.as_mended(shown)),
            edit: (!is_lazy).then(|| whole_file_edit(self.context, self.document, selection)),
            data: serde_json::to_value(deferred).ok().filter(|_| is_lazy),
            ..Default::default()
        });
    }

    fn add_refactorings(&mut self, offset: usize) {
        let kind = CodeActionKind::REFACTOR_REWRITE;
        if !self.wants(&kind) {
            return;
        }
        for refactoring in ids_ide::refactorings(&self.document.analysis, offset) {
            let action = self.edit_action(refactoring.title, &refactoring.edits);
            self.add(CodeAction {
                kind: Some(kind.clone()),
                ..action
            });
        }
    }

    fn add_results(&mut self, offset: usize) {
        let document = self.document;
        let Some((start, audited)) = document.analysis.specification_at(offset) else {
            return;
        };
        let summaries = hints::summaries(document, audited);
        if !summaries.is_empty() {
            let line = self.context.positions(document).position(start).line;
            self.add_command(
                sentences::show_results(&summaries),
                ext::Command::ShowResults(self.uri.clone(), line),
            );
        }

        for linked in &document.linked {
            let Some(checked) = linked.checked(audited) else {
                continue;
            };
            let model_name = (document.linked.len() > 1).then_some(checked.linked.name);
            for element in checked.failing_at(&audited.specification, offset - start, MOST_ELEMENTS)
            {
                let title = sentences::show_failing(&checked.linked.label(element), model_name);
                let id = checked.linked.model.id(element);
                self.add_command(
                    title,
                    ext::Command::ShowElement(linked.link.label.clone().into(), id),
                );
            }
        }
    }

    /// For the classes that have the most unchecked elements.
    fn add_drafts(&mut self, offset: usize) {
        let document = self.document;
        if !is_place_for_draft(document, offset) || !self.wants(&CodeActionKind::EMPTY) {
            return;
        }
        for linked in &document.linked {
            let Some(unchecked) = unchecked::of(document, linked) else {
                continue;
            };
            let model_name = (document.linked.len() > 1).then(|| linked.link.file_name());
            for (class, _) in unchecked.classes.iter().take(MOST_CLASSES) {
                let (model, name) = (linked.link.label.clone(), class.upper.clone());
                self.add_command(
                    sentences::draft_for(&name, model_name),
                    ext::Command::DraftSpecification(self.uri.clone(), model, name),
                );
            }
        }
    }

    /// Above the specifications, and anywhere on request while no model is linked.
    fn add_models(&mut self, offset: usize) {
        let (document, snapshot) = (self.document, &self.context.snapshot);
        let text = document.analysis.document();
        let is_in_head = text
            .parts()
            .first()
            .is_none_or(|first| offset <= first.start);
        let is_called_for = is_in_head || (!self.is_automatic() && document.linked.is_empty());
        if !is_called_for || !self.wants(&CodeActionKind::EMPTY) {
            return;
        }

        let targets = document
            .linked
            .iter()
            .filter_map(|linked| linked.link.target.as_deref().ok());
        let linked_already: Vec<_> = targets.map(real).collect();
        let near = search::models_near(document.path.as_deref(), snapshot.folders());
        let others = near
            .into_iter()
            .filter(|model| !linked_already.contains(&real(model)));
        for model in others.take(MOST_MODELS) {
            let href = snapshot.href(document.path.as_deref(), &model);
            let shown = href.clone().unwrap_or_else(|| model.display().to_string());
            if commands::is_empty(document) {
                let draft = ext::Command::Draft(self.uri.clone(), model);
                self.add_command(sentences::draft_from(&shown), draft);
            } else if let Some(href) = href {
                let edit = model_link_edit(text, &href);
                self.add(self.edit_action(sentences::link_model(&shown), &[edit]));
            } else {
                let link = ext::Command::LinkModel(self.uri.clone(), model);
                self.add_command(sentences::link_model(&shown), link);
            }
        }
    }

    fn add_command(&mut self, title: String, command: ext::Command) {
        if let Some(command) = command.titled(title.clone()) {
            self.add(CodeAction {
                title,
                command: Some(command),
                ..Default::default()
            });
        }
    }

    fn add(&mut self, action: CodeAction) {
        let is_known = self
            .actions
            .iter()
            .any(|known| known.title == action.title && known.edit == action.edit);
        if !is_known && self.wants(action.kind.as_ref().unwrap_or(&CodeActionKind::EMPTY)) {
            self.actions.push(action);
        }
    }

    fn edit_action(&self, title: String, edits: &[Edit]) -> CodeAction {
        let edit = convert::document_edit(self.document, edits, self.context.support);
        CodeAction {
            title,
            edit: Some(edit),
            ..Default::default()
        }
    }

    /// The `diagnostics` of an action that mends this one.
    fn as_mended(&self, shown: &Shown) -> Vec<Diagnostic> {
        vec![convert::diagnostic(
            self.document,
            shown,
            self.context.support,
        )]
    }

    /// Kinds nest: an editor that asks for `source` wants `source.fixAll` too.
    fn wants(&self, kind: &CodeActionKind) -> bool {
        let covers = |wanted: &CodeActionKind| match kind.as_str().strip_prefix(wanted.as_str()) {
            Some(rest) => rest.is_empty() || rest.starts_with('.') || wanted.as_str().is_empty(),
            None => false,
        };
        self.request
            .only
            .as_ref()
            .is_none_or(|only| only.iter().any(covers))
    }

    /// Whether the editor asks only to know whether to show a light bulb.
    fn is_automatic(&self) -> bool {
        self.request.trigger_kind == Some(CodeActionTriggerKind::AUTOMATIC)
            && self.request.only.is_none()
    }

    fn into_response(self) -> CodeActionResponse {
        if self.context.support.action_literals {
            return self.actions.into_iter().map(Into::into).collect();
        }
        let as_command = |action: CodeAction| {
            action.command.or_else(|| {
                ext::Command::ApplyEdit(self.uri.clone(), self.document.version, action.edit?)
                    .titled(action.title)
            })
        };
        self.actions
            .into_iter()
            .filter_map(as_command)
            .map(Into::into)
            .collect()
    }
}
