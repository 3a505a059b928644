//! Chooses the name by which a new row can mean one specification and no other.

use ids_spec::Specification;

use super::matching::specification_keys;
use super::table::{Waivers, key};

impl Waivers {
    /// Its name, or else its identifier. `None` if another of `all` would answer to each.
    pub fn name_among<'a>(
        specification: &'a Specification,
        all: impl Iterator<Item = &'a Specification>,
    ) -> Option<&'a str> {
        let others = all.filter(|&other| !std::ptr::eq(other, specification));
        let taken: Vec<_> = others.flat_map(specification_keys).collect();
        let identifier = specification.identifier.as_ref().map(|id| &id.text);
        let mut names = std::iter::once(&specification.name).chain(identifier);
        let is_own = |key: String| !key.is_empty() && !taken.contains(&key);
        names.find(|name| is_own(key(name))).map(String::as_str)
    }
}
