//! Reads what one row of a plain table requires, and fills in what the row may leave out.

use ids_schema::{PropertySets, Version};
use ids_sheet::Cell;
use ids_spec::{Cardinality, similar};

use super::amounts::{AMOUNTS, Amounts};
use super::columns::Column;
use crate::cells::{Expected, Header, Record, cardinality, data_type};
use crate::draft::{Facet, FacetKind, Part, Sourced, Specification, Text, Value};
use crate::sentences::plain as sentences;
use crate::syntax::{Reader, Role};

pub(super) struct Requirements<'a> {
    pub header: &'a Header<'a, Column>,
    pub record: Record<'a, Column>,
    /// The row's own property set, or the one that it continues.
    pub set: Option<Cell<'a>>,
    pub sets: &'a PropertySets,
    pub specification: &'a Specification,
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
        if let Some(cell) = get(Column::Material) {
            let value = Some(reader.value(cell, Role::TEXT)?);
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
            (Some(name), None) if get(Column::Set).is_none() && self.is_attribute(name.text) => {
                (attribute(name, reader)?, name)
            }
            (Some(name), None) => (self.property(name, stated, reader)?, name),
            // Many tables call a property an attribute.
            (None, Some(name)) if get(Column::Set).is_some() && !self.is_attribute(name.text) => {
                (self.property(name, stated, reader)?, name)
            }
            (None, Some(name)) => (attribute(name, reader)?, name),
            (None, None) => {
                let is_set_alone = get(Column::Set).filter(|_| get(Column::Class).is_some());
                let mut details = AMOUNTS.into_iter().chain([Column::DataType, Column::Unit]);
                return match details.find_map(get).or(is_set_alone) {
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
                return reader
                    .notes
                    .unreadable(address, sentences::no_set(cell.text));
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
        let implied = || {
            let data_type = self
                .standard_type(&set, &name)
                .or_else(|| self.amounts().type_of_unit())?;
            Some(Text::new(data_type.to_ascii_uppercase(), cell.address))
        };
        let data_type = match self.record.get(Column::DataType) {
            Some(written) => Some(data_type(written)),
            None if is_prohibited && !has_value => None,
            None => implied(),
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

    /// The one data type that the project or IFC gives to a property, in each of the versions.
    fn standard_type(&self, set: &Value, name: &Value) -> Option<&str> {
        let (set, name) = (&set.as_simple()?.value, &name.as_simple()?.value);
        let mut types = self.versions().filter_map(|version| {
            let set = self
                .sets
                .get(set)
                .or_else(|| version.property_sets().get(set))?;
            // The audit reports a misspelt name, and should not miss its data type as well.
            let names = set.properties.iter().map(|known| known.name.as_str());
            let misspelt = || set.property(similar::near_miss(name, names)?);
            Some(&set.property(name).or_else(misspelt)?.data_types[..])
        });
        match types.next()? {
            first @ [only] if types.all(|other| other == first) => Some(only),
            _ => None,
        }
    }

    fn amounts(&self) -> Amounts<'a> {
        Amounts {
            header: self.header,
            record: self.record,
        }
    }

    fn is_attribute(&self, name: &str) -> bool {
        let FacetKind::Entity(entity) = &self.specification.applicability[0].kind.value else {
            return false;
        };
        let first_class = entity
            .name
            .parts
            .first()
            .map_or("", |(_, text)| &text.value);
        self.versions().any(|version| {
            let schema = version.schema();
            let class = schema
                .class(first_class)
                .or_else(|| schema.class("IfcElement"));
            class.is_some_and(|class| class.attribute(name).is_some())
        })
    }

    fn versions(&self) -> impl Iterator<Item = Version> {
        let names = self.specification.versions.value.split(' ');
        names.filter_map(Version::from_any_name)
    }

    fn instructions(&self, reader: &mut Reader) -> Option<Option<Text>> {
        let mut joined: Option<Text> = None;
        for column in [Column::Description, Column::Instructions] {
            let Some(cell) = self.record.get(column) else {
                continue;
            };
            let text = reader.text(cell)?;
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
