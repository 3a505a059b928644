"""The binary under test, and the outside files that it is held against."""

import json
import os
import subprocess
from functools import cache
from pathlib import Path
from typing import Any

import xmlschema

ROOT = Path(__file__).resolve().parents[2]
BINARY = Path(os.environ.get("IDS_LSP", ROOT / "target/debug/ids-lsp")).resolve()
SHARED = Path(os.environ.get("IDS_SHARED", ROOT.parent / "shared")).resolve()

Json = dict[str, Any]


def shared(pattern: str, count: int) -> list[Path]:
    """A missing file fails the suite: a suite that skips proves nothing."""
    found = sorted(SHARED.glob(pattern))
    assert len(found) == count, (
        f"{SHARED} has {len(found)} files like {pattern}, not {count}; set IDS_SHARED"
    )
    return found


def run(*arguments: str | Path, cwd: Path | None = None) -> subprocess.CompletedProcess[str]:
    done = subprocess.run(
        [BINARY, *arguments], cwd=cwd, capture_output=True, encoding="utf-8", timeout=300
    )
    assert done.returncode in (0, 1, 2) and "panicked" not in done.stderr, done.stderr
    return done


def check(*arguments: str | Path) -> tuple[int, list[Json]]:
    """The exit code, and the report on each file."""
    done = run("check", "--format", "json", *arguments)
    return done.returncode, json.loads(done.stdout)["files"]


def codes(file: Json, severity: str) -> list[str]:
    return [
        diagnostic["code"]
        for diagnostic in file["diagnostics"]
        if diagnostic["severity"] == severity
    ]


def verdicts(file: Json) -> list[tuple[str, int, int]]:
    return [
        (specification["status"], specification["applicable"], specification["failed"])
        for model in file["models"]
        for specification in model["specifications"]
    ]


@cache
def _schema() -> xmlschema.XMLSchema:
    # The schemas that it imports come with xmlschema.
    return xmlschema.XMLSchema(shared("standard/ids.xsd", 1)[0], allow="local")


def passes_xsd(path: Path) -> bool:
    try:
        return _schema().is_valid(path, use_location_hints=False)
    except xmlschema.XMLSchemaException:
        return False


def name_of(path: Path) -> str:
    return f"{path.parent.name}/{path.stem}"
