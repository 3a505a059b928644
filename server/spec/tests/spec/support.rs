//! Holds what several of these tests need.

use ids_spec::Specification;
use ids_syntax::Document;

/// Reads one `<specification>`, which must be sound XML.
pub fn read(specification: &str) -> Specification {
    let document = Document::parse(specification.into());
    assert_eq!(document.errors().next(), None);
    Specification::read(&document.parts()[0].tree)
}

/// The same cases on every run. `FUZZ_CASES` asks for more.
pub fn seeded(cases: u32) -> proptest::test_runner::Config {
    proptest::test_runner::Config {
        cases: std::env::var("FUZZ_CASES").map_or(cases, |count| {
            count.parse().expect("FUZZ_CASES is a number")
        }),
        rng_seed: proptest::test_runner::RngSeed::Fixed(1),
        failure_persistence: None,
        ..Default::default()
    }
}
