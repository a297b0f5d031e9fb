#!/usr/bin/env python3
"""Runs the programs of bench/scaling.toml at two sizes, and prints how time and memory grow as a Markdown table."""

import argparse
import re
import subprocess
import tempfile
import tomllib
from pathlib import Path
from resource import RUSAGE_CHILDREN, getrusage

PROGRAMS = Path(__file__).resolve().parent.parent / "bench" / "scaling.toml"
LANGUAGES = ["magnet", "xfiber", "pmc", "kernel", "python"]


def children_seconds() -> float:
    usage = getrusage(RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def measure(semlab: str, lang: str, template: str, n: int, runs: int) -> tuple[float, int]:
    """The least processor time in seconds, and the peak memory in MiB."""
    with tempfile.NamedTemporaryFile("w") as program:
        program.write(re.sub(r"(?s)<<(.*)>>", lambda part: part[1] * n, template).replace("{N}", str(n)))
        program.flush()
        command = ["time", "--format", "%M", semlab, "run", "--lang", lang, program.name]
        results = []
        for _ in range(runs):
            before = children_seconds()
            peak_kib = subprocess.run(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, check=True).stderr
            results.append((children_seconds() - before, int(peak_kib) // 1024))
        return min(results)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("semlab", help="the release binary")
    parser.add_argument("--runs", type=int, default=3, help="how many runs to take the least of")
    options = parser.parse_args()

    print(f"| ten times the | from | {' | '.join(LANGUAGES)} |\n| --- | ---: |{' --- |' * len(LANGUAGES)}")
    for work, programs in tomllib.loads(PROGRAMS.read_text()).items():
        cells = []
        for lang in LANGUAGES:
            sizes = (programs["n"], 10 * programs["n"])
            small, large = (measure(options.semlab, lang, programs[lang], n, options.runs) for n in sizes)
            cells.append(f"{large[0] / small[0]:.0f}×, {small[1]} → {large[1]}")
        print(f"| {work} | {programs['n']:,} | {' | '.join(cells)} |", flush=True)


if __name__ == "__main__":
    main()
