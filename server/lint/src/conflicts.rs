//! Finds what is wrong only between specifications.
//!
//! This runs on every key, so it compares fingerprints before it looks at facets.

use std::sync::Arc;

use ids_schema::PropertySets;
use ids_spec::{Cardinality, Specification};
use ids_syntax::Span;
use rustc_hash::FxHashMap;

use crate::audit::Audited;
use crate::digest::{Demand, Digest};
use crate::finding::Finding;
use crate::logic::{contradict, implies};
use crate::rules::logic::{contradiction, repeated_identifier};
use crate::scope::Scope;

/// How many different demands are filed for one key and subject. Later ones are no one's rival.
const MAX_RIVALS: usize = 8;

/// A specification with where it starts in the document.
struct Placed<'a> {
    start: usize,
    specification: &'a Specification,
    digest: &'a Digest,
}

/// A demand with the specification that makes it.
#[derive(Clone, Copy)]
struct OwnedDemand<'a> {
    owner: &'a Placed<'a>,
    demand: &'a Demand,
}

/// Findings whose spans count from the start of the document.
pub(crate) fn findings<'a>(
    specifications: impl Iterator<Item = (usize, &'a Arc<Audited>)>,
    sets: &PropertySets,
) -> Vec<Finding> {
    let specifications: Vec<_> = specifications
        .map(|(start, audited)| Placed {
            start,
            specification: &audited.specification,
            digest: &audited.digest,
        })
        .collect();
    let mut findings = repeated_identifiers(&specifications);

    let disputed = disputed_demands(&specifications);
    let index = DemandIndex::new(&disputed);
    for &demand in &disputed {
        let mut rivals = index.rivals(demand);
        findings.extend(rivals.find_map(|rival| conflict(demand, rival, sets)));
    }
    findings
}

fn repeated_identifiers(specifications: &[Placed]) -> Vec<Finding> {
    let mut findings = Vec::new();
    let mut first_uses = FxHashMap::default();
    for placed in specifications {
        let identifier = &placed.specification.identifier;
        let (Some(key), Some(identifier)) = (placed.digest.identifier, identifier) else {
            continue;
        };
        let span = identifier.span.shifted(placed.start);
        let (first_span, text) = *first_uses.entry(key).or_insert((span, &identifier.text));
        if first_span != span && *text == identifier.text {
            findings.push(repeated_identifier::finding(span, text, first_span));
        }
    }
    findings
}

/// Leaves out each subject of which all specifications demand the same, as it has no conflict.
fn disputed_demands<'a>(specifications: &'a [Placed<'a>]) -> Vec<OwnedDemand<'a>> {
    struct Subject {
        first_content: u64,
        is_disputed: bool,
    }

    let mut subjects = FxHashMap::default();
    for placed in specifications {
        for demand in &placed.digest.demands {
            let subject = subjects.entry(demand.subject).or_insert(Subject {
                first_content: demand.content,
                is_disputed: false,
            });
            subject.is_disputed |= subject.first_content != demand.content;
        }
    }

    let mut disputed = Vec::new();
    for owner in specifications {
        for demand in &owner.digest.demands {
            if subjects[&demand.subject].is_disputed {
                disputed.push(OwnedDemand { owner, demand });
            }
        }
    }
    disputed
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
            let is_earlier = rival.owner.start < own.owner.start;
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

/// The finding for a demand, if the rival holds for all of its elements and contradicts it.
fn conflict(own: OwnedDemand, rival: OwnedDemand, sets: &PropertySets) -> Option<Finding> {
    let narrow = own.owner.specification;
    let wide = rival.owner.specification;
    let scope = Scope::new(narrow, sets);
    let (span, rival_span) = contradicting_places(own, rival, &scope)?;
    if !selects_all_of(wide, &scope) || !share_version(narrow, wide) {
        return None;
    }
    let span = span.shifted(own.owner.start);
    let rival_span = rival_span.shifted(rival.owner.start);
    Some(contradiction::between_specifications(
        span, &wide.name, rival_span,
    ))
}

/// Where the two demands are written, if no element can meet both.
fn contradicting_places(
    own: OwnedDemand,
    rival: OwnedDemand,
    scope: &Scope,
) -> Option<(Span, Span)> {
    let narrow = own.owner.specification;
    let wide = rival.owner.specification;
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
