//! Every program in `corpus/` does what its expectation says, and together they fire every rule.

use std::process::Command;

#[test]
fn the_corpus_passes_and_fires_every_rule() {
    let status = Command::new(env!("CARGO_BIN_EXE_boxes")).args(["test", "corpus", "--require-coverage"]).status();
    assert!(status.unwrap().success());
}

#[test]
fn it_agrees_with_the_built_in_languages() {
    let args = ["crosscheck", "--langs", "boxes,xfiber,magnet", "--seed", "1", "--count", "200"];
    assert!(Command::new(env!("CARGO_BIN_EXE_boxes")).args(args).status().unwrap().success());
}
