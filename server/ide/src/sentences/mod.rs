//! All that the editor features say in their own words, by topic.

pub(crate) mod actions;
pub(crate) mod completion;
pub(crate) mod dictionaries;
pub(crate) mod facts;
pub(crate) mod hover;
pub(crate) mod labels;
pub(crate) mod omissions;
pub(crate) mod pages;
pub(crate) mod placeholders;
