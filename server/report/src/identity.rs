//! Knows an element again in another delivery, and tells whether most GlobalIds have lasted.

use ids_check::physical_classes;
use ids_model::{Entity, Model};
use ids_schema::{ClassId, ClassSet};
use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};
use serde::{Deserialize, Serialize};

/// How many GlobalIds stand for those of a model.
const SAMPLE_SIZE: usize = 64;
/// How many hexadecimal digits each of them has.
const MARK_DIGITS: usize = 8;

/// A hash of an element's GlobalId. What has none, such as a material, goes by its class and name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Key(u64);

impl Key {
    pub fn new(global_id: Option<&str>, class: &str, name: Option<&str>) -> Key {
        match global_id.filter(|global_id| !global_id.is_empty()) {
            Some(global_id) => Key::hash(global_id),
            None => Key::hash(&format!("{class} {}", name.unwrap_or_default())),
        }
    }

    pub fn of(model: &Model, element: Entity) -> Key {
        match model.global_id(element).filter(|id| !id.is_empty()) {
            Some(global_id) => Key::hash(&global_id),
            None => {
                let name = model.name(element);
                Key::new(None, &model.class(element).upper, name.as_deref())
            }
        }
    }

    /// FNV-1a, stirred once more so that the high bits are even. Stored reports depend on it.
    fn hash(text: &str) -> Key {
        let step = |hash: u64, byte: u8| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01B3);
        let hash = text.bytes().fold(0xCBF2_9CE4_8422_2325, step);
        Key((hash ^ (hash >> 32)).wrapping_mul(0x9E37_79B9_7F4A_7C15))
    }

    fn mark(self) -> u32 {
        (self.0 >> 32) as u32
    }
}

/// An element's class, and its place among the instances of that class.
pub(crate) type Instance = (ClassId, u32);

/// The elements of a model that a failure can be about, by their keys.
#[derive(Serialize, Deserialize)]
pub(crate) struct Elements {
    by_key: FxHashMap<u64, Instance>,
    /// How many physical elements and spaces there are.
    physical: usize,
}

impl Elements {
    /// The objects and types, and the instances of these further classes.
    pub fn of(model: &Model, further: ClassSet) -> Elements {
        let version = model.version();
        let objects = version.schema().class("IfcObjectDefinition");
        let objects: ClassSet = objects.into_iter().flat_map(|root| root.family()).collect();
        let mut all = Vec::new();
        for class in (objects | further).classes(version) {
            let instances = model.instances(class.id).iter().zip(0..);
            all.extend(instances.map(|(&element, place)| (element, (class.id, place))));
        }
        let keyed = |(element, instance)| (Key::of(model, element).0, instance);
        let keyed: Vec<_> = all.into_par_iter().map(keyed).collect();
        Elements {
            by_key: keyed.into_iter().collect(),
            physical: physical(model).count(),
        }
    }

    pub fn get(&self, key: Key) -> Option<Instance> {
        self.by_key.get(&key.0).copied()
    }
}

/// A sample of a model's GlobalIds. A report names only the elements that fail, and those alone
/// cannot tell a few deletions from an export that has renewed every GlobalId.
#[derive(Serialize, Deserialize)]
pub(crate) struct GlobalIds {
    /// How many physical elements and spaces the model has.
    count: usize,
    /// The lowest marks among theirs, one after the other.
    sample: String,
}

impl GlobalIds {
    pub fn of(model: &Model) -> GlobalIds {
        let elements: Vec<_> = physical(model).collect();
        let keys = elements.par_iter().map(|&element| Key::of(model, element));
        let mut marks: Vec<_> = keys.map(Key::mark).collect();
        let count = marks.len();
        if count > SAMPLE_SIZE {
            marks.select_nth_unstable(SAMPLE_SIZE);
            marks.truncate(SAMPLE_SIZE);
        }
        marks.sort_unstable();
        let written = marks.iter().map(|mark| format!("{mark:0MARK_DIGITS$x}"));
        GlobalIds {
            count,
            sample: written.collect(),
        }
    }

    /// The share of them that a model still has. `None` if there were none.
    pub fn share_kept(&self, now: &Elements) -> Option<f64> {
        let read = |digits| u32::from_str_radix(str::from_utf8(digits).ok()?, 16).ok();
        let digits = self.sample.as_bytes().chunks_exact(MARK_DIGITS);
        let sample: FxHashSet<_> = digits.filter_map(read).collect();
        let marks = now.by_key.keys().map(|&hash| Key(hash).mark());
        let kept: FxHashSet<_> = marks.filter(|mark| sample.contains(mark)).collect();
        (!sample.is_empty()).then(|| kept.len() as f64 / sample.len() as f64)
    }

    /// Whether most have left, and most of a model's are new. One that has only shrunk or grown
    /// still has its GlobalIds.
    pub fn have_changed(&self, now: &Elements) -> Option<bool> {
        let share = self.share_kept(now)?;
        let kept = share * self.count as f64;
        Some(share < 0.5 && kept < now.physical as f64 / 2.0)
    }
}

fn physical(model: &Model) -> impl Iterator<Item = Entity> {
    physical_classes(model).flat_map(|class| model.instances(class.id).iter().copied())
}
