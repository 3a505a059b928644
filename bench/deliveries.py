#!/usr/bin/env python3
"""Measure what `--since` and 10,000 waivers add to a JSON report of the dense model.

The same report for Excel is timed beside them.

    bench/deliveries.py target/release/ids-lsp ../shared WORK_FOLDER

The shared folder has the real model, and the tool that grows it.
"""

import argparse
import csv
import random
import statistics
import subprocess
import sys
import time
from pathlib import Path

from inputs import Inputs

RUNS = 15
WAIVERS = 10_000


def run(command: list[str]) -> tuple[float, str]:
    """The seconds and the summary of a check whose report goes nowhere, so no disk is timed."""
    start = time.perf_counter()
    done = subprocess.run(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True)
    seconds = time.perf_counter() - start
    if done.returncode != 1:
        sys.exit(f"{command} gave the exit code {done.returncode}: {done.stderr}")
    return seconds, done.stderr.strip()


def write_waivers(report: Path, table: Path) -> None:
    """Copies failures at random from a CSV report, and gives each its own justification."""
    with report.open(encoding="utf-8-sig", newline="") as file:
        failures = [row for row in csv.DictReader(file) if row["Status"] == "fail"]
    with table.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list(failures[0]))
        writer.writeheader()
        for number, row in enumerate(random.Random(1).sample(failures, WAIVERS)):
            writer.writerow({**row, "Justification": f"Decision {number}", "Until": "2999-12-31"})


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    for name in ["binary", "shared", "work"]:
        parser.add_argument(name, type=Path)
    arguments = parser.parse_args()
    inputs = Inputs(arguments.shared, arguments.work)
    ids, model, work = inputs.delivery, inputs.dense(), inputs.work
    check = [str(arguments.binary.resolve()), "check", str(ids), str(model), "--format"]

    earlier, listed, table = work / "earlier.json", work / "earlier.csv", work / "waivers.csv"
    run([*check, "json", "--output", str(earlier)])
    run([*check, "csv", "--output", str(listed)])
    write_waivers(listed, table)
    print(f"The report has {earlier.stat().st_size / 1e6:.0f} MB.")

    options = {"plain": [], "--since": ["--since", earlier], "--waivers": ["--waivers", table]}
    commands = {name: [*check, "json", *map(str, more)] for name, more in options.items()}
    commands["xlsx"] = [*check, "xlsx"]
    # The runs take turns, as a shared machine's speed drifts.
    rounds = [{name: run(command) for name, command in commands.items()} for _ in range(RUNS)]
    seconds = {name: statistics.median(one[name][0] for one in rounds) for name in commands}
    for name, median in seconds.items():
        print(f"{name:10} {median:.3f} s {median / seconds['plain']:5.2f}   {rounds[0][name][1]}")
    print("The target for --since and for --waivers is a ratio of at most 1.5.")


if __name__ == "__main__":
    main()
