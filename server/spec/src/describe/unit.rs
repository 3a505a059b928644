//! Finds the unit in which the value of a facet is written.

use ids_schema::{DataType, Version};

use crate::facet::{Attribute, Facet, FacetKind};
use crate::specification::Specification;

/// The SI unit of a facet's value, if it is a measure.
pub fn unit(specification: &Specification, facet: &Facet) -> Option<&'static str> {
    // IFC4 is asked last, for a specification whose own versions do not know the name.
    let mut versions = specification.versions.iter().chain(&[Version::Ifc4]);
    let data_type = versions.find_map(|&version| match &facet.kind {
        FacetKind::Property(property) => {
            let written = property.data_type.as_ref()?;
            version.schema().data_type(&written.text)
        }
        FacetKind::Attribute(attribute) => attribute_type(specification, attribute, version),
        _ => None,
    })?;
    data_type.si_unit
}

/// The type that an attribute has in the first selected class where it has one.
fn attribute_type(
    specification: &Specification,
    attribute: &Attribute,
    version: Version,
) -> Option<&'static DataType> {
    let selected = specification.classes(version);
    let owners = selected.unwrap_or_else(|| attribute.owners(version));
    owners
        .classes(version)
        .find_map(|class| attribute.in_class(class).first()?.data_type())
}
