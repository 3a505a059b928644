"""The program in a console window, as people start it."""

import os
import re
import shutil
import time
from pathlib import Path

import pexpect
import pytest

ROOT = Path(__file__).resolve().parents[2]
LINUX = Path(os.environ.get("IDS_LSP", ROOT / "target/release/ids-lsp")).resolve()
CURSOR_CODES = re.compile(r"\x1b\[[0-9;?]*[A-Za-z]")


def start(folder: Path, *command: str) -> "pexpect.spawn[str]":
    environment = {name: value for name, value in os.environ.items() if name != "NO_COLOR"}
    return pexpect.spawn(
        command[0],
        list(command[1:]),
        cwd=str(folder),
        env=environment | {"TERM": "xterm"},
        encoding="utf-8",
        dimensions=(200, 200),
        timeout=60,
    )


def screen(folder: Path, *command: str) -> str:
    """All that a command shows, with no white space, as Wine draws that by moving the cursor."""
    shown = start(folder, *command).read()
    return re.sub(r"\s", "", CURSOR_CODES.sub("", shown))


def typed(folder: Path, line: str) -> str:
    return screen(folder, "wine", "cmd", "/c", line)


def test_a_terminal_gets_help_and_no_server(folder: Path) -> None:
    for shown in [typed(folder, "ids-lsp"), screen(folder, str(LINUX))]:
        assert "ids-lspcheck" in shown and "PressEnter" not in shown


def test_a_terminal_gets_the_server_on_request(folder: Path) -> None:
    server = start(folder, str(LINUX), "--stdio")
    server.send("Content-Length: 2\n\n{\n")
    server.expect("jsonrpc")


def test_the_window_of_a_double_click_waits_to_be_read(folder: Path) -> None:
    system = Path(os.environ["WINEPREFIX"]) / "drive_c/windows/system32"
    shutil.copy(system / "start-program.exe", folder / "explorer.exe")
    window = start(folder, "wine", str(folder / "explorer.exe"), "ids-lsp.exe")
    window.expect("Enter")
    assert window.expect([pexpect.EOF, pexpect.TIMEOUT], timeout=1) == 1
    window.send("\r")
    window.expect(pexpect.EOF)


def test_the_console_is_told_to_take_colours(folder: Path) -> None:
    assert "colours:off" in typed(folder, "console-mode")
    assert "colours:on" in typed(folder, "ids-lsp check & console-mode")


@pytest.mark.parametrize("code_page", [437, 866, 1252])
def test_any_letter_is_shown_in_any_code_page(folder: Path, code_page: int) -> None:
    ids = folder / "office.ids"
    ids.write_text(ids.read_text("utf-8").replace("External walls", "Стены für Łódź"), "utf-8")
    assert "СтеныfürŁódź" in typed(folder, f"chcp {code_page} & ids-lsp check")


def test_wildcards_that_the_shell_leaves_are_expanded(folder: Path) -> None:
    assert "2of4wallsfail" in typed(folder, "ids-lsp check *.IDS --model off?ce.ifc")


def test_ctrl_c_leaves_the_old_report_and_no_other_file(folder: Path) -> None:
    # So many failures take seconds to write.
    walls = "".join(f"#{n}=IFCWALL('{n:022}',$,$,$,$,$,$,$,$);" for n in range(10**5, 15 * 10**4))
    model = folder / "office.ifc"
    model.write_text(model.read_text("utf-8").replace("DATA;", f"DATA;{walls}", 1), "utf-8")
    reports = folder / "reports"
    reports.mkdir()
    report = reports / "report.xlsx"
    report.write_text("old")

    options = ["--format", "xlsx", "--output", "reports/report.xlsx"]
    run = start(folder, "wine", "ids-lsp.exe", "check", "office.ids", *options)
    deadline = time.monotonic() + 60
    while list(reports.iterdir()) == [report]:
        assert time.monotonic() < deadline
        run.expect(pexpect.TIMEOUT, timeout=0.01)
    run.sendintr()
    run.expect(pexpect.EOF)
    run.close()

    # Unix keeps the last byte of 0xC000013A.
    assert run.exitstatus == 0x3A
    assert list(reports.iterdir()) == [report] and report.read_text() == "old"
