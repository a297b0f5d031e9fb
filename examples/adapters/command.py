"""Fits a talkative command-line interpreter to `semlab diff --against`.

    semlab diff --lang magnet --against 'python3 command.py --result "result: (.*)" ./student {}'

It prints the last result that the interpreter printed, and nothing else. It fails if the interpreter
fails or prints no result, so an interpreter may report an error and still exit with status 0.
"""

import argparse
import re
import subprocess
import sys


def main() -> int:
    parser = argparse.ArgumentParser(description="Passes on only the result of an interpreter.")
    parser.add_argument("--result", type=re.compile, required=True, help="a line with the result, as its last group")
    parser.add_argument("command", nargs=argparse.REMAINDER, help="the interpreter and its arguments")
    options = parser.parse_args()
    if not options.command:
        parser.error("the interpreter's command is missing")

    result = None
    with subprocess.Popen(options.command, stdout=subprocess.PIPE, text=True, errors="replace") as interpreter:
        for line in interpreter.stdout or []:
            if found := options.result.fullmatch(line.rstrip()):
                result = found[found.lastindex or 0]
            # semlab shows this with a failure, and stops an interpreter that writes without end.
            sys.stderr.write(line)
    if interpreter.returncode != 0 or result is None:
        return 1
    print(result)
    return 0


if __name__ == "__main__":
    sys.exit(main())
