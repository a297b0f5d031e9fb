//! Finding the programs to test.

use std::path::{Path, PathBuf};

use semlab_core::Lang;
use walkdir::WalkDir;

use crate::failure::Failure;
use crate::{Workbench, expectation};

pub(super) struct Case<'w> {
    pub(super) path: PathBuf,
    pub(super) lang: &'w Lang,
}

/// The programs at or below `paths`, in a fixed order. An expectation file stands for its program.
pub(super) fn find<'w>(
    workbench: &'w Workbench,
    paths: &[PathBuf],
    chosen: Option<&'w Lang>,
) -> Result<Vec<Case<'w>>, Failure> {
    let mut cases = Vec::new();
    for path in paths {
        if path.metadata().map_err(Failure::file("read", path))?.is_dir() {
            search(workbench, path, chosen, &mut cases)?;
            continue;
        }
        let path = program_of(path);
        let lang = workbench.language_of(&path, chosen).ok_or_else(|| {
            let message = format!("cannot tell the language of {} from its extension", path.display());
            Failure::usage(message, format!("give --lang with one of {}", workbench.names()))
        })?;
        cases.push(Case { path, lang });
    }
    cases.sort_by(|a, b| a.path.cmp(&b.path));
    cases.dedup_by(|a, b| a.path == b.path);
    if cases.is_empty() {
        return Err(Failure::usage("there are no programs to test", "`semlab langs` lists the extensions looked for"));
    }
    Ok(cases)
}

fn search<'w>(
    workbench: &'w Workbench,
    folder: &Path,
    chosen: Option<&Lang>,
    cases: &mut Vec<Case<'w>>,
) -> Result<(), Failure> {
    let is_hidden =
        |entry: &walkdir::DirEntry| entry.depth() > 0 && entry.file_name().as_encoded_bytes().starts_with(b".");
    for entry in WalkDir::new(folder).into_iter().filter_entry(|entry| !is_hidden(entry)) {
        let entry = entry.map_err(|error| Failure::file("search", folder)(error.into()))?;
        let path = program_of(entry.path());
        let wanted = |lang: &&Lang| chosen.is_none_or(|chosen| [lang.name(), lang.family()].contains(&chosen.name()));
        if let Some(lang) = workbench.language_of(&path, None).filter(wanted)
            && !path.is_dir()
        {
            cases.push(Case { path, lang });
        }
    }
    Ok(())
}

fn program_of(path: &Path) -> PathBuf {
    let is_expectation = path.extension().is_some_and(|extension| extension == expectation::EXTENSION);
    if is_expectation { path.with_extension("") } else { path.into() }
}
