"""The Windows program, unpacked from its zip onto the drive C: of the Wine that .ci/run sets up."""

import os
import shutil
import tempfile
import zipfile
from collections.abc import Iterator
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]


@pytest.fixture
def folder() -> Iterator[Path]:
    """Holds ids-lsp.exe, and the example as office.ids and office.ifc."""
    drive = Path(os.environ["WINEPREFIX"]) / "drive_c"
    with tempfile.TemporaryDirectory(prefix="Büro ", dir=drive) as name:
        [download] = (ROOT / "dist/windows").glob("*.zip")
        with zipfile.ZipFile(download) as archive:
            archive.extract("ids-lsp.exe", name)
        shutil.copytree(ROOT / "examples", name, dirs_exist_ok=True)
        yield Path(name)
