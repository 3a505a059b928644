//! Holds what a dictionary says about a property of one class.

use std::sync::Arc;

use ids_schema::{Base, DataType};
use ids_spec::units::{Unit, si_unit_of};
use ids_spec::{Limit, lexical};

use crate::sentences;

#[derive(Clone, Debug, Default)]
pub struct Definition {
    /// The name of the dictionary that it is from.
    pub dictionary: String,
    pub set: String,
    pub name: String,
    pub description: String,
    pub uri: String,
    pub is_required: bool,
    /// The IFC type that suits it best. Its numbers are in that type's SI unit.
    pub data_type: Option<&'static DataType>,
    /// The values that it allows, as an IDS writes them. Any will do if there are none.
    pub values: Vec<String>,
    pub bounds: Vec<(Limit, f64)>,
    pub pattern: Option<String>,
    /// Why some of its limits are left out.
    pub omission: Option<String>,
    /// What holds outside its class, if the class has limits of its own.
    pub(crate) general: Option<Arc<Definition>>,
}

impl Definition {
    pub fn is_number(&self) -> bool {
        self.base().is_some_and(Base::is_number)
    }

    pub fn base(&self) -> Option<Base> {
        self.data_type?.base
    }

    /// Whether an IDS may give it this type. A dictionary names no IFC type, so any type of the
    /// same kind will do: IFCTEXT for a text, and IFCREAL for a length.
    pub fn admits(&self, written: &DataType) -> bool {
        let (Some(own), Some(base)) = (self.base(), written.base) else {
            return true;
        };
        match own {
            Base::Boolean | Base::Logical => matches!(base, Base::Boolean | Base::Logical),
            _ if own.is_number() => {
                let has_no_unit = self.si_unit().is_none() || written.si_unit.is_none();
                base.is_number() && (has_no_unit || self.shares_unit_with(written))
            }
            _ => !base.is_number() && !matches!(base, Base::Boolean | Base::Logical),
        }
    }

    /// Whether the numbers of a type can be compared with its own.
    pub fn shares_unit_with(&self, written: &DataType) -> bool {
        match self.data_type.and_then(si_unit_of).and_then(Unit::parse) {
            Some(unit) => unit.to_si(1.0, written).is_some(),
            None => si_unit_of(written).is_none(),
        }
    }

    fn si_unit(&self) -> Option<&'static str> {
        self.data_type?.si_unit
    }

    /// Whether a number is among its values and within its bounds.
    pub fn allows_number(&self, number: f64) -> bool {
        let mut values = self
            .values
            .iter()
            .filter_map(|value| lexical::number(value));
        let is_listed = self.values.is_empty()
            || values.any(|value| lexical::is_within_tolerance(value, number));
        let keeps = |&(limit, bound): &(Limit, f64)| {
            number
                .partial_cmp(&bound)
                .is_some_and(|order| limit.allows(order))
        };
        is_listed && self.bounds.iter().all(keeps)
    }

    /// What it allows, in words: "at least 0.8 m and at most 2.4 m". Empty if it has no limits.
    pub fn limits(&self) -> String {
        sentences::limits(
            &self.values,
            &self.bounds,
            self.pattern.as_deref(),
            self.si_unit(),
        )
    }

    pub(crate) fn set_dictionary(&mut self, name: &str) {
        self.dictionary = name.into();
        if let Some(general) = &mut self.general {
            Arc::make_mut(general).set_dictionary(name);
        }
    }

    pub(crate) fn allows_same_as(&self, other: &Definition) -> bool {
        let type_name = |one: &Definition| one.data_type.map(|data_type| data_type.name);
        type_name(self) == type_name(other)
            && (&self.values, &self.bounds, &self.pattern)
                == (&other.values, &other.bounds, &other.pattern)
    }
}
