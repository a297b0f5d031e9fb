//! `semlab new`

use std::fs;
use std::path::{Path, PathBuf};

use crate::failure::{Failure, Status};
use crate::{Workbench, console};

const EXAMPLES: &str = "\
Examples:
  semlab new calc
  semlab new calc --semlab-path ~/src/semlab
  cd calc && cargo run -- trace corpus/twice.calc";

/// What the template's language is called, in its files and their names.
const TEMPLATE_NAME: &str = "mylang";

macro_rules! template {
    ($($path:literal),+) => { [$(($path, include_str!(concat!("../../../template/", $path)))),+] };
}

const FILES: [(&str, &str); 12] = template![
    "README.md",
    "src/main.rs",
    "src/machine.rs",
    "src/rules.rs",
    "src/syntax.rs",
    "tests/corpus.rs",
    "corpus/twice.mylang",
    "corpus/twice.mylang.expect",
    "corpus/scope.mylang",
    "corpus/scope.mylang.expect",
    "corpus/not-a-function.mylang",
    "corpus/not-a-function.mylang.expect"
];
const MANIFEST: &str = include_str!("../../../template/Cargo.toml.in");
const SETTINGS: [(&str, &str); 2] =
    [(".gitignore", "/target\n"), ("rustfmt.toml", "max_width = 120\nuse_small_heuristics = \"Max\"\n")];

/// Names that Cargo refuses for a package or a binary, or that semlab's own files have.
const RESERVED: [&str; 9] = ["semlab", "expect", "test", "build", "deps", "examples", "incremental", "std", "core"];

/// Write a crate for a new language
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Options {
    /// The language's name, which is also its extension and the folder to make
    name: PathBuf,

    /// Depend on the semlab checkout whose root is DIR
    #[arg(long, value_name = "DIR", conflicts_with = "semlab_git")]
    semlab_path: Option<PathBuf>,

    /// Depend on semlab from this git repository
    #[arg(long, value_name = "URL")]
    semlab_git: Option<String>,
}

impl Options {
    pub(super) fn run(self, workbench: &Workbench) -> Status {
        let name = self.language_name(workbench)?;
        let (dependency, lock_file) = self.dependency()?;
        let named = |text: &str| text.replace(TEMPLATE_NAME, name);
        let mut files: Vec<_> = FILES.iter().chain(&SETTINGS).map(|(path, text)| (named(path), named(text))).collect();
        files.push(("Cargo.toml".into(), named(MANIFEST).replace("SOURCE", &dependency)));
        files.extend(lock_file.map(|text| ("Cargo.lock".into(), text)));

        let folder = &self.name;
        if folder.symlink_metadata().is_ok() {
            return Err(Failure::usage(format!("{} already exists", folder.display()), "choose another name"));
        }
        fs::create_dir(folder).map_err(Failure::file("create", folder))?;
        if let Err(cause) = files.iter().try_for_each(|(path, text)| write(&folder.join(path), text)) {
            let _ = fs::remove_dir_all(folder);
            return Err(Failure::file("write", folder)(cause));
        }
        let next = format!("  cd {}\n  cargo run -- trace corpus/twice.{name}\n  cargo test", folder.display());
        console::print(|out| writeln!(out, "Created the language {name}. Next:\n{next}"))?;
        Ok(0)
    }

    fn language_name(&self, workbench: &Workbench) -> Result<&str, Failure> {
        let name = self.name.file_name().and_then(|name| name.to_str()).unwrap_or_default();
        let is_allowed = |c: char| c.is_ascii_lowercase() || c.is_ascii_digit() || c == '-' || c == '_';
        if !name.starts_with(|c: char| c.is_ascii_lowercase()) || !name.chars().all(is_allowed) {
            let help = "begin with a lower-case letter, and go on with those, digits, `-` and `_`";
            return Err(Failure::usage(format!("`{}` cannot be a language's name", self.name.display()), help));
        }
        let is_taken = workbench.surfaces().any(|lang| lang.name() == name || lang.extensions().contains(&name));
        if is_taken || RESERVED.contains(&name) || name.starts_with("semlab-") {
            return Err(Failure::usage(format!("the name `{name}` is taken"), "choose another name"));
        }
        Ok(name)
    }

    /// The manifest's entry for semlab; and a checkout's lock file, so that the same versions are built.
    fn dependency(&self) -> Result<(String, Option<String>), Failure> {
        let entry = |key: &str, value: &str| format!("{key} = {}", toml::Value::from(value));
        if let Some(url) = &self.semlab_git {
            return Ok((entry("git", url), None));
        }
        let own_source = || PathBuf::from(env!("CARGO_MANIFEST_DIR"));
        let package = self.semlab_path.as_ref().map_or_else(own_source, |root| root.join("crates/driver"));
        let Some(package) = fs::canonicalize(package).ok().filter(|package| package.join("Cargo.toml").is_file())
        else {
            let message = match &self.semlab_path {
                Some(root) => format!("{} is not the root of a semlab checkout", root.display()),
                None => "the source that this semlab was built from is no longer there".into(),
            };
            return Err(Failure::usage(message, "give --semlab-path DIR with a checkout's root, or --semlab-git URL"));
        };
        Ok((entry("path", &package.to_string_lossy()), fs::read_to_string(package.join("../../Cargo.lock")).ok()))
    }
}

fn write(path: &Path, text: &str) -> std::io::Result<()> {
    path.parent().map_or(Ok(()), fs::create_dir_all)?;
    fs::write(path, text)
}
