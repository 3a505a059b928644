"""Which licences a library may have."""

from pathlib import Path

import pytest
from notices import Library, check, is_allowed


@pytest.mark.parametrize(
    "licence",
    [
        "MIT",
        "MIT/Apache-2.0",
        "MIT OR LGPL-2.1-or-later",
        "(MIT OR Apache-2.0) AND Unicode-3.0",
        "Apache-2.0 WITH LLVM-exception",
    ],
)
def test_is_allowed(licence: str) -> None:
    assert is_allowed(licence)


@pytest.mark.parametrize(
    "licence", [None, "AGPL-3.0-only", "MIT AND GPL-2.0-only", "(MIT OR ISC) AND BUSL-1.1"]
)
def test_is_refused_by_its_name(licence: str | None) -> None:
    with pytest.raises(SystemExit, match="sample"):
        check([Library("sample", licence, Path())])
