//! The words for what no specification selects.

use ids_schema::Class;
use ids_spec::words::{count, counted};

pub(crate) fn unchecked(unchecked: usize, total: usize) -> String {
    match (unchecked, total) {
        (_, 0) => return "the model has no physical elements or spaces".into(),
        (0, 1) => return "its 1 element is checked".into(),
        (0, _) => return format!("all {} elements are checked", count(total)),
        _ => {}
    }
    let verb = if unchecked == 1 || total == 1 {
        "is"
    } else {
        "are"
    };
    let (unchecked, total) = (count(unchecked), counted(total, "element"));
    format!("{unchecked} of {total} {verb} checked by nothing")
}

pub(crate) fn with_classes(headline: String, classes: &[(&Class, usize)]) -> String {
    const SHOWN: usize = 10;
    if classes.is_empty() {
        return headline;
    }
    let shown = if classes.len() > SHOWN + 1 {
        SHOWN
    } else {
        classes.len()
    };
    let (shown, rest) = classes.split_at(shown);
    let one = |(class, elements): &(&Class, usize)| format!("{} {}", count(*elements), class.upper);
    let mut parts: Vec<_> = shown.iter().map(one).collect();
    if !rest.is_empty() {
        let elements = count(rest.iter().map(|(_, elements)| elements).sum());
        let classes = counted(rest.len(), "other class");
        parts.push(format!("and {elements} more in {classes}"));
    }
    format!("{headline}: {}", parts.join(", "))
}
