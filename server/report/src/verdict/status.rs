//! Whether a specification or a model passes.

use serde::Serialize;

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Status {
    Pass,
    Fail,
    Invalid,
}

impl Status {
    /// A model's status, from those that its specifications have. With none, it has not passed.
    pub(crate) fn overall(occurs: impl Fn(Status) -> bool) -> Status {
        let mut worst_first = [Status::Fail, Status::Invalid, Status::Pass].into_iter();
        worst_first
            .find(|&status| occurs(status))
            .unwrap_or(Status::Invalid)
    }

    pub fn name(self) -> &'static str {
        match self {
            Status::Pass => "pass",
            Status::Fail => "fail",
            Status::Invalid => "invalid",
        }
    }
}
