//! The parts of the manual that repeat the code are equal to it.

use std::fs;

use semlab::Workbench;

use crate::{root, semlab};

fn read(path: &str) -> String {
    fs::read_to_string(root().join(path)).unwrap_or_else(|error| panic!("{path}: {error}"))
}

#[test]
fn the_rule_pages_are_made_from_the_rule_tables() {
    for lang in Workbench::new().languages() {
        let table = semlab(&["rules", lang.name(), "--format", "markdown"]).stdout;
        assert!(read(&format!("docs/rules/{}.md", lang.name())).ends_with(&table), "run `just rule-pages`");
    }
}

#[test]
fn every_listing_in_the_tutorial_is_part_of_the_example() {
    let unindented = |text: &str| text.lines().map(str::trim_start).collect::<Vec<_>>().join("\n");
    let tutorial = read("docs/tutorial.md");
    let listings: Vec<_> = tutorial.split("<!-- ").skip(1).collect();
    assert!(listings.len() > tutorial.matches("```rust").count(), "each Rust listing must name its file");
    for listing in listings {
        let (file, rest) = listing.split_once(" -->\n```").unwrap();
        let code = rest.split_once('\n').unwrap().1.split_once("```").unwrap().0;
        let example = read(&format!("crates/driver/examples/boxes/{file}"));
        assert!(unindented(&example).contains(&unindented(code)), "{file} does not have:\n{code}");
    }
}

#[test]
fn the_command_reference_has_every_command() {
    let (help, reference) = (semlab(&["--help"]).stdout, read("docs/commands.md"));
    let listed = help.split_once("Commands:\n").unwrap().1.lines().take_while(|line| !line.is_empty());
    for command in listed.filter_map(|line| line.split_whitespace().next()).filter(|&command| command != "help") {
        assert!(reference.contains(&format!("| `{command}")), "{command}");
    }
}

#[test]
fn links_between_pages_lead_somewhere() {
    let pages = walkdir::WalkDir::new(root().join("docs")).into_iter().map(|entry| entry.unwrap().into_path());
    for page in pages.filter(|path| path.extension().is_some_and(|end| end == "md")).chain([root().join("README.md")]) {
        let text = fs::read_to_string(&page).unwrap();
        let prose: String = text.split('`').step_by(2).collect();
        for target in prose.split("](").skip(1).filter_map(|rest| rest.split([')', '#']).next()) {
            assert!(
                target.contains("://") || page.parent().unwrap().join(target).exists(),
                "{page:?} links to {target}"
            );
        }
    }
}
