//! Finds the earlier file, model, specification and requirement that each present one continues.

use std::collections::VecDeque;
use std::hash::Hash;

use ids_spec::Specification;
use rustc_hash::{FxHashMap, FxHashSet};

use super::earlier;
use crate::identity::Elements;
use crate::input::FileResults;
use crate::meaning::{meaning, selection};
use crate::names::file_name;

/// For each present thing, the index of the earlier one. No earlier one is taken twice.
pub(super) type Pairs = Vec<Option<usize>>;

/// An IDS may have been moved or renamed, so its specifications tell most about it.
pub(super) fn files(present: &[&FileResults], earlier: &[earlier::File]) -> Pairs {
    let names_now: Vec<FxHashSet<_>> = present.iter().map(|file| names_in(file)).collect();
    best_first(present.len(), earlier.len(), |now, then| {
        let (file, old) = (present[now], &earlier[then]);
        let specifications = old.models.first()?.specifications.iter();
        let is_kept = |one: &&earlier::Specification| {
            let mut names = one.identifier.iter().chain([&one.name]);
            names.any(|name| names_now[now].contains(name.as_str()))
        };
        let kept = specifications.filter(is_kept).count();
        let names = likeness(&file.path, &old.path);
        let is_same_variant = file.variant() == old.variant.as_deref();
        let is_candidate = kept > 0 || names >= Likeness::Name;
        is_candidate.then_some((kept > 0, names, is_same_variant, kept))
    })
}

fn names_in(file: &FileResults) -> FxHashSet<&str> {
    let mut names = FxHashSet::default();
    for (_, audited) in file.analysis.specifications() {
        let specification = &audited.specification;
        names.insert(specification.name.as_str());
        names.extend(specification.identifier.as_ref().map(|id| id.text.as_str()));
    }
    names
}

/// A model is often delivered under a new name, so its GlobalIds count before its name. Each
/// present one is given by its path and its [`shares_kept`].
pub(super) fn models(present: &[(&str, Vec<f64>)], earlier: &[earlier::Model]) -> Pairs {
    let mut pairs = best_first(present.len(), earlier.len(), |now, then| {
        let ((path, shares), old) = (&present[now], &earlier[then]);
        let kept = shares[then];
        let names = likeness(path, &old.path);
        let is_candidate = kept > 0.0 || names > Likeness::None;
        let letters = file_name(path).chars().zip(file_name(&old.path).chars());
        let same_start = letters.take_while(|(now, then)| now == then).count();
        is_candidate.then_some((kept >= 0.5, names, (kept * 10.0) as u32, same_start))
    });
    let untaken = (0..earlier.len()).filter(|then| !pairs.contains(&Some(*then)));
    let untaken: Vec<_> = untaken.collect();
    let mut unpaired: Vec<_> = pairs.iter_mut().filter(|pair| pair.is_none()).collect();
    if let ([only], [then]) = (&mut unpaired[..], &untaken[..]) {
        **only = Some(*then);
    }
    pairs
}

/// The share of each earlier model's elements that a present one has, as far as the report tells.
pub(super) fn shares_kept(earlier: &[earlier::Model], now: &Elements) -> Vec<f64> {
    let share = |old| share_kept(old, now).unwrap_or(0.0);
    earlier.iter().map(share).collect()
}

fn share_kept(earlier: &earlier::Model, now: &Elements) -> Option<f64> {
    if let Some(global_ids) = &earlier.global_ids {
        return global_ids.share_kept(now);
    }
    let (mut all, mut kept) = (0, 0);
    for key in earlier
        .specifications
        .iter()
        .flat_map(|one| one.all_failures())
    {
        all += 1;
        kept += u32::from(now.get(key).is_some());
    }
    (all > 0).then(|| f64::from(kept) / f64::from(all))
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Likeness {
    None,
    /// The names differ only in their digits, as those of two weeks or revisions do.
    Series,
    Name,
    Path,
}

fn likeness(present: &str, earlier: &str) -> Likeness {
    let paths = [present, earlier].map(|path| path.replace('\\', "/").to_lowercase());
    let names = [&paths[0], &paths[1]].map(|path| file_name(path));
    let series = names.map(|name| name.replace(|letter: char| letter.is_ascii_digit(), ""));
    if paths[0] == paths[1] {
        Likeness::Path
    } else if names[0] == names[1] {
        Likeness::Name
    } else if series[0] == series[1] {
        Likeness::Series
    } else {
        Likeness::None
    }
}

/// Takes the pairs with the highest scores first. A pair with no score is never taken.
fn best_first<Score: Ord>(
    present: usize,
    earlier: usize,
    score: impl Fn(usize, usize) -> Option<Score>,
) -> Pairs {
    let mut candidates = Vec::new();
    for now in 0..present {
        candidates.extend((0..earlier).filter_map(|then| Some((score(now, then)?, now, then))));
    }
    candidates.sort_by(|left, right| right.0.cmp(&left.0));
    let (mut pairs, mut is_taken) = (vec![None; present], vec![false; earlier]);
    for (_, now, then) in candidates {
        if pairs[now].is_none() && !is_taken[then] {
            (pairs[now], is_taken[then]) = (Some(then), true);
        }
    }
    pairs
}

/// What a specification is known by.
struct Marks<'a> {
    identifier: Option<&'a str>,
    name: &'a str,
    selection: Option<String>,
    /// Those of its requirements, sorted.
    meanings: Vec<String>,
}

impl<'a> Marks<'a> {
    fn new(
        identifier: Option<&'a str>,
        name: &'a str,
        selection: Option<String>,
        mut meanings: Vec<String>,
    ) -> Marks<'a> {
        meanings.sort_unstable();
        Marks {
            identifier: identifier.map(str::trim).filter(|text| !text.is_empty()),
            name: name.trim(),
            selection,
            meanings,
        }
    }

    fn content(&self) -> (&Option<String>, &[String]) {
        (&self.selection, &self.meanings)
    }
}

/// By identifier, or else by name. Where several share one, the rest of what they say decides.
pub(super) fn specifications(
    present: &[&Specification],
    earlier: &[earlier::Specification],
) -> Pairs {
    let present = present.iter().map(|one| {
        let identifier = one.identifier.as_ref().map(|id| id.text.as_str());
        let meanings = one.requirements.iter().map(meaning);
        Marks::new(
            identifier,
            &one.name,
            Some(selection(one)),
            meanings.collect(),
        )
    });
    let earlier = earlier.iter().map(|one| {
        let meanings = one.requirements.iter().filter_map(|it| it.meaning.clone());
        Marks::new(
            one.identifier.as_deref(),
            &one.name,
            one.selection.clone(),
            meanings.collect(),
        )
    });
    let (present, earlier): (Vec<_>, Vec<_>) = (present.collect(), earlier.collect());

    let mut pairs = vec![None; present.len()];
    let lists = (&present[..], &earlier[..]);
    by_key(&mut pairs, lists, |it| {
        Some((it.identifier, it.name, it.content()))
    });
    by_key(&mut pairs, lists, |it| Some((it.identifier?, it.content())));
    by_key(&mut pairs, lists, |it| Some((it.identifier?, it.name)));
    by_key(&mut pairs, lists, |it| {
        Some((it.identifier?, it.selection.as_ref()?))
    });
    // Identifiers that are just numbers shift when a specification is inserted.
    by_key(&mut pairs, lists, |it| Some((it.name, it.content())));
    by_key(&mut pairs, lists, |it| it.identifier);
    by_key(&mut pairs, lists, |it| {
        Some((it.name, it.selection.as_ref()?))
    });
    by_key(&mut pairs, lists, |it| Some((it.name, &it.meanings)));
    by_key(&mut pairs, lists, |it| Some(it.name));
    pairs
}

/// By meaning. A report of the first release gives none, so there the place and the facet count.
pub(super) fn requirements(present: &Specification, earlier: &[earlier::Requirement]) -> Pairs {
    let facets = &present.requirements;
    if earlier.iter().any(|one| one.meaning.is_none()) {
        let is_same_kind = |&index: &usize| {
            (earlier.get(index)).is_some_and(|old| old.facet == facets[index].tag())
        };
        return (0..facets.len())
            .map(|index| Some(index).filter(is_same_kind))
            .collect();
    }
    let now: Vec<_> = facets.iter().map(|facet| Some(meaning(facet))).collect();
    let then: Vec<_> = earlier.iter().map(|one| one.meaning.clone()).collect();
    let mut pairs = vec![None; facets.len()];
    by_key(&mut pairs, (&now, &then), Option::as_ref);
    pairs
}

/// Pairs those that are still free and have equal keys, in their order.
fn by_key<'a, T, Key: Hash + Eq>(
    pairs: &mut Pairs,
    (present, earlier): (&'a [T], &'a [T]),
    key: impl Fn(&'a T) -> Option<Key>,
) {
    let taken: FxHashSet<_> = pairs.iter().flatten().copied().collect();
    let mut free = FxHashMap::<_, VecDeque<_>>::default();
    for (index, thing) in earlier.iter().enumerate() {
        if let Some(key) = key(thing).filter(|_| !taken.contains(&index)) {
            free.entry(key).or_default().push_back(index);
        }
    }
    for (pair, thing) in pairs.iter_mut().zip(present) {
        if pair.is_none() {
            *pair = key(thing).and_then(|key| free.get_mut(&key)?.pop_front());
        }
    }
}
