//! Defines the values of a model that an IDS can be compared with.

use std::borrow::Cow;

/// One value in a model, as far as IDS can compare it. Measures are in SI units.
#[derive(Clone, Debug, PartialEq)]
pub enum Scalar<'a> {
    Text(Cow<'a, str>),
    Number(f64),
    Integer(i64),
    Boolean(bool),
}

impl Scalar<'_> {
    pub fn as_number(&self) -> Option<f64> {
        match *self {
            Scalar::Number(number) => Some(number),
            Scalar::Integer(integer) => Some(integer as f64),
            _ => None,
        }
    }
}
