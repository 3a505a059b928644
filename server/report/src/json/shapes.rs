//! The fields of the report. They are released, so they can only be added to.

use serde::Serialize;

use super::failures::FailureList;
use crate::comparison::Changes;
use crate::identity::GlobalIds;
use crate::verdict::Status;

#[derive(Serialize)]
pub(super) struct Report<'a, Model> {
    pub version: u32,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub since: Option<Comparison<'a>>,
    pub files: Vec<File<'a, Model>>,
}

#[derive(Serialize)]
pub(super) struct File<'a, Model> {
    pub path: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub variant: Option<&'a str>,
    pub diagnostics: Vec<Problem>,
    pub models: Vec<Model>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Problem {
    pub code: &'static str,
    pub severity: &'static str,
    pub message: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cell: Option<String>,
    pub line: usize,
    pub column: usize,
    pub end_line: usize,
    pub end_column: usize,
    pub fixable: bool,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Checked<'a, 'm> {
    pub path: &'a str,
    pub schema: &'static str,
    pub status: Status,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reason: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub since: Option<Comparison<'a>>,
    pub unchecked: UncheckedElements,
    pub global_ids: GlobalIds,
    pub defects: Vec<Defect>,
    pub specifications: Vec<Specification<'a, 'm>>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Comparison<'a> {
    #[serde(flatten)]
    pub changes: Changes,
    pub global_ids_changed: bool,
    pub warnings: Vec<&'a String>,
}

#[derive(Serialize)]
pub(super) struct UncheckedElements {
    pub count: usize,
    pub total: usize,
    pub classes: Vec<ClassCount>,
}

#[derive(Serialize)]
pub(super) struct ClassCount {
    pub class: &'static str,
    pub count: usize,
}

#[derive(Serialize)]
pub(super) struct Defect {
    pub kind: &'static str,
    pub count: usize,
    /// `None` if the rule is turned off.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub severity: Option<&'static str>,
    pub message: String,
}

#[derive(Serialize)]
pub(super) struct Specification<'a, 'm> {
    pub name: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub identifier: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cell: Option<String>,
    pub line: usize,
    pub selection: String,
    pub status: Status,
    pub applicable: usize,
    pub failed: usize,
    pub waived: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub since: Option<Changes>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reason: Option<&'a str>,
    pub warnings: Vec<Warning<'a, 'm>>,
    pub requirements: Vec<Requirement<'a, 'm>>,
    /// What a prohibited specification selects.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub failures: Option<FailureList<'a, 'm>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub waivers: Option<FailureList<'a, 'm>>,
}

#[derive(Serialize)]
pub(super) struct Warning<'a, 'm> {
    #[serde(flatten)]
    pub problem: Problem,
    #[serde(flatten)]
    pub about: Option<WarnedElements<'a, 'm>>,
}

#[derive(Serialize)]
pub(super) struct WarnedElements<'a, 'm> {
    pub count: usize,
    pub causes: Vec<Cause>,
    pub elements: FailureList<'a, 'm>,
}

#[derive(Serialize)]
pub(super) struct Requirement<'a, 'm> {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cell: Option<String>,
    pub line: usize,
    pub facet: &'static str,
    pub meaning: String,
    pub failed: usize,
    pub waived: usize,
    pub waivers: FailureList<'a, 'm>,
    pub causes: Vec<Cause>,
    pub failures: FailureList<'a, 'm>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Cause {
    pub count: usize,
    pub reason: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub near_miss: Option<String>,
}
