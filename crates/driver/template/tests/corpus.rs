//! Every program in `corpus/` does what its expectation says, and together they fire every rule.

use std::process::Command;

#[test]
fn the_corpus_passes_and_fires_every_rule() {
    let status = Command::new(env!("CARGO_BIN_EXE_mylang")).args(["test", "corpus", "--require-coverage"]).status();
    assert!(status.unwrap().success());
}
