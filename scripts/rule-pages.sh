#!/usr/bin/env bash
# Rewrites docs/rules/ from the rule tables.
set -euo pipefail
cd "$(dirname "$0")/.."

mkdir -p docs/rules
for corpus in corpus/*/; do
    lang=$(basename "$corpus")
    {
        printf '# The rules of %s\n\n' "$lang"
        printf 'Made from the rule table by "just rule-pages". The notation is explained on '
        printf '[the page of the language](../languages/%s.md).\n\n' "$lang"
        cargo run --quiet -- rules "$lang" --format markdown
    } >"docs/rules/$lang.md"
done
