use ids_schema::Relation;
use ids_spec::pattern::Pattern;

use crate::rules::prelude::*;

rule! {
    /// A cardinality, relation, IFC version, author or date is not one that IDS allows.
    ///
    /// The author must be an email address, and the date reads like `2025-03-31`.
    "invalid-xml-value", Error, Element(check), r#"
    <material cardinality="[-forbidden-]{+prohibited+}"/>
    "#
}

fn check(node: Node, shape: &'static Shape, cx: &mut Context) {
    xml_attributes(node, shape, cx);
    for (attribute, wanted) in node
        .attributes()
        .filter_map(|each| Some((each, shape.attribute(each.name())?)))
    {
        let (written, span) = (attribute.value(), attribute.value_span());
        let set = |value| [edits::set_attribute(node, wanted.name, value)];
        match wanted.format {
            Format::OneOf(allowed)
                if !allowed.contains(&&*written)
                    && Relation::from_any_name(&written)
                        .is_none_or(|_| wanted.name != "relation") =>
            {
                let finding = cx.report(
                    span,
                    format!(
                        "`{}` of `<{}>` must be {}",
                        wanted.name,
                        shape.name,
                        words::list(allowed, "or")
                    ),
                );
                let meant = cardinality_word(&written).filter(|_| wanted.name == "cardinality");
                match (
                    allowed
                        .iter()
                        .find(|word| word.eq_ignore_ascii_case(written.trim())),
                    meant,
                ) {
                    (Some(word), _) => {
                        _ = finding.fix(Safe, format!("Change to {word}"), set(word))
                    }
                    (None, Some(word)) if allowed.contains(&word) => {
                        finding
                            .voids()
                            .fix(Unsafe, format!("Change to {word}"), set(word));
                    }
                    // An optional whole demands nothing.
                    (None, Some(_)) => {
                        finding.voids().fix(
                            Unsafe,
                            "Keep the facet as a comment",
                            [edits::set_aside(node)],
                        );
                        finding.fix(Choice, "Change to required", set("required"));
                    }
                    (None, None) => allowed.iter().for_each(|word| {
                        let safety = if similar::suggestion(&written, [word]).is_some() {
                            Unsafe
                        } else {
                            Choice
                        };
                        finding.voids_if(!shape.is_xs).fix(
                            safety,
                            format!("Change to {word}"),
                            set(word),
                        );
                    }),
                }
            }
            Format::Versions => versions(node, &written, span, cx),
            _ => {}
        }
    }
    let (Content::Text(format @ (Format::Email | Format::Date)), text) =
        (&shape.content, node.text())
    else {
        return;
    };
    let span = node
        .content()
        .filter(|content| !content.is_empty())
        .unwrap_or(node.name_span());
    if *format == Format::Email && !is_email(&text) {
        cx.report(span, "the author must be an email address").fix(
            Unsafe,
            "Keep it as a comment",
            [edits::set_aside(node)],
        );
    } else if *format == Format::Date && !lexical::is_valid(&text, Base::Date) {
        let day = text
            .trim()
            .get(..10)
            .map(|day| day.replace(['/', '.'], "-"))
            .filter(|day| lexical::is_valid(day, Base::Date));
        let finding = cx.report(span, "the date must be a real day, written like 2025-03-31");
        finding.fix(
            Safe,
            "Write it as year-month-day",
            day.map(|day| edits::set_text(node, &day)),
        );
        finding.fix(Unsafe, "Keep it as a comment", [edits::set_aside(node)]);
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

/// The version that people mean by `IFC4.3`, `2x3` or `4.0.2.1`.
fn loose_version(written: &str) -> Option<Version> {
    let folded = similar::fold(written).replace('x', "");
    match folded.strip_prefix("ifc").unwrap_or(&folded) {
        number if number.starts_with("23") => Some(Version::Ifc2x3),
        number if number.starts_with("43") => Some(Version::Ifc4x3),
        number => number.starts_with('4').then_some(Version::Ifc4),
    }
}

/// The attributes that XML and XML Schema give a form, and that IDS does not use.
fn xml_attributes(node: Node, shape: &Shape, cx: &mut Context) {
    for attribute in node.attributes() {
        let (form, what) = match attribute.name() {
            "id" if shape.is_xs => (r"[\i-[:]][\c-[:]]*", "a name that starts with a letter"),
            "xml:lang" if shape.is_xs => (
                "([a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8})*)?",
                "a language such as en-GB",
            ),
            name if name.starts_with("xmlns:") && attribute.value().is_empty() => {
                (".+", "a namespace")
            }
            _ => continue,
        };
        if !Pattern::new(form).matches(&attribute.value()) {
            let (name, removal) = (
                words::short(attribute.name()),
                edits::remove_attribute(node, attribute.name()),
            );
            cx.report(attribute.span(), format!("`{name}` must be {what}"))
                .fix(Unsafe, "Remove it", removal);
        }
    }
}

/// The schema's own loose test: something, `@`, something, a dot, something.
fn is_email(text: &str) -> bool {
    let domain = text
        .split_once('@')
        .filter(|(user, _)| !user.is_empty())
        .and_then(|(_, domain)| domain.split_once('.'));
    domain.is_some_and(|(host, rest)| {
        !host.is_empty() && !rest.is_empty() && !rest.contains(['\n', '\r'])
    })
}

fn versions(node: Node, written: &str, span: Span, cx: &mut Context) {
    let is_sound = |name| Version::from_any_name(name).is_some();
    if written.trim().is_empty() || !written.split_whitespace().all(is_sound) {
        let finding = cx.report(
            span,
            format!(
                "`ifcVersion` lists one or more of {}, with spaces between",
                words::list(Version::ALL, "and")
            ),
        );
        let mut known: Vec<_> = written
            .split([' ', ',', ';', '|', '/'])
            .filter_map(loose_version)
            .map(Version::name)
            .collect();
        if written.trim().is_empty() {
            known.extend(Version::ALL.map(Version::name));
        }
        let set = |value: &str| [edits::set_attribute(node, "ifcVersion", value)];
        match known.join(" ") {
            known if known.is_empty() => Version::ALL.iter().for_each(|each| {
                _ = finding.fix(Choice, format!("Change to {each}"), set(each.name()))
            }),
            known => _ = finding.fix(Unsafe, format!("Change to {known}"), set(&known)),
        }
    }
}
