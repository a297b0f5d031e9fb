//! Loads arbitrary bytes in the language that `FUZZ_LANG` names, and runs and shows whatever is accepted.

#![no_main]

use std::sync::LazyLock;
use std::time::Duration;

use semlab_core::text::Detail;
use semlab_core::{Input, Io, Lang, Limits, Source};

const LIMITS: Limits = Limits::new().with_steps(20_000).with_memory_mib(128).with_timeout(Duration::from_secs(2));

static LANG: LazyLock<Lang> = LazyLock::new(|| {
    let name = std::env::var("FUZZ_LANG").expect("FUZZ_LANG names the language");
    let all = [
        semlab_magnet::language(),
        semlab_xfiber::language(),
        semlab_pmc::language(),
        semlab_kernel::language(),
        semlab_pyflow::language(),
    ];
    all.iter().flat_map(Lang::surfaces).find(|lang| lang.name() == name).expect("there is such a language").clone()
});

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let report = match LANG.load(&Source::decode("input", bytes)) {
        Ok(program) => {
            program.check().render_diagnostics(false);
            program.desugar();
            let mut run = program.start(&[], Io::captured(Input::bytes("12 words\n")), LIMITS);
            run.advance(bytes.len() as u64);
            if !run.has_ended() {
                run.view(Detail::default());
            }
            run.finish()
        }
        Err(rejection) => *rejection,
    };
    report.render_diagnostics(false);
});
