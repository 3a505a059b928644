//! Checks many specifications against one model, and does only once what they have in common.

use std::cmp::Reverse;

use ids_model::{Entity, Model};
use ids_spec::{Dialect, Specification};
use rustc_hash::FxHashMap;

use crate::case::Case;
use crate::index::{Address, Shelf};
use crate::outcome::Outcome;
use crate::select::Selection;
use crate::tasks::File;
use crate::{facets, notes, select, verdict};

/// To file elements takes about twice as long as to select among them.
const MIN_USERS: usize = 4;

/// No more shelves are added once they take this many bytes for each record, and this many besides.
const ROOM_PER_ENTITY: usize = 32;
const MIN_ROOM: usize = 8 << 20;

/// Gives the same outcomes as [`check`](crate::check).
pub struct Checker<'a> {
    pub model: &'a Model,
    dialect: &'a Dialect,
    shelves: FxHashMap<Address<'a>, Shelf>,
}

impl<'a> Checker<'a> {
    /// Prepares for these specifications. It can check any other too.
    pub fn new(
        model: &'a Model,
        dialect: &'a Dialect,
        specifications: impl IntoIterator<Item = &'a Specification>,
    ) -> Checker<'a> {
        let mut checker = Checker {
            model,
            dialect,
            shelves: FxHashMap::default(),
        };
        let mut room = MIN_ROOM + ROOM_PER_ENTITY * model.entity_count();
        for (address, specification) in shared_addresses(specifications) {
            let case = checker.case(specification);
            if address.facet() == 0 && select::starts_by_class_alone(case) {
                continue;
            }
            let shelf = checker.fill_shelf(case, address.facet());
            room = room.saturating_sub(shelf.size());
            checker.shelves.insert(address, shelf);
            if room == 0 {
                break;
            }
        }
        checker
    }

    /// The model must hold the geometry that [`geometry_needed`](crate::geometry_needed) names.
    pub fn check(&self, specification: &'a Specification) -> Outcome {
        let shelf = self.last_shelf(specification, usize::MAX);
        verdict::check_from(self.case(specification), shelf)
    }

    fn case(&self, specification: &'a Specification) -> Case<'a> {
        Case {
            specification,
            dialect: self.dialect,
            model: self.model,
        }
    }

    /// The shelf of the last facet before `end` that has one.
    fn last_shelf(&self, specification: &'a Specification, end: usize) -> Option<&Shelf> {
        let addresses = Address::all(specification).into_iter().take(end);
        addresses.rev().find_map(|it| self.shelves.get(&it))
    }

    fn fill_shelf(&self, case: Case<'a>, index: usize) -> Shelf {
        let facet = &case.specification.applicability[index];
        let file = |elements: Vec<Entity>| facets::with_judge(case, facet, File(&elements));
        let earlier = self.last_shelf(case.specification, index);
        let selection = Selection::before(case, index, earlier);
        Shelf {
            facet: index,
            remaining: selection.remaining,
            near: selection.near,
            reaching: file(selection.elements),
            expected: (index == 0).then(|| file(notes::expected_at_first(case))),
            of_subclasses: notes::subclasses_reaching(case, index, earlier).map(file),
        }
    }
}

/// The addresses that enough specifications have, each with one of those. Earlier facets come
/// first, as the shelves of later ones are filled from theirs, and then the most used.
fn shared_addresses<'a>(
    specifications: impl IntoIterator<Item = &'a Specification>,
) -> Vec<(Address<'a>, &'a Specification)> {
    let mut users = FxHashMap::<_, Vec<_>>::default();
    for specification in specifications {
        for address in Address::all(specification) {
            users.entry(address).or_default().push(specification);
        }
    }
    users.retain(|_, users| users.len() >= MIN_USERS);
    let mut shared = Vec::from_iter(users);
    shared.sort_by_key(|(address, users)| (address.facet(), Reverse(users.len())));
    let with_one = |(address, users): (_, Vec<_>)| (address, users[0]);
    shared.into_iter().map(with_one).collect()
}
