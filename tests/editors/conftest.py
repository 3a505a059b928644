"""The fixtures that the tests of the editors share: a small project, a browser and VS Code."""

import os
import shutil
from collections.abc import Iterator
from pathlib import Path

import pytest
from playwright.sync_api import Browser, Page, expect, sync_playwright
from support import OFFLINE, PATIENCE, SERVER, WEBGL
from vscode import VSCode, code_server, window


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
        yield playwright.chromium.launch(executable_path=program, args=OFFLINE + WEBGL)


@pytest.fixture
def page(chromium: Browser) -> Iterator[Page]:
    with chromium.new_context() as context:
        opened = context.new_page()
        yield opened
        assert opened.page_errors() == []


@pytest.fixture(scope="module")
def host(tmp_path_factory: pytest.TempPathFactory) -> Iterator[str]:
    with code_server(tmp_path_factory.mktemp("code"), "--disable-workspace-trust") as address:
        yield address


@pytest.fixture
def code(chromium: Browser, host: str, tmp_path: Path) -> Iterator[VSCode]:
    with window(chromium, host, tmp_path) as opened:
        yield opened
