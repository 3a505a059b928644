use crate::rules::prelude::*;

rule! {
    /// An entity names an abstract class, which no element has.
    ///
    /// IDS matches the exact class and never a subclass, so this selects nothing. List the subclasses instead.
    "abstract-class", Warning, Facet(check), r#"
    <applicability><entity><name><simpleValue>[-IFCREINFORCINGELEMENT-]{+IFCREINFORCINGBAR+}</simpleValue></name></entity></applicability>
    "#
}

fn check(facet: &Facet, scope: &Scope, cx: &mut Context) {
    let Some(entity) = facet.named_entity() else {
        return;
    };
    for option in super::distinct(&entity.name) {
        let classes: Vec<_> = scope
            .versions()
            .filter_map(|version| version.schema().class(&option.text))
            .collect();
        let subclasses = || classes.iter().flat_map(|class| class.concrete_subclasses());
        // Beside its subclasses it is idle, but it misleads no one.
        let is_spelt_out =
            subclasses().any(|class| entity.classes(class.version).contains(class.id));
        if !classes.is_empty() && classes.iter().all(|class| class.is_abstract) && !is_spelt_out {
            let edit = super::add_classes(&entity.name, subclasses(), cx);
            let message = format!(
                "{} is abstract, so no element has this class; IDS never matches subclasses",
                classes[0].upper
            );
            cx.report(option.span, message)
                .fix(Unsafe, "List its subclasses", edit);
        }
    }
}
