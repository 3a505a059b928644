//! What has changed since an earlier JSON report.

mod changes;
mod compare;
mod earlier;
mod identity;
mod pairing;
mod sentences;

pub(crate) use changes::{Changes, RowSince, Since};
pub(crate) use compare::compare;
pub use earlier::Earlier;
pub(crate) use identity::GlobalIds;
