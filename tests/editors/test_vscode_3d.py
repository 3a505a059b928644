"""The 3D view in real VS Code. A window takes seconds to open, so the tests share one."""

import json
import shutil
from collections.abc import Iterator
from pathlib import Path

import pytest
from playwright.sync_api import Browser, expect
from support import OFFLINE, ROOT, edit, eventually
from view3d import View3d, corpus_model, write_ids
from vscode import VSCode, photograph, window

SOUTH_WALL_SOLID = "#1074=IFCEXTRUDEDAREASOLID(#1052,#1054,#1002,3000.);"
# Solids that are made of themselves. web-ifc dies of the first, and hangs on the second.
FATAL_SOLID = "#1074=IFCMAPPEDITEM(#1074,#1074);"
ENDLESS_SOLID = "#1074=IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,#1074,#1074);"
SITE_AT_ORIGIN = "#1007=IFCLOCALPLACEMENT($,#1004);"
SITE_FAR_AWAY = (
    "#1007=IFCLOCALPLACEMENT($,#9001);#9001=IFCAXIS2PLACEMENT3D(#9002,$,$);"
    "#9002=IFCCARTESIANPOINT((325001234567.,580065432109.,0.));"
)
MARKUP = "<img src=x onerror=document.body.remove()><b>bold</b>"

WATCH_MESHING = """(box) => {
  window.hasMeshed = false;
  const note = () => (window.hasMeshed ||= box.dataset.state !== "done");
  new MutationObserver(note).observe(box, { attributes: true });
}"""
# What a slip in our own script would let a text do.
INJECT = """(body) => new Promise((resolve) => {
  const refused = new Set();
  document.addEventListener("securitypolicyviolation", ({ effectiveDirective }) => {
    if (refused.add(effectiveDirective).size === 3) resolve([...refused].sort());
  });
  setTimeout(() => resolve([...refused]), 10000);
  const script = document.createElement("script");
  script.textContent = "document.body.remove()";
  body.append(script);
  body.insertAdjacentHTML("beforeend", '<img src="data:," onerror="document.body.remove()">');
})"""


@pytest.fixture
def office(tmp_path: Path) -> Path:
    """The example. Its south and west walls fail the first specification."""
    return Path(shutil.copytree(ROOT / "examples", tmp_path / "Büro 1"))


@pytest.fixture(scope="module")
def workspace(tmp_path_factory: pytest.TempPathFactory) -> Path:
    folder = tmp_path_factory.mktemp("workspace")
    (folder / ".vscode").mkdir()
    (folder / ".vscode/settings.json").write_text("{}")
    (folder / "empty.ids").touch()
    return folder


@pytest.fixture(scope="module")
def shared_window(chromium: Browser, host: str, workspace: Path) -> Iterator[VSCode]:
    with window(chromium, host, workspace) as code:
        code.open(workspace / "empty.ids")
        code.run("Toggle Primary Side Bar Visibility")
        code.run("View: Close All Editors")
        yield code


@pytest.fixture
def code(shared_window: VSCode) -> Iterator[VSCode]:
    """The window, with no editor and no panel open."""
    yield shared_window
    page = shared_window.page
    page.get_by_role("tab", name=".ids").click()
    if page.get_by_role("tree", name="IDS Results").is_visible():
        shared_window.press("Control+j")
    if page.locator(".tab.dirty").count():
        shared_window.run("File: Revert File")
    shared_window.run("View: Close All Editors")
    expect(page.locator(".tab")).to_have_count(0)


def open_ids(code: VSCode, ids: Path) -> View3d:
    code.press("Control+p")
    code.page.locator(".quick-input-box input").fill(str(ids))
    code.pick(ids.parent.name)
    expect(code.status).to_contain_text("pass")
    return View3d(code)


def watch_meshing(view: View3d) -> None:
    view.is_drawn()
    view.progress.evaluate(WATCH_MESHING)


def has_meshed(view: View3d) -> bool:
    return bool(view.progress.evaluate("() => window.hasMeshed"))


def test_the_colours_of_real_models_follow_the_keys_and_the_cursor(
    code: VSCode, tmp_path: Path
) -> None:
    ids = write_ids(
        tmp_path / "names.ids",
        [corpus_model("House.ifc"), corpus_model("ROOT-kalkzandsteen.ifczip")],
        ("Doors", "IFCDOOR", "x"),
        ("Rooms", "IFCSPACE", "x"),
        ("Walls", "IFCWALL", "x"),
        ("Storeys", "IFCBUILDINGSTOREY", "x"),
    )
    view = open_ids(code, ids)
    view.lens.click()
    expect(view.title).to_have_text("Doors")
    expect(view.legend).to_contain_text("19 fail")
    watch_meshing(view)
    failing = view.at_rest()
    assert failing.red > 500 and failing.green == 0

    view.point_at("required")
    code.type("prohibited")
    expect(view.legend).to_contain_text("19 pass")
    passing = view.at_rest()
    assert passing.red == 0 and passing.green > 500

    view.go_to_line_of(ids, "Rooms")
    expect(view.legend).to_contain_text("13 fail")
    assert view.at_rest().red > failing.red
    # Its walls are all IFCWALLSTANDARDCASE.
    view.go_to_line_of(ids, "Walls")
    expect(view.legend).to_contain_text("46 left out")
    left_out = view.at_rest()
    assert left_out.amber > 5000 and left_out.red == left_out.green == 0
    view.go_to_line_of(ids, "Storeys")
    expect(view.notes).to_contain_text("3 elements have no shape (3 fail).")
    assert not has_meshed(view)

    view.go_to_line_of(ids, "Walls")
    view.choose("Model", "ROOT-kalkzandsteen.ifczip")
    expect(code.page.get_by_role("tab", name="3D ROOT-kalkzandsteen.ifczip")).to_be_visible()
    expect(view.legend).not_to_contain_text("46 left out")
    eventually(lambda: has_meshed(view) and view.pixels().red > 500)


def test_finding_and_explaining_the_failures(code: VSCode, office: Path) -> None:
    view = open_ids(code, office / "office.ids")
    view.lens.click()
    watch_meshing(view)
    whole = view.at_rest()
    assert whole.red > 5000 and whole.green > 5000

    view.body.get_by_label("Only the failures").check()
    only = view.at_rest()
    assert only.red > 5000 and only.green == 0
    view.button("Zoom to the failures").click()
    eventually(lambda: view.pixels().red > 1.2 * only.red)
    view.body.get_by_label("Only the failures").uncheck()
    view.button("Zoom to all").click()

    view.choose("Storey", "01 First floor")
    expect(view.notes).to_contain_text("2 failures are not in this storey.")
    assert view.at_rest().red == 0
    view.choose("Storey", "All storeys")

    view.click_red()
    expect(view.details.get_by_role("heading")).to_have_text("South wall")
    expect(view.details).to_contain_text('It has FireRating "EI 60" (near miss: a space too many)')
    expect(view.details.get_by_role("row", name="IsExternal")).to_be_attached()
    view.details.get_by_role("button", name="External walls have a fire rating").click()
    expect(code.page.locator('[id="status.editor.selection"]')).to_contain_text("Ln 33,")
    photograph(code, "3d.png")

    view.canvas.press("n")
    expect(view.details.get_by_role("heading")).to_have_text("West wall")
    view.canvas.press("Escape")
    expect(view.details).to_be_hidden()
    before = view.at_rest()
    view.canvas.press("-")
    zoomed_out = view.at_rest()
    assert zoomed_out.red < 0.9 * before.red
    view.canvas.drag_to(view.canvas, target_position={"x": 100, "y": 200})
    assert not view.at_rest().resembles(zoomed_out)
    expect(view.details).to_be_hidden()

    # The shapes outlive the server.
    view.point_at("Doors are")
    code.run("IDS: Restart the Server")
    view.go_to_line_of(office / "office.ids", "Rooms are")
    expect(view.title).to_have_text("Rooms are numbered and large enough")
    assert view.at_rest().green > 5000 and not has_meshed(view)


def test_a_waiver_and_a_draft_from_the_tree(code: VSCode, office: Path) -> None:
    ids = write_ids(office / "office.ids", [office / "office.ifc"], ("Walls", "IFCWALL", "[^S].*"))
    view = open_ids(code, ids)
    code.use_status()
    code.use_row("South wall", "Waive…")
    code.answer("Why is this accepted?", MARKUP)
    code.answer("Until which day?", "2999-03-31")
    expect(code.status).to_contain_text("1/1 pass, 1 failure waived")
    expect(code.row(MARKUP)).to_contain_text("until 2999-03-31")
    assert MARKUP in (office / "waivers.csv").read_text()
    code.run("Notifications: Clear All Notifications")

    code.use_row(MARKUP, "Show in 3D")
    view.is_drawn()
    expect(view.legend).to_contain_text("1 waived")
    assert view.at_rest().red == 0
    code.row(MARKUP).click()
    code.row("IFCWALL").click()
    expect(view.details).to_contain_text(f"{MARKUP} (until 2999-03-31)")

    code.page.get_by_role("button", name="Collapse All").click()
    code.row("checked by nothing").click()
    code.use_row("IFCWINDOW", "Draft a Specification")
    code.shows('<specification name="Windows"')
    expect(code.status).to_contain_text("2/2 pass")
    expect(code.row("IFCWINDOW")).to_be_hidden()
    code.press("Control+z")
    expect(code.status).to_contain_text("1/1 pass")


def test_the_tree_an_assembly_and_markup(code: VSCode, office: Path) -> None:
    model = Path(shutil.move(office / "office.ifc", office / "<b>office.ifc"))
    for text in ["East curtain wall", "01 First floor"]:
        edit(model, text, MARKUP)
    ids = write_ids(office / "office.ids", [model], (MARKUP, "IFCCURTAINWALL", f"N.*|{MARKUP}!"))
    view = open_ids(code, ids)
    code.use_status()
    code.row("4 apply, 3 fail").hover()
    code.row("4 apply, 3 fail").get_by_role("button", name="Show in 3D").click()
    view.is_drawn()
    # A curtain wall has no shape of its own: its plate and its frame take its colour.
    expect(view.canvas).to_have_accessible_name("The model in 3D: 31 shapes, 6 failing")
    whole = view.at_rest()

    code.row('has Name "<img').click()
    code.row("#59").click()
    expect(view.details.get_by_role("heading")).to_have_text(MARKUP)
    expect(view.title).to_have_text(MARKUP)
    expect(view.body.locator("#detail")).to_contain_text("<img src=x")
    expect(view.details.get_by_role("button", name=MARKUP)).to_be_attached()
    expect(view.details.get_by_role("cell", name=MARKUP).first).to_be_attached()
    expect(view.body.get_by_label("Storey")).to_contain_text(MARKUP)
    expect(view.body.locator("img, b:text('bold')")).to_have_count(0)
    assert view.body.evaluate(INJECT) == ["img-src", "script-src-attr", "script-src-elem"]

    view.button("Close").click()
    expect(view.details).to_be_hidden()
    assert view.at_rest().red > 1.3 * whole.red, "the camera has flown to the wall"


@pytest.fixture
def mesher(host: str, tmp_path_factory: pytest.TempPathFactory) -> Iterator[Path]:
    """web-ifc's program in the installed extension. It is whole again after the test."""
    name = "code*/data/extensions/*/dist/web-ifc/*.wasm"
    program = max(tmp_path_factory.getbasetemp().glob(name), key=lambda path: path.stat().st_ctime)
    content = program.read_bytes()
    yield program
    program.write_bytes(content)


def test_a_failing_mesher_a_budget_and_new_exports(
    code: VSCode, workspace: Path, office: Path, mesher: Path
) -> None:
    model = office / "office.ifc"
    settings = workspace / ".vscode/settings.json"
    settings.write_text(json.dumps({"ids-lsp.triangleBudget": 1000}))
    program = mesher.read_bytes()
    mesher.write_bytes(program[:1000])
    view = open_ids(code, office / "office.ids")
    view.lens.click()
    expect(view.progress).to_contain_text("The shapes could not be made.")
    expect(view.legend).to_contain_text("2 fail")

    mesher.write_bytes(program)
    view.button("Try again").click()
    expect(view.progress).to_contain_text("The rest stops at a budget of 1,000 triangles")
    assert view.at_rest().red > 5000
    so_far = str(view.canvas.get_attribute("aria-label"))
    view.button("Draw more").click()
    expect(view.canvas).not_to_have_accessible_name(so_far)
    settings.write_text("{}")
    view.is_drawn()
    near = view.at_rest()

    edit(model, SOUTH_WALL_SOLID, ENDLESS_SOLID)
    expect(view.progress).to_contain_text("Drawing")
    view.button("Cancel").click()
    expect(view.progress).to_contain_text("Cancelled. 31 elements are not drawn.")
    expect(view.button("Continue")).to_be_visible()

    edit(model, ENDLESS_SOLID, FATAL_SOLID)
    expect(view.notes).to_contain_text("1 element could not be drawn (1 fails).")
    view.is_drawn()
    expect(view.canvas).to_have_accessible_name("The model in 3D: 30 shapes, 1 failing")

    # Out there, numbers of 32 bits lie further apart than the building is long.
    # Another schema name and encoding come too.
    text = model.read_text().replace(FATAL_SOLID, SOUTH_WALL_SOLID).replace("'IFC4'", "'IFC4_ADD2'")
    assert SITE_AT_ORIGIN in text
    model.write_text(text.replace(SITE_AT_ORIGIN, SITE_FAR_AWAY), "utf-16")
    expect(view.canvas).to_have_accessible_name("The model in 3D: 31 shapes, 2 failing")
    view.is_drawn()
    assert view.at_rest().resembles(near)


def test_without_webgl_the_view_says_so(
    chromium: Browser, host: str, project: Path, tmp_path: Path
) -> None:
    program = shutil.which("chromium")
    options = [*OFFLINE, "--disable-3d-apis"]
    with (
        chromium.browser_type.launch(executable_path=program, args=options) as browser,
        window(browser, host, tmp_path) as code,
    ):
        code.open(project / "fire.ids")
        code.run("IDS: Show in 3D")
        expect(View3d(code).message).to_contain_text("WebGL is not available")
        edit(project / "house.ifc", "EI30", "EI60")
        expect(code.status).to_contain_text("1/1 pass")
