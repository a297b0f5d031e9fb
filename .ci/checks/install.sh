#!/usr/bin/env bash
# Installs semlab from git as a user would, then uses it from an empty folder with the checkout gone.
set -euo pipefail

checkout=$PWD
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
# One folder for all these builds, so that they share their dependencies.
export CARGO_TARGET_DIR=$TOOLS/install-target

git clone --quiet "$checkout" "$scratch/clone"
cargo install --quiet --debug --locked --git "file://$scratch/clone" --root "$scratch/installed"
rm -rf "$scratch/clone"
semlab=$scratch/installed/bin/semlab
mkdir "$scratch/empty"
cd "$scratch/empty"

[[ $("$semlab" run --lang magnet -e '6 * 7') == 42 ]]
[[ $("$semlab" run --lang xfiber -e '6 * 7') == 42 ]]
[[ $("$semlab" run --lang pmc -e 'int main() { printf("%d", 6 * 7); return 0; }') == 42 ]]
[[ $("$semlab" run --lang kernel -e 'main() { print([6 * 7].map((n) => n).first); }') == 42 ]]
[[ $("$semlab" run --lang python -e 'print(sorted([6 * 7])[0])') == 42 ]]
"$semlab" trace --lang xfiber -e '6 * 7' --format html -o page.html
grep -q IMul page.html

# The scaffold builds, passes its own test, and has every view.
"$semlab" new calc --semlab-path "$checkout"
cd calc
cargo fmt --check
cargo test --quiet
for format in text jsonl latex html; do
    cargo run --quiet -- trace corpus/twice.calc --format "$format" -o trace.out
    grep -q IApp trace.out
done
[[ $(printf 'let x = 40\nx + 2\n' | cargo run --quiet -- repl --lang calc) == 42 ]]

# So does the crate that the tutorial makes of it.
cd ..
"$semlab" new boxes --semlab-path "$checkout"
cp -r "$checkout"/crates/driver/examples/boxes/{src,corpus} boxes/
cd boxes
cargo test --quiet
cargo run --quiet -- crosscheck --langs boxes,xfiber,magnet --count 200

cd "$checkout"
cargo package --quiet --workspace --locked
unset CARGO_TARGET_DIR
listing=$(tar -tzf "$(scripts/dist.sh)")
for part in bin/semlab completions/semlab.bash man/man1/semlab.1 corpus/xfiber/queens.xf; do
    grep -q "$part" <<<"$listing"
done
