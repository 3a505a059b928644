//! Reads "anything but this", as other languages write it with lookaround, into two XSD patterns.

use ids_spec::pattern::{Pattern, QuirkKind};

/// A value must match `allowed`, and must not match `banned`.
pub(super) struct Exclusion {
    pub allowed: String,
    pub banned: String,
}

/// Knows `(?!TBD).*`, `((?!TBD).)*` and `.*(?<!TBD)`, with or without anchors.
pub(super) fn exclusion(source: &str) -> Option<Exclusion> {
    let source = source.strip_prefix('^').unwrap_or(source);
    let source = without_end_anchor(source).unwrap_or(source);
    if branches(source).len() > 1 {
        return None;
    }
    let found = at_every_place(source)
        .or_else(|| at_the_start(source))
        .or_else(|| at_the_end(source))?;
    (is_plain(&found.allowed) && is_plain(&found.banned)).then_some(found)
}

fn at_the_start(source: &str) -> Option<Exclusion> {
    let (mut rest, mut banned) = (source, Vec::new());
    while let Some(opened) = rest.strip_prefix("(?!") {
        let (inside, after) = close_group(opened)?;
        banned.extend(branches(inside).into_iter().map(whole_value));
        rest = after;
    }
    let rest = rest.strip_prefix('^').unwrap_or(rest);
    let allowed = if rest.is_empty() { ".*" } else { rest };
    (!banned.is_empty()).then(|| Exclusion {
        allowed: allowed.into(),
        banned: banned.join("|"),
    })
}

fn at_every_place(source: &str) -> Option<Exclusion> {
    let (inside, after) = close_group(
        source
            .strip_prefix("((?!")
            .or(source.strip_prefix("(?:(?!"))?,
    )?;
    let repeat = after
        .strip_prefix(".)")
        .filter(|repeat| matches!(*repeat, "*" | "+"))?;
    let banned: Vec<_> = branches(inside)
        .into_iter()
        .map(|branch| whole_value(&format!(".*{branch}")))
        .collect();
    (!inside.contains('^')).then(|| Exclusion {
        allowed: format!(".{repeat}"),
        banned: banned.join("|"),
    })
}

fn at_the_end(source: &str) -> Option<Exclusion> {
    let (allowed, opened) = source.split_once("(?<!")?;
    let (inside, after) = close_group(opened)?;
    let banned: Vec<_> = branches(inside)
        .into_iter()
        .map(|branch| format!(".*{branch}"))
        .collect();
    (after.is_empty() && !inside.contains('^')).then(|| Exclusion {
        allowed: allowed.into(),
        banned: banned.join("|"),
    })
}

/// A lookahead tests how the value starts, and an XSD pattern all of it.
fn whole_value(branch: &str) -> String {
    let branch = branch.strip_prefix('^').unwrap_or(branch);
    match without_end_anchor(branch) {
        Some(whole) => whole.into(),
        None if branch.ends_with(".*") && !branch.ends_with(r"\.*") => branch.into(),
        None => format!("{branch}.*"),
    }
}

fn without_end_anchor(source: &str) -> Option<&str> {
    source
        .strip_suffix('$')
        .filter(|rest| !rest.ends_with('\\'))
}

fn is_plain(source: &str) -> bool {
    let pattern = Pattern::new(source);
    !source.is_empty()
        && pattern.error().is_none()
        && pattern
            .quirks
            .iter()
            .all(|quirk| quirk.kind != QuirkKind::Anchor)
}

/// What stands in a group that is open, and what follows it.
fn close_group(opened: &str) -> Option<(&str, &str)> {
    let (at, _) = outer_signs(opened)
        .into_iter()
        .find(|&(_, sign)| sign == ')')?;
    Some((&opened[..at], &opened[at + 1..]))
}

fn branches(source: &str) -> Vec<&str> {
    let (mut all, mut start) = (Vec::new(), 0);
    for (at, _) in outer_signs(source)
        .into_iter()
        .filter(|&(_, sign)| sign == '|')
    {
        all.push(&source[start..at]);
        start = at + 1;
    }
    all.push(&source[start..]);
    all
}

/// Each `|` and `)` that is not escaped, between brackets or in an inner group.
fn outer_signs(source: &str) -> Vec<(usize, char)> {
    let (mut signs, mut groups, mut brackets) = (Vec::new(), 0usize, 0usize);
    let mut characters = source.char_indices();
    while let Some((at, character)) = characters.next() {
        match character {
            '\\' => _ = characters.next(),
            '[' => brackets += 1,
            ']' => brackets = brackets.saturating_sub(1),
            _ if brackets > 0 => {}
            '(' => groups += 1,
            ')' if groups > 0 => groups -= 1,
            ')' | '|' if groups == 0 => signs.push((at, character)),
            _ => {}
        }
    }
    signs
}
