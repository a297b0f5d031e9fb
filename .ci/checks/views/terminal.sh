#!/usr/bin/env bash
# Drives the debugger in a terminal of its own, in the folder $1: it can be interrupted, and it tidies up.
set -euo pipefail

mkdir -p "$1"
cd "$1"
export LANG=C.UTF-8

terminal() {
    tmux -u -S socket -f /dev/null "$@"
}

await() {
    for _ in {1..300}; do
        [[ $(terminal capture-pane -p) == *"$1"* ]] && return
        sleep 0.1
    done
    echo "The terminal never showed \"$1\":" >&2
    terminal capture-pane -p >&2
    exit 1
}

echo 'def f(x) = f(x); f(0)' >endless.xf
cat >session.sh <<'SESSION'
for round in quit signal; do
    before=$(stty -g)
    sh -c 'echo $$ >pid; exec "$SEMLAB" debug endless.xf'
    [ "$(stty -g)" = "$before" ] && echo "restored after $round"
    read -r _
done
SESSION
terminal new-session -d -x 100 -y 30 'sh session.sh'
trap 'terminal kill-server' EXIT

await 'step 0'
terminal send-keys Right Right Left
await '╭ EDefs'
terminal send-keys c
await 'Running: step'
terminal send-keys C-c
await 'Interrupted.'
terminal send-keys q
await 'restored after quit'

terminal send-keys Enter
await 'step 0'
terminal send-keys c
await 'Running: step'
kill -TERM "$(<pid)"
await 'restored after signal'
[[ $(terminal display-message -p '#{alternate_on} #{cursor_flag}') == '0 1' ]]
echo "The debugger leaves the terminal as it found it."
