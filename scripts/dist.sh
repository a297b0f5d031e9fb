#!/usr/bin/env bash
# Builds target/dist/semlab-VERSION-TARGET.tar.gz, and prints its path.
set -euo pipefail
cd "$(dirname "$0")/.."

cargo build --release --locked
target=${CARGO_TARGET_DIR:-target}
semlab=$target/release/semlab
name="semlab-$("$semlab" --version | cut -d' ' -f2)-$(rustc --print host-tuple)"
stage=$target/dist/$name

rm -rf "$stage"
mkdir -p "$stage/bin" "$stage/completions"
cp "$semlab" "$stage/bin/"
"$semlab" completions bash >"$stage/completions/semlab.bash"
"$semlab" completions zsh >"$stage/completions/_semlab"
"$semlab" completions fish >"$stage/completions/semlab.fish"
"$semlab" man "$stage/man/man1"
cp -r README.md docs corpus examples "$stage/"
tar -czf "$stage.tar.gz" -C "$target/dist" "$name"
rm -rf "$stage"
echo "$stage.tar.gz"
