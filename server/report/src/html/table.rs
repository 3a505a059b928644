//! A table of elements: its first rows as cells, and all of them as data for the page's script.

use std::borrow::Cow;
use std::collections::HashMap;

use ids_check::{Failures, Waived};
use ids_model::{Entity, Model};
use serde::Serialize;

use crate::element::{Element, storey_name, type_name};
use crate::page::{Badge, sentences};
use crate::waivers::Header;

/// How many rows a table starts with. The rest wait as data, so that a huge report opens quickly.
pub(super) const FIRST_ROWS: usize = 25;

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
    pub total: usize,
    pub new: usize,
    /// [`Data`] as JSON.
    pub data: String,
}

/// What the elements of a table are.
#[derive(Clone, Copy)]
pub(super) enum Kind<'a> {
    /// With what tells whether an element's failure is new.
    Failing(&'a dyn Fn(Entity) -> bool),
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

impl Table {
    pub fn new(kind: Kind, lines: Vec<String>, model: &Model, elements: &Failures) -> Table {
        let data = Data::new(kind, model, elements);
        let mut headings = Vec::from(HEADINGS);
        let (look, badge) = match kind {
            Kind::Failing(_) => ("", Badge::of_new(data.new_rows.len())),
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
            new: data.new_rows.len(),
            total: data.rows.len(),
            // With no `<` in it, the data cannot end its script element.
            data: (serde_json::to_string(&data).unwrap_or_default()).replace('<', "\\u003c"),
        }
    }
}

impl<'a> Data<'a> {
    fn new(kind: Kind<'a>, model: &'a Model, elements: &Failures) -> Data<'a> {
        let mut data = Data::default();
        let reasons = elements.causes.iter().map(|cause| cause.reason().into());
        data.shared.extend(reasons);
        for (entity, cause) in elements.in_order() {
            let element = Element::of(model, entity);
            let mut cells = vec![
                Cell::Own(format!("#{}", element.id).into()),
                data.share(element.class.into()),
                Cell::Own(element.name.unwrap_or_default()),
                Cell::Own(element.global_id.unwrap_or_default()),
                data.share(storey_name(model, entity)),
                data.share(type_name(model, entity)),
                Cell::Shared(cause),
            ];
            match kind {
                Kind::Failing(is_new) if is_new(entity) => data.new_rows.push(data.rows.len()),
                Kind::Waived(waived) => {
                    let waiver = waived.waiver(entity);
                    cells.push(data.share(waiver.justification.as_str().into()));
                    cells.push(data.share(waiver.until.as_deref().unwrap_or_default().into()));
                }
                _ => {}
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
