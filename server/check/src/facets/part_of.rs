//! The `partOf` facet: the wholes that an element belongs to.

use std::sync::OnceLock;

use ids_model::{Entity, Link};
use ids_schema::Relation;
use ids_spec::words::{list, with_article};
use ids_spec::{PartOf, edits};
use ids_syntax::NodeId;
use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;

use super::entity::EntityJudge;
use crate::case::Case;
use crate::judge::{Found, Inquiry, Judge, Match};
use crate::outcome::{NearMiss, Phrase, Remedy};
use crate::sentences;

/// How many wholes a walk from one element visits. Past that, one walk down from the wholes serves all elements.
const SHORT_WALK: usize = 48;

pub(super) struct PartOfJudge<'a> {
    case: Case<'a>,
    facet: &'a PartOf,
    node: NodeId,
    whole: EntityJudge<'a>,
    all_parts: OnceLock<FxHashSet<Entity>>,
}

/// A whole, the relation that leads to it, and the step that this starts from.
type Step = (Entity, Relation, Option<usize>);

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

    fn direct(
        &self,
        part: Entity,
        only: Option<Relation>,
    ) -> impl Iterator<Item = (Entity, Relation)> {
        self.case
            .model
            .links(part)
            .iter()
            .filter_map(move |&(link, whole)| match link {
                Link::Whole(relation) if only.is_none_or(|only| only == relation) => {
                    Some((whole, relation))
                }
                _ => None,
            })
    }

    /// The wholes above an element, nearest first, up to the length of a short walk.
    fn walk(&self, element: Entity, only: Option<Relation>) -> SmallVec<[Step; 8]> {
        let (mut steps, mut from) = (SmallVec::<[Step; 8]>::new(), (element, None));
        loop {
            for (whole, relation) in self.direct(from.0, only) {
                if steps.len() < SHORT_WALK && steps.iter().all(|step| step.0 != whole) {
                    steps.push((whole, relation, from.1));
                }
            }
            let next = from.1.map_or(0, |index| index + 1);
            let Some(step) = steps.get(next) else {
                return steps;
            };
            from = (step.0, Some(next));
        }
    }

    fn is_whole(&self, entity: Entity) -> bool {
        self.whole.compare(entity) == Match::Yes
    }

    fn find_all_parts(&self) -> FxHashSet<Entity> {
        let mut parts_of = FxHashMap::<_, Vec<_>>::default();
        for part in self.case.instances(self.case.all_classes()) {
            self.direct(part, self.facet.relation)
                .for_each(|(whole, _)| parts_of.entry(whole).or_default().push(part));
        }
        let (mut open, mut all): (Vec<_>, _) = (
            parts_of
                .keys()
                .copied()
                .filter(|&whole| self.is_whole(whole))
                .collect(),
            FxHashSet::default(),
        );
        while let Some(whole) = open.pop() {
            open.extend(
                parts_of
                    .remove(&whole)
                    .into_iter()
                    .flatten()
                    .filter(|&part| all.insert(part)),
            );
        }
        all
    }

    /// "aggregated into an IFCELEMENTASSEMBLY that is contained in an IFCBUILDINGSTOREY"
    fn path_in_words(&self, path: &[Step]) -> String {
        let mut words: Vec<_> = path.iter().map(|step| self.step(step)).collect();
        words.dedup();
        words.join(" that is ")
    }

    /// Whether an element that reaches the whole on this path is as good as related to it.
    ///
    /// So is a beam in an assembly, or a desk in a space. A wall on a storey is plainly not contained in the site.
    fn is_short_detour(&self, path: &[Step]) -> bool {
        let is_minor = |&(whole, ..): &Step| {
            let class = self.case.model.class(whole);
            class.is_a("IfcElement") || class.is_a("IfcSpace")
        };
        let takes_the_relation = path.iter().any(|step| Some(step.1) == self.facet.relation);
        let is_composition = |relation| {
            matches!(
                relation,
                Some(Relation::Aggregates | Relation::Nests | Relation::Contained)
            )
        };
        match path {
            [(_, relation, _)] => {
                is_composition(Some(*relation)) && is_composition(self.facet.relation)
            }
            [between @ .., _] => takes_the_relation && between.iter().all(is_minor),
            [] => false,
        }
    }

    fn step(&self, &(whole, relation, _): &Step) -> String {
        format!(
            "{} {}",
            relation.verb(),
            with_article(&self.whole.describe(whole))
        )
    }
}

/// The steps that lead from the element to the last one.
fn path(steps: &[Step], last: usize) -> Vec<Step> {
    let mut path: Vec<_> =
        std::iter::successors(Some(steps[last]), |step| Some(steps[step.2?])).collect();
    path.reverse();
    path
}

impl Judge for PartOfJudge<'_> {
    type Key = SmallVec<[(Entity, Relation); 2]>;

    fn key(&self, element: Entity) -> Self::Key {
        self.direct(element, None).collect()
    }

    fn compare(&self, element: Entity) -> Match {
        let steps = self.walk(element, self.facet.relation);
        let is_far_part = || {
            steps.len() == SHORT_WALK
                && self
                    .all_parts
                    .get_or_init(|| self.find_all_parts())
                    .contains(&element)
        };
        if steps.iter().any(|step| self.is_whole(step.0)) || is_far_part() {
            Match::Yes
        } else {
            Match::Other
        }
    }

    fn found(&self, element: Entity) -> Found {
        let steps = self.walk(element, self.facet.relation);
        // The whole itself, or else one of its class with another predefined type.
        let nearest = steps
            .iter()
            .position(|step| self.is_whole(step.0))
            .or_else(|| steps.iter().position(|step| self.whole.has_class(step.0)));
        let mut direct: Vec<_> = steps
            .iter()
            .filter(|step| step.2.is_none())
            .map(|step| self.step(step))
            .collect();
        direct.dedup();
        Found::from(match nearest {
            Some(last) => Phrase::Are(self.path_in_words(&path(&steps, last))),
            None if direct.is_empty() => sentences::part_of_nothing(self.facet.relation),
            None => Phrase::Are(list(direct, "and")),
        })
    }

    fn near_miss(&self, element: Entity, inquiry: Inquiry) -> Option<NearMiss> {
        // With no relation named, every one has been followed already.
        self.facet.relation?;
        let steps = self.walk(element, None);
        let path = path(&steps, steps.iter().position(|step| self.is_whole(step.0))?);
        if inquiry.is_strict && !self.is_short_detour(&path) {
            return None;
        }
        let (node, first_relation) = (self.case.tree().node(self.node), path[0].1);
        let remedy = if !inquiry.others_match && path.iter().all(|step| step.1 == first_relation) {
            let edit = edits::set_attribute(node, "relation", first_relation.name());
            Remedy::new(sentences::use_relation(first_relation), [edit])
        } else {
            Remedy::new(
                sentences::FOLLOW_ANY_RELATION.into(),
                edits::remove_attribute(node, "relation"),
            )
        };
        Some(NearMiss::elsewhere(Phrase::Are(self.path_in_words(&path))).with(remedy))
    }

    fn may_doubt(&self) -> bool {
        self.whole.may_doubt()
    }

    fn doubt(&self, element: Entity) -> Option<Phrase> {
        self.walk(element, self.facet.relation)
            .iter()
            .find_map(|step| self.whole.doubt(step.0))
    }
}
