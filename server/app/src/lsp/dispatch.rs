//! Leads each request to its handler.

use ls_types::request::*;
use serde_json::Value;

use super::context::Context;
use super::ext::{ReadingPage, ReadingUpdate};
use super::ext_scene::{ColoursRequest, ElementRequest, SceneRequest};
use super::handlers::{
    actions, commands, completion, hints, reading, references, scene, symbols, xml,
};
use super::reply::Reply;
use super::rpc::{self, Error, Result};

pub(super) fn handle(context: &Context, method: &str, params: Value) -> Result<Reply> {
    let call = Call { context, params };
    match method {
        Completion::METHOD => call.answer::<Completion>(completion::list),
        HoverRequest::METHOD => call.answer::<HoverRequest>(hints::hover),
        InlayHintRequest::METHOD => call.answer::<InlayHintRequest>(hints::inlay),
        CodeLensRequest::METHOD => call.answer::<CodeLensRequest>(hints::lenses),
        CodeActionRequest::METHOD => call.answer::<CodeActionRequest>(actions::list),
        CodeActionResolveRequest::METHOD => {
            call.try_answer::<CodeActionResolveRequest>(actions::resolve)
        }
        Formatting::METHOD => call.answer::<Formatting>(xml::format),
        RangeFormatting::METHOD => call.answer::<RangeFormatting>(xml::format_range),
        OnTypeFormatting::METHOD => call.answer::<OnTypeFormatting>(xml::close_tag),
        LinkedEditingRange::METHOD => call.answer::<LinkedEditingRange>(xml::tag_pair),
        FoldingRangeRequest::METHOD => call.answer::<FoldingRangeRequest>(xml::folds),
        SelectionRangeRequest::METHOD => call.answer::<SelectionRangeRequest>(xml::selections),
        DocumentLinkRequest::METHOD => call.answer::<DocumentLinkRequest>(xml::links),
        DocumentSymbolRequest::METHOD => call.answer::<DocumentSymbolRequest>(symbols::outline),
        WorkspaceSymbolRequest::METHOD => call.answer::<WorkspaceSymbolRequest>(symbols::search),
        References::METHOD => call.answer::<References>(references::find),
        PrepareRenameRequest::METHOD => {
            call.try_answer::<PrepareRenameRequest>(references::prepare_rename)
        }
        Rename::METHOD => call.try_answer::<Rename>(references::rename),
        ReadingPage::METHOD => reading::page(),
        ReadingUpdate::METHOD => reading::update(context, rpc::from_params(call.params)?),
        SceneRequest::METHOD => call.answer::<SceneRequest>(scene::contents),
        ColoursRequest::METHOD => call.answer::<ColoursRequest>(scene::colours),
        ElementRequest::METHOD => call.answer::<ElementRequest>(scene::element),
        ExecuteCommand::METHOD => commands::execute(context, rpc::from_params(call.params)?),
        _ => Err(Error::METHOD_NOT_FOUND),
    }
}

struct Call<'a> {
    context: &'a Context,
    params: Value,
}

impl Call<'_> {
    fn answer<R: Request>(self, handler: fn(&Context, R::Params) -> R::Result) -> Result<Reply> {
        Reply::answer(&handler(self.context, rpc::from_params(self.params)?))
    }

    fn try_answer<R: Request>(
        self,
        handler: fn(&Context, R::Params) -> Result<R::Result>,
    ) -> Result<Reply> {
        Reply::answer(&handler(self.context, rpc::from_params(self.params)?)?)
    }
}
