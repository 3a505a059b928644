//! Finds the attributes that a class declares or inherits, and their types.

use crate::base::Base;
use crate::class::{Attribute, Class};
use crate::class_set::ClassSet;
use crate::data_type::DataType;
use crate::schema::Schema;

impl Attribute {
    pub fn data_type(&self) -> Option<&'static DataType> {
        self.version.schema().data_type(self.type_name)
    }

    /// `None` for objects, selects and lists, which no value can be compared with.
    pub fn base(&self) -> Option<Base> {
        match self.data_type() {
            Some(data_type) => data_type.base,
            None => Base::from_table(self.type_name),
        }
    }
}

impl Class {
    /// How many values a STEP record of this class has.
    pub fn attribute_count(&self) -> usize {
        self.attribute_count
    }

    /// The explicit attributes, inherited ones first. Those that this class derives are left out.
    pub fn attributes(&'static self) -> Vec<&'static Attribute> {
        self.explicit().to_vec()
    }

    #[inline]
    pub fn attribute(&'static self, name: &str) -> Option<&'static Attribute> {
        self.explicit()
            .iter()
            .copied()
            .find(|attribute| attribute.name == name)
    }

    /// The same as [`Class::attributes`], with no copy.
    #[inline]
    pub fn explicit(&'static self) -> &'static [&'static Attribute] {
        self.explicit.get_or_init(|| self.gather_explicit())
    }

    fn gather_explicit(&'static self) -> Vec<&'static Attribute> {
        let mut attributes = Vec::new();
        for class in self.lineage() {
            attributes.extend(&class.own_attributes);
        }
        attributes.retain(|attribute: &&Attribute| !self.derives(attribute.name));
        attributes.sort_by_key(|attribute| attribute.index);
        attributes
    }

    /// Whether the schema computes this attribute, so that a model does not hold it.
    pub fn derives(&'static self, name: &str) -> bool {
        self.lineage().any(|class| has_word(class.derived, name))
    }

    pub fn has_inverse(&'static self, name: &str) -> bool {
        self.lineage().any(|class| has_word(class.inverse, name))
    }
}

fn has_word(words: &str, wanted: &str) -> bool {
    words.split_ascii_whitespace().any(|word| word == wanted)
}

impl Schema {
    /// The classes that declare or inherit an explicit attribute with a wanted name.
    pub fn classes_with_attribute(&'static self, wanted: impl Fn(&str) -> bool) -> ClassSet {
        let mut owners = ClassSet::default();
        for class in self.classes() {
            for attribute in &class.own_attributes {
                if wanted(attribute.name) {
                    owners = owners | heirs_of(class, attribute);
                }
            }
        }
        owners
    }

    /// Every explicit attribute, once for each class that declares it.
    pub fn attributes(&self) -> impl Iterator<Item = &Attribute> {
        self.classes()
            .iter()
            .flat_map(|class| &class.own_attributes)
    }
}

/// The class that declares an attribute, and the classes below it that keep the attribute explicit.
fn heirs_of(class: &Class, attribute: &Attribute) -> ClassSet {
    let family = class.family().iter();
    family
        .filter(|heir| !heir.derives(attribute.name))
        .collect()
}
