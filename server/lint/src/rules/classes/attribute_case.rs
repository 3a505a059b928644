use std::cell::LazyCell;
use std::collections::BTreeSet;

use crate::rules::prelude::*;

rule! {
    /// An attribute's name differs in case from that in the IFC schema.
    ///
    /// The schema's language ignores case, and so does this checker. Others then find no such attribute.
    "attribute-case", Warning, Facet(check), r#"
    <attribute><name><simpleValue>[-GlobalID-]{+GlobalId+}</simpleValue></name></attribute>
    "#
}

fn check(facet: &Facet, scope: &Scope, cx: &mut Context) {
    let Some(attribute) = facet.as_attribute() else {
        return;
    };
    let all = scope
        .versions()
        .flat_map(|version| version.schema().attributes())
        .map(|each| each.name);
    let known = LazyCell::new(|| {
        all.filter(|name| attribute.name.matches_name(name))
            .collect::<BTreeSet<_>>()
    });
    for option in attribute
        .name
        .options
        .iter()
        .filter(|option| !scope.has_attribute(&option.text) && !known.contains(&*option.text))
    {
        if let Some(name) = known
            .iter()
            .find(|name| name.eq_ignore_ascii_case(&option.text))
        {
            let tree = cx.tree;
            cx.report(option.span, format!("IFC writes this attribute {name}"))
                .in_draft(Upgraded)
                .rewrite(Safe, tree, option, name);
        }
    }
}
