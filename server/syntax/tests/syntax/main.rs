//! Tests the XML trees, encodings and line positions through the public items.

mod encodings;
mod fuzz;
mod positions;
mod recovery;
mod trees;

/// The same cases on every run. `FUZZ_CASES` asks for more.
fn seeded(cases: u32) -> proptest::test_runner::Config {
    proptest::test_runner::Config {
        cases: std::env::var("FUZZ_CASES").map_or(cases, |count| {
            count.parse().expect("FUZZ_CASES is a number")
        }),
        rng_seed: proptest::test_runner::RngSeed::Fixed(1),
        failure_persistence: None,
        ..Default::default()
    }
}
