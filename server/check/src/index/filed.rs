//! Elements in groups that have the same thing in one place, with an index from texts to groups.

use std::hash::BuildHasher;

use ids_model::Entity;
use rayon::prelude::*;
use rustc_hash::FxBuildHasher;

use crate::judge::Judge;
use crate::near::loose_forms;

#[derive(Default)]
pub(crate) struct Filed {
    /// Each has the elements of one key, class by class, and within a class in the file's order.
    groups: Vec<Vec<Entity>>,
    /// The hash of each loose form of each group's texts, with the group. It is sorted.
    by_text: Vec<(u64, usize)>,
    /// The groups that have more than texts, such as numbers.
    unindexed: Vec<usize>,
    count: usize,
}

impl Filed {
    pub fn new(judge: &impl Judge, groups: Vec<Vec<Entity>>) -> Filed {
        let hashes_of = |group: &Vec<Entity>| {
            let texts = judge.texts(group[0])?;
            Some(Vec::from_iter(texts.iter().flat_map(|text| hashes(text))))
        };
        let all_hashes: Vec<_> = groups.par_iter().map(hashes_of).collect();
        let mut filed = Filed {
            count: groups.iter().map(Vec::len).sum(),
            groups,
            ..Filed::default()
        };
        for (group, hashes) in all_hashes.into_iter().enumerate() {
            match hashes {
                Some(hashes) => (filed.by_text).extend(hashes.into_iter().map(|it| (it, group))),
                None => filed.unindexed.push(group),
            }
        }
        filed.by_text.sort_unstable();
        filed
    }

    /// How many elements it has.
    pub fn count(&self) -> usize {
        self.count
    }

    /// About how many bytes it takes.
    pub fn size(&self) -> usize {
        const PER_GROUP: usize = 80;
        self.count * size_of::<Entity>() + self.groups.len() * PER_GROUP
    }

    pub fn groups(&self) -> Vec<&[Entity]> {
        self.groups.iter().map(Vec::as_slice).collect()
    }

    /// Every group that the judge's facet may select or only just leave out, and perhaps more.
    pub fn candidates(&self, judge: &impl Judge) -> Vec<&[Entity]> {
        let Some(listed) = judge.listed_texts().filter(|listed| !listed.is_empty()) else {
            return self.groups();
        };
        let mut found = self.unindexed.clone();
        for wanted in listed.iter().flat_map(|option| hashes(&option.text)) {
            let start = self.by_text.partition_point(|&(hash, _)| hash < wanted);
            let rest = self.by_text[start..].iter();
            let alike = rest.take_while(|&&(hash, _)| hash == wanted);
            found.extend(alike.map(|&(_, group)| group));
        }
        found.sort_unstable();
        found.dedup();
        let groups = found.into_iter();
        groups.map(|group| &self.groups[group][..]).collect()
    }
}

fn hashes(text: &str) -> impl Iterator<Item = u64> {
    loose_forms(text).map(|form| FxBuildHasher.hash_one(form))
}
