//! Reads what one row of a plain table requires, and fills in what the row may leave out.

use ids_sheet::Cell;
use ids_spec::Cardinality;

use super::amounts::{AMOUNTS, Amounts};
use super::columns::Column;
use super::standard::{self, Standard};
use crate::cells::{Expected, Header, Record, cardinality, truth};
use crate::draft::{Facet, FacetKind, Part, Sourced, Text};
use crate::sentences::plain as sentences;
use crate::syntax::{Reader, Role};

pub(super) struct Requirements<'a> {
    pub header: &'a Header<'a, Column>,
    pub record: Record<'a, Column>,
    /// The row's own property set, or the one that it continues.
    pub set: Option<Cell<'a>>,
    pub standard: Standard<'a>,
}

impl<'a> Requirements<'a> {
    /// A facet for each of the row's property, attribute, classification and material.
    pub fn read(&self, reader: &mut Reader) -> Option<Vec<Facet>> {
        let get = |column| self.record.get(column);
        let stated = match get(Column::Required) {
            Some(cell) => Some(cardinality(cell, reader.notes)?),
            None => None,
        };
        let mut facets = Vec::new();
        if let Some(facet) = self.property_or_attribute(stated, reader)? {
            facets.push(facet);
        }
        if let Some(home) = get(Column::Code).or(get(Column::System)) {
            facets.push(Facet::new(self.classification(reader)?, home.address));
        }
        // A yes asks for any material.
        if let Some(cell) = get(Column::Material).filter(|cell| truth(cell.text) != Some(false)) {
            let value = match truth(cell.text) {
                Some(_) => None,
                None => self
                    .amounts()
                    .listed(Column::Material, Role::TEXT, reader)?,
            };
            facets.push(Facet::new(FacetKind::Material { value }, cell.address));
        }

        let instructions = self.instructions(reader)?;
        for facet in &mut facets {
            facet.cardinality = stated.unwrap_or(facet.cardinality);
            facet.instructions.clone_from(&instructions);
        }
        match (facets.first_mut(), get(Column::Uri)) {
            (Some(first), uri) => first.uri = uri.map(Text::from),
            (None, _) => {
                // Such a row is a heading for the rows below, and nothing of it would be kept.
                let about_requirement = [Column::Required, Column::Instructions, Column::Uri];
                if let Some(cell) = about_requirement.into_iter().find_map(get) {
                    return reader.notes.unreadable(cell.address, sentences::NO_SUBJECT);
                }
            }
        }
        Some(facets)
    }

    fn property_or_attribute(
        &self,
        stated: Option<Sourced<Cardinality>>,
        reader: &mut Reader,
    ) -> Option<Option<Facet>> {
        let get = |column| self.record.get(column);
        let (mut kind, home) = match (get(Column::Property), get(Column::Attribute)) {
            (Some(_), Some(second)) => {
                return reader
                    .notes
                    .unreadable(second.address, sentences::TWO_SUBJECTS);
            }
            (Some(name), None)
                if get(Column::Set).is_none() && self.standard.is_attribute(name.text) =>
            {
                (attribute(name, reader)?, name)
            }
            (Some(name), None) => (self.property(name, stated, reader)?, name),
            // Many tables call a property an attribute.
            (None, Some(name))
                if get(Column::Set).is_some() && !self.standard.is_attribute(name.text) =>
            {
                (self.property(name, stated, reader)?, name)
            }
            (None, Some(name)) => (attribute(name, reader)?, name),
            (None, None) => {
                let mut details = AMOUNTS.into_iter().chain([Column::DataType, Column::Unit]);
                return match details.find_map(get) {
                    Some(cell) => reader.notes.unreadable(cell.address, sentences::NO_SUBJECT),
                    None => Some(None),
                };
            }
        };
        let value = self.amounts().value(Expected::of_facet(&kind), reader)?;
        kind.set_value(value);
        Some(Some(Facet::new(kind, home.address)))
    }

    fn property(
        &self,
        cell: Cell,
        stated: Option<Sourced<Cardinality>>,
        reader: &mut Reader,
    ) -> Option<FacetKind> {
        // `Pset_WallCommon.FireRating`
        let joined = cell.text.split_once('.').filter(|(set, name)| {
            set.contains('_') && !name.is_empty() && self.record.get(Column::Set).is_none()
        });
        let (set, name) = match (joined, self.set) {
            (Some((set, name)), _) => (Cell { text: set, ..cell }, Cell { text: name, ..cell }),
            (None, Some(set)) => (set, cell),
            (None, None) => {
                let address = self.record.address(Column::Set);
                return reader.notes.unreadable(
                    address,
                    sentences::no_set(cell.text, self.standard.set_with(cell.text)),
                );
            }
        };
        let (set, name) = (
            reader.value(set, Role::TEXT)?,
            reader.value(name, Role::TEXT)?,
        );

        if name.texts(Part::Option).nth(1).is_some() {
            reader
                .notes
                .ambiguous(cell.address, sentences::SEVERAL_PROPERTIES);
        }

        let is_prohibited = stated.is_some_and(|it| it.value == Cardinality::Prohibited);
        let has_value = AMOUNTS.iter().any(|&it| self.record.get(it).is_some());
        let implied =
            || (self.standard.type_of(&set, &name)).or_else(|| self.amounts().type_of_unit());
        let data_type = match self.record.get(Column::DataType) {
            Some(written) => Some(Text::new(
                standard::data_type(written, implied),
                written.address,
            )),
            None if is_prohibited && !has_value => None,
            None => implied().map(|name| Text::new(name.to_ascii_uppercase(), cell.address)),
        };
        Some(FacetKind::Property {
            set,
            name,
            data_type,
            value: None,
        })
    }

    fn classification(&self, reader: &mut Reader) -> Option<FacetKind> {
        let Some(system) = self.record.get(Column::System) else {
            let address = self.record.address(Column::Code);
            return reader.notes.unreadable(address, sentences::NO_SYSTEM);
        };
        Some(FacetKind::Classification {
            system: reader.value(system, Role::TEXT)?,
            code: reader.optional(self.record.get(Column::Code), Role::TEXT)?,
        })
    }

    fn amounts(&self) -> Amounts<'a> {
        Amounts {
            header: self.header,
            record: self.record,
        }
    }

    fn instructions(&self, reader: &mut Reader) -> Option<Option<Text>> {
        let mut joined: Option<Text> = None;
        for column in [Column::Description, Column::Instructions] {
            let Some(text) = reader.optional_text(self.record.get(column))? else {
                continue;
            };
            match &mut joined {
                Some(joined) => joined.value += &format!("\n{}", text.value),
                None => joined = Some(text),
            }
        }
        Some(joined)
    }
}

fn attribute(name: Cell, reader: &mut Reader) -> Option<FacetKind> {
    Some(FacetKind::Attribute {
        name: reader.value(name, Role::TEXT)?,
        value: None,
    })
}
