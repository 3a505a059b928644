"""Files of the released format, version 1, must keep opening and keep their verdicts.

`version-1/` holds settings with every released key, and IDS files with a model link and ignore
comments. Its `report.json` is what commit ab0d087 printed there for `ARGUMENTS`. Never renew it.
"""

import json
import os
import subprocess
from collections.abc import Iterator
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[2]
BINARY = Path(os.environ.get("IDS_LSP", ROOT / "target/debug/ids-lsp")).resolve()
SAMPLE = Path(__file__).parent / "version-1"
ARGUMENTS = ["check", "--format", "json", "linked.ids", "requirements/handover.ids"]
# These fields must stay, but their wording is no interface.
SENTENCES = {"message", "reason", "nearMiss"}


def breaks(released: Any, today: Any, place: str) -> Iterator[str]:
    """Where today's report lacks or changes a part of the released one. It may add fields."""
    if type(today) is not type(released):
        yield f"{place} was {released!r} and is {today!r}"
    elif isinstance(released, dict):
        for field, value in released.items():
            if field in today:
                yield from breaks(value, today[field], f"{place}.{field}")
            else:
                yield f"{place}.{field} is gone"
    elif isinstance(released, list):
        if len(today) != len(released):
            yield f"{place} had {len(released)} items and has {len(today)}"
        for index, (old_item, new_item) in enumerate(zip(released, today, strict=False)):
            yield from breaks(old_item, new_item, f"{place}[{index}]")
    elif today != released and place.rpartition(".")[2] not in SENTENCES:
        yield f"{place} was {released!r} and is {today!r}"


def test_the_sample_keeps_its_findings_verdicts_and_fields() -> None:
    done = subprocess.run([BINARY, *ARGUMENTS], cwd=SAMPLE, capture_output=True, encoding="utf-8")
    assert done.returncode == 1, done.stderr
    released = json.loads((SAMPLE / "report.json").read_text("utf-8"))
    assert list(breaks(released, json.loads(done.stdout), "report")) == []


def test_only_added_fields_and_new_wording_are_allowed() -> None:
    released = {"status": "fail", "reason": "old words", "failures": [{"id": 3}]}
    grown = {"status": "fail", "reason": "new words", "failures": [{"id": 3, "isNew": True}]}
    assert list(breaks(released, grown, "report")) == []
    assert list(breaks(released, {"status": "pass", "failures": []}, "report")) == [
        "report.status was 'fail' and is 'pass'",
        "report.reason is gone",
        "report.failures had 1 items and has 0",
    ]
