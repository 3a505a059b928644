//! Reads and extends the list of classes in an entity facet.

use ids_schema::Class;
use rustc_hash::FxHashSet;

use crate::rules::prelude::*;

/// The listed classes, each once however it is cased.
pub(super) fn distinct(name: &Value) -> impl Iterator<Item = &Literal> {
    let mut seen = FxHashSet::default();
    name.options
        .iter()
        .filter(move |option| seen.insert(option.text.to_ascii_uppercase()))
}

pub(super) fn add(
    name: &Value,
    classes: impl Iterator<Item = &'static Class>,
    context: &Context,
) -> Option<Edit> {
    let names = classes.map(|class| &class.upper);
    edits::add_options(context.tree, name, names, Base::String, context.dialect)
}
