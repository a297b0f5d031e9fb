#!/usr/bin/env bash
# Python programs must print the same under semlab as under CPython 3.11: the corpus, and a grid of probes.
set -euo pipefail

if ! python3 -c 'import sys; sys.exit(sys.version_info[:2] != (3, 11))' 2>/dev/null; then
    echo "skipped: this check needs Python 3.11"
    exit 0
fi

python3 .ci/checks/pyflow_probes.py >"$TOOLS/probes.py"
mapfile -t programs < <(find corpus/pyflow/python -name '*.py')
for program in "${programs[@]}" "$TOOLS/probes.py"; do
    python3 -W ignore "$program" >"$TOOLS/cpython.out"
    "$SEMLAB" run "$program" | diff -U0 "$TOOLS/cpython.out" -
done
echo "same as CPython: ${#programs[@]} programs and $(grep -c '^probe(' "$TOOLS/probes.py") probes"
