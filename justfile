# List the chores
default:
    @just --list

# Run a program
run *ARGS:
    cargo run --release --quiet -- run {{ARGS}}

# Run every test
test:
    cargo test --workspace

# Check formatting and lints
lint:
    cargo fmt --check
    cargo clippy --workspace --all-targets -- -D warnings

# Everything that must pass for work to land
ci:
    .ci/run

# Record what the corpus programs do as their expectations
bless:
    cargo run --quiet -- test corpus --bless

# Rewrite docs/rules/ from the rule tables
rule-pages:
    scripts/rule-pages.sh

# Time the programs in bench/ against CPython
bench *ARGS:
    cargo build --release
    scripts/bench.py target/release/semlab {{ARGS}}

# See how time and memory grow with ten times the work
scaling:
    cargo build --release
    scripts/scaling.py target/release/semlab

# Fuzz one surface: magnet, xfiber, pmc, preprocessor, kernel, pyflow or python
fuzz SURFACE SECONDS="600":
    fuzz/run.sh {{SURFACE}} {{SECONDS}}

# Build an archive with the binary, completions, manual pages and examples
dist:
    scripts/dist.sh
