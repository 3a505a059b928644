use std::sync::OnceLock;

use ids_model::{Entity, Link};
use ids_schema::Relation;
use ids_spec::words::{list, with_article};
use ids_spec::{PartOf, edits};
use ids_syntax::NodeId;
use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;

use super::entity::EntityJudge;
use crate::judge::{Judge, Match};
use crate::{Case, NearMiss, Phrase, select};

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
        PartOfJudge { case, facet, node, whole: EntityJudge::new(case, &facet.entity), all_parts: OnceLock::new() }
    }

    fn direct(&self, part: Entity, only: Option<Relation>) -> impl Iterator<Item = (Entity, Relation)> {
        self.case.model.links(part).iter().filter_map(move |&(link, whole)| match link {
            Link::Whole(relation) if only.is_none_or(|only| only == relation) => Some((whole, relation)),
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
            let Some(step) = steps.get(next) else { return steps };
            from = (step.0, Some(next));
        }
    }

    fn is_whole(&self, entity: Entity) -> bool {
        self.whole.compare(entity) == Match::Yes
    }

    fn find_all_parts(&self) -> FxHashSet<Entity> {
        let model = self.case.model;
        let mut parts_of = FxHashMap::<_, Vec<_>>::default();
        for part in select::instances(model, model.version().schema().classes().iter().collect()) {
            self.direct(part, self.facet.relation).for_each(|(whole, _)| parts_of.entry(whole).or_default().push(part));
        }
        let (mut open, mut all): (Vec<_>, _) =
            (parts_of.keys().copied().filter(|&whole| self.is_whole(whole)).collect(), FxHashSet::default());
        while let Some(whole) = open.pop() {
            open.extend(parts_of.remove(&whole).into_iter().flatten().filter(|&part| all.insert(part)));
        }
        all
    }

    /// "aggregated into an IFCELEMENTASSEMBLY that is contained in an IFCBUILDINGSTOREY"
    fn path(&self, steps: &[Step], last: usize) -> (String, Vec<Relation>) {
        let mut path: Vec<_> = std::iter::successors(Some(steps[last]), |step| Some(steps[step.2?])).collect();
        path.reverse();
        let mut words: Vec<_> = path.iter().map(|step| self.step(step)).collect();
        words.dedup();
        (words.join(" that is "), path.iter().map(|step| step.1).collect())
    }

    fn step(&self, &(whole, relation, _): &Step) -> String {
        format!("{} {}", relation.verb(), with_article(&self.whole.describe(whole)))
    }
}

impl Judge for PartOfJudge<'_> {
    type Key = SmallVec<[(Entity, Relation); 2]>;

    fn key(&self, element: Entity) -> Self::Key {
        self.direct(element, None).collect()
    }

    fn compare(&self, element: Entity) -> Match {
        let steps = self.walk(element, self.facet.relation);
        let is_far_part =
            || steps.len() == SHORT_WALK && self.all_parts.get_or_init(|| self.find_all_parts()).contains(&element);
        if steps.iter().any(|step| self.is_whole(step.0)) || is_far_part() { Match::Yes } else { Match::Other }
    }

    fn found(&self, element: Entity) -> Phrase {
        let steps = self.walk(element, self.facet.relation);
        // The whole itself, or else one of its class with another predefined type.
        let nearest = steps
            .iter()
            .position(|step| self.is_whole(step.0))
            .or_else(|| steps.iter().position(|step| self.whole.has_class(step.0)));
        let mut direct: Vec<_> = steps.iter().filter(|step| step.2.is_none()).map(|step| self.step(step)).collect();
        direct.dedup();
        Phrase::Are(match nearest {
            Some(last) => self.path(&steps, last).0,
            None if direct.is_empty() => {
                format!("not {} anything", self.facet.relation.map_or("part of", Relation::verb))
            }
            None => list(direct, "and"),
        })
    }

    fn near_miss(&self, element: Entity) -> Option<NearMiss> {
        let node = self.case.specification.tree.node(self.node);
        let steps = self.walk(element, None);
        let (words, relations) = self.path(&steps, steps.iter().position(|step| self.is_whole(step.0))?);
        let near = NearMiss::new(Phrase::Are(words));
        Some(match relations[0] {
            only if relations.iter().all(|each| *each == only) => {
                near.remedy(format!("Use {}", only.name()), [edits::set_attribute(node, "relation", only.name())])
            }
            _ => near.remedy("Follow any relation".into(), edits::remove_attribute(node, "relation")),
        })
    }
}
