//! The core's parts, tested through its public interface.

mod integers;
mod runs;
mod sources;
mod state;
mod text;

use proptest::test_runner::{Config, RngSeed};

fn seeded() -> Config {
    Config { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}
