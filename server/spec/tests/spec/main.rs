//! Tests how specifications are read and what their values mean, through the public items.

mod lexical;
mod lookalikes;
mod patterns;
mod reading;
mod support;
mod units;
mod values;
