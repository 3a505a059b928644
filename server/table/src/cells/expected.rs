//! Writes what a cell says as IDS wants a value of its type, and notes where that is in doubt.

use ids_schema::{Base, DataType, Version};
use ids_sheet::{Cell, Kind};
use ids_spec::lexical;
use ids_spec::units::{self, Unit};

use super::keywords::truth;
use super::numbers::{self, Typed};
use crate::draft::{FacetKind, Text, Value};
use crate::notes::Notes;
use crate::sentences::values as sentences;

/// The type that a value should have. The default is for a value of unknown type.
#[derive(Clone, Copy, Default)]
pub(crate) struct Expected<'a> {
    pub base: Option<Base>,
    data_type: Option<&'static DataType>,
    /// The unit of a number that names none, as it is written.
    unit: Option<&'a str>,
    /// The name of the property, which may show that a temperature is a difference.
    name: &'a str,
}

/// The order in which the versions are asked about a name.
pub(crate) const VERSIONS: [Version; 3] = [Version::Ifc4, Version::Ifc4x3, Version::Ifc2x3];

/// The classes that most attributes with a number belong to. Asking all classes would be slow.
const USUAL_OWNERS: [&str; 6] = [
    "IfcWall",
    "IfcDoor",
    "IfcBuildingStorey",
    "IfcSite",
    "IfcStairFlight",
    "IfcReinforcingBar",
];

impl<'a> Expected<'a> {
    /// For names and codes.
    pub const TEXT: Expected<'static> = Expected {
        base: Some(Base::String),
        data_type: None,
        unit: None,
        name: "",
    };

    pub fn of_data_type(name: &str) -> Expected<'static> {
        let mut schemas = VERSIONS.into_iter().map(Version::schema);
        Expected::of(schemas.find_map(|schema| schema.data_type(name)))
    }

    pub fn of_attribute(name: &str) -> Expected<'static> {
        let schema = Version::Ifc4.schema();
        let mut owners = USUAL_OWNERS.iter().filter_map(|owner| schema.class(owner));
        let attribute = owners.find_map(|class| class.attribute(name));
        Expected::of(attribute.and_then(|attribute| attribute.data_type()))
    }

    /// For the `<value>` of a facet, which need not have one yet.
    pub fn of_facet(kind: &'a FacetKind) -> Expected<'a> {
        let simple = |name: &'a Value| name.as_simple().map_or("", |text| &text.value);
        match kind {
            FacetKind::Attribute { name, .. } => Expected::of_attribute(simple(name)),
            FacetKind::Property {
                name, data_type, ..
            } => {
                let typed = data_type
                    .as_ref()
                    .map(|it| Expected::of_data_type(&it.value));
                Expected {
                    name: simple(name),
                    ..typed.unwrap_or_default()
                }
            }
            _ => Expected::TEXT,
        }
    }

    fn of(data_type: Option<&'static DataType>) -> Expected<'static> {
        Expected {
            base: data_type.and_then(|data_type| data_type.base),
            data_type,
            ..Expected::default()
        }
    }

    /// The same, for numbers that are given in a unit.
    pub fn in_unit(self, unit: Option<&'a str>) -> Expected<'a> {
        Expected { unit, ..self }
    }

    pub fn si_unit(&self) -> Option<&'static str> {
        self.data_type?.si_unit
    }

    /// The same, for the end of a range, which is a number if its type is unknown.
    pub fn for_bound(self) -> Expected<'a> {
        Expected {
            base: self.base.or(Some(Base::Double)),
            ..self
        }
    }

    /// `item` is the cell's text, or one item of it. What does not fit the type stays as it is,
    /// for the audit to find. `None` if it is unreadable.
    pub fn read(&self, item: &str, cell: Cell, notes: &mut Notes) -> Option<Text> {
        let text = match self.base {
            Some(Base::Boolean | Base::Logical) => truth(item).map(|truth| truth.to_string()),
            Some(base) if base.is_number() && cell.kind != Kind::Date => {
                match numbers::read(item) {
                    Some(typed) => self.number(typed, cell, notes)?,
                    None => None,
                }
            }
            Some(Base::DateTime) if cell.kind == Kind::Date && !item.contains(':') => {
                Some(format!("{item}T00:00:00"))
            }
            Some(Base::Date | Base::DateTime | Base::Time | Base::Duration) => None,
            _ => {
                self.note_doubts(item, cell, notes);
                None
            }
        };
        Some(Text::new(text.unwrap_or_else(|| item.into()), cell.address))
    }

    /// The outer `None` is for an unreadable cell, and the inner for one that is no number.
    fn number(&self, typed: Typed, cell: Cell, notes: &mut Notes) -> Option<Option<String>> {
        let own_unit = Some(typed.rest).filter(|rest| !rest.is_empty());
        if own_unit.is_some_and(|unit| Unit::parse(unit).is_none()) {
            return Some(None);
        }
        let unit = own_unit.or(self.unit);
        let is_converted = unit.is_some_and(|unit| Some(unit) != self.si_unit());
        match typed.doubtful_mark.filter(|_| !cell.is_number()) {
            Some(',') => return notes.unreadable(cell.address, sentences::comma(&typed.text)),
            Some(_) if is_converted || notes.doubts_points || typed.text.ends_with('0') => {
                notes.ambiguous(cell.address, sentences::point(&typed.text));
            }
            _ => {}
        }
        let number = match unit {
            Some(unit) => self.in_si(typed.number, unit, cell, notes)?,
            None => typed.number,
        };
        let stays = number == typed.number && cell.kind != Kind::FormattedNumber;
        Some(Some(match stays {
            true => typed.text,
            false => lexical::write_number(number),
        }))
    }

    fn in_si(&self, number: f64, written: &str, cell: Cell, notes: &mut Notes) -> Option<f64> {
        let mut unit = Unit::parse(written);
        if units::is_difference(self.name) {
            unit = unit.map(Unit::as_difference);
        }
        let converted = (unit.zip(self.data_type)).and_then(|(unit, to)| unit.to_si(number, to));
        match (converted, self.si_unit(), unit) {
            (Some(converted), ..) => Some(converted),
            (None, Some(si_unit), _) if si_unit == written => Some(number),
            (None, Some(si_unit), _) => {
                notes.unreadable(cell.address, sentences::unit_misfits(written, si_unit))
            }
            (None, None, Some(_)) => {
                let data_type = self.data_type.map(|data_type| data_type.name);
                notes.ambiguous(cell.address, sentences::not_converted(written, data_type));
                Some(number)
            }
            // Such as `pcs` for a count.
            (None, None, None) => Some(number),
        }
    }

    /// For a text, or a value of unknown type, which both stay as they are.
    fn note_doubts(&self, item: &str, cell: Cell, notes: &mut Notes) {
        let is_decimal = || numbers::read(item).is_some_and(|typed| typed.rest.is_empty());
        if cell.kind == Kind::Date {
            notes.ambiguous(cell.address, sentences::stored_as_date(item));
        } else if self.base.is_some() && cell.may_be_retyped() {
            notes.ambiguous(cell.address, sentences::stored_as_number(item));
        } else if self.base.is_none() && item.contains(',') && is_decimal() {
            notes.ambiguous(cell.address, sentences::number_or_text(item));
        } else if let Some(unit) = self.unit.filter(|unit| Unit::parse(unit).is_some())
            && is_decimal()
        {
            let data_type = self.data_type.map(|data_type| data_type.name);
            notes.ambiguous(cell.address, sentences::not_converted(unit, data_type));
        }
    }
}
