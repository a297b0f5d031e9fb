//! Every program in `corpus/` does what its expectation says, and together they fire every rule.

use std::path::Path;

use semlab::Workbench;

#[test]
fn each_corpus_passes_and_fires_every_rule() {
    let workbench = Workbench::new();
    for lang in workbench.languages() {
        let corpus = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../corpus").join(lang.name());
        assert_cmd::Command::new(env!("CARGO_BIN_EXE_semlab"))
            .args(["test", "--require-coverage"])
            .arg(corpus)
            .assert()
            .success();
    }
}
