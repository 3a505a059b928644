use crate::rules::prelude::*;

rule! {
    /// A linked model has elements of a subclass, such as `IFCWALLSTANDARDCASE`, that the applicability does not list.
    ///
    /// IDS matches the exact class, so those elements go unchecked.
    "subclasses-left-out", Warning, Elsewhere, ""
}
