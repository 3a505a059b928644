"""The reading view in real VS Code."""

import shutil
from pathlib import Path

from playwright.sync_api import expect
from support import ROOT, edit, eventually
from vscode import VSCode, photograph


def test_the_preview_follows_keys_scrolling_clicks_and_the_theme(
    code: VSCode, tmp_path: Path
) -> None:
    examples = Path(shutil.copytree(ROOT / "examples", tmp_path / "examples"))
    code.open(examples / "office.ids")
    code.run("Toggle Primary Side Bar Visibility")
    code.page.get_by_role("button", name="Open Preview to the Side").click()
    sections = code.preview.locator("section")
    expect(sections.first).to_contain_text("2 of 4 fail")

    code.select("EI90")
    photograph(code, "preview.png")
    code.type("XX")
    expect(code.preview.locator("tbody.is-current")).to_contain_text("3 of 4 fail")
    code.press("Escape", "End")
    code.type("<xs:enum")
    expect(sections.first.locator(".note.error").first).to_be_visible()
    expect(sections.nth(1)).to_contain_text("5 of 5 pass")

    last = code.preview.get_by_role("heading", name="Nothing is left as a proxy")
    expect(last).not_to_be_in_viewport()
    code.press("Escape", "Control+End")
    expect(last).to_be_in_viewport()

    # The page takes a scroll that follows the editor's at once for its echo, so it is tried again.
    def editor_follows_page() -> bool:
        doors = code.preview.get_by_role("heading", name="Doors are wide")
        doors.evaluate("h => { scrollBy(0, 1); requestAnimationFrame(() => h.scrollIntoView()); }")
        code.page.wait_for_timeout(700)
        return "Doors are wide enough" in " ".join(code.lines.inner_text().split())

    eventually(editor_follows_page)
    code.preview.get_by_role("rowheader", name="OverallWidth").click()
    text = (examples / "office.ids").read_text()
    line = text.count("\n", 0, text.rindex("<attribute", 0, text.index("OverallWidth"))) + 1
    expect(code.page.locator('[id="status.editor.selection"]')).to_contain_text(f"Ln {line},")

    def paper() -> str:
        return str(code.preview.evaluate("body => getComputedStyle(body).backgroundColor"))

    light = paper()
    code.run("Toggle between Light/Dark Themes")
    eventually(lambda: paper() != light)
    code.run("Toggle between Light/Dark Themes")
    eventually(lambda: paper() == light)


def test_the_preview_follows_the_file_in_use_and_survives_a_restart(
    code: VSCode, project: Path
) -> None:
    shutil.copy(project / "fire.ids", project / "other.ids")
    edit(project / "other.ids", "Fire safety", "&lt;img src=x&gt;")
    code.open(project / "fire.ids")
    code.run("IDS: Open Preview to the Side")
    title = code.preview.get_by_role("heading", level=1)
    expect(title).to_have_text("Fire safety")
    code.page.get_by_role("treeitem", name="other.ids").click()
    expect(title).to_have_text("<img src=x>")

    code.run("IDS: Restart")
    code.select("Walls resist")
    code.type("Partitions resist")
    expect(code.preview.locator("section h2")).to_have_text("Partitions resist fire")
    expect(code.preview.locator("section")).to_contain_text("1 of 4 fails")

    code.preview.get_by_role("button", name="Go to the source").press("Enter")
    expect(code.page.locator('[id="status.editor.selection"]')).to_contain_text("Ln 8, Col 5")
    code.preview.get_by_role("button", name="Show in 3D").click()
    expect(code.page.get_by_role("tab", name="3D house.ifc")).to_be_visible()
