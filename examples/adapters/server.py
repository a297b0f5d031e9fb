"""Fits an interpreter written in Python to `semlab diff --against-server`.

    semlab diff --lang magnet --against-server 'python3 server.py student.py interpret'

The named function takes a program's text, and returns its value as the language prints it. Any exception
is an error of the program. What the interpreter prints goes to standard error.
"""

import argparse
import json
import runpy
import sys
from pathlib import Path


def main() -> None:
    parser = argparse.ArgumentParser(description="Answers semlab's questions by calling a Python function.")
    parser.add_argument("file", type=Path, help="the interpreter's source file")
    parser.add_argument("function", help="the function in it that runs a program")
    options = parser.parse_args()

    replies, sys.stdout = sys.stdout, sys.stderr
    sys.path.insert(0, str(options.file.parent))
    interpret = runpy.run_path(str(options.file))[options.function]
    for request in sys.stdin.buffer:
        try:
            reply = {"value": str(interpret(json.loads(request)["source"]))}
        except (Exception, SystemExit) as error:  # noqa: BLE001
            reply = {"error": repr(error)}
        print(json.dumps(reply), file=replies, flush=True)


if __name__ == "__main__":
    main()
