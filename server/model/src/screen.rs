//! Tells from the last few bytes of a property's record that nothing is odd about it, as is true of nearly all.

use ids_schema::{Base, ClassId, DataType};
use rustc_hash::FxHashSet;

use crate::property::quantity_measure;
use crate::{Entity, Model};

pub(crate) struct Screen {
    single_value: Option<ClassId>,
    /// The numeric data types that need no unit or have one, in capitals, and the quantities of such types.
    sound_types: FxHashSet<&'static [u8]>,
    sound_quantities: Vec<ClassId>,
}

impl Screen {
    pub fn new(model: &Model) -> Screen {
        let schema = model.version.schema();
        let is_sound = |data_type: &&DataType| {
            data_type.base.is_some_and(Base::is_number) && model.has_unit_everywhere(data_type)
        };
        let quantities = schema
            .class("IfcPhysicalSimpleQuantity")
            .map_or(&[][..], |class| class.family());
        let measure = |name| schema.data_type(quantity_measure(name)?).filter(is_sound);
        Screen {
            single_value: schema.class("IfcPropertySingleValue").map(|class| class.id),
            sound_types: schema
                .data_types()
                .iter()
                .filter(is_sound)
                .map(|sound| sound.upper.as_bytes())
                .collect(),
            sound_quantities: quantities
                .iter()
                .filter(|class| measure(class.name).is_some())
                .map(|class| class.id)
                .collect(),
        }
    }

    /// `false` only means that the record must be read in full.
    pub fn is_plain(&self, model: &Model, record: Entity) -> bool {
        let (class, arguments) = (model.class_id(record), model.arguments(record).0);
        let Some(up_to_value) = arguments
            .strip_suffix(b",$)")
            .or(arguments.strip_suffix(b")"))
        else {
            return false;
        };
        if Some(class) != self.single_value {
            return self.sound_quantities.contains(&class)
                && is_numeral(split_at_last(b',', up_to_value).1);
        }
        let Some(typed) = up_to_value.strip_suffix(b")") else {
            return up_to_value.ends_with(b",$");
        };
        if let Some(up_to_text) = typed.strip_suffix(b"'") {
            let before_text = split_at_last(b'\'', up_to_text).0;
            return [&b",IFCLABEL("[..], b",IFCTEXT(", b",IFCIDENTIFIER("]
                .iter()
                .any(|start| before_text.ends_with(start));
        }
        let (before_value, value) = split_at_last(b'(', typed);
        let data_type = split_at_last(b',', before_value).1;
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
fn is_numeral(bytes: &[u8]) -> bool {
    let digits = bytes.strip_prefix(b"-").unwrap_or(bytes);
    let mut others = digits.iter().filter(|byte| !byte.is_ascii_digit());
    digits.first().is_some_and(u8::is_ascii_digit)
        && digits.len() < 100
        && matches!((others.next(), others.next()), (None | Some(b'.'), None))
}
