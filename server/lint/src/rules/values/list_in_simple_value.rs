use crate::rules::prelude::*;

rule! {
    /// A `simpleValue` holds what looks like a list.
    ///
    /// It matches only that one text, commas and all. Names such as `Concrete, precast` are left alone.
    "list-in-simple-value", Warning, Parameter(check), r#"
    <material><value>
      [-<simpleValue>C30, C35</simpleValue>-]
      {+<xs:restriction base="xs:string"><xs:enumeration value="C30"/><xs:enumeration value="C35"/></xs:restriction>+}
    </value></material>
    "#
}

/// The items of a simple value that is a list of codes, or of at least three single words.
pub(crate) fn listed_items(value: &Value) -> Option<Vec<&str>> {
    let text = &value
        .single()
        .filter(|only| value.is_simple && only.text.contains([',', ';']))?
        .text;
    // Beside a semicolon, a comma is no separator: `0,7; 0,8`.
    let separator = if text.contains(';') { ';' } else { ',' };
    let items: Vec<_> = text
        .trim()
        .trim_matches(['[', ']'])
        .split(separator)
        .map(|item| item.trim().trim_matches(['"', '\'']))
        .collect();
    let is_word = |item: &&str| !item.is_empty() && !item.contains(char::is_whitespace);
    let has_letter = |item: &&str| item.contains(|c: char| c.is_ascii_alphabetic());
    let is_code = |item: &&str| {
        has_letter(item) && (!item.contains(char::is_lowercase) || item.starts_with("Ifc"))
    };
    // `1,234,567` is a number, but `30, 60` is not.
    let are_numbers = items.iter().all(|item| lexical::number(item).is_some())
        && (separator == ';' || text.matches(", ").count() == items.len() - 1);
    let is_list =
        are_numbers || items.iter().all(is_code) || items.len() > 2 && items.iter().all(has_letter);
    (is_list && items.iter().all(is_word)).then_some(items)
}

fn check(value: &Value, facet: &Facet, scope: &Scope, cx: &mut Context) {
    let Some(items) = listed_items(value) else {
        return;
    };
    let base = scope
        .bases(value, facet)
        .first()
        .copied()
        .unwrap_or(Base::String);
    let edit = edits::replace(
        cx.tree.node(value.node),
        &Xml::enumeration(base, items),
        cx.dialect,
    );
    let finding = cx
        .report(
            value.span,
            "a simpleValue is one exact text, not a list; use an enumeration",
        )
        .fix(Unsafe, "Make it an enumeration", [edit]);
    let is_name = crate::rules::classes::is_schema_name(value, facet);
    if base != Base::String || is_name {
        finding
            .voids_if(is_name || scope.is_number_or_boolean(value, facet))
            .level = Severity::Error;
    }
}
