//! Reports that a class is not written in capitals.

use crate::rules::prelude::*;
use crate::sentences::classes as sentences;

pub static RULE: Rule = Rule {
    code: "class-case",
    level: Severity::Error,
    page: include_str!("../../sentences/pages/classes/class-case.md"),
};

pub(crate) const CHECK: Check = Check::Facet(check);

fn check(facet: &Facet, _: &Scope, context: &mut Context) {
    let Some(entity) = facet.named_entity() else {
        return;
    };
    let tree = context.tree;
    let options = &entity.name.options;
    for option in options.iter().filter(|option| !is_in_capitals(option)) {
        let class_in = |version: Version| version.schema().class(&option.text);
        if let Some(class) = Version::ALL.into_iter().find_map(class_in) {
            context
                .report(option.span, sentences::class_case(&class.upper))
                .only_warn_if(options.iter().any(is_in_capitals))
                .in_draft(Upgraded)
                .rewrite(Safe, tree, option, &class.upper);
        }
    }
}

fn is_in_capitals(option: &Literal) -> bool {
    !option.text.contains(char::is_lowercase)
}
