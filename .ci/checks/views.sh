#!/usr/bin/env bash
# Lints the page's script, drives the page in Chromium, and compiles the LaTeX of every language.
set -euo pipefail

checks=$PWD/.ci/checks/views
work=$TOOLS/views

install_missing() {
    local packages=() as_root=()
    command -v npm >/dev/null || packages+=(nodejs npm)
    command -v chromium >/dev/null || packages+=(chromium fonts-dejavu-core)
    command -v pdflatex >/dev/null || packages+=(texlive-latex-base)
    command -v pdftotext >/dev/null || packages+=(poppler-utils)
    command -v tmux >/dev/null || packages+=(tmux)
    ((${#packages[@]})) || return 0
    ((EUID == 0)) || as_root=(sudo)
    "${as_root[@]}" apt-get update -qq
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends "${packages[@]}"
}

install_missing
mkdir -p "$work"
cp "$checks"/*.{js,json} crates/views/src/trace/html/page.js "$work"
npm --prefix "$work" ci --no-audit --no-fund --silent
CHROMIUM=$(command -v chromium) PROGRAMS=$checks/programs npm --prefix "$work" run --silent check
"$checks/latex.sh" "$work/latex"
"$checks/terminal.sh" "$work/terminal"
