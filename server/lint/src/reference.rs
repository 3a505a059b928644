//! Writes the rule reference from the rules' own pages.

use crate::rules::groups::GROUPS;
use crate::sentences::reference::{INTRODUCTION, TABLE_HEAD};

/// Every rule with its level, its reason and its example, in Markdown.
pub fn reference() -> String {
    let mut page = String::from(INTRODUCTION);
    for (heading, rules) in GROUPS {
        page += &format!("\n## {heading}\n\n{TABLE_HEAD}");
        for rule in *rules {
            let code = rule.code;
            let level = rule.level.name();
            page += &format!("| [`{code}`](#{code}) | {level} | {} |\n", rule.summary());
        }
        for rule in *rules {
            page += &format!("\n### {}\n\n{}", rule.code, rule.explanation());
        }
    }
    page
}
