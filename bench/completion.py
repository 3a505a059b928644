#!/usr/bin/env python3
"""Time a completion with 15,000 codes loaded, against the same request with none.

    bench/completion.py target/release/ids-lsp ../shared

Two servers have the same IDS open, and one of them has a generated bSDD dictionary with titles,
parents and URIs. Each round replaces a classification's code with the typed text, waits for the
audit, and asks for completion. The servers take turns, and each figure is the median of the
rounds, as the client sees it. "key" is the time up to the audit, which looks for the nearest codes.
The shared folder has the client that stands in for an editor.
"""

import argparse
import importlib
import itertools
import json
import random
import statistics
import sys
import tempfile
import time
from pathlib import Path
from typing import Any

CODES = 15_000
ROUNDS = 101
TYPED = {
    "nothing": "",
    "one letter": "e",
    "the start of a code": "Pr_2",
    "a title": "wall",
    "two words": "steel fram",
    "a typo in a code": "Pr_2O_15_10",
    "a typo in a title": "wlal",
}
WORDS = (
    "wall door window roof floor steel timber concrete framed external internal pipe duct cable "
    "panel system support insulation heating lighting drainage products fittings units"
)
IDS = """<ids xmlns="http://standards.buildingsmart.org/IDS">
<info><title>Codes</title></info><specifications>
<specification name="Classified" ifcVersion="IFC4">
<applicability><entity><name><simpleValue>IFCDOOR</simpleValue></name></entity></applicability>
<requirements><classification>
<value><simpleValue></simpleValue></value>
<system><simpleValue>Generated</simpleValue></system>
</classification></requirements></specification></specifications></ids>
"""


def dictionary() -> dict[str, Any]:
    dice, steps = random.Random(1), [str(step) for step in range(10, 70, 5)]
    levels = [itertools.product(["EF", "Ss", "Pr"], *[steps] * depth) for depth in range(1, 5)]
    classes = [
        {
            "Code": "_".join(parts),
            "ParentClassCode": "_".join(parts[:-1]),
            "Name": " ".join(dice.sample(WORDS.split(), dice.randint(2, 6))).capitalize(),
        }
        for parts in itertools.islice(itertools.chain(*levels), CODES)
    ]
    assert len(classes) == CODES
    return {
        "OrganizationCode": "example",
        "DictionaryCode": "generated",
        "DictionaryName": "Generated",
        "DictionaryVersion": "1.0",
        "Classes": classes,
    }


class Typist:
    def __init__(self, tools: Any, binary: Path, folder: Path) -> None:
        self.client = tools.Client(str(binary.resolve()), folder)
        self.start = self.end = tools.position(IDS, IDS.index("</simpleValue></value>"))
        began = time.perf_counter()
        self.uri = self.client.open(folder / "codes.ids", IDS)
        self.client.diagnostics(self.uri)
        self.opening = time.perf_counter() - began

    def type(self, text: str) -> tuple[float, float, int]:
        """The seconds up to the audit and for the completion, and the number of items."""
        began = time.perf_counter()
        self.client.edit(self.uri, self.start, self.end, text)
        self.client.diagnostics(self.uri)
        audited = time.perf_counter()
        self.end = {**self.start, "character": self.start["character"] + len(text)}
        place = {"textDocument": {"uri": self.uri}, "position": self.end}
        items = self.client.request("textDocument/completion", place)["items"]
        return audited - began, time.perf_counter() - audited, len(items)


def compare(loaded: Typist, bare: Typist) -> None:
    print(f"opening: {loaded.opening * 1e3:.0f} ms with codes, {bare.opening * 1e3:.0f} ms without")
    for name, text in TYPED.items():
        rounds = [loaded.type(text) + bare.type(text) for _ in range(ROUNDS)]
        key, slow, items, bare_key, quick, _ = map(statistics.median, zip(*rounds, strict=True))
        assert items or "typo" in name, f"{text!r} found no code"
        print(
            f"{name:20} {items:3.0f} items in {slow * 1e3:.2f} ms, none in {quick * 1e3:.2f} ms: "
            f"{slow / quick:4.1f}   key {key * 1e3:.2f} ms, {bare_key * 1e3:.2f} ms   "
            "target <= 2, or 5 ms"
        )


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    for name in ["binary", "shared"]:
        parser.add_argument(name, type=Path)
    arguments = parser.parse_args()
    sys.path.append(str(arguments.shared / "bench"))
    tools = importlib.import_module("lsp_client")
    with tempfile.TemporaryDirectory() as first, tempfile.TemporaryDirectory() as second:
        Path(first, "ids-lsp.toml").write_text('dictionaries = ["*.json"]', encoding="utf-8")
        Path(first, "codes.json").write_text(json.dumps(dictionary()), encoding="utf-8")
        typists = [Typist(tools, arguments.binary, Path(folder)) for folder in (first, second)]
        try:
            compare(*typists)
        finally:
            for typist in typists:
                typist.client.close()


if __name__ == "__main__":
    main()
