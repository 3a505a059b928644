"""The plugin in real Neovim, driven by keys."""

import subprocess
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any
from urllib.request import ProxyHandler, build_opener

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
# Stands in for the user, who picks these entries from the menus and types these answers.
ANSWER = """
local picks, answers = ...
vim.ui.select = function(items, options, choose)
  local pick = table.remove(picks, 1)
  choose(vim.iter(items):find(function(item) return options.format_item(item):find(pick) end))
end
vim.ui.input = function(_, confirm) confirm(table.remove(answers, 1)) end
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

    def put_cursor(self, file: Path) -> None:
        """Opens the file without its mark `‸`, waits for the model, and types at the mark."""
        before, after = file.read_bytes().split("‸".encode())
        file.write_bytes(before + after)
        self.open(file)
        eventually(lambda: self.status().endswith(" pass"))
        lines = before.split(b"\n")
        self.nvim.current.window.cursor = (len(lines), len(lines[-1]))
        self.keys("a" if after.startswith((b"\r", b"\n")) else "i")

    def choose(self, label: str) -> None:
        """Opens the menu, and goes down to the item."""
        self.keys("<C-x><C-o>")
        eventually(lambda: self.nvim.call("pumvisible"))
        menu = self.nvim.call("complete_info")
        self.keys(
            "<C-n>" * ([item["abbr"] for item in menu["items"]].index(label) - menu["selected"])
        )

    def becomes(self, text: str) -> None:
        eventually(lambda: self.nvim.call("mode") == "n")
        assert self.text() == text

    def diagnostics(self, code: str) -> list[Any]:
        shown = self.lua("return vim.diagnostic.get(0)")
        return [diagnostic for diagnostic in shown if diagnostic.get("code") == code]

    def verdicts(self) -> list[tuple[str, str, int, int]]:
        return verdicts(self.lua(RESULTS))

    def status(self) -> str:
        return str(self.lua("return require('ids-lsp').status()"))


@pytest.fixture
def vim(server_on_path: None, tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> Iterator[Neovim]:
    monkeypatch.setenv("XDG_STATE_HOME", str(tmp_path))
    plugin = f"set runtimepath^={ROOT / 'editors/neovim'}"
    nvim = pynvim.attach(
        "child", argv=["nvim", "--clean", "-n", "--embed", "--headless", "--cmd", plugin]
    )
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


@pytest.mark.parametrize("code", ["EF_25_10", "13-11 11 00"])
def test_a_code_is_completed_by_its_title(vim: Neovim, project: Path, code: str) -> None:
    (project / "ids-lsp.toml").write_text("dictionaries = ['*.csv']")
    (project / "Parts.csv").write_text(f"Code,Title\n{code},Outer walls\nX,Roofs")

    def requiring(value: str, system: str) -> str:
        return (
            f"<requirements><classification>\n<value><simpleValue>{value}</simpleValue></value>\n"
            f"<system><simpleValue>{system}</simpleValue></system></classification>"
        )

    original = (project / "fire.ids").read_text()
    edit(project / "fire.ids", "<requirements>", requiring("wall‸", ""))
    vim.put_cursor(project / "fire.ids")
    vim.choose(f"{code} Outer walls")
    vim.keys("<C-y><Esc>")
    vim.becomes(original.replace("<requirements>", requiring(code, "Parts")))


VALUES = {
    "Uniclass 2015": "Uniclass 2015",
    "$1 or ${2:x}": "$1 or ${2:x}",
    "$0": "$0",
    "{a} }": "{a} }",
    "C:\\new \\$ \\": "C:\\new \\$ \\",
    "Стена 1 外墙": "Стена 1 外墙",
    "R&D <1>": "R&amp;D &lt;1&gt;",
}


@pytest.mark.parametrize("leaving", ["<C-y><Esc>", "<Esc>"], ids=["accepted", "left selected"])
@pytest.mark.parametrize("old", ["‸", "‸É 60"], ids=["empty", "before text"])
@pytest.mark.parametrize("value", VALUES)
def test_a_value_is_written_whole(
    vim: Neovim, project: Path, value: str, old: str, leaving: str
) -> None:
    edit(project / "house.ifc", "EI30", f"\\X2\\{value.encode('utf-16-be').hex().upper()}\\X0\\")
    original = (project / "fire.ids").read_text()
    edit(project / "fire.ids", "EI60", old)
    vim.put_cursor(project / "fire.ids")
    vim.choose(value)
    vim.keys(leaving)
    vim.becomes(original.replace("EI60", VALUES[value]))


@pytest.mark.parametrize(
    ("old", "typing", "label", "keys", "new"),
    [
        ("IFCWALL", "IFCSL‸WALL", "IFCSLAB", "<C-y>", "IFCSLAB"),
        ("IFCWALL", "IFCSL‸WALL", "IFCSLAB", "<C-e>", "IFCSLWALL"),
        ("IFCWALL", "IFCSL‸WALL", "IFCSLAB", "<C-y>!", "IFCSLAB!"),
        ("IFCWALL", "wall‸", "IFCWALL", "<C-y>", "IFCWALL"),
        ("<baseName>", "<base‸>", "baseName", "<C-y>", "<baseName>"),
        (
            "<baseName><simpleValue>FireRating</simpleValue></baseName>",
            "<base‸><simpleValue>$1 \\ Ж}</simpleValue></base>",
            "baseName",
            "<C-y> ",
            "<baseName ><simpleValue>$1 \\ Ж}</simpleValue></baseName>",
        ),
        (
            "<requirements>",
            "<requirements><property><propertySet><simpleValue></simpleValue></propertySet>"
            "<baseName><simpleValue>Fire‸x</simpleValue></baseName></property>",
            "FireRating",
            "<C-y>",
            '<requirements><property dataType="IFCLABEL"><propertySet>'
            "<simpleValue>Pset_WallCommon</simpleValue>"
            "</propertySet><baseName><simpleValue>FireRating</simpleValue></baseName></property>",
        ),
    ],
)
def test_an_item_replaces_its_range(
    vim: Neovim, project: Path, old: str, typing: str, label: str, keys: str, new: str
) -> None:
    original = (project / "fire.ids").read_text()
    edit(project / "fire.ids", old, typing)
    vim.put_cursor(project / "fire.ids")
    vim.choose(label)
    vim.keys(f"{keys}<Esc>")
    vim.becomes(original.replace(old, new))


def test_without_the_plugins_help_only_what_fits_the_rest_is_offered(
    vim: Neovim, project: Path
) -> None:
    vim.lua("vim.lsp.config('ids-lsp', { capabilities = { experimental = { idsRest = false } } })")
    original = (project / "fire.ids").read_text()
    edit(project / "fire.ids", "IFCWALL", "IFC‸WALL")
    vim.put_cursor(project / "fire.ids")
    vim.choose("IFCCURTAINWALL")
    assert {item["abbr"] for item in vim.nvim.call("complete_info")["items"]} == {
        "IFCWALL",
        "IFCCURTAINWALL",
    }
    vim.keys("<C-y><Esc>")
    vim.becomes(original.replace("IFCWALL", "IFCCURTAINWALL"))


def test_a_facet_in_a_windows_file(vim: Neovim, project: Path) -> None:
    ids = project / "fire.ids"
    original = ids.read_text()
    ids.write_text(
        original.replace("        <entity>", "        mat‸\n        <entity>"), newline="\r\n"
    )
    vim.put_cursor(ids)
    vim.choose("material")
    vim.keys("<C-y>Brick<Esc>")
    lines = [
        "<material>",
        "  <value>",
        "    <simpleValue>Brick</simpleValue>",
        "  </value>",
        "</material>",
        "<entity>",
    ]
    vim.becomes(original.replace("<entity>", "\n        ".join(lines)))


def test_hover(vim: Neovim, project: Path) -> None:
    vim.open(project / "fire.ids")
    vim.keys("/<lt>specification <CR>lK")
    assert "Pset_WallCommon.FireRating" in eventually(lambda: vim.lua(HOVER)).replace("\\", "")


def test_formatting_agrees_with_the_command_line(vim: Neovim, project: Path) -> None:
    ids = project / "fire.ids"
    flat = "".join(f"{line.strip()}\n" for line in ids.read_text().splitlines())
    ids.write_text(flat)
    vim.open(ids)
    vim.lua("vim.lsp.buf.format({ timeout_ms = 30000 })")
    formatted = vim.text()
    assert "\n    <specification " in formatted
    subprocess.run([SERVER, "fmt", ids], check=True)
    assert formatted == ids.read_text()


@pytest.mark.parametrize("indent", ["  ", "    ", "\t"])
def test_formatting_keeps_the_indentation_of_the_file(
    vim: Neovim, project: Path, indent: str
) -> None:
    ids = project / "fire.ids"
    ids.write_text(ids.read_text().replace("  ", indent))
    vim.open(ids)
    vim.lua("vim.lsp.buf.format({ timeout_ms = 30000 })")
    assert f"\n{indent * 6}<simpleValue>IFCWALL" in vim.text()


def test_a_code_action_applies_a_fix(vim: Neovim, project: Path) -> None:
    edit(project / "fire.ids", ' dataType="IFCLABEL"', "")
    vim.open(project / "fire.ids")
    [diagnostic] = eventually(lambda: vim.diagnostics("value-without-datatype"))
    vim.nvim.current.window.cursor = (diagnostic["lnum"] + 1, diagnostic["col"])
    # Stands in for the user at the menu, who takes the first action.
    vim.lua("vim.ui.select = function(actions, _, choose) choose(actions[1]) end")
    vim.keys("gra")
    vim.shows('<property dataType="IFCLABEL">')


def test_a_code_action_waives_a_failure(vim: Neovim, project: Path) -> None:
    edit(project / "fire.ids", "EI60", "EI30")
    vim.open(project / "fire.ids")
    [failure] = eventually(lambda: vim.diagnostics("requirement-failed"))
    vim.nvim.current.window.cursor = (failure["lnum"] + 1, failure["col"])
    vim.lua(ANSWER, ["Waive failures of", "South wall"], ["Agreed on site", "2999-03-31"])
    vim.keys("gra")
    eventually(lambda: vim.status() == "house.ifc: 0/1 pass, 1 failure waived")
    row = "Walls resist fire,0House0000000000000011,Pset_WallCommon.FireRating,Agreed on site"
    assert (project / "waivers.csv").read_text().splitlines()[1:] == [f"{row},2999-03-31,fire.ids"]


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


def test_the_preview_opens_in_the_browser(vim: Neovim, project: Path) -> None:
    vim.lua("vim.ui.open = function(address) vim.g.opened = address; return { wait = os.time } end")
    vim.open(project / "fire.ids")
    vim.keys(":%s/Fire safety/Not saved/<CR>:IdsPreview<CR>")
    address = eventually(lambda: vim.nvim.vars.get("opened"))
    direct = build_opener(ProxyHandler({}))
    eventually(lambda: b"Not saved" in direct.open(f"{address}update/").read())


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
    vim.lua(
        "vim.lsp.config('ids-lsp', { settings = { ['ids-lsp'] = { models = { ... } } } })",
        str(model),
    )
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
