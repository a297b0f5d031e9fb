#!/usr/bin/env bash
# Compiles every kind of LaTeX that semlab writes, in the folder $1. Nothing may stick out of the page.
set -euo pipefail

programs=$(cd "$(dirname "$0")/programs" && pwd)
mkdir -p "$1"
cd "$1"

fail() {
    echo "LaTeX check failed: $*" >&2
    exit 1
}

# Compiles $1.tex and leaves the text of its pages in $1.txt.
compile() {
    pdflatex -interaction=nonstopmode -halt-on-error -no-shell-escape "$1.tex" >/dev/null || fail "$1: $(grep -A5 '^!' "$1.log")"
    ! grep -E '^(OBEYED|Overfull|Missing character)' "$1.log" || fail "$1 is not set cleanly"
    pdftotext "$1.pdf"
}

shows() {
    grep -qF -- "$2" "$1.txt" || fail "$1 does not show $2"
}

for lang in magnet xfiber pmc kernel pyflow; do
    "$SEMLAB" rules "$lang" --format latex >"rules-$lang.tex"
    ! grep -F '\semunicode{' "rules-$lang.tex" || fail "a rule of $lang has a symbol with no LaTeX"
    compile "rules-$lang"
done

for program in "$programs"/hostile.*; do
    name=trace-${program##*.}
    "$SEMLAB" trace "$program" --format latex -o "$name.tex"
    compile "$name"
    shows "$name" '\typeout{OBEYED}'
    shows "$name" ' after '
done

"$SEMLAB" trace "$programs/hostile.c" --format latex --table -o table.tex
compile table
shows table 'stdout: \end{document}'

for lang_and_program in 'xfiber def f(x) = 1 + f(x); f(0)' 'pmc int main() { int i; while (1) i++; }'; do
    read -r lang program <<<"$lang_and_program"
    "$SEMLAB" trace --lang "$lang" -e "$program" --max-steps 5000 --format latex -o endless.tex 2>/dev/null || (($? == 4))
    compile endless
    shows endless 'is cut after step'
done

{
    printf '%s\n' '\documentclass{article}' '\newcommand{\semending}[2]{\par Answer: #2}' '\begin{document}'
    "$SEMLAB" rules xfiber IThrow --format latex --fragment
    "$SEMLAB" trace "$programs/hostile.xf" --format latex --fragment
    "$SEMLAB" trace "$programs/hostile.c" --format latex --fragment --depth 4
    printf '%s\n' '\end{document}'
} >exam.tex
compile exam
shows exam IThrow
shows exam 'Answer: 2'
echo "The LaTeX compiles."
