//! Says which part of a file a rule looks at.

use ids_spec::grammar::Shape;
use ids_spec::{Facet, Value};
use ids_syntax::{Document, Node, Tree};

use crate::context::Context;
use crate::ignore::Ignore;
use crate::scope::Scope;

/// A rule's function, which the audit calls for each part of the kind that the variant names.
pub(crate) enum Check {
    /// The frame, which is all of the document outside its specifications.
    Frame(fn(&Document, &mut Context)),
    /// The frame, and each specification.
    Tree(fn(&Tree, &mut Context)),
    /// Each element that has a place in the grammar and no syntax error.
    Element(fn(Node, &'static Shape, &mut Context)),
    /// Each code in an ignore comment. The function also gets the codes of all rules.
    Ignore(fn(&Ignore, &[&'static str], &mut Context)),
    /// Each specification that has no syntax error.
    Specification(fn(&Scope, &mut Context)),
    /// Each facet that has no syntax error.
    Facet(fn(&Facet, &Scope, &mut Context)),
    /// Each parameter of such a facet.
    Parameter(fn(&Value, &Facet, &Scope, &mut Context)),
    /// Something that one tree does not show, such as other specifications or a model.
    Elsewhere,
}
