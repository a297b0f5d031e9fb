//! `semlab new`. Building what it writes takes minutes, so `.ci/checks/install.sh` does that.

use std::fs;

use crate::{folder_of, root, semlab_in};

#[test]
fn the_crate_is_small_and_has_the_new_name_throughout() {
    let folder = folder_of(&[]);
    let ran = semlab_in(folder.path(), &["new", "calc", "--semlab-path", root().to_str().unwrap()], "");
    assert_eq!(ran.status, 0, "{}", ran.stderr);
    let read = |path| fs::read_to_string(folder.path().join("calc").join(path)).unwrap();
    let sources = ["src/main.rs", "src/machine.rs", "src/rules.rs", "src/syntax.rs"].map(read).concat();
    assert!(sources.lines().count() <= 200 && sources.contains("\"calc\"") && !sources.contains("mylang"));
    assert!(read("Cargo.toml").contains("crates/driver") && read("corpus/twice.calc.expect").contains("42"));
}

#[test]
fn a_git_url_stays_one_string() {
    let (folder, url) = (folder_of(&[]), "file:///a \"b\" }\n");
    semlab_in(folder.path(), &["new", "calc", "--semlab-git", url], "");
    let manifest: toml::Table = fs::read_to_string(folder.path().join("calc/Cargo.toml")).unwrap().parse().unwrap();
    assert_eq!(manifest["dependencies"]["semlab"]["git"].as_str(), Some(url));
}

#[test]
fn a_refusal_writes_nothing() {
    let folder = folder_of(&[("calc", "mine")]);
    for args in [&["calc"][..], &["My Lang"], &["xfiber"], &["xf"], &["other", "--semlab-path", "."]] {
        assert_eq!(semlab_in(folder.path(), &[&["new"], args].concat(), "").status, 2, "{args:?}");
    }
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
    assert_eq!(fs::read_to_string(folder.path().join("calc")).unwrap(), "mine");
}
