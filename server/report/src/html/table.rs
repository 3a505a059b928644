//! A table of elements: its first rows as cells, and all that fit as data for the page's script.

use std::borrow::Cow;
use std::collections::HashMap;

use ids_check::{Failures, Waived};
use ids_model::Entity;
use ids_spec::words::count;
use serde::Serialize;

use super::room::{FIRST_ROWS, Room};
use crate::comparison::NewFailures;
use crate::extract::Roster;
use crate::page::{Badge, sentences};
use crate::waivers::Header;

const HEADINGS: [&str; 7] = [
    sentences::ID,
    sentences::CLASS,
    sentences::NAME,
    Header::GLOBAL_ID,
    sentences::STOREY,
    sentences::TYPE,
    sentences::REASON,
];

pub(super) struct Table {
    /// Its style, if its elements are not plain failures.
    pub look: &'static str,
    pub badge: Option<Badge>,
    /// The headline, then the causes.
    pub lines: Vec<String>,
    pub headings: Vec<&'static str>,
    /// Whether each is new, and its cells.
    pub rows: Vec<(bool, Vec<String>)>,
    /// How many rows the page has for it.
    pub listed: usize,
    /// How many of its failures are new, whether they are listed or not.
    pub new: usize,
    pub left_out: Option<LeftOut>,
    /// [`Data`] as JSON.
    pub data: String,
}

/// The elements for which the page has no room.
pub(super) struct LeftOut {
    pub count: String,
    /// How many the table would have with them.
    pub all: String,
    /// How many of them fail anew, if any do.
    pub new: Option<String>,
}

/// What the elements of a table are.
#[derive(Clone, Copy)]
pub(super) enum Kind<'a> {
    /// With those that are new, if the run is compared with an earlier one.
    Failing(Option<&'a NewFailures>),
    Waived(&'a Waived),
    Warned,
}

#[derive(Default, Serialize)]
#[serde(rename_all = "camelCase")]
struct Data<'a> {
    /// The texts that many rows share.
    shared: Vec<Cow<'a, str>>,
    rows: Vec<Vec<Cell<'a>>>,
    new_rows: Vec<usize>,
    #[serde(skip)]
    places: HashMap<Cow<'a, str>, usize>,
}

#[derive(Serialize)]
#[serde(untagged)]
enum Cell<'a> {
    Own(Cow<'a, str>),
    Shared(usize),
}

impl<'a> Kind<'a> {
    fn new_failures(self) -> Option<&'a NewFailures> {
        match self {
            Kind::Failing(new) => new,
            Kind::Waived(_) | Kind::Warned => None,
        }
    }

    fn is_new(self, element: Entity) -> bool {
        self.new_failures().is_some_and(|new| new.contains(element))
    }
}

impl Table {
    pub fn new(
        kind: Kind,
        lines: Vec<String>,
        roster: &Roster,
        elements: &Failures,
        room: Room,
    ) -> Table {
        let data = Data::new(kind, roster, elements, room);
        let new = kind.new_failures().map_or(0, NewFailures::count);
        let left_out = (data.rows.len() < elements.count).then(|| LeftOut {
            count: count(elements.count - data.rows.len()),
            all: count(elements.count),
            new: (data.new_rows.len() < new).then(|| count(new - data.new_rows.len())),
        });
        let mut headings = Vec::from(HEADINGS);
        let (look, badge) = match kind {
            Kind::Failing(_) => ("", Badge::of_new(new)),
            Kind::Warned => ("warned", Some(Badge::plain("warning"))),
            Kind::Waived(_) => {
                headings.extend([Header::JUSTIFICATION, Header::UNTIL]);
                ("accepted", Some(Badge::plain("waived")))
            }
        };
        Table {
            look,
            badge,
            lines,
            headings,
            rows: data.first_rows(),
            listed: data.rows.len(),
            new,
            left_out,
            // With no `<` in it, the data cannot end its script element.
            data: (serde_json::to_string(&data).unwrap_or_default()).replace('<', "\\u003c"),
        }
    }
}

impl<'a> Data<'a> {
    fn new(kind: Kind<'a>, roster: &'a Roster, elements: &Failures, room: Room) -> Data<'a> {
        let mut data = Data::default();
        let mut reasons = vec![None; elements.causes.len()];
        for (entity, cause) in room.choose(elements, |element| kind.is_new(element)) {
            let element = roster.element(entity);
            let reason = *reasons[cause].get_or_insert_with(|| {
                data.shared.push(elements.causes[cause].reason().into());
                data.shared.len() - 1
            });
            let mut cells = vec![
                Cell::Own(format!("#{}", element.id).into()),
                data.share(element.class.into()),
                Cell::Own(element.name.unwrap_or_default()),
                Cell::Own(element.global_id.unwrap_or_default()),
                data.share(roster.storey_name(entity)),
                data.share(roster.type_name(entity)),
                Cell::Shared(reason),
            ];
            if kind.is_new(entity) {
                data.new_rows.push(data.rows.len());
            }
            if let Kind::Waived(waived) = kind {
                let waiver = waived.waiver(entity);
                cells.push(data.share(waiver.justification.as_str().into()));
                cells.push(data.share(waiver.until.as_deref().unwrap_or_default().into()));
            }
            data.rows.push(cells);
        }
        data
    }

    fn share(&mut self, text: Cow<'a, str>) -> Cell<'a> {
        let place = self.places.entry(text).or_insert_with_key(|text| {
            self.shared.push(text.clone());
            self.shared.len() - 1
        });
        Cell::Shared(*place)
    }

    fn first_rows(&self) -> Vec<(bool, Vec<String>)> {
        let text = |cell: &Cell| match cell {
            Cell::Own(text) => text.to_string(),
            Cell::Shared(place) => self.shared[*place].to_string(),
        };
        let mut rows = Vec::new();
        for (index, cells) in self.rows.iter().enumerate().take(FIRST_ROWS) {
            let is_new = self.new_rows.binary_search(&index).is_ok();
            rows.push((is_new, cells.iter().map(text).collect()));
        }
        rows
    }
}
