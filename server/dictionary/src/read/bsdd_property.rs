//! Reads a bSDD class's property, with what it takes over from the dictionary's general one.

use std::sync::Arc;

use ids_schema::{Base, DataType};
use ids_spec::units::Unit;
use ids_spec::{Limit, lexical};
use rustc_hash::FxHashMap;

use super::json::{Json, Object, Result};
use super::measures::{add_numbers, measure_for, named, standard_type};
use super::{bsdd_uri, qudt};
use crate::definition::Definition;
use crate::sentences;

/// What bSDD calls the set of a property that names none.
const NO_SET: &str = "undefined_set";

/// The base units in the order of a `Dimension`, each with the field for its power.
const BASE_UNITS: [(&str, &str); 7] = [
    ("m", "dimensionlength"),
    ("kg", "dimensionmass"),
    ("s", "dimensiontime"),
    ("A", "dimensionelectriccurrent"),
    ("K", "dimensionthermodynamictemperature"),
    ("mol", "dimensionamountofsubstance"),
    ("cd", "dimensionluminousintensity"),
];

/// `shared` are the dictionary's properties by their codes, which a class may refine.
/// `has_all` tells whether they are all there.
pub(super) fn read<'a>(
    json: Json<'a>,
    shared: &FxHashMap<String, Object<'a>>,
    has_all: bool,
    dictionary_uri: &str,
) -> Result<'a, Definition> {
    let own = &json.object()?;
    let (code, foreign_uri) = (
        own.text("propertycode")?,
        own.text("propertyuri externalpropertyuri")?,
    );
    let names = [
        code,
        bsdd_uri::last_step(&foreign_uri),
        bsdd_uri::last_step(&own.text("uri")?),
        own.text("name")?,
    ];
    let Some(name) = names.into_iter().find(|name| !name.is_empty()) else {
        return Err(own.fault(sentences::NO_PROPERTY_CODE));
    };
    let general = shared
        .get(&name.to_lowercase())
        .filter(|_| own.has("propertycode"));
    if has_all && general.is_none() && foreign_uri.is_empty() && !own.has("datatype") {
        return Err(own.fault(&sentences::undefined_property(&name)));
    }
    let uris = [
        foreign_uri,
        general.map_or(Ok(String::new()), |general| general.text("owneduri"))?,
        bsdd_uri::within(dictionary_uri, "prop", &name),
    ];
    let layers = Layers {
        own,
        general: general.unwrap_or(own),
    };
    let set = own.text("propertyset")?;
    let mut definition = Definition {
        set: if set.is_empty() { NO_SET.into() } else { set },
        name,
        description: layers.text("description definition")?,
        uri: uris
            .into_iter()
            .find(|uri| !uri.is_empty())
            .unwrap_or_default(),
        is_required: own.is_true("isrequired")?,
        ..Definition::default()
    };
    let units = layers.units()?;
    definition.data_type = match standard_type(&definition) {
        Some(standard) => Some(standard),
        None => layers.data_type(&units)?,
    };

    // An answer of the API has both layers in one, and a foreign property's limits are not known.
    let mut outside = definition.clone();
    if let Some(general) = general.or(own.has("datatype").then_some(own)) {
        let alone = Layers {
            own: general,
            general,
        };
        let own_units = alone.units()?;
        let units = if own_units.len() == 1 {
            &own_units
        } else {
            &units
        };
        alone.add_limits(&mut outside, alone.allowed_values()?, units)?;
    }
    layers.add_limits(&mut definition, layers.values()?, &units)?;
    definition.general = (!outside.allows_same_as(&definition)).then(|| Arc::new(outside));
    Ok(definition)
}

/// What a class says about a property, over what the dictionary says about it in general.
struct Layers<'a, 'o> {
    own: &'o Object<'a>,
    general: &'o Object<'a>,
}

impl<'a> Layers<'a, '_> {
    fn with(&self, keys: &str) -> &Object<'a> {
        if self.own.has(keys) {
            self.own
        } else {
            self.general
        }
    }

    fn text(&self, keys: &str) -> Result<'a, String> {
        self.with(keys).text(keys)
    }

    /// The units that its numbers may be in.
    fn units(&self) -> Result<'a, Vec<String>> {
        let mut units = self.with("unit units").texts("unit units")?;
        units.retain(|unit| unit != "unitless");
        if units.is_empty() {
            let codes = self.with("qudtcodes").texts("qudtcodes")?;
            units.extend(codes.iter().filter_map(|code| qudt::symbol(code)));
        }
        Ok(units)
    }

    /// The SI unit of its dimension, if it has one.
    fn dimension(&self) -> Result<'a, Option<String>> {
        let dimension = self.text("dimension")?;
        let mut listed = dimension.split_whitespace().map(String::from);
        let mut factors = Vec::new();
        for (symbol, key) in BASE_UNITS {
            let power = listed.next().unwrap_or(self.text(key)?);
            if let Some(power) = lexical::number(&power).filter(|power| *power != 0.0) {
                factors.push(format!("{symbol}^{power}"));
            }
        }
        Ok((!factors.is_empty()).then(|| factors.join(" ")))
    }

    fn data_type(&self, units: &[String]) -> Result<'a, Option<&'static DataType>> {
        let dimension = self.dimension()?.filter(|_| units.is_empty());
        let mut units = units.iter().chain(&dimension);
        let measure = units.find_map(|unit| measure_for(Unit::parse(unit)?));
        let written = self.text("datatype")?;
        Ok(match written.to_ascii_lowercase().as_str() {
            "boolean" => named("IfcBoolean"),
            "string" | "character" => named("IfcLabel"),
            "integer" => measure.or(named("IfcInteger")),
            "real" => measure.or(named("IfcReal")),
            // It may be a date, a time or a duration.
            "time" => None,
            "" if measure.is_none() && !self.values()?.is_empty() => named("IfcLabel"),
            "" => measure,
            _ => {
                let message = sentences::expected(sentences::A_DATA_TYPE, &written);
                return Err(self.with("datatype").fault(&message));
            }
        })
    }

    /// A predefined value is the only one allowed.
    fn values(&self) -> Result<'a, Vec<String>> {
        if self.own.has("predefinedvalue") {
            return self.own.text("predefinedvalue").map(|value| vec![value]);
        }
        self.allowed_values()
    }

    /// Models hold the code of an allowed value.
    fn allowed_values(&self) -> Result<'a, Vec<String>> {
        const KEYS: &str = "allowedvalues possiblevalues values";
        let mut items = self.own.items(KEYS)?;
        if items.is_empty() {
            items = self.general.items(KEYS)?;
        }
        let mut values = Vec::new();
        for item in items {
            values.push(if item.is_object() {
                item.object()?.text("code value")?
            } else {
                item.text()?
            });
        }
        values.retain(|value| !value.is_empty());
        Ok(values)
    }

    /// A class that sets one end of the range replaces that end, inclusive or not.
    fn bounds(&self) -> Result<'a, Vec<(Limit, f64)>> {
        let mut bounds = Vec::new();
        for limit in Limit::ALL.into_iter().filter(|limit| limit.is_range()) {
            let end = if limit.is_lower() {
                "mininclusive minexclusive"
            } else {
                "maxinclusive maxexclusive"
            };
            let number = self.with(end).number(&limit.tag().to_ascii_lowercase())?;
            bounds.extend(number.map(|number| (limit, number)));
        }
        // XML Schema allows one limit at each end, so the tighter one stays.
        bounds.dedup_by(|exclusive, kept| {
            let is_same_end = exclusive.0.is_lower() == kept.0.is_lower();
            if is_same_end && kept.0.allows(exclusive.1.total_cmp(&kept.1)) {
                *kept = *exclusive;
            }
            is_same_end
        });
        Ok(bounds)
    }

    fn add_limits(
        &self,
        definition: &mut Definition,
        values: Vec<String>,
        units: &[String],
    ) -> Result<'a, ()> {
        match definition.base() {
            Some(Base::Boolean | Base::Logical) => {
                let booleans: Option<Vec<_>> =
                    values.iter().map(|value| lexical::boolean(value)).collect();
                if let Some([only]) = booleans.as_deref() {
                    definition.values = vec![only.to_string()];
                }
            }
            Some(base) if base.is_number() => {
                let bounds = self.bounds()?;
                let has_limits = !values.is_empty() || !bounds.is_empty();
                definition.omission =
                    if has_limits && units.is_empty() && self.dimension()?.is_some() {
                        Some(sentences::NO_UNIT.into())
                    } else {
                        add_numbers(definition, &values, &bounds, units).err()
                    };
            }
            _ => {
                definition.values = values;
                definition.pattern = Some(self.text("pattern")?).filter(|text| !text.is_empty());
            }
        }
        Ok(())
    }
}
