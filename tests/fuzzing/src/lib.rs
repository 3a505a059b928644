//! Holds the settings that the property-based tests of all crates share.

use proptest::test_runner::{Config, RngSeed};

/// The same cases on every run. `FUZZ_CASES` asks for more.
pub fn seeded(cases: u32) -> Config {
    Config {
        cases: std::env::var("FUZZ_CASES").map_or(cases, |count| {
            count.parse().expect("FUZZ_CASES is a number")
        }),
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    }
}
