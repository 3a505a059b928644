//! Reports that a model link has no `href`, or stands after the start of the root element.

use ids_spec::model_links;

use crate::rules::prelude::*;
use crate::sentences::file as sentences;

pub static RULE: Rule = Rule {
    code: "invalid-model-link",
    level: Severity::Error,
    page: include_str!("../../sentences/pages/file/invalid-model-link.md"),
};

pub(crate) const CHECK: Check = Check::Frame(check);

fn check(document: &Document, context: &mut Context) {
    for link in model_links(document) {
        if link.href.is_none() {
            context.report(link.span, sentences::LINK_WITHOUT_HREF);
        } else if !link.is_in_place {
            context.report(link.span, sentences::LINK_IS_LATE);
        }
    }
}
