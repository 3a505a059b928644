#!/usr/bin/env python3
"""Measure checking, typing and reports in one run, for docs/performance.md.

    pip install ifcfast==0.6.4 ifctester==0.9.0 playwright
    bench/run.py target/release/ids-lsp ../shared WORK_FOLDER [PART...]

The shared folder has the real models, and the tools that grow them and time the peers. Chromium
must be on the PATH. The exit code is 1 if a target is missed.
"""

import argparse
import importlib
import operator
import shutil
import statistics
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any, NamedTuple

import walls
from inputs import Inputs
from measure import Command, Cost, in_turns, run
from specifications import many, missing

RUNS = 21
FORMATS = ["json", "csv", "html", "xlsx", "bcf", "junit", "sarif", "github"]
COMPARISONS = {"<=": operator.le, ">=": operator.ge}


class Figure(NamedTuple):
    work: str
    measured: str
    value: float
    target: str

    def is_met(self) -> bool:
        sign, limit = self.target.split()
        return bool(COMPARISONS[sign](self.value, float(limit)))


def times(work: str, first: float, second: float, target: str) -> Figure:
    return Figure(work, f"{first * 1e3:,.1f} ms, {second * 1e3:,.1f} ms", first / second, target)


def peaks(work: str, first: Cost, second: Cost, target: str) -> Figure:
    measured = f"{first.megabytes:.0f} MB, {second.megabytes:.0f} MB"
    return Figure(work, measured, first.megabytes / second.megabytes, target)


class Bench:
    def __init__(self, binary: Path, inputs: Inputs) -> None:
        self.binary, self.inputs = binary.resolve(), inputs
        sys.path.append(str(inputs.shared / "bench"))
        self.keystrokes: Any = importlib.import_module("keystrokes")

    def check(self, ids: Path, model: Path, *options: str | Path) -> Command:
        return [self.binary, "check", ids, "--model", model, *options]

    def delivery(self, model: Path, *options: str) -> Command:
        return self.check(self.inputs.delivery, model, *options)

    def reading(self) -> Iterator[Figure]:
        typical, dense = self.inputs.typical(), self.inputs.dense()
        bare_read: Command = ["wc", "-l", typical]
        costs = in_turns({"ours": self.delivery(typical), "wc": bare_read}, 3 * RUNS)
        yield times("typical to wc -l", costs["ours"].seconds, costs["wc"].seconds, "<= 4.5")

        models = {"typical": typical, "huge": self.inputs.typical(1000), "dense": dense}
        costs = in_turns({name: self.delivery(model) for name, model in models.items()}, 5)
        yield times("1 GB to 100 MB", costs["huge"].seconds, costs["typical"].seconds, "<= 11")
        for name, most in [("typical", 50), ("huge", 250), ("dense", 100)]:
            size = f"{models[name].stat().st_size / 1e6:,.0f} MB file"
            yield Figure(f"peak MB, {name}", size, costs[name].megabytes, f"<= {most}")

    def peers(self) -> Iterator[Figure]:
        for model, least in [(self.inputs.typical(), 90), (self.inputs.dense(), 110)]:
            tool, ids = self.inputs.shared / "bench/compare.py", self.inputs.delivery
            command: Command = [sys.executable, tool, ids, model, "--ours", self.binary]
            lines = subprocess.check_output([*command, "--runs", "5"], text=True).splitlines()
            ours, theirs = (float(line.split()[1]) for line in lines[-2:])
            yield times(f"ifcfast to us, {model.stem}", theirs, ours, f">= {least}")

        ids = Path(__file__).parent.parent / "examples/office.ids"
        script = "import sys, ifctester.ids; ifctester.ids.open(sys.argv[1])"
        commands: dict[str, Command] = {
            "ours": [self.binary, "check", "--no-model", ids],
            "peer": [sys.executable, "-c", script, ids],
        }
        # A missing peer fails with the exit code of a check that finds faults.
        subprocess.run(commands["peer"], check=True)
        costs = in_turns(commands, 5)
        peer, ours = costs["peer"].seconds, costs["ours"].seconds
        yield times("starting IfcTester to us", peer, ours, ">= 50")

    def specifications(self) -> Iterator[Figure]:
        model, dense = self.inputs.walls(), self.inputs.dense()
        commands = {
            "all": self.check(self.inputs.ids("catalogue", walls.catalogue(walls.CODES)), model),
            "few": self.check(self.inputs.ids("extract", walls.catalogue(20)), model),
        }
        costs = in_turns(commands, RUNS)
        yield times("848 values to 20, walls", costs["all"].seconds, costs["few"].seconds, "<= 4")

        thousand = self.check(self.inputs.ids("thousand", many(1000)), dense)
        costs = in_turns({"all": thousand, "few": self.delivery(dense)}, 5)
        slow, quick = costs["all"].seconds, costs["few"].seconds
        yield times("1,000 specifications to 20, dense", slow, quick, "<= 10")

    def models(self) -> Iterator[Figure]:
        for model in [self.inputs.typical(), self.inputs.dense()]:
            twenty = self.inputs.copies(model, 20)
            for name in ["text", "json"]:
                of_all, of_one = (
                    run(self.delivery(it, "--format", name)) for it in (twenty, model)
                )
                yield peaks(f"20 models to 1, {model.stem}, {name}", of_all, of_one, "<= 3")

    def reports(self) -> Iterator[Figure]:
        """Of 3.7 million failures."""
        check = [*self.check(self.inputs.ids("missing", missing(60)), self.inputs.dense())]
        commands = {name: [*check, "--format", name] for name in ["text", *FORMATS]}
        costs = in_turns({name: commands[name] for name in ["text", "json", "csv"]}, 7)
        for name in ["json", "csv"]:
            yield times(f"{name} to text", costs[name].seconds, costs["text"].seconds, "<= 5")
        for name in FORMATS:
            cost = costs.get(name) or run(commands[name])
            yield peaks(
                f"peak of {name} ({cost.seconds:.1f} s) to text", cost, costs["text"], "<= 2"
            )

    def typing(self) -> Iterator[Figure]:
        large = self.inputs.large_ids()
        runs = [self.keystrokes.measure(str(self.binary), large) for _ in range(5)]
        seconds = {name: statistics.median(one[name] for one in runs) / 1e3 for name in runs[0]}
        for name in ["key", "completion"]:
            yield times(f"{name} to open, large.ids", seconds[name], seconds["open"], "<= 0.01")
        for model in [self.inputs.typical(), self.inputs.dense()]:
            full = in_turns({"full": self.delivery(model)}, 5)["full"].seconds
            key = self.key_to_verdict(model)
            yield times(f"key to verdict to check, {model.stem}", key, full, "<= 0.1")

    def key_to_verdict(self, model: Path) -> float:
        """Times a key in a specification that selects nearly all elements, up to the verdict."""
        keystrokes = self.keystrokes
        text = self.inputs.delivery.read_text(encoding="utf-8").replace(
            "?>", f'?><?ids-model href="{model.name}"?>', 1
        )
        at = keystrokes.position(text, text.index('minLength value="') + len('minLength value="'))
        after = {**at, "character": at["character"] + 3}
        client = keystrokes.Client(str(self.binary), self.inputs.work)

        def says(length: int) -> Callable[[list[Any]], bool]:
            return lambda found: any(
                f"at least {length} characters" in diagnostic["message"] for diagnostic in found
            )

        try:
            uri = client.open(
                self.inputs.work / "typed.ids",
                text.replace('minLength value="3"', 'minLength value="100"'),
            )
            client.diagnostics(uri, says(100))
            times = []
            for length in range(101, 151):
                start = time.perf_counter()
                client.edit(uri, at, after, str(length))
                client.diagnostics(uri, says(length))
                times.append(time.perf_counter() - start)
            return statistics.median(times)
        finally:
            client.close()

    def page(self) -> Iterator[Figure]:
        """Opens the HTML report of 3.7 million failures, up to the note on what it leaves out."""
        # It is imported late, because a child's peak memory is at least that of this process.
        from playwright.sync_api import sync_playwright

        report = self.inputs.work / "missing.html"
        ids = self.inputs.ids("missing", missing(60))
        run(self.check(ids, self.inputs.dense(), "--format", "html", "--output", report))
        with sync_playwright() as playwright:
            page = playwright.chromium.launch(executable_path=shutil.which("chromium")).new_page()
            start = time.perf_counter()
            page.goto(report.as_uri())
            page.locator(".failures tbody tr").first.wait_for()
            seconds = time.perf_counter() - start
            print(" ".join(page.locator("#left-out").inner_text().split()))
        size = f"{report.stat().st_size / 1e6:.0f} MB file"
        yield Figure("seconds to open the HTML report", size, seconds, "<= 10")


PARTS = ["reading", "specifications", "models", "reports", "typing", "peers", "page"]


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    for name in ["binary", "shared", "work"]:
        parser.add_argument(name, type=Path)
    parser.add_argument("parts", nargs="*", help=f"any of {', '.join(PARTS)} (default: all)")
    arguments = parser.parse_args()
    if unknown := set(arguments.parts) - set(PARTS):
        parser.error(f"there is no part {unknown.pop()}")
    bench = Bench(arguments.binary, Inputs(arguments.shared, arguments.work))
    is_missed = False
    for part in arguments.parts or PARTS:
        for figure in getattr(bench, part)():
            is_missed |= not figure.is_met()
            print(
                f"{figure.work:46} {figure.measured:26} {figure.value:8.3f}   "
                f"target {figure.target}{'' if figure.is_met() else '   MISSED'}",
                flush=True,
            )
    sys.exit(int(is_missed))


if __name__ == "__main__":
    main()
