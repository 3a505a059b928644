#!/usr/bin/env python3
"""Measure each ratio of docs/performance.md in one run.

    pip install ifcfast==0.6.4 ifctester==0.9.0
    bench/run.py target/release/ids-lsp ../shared WORK_FOLDER

The shared folder has the real models, and the tools that grow them and time the peers.
"""

import argparse
import importlib
import statistics
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any, NamedTuple

from specifications import document, many

RUNS = 11


class Figure(NamedTuple):
    work: str
    measured: str
    ratio: float
    target: str


class Bench:
    def __init__(self, binary: Path, shared: Path, work: Path) -> None:
        self.binary, self.shared, self.work = str(binary.resolve()), shared, work
        self.delivery = shared / "bench/delivery.ids"
        sys.path.append(str(shared / "bench"))
        self.tools: dict[str, Any] = {
            name: importlib.import_module(name) for name in ["compare", "keystrokes"]
        }
        work.mkdir(parents=True, exist_ok=True)
        self.typical = self.grow(
            "scale_model.py", "ifc/i-savelev+ifc_checker/*.ifc", 100, "typical.ifc"
        )
        self.huge = self.grow("scale_model.py", "ifc/i-savelev+ifc_checker/*.ifc", 1000, "huge.ifc")
        self.dense = self.grow(
            "scale_model.py", "ifc/ThatOpen+engine_web-ifc/*.ifc", 100, "dense.ifc"
        )
        self.large = self.grow(
            "scale_ids.py", "ids/BIM-Tools+*/basis_bouwproducten_oene.ids", 3790, "large.ids"
        )

    def grow(self, tool: str, source: str, size: int, name: str) -> Path:
        path = self.work / name
        if not path.exists():
            found = next((self.shared / "corpus").glob(source))
            subprocess.run(
                [sys.executable, self.shared / "bench" / tool, found, str(size), path], check=True
            )
        return path

    def timed(self, command: list[str], runs: int = RUNS) -> tuple[float, float]:
        """The median seconds and the peak megabytes of a process, after a run to warm the cache."""
        samples = [self.tools["compare"].run(command, (0, 1)) for _ in range(runs + 1)][1:]
        seconds = statistics.median(sample.seconds for sample in samples)
        peak_mebibytes = max(sample.megabytes for sample in samples)
        return seconds, peak_mebibytes * 1.048576

    def check(self, ids: Path, model: Path) -> tuple[float, float]:
        return self.timed([self.binary, "check", str(ids), "--model", str(model)])

    def beside_ifcfast(self, model: Path) -> tuple[float, float]:
        """Their seconds and ours, from runs that take turns, as a shared machine's speed drifts."""
        tool = [
            sys.executable,
            str(self.shared / "bench/compare.py"),
            str(self.delivery),
            str(model),
        ]
        done = subprocess.run(
            [*tool, "--ours", self.binary, "--runs", "5"],
            check=True,
            capture_output=True,
            text=True,
        )
        ours, theirs = (float(line.split()[1]) for line in done.stdout.splitlines()[-2:])
        return theirs, ours

    def models(self) -> Iterator[Figure]:
        seconds = {}
        for model, share in [(self.typical, 0.5), (self.huge, 0.5), (self.dense, 1.0)]:
            seconds[model], megabytes = self.check(self.delivery, model)
            size = model.stat().st_size / 1e6
            yield Figure(
                f"memory, {model.name}",
                f"{megabytes:.0f} of {size:.0f} MB",
                megabytes / size,
                f"<= {share}",
            )
        small, large = seconds[self.typical], seconds[self.huge]
        yield Figure("1 GB to 100 MB", f"{large:.3f} s, {small:.3f} s", large / small, "<= 11")
        thousand = self.work / "thousand.ids"
        thousand.write_text(document(many(1000)), encoding="utf-8")
        slow, quick = self.check(thousand, self.dense)[0], seconds[self.dense]
        yield Figure(
            "1,000 specifications to 20", f"{slow:.3f} s, {quick:.3f} s", slow / quick, "<= 10"
        )
        for model in [self.typical, self.dense]:
            key, full = self.key_to_verdict(model), seconds[model]
            yield Figure(
                f"key to verdict, {model.name}",
                f"{key * 1e3:.1f} ms, {full:.3f} s",
                key / full,
                "<= 0.1",
            )
        for model in [self.typical, self.dense]:
            peer, ours = self.beside_ifcfast(model)
            yield Figure(
                f"ifcfast to us, {model.name}", f"{peer:.2f} s, {ours:.3f} s", peer / ours, ">= 40"
            )

    def key_to_verdict(self, model: Path) -> float:
        """Times a key in a specification that selects nearly all elements, up to the verdict."""
        keystrokes = self.tools["keystrokes"]
        text = self.delivery.read_text(encoding="utf-8").replace(
            "?>", f'?><?ids-model href="{model.name}"?>', 1
        )
        at = keystrokes.position(text, text.index('minLength value="') + len('minLength value="'))
        after = {**at, "character": at["character"] + 3}
        client = keystrokes.Client(self.binary, self.work)

        def says(length: int) -> Callable[[list[Any]], bool]:
            return lambda found: any(
                f"at least {length} characters" in diagnostic["message"] for diagnostic in found
            )

        try:
            uri = client.open(
                self.work / "typed.ids",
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

    def typing(self) -> Iterator[Figure]:
        runs = [self.tools["keystrokes"].measure(self.binary, self.large) for _ in range(3)]
        ms = {name: statistics.median(run[name] for run in runs) for name in runs[0]}
        for name in ["key", "completion"]:
            measured = f"{ms[name]:.1f} ms, {ms['open']:.0f} ms"
            yield Figure(f"{name} to open, large.ids", measured, ms[name] / ms["open"], "<= 0.1")

    def start(self) -> Iterator[Figure]:
        ids = str(Path(__file__).parent.parent / "examples/office.ids")
        ours, _ = self.timed([self.binary, "check", "--no-model", ids])
        peer, _ = self.timed(
            [
                sys.executable,
                "-c",
                "import sys, ifctester.ids; ifctester.ids.open(sys.argv[1])",
                ids,
            ],
            5,
        )
        yield Figure(
            "starting IfcTester to us", f"{peer:.3f} s, {ours * 1e3:.1f} ms", peer / ours, ">= 50"
        )


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    for name in ["binary", "shared", "work"]:
        parser.add_argument(name, type=Path)
    bench = Bench(**vars(parser.parse_args()))
    for part in [bench.start, bench.typing, bench.models]:
        for figure in part():
            print(
                f"{figure.work:32} {figure.measured:24} {figure.ratio:8.3f}   "
                f"target {figure.target}",
                flush=True,
            )


if __name__ == "__main__":
    main()
