//! Lets a row of a plain table take its class and its property set from the rows above.

use ids_sheet::Cell;

use super::columns::Column;
use super::selection::Selection;
use crate::cells::Record;
use crate::draft::{Facet, FacetKind};
use crate::notes::Notes;
use crate::sentences::plain as sentences;

#[derive(Default)]
pub(super) struct Above<'a> {
    selection: Option<Selection<'a>>,
    pub set: Option<Cell<'a>>,
    /// Whether a row has required something since the set was named.
    is_set_used: bool,
    /// The author hears only once that a row has taken something.
    has_told: bool,
}

impl<'a> Above<'a> {
    /// Steps down to a row, and gives what it is about.
    pub fn enter(
        &mut self,
        record: Record<'a, Column>,
        notes: &mut Notes,
    ) -> Option<Selection<'a>> {
        let Some(selection) = Selection::of(record, self.selection) else {
            return notes.unreadable(record.address(Column::Class), sentences::NO_CLASS);
        };
        let class_above = self.selection.replace(selection).map(|it| it.class.text);
        let own_set = record.get(Column::Set);
        if own_set.is_some() || class_above != Some(selection.class.text) {
            self.end_set(notes);
            self.set = own_set;
        }
        Some(selection)
    }

    /// Takes note of what the row requires, which is `None` if it is unreadable.
    pub fn leave(&mut self, record: Record<Column>, facets: Option<&[Facet]>, notes: &mut Notes) {
        self.is_set_used |= facets.is_none_or(|facets| !facets.is_empty());
        let is_property = |facet: &Facet| matches!(facet.kind.value, FacetKind::Property { .. });
        let needs_set = self.set.is_some() && facets.unwrap_or_default().iter().any(is_property);
        let mut needed = [Column::Class]
            .into_iter()
            .chain(needs_set.then_some(Column::Set));
        if let Some(empty) = needed.find(|&column| record.get(column).is_none())
            && !std::mem::replace(&mut self.has_told, true)
        {
            notes.assumed(record.address(empty), sentences::TAKEN_FROM_ABOVE);
        }
    }

    /// What follows a heading in the place of a class is no part of what stood above it.
    pub fn end_class(&mut self) {
        self.selection = None;
    }

    pub fn end_set(&mut self, notes: &mut Notes) {
        let was_used = std::mem::take(&mut self.is_set_used);
        if let Some(set) = self.set.take().filter(|_| !was_used) {
            notes.unreadable::<()>(set.address, sentences::SET_WITHOUT_PROPERTY);
        }
    }
}
