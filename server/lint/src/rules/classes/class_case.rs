use crate::rules::prelude::*;

rule! {
    /// A class is not written in capitals.
    ///
    /// Other checkers select nothing for it, or refuse the file. Here it is read as the class that it names. In a list
    /// beside correct names it is a warning, as buildingSMART's own audit accepts that.
    "class-case", Error, Facet(check), r#"
    <applicability><entity><name><simpleValue>[-IfcSlab-]{+IFCSLAB+}</simpleValue></name></entity></applicability>
    "#
}

fn check(facet: &Facet, _: &Scope, cx: &mut Context) {
    let Some(entity) = facet.named_entity() else {
        return;
    };
    let is_upper = |option: &Literal| !option.text.contains(char::is_lowercase);
    for option in entity
        .name
        .options
        .iter()
        .filter(|option| !is_upper(option))
    {
        if let Some(class) = Version::ALL
            .iter()
            .find_map(|version| version.schema().class(&option.text))
        {
            let tree = cx.tree;
            let finding = cx.report(
                option.span,
                format!("IDS writes classes in capitals: {}", class.upper),
            );
            finding
                .only_warn_if(entity.name.options.iter().any(is_upper))
                .in_draft(Upgraded)
                .rewrite(Safe, tree, option, &class.upper);
        }
    }
}
