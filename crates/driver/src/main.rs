//! The `semlab` command.

/// The machines allocate a small cell at most steps, which this does in about half the system allocator's time.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> std::process::ExitCode {
    semlab::Workbench::new().main()
}
