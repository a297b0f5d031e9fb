#!/usr/bin/env bash
# The ±C programs that are also C must print the same under semlab as when gcc compiles them against glibc.
set -euo pipefail

if ! command -v gcc >/dev/null || ! getconf GNU_LIBC_VERSION >/dev/null 2>&1; then
    echo "skipped: this check needs gcc and glibc"
    exit 0
fi

for program in corpus/pmc/macros.c corpus/pmc/library/*.c; do
    gcc -w -std=gnu11 -fno-builtin "$program" -o "$TOOLS/pmc-native"
    "$TOOLS/pmc-native" <<<'5;6' >"$TOOLS/pmc-native.out"
    "$SEMLAB" run "$program" <<<'5;6' | diff -u "$TOOLS/pmc-native.out" -
    echo "same as gcc: $program"
done
