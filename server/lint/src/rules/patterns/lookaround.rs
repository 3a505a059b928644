//! Turns "anything but this", as other languages write it with lookaround, into two XSD patterns.

use ids_spec::pattern::{Pattern, QuirkKind};

/// A value must match `allowed`, and must not match `banned`.
pub(super) struct Exclusion {
    pub allowed: String,
    pub banned: String,
}

/// Reads one of the three usual forms, with or without anchors.
pub(super) fn exclusion(source: &str) -> Option<Exclusion> {
    let source = source.strip_prefix('^').unwrap_or(source);
    let source = without_end_anchor(source).unwrap_or(source);
    if branches(source).len() > 1 {
        return None;
    }
    let exclusion = at_every_place(source)
        .or_else(|| at_the_start(source))
        .or_else(|| at_the_end(source))?;
    (is_sound(&exclusion.allowed) && is_sound(&exclusion.banned)).then_some(exclusion)
}

/// Reads `(?!TBD).*`, also with several lookaheads.
fn at_the_start(source: &str) -> Option<Exclusion> {
    let mut rest = source;
    let mut banned = Vec::new();
    while let Some(opened) = rest.strip_prefix("(?!") {
        let (inside, after) = close_group(opened)?;
        banned.extend(branches(inside).into_iter().map(whole_value));
        rest = after;
    }
    if banned.is_empty() {
        return None;
    }
    let rest = rest.strip_prefix('^').unwrap_or(rest);
    let allowed = if rest.is_empty() { ".*" } else { rest };
    Some(Exclusion {
        allowed: allowed.into(),
        banned: banned.join("|"),
    })
}

/// Reads `((?!TBD).)*`.
fn at_every_place(source: &str) -> Option<Exclusion> {
    let opened = source
        .strip_prefix("((?!")
        .or(source.strip_prefix("(?:(?!"))?;
    let (inside, after) = close_group(opened)?;
    let repeat = after.strip_prefix(".)")?;
    if !matches!(repeat, "*" | "+") || inside.contains('^') {
        return None;
    }
    let banned: Vec<_> = branches(inside)
        .into_iter()
        .map(|branch| whole_value(&format!(".*{branch}")))
        .collect();
    Some(Exclusion {
        allowed: format!(".{repeat}"),
        banned: banned.join("|"),
    })
}

/// Reads `.*(?<!TBD)`.
fn at_the_end(source: &str) -> Option<Exclusion> {
    let (allowed, opened) = source.split_once("(?<!")?;
    let (inside, after) = close_group(opened)?;
    if !after.is_empty() || inside.contains('^') {
        return None;
    }
    let banned: Vec<_> = branches(inside)
        .into_iter()
        .map(|branch| format!(".*{branch}"))
        .collect();
    Some(Exclusion {
        allowed: allowed.into(),
        banned: banned.join("|"),
    })
}

/// A lookahead tests how the value starts, but an XSD pattern must cover all of it.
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

/// Whether a text is an XSD pattern with no anchor left in it.
fn is_sound(source: &str) -> bool {
    let pattern = Pattern::new(source);
    let has_anchor = pattern
        .quirks
        .iter()
        .any(|quirk| quirk.kind == QuirkKind::Anchor);
    !source.is_empty() && pattern.error().is_none() && !has_anchor
}

/// What stands in a group that is open, and what follows it.
fn close_group(opened: &str) -> Option<(&str, &str)> {
    let mut signs = outer_signs(opened).into_iter();
    let (end, _) = signs.find(|&(_, sign)| sign == ')')?;
    Some((&opened[..end], &opened[end + 1..]))
}

fn branches(source: &str) -> Vec<&str> {
    let mut branches = Vec::new();
    let mut start = 0;
    for (offset, sign) in outer_signs(source) {
        if sign == '|' {
            branches.push(&source[start..offset]);
            start = offset + 1;
        }
    }
    branches.push(&source[start..]);
    branches
}

/// Each `|` and `)` that is not escaped, between brackets or in an inner group, with its offset.
fn outer_signs(source: &str) -> Vec<(usize, char)> {
    let mut signs = Vec::new();
    let mut open_groups = 0usize;
    let mut open_brackets = 0usize;
    let mut characters = source.char_indices();
    while let Some((offset, character)) = characters.next() {
        match character {
            '\\' => {
                characters.next();
            }
            '[' => open_brackets += 1,
            ']' => open_brackets = open_brackets.saturating_sub(1),
            _ if open_brackets > 0 => {}
            '(' => open_groups += 1,
            ')' if open_groups > 0 => open_groups -= 1,
            ')' | '|' if open_groups == 0 => signs.push((offset, character)),
            _ => {}
        }
    }
    signs
}
