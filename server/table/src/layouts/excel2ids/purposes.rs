//! Deals the specifications out to a file for each purpose.

use ids_sheet::Cell;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::draft::{Draft, Info, Specification, Text};

/// Each purpose of a column once, or only `None`.
pub(super) type Purposes<'a> = Vec<Option<Cell<'a>>>;

/// Columns with the same name, cardinality and applicability become one.
pub(super) fn into_drafts(
    specifications: Vec<(Specification, Purposes)>,
    info: &Info,
) -> Vec<Draft> {
    let mut drafts = Vec::new();
    let (mut file_of, mut place_of) = (FxHashMap::default(), FxHashMap::default());
    for (specification, purposes) in specifications {
        let copies = std::iter::repeat_n(specification, purposes.len());
        for (purpose, copy) in purposes.into_iter().zip(copies) {
            let key = purpose.map(|cell| cell.text.to_lowercase());
            let file = *file_of.entry(key).or_insert_with(|| {
                drafts.push(draft_for(purpose, info));
                drafts.len() - 1
            });
            let list = &mut drafts[file].specifications;
            let (name, applicability) = (copy.name.clone(), copy.applicability.clone());
            let key = (file, name, copy.cardinality, applicability);
            let place = *place_of.entry(key).or_insert(list.len());
            match list.get_mut(place) {
                Some(earlier) => earlier.requirements.extend(copy.requirements),
                None => list.push(copy),
            }
        }
    }
    drafts
}

fn draft_for(purpose: Option<Cell>, info: &Info) -> Draft {
    let mut info = info.clone();
    info.set("purpose", purpose.map(Text::from));
    Draft {
        variant: purpose.map_or("", |cell| cell.text).into(),
        info,
        specifications: Vec::new(),
    }
}

pub(super) fn listed_in(cell: Option<Cell<'_>>) -> Purposes<'_> {
    let mut seen = FxHashSet::default();
    let mut purposes = Vec::new();
    for text in cell
        .map_or("", |it| it.text)
        .split([',', ';', '\n'])
        .map(str::trim)
    {
        if !text.is_empty() && seen.insert(text.to_lowercase()) {
            purposes.push(cell.map(|cell| Cell { text, ..cell }));
        }
    }
    if purposes.is_empty() {
        purposes.push(None);
    }
    purposes
}
