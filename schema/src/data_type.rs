use crate::columns;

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
        Base::XSD
            .into_iter()
            .find(|base| base.xsd_name() == name)
            .or((name == "logical").then_some(Base::Logical))
    }
}

/// A defined type or an enumeration.
#[derive(Debug)]
pub struct DataType {
    /// `IfcLengthMeasure`
    pub name: &'static str,
    /// `IFCLENGTHMEASURE`
    pub upper: String,
    /// `None` for lists and binary data.
    pub base: Option<Base>,
    /// The kind of project unit that a measure is given in: `LENGTHUNIT`.
    pub unit_type: Option<&'static str>,
    /// The symbol of the unit that IDS writes a measure in.
    pub si_unit: Option<&'static str>,
    pub page: &'static str,
    values: &'static str,
}

impl DataType {
    pub(crate) fn parse(row: &'static str) -> DataType {
        let [name, base, unit_type, si_unit, values, page] = columns(row);
        let given = |cell: &'static str| (!cell.is_empty()).then_some(cell);
        let (upper, base) = (name.to_ascii_uppercase(), Base::from_table(base));
        DataType {
            name,
            upper,
            base,
            unit_type: given(unit_type),
            si_unit: given(si_unit),
            page,
            values,
        }
    }

    pub fn is_enumeration(&self) -> bool {
        !self.values.is_empty()
    }

    pub fn values(&self) -> impl Iterator<Item = &'static str> + use<> {
        self.values.split_ascii_whitespace()
    }
}
