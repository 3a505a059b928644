"""The plugin in real Neovim, driven by keys."""

import subprocess
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any

import pynvim
import pytest
from support import ROOT, SERVER, SHARED, check, edit, eventually, verdicts

RESULTS = """
local client = vim.lsp.get_clients({ bufnr = 0 })[1]
local command = { command = "ids-lsp.results", arguments = { vim.uri_from_bufnr(0) } }
return client:request_sync("workspace/executeCommand", command, 30000, 0).result
"""
HOVER = """
local window = vim.b.lsp_floating_preview
return window and table.concat(vim.fn.getbufline(vim.fn.winbufnr(window), 1, "$"), "\\n")
"""


class Neovim:
    def __init__(self, nvim: Any) -> None:
        self.nvim = nvim

    def lua(self, code: str, *arguments: Any) -> Any:
        return self.nvim.exec_lua(code, *arguments)

    def open(self, file: Path) -> None:
        self.lua("vim.cmd.edit(vim.fn.fnameescape(...))", str(file))
        eventually(lambda: self.lua("return #vim.lsp.get_clients({ bufnr = 0 })"))

    def keys(self, keys: str) -> None:
        self.nvim.input(keys)

    def text(self) -> str:
        return "".join(f"{line}\n" for line in self.nvim.current.buffer)

    def shows(self, text: str) -> None:
        eventually(lambda: text in self.text())

    def diagnostics(self, code: str) -> list[Any]:
        return [each for each in self.lua("return vim.diagnostic.get(0)") if each.get("code") == code]

    def verdicts(self) -> list[tuple[str, str, int, int]]:
        return verdicts(self.lua(RESULTS))

    def status(self) -> str:
        return str(self.lua("return require('ids-lsp').status()"))


@pytest.fixture
def vim(server_on_path: None, tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> Iterator[Neovim]:
    monkeypatch.setenv("XDG_STATE_HOME", str(tmp_path))
    plugin = f"set runtimepath^={ROOT / 'editors/neovim'}"
    nvim = pynvim.attach("child", argv=["nvim", "--clean", "-n", "--embed", "--headless", "--cmd", plugin])
    yield Neovim(nvim)
    with suppress(EOFError):
        nvim.input("<C-\\><C-n>")
        nvim.quit()
    nvim.close()


@pytest.mark.parametrize("name", ["fire.ids", "FIRE.IDS"])
def test_file_type_and_highlighting(vim: Neovim, project: Path, name: str) -> None:
    vim.open((project / "fire.ids").rename(project / name))
    assert vim.nvim.eval("&filetype") == "ids"
    assert vim.nvim.eval("synIDattr(synID(4, 5, 1), 'name')") == "xmlTagName"


def test_a_diagnostic_is_mended_by_completion(vim: Neovim, project: Path) -> None:
    edit(project / "fire.ids", "IFCWALL", "IFCWAL")
    vim.open(project / "fire.ids")
    [diagnostic] = eventually(lambda: vim.diagnostics("unknown-class"))
    assert (diagnostic["lnum"], diagnostic["col"], diagnostic["end_col"]) == (10, 29, 35)

    vim.keys("/IFCWAL<CR>cwwall<C-x><C-o>")
    eventually(lambda: vim.nvim.call("pumvisible"))
    vim.keys("<C-y><Esc>")
    vim.shows("<simpleValue>IFCWALL</simpleValue>")
    eventually(lambda: not vim.diagnostics("unknown-class"))


def test_a_whole_facet_is_completed(vim: Neovim, project: Path) -> None:
    vim.open(project / "fire.ids")
    vim.keys("/<lt>\\/property><CR>oLoadBear<C-x><C-o>")
    eventually(lambda: vim.nvim.call("pumvisible"))
    vim.keys("<C-y>")
    vim.shows('dataType="IFCBOOLEAN"')
    vim.shows("<simpleValue>LoadBearing</simpleValue>")


def test_hover(vim: Neovim, project: Path) -> None:
    vim.open(project / "fire.ids")
    vim.keys("/<lt>specification <CR>lK")
    assert "Pset_WallCommon.FireRating" in eventually(lambda: vim.lua(HOVER)).replace("\\", "")


def test_formatting_agrees_with_the_command_line(vim: Neovim, project: Path) -> None:
    ids = project / "fire.ids"
    flat = "".join(f"{line.strip()}\n" for line in ids.read_text().splitlines())
    ids.write_text(flat)
    vim.open(ids)
    vim.lua("vim.bo.shiftwidth, vim.bo.expandtab = 2, true; vim.lsp.buf.format({ timeout_ms = 30000 })")
    formatted = vim.text()
    assert "\n    <specification " in formatted
    subprocess.run([SERVER, "fmt", ids], check=True)
    assert formatted == ids.read_text()


def test_a_code_action_applies_a_fix(vim: Neovim, project: Path) -> None:
    edit(project / "fire.ids", ' dataType="IFCLABEL"', "")
    vim.open(project / "fire.ids")
    [diagnostic] = eventually(lambda: vim.diagnostics("value-without-datatype"))
    vim.nvim.current.window.cursor = (diagnostic["lnum"] + 1, diagnostic["col"])
    # Stands in for the user at the menu, who takes the first action.
    vim.lua("vim.ui.select = function(actions, _, choose) choose(actions[1]) end")
    vim.keys("gra")
    vim.shows('<property dataType="IFCLABEL">')


def test_closing_tags(vim: Neovim, project: Path) -> None:
    vim.open(project / "fire.ids")
    vim.keys("/<lt>title><CR>o<lt>version>")
    vim.shows("<version></version>")
    vim.keys("2é")
    vim.shows("<version>2é</version>")
    vim.keys("<Esc>lC<lt>/")
    vim.shows("<version>2é</version>")
    vim.keys("!")
    vim.shows("</version>!")


def test_a_failure_goes_away_after_an_edit(vim: Neovim, project: Path) -> None:
    vim.open(project / "fire.ids")
    [failure] = eventually(lambda: vim.diagnostics("requirement-failed"))
    assert failure["lnum"] == 14
    assert "EI30" in failure["message"]
    eventually(lambda: vim.status() == "house.ifc: 0/1 pass")
    eventually(lambda: "1 fail" in str(vim.lua("return vim.lsp.codelens.get(0)")))

    vim.keys("/<lt>value><CR>dd")
    eventually(lambda: "EI60" not in vim.text())
    # The old verdict is withdrawn at once, so no diagnostic alone would prove nothing.
    eventually(lambda: vim.verdicts() == [("Walls resist fire", "pass", 4, 0)])
    eventually(lambda: vim.status() == "house.ifc: 1/1 pass")
    eventually(lambda: not vim.diagnostics("requirement-failed"))


def test_commands(vim: Neovim, project: Path) -> None:
    edit(project / "fire.ids", '<?ids-model href="house.ifc"?>\n', "")
    vim.nvim.api.set_current_dir(str(project))
    vim.open(project / "fire.ids")
    vim.keys(":IdsLinkModel house.ifc<CR>")
    vim.shows('<?ids-model href="house.ifc"?>')
    eventually(lambda: vim.status() == "house.ifc: 0/1 pass")

    report = project / "the failures.csv"
    vim.keys(":IdsExport the\\ failures.csv<CR>")
    eventually(lambda: report.exists() and "Garden wall" in report.read_text())

    edit(project / "house.ifc", "EI30", "EI60")
    vim.keys(":IdsCheck<CR>")
    eventually(lambda: vim.status() == "house.ifc: 1/1 pass")

    vim.open(project / "draft.ids")
    vim.keys(":IdsDraft house.ifc<CR>")
    vim.shows("Site_Handover")


def test_health(vim: Neovim) -> None:
    vim.nvim.command("checkhealth ids-lsp")
    assert "OK ids-lsp " in vim.text()
    assert "ERROR" not in vim.text()
    vim.lua("vim.lsp.config('ids-lsp', { cmd = { 'not-installed' } })")
    vim.nvim.command("checkhealth ids-lsp")
    assert "ERROR `not-installed` was not found" in vim.text()


def test_a_real_ids_against_its_model(vim: Neovim) -> None:
    ids = SHARED / "corpus/ids/PeterLawrence+IDS-Dev/IDS_wooden-windows.ids"
    model = SHARED / "corpus/ifc/PeterLawrence+IDS-Dev/IDS_wooden-windows_IFC.ifc"
    vim.lua("vim.lsp.config('ids-lsp', { settings = { ['ids-lsp'] = { models = { ... } } } })", str(model))
    vim.open(ids)
    eventually(lambda: vim.status().endswith(" pass"))
    # IfcTester 0.9.0 gives the same verdicts and counts.
    assert vim.verdicts() == [
        ("subTypeExample", "fail", 6, 6),
        ("Stijlen en Dorpels", "fail", 6, 6),
        ("Deur", "pass", 1, 0),
        ("Raam", "fail", 2, 1),
        ("Raam met glas", "pass", 1, 0),
        ("Paneel", "pass", 1, 0),
    ]
    assert vim.diagnostics("requirement-failed")
    assert vim.verdicts() == verdicts(check(ids, "--model", model))
