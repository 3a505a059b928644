//! Sorts the failures of two runs into fixed, new, still open and gone.

use std::io;

use ids_check::{Failures, Outcome};
use ids_spec::Specification;
use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};

use super::changes::{Changes, NewFailures, RowSince, Since};
use super::earlier::{self, Earlier};
use super::keys::KeysInTurn;
use super::{pairing, sentences};
use crate::extract::{Details, Roster};
use crate::identity::{Elements, Key};
use crate::input::{FileResults, ModelResults};
use crate::names::file_name;
use crate::verdict::EXAMPLES;

pub(crate) struct Comparison {
    pub whole: Since,
    /// One for each model of each file, in their order, with one for each of its specifications.
    pub models: Vec<(Since, Vec<RowSince>)>,
}

pub(crate) fn compare(files: &[&FileResults], earlier: &Earlier) -> io::Result<Comparison> {
    let old_files = pairing::files(files, &earlier.files);
    let old_models_of =
        |file: usize| old_files[file].map_or(&[][..], |index| &earlier.files[index].models);
    let mut keys = KeysInTurn::default();
    let shares = keys.for_each_model(files, |file, _, elements| {
        Ok(pairing::shares_kept(old_models_of(file), elements))
    })?;

    let mut pairs = Vec::new();
    let mut continued = FxHashSet::default();
    for (file, shares) in shares.into_iter().enumerate() {
        let paths = files[file].models.iter().map(|model| &*model.path);
        let paired = pairing::models(&Vec::from_iter(paths.zip(shares)), old_models_of(file));
        continued.extend(paired.iter().filter_map(|&old| old_files[file].zip(old)));
        pairs.push(paired);
    }

    let compared = keys.for_each_model(files, |file, model, elements| {
        let old_model = pairs[file][model].map(|index| &old_models_of(file)[index]);
        compare_model(files[file], &files[file].models[model], elements, old_model)
    })?;
    let models = Vec::from_iter(compared.into_iter().flatten());
    let mut whole = Since::default();
    for (since, _) in &models {
        whole.add(since);
    }

    let mut discontinued = Vec::new();
    for (file_index, file) in earlier.files.iter().enumerate() {
        for (index, model) in file.models.iter().enumerate() {
            if !continued.contains(&(file_index, index)) {
                let (model, ids) = (file_name(&model.path), file_name(&file.path));
                discontinued.push(sentences::check_of(model, ids));
            }
        }
    }
    whole.is_void = models.is_empty();
    whole.leaves_out_checks = !discontinued.is_empty();
    if whole.leaves_out_checks {
        whole.notes.push(sentences::not_checked_now(&discontinued));
    }
    Ok(Comparison { whole, models })
}

impl Since {
    fn add(&mut self, more: &Since) {
        self.changes += more.changes;
        for (known, more) in [
            (&mut self.doubts, &more.doubts),
            (&mut self.notes, &more.notes),
        ] {
            for sentence in more {
                if !known.contains(sentence) {
                    known.push(sentence.clone());
                }
            }
        }
    }
}

fn specifications(file: &FileResults) -> Vec<&Specification> {
    let all = file.analysis.specifications();
    all.map(|(_, audited)| &audited.specification).collect()
}

fn compare_model(
    file: &FileResults,
    checked: &ModelResults,
    elements: &Elements,
    earlier: Option<&earlier::Model>,
) -> io::Result<(Since, Vec<RowSince>)> {
    let present = Present {
        details: &checked.model.details,
        roster: checked.model.details.roster(&file.analysis)?,
        elements,
    };
    let specifications = specifications(file);
    let old = earlier.map_or(&[][..], |earlier| &earlier.specifications);
    let pairs = pairing::specifications(&specifications, old);

    let compare_row = |index: usize| match &checked.verdicts[index].outcome {
        Some(outcome) => {
            let earlier = pairs[index].map(|pair| &old[pair]);
            present.compare_row(specifications[index], outcome, earlier)
        }
        None => Ok(RowSince::default()),
    };
    let indices = 0..checked.verdicts.len().min(specifications.len());
    let rows = indices.into_par_iter().map(compare_row);
    let rows = rows.collect::<io::Result<Vec<_>>>()?;

    let mut since = Since::default();
    let mut is_continued = vec![false; old.len()];
    // How many fewer elements the specifications select than they did.
    let mut shrinkage = 0;
    for ((row, verdict), pair) in rows.iter().zip(&checked.verdicts).zip(pairs) {
        since.changes += row.changes;
        let Some((outcome, index)) = verdict.outcome.as_ref().zip(pair) else {
            continue;
        };
        is_continued[index] = true;
        shrinkage = shrinkage.max(old[index].applicable.saturating_sub(outcome.applicable));
        if !old[index].was_checked() && outcome.failed > 0 {
            (since.notes).push(sentences::not_checked_then(&old[index].name));
        }
    }
    for (specification, _) in old.iter().zip(is_continued).filter(|(_, is)| !is) {
        since.changes += present.without_requirement(specification.all_failures());
    }

    let name = file_name(&checked.path);
    match earlier {
        None => (since.notes).push(sentences::nothing_earlier(name, file_name(&file.path))),
        Some(earlier) if present.has_new_global_ids(earlier, shrinkage) => {
            let doubt = sentences::global_ids_changed(name, file_name(&earlier.path));
            since.doubts.push(doubt);
        }
        Some(_) => {}
    }
    Ok((since, rows))
}

/// A model as it is now.
struct Present<'a> {
    details: &'a Details,
    roster: Roster<'a>,
    elements: &'a Elements,
}

impl Present<'_> {
    fn compare_row(
        &self,
        specification: &Specification,
        outcome: &Outcome,
        earlier: Option<&earlier::Specification>,
    ) -> io::Result<RowSince> {
        let old_requirements = earlier.map_or(&[][..], |earlier| &earlier.requirements);
        let pairs = pairing::requirements(specification, old_requirements);
        // Each place now with its earlier place. `None` is the place of what is prohibited.
        let mut places: Vec<_> = (0..)
            .map(Some)
            .zip(pairs.iter().map(|it| it.map(Some)))
            .collect();
        if specification.cardinality == ids_spec::Cardinality::Prohibited {
            places.push((None, Some(None)));
        }

        let mut row = RowSince::default();
        for &(place, old_place) in &places {
            let old = earlier.zip(old_place).into_iter();
            let old_failures = old.flat_map(|(earlier, place)| earlier.failures_of(place));
            self.compare_requirement(outcome, place, old_failures, &mut row)?;
        }
        if let Some(earlier) = earlier {
            let continued: FxHashSet<_> = places.iter().filter_map(|&(_, old)| old).collect();
            for place in earlier.places().filter(|place| !continued.contains(place)) {
                row.changes += self.without_requirement(earlier.failures_of(place));
            }
        }
        Ok(row)
    }

    fn compare_requirement(
        &self,
        outcome: &Outcome,
        place: Option<usize>,
        earlier: impl Iterator<Item = Key>,
        row: &mut RowSince,
    ) -> io::Result<()> {
        let failures = &self.details.in_full(match place {
            Some(index) => &outcome.requirements[index],
            None => &outcome.prohibited,
        })?;
        // Elements can share a key, so each earlier failure is counted off once.
        let mut unmatched = FxHashMap::<Key, usize>::default();
        unmatched.reserve(failures.count);
        for key in earlier {
            *unmatched.entry(key).or_default() += 1;
        }
        let mut not_failed_before = |failures: &Failures| {
            let elements: Vec<_> = failures.elements().collect();
            let keyed = |element| (self.roster.key(element), element);
            let mut keyed: Vec<_> = elements.into_par_iter().map(keyed).collect();
            keyed.retain(|(key, _)| match unmatched.get_mut(key) {
                Some(count) if *count > 0 => {
                    *count -= 1;
                    false
                }
                _ => true,
            });
            Vec::from_iter(keyed.into_iter().map(|(_, element)| element))
        };

        let changes = &mut row.changes;
        let mut new = not_failed_before(failures);
        changes.new += new.len();
        changes.open += failures.count - new.len();
        new.sort_unstable();
        let name = |&element| self.roster.element(element).to_string();
        let new = NewFailures {
            examples: new.iter().take(EXAMPLES).map(name).collect(),
            elements: new,
        };
        row.new.insert(place, new);
        if let Some(waived) = outcome.waived_of(place) {
            changes.waived += waived.failures.count - not_failed_before(&waived.failures).len();
        }

        for (key, count) in unmatched.into_iter().filter(|&(_, count)| count > 0) {
            let Some((class, instance)) = self.elements.get(key) else {
                changes.gone += count;
                continue;
            };
            changes.fixed += count;
            // To be no longer selected is the very fix of what is prohibited.
            if place.is_some() && !outcome.selected.has_instance(class, instance as usize) {
                changes.deselected += count;
            }
        }
        Ok(())
    }

    /// Earlier failures of a requirement that was not checked this time. None of them is fixed.
    fn without_requirement(&self, earlier: impl Iterator<Item = Key>) -> Changes {
        let mut changes = Changes::default();
        for key in earlier {
            match self.elements.get(key) {
                Some(_) => changes.dropped += 1,
                None => changes.gone += 1,
            }
        }
        changes
    }

    fn has_new_global_ids(&self, earlier: &earlier::Model, shrinkage: usize) -> bool {
        let sample = earlier.global_ids.as_ref();
        if let Some(have_changed) = sample.and_then(|sample| sample.have_changed(self.elements)) {
            return have_changed;
        }
        // Only the failing elements are known. If they had been deleted, fewer would be selected.
        let failures = earlier
            .specifications
            .iter()
            .flat_map(|it| it.all_failures());
        let failing: FxHashSet<_> = failures.collect();
        let is_missing = |key: &&Key| self.elements.get(**key).is_none();
        let missing = failing.iter().filter(is_missing).count();
        missing >= 2 && missing * 2 > failing.len() && shrinkage * 2 < missing
    }
}
