"""Real VS Code, as code-server in Chromium, driven by keys and clicks."""

import json
import os
import re
import signal
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from urllib.parse import quote, urlencode

from playwright.sync_api import Browser, Locator, Page, expect
from playwright.sync_api import TimeoutError as PlaywrightTimeout
from support import PATIENCE, built, eventually

# With IDS_SCREENSHOTS=docs/images, the tests renew the pictures of the docs.
SCREENSHOTS = os.environ.get("IDS_SCREENSHOTS")

SETTINGS = {
    "workbench.colorTheme": "Default Light Modern",
    "workbench.startupEditor": "none",
    "workbench.tips.enabled": False,
    "window.commandCenter": False,
    "window.title": "${activeEditorShort}",
    "security.workspace.trust.startupPrompt": "never",
    "chat.commandCenter.enabled": False,
    "editor.minimap.enabled": False,
    "editor.stickyScroll.enabled": False,
    "breadcrumbs.enabled": False,
    "files.autoSave": "off",
    "remote.autoForwardPorts": False,
    "git.enabled": False,
}


@contextmanager
def code_server(home: Path, *options: str) -> Iterator[str]:
    """Installs the .vsix into a new profile and serves it. Yields the host and port."""
    (home / "data/User").mkdir(parents=True)
    (home / "data/User/settings.json").write_text(json.dumps(SETTINGS))
    environment = {
        "PATH": os.environ["PATH"],
        "HOME": str(home),
        "LANG": "C.UTF-8",
        "EXTENSIONS_GALLERY": "{}",
    }
    command = ["node", os.environ["IDS_CODE_SERVER"], f"--user-data-dir={home / 'data'}"]
    subprocess.run(
        [*command, f"--install-extension={built('*.vsix')}"], env=environment, check=True
    )
    command += [
        "--bind-addr=127.0.0.1:0",
        "--auth=none",
        "--disable-telemetry",
        "--disable-update-check",
        *options,
    ]
    log = home / "code-server.log"
    with log.open("w") as output:
        process = subprocess.Popen(
            command, env=environment, stdout=output, stderr=output, start_new_session=True
        )
    try:
        yield eventually(
            lambda: re.findall(r"listening on http://(127\.0\.0\.1:\d+)", log.read_text())
        )[0]
    finally:
        os.killpg(process.pid, signal.SIGKILL)
        process.wait()


class VSCode:
    def __init__(self, page: Page, host: str) -> None:
        self.page, self.host = page, host
        self.lines = page.locator(".editor-instance .view-lines").first
        self.status = page.locator('[id="ids-lsp.ids-lsp.ids.status"]')
        self.notifications = page.locator(".notifications-toasts")
        self.preview = (
            page.frame_locator("iframe.webview").frame_locator("#active-frame").locator("body")
        )
        self.hover = page.locator(".monaco-hover:visible")

    def open(self, file: Path, workspace: Path | None = None) -> None:
        """Opens the file in its folder or in a workspace, and waits for the extension."""
        payload = json.dumps([["openFile", f"vscode-remote://{self.host}{quote(str(file))}"]])
        place = {"workspace": workspace} if workspace else {"folder": file.parent}
        query = urlencode({**place, "payload": payload}, quote_via=quote)
        self.page.goto(f"http://{self.host}/?{query}")
        expect(self.status).to_be_visible()

    def press(self, *keys: str) -> None:
        for key in keys:
            self.page.keyboard.press(key)

    def type(self, text: str) -> None:
        self.page.keyboard.type(text, delay=40)

    def use_status(self) -> None:
        """By key: the status bar's items shift while the window starts, so a click can miss."""
        self.status.get_by_role("button").press("Enter")

    def pick(self, text: str, timeout: float | None = None) -> None:
        """Chooses from the list at the top of the window."""
        rows = self.page.locator(".quick-input-list .monaco-list-row", has_text=text)
        rows.first.click(timeout=timeout)

    def run(self, command: str) -> None:
        """The palette closes if a view takes the focus meanwhile, so it is opened again."""
        for timeout in (5_000, 5_000, None):
            try:
                self.press("F1")
                self.page.locator(".quick-input-box input").fill(f">{command}", timeout=timeout)
                return self.pick(command, timeout)
            except PlaywrightTimeout:
                if timeout is None:
                    raise

    def choose_file(self, title: str, path: Path) -> None:
        dialog = self.page.locator(".quick-input-widget", has_text=title)
        expect(dialog.locator(".monaco-list-row").first).to_be_visible()
        dialog.locator(".quick-input-box input").fill(str(path))
        self.press("Enter")
        expect(dialog).to_be_hidden()

    def answer(self, prompt: str, text: str) -> None:
        """Fills the box at the top of the window, once it asks this."""
        box = self.page.locator(".quick-input-widget", has_text=prompt)
        box.locator(".quick-input-box input").fill(text)
        self.press("Enter")

    def select(self, text: str) -> None:
        """Selects the first place where the text stands."""
        self.run("Focus Active Editor Group")
        self.press("Control+Home", "Control+f")
        for query in ("", text):
            self.page.get_by_role("textbox", name="Find", exact=True).fill(query)
        expect(self.page.locator(".find-widget .matchesCount")).to_contain_text(" of ")
        self.press("Escape")

    def offers(self, label: str) -> Locator:
        """The best suggestion, which must have this label. The list must have opened by itself."""
        best = self.page.locator(".suggest-widget.visible .monaco-list-row.focused")
        expect(best.locator(".label-name")).to_have_text(label)
        return best

    def complete(self, typed: str, label: str) -> None:
        self.type(typed)
        self.offers(label)
        self.press("Enter")

    def row(self, text: str) -> Locator:
        """A row of the results tree."""
        return (
            self.page.get_by_role("tree", name="IDS Results")
            .get_by_role("treeitem")
            .filter(has_text=text)
            .first
        )

    def use_row(self, text: str, button: str) -> None:
        self.row(text).hover()
        self.row(text).get_by_role("button", name=button).click()

    def shows(self, text: str) -> None:
        expect(self.lines).to_contain_text(text)

    def save(self) -> None:
        expect(self.page.locator(".tab.active.dirty")).to_be_visible()
        self.press("Control+s")
        expect(self.page.locator(".tab.active.dirty")).to_be_hidden()


@contextmanager
def window(chromium: Browser, host: str, folder: Path) -> Iterator[VSCode]:
    with chromium.new_context(
        viewport={"width": 1120, "height": 720}, permissions=["clipboard-read", "clipboard-write"]
    ) as context:
        context.set_default_timeout(PATIENCE * 1000)
        page = context.new_page()
        yield VSCode(page, host)
        # For whoever reads a failure.
        page.screenshot(path=folder / "last.png")


def photograph(code: VSCode, name: str) -> None:
    if SCREENSHOTS:
        code.page.wait_for_timeout(1500)
        code.page.screenshot(path=Path(SCREENSHOTS) / name)
