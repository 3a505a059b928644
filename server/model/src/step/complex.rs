//! Complex instances, which give each class of a record its own part: `(IFCROOT(…)IFCWALL(…))`.

use ids_schema::Class;
use memchr::memchr;

use super::field::Field;
use super::statement::{self, Arguments};

/// The name of a class, and the arguments for the attributes that it declares itself.
pub(super) type Part<'a> = (&'a [u8], Field<'a>);

/// The parts of an instance in the normal form, or `None` if it is not made of parts.
pub(super) fn parts(instance: &[u8]) -> Option<Vec<Part<'_>>> {
    let mut rest = instance.strip_prefix(b"(")?.strip_suffix(b")")?;
    let mut parts = Vec::new();
    while !rest.is_empty() {
        let (name, arguments) = rest.split_at(memchr(b'(', rest)?);
        let Arguments::Plain { length, .. } = statement::arguments(arguments) else {
            return None;
        };
        parts.push((name, Field(&arguments[..length])));
        rest = &arguments[length..];
    }
    Some(parts)
}

/// The one class that all parts lead to, and its arguments as an ordinary record has them.
pub(super) fn flatten(parts: &[(&'static Class, Field)]) -> Option<(&'static Class, Vec<u8>)> {
    let is_leaf = |leaf: &&Class| parts.iter().all(|(class, _)| leaf.is_under(class));
    let leaf = parts.iter().map(|(class, _)| *class).find(is_leaf)?;
    let mut fields = vec![Field::NULL.0; leaf.attribute_count()];
    for (class, arguments) in parts {
        let inherited = class.parent().map_or(0, Class::attribute_count);
        let own = &mut fields[inherited..class.attribute_count()];
        for (index, given) in arguments.items().enumerate() {
            *own.get_mut(index)? = given.0;
        }
    }
    Some((leaf, [b"(", &fields.join(&b',')[..], b")"].concat()))
}
