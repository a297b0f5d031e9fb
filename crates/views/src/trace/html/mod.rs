//! A trace as one web page that needs nothing else.

mod recording;

use std::io::{self, Write};

use recording::Recording;
use semlab_core::{Report, Run};

use super::{Capacity, Selection, Walk};

/// How many steps a page holds.
const PAGE_STEPS: Capacity = Capacity { usual: 5_000, most: 50_000 };

/// Writes a page that steps through the selected steps of `run`, and returns its report.
pub fn html(run: &mut Run, selection: &Selection, out: &mut dyn Write) -> io::Result<Report> {
    let mut walk = Walk::folding(selection, run).within(PAGE_STEPS);
    let mut recording = Recording::of(run.program());
    while walk.advance(run) {
        recording.add_step(run, walk.folded);
    }
    let report = run.finish();
    recording.conclude(&report, walk.cut_notice());

    // With no `<` in it, the program's text can neither close its element nor open another.
    let data = serde_json::to_string(&recording)?.replace('<', "\\u003c");
    for line in include_str!("page.html").lines() {
        let text = match line.trim() {
            "/* page.css */" => include_str!("page.css"),
            "/* page.js */" => include_str!("page.js"),
            "\"recording\"" => &data,
            _ => line,
        };
        writeln!(out, "{}", text.trim_end())?;
    }
    Ok(report)
}
