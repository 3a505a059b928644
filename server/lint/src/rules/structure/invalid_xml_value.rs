//! Reports that a cardinality, relation, IFC version, author or date is not one that IDS allows.

use ids_schema::Relation;
use ids_spec::pattern::Pattern;
use ids_syntax::Attribute;

use crate::rules::prelude::*;
use crate::sentences::structure as sentences;

pub static RULE: Rule = Rule {
    code: "invalid-xml-value",
    level: Severity::Error,
    page: include_str!("../../sentences/pages/structure/invalid-xml-value.md"),
};

pub(crate) const CHECK: Check = Check::Element(check);

const ID_PATTERN: &str = r"[\i-[:]][\c-[:]]*";
const LANGUAGE_PATTERN: &str = "([a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8})*)?";

fn check(node: Node, shape: &'static Shape, context: &mut Context) {
    for attribute in node.attributes() {
        check_xml_form(node, attribute, shape, context);
    }
    for attribute in node.attributes() {
        match shape.attribute(attribute.name()).map(|known| known.format) {
            Some(Format::OneOf(allowed)) => check_word(node, attribute, allowed, shape, context),
            Some(Format::Versions) => check_versions(node, attribute, context),
            _ => {}
        }
    }
    match shape.content {
        Content::Text(Format::Email) => check_email(node, context),
        Content::Text(Format::Date) => check_date(node, context),
        _ => {}
    }
}

/// Checks the attributes that XML and XML Schema give a form, and that IDS does not use.
fn check_xml_form(node: Node, attribute: Attribute, shape: &Shape, context: &mut Context) {
    let name = attribute.name();
    let (pattern, form) = match name {
        "id" if shape.is_xs => (ID_PATTERN, sentences::ID_FORM),
        "xml:lang" if shape.is_xs => (LANGUAGE_PATTERN, sentences::LANGUAGE_FORM),
        _ if name.starts_with("xmlns:") && attribute.value().is_empty() => {
            (".+", sentences::NAMESPACE_FORM)
        }
        _ => return,
    };
    if !Pattern::new(pattern).matches(&attribute.value()) {
        let removal = edits::remove_attribute(node, name);
        let finding = context.report(attribute.span(), sentences::must_have_form(name, form));
        finding.fix(Unsafe, titles::REMOVE_IT, removal);
    }
}

/// Checks an attribute that must be one of a few words.
fn check_word(
    node: Node,
    attribute: Attribute,
    allowed: &[&str],
    shape: &Shape,
    context: &mut Context,
) {
    let name = attribute.name();
    let written = attribute.value();
    if allowed.contains(&&*written) {
        return;
    }
    // A draft's name for a relation is the upgrade's to mend.
    if name == "relation" && Relation::from_any_name(&written).is_some() {
        return;
    }

    let message = sentences::must_be_one_of(name, shape.name, allowed);
    let finding = context.report(attribute.value_span(), message);
    let offer = |finding: &mut Finding, safety, word: &str| {
        let edit = edits::set_attribute(node, name, word);
        finding.fix(safety, titles::change_to(word), [edit]);
    };
    let differs_only_in_case = |word: &&&str| word.eq_ignore_ascii_case(written.trim());
    if let Some(word) = allowed.iter().find(differs_only_in_case) {
        offer(finding, Safe, word);
        return;
    }
    match cardinality_word(&written).filter(|_| name == "cardinality") {
        Some(word) if allowed.contains(&word) => offer(finding.voids(), Unsafe, word),
        // Only `partOf` cannot be optional, and an optional whole demands nothing.
        Some(_) => {
            let comment = edits::set_aside(node);
            finding.fix(Unsafe, titles::KEEP_FACET_AS_COMMENT, [comment]);
            offer(finding.voids(), Choice, "required");
        }
        None => {
            finding.voids_if(!shape.is_xs);
            for word in allowed {
                let is_near = similar::suggestion(&written, [word]).is_some();
                offer(finding, Safety::likely_if(is_near), word);
            }
        }
    }
}

/// The cardinality that another word for it means.
fn cardinality_word(written: &str) -> Option<&'static str> {
    match &*similar::fold(written) {
        "mandatory" | "must" | "expected" => Some("required"),
        "optional" | "recommended" => Some("optional"),
        "forbidden" | "notallowed" | "mustnot" => Some("prohibited"),
        _ => None,
    }
}

fn check_versions(node: Node, attribute: Attribute, context: &mut Context) {
    let written = attribute.value();
    let is_blank = written.trim().is_empty();
    let is_known = |name| Version::from_any_name(name).is_some();
    if !is_blank && written.split_whitespace().all(is_known) {
        return;
    }

    let meant: Vec<_> = if is_blank {
        Version::ALL.map(Version::name).into()
    } else {
        let names = written.split([' ', ',', ';', '|', '/']);
        names.filter_map(loose_version).map(Version::name).collect()
    };
    let finding = context.report(attribute.value_span(), sentences::invalid_versions());
    let mut offer = |safety, versions: &str| {
        let edit = edits::set_attribute(node, "ifcVersion", versions);
        finding.fix(safety, titles::change_to(versions), [edit]);
    };
    if meant.is_empty() {
        for version in Version::ALL {
            offer(Choice, version.name());
        }
    } else {
        offer(Unsafe, &meant.join(" "));
    }
}

/// The version that people mean by `IFC4.3`, `2x3` or `4.0.2.1`.
fn loose_version(written: &str) -> Option<Version> {
    let folded = similar::fold(written).replace('x', "");
    match folded.strip_prefix("ifc").unwrap_or(&folded) {
        number if number.starts_with("23") => Some(Version::Ifc2x3),
        number if number.starts_with("43") => Some(Version::Ifc4x3),
        number if number.starts_with('4') => Some(Version::Ifc4),
        _ => None,
    }
}

fn check_email(node: Node, context: &mut Context) {
    if !is_email(&node.text()) {
        let finding = context.report(text_span(node), sentences::AUTHOR_IS_NO_EMAIL);
        finding.fix(Unsafe, titles::KEEP_AS_COMMENT, [edits::set_aside(node)]);
    }
}

/// This is the schema's own loose test: something, `@`, something, a dot, something.
fn is_email(text: &str) -> bool {
    let Some((user, domain)) = text.split_once('@') else {
        return false;
    };
    let Some((host, rest)) = domain.split_once('.') else {
        return false;
    };
    !user.is_empty() && !host.is_empty() && !rest.is_empty() && !rest.contains(['\n', '\r'])
}

fn check_date(node: Node, context: &mut Context) {
    let text = node.text();
    if lexical::is_valid(&text, Base::Date) {
        return;
    }
    let finding = context.report(text_span(node), sentences::DATE_IS_NO_DAY);
    if let Some(day) = leading_day(&text) {
        finding.fix(Safe, titles::WRITE_AS_DATE, [edits::set_text(node, &day)]);
    }
    finding.fix(Unsafe, titles::KEEP_AS_COMMENT, [edits::set_aside(node)]);
}

/// The day in a text such as `2025/03/31 14:30`.
fn leading_day(text: &str) -> Option<String> {
    let written = text.trim().get(.."YYYY-MM-DD".len())?;
    let day = written.replace(['/', '.'], "-");
    lexical::is_valid(&day, Base::Date).then_some(day)
}

/// Where an element's text stands, or its name if it has none.
fn text_span(node: Node) -> Span {
    match node.content() {
        Some(content) if !content.is_empty() => content,
        _ => node.name_span(),
    }
}
