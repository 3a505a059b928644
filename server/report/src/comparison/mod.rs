//! What has changed since an earlier JSON report.

mod changes;
mod compare;
mod earlier;
mod keys;
mod pairing;
mod sentences;

pub(crate) use changes::{Changes, NewFailures, RowSince, Since};
pub(crate) use compare::compare;
pub use earlier::Earlier;
