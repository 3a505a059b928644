//! The rule reference, made from the rules' own files.

use crate::rules::GROUPS;

/// Every rule with its level, its reason and its example, in Markdown.
pub fn reference() -> String {
    let mut page = String::from(
        "# Rules\n\n\
         `ids-lsp rule --markdown` writes this page, and `ids-lsp rule CODE` shows one rule. [The audit](audit.md) says \
         how to change a level, ignore a rule in one place, and apply fixes.\n\n\
         Unless it says otherwise, an example stands in a specification for `IFCWALL` in `IFC4X3_ADD2`.\n",
    );
    for (title, rules) in GROUPS {
        page += &format!("\n## {title}\n\n| Code | Level | What it finds |\n|---|---|---|\n");
        for rule in *rules {
            page += &format!(
                "| [`{0}`](#{0}) | {1} | {2} |\n",
                rule.code,
                rule.level.name(),
                rule.summary()
            );
        }
        for rule in *rules {
            page += &format!("\n### {}\n\n{}", rule.code, rule.explanation());
        }
    }
    page
}
