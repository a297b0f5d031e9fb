#!/usr/bin/env python3
"""Runs the programs in bench/ beside their Python twins, and prints a Markdown table.

Times are processor time, the least of several runs. semlab's include its start-up; Python's do not.
"""

import argparse
import json
import os
import platform
import statistics
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

BENCH = Path(__file__).resolve().parent.parent / "bench"
# The twins that lie inside the Python subset; primes.py uses `yield`.
ON_PYFLOW = ["collatz.py", "fib.py", "objects.py", "queens.py", "sieve.py"]
ONE_LINERS = {
    "magnet": "1 + 2",
    "xfiber": "1 + 2",
    "pmc": 'int main() { printf("%d\\n", 1 + 2); return 0; }',
    "kernel": "void main() { print(1 + 2); }",
    "python": "print(1 + 2)",
}
TIMED_TWIN = """
import sys, time
code = compile(open(sys.argv[1]).read(), sys.argv[1], "exec")
start = time.process_time()
exec(code, {"__name__": "__main__"})
print(time.process_time() - start)
"""


@dataclass
class Measured:
    seconds: float
    steps: int
    answer: str


def run_semlab(semlab: str, arguments: list[str]) -> Measured:
    with subprocess.Popen([semlab, "run", "--json", *arguments], stdout=subprocess.PIPE) as process:
        assert process.stdout is not None
        report = json.load(process.stdout)
        _, _, usage = os.wait4(process.pid, 0)
    if report["outcome"] != "value":
        sys.exit(f"{arguments}: {report['diagnostics']}")
    answer = report["value"] or report["stdout"]
    return Measured(usage.ru_utime + usage.ru_stime, report["steps"], answer.strip())


def peak_mib(semlab: str, program: Path) -> float:
    """A child's peak counts the process that started it, so a small one must: GNU time."""
    command = ["time", "--format", "%M", semlab, "run", str(program)]
    return int(subprocess.run(command, capture_output=True, check=True).stderr) / 1024


def run_twin(twin: Path) -> Measured:
    output = subprocess.check_output([sys.executable, "-c", TIMED_TWIN, str(twin)], text=True)
    answer, _, seconds = output.strip().rpartition("\n")
    return Measured(float(seconds), 0, answer)


def compare(semlab: str, program: Path, runs: int) -> float:
    """Prints one row of the table, and gives semlab's time as a multiple of CPython's."""
    pairs = [(run_semlab(semlab, [str(program)]), run_twin(program.with_suffix(".py"))) for _ in range(runs)]
    ours, theirs = (min(side, key=lambda run: run.seconds) for side in zip(*pairs))
    if ours.answer != theirs.answer:
        sys.exit(f"{program.name} gives {ours.answer!r}, but its twin gives {theirs.answer!r}")
    ratio = float(ours.seconds / theirs.seconds)
    print(
        f"| {program.name} | {ours.steps:,} | {ours.seconds * 1e3:.0f} | {ours.steps / ours.seconds / 1e6:.0f} "
        f"| {peak_mib(semlab, program):.0f} | {theirs.seconds * 1e3:.1f} | {ratio:.1f} |",
        flush=True,
    )
    return ratio


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("semlab", help="the release binary")
    parser.add_argument("--runs", type=int, default=7, help="how many runs to take the least of")
    parser.add_argument("--only", default="", help="only the programs whose name holds this text")
    options = parser.parse_args()
    chosen = [path for path in BENCH.iterdir() if options.only in path.name and path.suffix not in (".py", ".toml")]
    programs = sorted(chosen, key=lambda path: (path.suffix, path))

    print("| program | steps | ms | million steps/s | peak MiB | CPython ms | × CPython |")
    print("| --- | ---: | ---: | ---: | ---: | ---: | ---: |")
    ratios = [compare(options.semlab, program, options.runs) for program in programs]
    for name in ON_PYFLOW:
        if options.only in name:
            compare(options.semlab, BENCH / name, options.runs)
    if ratios:
        mean = statistics.geometric_mean(ratios)
        print(f"\nGeometric mean, without the .py programs: {mean:.1f} × CPython {platform.python_version()}.")
    if not options.only:
        print("\n| one-line program | ms |\n| --- | ---: |")
        for lang, source in ONE_LINERS.items():
            runs = [run_semlab(options.semlab, ["--lang", lang, "-e", source]) for _ in range(options.runs)]
            print(f"| {lang} | {min(run.seconds for run in runs) * 1e3:.1f} |")


if __name__ == "__main__":
    main()
