//! What we add to the protocol. `editors/vscode/src/protocol.ts` has the other side.

use std::path::PathBuf;

use ids_report::{Element, Status};
use ls_types::notification::Notification;
use ls_types::{ExecuteCommandParams, Range, Uri, WorkspaceEdit};
use serde::{Deserialize, Serialize};

use super::rpc::{Error, Result};
use crate::sentences::lsp as sentences;

/// The commands of `workspace/executeCommand`, each with its arguments in their order.
#[derive(Serialize, Deserialize)]
#[serde(tag = "command", content = "arguments")]
pub(super) enum Command {
    /// Reads the models again. Clients may pass a URI, which is not needed.
    #[serde(rename = "ids-lsp.check")]
    Check(Vec<serde_json::Value>),
    #[serde(rename = "ids-lsp.results")]
    Results((Uri,)),
    /// The format and the path of a report.
    #[serde(rename = "ids-lsp.export")]
    Export(Uri, String, PathBuf),
    #[serde(rename = "ids-lsp.linkModel")]
    LinkModel(Uri, PathBuf),
    #[serde(rename = "ids-lsp.draft")]
    Draft(Uri, PathBuf),
    /// The path of a linked model, and a STEP id.
    #[serde(rename = "ids-lsp.showElement")]
    ShowElement(PathBuf, u64),
    /// A line of the specification, counted from zero.
    #[serde(rename = "ids-lsp.showResults")]
    ShowResults(Uri, u32),
    /// A code action's edit for a version of the document, for a client that takes only commands.
    #[serde(rename = "ids-lsp.applyEdit")]
    ApplyEdit(Uri, i32, WorkspaceEdit),
    /// Opens the reading view in a browser, and answers with its address.
    #[serde(rename = "ids-lsp.preview")]
    Preview((Uri,)),
    /// Adds rows to the table of waivers, and answers with [`Added`].
    #[serde(rename = "ids-lsp.waive")]
    Waive(Uri, Waivable, WaiverTerms),
    /// A model by the `path` that its status gives, and one of its classes.
    #[serde(rename = "ids-lsp.draftSpecification")]
    DraftSpecification(Uri, String, String),
}

impl Command {
    pub const NAMES: [&str; 11] = [
        "ids-lsp.check",
        "ids-lsp.results",
        "ids-lsp.export",
        "ids-lsp.linkModel",
        "ids-lsp.draft",
        "ids-lsp.showElement",
        "ids-lsp.showResults",
        "ids-lsp.applyEdit",
        "ids-lsp.preview",
        "ids-lsp.waive",
        "ids-lsp.draftSpecification",
    ];

    pub fn parse(params: &ExecuteCommandParams) -> Result<Command> {
        if !Command::NAMES.contains(&params.command.as_str()) {
            return Err(Error::invalid_params(sentences::no_such_command(
                &params.command,
            )));
        }
        let command = serde_json::to_value(params).and_then(serde_json::from_value);
        command.map_err(|error| Error::invalid_params(format!("{}: {error}", params.command)))
    }

    /// The command as a lens or an action offers it. `None` if a path in it is not Unicode.
    pub fn titled(&self, title: String) -> Option<ls_types::Command> {
        let mut command = serde_json::to_value(self).ok()?;
        command["title"] = title.into();
        serde_json::from_value(command).ok()
    }
}

/// The members of a client's `capabilities.experimental`.
#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub(super) struct ExperimentalCapabilities {
    /// Whether it wants [`ModelsStatus`].
    pub ids_status: bool,
    /// Whether it removes the text that [`CompletionData`] names.
    pub ids_rest: bool,
    /// Whether it has a 3D view, and the command `ids.show3d` that opens it.
    pub ids_scene: bool,
    /// Whether it has the command `ids.waive`, which asks for a justification.
    pub ids_waive: bool,
}

/// Failures of one requirement in one model. A client passes it on as it came, and may add
/// `element`.
#[derive(Clone, Serialize, Deserialize)]
pub(super) struct Waivable {
    pub model: String,
    /// Stands for one text of the specification, and one version of the model.
    pub revision: String,
    /// Where the requirement is in that text.
    pub offset: usize,
    pub cause: Option<String>,
    /// A STEP id.
    pub element: Option<u64>,
}

#[derive(Serialize, Deserialize)]
pub(super) struct WaiverTerms {
    pub justification: String,
    /// The last day, as it was typed. It may be empty.
    pub until: Option<String>,
    /// The files that have unsaved changes in the editor, none of which may be written.
    #[serde(default)]
    pub unsaved: Vec<PathBuf>,
}

/// The answer to `ids-lsp.waive`.
#[derive(Serialize)]
pub(super) struct Added {
    pub path: String,
    pub rows: usize,
}

#[derive(Serialize)]
pub(super) struct WaiverChoice {
    pub title: String,
    pub failures: Waivable,
}

/// The client's own command that lets the user choose, asks for the terms, and then waives.
pub(super) fn ask_to_waive(title: &str, uri: &Uri, choices: &[WaiverChoice]) -> ls_types::Command {
    ls_types::Command {
        title: title.into(),
        command: "ids.waive".into(),
        arguments: Some(vec![uri.as_str().into(), serde_json::json!(choices)]),
    }
}

/// The `data` of a completion item.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct CompletionData<'a> {
    /// The text after the cursor that the item replaces, and that Neovim would leave.
    pub ids_rest: &'a str,
}

/// The `data` of an action on the whole file, which gets its edits only when it is chosen.
#[derive(Serialize, Deserialize)]
pub(super) struct DeferredAction {
    pub uri: Uri,
    pub version: i32,
    pub is_upgrade: bool,
}

/// The answer to a request for the reading view's page, which is empty until it gets an update.
#[derive(Serialize)]
pub(super) struct ReadingPage {
    pub html: String,
}

impl ReadingPage {
    pub const METHOD: &str = "ids-lsp/readingPage";
}

/// Asks what has changed since the revision that the page shows.
#[derive(Deserialize)]
pub(super) struct ReadingUpdate {
    pub uri: Uri,
    pub since: Option<u64>,
}

impl ReadingUpdate {
    pub const METHOD: &str = "ids-lsp/readingUpdate";
}

/// The state of a document's models, for a status bar.
#[derive(Serialize, Deserialize)]
pub(super) struct ModelsStatus {
    pub uri: Uri,
    pub models: Vec<ModelStatus>,
}

impl Notification for ModelsStatus {
    type Params = ModelsStatus;
    const METHOD: &'static str = "ids-lsp/status";
}

#[derive(Serialize, Deserialize)]
pub(super) struct ModelStatus {
    pub path: String,
    pub state: ModelState,
    pub message: Option<String>,
    /// These two count specifications.
    pub passed: usize,
    pub total: usize,
    /// This counts failures, each of one element and one requirement.
    pub waived: usize,
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(super) enum ModelState {
    Loading,
    Checking,
    Ready,
    Stale,
    Error,
}

/// The answer to `ids-lsp.results`.
#[derive(Serialize)]
pub(super) struct Results<'a> {
    pub models: Vec<ModelResults<'a>>,
}

#[derive(Serialize)]
pub(super) struct ModelResults<'a> {
    pub path: &'a str,
    pub stale: bool,
    pub specifications: Vec<SpecificationResult<'a>>,
    /// `None` until every specification is checked.
    pub unchecked: Option<Unchecked<'a>>,
}

#[derive(Serialize)]
pub(super) struct Unchecked<'a> {
    pub text: String,
    pub count: usize,
    pub classes: Vec<UncheckedClass<'a>>,
}

#[derive(Serialize)]
pub(super) struct UncheckedClass<'a> {
    pub class: &'static str,
    pub count: usize,
    pub elements: Vec<Element<'a>>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct SpecificationResult<'a> {
    pub name: &'a str,
    pub range: Range,
    pub status: Status,
    pub applicable: usize,
    pub failed: usize,
    /// The texts of `warning_details`.
    pub warnings: Vec<&'a str>,
    pub warning_details: Vec<Warning<'a>>,
    pub requirements: Vec<FailedRequirement<'a>>,
    /// Elements whose every failure is waived. They are not in `failed`.
    pub waived: usize,
    pub waived_requirements: Vec<WaivedRequirement<'a>>,
}

#[derive(Serialize)]
pub(super) struct Warning<'a> {
    pub text: &'a str,
    pub range: Range,
    pub count: usize,
    pub causes: Vec<Cause<'a>>,
}

#[derive(Serialize)]
pub(super) struct FailedRequirement<'a> {
    pub label: String,
    pub range: Range,
    pub failed: usize,
    pub causes: Vec<Cause<'a>>,
    pub waivable: Waivable,
}

#[derive(Serialize)]
pub(super) struct WaivedRequirement<'a> {
    pub label: String,
    pub range: Range,
    pub waived: usize,
    pub waivers: Vec<Waiver<'a>>,
}

/// The elements of one cause that have the same justification and date.
#[derive(Serialize)]
pub(super) struct Waiver<'a> {
    pub justification: &'a str,
    pub until: Option<&'a str>,
    #[serde(flatten)]
    pub cause: Cause<'a>,
}

#[derive(Serialize)]
pub(super) struct Cause<'a> {
    pub text: String,
    pub count: usize,
    pub elements: Vec<Element<'a>>,
    /// Only the cause of an open failure has this.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub waivable: Option<Waivable>,
}
