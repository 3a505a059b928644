"""The import and the export of spreadsheets in real VS Code."""

from pathlib import Path

from playwright.sync_api import expect
from vscode import VSCode

HEADER = "A.Entity,R.PropertySet,R.Property\n"


def test_a_table_is_mended_imported_and_exported(code: VSCode, project: Path) -> None:
    table, ids = project / "walls.csv", project / "walls.ids"
    table.write_text(HEADER + "IfcWall,,FireRating\n")
    code.open(project / "fire.ids")
    findings = code.page.locator(".output-view .view-lines")

    code.page.get_by_role("treeitem", name=table.name).click(button="right")
    code.page.get_by_role("menuitem", name="Import a Spreadsheet").hover()
    code.press("Enter")
    expect(code.notifications).to_contain_text("walls.csv was not converted")
    expect(findings).to_contain_text("C2")
    expect(findings).to_contain_text("needs a property set")

    table.write_text(HEADER + "IfcWall,Pset_WallCommon,Firerating\n")
    code.run("IDS: Import a Spreadsheet")
    code.choose_file("Choose a spreadsheet", table)
    code.choose_file("Save the IDS", ids)
    code.shows("Specification 1: IFCWALL")
    expect(findings).to_contain_text("did you mean FireRating?")

    code.press("Escape")
    code.select("Specification 1")
    code.type("Unsaved")
    code.run("IDS: Export to a Spreadsheet")
    code.page.get_by_role("button", name="Save and Continue").click()
    code.choose_file("Save the spreadsheet", project / "back.csv")
    expect(code.notifications).to_contain_text("Wrote back.csv")
    assert "Unsaved: IFCWALL" in (project / "back.csv").read_text()
