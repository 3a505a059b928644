//! Reports that an ignore comment names no rule.

use crate::ignore::Ignore;
use crate::rules::prelude::*;
use crate::sentences::settings;

pub static RULE: Rule = Rule {
    code: "unknown-ignore",
    level: Severity::Warning,
    page: include_str!("../../sentences/pages/file/unknown-ignore.md"),
};

pub(crate) const CHECK: Check = Check::Ignore(check);

fn check(ignore: &Ignore, known_codes: &[&'static str], context: &mut Context) {
    if known_codes.contains(&ignore.code.as_str()) {
        return;
    }
    let meant = similar::suggestion(&ignore.code, known_codes.iter().copied());
    let finding = context.report(ignore.span, settings::unknown_rule(&ignore.code, meant));
    if let Some(meant) = meant {
        let edit = Edit::replace(ignore.span, meant);
        finding.fix(Unsafe, titles::change_to(meant), [edit]);
    }
}
