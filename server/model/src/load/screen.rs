//! Tells from the last few bytes of a property's record that nothing is odd about it.
//!
//! That is true of nearly all properties, and spares decoding them.

use ids_schema::{Base, Class, ClassId, DataType};
use memchr::memrchr;
use rustc_hash::FxHashSet;

use crate::entity::Entity;
use crate::model::Model;
use crate::query::property::quantity_measure;

/// What stands before the opening quote of a text that is not meant as a number.
const TEXT_STARTS: [&[u8]; 3] = [b",IFCLABEL(", b",IFCTEXT(", b",IFCIDENTIFIER("];

pub(super) struct Screen {
    single_value: Option<ClassId>,
    /// The numeric data types that need no unit or have one, in capitals.
    sound_types: FxHashSet<&'static [u8]>,
    /// The classes of quantities that have such a data type.
    sound_quantities: Vec<ClassId>,
}

impl Screen {
    pub fn new(model: &Model) -> Screen {
        let schema = model.version.schema();
        let is_sound = |data_type: &DataType| {
            data_type.base.is_some_and(Base::is_number) && model.has_unit_everywhere(data_type)
        };
        let mut sound_types = FxHashSet::default();
        for data_type in schema.data_types() {
            if is_sound(data_type) {
                sound_types.insert(data_type.upper.as_bytes());
            }
        }
        let mut sound_quantities = Vec::new();
        let simple_quantity = schema.class("IfcPhysicalSimpleQuantity");
        for class in simple_quantity.map_or(&[][..], Class::family) {
            let measure = quantity_measure(class.name).and_then(|name| schema.data_type(name));
            if measure.is_some_and(is_sound) {
                sound_quantities.push(class.id);
            }
        }
        Screen {
            single_value: schema.class("IfcPropertySingleValue").map(|class| class.id),
            sound_types,
            sound_quantities,
        }
    }

    /// `false` only means that the record must be read in full.
    pub fn is_plain(&self, model: &Model, record: Entity) -> bool {
        let arguments = model.arguments(record).0;
        let without_last_null = arguments.strip_suffix(b",$)");
        let Some(up_to_value) = without_last_null.or(arguments.strip_suffix(b")")) else {
            return false;
        };
        let class = model.class_id(record);
        if Some(class) == self.single_value {
            return self.ends_with_plain_value(up_to_value);
        }
        self.sound_quantities.contains(&class) && is_numeral(split_at_last(b',', up_to_value).1)
    }

    #[inline]
    fn ends_with_plain_value(&self, bytes: &[u8]) -> bool {
        let Some(typed) = bytes.strip_suffix(b")") else {
            return bytes.ends_with(b",$");
        };
        if let Some(up_to_quote) = typed.strip_suffix(b"'") {
            // A text may be long, and all else here is short.
            let before_text = &up_to_quote[..memrchr(b'\'', up_to_quote).unwrap_or(0)];
            return TEXT_STARTS.iter().any(|start| before_text.ends_with(start));
        }
        let (before_value, value) = split_at_last(b'(', typed);
        let (_, data_type) = split_at_last(b',', before_value);
        data_type == b"IFCBOOLEAN" || (is_numeral(value) && self.sound_types.contains(data_type))
    }
}

fn split_at_last(mark: u8, bytes: &[u8]) -> (&[u8], &[u8]) {
    match bytes.iter().rposition(|&byte| byte == mark) {
        Some(at) => (&bytes[..at], &bytes[at + 1..]),
        None => (&[], bytes),
    }
}

/// Digits with at most one point, too few to overflow.
pub(super) fn is_numeral(bytes: &[u8]) -> bool {
    let digits = bytes.strip_prefix(b"-").unwrap_or(bytes);
    let mut non_digits = digits.iter().filter(|byte| !byte.is_ascii_digit());
    digits.first().is_some_and(u8::is_ascii_digit)
        && digits.len() < 100
        && matches!(
            (non_digits.next(), non_digits.next()),
            (None | Some(b'.'), None)
        )
}
