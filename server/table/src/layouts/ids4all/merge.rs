//! Splits blocks by the values that they list, and merges those that then select the same.

use ids_sheet::Cell;
use ids_spec::Cardinality;
use rustc_hash::FxHashMap;

use super::blocks::{Block, Head};
use super::key::Key;
use super::requirements::{Requirement, Requirements};
use super::settings::Settings;
use super::syntax::{self, Versions};
use super::word::Word;
use crate::layouts::allowance::Allowance;
use crate::layouts::written::{Kind, Slot, Written};
use crate::notes::Notes;
use crate::sentences::templates as sentences;

/// A specification, while it is made of cells.
pub(super) struct Merged<'a> {
    pub head: Head<'a>,
    pub applicability: Vec<Written<'a>>,
    /// The same for those of a file that have the same applicability and cardinality.
    pub scope: usize,
    /// Whether it began as one value of a list. Such a one merges whatever its name.
    pub is_split: bool,
    pub requirements: Requirements<'a>,
    pub tags: [Vec<Cell<'a>>; 3],
}

#[derive(Default)]
pub(super) struct File<'a> {
    /// Its value of each tag that separates files.
    pub tags: [Option<Cell<'a>>; 3],
    pub specifications: Vec<Merged<'a>>,
    scopes: FxHashMap<(Cardinality, Vec<Key<'a>>), usize>,
    latest: FxHashMap<(usize, Versions), usize>,
    named: FxHashMap<(usize, Versions, Option<&'a str>), usize>,
}

/// The order in which the converter goes through the lists, which numbers the specifications.
const LISTS: [(Kind, &[Slot]); 6] = [
    (Kind::Entity, &[Slot::Name, Slot::Value]),
    (
        Kind::Property,
        &[Slot::Name, Slot::Set, Slot::Value, Slot::Type],
    ),
    (Kind::Material, &[Slot::Name]),
    (Kind::Attribute, &[Slot::Name, Slot::Value]),
    (Kind::Classification, &[Slot::Value, Slot::Name]),
    (Kind::PartOf, &[Slot::Name, Slot::Value, Slot::Type]),
];

pub(super) fn into_files<'a>(
    blocks: &[Block<'a>],
    settings: &Settings,
    allowance: &mut Allowance,
    notes: &mut Notes,
) -> Vec<File<'a>> {
    let mut files: Vec<File> = Vec::new();
    let mut places = FxHashMap::default();
    for block in blocks {
        let (places_of_lists, lists) = lists_in(block);
        let values_of = |&tag: &usize| syntax::tags(&block.tags[tag]);
        let separating: Vec<_> = settings.separators.iter().map(values_of).collect();
        let copies = count(&lists).saturating_mul(count(&separating)) - 1;
        if copies > 0 && spend(copies, block, allowance, notes).is_none() {
            break;
        }

        for file_number in 0..count(&separating) {
            let mut tags = [None; 3];
            for (list, value) in combination(&separating, file_number) {
                tags[settings.separators[list]] = Some(value);
            }
            let key = tags.map(|tag| tag.map(|cell| Word::caseless(cell.text)));
            let place = *places.entry(key).or_insert(files.len());
            if place == files.len() {
                files.push(File {
                    tags,
                    ..File::default()
                });
            }
            for number in 0..count(&lists) {
                let mut applicability = block.applicability.clone();
                for (list, item) in combination(&lists, number) {
                    let (facet, slot) = places_of_lists[list];
                    applicability[facet][slot] = Some(item);
                }
                files[place].add(block, applicability, count(&lists) > 1, notes);
            }
        }
    }
    files
}

fn spend(copies: usize, block: &Block, allowance: &mut Allowance, notes: &mut Notes) -> Option<()> {
    let home = block.head.home;
    let required = block.requirements.iter().map(|it| &it.written);
    for facet in block.applicability.iter().chain(required) {
        allowance.spend(copies, facet.cells.into_iter().flatten(), home, notes)?;
    }
    let own_texts = block.tags.iter().flatten().copied().chain(block.head.name);
    allowance.spend(copies, own_texts, home, notes)
}

/// The facet and slot of each list in an applicability, and its items. A required specification
/// keeps its lists, as it asks for an element of any one of the values.
fn lists_in<'a>(block: &Block<'a>) -> (Vec<(usize, Slot)>, Vec<Vec<Cell<'a>>>) {
    let (mut places, mut lists) = (Vec::new(), Vec::new());
    if block.head.cardinality.value == Cardinality::Required {
        return (places, lists);
    }
    for (kind, slots) in LISTS {
        let facets = block.applicability.iter().enumerate();
        for (index, facet) in facets.filter(|it| it.1.kind == kind) {
            for &slot in slots {
                if let Some(cell) = facet[slot].filter(|cell| cell.text.contains('|')) {
                    places.push((index, slot));
                    lists.push(syntax::items(cell).collect());
                }
            }
        }
    }
    (places, lists)
}

/// How many ways there are to take an item from each list that has any.
fn count(lists: &[Vec<Cell>]) -> usize {
    let lengths = lists.iter().map(|list| list.len().max(1));
    lengths.fold(1, usize::saturating_mul)
}

/// One of those ways, as each list's index and item. The last list changes fastest.
fn combination<'a>(
    lists: &[Vec<Cell<'a>>],
    mut number: usize,
) -> impl Iterator<Item = (usize, Cell<'a>)> {
    let filled = lists.iter().enumerate().filter(|it| !it.1.is_empty());
    filled.rev().map(move |(index, list)| {
        let item = list[number % list.len()];
        number /= list.len();
        (index, item)
    })
}

impl<'a> File<'a> {
    fn add(
        &mut self,
        block: &Block<'a>,
        applicability: Vec<Written<'a>>,
        is_split: bool,
        notes: &mut Notes,
    ) {
        let head = block.head;
        let keys = applicability.iter().map(Key::of);
        let unseen = self.scopes.len();
        let scope =
            *(self.scopes.entry((head.cardinality.value, keys.collect()))).or_insert(unseen);
        let versions = head.versions.value;
        let name = head.name.map(|cell| cell.text);

        let new = self.specifications.len();
        let latest = *self.latest.entry((scope, versions)).or_insert(new);
        let place = match self.specifications.get(latest) {
            Some(earlier) if is_split || earlier.is_split => latest,
            _ => *self.named.entry((scope, versions, name)).or_insert(new),
        };
        if place == new {
            self.latest.insert((scope, versions), new);
            self.specifications.push(Merged {
                head,
                applicability,
                scope,
                is_split,
                requirements: Requirements::default(),
                tags: Default::default(),
            });
        } else if !is_split {
            self.specifications[place].rename(head.name, notes);
        }
        self.specifications[place].add(&block.requirements, &block.tags, notes);
    }
}

impl<'a> Merged<'a> {
    pub fn add(&mut self, required: &[Requirement<'a>], tags: &[Vec<Cell<'a>>], notes: &mut Notes) {
        for requirement in required {
            self.requirements.add(requirement, notes);
        }
        for (own, new) in self.tags.iter_mut().zip(tags) {
            own.extend(new);
        }
    }

    /// The name of rows for one value replaces that of rows with a list, but never a number.
    fn rename(&mut self, name: Option<Cell<'a>>, notes: &mut Notes) {
        match (&mut self.head.name, name) {
            (Some(own), Some(new)) if own.text != new.text => *own = new,
            (None, Some(new)) => notes.unused(new.address, sentences::NAME_NOT_USED),
            _ => {}
        }
    }
}
