use ids_spec::model_links;

use crate::rules::prelude::*;

rule! {
    /// A model link has no `href`, or stands after the start of the root element.
    ///
    /// Such a link is not followed, so no model would be checked.
    "invalid-model-link", Error, Frame(check), r#"
    <?ids-model [-path-]{+href+}="office.ifc"?>
    <ids xmlns="http://standards.buildingsmart.org/IDS">…</ids>
    "#
}

fn check(document: &Document, cx: &mut Context) {
    for link in model_links(document) {
        if link.href.is_none() {
            cx.report(
                link.span,
                "a model link reads <?ids-model href=\"model.ifc\"?>",
            );
        } else if !link.is_in_place {
            cx.report(link.span, "a model link must come before `<ids>`");
        }
    }
}
