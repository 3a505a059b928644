//! Lets a general specification allow the values that those for some of its elements allow.
//!
//! If walls may have `ND` and external walls `EI 90`, the list for all walls needs both.

use ids_sheet::Cell;
use ids_spec::Cardinality;
use rustc_hash::{FxHashMap, FxHashSet};

use super::key::{Key, Shapes};
use super::merge::Merged;
use super::requirements::Requirement;
use super::syntax::Versions;
use crate::layouts::allowance::Allowance;
use crate::notes::Notes;

/// Holds each applicability as a path of facets. Those that are more general than some
/// applicability then lie on the paths that use only its facets, or vaguer ones.
#[derive(Default)]
struct Tree<'a> {
    facets: FxHashMap<Key<'a>, usize>,
    shapes: Shapes,
    nodes: FxHashMap<Step, usize>,
}

/// The way to a node. The facets of a path come in the order of their numbers.
#[derive(PartialEq, Eq, Hash)]
enum Step {
    Root(Cardinality, Versions),
    From { node: usize, facet: usize },
}

/// Stops early if the lists grow too large.
pub(super) fn widen(
    specifications: &mut [Merged],
    allowance: &mut Allowance,
    notes: &mut Notes,
) -> Option<()> {
    let has_list = |it: &&mut Merged| it.requirements.all.iter().any(is_list);
    let mut specifications: Vec<_> = specifications.iter_mut().filter(has_list).collect();
    let mut tree = Tree::default();
    let nodes: Vec<_> = specifications.iter().map(|it| tree.add(it)).collect();

    let pools = pools(&specifications, &nodes, &tree);
    for (specification, node) in specifications.iter_mut().zip(nodes) {
        for list in &mut specification.requirements.all {
            if let Some(options) = pools.get(&(node, list.key)).filter(|it| it.len() > 1) {
                for &option in options {
                    allowance.spend(1, [option], specification.head.home, notes)?;
                }
                list.more_options.extend(options);
            }
        }
    }
    Some(())
}

/// For each list of a specification that has narrower ones or twins, the values of them all.
fn pools<'a>(
    specifications: &[&mut Merged<'a>],
    nodes: &[usize],
    tree: &Tree<'a>,
) -> FxHashMap<(usize, Key<'a>), Vec<Cell<'a>>> {
    let mut members = vec![Vec::new(); tree.nodes.len()];
    for specification in specifications {
        for node in tree.as_general_as(specification) {
            members[node].push(specification);
        }
    }
    let mut pools = FxHashMap::default();
    for (specification, &node) in specifications.iter().zip(nodes) {
        if members[node].len() > 1 {
            pools.extend(lists(specification).map(|list| ((node, list.key), Vec::new())));
        }
    }
    for (node, members) in members.iter().enumerate().filter(|it| it.1.len() > 1) {
        for list in members.iter().flat_map(|member| lists(member)) {
            if let Some(pool) = pools.get_mut(&(node, list.key)) {
                pool.extend(list.options());
            }
        }
    }
    for pool in pools.values_mut().filter(|pool| pool.len() > 1) {
        let mut seen = FxHashSet::default();
        pool.retain(|option| seen.insert(option.text));
    }
    pools
}

/// What is prohibited for some elements is not for all, so such a list stays as it is.
fn is_list(requirement: &Requirement) -> bool {
    requirement.key.cardinality != Cardinality::Prohibited && requirement.lists_options()
}

fn lists<'s, 'a>(specification: &'s Merged<'a>) -> impl Iterator<Item = &'s Requirement<'a>> {
    (specification.requirements.all.iter()).filter(|it| is_list(it))
}

fn root_of(specification: &Merged) -> Step {
    let head = specification.head;
    Step::Root(head.cardinality.value, head.versions.value)
}

impl<'a> Tree<'a> {
    /// The node at the end of its path.
    fn add(&mut self, specification: &Merged<'a>) -> usize {
        let mut path = Vec::new();
        for key in specification.applicability.iter().map(Key::of) {
            self.shapes.add(&key);
            let unseen = self.facets.len();
            path.push(*self.facets.entry(key).or_insert(unseen));
        }
        path.sort_unstable();
        path.dedup();
        let mut node_at = |step| {
            let unseen = self.nodes.len();
            *self.nodes.entry(step).or_insert(unseen)
        };
        let root = node_at(root_of(specification));
        (path.into_iter()).fold(root, |node, facet| node_at(Step::From { node, facet }))
    }

    fn as_general_as(&self, specification: &Merged<'a>) -> Vec<usize> {
        let own = specification.applicability.iter().map(Key::of);
        let keys = own.flat_map(|key| key.vaguer(self.shapes).chain([key]));
        let mut facets: Vec<_> = keys
            .filter_map(|it| self.facets.get(&it).copied())
            .collect();
        facets.sort_unstable();
        facets.dedup();

        let mut nodes = vec![self.nodes[&root_of(specification)]];
        for facet in facets {
            for index in 0..nodes.len() {
                let node = nodes[index];
                nodes.extend(self.nodes.get(&Step::From { node, facet }));
            }
        }
        nodes
    }
}
