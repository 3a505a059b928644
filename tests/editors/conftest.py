"""The fixtures that the tests of every editor share: a small project and a browser."""

import os
import shutil
from collections.abc import Iterator
from pathlib import Path

import pytest
from playwright.sync_api import Browser, expect, sync_playwright
from support import PATIENCE, SERVER

OFFLINE = [
    "--disable-background-networking",
    "--no-proxy-server",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
]


@pytest.fixture
def project(tmp_path: Path) -> Path:
    """Four walls, and fire.ids, which the garden wall fails. The folder's URI needs escapes."""
    return Path(shutil.copytree(Path(__file__).parent / "project", tmp_path / "Büro 1"))


@pytest.fixture
def server_on_path(monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.setenv("PATH", str(SERVER.parent), prepend=os.pathsep)


# Not for the session: pynvim cannot start while Playwright's event loop runs.
@pytest.fixture(scope="module")
def chromium() -> Iterator[Browser]:
    program = shutil.which("chromium")
    assert program, "chromium is not on the PATH"
    expect.set_options(timeout=PATIENCE * 1000)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=OFFLINE)
