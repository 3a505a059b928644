//! What we add to the protocol for a 3D view. Each answer is null while the model is not loaded.

use ls_types::request::Request;
use ls_types::{Command, Position, Range, Uri};
use serde::{Deserialize, Serialize};

use crate::sentences::lsp as sentences;

/// The client's own command that opens its view for the specification on a line.
pub(super) fn show(uri: &Uri, line: u32, model: &str) -> Command {
    Command {
        title: sentences::SHOW_IN_3D.into(),
        command: "ids.show3d".into(),
        arguments: Some(vec![uri.as_str().into(), line.into(), model.into()]),
    }
}

/// A model of a document, by the `path` that its status gives.
#[derive(Serialize, Deserialize)]
pub(super) struct LinkedModel {
    pub uri: Uri,
    pub model: String,
}

pub(super) enum SceneRequest {}

impl Request for SceneRequest {
    type Params = LinkedModel;
    type Result = Option<Scene>;
    const METHOD: &'static str = "ids-lsp/scene";
}

/// All ids are STEP ids.
#[derive(Serialize, Deserialize)]
pub(super) struct Scene {
    pub file: String,
    /// It differs from one version of the file to the next.
    pub revision: u32,
    /// The lowest first.
    pub storeys: Vec<Storey>,
    pub elements: Vec<Product>,
}

#[derive(Serialize, Deserialize)]
pub(super) struct Storey {
    pub id: u64,
    pub name: String,
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Product {
    pub id: u64,
    pub class: String,
    pub kind: ProductKind,
    pub has_shape: bool,
    pub storey: Option<u64>,
    pub whole: Option<u64>,
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(super) enum ProductKind {
    Element,
    Space,
    Opening,
    Other,
}

/// For the requirement at a position, or else the specification there, or else the whole IDS.
pub(super) enum ColoursRequest {}

impl Request for ColoursRequest {
    type Params = ColoursParams;
    type Result = Option<Colours>;
    const METHOD: &'static str = "ids-lsp/colours";
}

#[derive(Serialize, Deserialize)]
pub(super) struct ColoursParams {
    #[serde(flatten)]
    pub of: LinkedModel,
    pub position: Position,
}

/// No element is in two of the lists.
#[derive(Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Colours {
    pub revision: u32,
    pub is_stale: bool,
    pub state: ColoursState,
    pub title: String,
    pub detail: Option<String>,
    pub failing: Vec<u64>,
    pub passing: Vec<u64>,
    pub near_misses: Vec<u64>,
    pub waived: Vec<u64>,
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(super) enum ColoursState {
    Ready,
    Checking,
    Invalid,
}

pub(super) enum ElementRequest {}

impl Request for ElementRequest {
    type Params = ElementParams;
    type Result = Option<Element>;
    const METHOD: &'static str = "ids-lsp/element";
}

#[derive(Serialize, Deserialize)]
pub(super) struct ElementParams {
    #[serde(flatten)]
    pub of: LinkedModel,
    pub id: u64,
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Element {
    pub id: u64,
    pub class: String,
    pub name: Option<String>,
    pub global_id: Option<String>,
    pub reasons: Vec<Reason>,
    pub groups: Vec<Group>,
}

#[derive(Serialize, Deserialize)]
pub(super) struct Reason {
    pub kind: ReasonKind,
    pub specification: String,
    pub requirement: Option<String>,
    pub text: String,
    /// Why a waived failure is accepted, and until when.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub justification: Option<String>,
    pub range: Range,
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(super) enum ReasonKind {
    Failure,
    Waived,
    Warning,
}

/// A row with an empty name is an item of a plain list.
#[derive(Serialize, Deserialize)]
pub(super) struct Group {
    pub title: String,
    pub rows: Vec<[String; 2]>,
}
