//! Test results as JUnit XML.

use std::io::{self, Write};

use semlab_core::text::visible;

use super::{Tested, Verdict};

pub(super) fn write(results: &[Tested<'_>], out: &mut dyn Write) -> io::Result<()> {
    let failures = results.iter().filter(|tested| matches!(tested.verdict, Verdict::Failed(_))).count();
    let skipped = results.iter().filter(|tested| matches!(tested.verdict, Verdict::Skipped)).count();
    let seconds: f64 = results.iter().map(|tested| tested.time.as_secs_f64()).sum();
    let totals = format!(
        r#"tests="{}" failures="{failures}" errors="0" skipped="{skipped}" time="{seconds:.3}""#,
        results.len()
    );
    writeln!(out, r#"<?xml version="1.0" encoding="UTF-8"?>"#)?;
    writeln!(out, "<testsuites {totals}>\n  <testsuite name=\"semlab\" {totals}>")?;
    for Tested { case, verdict, time } in results {
        let (name, class) = (escaped(&case.path.to_string_lossy()), escaped(case.lang.name()));
        write!(out, r#"    <testcase name="{name}" classname="{class}" time="{:.3}""#, time.as_secs_f64())?;
        match verdict {
            Verdict::Passed | Verdict::Blessed => writeln!(out, "/>")?,
            Verdict::Skipped => writeln!(out, ">\n      <skipped message=\"it reaches a limit\"/>\n    </testcase>")?,
            Verdict::Failed(faults) => {
                let (first, all) = (escaped(faults.first().map_or("", String::as_str)), escaped(&faults.join("\n")));
                writeln!(out, ">\n      <failure message=\"{first}\">{all}</failure>\n    </testcase>")?;
            }
        }
    }
    writeln!(out, "  </testsuite>\n</testsuites>")
}

/// XML 1.0 cannot hold control characters, U+FFFE or U+FFFF at all, even as references.
fn escaped(text: &str) -> String {
    let legal = visible(text).replace(['\u{FFFE}', '\u{FFFF}'], "\u{FFFD}");
    legal.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}
