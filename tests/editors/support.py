"""What the tests of every editor share."""

import json
import os
import subprocess
import time
from collections.abc import Callable
from operator import itemgetter
from pathlib import Path
from typing import Any, TypeVar

T = TypeVar("T")

ROOT = Path(__file__).resolve().parents[2]
SERVER = Path(os.environ.get("IDS_LSP", ROOT / "target/release/ids-lsp")).resolve()
SHARED = Path(os.environ.get("IDS_SHARED", ROOT.parent / "shared")).resolve()
# Only a failing test waits this many seconds.
PATIENCE = int(os.environ.get("IDS_PATIENCE", "60"))

# Options of Chromium.
OFFLINE = [
    "--disable-background-networking",
    "--no-proxy-server",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
]
# WebGL without a graphics card.
WEBGL = ["--use-angle=swiftshader", "--enable-unsafe-swiftshader"]


def eventually(probe: Callable[[], T]) -> T:
    """The probe's first answer that is true."""
    deadline = time.monotonic() + PATIENCE
    while not (answer := probe()):
        assert time.monotonic() < deadline, f"the answer stayed {answer!r}"
        time.sleep(0.05)
    return answer


def built(pattern: str) -> Path:
    """A package that `.ci/run package` made."""
    found = list((ROOT / "dist").glob(pattern))
    assert len(found) == 1, f"expected one dist/{pattern}: run `bash .ci/run package`"
    return found[0]


def edit(path: Path, old: str, new: str) -> None:
    text = path.read_text()
    assert text.count(old) == 1
    path.write_text(text.replace(old, new))


def check(ids: Path, *options: str | Path, program: Path = SERVER) -> Any:
    """What the command line says of one IDS."""
    command = [program, "check", ids, "--format", "json", *options]
    run = subprocess.run(command, capture_output=True, text=True, cwd=ids.parent, check=False)
    assert run.returncode in (0, 1), run.stderr
    return json.loads(run.stdout)["files"][0]


def verdicts(report: Any) -> list[tuple[str, str, int, int]]:
    """The same shape from the command line's JSON and from the command `ids-lsp.results`."""
    verdict_of = itemgetter("name", "status", "applicable", "failed")
    return [
        verdict_of(specification)
        for model in report["models"]
        for specification in model["specifications"]
    ]
