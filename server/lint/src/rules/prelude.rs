//! Gathers the names that nearly every rule needs.

pub(crate) use ids_schema::{Base, Version};
pub(crate) use ids_spec::grammar::{Content, Format, Shape};
pub(crate) use ids_spec::{
    Cardinality, Facet, FacetKind, Literal, Value, Xml, edits, lexical, lookalike, similar,
};
pub(crate) use ids_syntax::{Document, Edit, Kind, Node, Span, Tree};

pub(crate) use crate::check::Check;
pub(crate) use crate::context::Context;
pub(crate) use crate::finding::Finding;
pub(crate) use crate::finding::InDraft::{Deferred, Upgraded};
pub(crate) use crate::fix::Safety::{self, Choice, Safe, Unsafe};
pub(crate) use crate::meant;
pub(crate) use crate::nodes::{has_elements, has_text, head, is_child_of, named_children};
pub(crate) use crate::rule::Rule;
pub(crate) use crate::scope::Scope;
pub(crate) use crate::sentences::{advice, titles};
pub(crate) use crate::severity::Severity;
