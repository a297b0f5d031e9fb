#!/usr/bin/env bash
# The languages agree with each other, and the ±C rendering means the same to a C compiler.
set -euo pipefail

"$SEMLAB" crosscheck --count 2000

work=$(mktemp -d "$TOOLS/portable.XXXXXX")
compiled=0
for seed in $(seq 300); do
  "$SEMLAB" gen --lang pmc --seed "$seed" >"$work/program.c"
  if grep -qwE 'try|throw' "$work/program.c"; then
    continue
  fi
  gcc -w -fwrapv -o "$work/program" "$work/program.c"
  ours=$("$SEMLAB" run "$work/program.c" 2>/dev/null || echo error)
  theirs=$("$work/program" 2>/dev/null || echo error)
  if [[ $ours != "$theirs" ]]; then
    echo "gcc disagrees on: semlab gen --lang pmc --seed $seed" >&2
    exit 1
  fi
  compiled=$((compiled + 1))
done
echo "gcc agrees on $compiled programs"
((compiled > 0))
