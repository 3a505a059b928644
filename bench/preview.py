#!/usr/bin/env python3
"""Time a key in a large IDS up to the updated preview, against opening that preview.

    pip install playwright
    bench/preview.py target/release/ids-lsp ../shared large.ids

It needs Chromium on the PATH. The shared folder has the client that stands in for an editor.
"""

import argparse
import importlib
import shutil
import statistics
import sys
import time
from pathlib import Path
from typing import Any

from playwright.sync_api import Browser, sync_playwright

RUNS = 5
KEYS = 30
UPDATE = "ids-lsp/readingUpdate"

# It ends once a frame has been drawn with the text in the section at the index.
SHOWN = """([index, text]) => new Promise((done) => {
    const main = document.querySelector("main");
    const look = () => {
        if (!main.children[index]?.textContent.includes(text)) return;
        observer.disconnect();
        requestAnimationFrame(() => setTimeout(done));
    };
    const observer = new MutationObserver(look);
    observer.observe(main, { childList: true, subtree: true });
    look();
})"""


class Typist:
    """Types into the last value of the file's middle specification."""

    def __init__(self, tools: Any, binary: Path, ids: Path) -> None:
        self.ids, self.text = ids.resolve(), ids.read_text(encoding="utf-8")
        end = self.text.index("</specification>", len(self.text) // 2)
        self.index = self.text.count("</specification>", 0, end)
        self.at = tools.position(self.text, self.text.rindex("</simpleValue>", 0, end))
        self.client = tools.Client(str(binary.resolve()), self.ids.parent)

    def open(self) -> None:
        self.uri = self.client.open(self.ids, self.text)

    def key(self) -> None:
        self.client.edit(self.uri, self.at, self.at, "§")


def in_server(typist: Typist, _: Browser) -> tuple[float, float]:
    """Up to the server's answer, as VS Code asks for it."""
    start = time.perf_counter()
    typist.open()
    update = typist.client.request(UPDATE, {"uri": typist.uri, "since": None})
    opening, keys = time.perf_counter() - start, []
    for _key in range(KEYS):
        start = time.perf_counter()
        typist.key()
        typist.client.diagnostics(typist.uri)
        update = typist.client.request(UPDATE, {"uri": typist.uri, "since": update["revision"]})
        keys.append(time.perf_counter() - start)
        assert [changed["index"] for changed in update["changed"]] == [typist.index]
    return opening, statistics.median(keys)


def on_screen(typist: Typist, browser: Browser) -> tuple[float, float]:
    """Up to the frame that shows it in a browser."""
    page = browser.new_page()
    start = time.perf_counter()
    typist.open()
    command = {"command": "ids-lsp.preview", "arguments": [typist.uri]}
    page.goto(typist.client.request("workspace/executeCommand", command))
    page.evaluate(SHOWN, [typist.text.count("</specification>") - 1, "Applies"])
    opening, keys = time.perf_counter() - start, []
    for key in range(1, KEYS + 1):
        start = time.perf_counter()
        typist.key()
        page.evaluate(SHOWN, [typist.index, "§" * key])
        keys.append(time.perf_counter() - start)
    page.close()
    return opening, statistics.median(keys)


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    for name in ["binary", "shared", "ids"]:
        parser.add_argument(name, type=Path)
    arguments = parser.parse_args()
    sys.path.append(str(arguments.shared / "bench"))
    tools = importlib.import_module("lsp_client")
    # The server then leaves it to its client to open a browser.
    tools.CAPABILITIES["window"] = {"showDocument": {"support": True}}
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        for measure in [in_server, on_screen]:
            runs = []
            for _ in range(RUNS):
                typist = Typist(tools, arguments.binary, arguments.ids)
                try:
                    runs.append(measure(typist, browser))
                finally:
                    typist.client.close()
            opening, key = (statistics.median(times) * 1e3 for times in zip(*runs, strict=True))
            print(
                f"{measure.__name__:10} key {key:.1f} ms, opening {opening:.0f} ms: "
                f"{key / opening:.3f}   target <= 0.1"
            )


if __name__ == "__main__":
    main()
