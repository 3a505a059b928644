//! Lists the XML Schema types in which an IDS writes its values.

/// The XML Schema type that IDS writes a value in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Base {
    String,
    Boolean,
    /// True, false or unknown. IDS writes it as `xs:string`.
    Logical,
    Integer,
    Double,
    Date,
    DateTime,
    Time,
    Duration,
}

impl Base {
    /// The local name: `double` for `xs:double`.
    pub fn xsd_name(self) -> &'static str {
        match self {
            Base::String | Base::Logical => "string",
            Base::Boolean => "boolean",
            Base::Integer => "integer",
            Base::Double => "double",
            Base::Date => "date",
            Base::DateTime => "dateTime",
            Base::Time => "time",
            Base::Duration => "duration",
        }
    }

    /// The bases that IDS lists for `xs:restriction`.
    pub const XSD: [Base; 8] = {
        use Base::*;
        [
            String, Double, Integer, Boolean, Date, DateTime, Time, Duration,
        ]
    };

    pub fn is_number(self) -> bool {
        matches!(self, Base::Integer | Base::Double)
    }

    pub(crate) fn from_table(name: &str) -> Option<Base> {
        if name == "logical" {
            return Some(Base::Logical);
        }
        Base::XSD.into_iter().find(|base| base.xsd_name() == name)
    }
}
