//! `semlab langs`

use semlab_core::Lang;

use crate::failure::Status;
use crate::{Workbench, console};

/// List the languages
#[derive(clap::Args)]
pub(crate) struct Options {}

impl Options {
    pub(super) fn run(self, workbench: &Workbench) -> Status {
        let extensions = |lang: &Lang| lang.extensions().iter().map(|e| format!(".{e}")).collect::<Vec<_>>().join(" ");
        let name_width = workbench.surfaces().map(|lang| lang.name().len()).max().unwrap_or(0);
        let extension_width = workbench.surfaces().map(|lang| extensions(lang).len()).max().unwrap_or(0);
        console::print(|out| {
            for lang in workbench.surfaces() {
                let (name, title, rules) = (lang.name(), lang.title(), lang.rules().len());
                let about =
                    if lang.summary().is_empty() { title.into() } else { format!("{title}: {}", lang.summary()) };
                writeln!(out, "{name:name_width$}  {:extension_width$}  {rules:3} rules  {about}", extensions(lang))?;
                if !lang.credit().is_empty() {
                    writeln!(out, "{:margin$}{}", "", lang.credit(), margin = name_width + extension_width + 15)?;
                }
            }
            Ok(())
        })?;
        Ok(0)
    }
}
