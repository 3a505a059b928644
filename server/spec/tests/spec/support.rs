//! Holds what several of these tests need.

use ids_spec::Specification;
use ids_syntax::Document;

/// Reads one `<specification>`, which must be sound XML.
pub fn read(specification: &str) -> Specification {
    let document = Document::parse(specification.into());
    assert_eq!(document.errors().next(), None);
    Specification::read(&document.parts()[0].tree)
}
