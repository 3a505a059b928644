//! Searches some demands for those that contradict a demand of another specification.
//!
//! It compares fingerprints before it looks at facets.

use ids_schema::PropertySets;
use ids_spec::{Cardinality, Specification};
use ids_syntax::Span;
use rustc_hash::FxHashMap;

use crate::audit::Audited;
use crate::digest::Demand;
use crate::logic::{contradict, implies};
use crate::scope::Scope;

/// How many different demands are filed for one key and subject. Later ones are no one's rival.
const MAX_RIVALS: usize = 8;

/// A demand with the specification that makes it.
#[derive(Clone, Copy)]
pub(super) struct OwnedDemand<'a> {
    pub owner_index: usize,
    pub owner: &'a Audited,
    pub demand: &'a Demand,
}

/// A demand that no element can meet together with its rival.
#[derive(Clone, Copy, Debug)]
pub(super) struct Contradiction {
    pub subject: u64,
    pub own: Place,
    pub rival: Place,
}

/// A span in the specification with this index.
#[derive(Clone, Copy, Debug)]
pub(super) struct Place {
    pub index: usize,
    pub span: Span,
}

/// The contradictions of the demands that are wanted, by their owner's index.
/// `demands` must be in the order of the text, and hold all that could be their rivals.
pub(super) fn contradictions(
    mut demands: Vec<OwnedDemand>,
    is_wanted: impl Fn(usize) -> bool,
    sets: &PropertySets,
) -> Vec<Contradiction> {
    keep_disputed(&mut demands);
    let index = DemandIndex::new(&demands);
    let mut found = Vec::new();
    for &demand in demands.iter().filter(|it| is_wanted(it.owner_index)) {
        let mut rivals = index.rivals(demand);
        found.extend(rivals.find_map(|rival| contradiction(demand, rival, sets)));
    }
    found
}

/// Leaves out each subject of which all specifications demand the same, as it has no conflict.
fn keep_disputed(demands: &mut Vec<OwnedDemand>) {
    struct Subject {
        first_content: u64,
        is_disputed: bool,
    }

    let mut subjects = FxHashMap::default();
    for OwnedDemand { demand, .. } in demands.iter() {
        let subject = subjects.entry(demand.subject).or_insert(Subject {
            first_content: demand.content,
            is_disputed: false,
        });
        subject.is_disputed |= subject.first_content != demand.content;
    }
    demands.retain(|owned| subjects[&owned.demand.subject].is_disputed);
}

/// Demands by a key of their specification and by their subject.
struct DemandIndex<'a>(FxHashMap<(u64, u64), Vec<OwnedDemand<'a>>>);

impl<'a> DemandIndex<'a> {
    fn new(demands: &[OwnedDemand<'a>]) -> DemandIndex<'a> {
        let mut index = FxHashMap::<_, Vec<OwnedDemand>>::default();
        for &new in demands {
            for &key in &new.owner.digest.keys {
                let filed = index.entry((key, new.demand.subject)).or_default();
                let is_repeat =
                    |&old: &OwnedDemand| new.asks_same_as(old) && new.selects_same_as(old);
                if filed.len() < MAX_RIVALS && !filed.iter().any(is_repeat) {
                    filed.push(new);
                }
            }
        }
        DemandIndex(index)
    }

    /// The other demands on the same subject whose specifications may select these elements too.
    fn rivals(&self, own: OwnedDemand<'a>) -> impl Iterator<Item = OwnedDemand<'a>> {
        let probes = own.owner.digest.probes.iter();
        let filed = probes.filter_map(move |&probe| self.0.get(&(probe, own.demand.subject)));
        filed.flatten().copied().filter(move |&rival| {
            // Of two specifications that select the same, the later one gets the finding.
            let is_earlier = rival.owner_index < own.owner_index;
            !own.asks_same_as(rival) && (is_earlier || !own.selects_same_as(rival))
        })
    }
}

impl OwnedDemand<'_> {
    fn asks_same_as(self, rival: OwnedDemand) -> bool {
        self.demand.content == rival.demand.content
    }

    fn selects_same_as(self, rival: OwnedDemand) -> bool {
        self.owner.digest.selection == rival.owner.digest.selection
    }
}

/// The contradiction of a demand, if the rival holds for all of its elements and contradicts it.
fn contradiction(
    own: OwnedDemand,
    rival: OwnedDemand,
    sets: &PropertySets,
) -> Option<Contradiction> {
    let narrow = &own.owner.specification;
    let wide = &rival.owner.specification;
    let scope = Scope::new(narrow, sets);
    let (span, rival_span) = contradicting_places(own, rival, &scope)?;
    if !selects_all_of(wide, &scope) || !share_version(narrow, wide) {
        return None;
    }
    let place = |owned: OwnedDemand, span| Place {
        index: owned.owner_index,
        span,
    };
    Some(Contradiction {
        subject: own.demand.subject,
        own: place(own, span),
        rival: place(rival, rival_span),
    })
}

/// Where the two demands are written, if no element can meet both.
fn contradicting_places(
    own: OwnedDemand,
    rival: OwnedDemand,
    scope: &Scope,
) -> Option<(Span, Span)> {
    let narrow = &own.owner.specification;
    let wide = &rival.owner.specification;
    if let Some((index, rival_index)) = own.demand.requirement.zip(rival.demand.requirement) {
        let facet = &narrow.requirements[index];
        let rival_facet = &wide.requirements[rival_index];
        return contradict(facet, rival_facet, scope).then_some((facet.head, rival_facet.head));
    }
    // To require some elements and to prohibit only a part of them is no contradiction.
    let is_impossible = wide.cardinality == Cardinality::Prohibited || own.selects_same_as(rival);
    is_impossible.then(|| (narrow.head(), wide.head()))
}

/// Whether `wide` plainly selects every element that the scope's specification does.
fn selects_all_of(wide: &Specification, scope: &Scope) -> bool {
    let narrow_facets = &scope.specification.applicability;
    let is_implied = |wide_facet| {
        narrow_facets
            .iter()
            .any(|facet| implies(facet, wide_facet, scope))
    };
    wide.applicability.iter().all(is_implied)
}

fn share_version(first: &Specification, second: &Specification) -> bool {
    first
        .versions
        .iter()
        .any(|version| second.versions.contains(version))
}
