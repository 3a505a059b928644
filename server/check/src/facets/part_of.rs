//! Judges the `partOf` facet by the wholes that an element belongs to.

use std::sync::OnceLock;

use ids_model::{Entity, Link};
use ids_schema::Relation;
use ids_spec::words::all_of;
use ids_spec::{PartOf, edits};
use ids_syntax::NodeId;
use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;

use super::entity::EntityJudge;
use crate::case::Case;
use crate::judge::{Found, Inquiry, Judge, Match};
use crate::outcome::{NearMiss, Remedy};
use crate::sentences::{self, Phrase};

/// How many wholes a walk from one element visits.
/// Past that, one walk down from the wholes serves all elements.
const SHORT_WALK: usize = 48;

pub(super) struct PartOfJudge<'a> {
    case: Case<'a>,
    facet: &'a PartOf,
    node: NodeId,
    whole: EntityJudge<'a>,
    all_parts: OnceLock<FxHashSet<Entity>>,
}

/// One step of a walk from an element up to its wholes.
#[derive(Clone, Copy)]
struct Step {
    whole: Entity,
    relation: Relation,
    /// The index of the step before this one. `None` if it starts at the element itself.
    previous: Option<usize>,
}

impl<'a> PartOfJudge<'a> {
    pub fn new(case: Case<'a>, facet: &'a PartOf, node: NodeId) -> PartOfJudge<'a> {
        PartOfJudge {
            case,
            facet,
            node,
            whole: EntityJudge::new(case, &facet.entity),
            all_parts: OnceLock::new(),
        }
    }

    /// The wholes that a part belongs to directly. With no relation wanted, any will do.
    fn direct_wholes(
        &self,
        part: Entity,
        wanted: Option<Relation>,
    ) -> impl Iterator<Item = (Entity, Relation)> {
        let is_wanted = move |relation| wanted.is_none_or(|wanted| wanted == relation);
        let links = self.case.model.links(part).iter();
        links.filter_map(move |&(link, whole)| match link {
            Link::Whole(relation) if is_wanted(relation) => Some((whole, relation)),
            _ => None,
        })
    }

    /// The wholes above an element, nearest first, up to the length of a short walk.
    fn walk(&self, element: Entity, wanted: Option<Relation>) -> SmallVec<[Step; 8]> {
        let mut steps = SmallVec::<[Step; 8]>::new();
        let mut part = element;
        let mut previous = None;
        loop {
            for (whole, relation) in self.direct_wholes(part, wanted) {
                if steps.len() < SHORT_WALK && steps.iter().all(|step| step.whole != whole) {
                    steps.push(Step {
                        whole,
                        relation,
                        previous,
                    });
                }
            }
            let next = previous.map_or(0, |index| index + 1);
            let Some(step) = steps.get(next) else {
                return steps;
            };
            part = step.whole;
            previous = Some(next);
        }
    }

    fn is_whole(&self, entity: Entity) -> bool {
        self.whole.compare(entity) == Match::Yes
    }

    /// Whether an element belongs to a wanted whole at any distance.
    fn is_far_part(&self, element: Entity) -> bool {
        let all_parts = self.all_parts.get_or_init(|| self.find_all_parts());
        all_parts.contains(&element)
    }

    /// Walks down from every wanted whole.
    fn find_all_parts(&self) -> FxHashSet<Entity> {
        let mut parts_of = FxHashMap::<_, Vec<_>>::default();
        for part in self.case.instances(self.case.all_classes()) {
            for (whole, _) in self.direct_wholes(part, self.facet.relation) {
                parts_of.entry(whole).or_default().push(part);
            }
        }
        let wholes = parts_of.keys().copied();
        let mut pending: Vec<_> = wholes.filter(|&whole| self.is_whole(whole)).collect();
        let mut all_parts = FxHashSet::default();
        while let Some(whole) = pending.pop() {
            for part in parts_of.remove(&whole).unwrap_or_default() {
                if all_parts.insert(part) {
                    pending.push(part);
                }
            }
        }
        all_parts
    }

    /// Neighbouring steps that read the same stand once.
    fn steps_in_words(&self, steps: &[Step]) -> Vec<String> {
        let mut words = Vec::new();
        for step in steps {
            let whole = self.whole.describe(step.whole);
            words.push(sentences::related_to(step.relation, &whole));
        }
        words.dedup();
        words
    }

    /// Whether an element that reaches the whole on this path is as good as related to it.
    ///
    /// That holds for a beam in an assembly, or a desk in a space.
    /// But a wall on a storey is plainly not contained in the site.
    fn is_short_detour(&self, path: &[Step], wanted: Relation) -> bool {
        let is_minor = |step: &Step| {
            let class = self.case.model.class(step.whole);
            class.is_a("IfcElement") || class.is_a("IfcSpace")
        };
        match path {
            [] => false,
            [step] => is_composition(step.relation) && is_composition(wanted),
            [between @ .., _] => {
                path.iter().any(|step| step.relation == wanted) && between.iter().all(is_minor)
            }
        }
    }

    /// The edit that lets the facet follow this path.
    fn remedy(&self, path: &[Step], inquiry: Inquiry) -> Option<Remedy> {
        let node = self.case.tree().node(self.node);
        let relation = path[0].relation;
        if !inquiry.others_match && path.iter().all(|step| step.relation == relation) {
            let edit = edits::set_attribute(node, "relation", relation.name());
            return Remedy::new(sentences::use_relation(relation), [edit]);
        }
        let edit = edits::remove_attribute(node, "relation");
        Remedy::new(sentences::FOLLOW_ANY_RELATION.into(), edit)
    }
}

/// The steps that lead from the element to the one at index `last`.
fn path_to(steps: &[Step], last: usize) -> Vec<Step> {
    let backwards = std::iter::successors(Some(steps[last]), |step| Some(steps[step.previous?]));
    let mut path: Vec<_> = backwards.collect();
    path.reverse();
    path
}

fn is_composition(relation: Relation) -> bool {
    matches!(
        relation,
        Relation::Aggregates | Relation::Nests | Relation::Contained
    )
}

impl Judge for PartOfJudge<'_> {
    type Key = SmallVec<[(Entity, Relation); 2]>;

    fn key(&self, element: Entity) -> Self::Key {
        self.direct_wholes(element, None).collect()
    }

    fn compare(&self, element: Entity) -> Match {
        let steps = self.walk(element, self.facet.relation);
        let is_near_part = steps.iter().any(|step| self.is_whole(step.whole));
        let was_cut_short = steps.len() == SHORT_WALK;
        if is_near_part || (was_cut_short && self.is_far_part(element)) {
            Match::Yes
        } else {
            Match::Different
        }
    }

    fn found(&self, element: Entity) -> Found {
        let mut steps = self.walk(element, self.facet.relation);
        // Best is the whole itself, and next best one of its class with another predefined type.
        let wanted = steps.iter().position(|step| self.is_whole(step.whole));
        let of_wanted_class = || {
            steps
                .iter()
                .position(|step| self.whole.has_class(step.whole))
        };
        if let Some(last) = wanted.or_else(of_wanted_class) {
            let words = self.steps_in_words(&path_to(&steps, last));
            return sentences::chain_of_wholes(&words).into();
        }
        steps.retain(|step| step.previous.is_none());
        if steps.is_empty() {
            return sentences::part_of_nothing(self.facet.relation).into();
        }
        let words = self.steps_in_words(&steps);
        Phrase::Are(all_of(words)).into()
    }

    fn bare_values(&self, element: Entity) -> Vec<String> {
        let wholes = self.direct_wholes(element, self.facet.relation);
        wholes
            .flat_map(|(whole, _)| self.whole.bare_values(whole))
            .collect()
    }

    fn near_miss(&self, element: Entity, inquiry: Inquiry) -> Option<NearMiss> {
        // With no relation named, every one has been followed already.
        let wanted = self.facet.relation?;
        let steps = self.walk(element, None);
        let last = steps.iter().position(|step| self.is_whole(step.whole))?;
        let path = path_to(&steps, last);
        if inquiry.is_strict && !self.is_short_detour(&path, wanted) {
            return None;
        }
        let phrase = sentences::chain_of_wholes(&self.steps_in_words(&path));
        Some(NearMiss::elsewhere(phrase).with_remedy(self.remedy(&path, inquiry)))
    }

    fn may_doubt(&self) -> bool {
        self.whole.may_doubt()
    }

    fn doubt(&self, element: Entity) -> Option<Phrase> {
        self.walk(element, self.facet.relation)
            .iter()
            .find_map(|step| self.whole.doubt(step.whole))
    }
}
