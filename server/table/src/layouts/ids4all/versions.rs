//! Gives a specification for few IFC versions the requirements of its twin for more of them.

use rustc_hash::{FxHashMap, FxHashSet};

use super::merge::Merged;
use crate::notes::Notes;

/// The twin then keeps only its other versions, so a model meets each requirement once.
pub(super) fn separate(specifications: &mut Vec<Merged>, notes: &mut Notes) {
    let versions_of = |it: &Merged| it.head.versions.value;
    if (specifications.iter()).all(|it| versions_of(it) == versions_of(&specifications[0])) {
        return;
    }
    let split = specifications.iter().filter(|it| it.is_split);
    let split_scopes: FxHashSet<_> = split.map(|it| it.scope).collect();
    // The latest twin for each of the seven sets of versions.
    let mut twins: FxHashMap<_, [Option<usize>; 8]> = FxHashMap::default();
    for later in 0..specifications.len() {
        let Merged { scope, head, .. } = specifications[later];
        let name = head.name.filter(|_| !split_scopes.contains(&scope));
        let twins = twins.entry((scope, name.map(|it| it.text))).or_default();
        twins[usize::from(head.versions.value)] = None;
        for &earlier in twins.iter().flatten() {
            let (before, after) = specifications.split_at_mut(later);
            let (earlier, later) = (&mut before[earlier], &mut after[0]);
            if !hand_over(later, earlier, notes) {
                hand_over(earlier, later, notes);
            }
        }
        twins[usize::from(head.versions.value)] = Some(later);
    }
    specifications.retain(|it| versions_of(it) != 0);
}

/// Whether `wide` had all the versions of `narrow`.
fn hand_over<'a>(wide: &mut Merged<'a>, narrow: &mut Merged<'a>, notes: &mut Notes) -> bool {
    let taken = narrow.head.versions.value;
    let is_wider = taken != 0 && wide.head.versions.value & taken == taken;
    if is_wider {
        narrow.add(&wide.requirements.all, &wide.tags, notes);
        wide.head.versions.value &= !taken;
    }
    is_wider
}
