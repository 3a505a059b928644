//! The commands: those that hand over results, edit an IDS, or open a page.

use std::path::Path;

use ids_spec::{model_link_edit, model_links};
use ids_syntax::{Edit, Span, is_space};
use ids_workspace::{Document, SettingsWithLink};
use ls_types::{ExecuteCommandParams, Position, Range, Uri};

use super::{export, results, unchecked, waive};
use crate::disk;
use crate::lsp::context::Context;
use crate::lsp::convert;
use crate::lsp::ext::Command;
use crate::lsp::reply::Reply;
use crate::lsp::rpc::{Error, Result};
use crate::sentences::files::{NO_SUCH_FILE, about, file_name, linked_in_settings};
use crate::sentences::lsp as sentences;

pub(in crate::lsp) fn execute(context: &Context, params: ExecuteCommandParams) -> Result<Reply> {
    match Command::parse(&params)? {
        Command::Check(_) => Ok(Reply::RereadModels),
        Command::Results((uri,)) => Reply::answer(
            &context
                .open(&uri)
                .map(|(document, positions)| results::tree(document, positions)),
        ),
        Command::Export(uri, format, path) => {
            export::write(&context.snapshot, open(context, &uri)?, &format, &path)
        }
        Command::LinkModel(uri, model) => link_model(context, &uri, &model),
        Command::Draft(uri, model) => draft(context, uri, &model),
        Command::ShowElement(model, id) => show_element(context, &model, id),
        Command::ShowResults(uri, line) => show_results(context, &uri, line),
        Command::Preview((uri,)) => Ok(Reply::Preview(open(context, &uri)?.id.clone())),
        Command::Waive(uri, failures, terms) => {
            waive::write(&context.snapshot, open(context, &uri)?, &failures, &terms)
        }
        Command::DraftSpecification(uri, model, class) => {
            unchecked::draft(context, open(context, &uri)?, &model, &class)
        }
        Command::ApplyEdit(uri, version, _) if open(context, &uri)?.version != version => {
            Err(Error::failed(sentences::CHANGED_SINCE_OFFERED))
        }
        Command::ApplyEdit(.., edit) => Ok(Reply::ApplyEdit(edit)),
    }
}

fn open<'a>(context: &'a Context, uri: &Uri) -> Result<&'a Document> {
    let (document, _) = context
        .open(uri)
        .ok_or_else(|| Error::failed(sentences::NOT_OPEN))?;
    Ok(document)
}

fn link_model(context: &Context, uri: &Uri, model: &Path) -> Result<Reply> {
    let document = open(context, uri)?;
    if !model.is_file() {
        return Err(Error::failed(about(model, NO_SUCH_FILE)));
    }
    let text = document.analysis.document();
    let Some(href) = context.snapshot.href(document.path.as_deref(), model) else {
        return link_in_settings(context, document, model, Reply::answer(&())?);
    };
    if model_links(text)
        .iter()
        .any(|link| link.is_in_place && link.href.as_ref() == Some(&href))
    {
        return Reply::answer(&());
    }
    let edit = model_link_edit(text, &href);
    Ok(Reply::ApplyEdit(convert::document_edit(
        document,
        &[edit],
        context.support,
    )))
}

fn draft(context: &Context, uri: Uri, model: &Path) -> Result<Reply> {
    let document = open_and_empty(context, &uri)?;
    let href = context.snapshot.href(document.path.as_deref(), model);
    let drafted = context
        .snapshot
        .draft(model, &document.project, href.as_deref(), &|_, _| {});
    let text = drafted.map_err(|fault| Error::failed(about(model, fault)))?;
    let fill = Reply::Fill { uri, text };
    match href {
        Some(_) => Ok(fill),
        None => link_in_settings(context, document, model, fill),
    }
}

/// Settings are read from disk, so an edit in the editor would do nothing until it is saved.
fn link_in_settings(
    context: &Context,
    document: &Document,
    model: &Path,
    next: Reply,
) -> Result<Reply> {
    let settings = context.snapshot.link_document_in_settings(document, model);
    let SettingsWithLink { path, bytes } = settings.map_err(Error::failed)?;
    let written = disk::write_atomically(&path, |out| out.write_all(&bytes));
    written.map_err(|error| Error::failed(about(&path, error)))?;
    Ok(Reply::Tell(
        linked_in_settings(model, &path),
        Box::new(next),
    ))
}

/// The second half of a draft, on a newer snapshot: the author may have typed meanwhile.
pub(in crate::lsp) fn fill(context: &Context, uri: &Uri, text: String) -> Result<Reply> {
    let document = open_and_empty(context, uri)?;
    let everything = Span::new(0, document.analysis.document().text().len());
    let edit = Edit::replace(everything, text);
    Ok(Reply::ApplyEdit(convert::document_edit(
        document,
        &[edit],
        context.support,
    )))
}

fn open_and_empty<'a>(context: &'a Context, uri: &Uri) -> Result<&'a Document> {
    let document = open(context, uri)?;
    if is_empty(document) {
        Ok(document)
    } else {
        Err(Error::failed(sentences::NEEDS_EMPTY_FILE))
    }
}

pub(super) fn is_empty(document: &Document) -> bool {
    document.analysis.document().text().chars().all(is_space)
}

fn show_element(context: &Context, path: &Path, id: u64) -> Result<Reply> {
    let model = context
        .snapshot
        .model_at(path)
        .ok_or_else(|| Error::failed(sentences::not_loaded(path)))?;
    let name = file_name(path);
    let element = model
        .entity(id)
        .ok_or_else(|| Error::failed(sentences::no_such_record(&name, id)))?;
    Ok(Reply::ShowPage {
        title: format!("{}-{id}", model.class(element).upper),
        markdown: ids_ide::element_page(ids_ide::Linked { name: &name, model }, element),
    })
}

/// Of the specifications that share a line, the one that starts there is meant.
fn show_results(context: &Context, uri: &Uri, line: u32) -> Result<Reply> {
    let none_here = || Error::failed(sentences::NO_SPECIFICATION_HERE);
    let (document, positions) = context.open(uri).ok_or_else(none_here)?;
    let line = positions.span(Range::new(
        Position::new(line, 0),
        Position::new(line, u32::MAX),
    ));
    let all = || {
        document
            .analysis
            .specifications()
            .zip(document.analysis.document().parts())
    };
    let starts_here = all().find(|(_, part)| line.touches(part.start));
    let found = starts_here.or_else(|| all().find(|(_, part)| part.span().meets(line)));
    let ((_, audited), _) = found.ok_or_else(none_here)?;
    Ok(Reply::ShowPage {
        title: audited.specification.name.clone(),
        markdown: ids_ide::results_page(audited, &document.outcomes(audited)),
    })
}
