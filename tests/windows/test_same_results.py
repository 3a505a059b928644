"""The Windows program gives the results of the Linux one on buildingSMART's conformance suite."""

import json
import os
import shutil
import subprocess
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[2]
LINUX = Path(os.environ.get("IDS_LSP", ROOT / "target/release/ids-lsp")).resolve()
SHARED = Path(os.environ.get("IDS_SHARED", ROOT.parent / "shared")).resolve()


def outcome(folder: Path, *command: str | Path) -> tuple[int, Any]:
    """The exit code and the JSON report, with forward slashes in its paths."""
    done = subprocess.run([*command, "--format", "json"], cwd=folder, capture_output=True)
    report = json.loads(done.stdout)
    for file in report["files"]:
        for named in [file, *file["models"]]:
            named["path"] = named["path"].replace("\\", "/")
    return done.returncode, report


def test_every_case_gives_the_same_json(folder: Path) -> None:
    shutil.copytree(SHARED / "conformance", folder / "cases", copy_function=shutil.copyfile)
    cases = sorted(path.relative_to(folder) for path in folder.glob("cases/*/*.ids"))
    assert len(cases) == 318

    def compare(case: Path) -> None:
        arguments = ["check", str(case), "--model", str(case.with_suffix(".ifc"))]
        on_windows = [argument.replace("/", "\\") for argument in arguments]
        expected = outcome(folder, LINUX, *arguments)
        assert outcome(folder, "wine", folder / "ids-lsp.exe", *on_windows) == expected, case

    # Most of a run under Wine is spent waiting for it to start.
    with ThreadPoolExecutor(3) as pool:
        list(pool.map(compare, cases))
