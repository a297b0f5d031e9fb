#!/usr/bin/env bash
# Fuzzes one surface with libFuzzer, on stable Rust. It needs a C++ compiler.
#   fuzz/run.sh magnet|xfiber|pmc|preprocessor|kernel|pyflow|python [SECONDS] [LIBFUZZER OPTION...]
# An input that makes semlab panic or hang is left in fuzz/target/findings/.
set -euo pipefail
cd "$(dirname "$0")"
surface=${1:?name a surface}
seconds=${2:-600}

lang=$surface
seeds_hold=''
case $surface in
magnet) extensions='magnet' ;;
xfiber) extensions='xf' ;;
pmc) extensions='c|pmc' ;;
preprocessor) extensions='c|pmc' lang=pmc seeds_hold='^ *# *(define|if)' ;;
kernel) extensions='dart' ;;
pyflow) extensions='pyf' ;;
python) extensions='py' ;;
*) echo "there is no surface called $surface" >&2 && exit 2 ;;
esac

host=$(rustc --print host-tuple)
coverage='-Cpasses=sancov-module -Cllvm-args=-sanitizer-coverage-level=4'
coverage+=' -Cllvm-args=-sanitizer-coverage-inline-8bit-counters -Cllvm-args=-sanitizer-coverage-pc-table'
coverage+=' -Cllvm-args=-sanitizer-coverage-trace-compares'
RUSTFLAGS="$coverage --cfg fuzzing" cargo build --release --example surface --target "$host"

inputs=target/inputs/$surface
mkdir -p "$inputs" target/findings
find ../corpus -type f | grep -E "\.($extensions)\$" | xargs grep -lE "$seeds_hold" | xargs -I{} cp {} "$inputs/"
FUZZ_LANG=$lang "target/$host/release/examples/surface" "$inputs" -max_total_time="$seconds" -max_len=2048 \
    -timeout=20 -rss_limit_mb=2048 -artifact_prefix="target/findings/$surface-" -print_final_stats=1 "${@:3}"
