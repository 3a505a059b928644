"""The installed .vsix in real VS Code."""

import json
import os
import shutil
import signal
from pathlib import Path

from playwright.sync_api import Browser, expect
from support import ROOT, SERVER, check, edit, eventually, verdicts
from vscode import VSCode, code_server, photograph, window


def choose_server(project: Path, script: str | None) -> Path:
    """Has the workspace name its own server: this shell script, or a file that is missing."""
    program = project / "own-server"
    if script:
        program.write_text(f"#!/bin/sh\n{script}\n")
        program.chmod(0o755)
    (project / ".vscode").mkdir()
    (project / ".vscode/settings.json").write_text(
        json.dumps({"ids-lsp.server.path": str(program)})
    )
    return program


def test_colouring_squiggle_completion_and_hover(code: VSCode, project: Path) -> None:
    edit(project / "fire.ids", "IFCWALL", "IFCWAL")
    code.open(project / "fire.ids")

    def colour(token: str) -> str:
        span = code.lines.locator("span[class^=mtk]", has_text=token).first
        return str(span.evaluate("span => getComputedStyle(span).color"))

    eventually(
        lambda: (
            len(
                {colour(token) for token in ("applicability", "ifcVersion", '"IFC4"', "FireRating")}
            )
            == 4
        )
    )

    expect(code.page.locator(".squiggly-error").first).to_be_visible()
    code.select("IFCWAL")
    code.run("Show or Focus Hover")
    expect(code.hover).to_contain_text("unknown-class")

    code.press("Escape")
    code.select("IFCWAL")
    code.complete("wall", "IFCWALL")
    code.shows("<simpleValue>IFCWALL</simpleValue>")
    expect(code.page.locator(".codelens-decoration")).to_contain_text("4 apply")

    code.select("FireRating")
    code.run("Show or Focus Hover")
    expect(code.hover).to_contain_text("IFCLABEL", ignore_case=True)


def test_a_new_user_writes_an_ids_by_completion_alone(code: VSCode, project: Path) -> None:
    """External walls need a fire rating of EI60 or EI90. docs/editors.md lists these keys."""
    code.open(project / "fire.ids")
    code.run("Toggle Primary Side Bar Visibility")
    code.run("IDS: New IDS File")
    code.choose_file("New IDS file", project / "walls.ids")
    code.complete("", "ids")
    code.type("Fire safety")
    code.press("Tab")
    code.type("External walls have a fire rating")
    code.press("Tab", "Tab")
    code.complete("wall", "IFCWALL")
    code.press("Tab")
    code.complete("IsExt", "IsExternal = true")
    code.press("Tab")
    code.type("FireRat")
    code.offers("FireRating")
    photograph(code, "completion.png")
    code.press("Enter")
    code.complete("enum", "value (enumeration)")
    code.type("EI60")
    code.press("Tab")
    code.complete("enum", "xs:enumeration")
    code.type("EI90")
    code.save()

    edit(project / "house.ifc", "(#21,#22)", "(#21)")
    report = check(project / "walls.ids", "--model", "house.ifc")
    assert "error" not in [diagnostic["severity"] for diagnostic in report["diagnostics"]]
    assert verdicts(report) == [("External walls have a fire rating", "fail", 3, 1)]
    edit(project / "house.ifc", "EI30", "EI90")
    assert verdicts(check(project / "walls.ids", "--model", "house.ifc"))[0][1:] == ("pass", 3, 0)


def test_the_example_s_failure_is_explained(code: VSCode, tmp_path: Path) -> None:
    examples = Path(shutil.copytree(ROOT / "examples", tmp_path / "examples"))
    code.open(examples / "office.ids")
    code.run("Toggle Primary Side Bar Visibility")
    expect(code.status).to_contain_text("office.ifc: 5/6 pass")
    code.use_status()
    code.row("FireRating").click()
    code.run("Go to Next Problem (Error, Warning, Info)")
    expect(code.page.locator(".marker-widget")).to_contain_text(
        'near miss: it has "Fire Rating" in "Identity Data"'
    )
    expect(code.page.locator(".notification-toast")).to_have_count(0)
    photograph(code, "explanation.png")


def test_closing_tags_and_linked_editing(code: VSCode, project: Path) -> None:
    code.open(project / "fire.ids")
    expect(code.status).to_contain_text("pass")
    code.select("</title>")
    code.press("End", "Enter")
    code.type("<version>")
    code.shows("<version></version>")
    code.type("2")
    code.shows("<version>2</version>")

    code.select("</version>")
    code.press("Delete")
    code.type("</")
    code.shows("<version>2</version>")

    code.select("<version")
    code.press("ArrowRight")
    expect(code.page.locator(".linked-editing-decoration")).to_have_count(2)
    code.type("s")
    code.shows("<versions>2</versions>")


def test_results_in_status_bar_lens_and_tree(code: VSCode, project: Path) -> None:
    code.open(project / "fire.ids")
    expect(code.status).to_contain_text("house.ifc: 0/1 pass")
    expect(code.page.locator(".codelens-decoration")).to_contain_text("4 apply, 3 pass, 1 fail")
    expect(code.page.locator(".squiggly-error").first).to_be_visible()

    code.use_status()
    expect(code.row("Walls resist fire")).to_contain_text("4 apply, 1 fail")
    code.row("FireRating").click()
    expect(code.page.locator('[id="status.editor.selection"]')).to_contain_text("Ln 15,")

    code.row("Walls resist fire").hover()
    code.row("Walls resist fire").get_by_role("button", name="Copy GlobalIds").click()
    eventually(
        lambda: code.page.evaluate("navigator.clipboard.readText()") == "0House0000000000000012"
    )

    code.row("EI30").click()
    code.row("Garden wall").hover()
    code.row("Garden wall").get_by_role("button", name="Open the Element").click()
    expect(code.preview.get_by_role("cell", name="Brick & Mortar $1")).to_be_visible()
    expect(code.row("Garden wall")).to_be_visible()

    code.page.get_by_role("button", name="Export a Report").click()
    code.pick("CSV")
    code.choose_file("Save the report", project / "failures.csv")
    expect(code.notifications).to_contain_text("Wrote failures.csv")
    assert "0House0000000000000012" in (project / "failures.csv").read_text()

    edit(project / "house.ifc", "EI30", "EI60")
    code.page.get_by_role("button", name="Check Now").click()
    expect(code.status).to_contain_text("house.ifc: 1/1 pass")
    expect(code.row("Walls resist fire")).to_contain_text("4 apply, 0 fail")


def test_a_warning_lists_its_elements(code: VSCode, project: Path) -> None:
    edit(project / "house.ifc", "#12=IFCWALL(", "#12=IFCWALLSTANDARDCASE(")
    code.open(project / "fire.ids")
    expect(code.status).to_contain_text("house.ifc: 1/1 pass")
    code.use_status()
    code.row("left out").hover()
    code.row("left out").get_by_role("button", name="Copy GlobalIds").click()
    eventually(
        lambda: code.page.evaluate("navigator.clipboard.readText()") == "0House0000000000000012"
    )
    code.row("1 is IFCWALLSTANDARDCASE").click()
    expect(code.row("Garden wall")).to_contain_text("#12")


def test_each_folder_of_a_workspace_has_its_own_models(
    code: VSCode, project: Path, tmp_path: Path
) -> None:
    annex = tmp_path / "annex"
    (annex / ".vscode").mkdir(parents=True)
    shutil.copy(project / "fire.ids", annex)
    edit(Path(shutil.copy(project / "house.ifc", annex / "annex.ifc")), "EI30", "EI60")
    settings = annex / ".vscode/settings.json"
    settings.write_text(json.dumps({"ids-lsp.models": ["annex.ifc"]}))
    workspace = tmp_path / "site.code-workspace"
    workspace.write_text(json.dumps({"folders": [{"path": str(project)}, {"path": str(annex)}]}))
    code.open(project / "fire.ids", workspace)
    expect(code.status).to_contain_text("house.ifc: 0/1 pass")
    code.open(annex / "fire.ids", workspace)
    expect(code.status).to_contain_text("annex.ifc: 1/1 pass")
    settings.write_text("{}")
    expect(code.status).to_contain_text("house.ifc")


def test_a_lens_opens_the_failures(code: VSCode, project: Path) -> None:
    code.open(project / "fire.ids")
    code.page.locator(".codelens-decoration a", has_text="1 fail").click()
    expect(code.preview).to_contain_text("Garden wall")


def test_several_models_by_the_setting(code: VSCode, project: Path) -> None:
    edit(Path(shutil.copy(project / "house.ifc", project / "annex.ifc")), "EI30", "EI60")
    code.open(project / "fire.ids")
    expect(code.status).to_contain_text("house.ifc: 0/1 pass")
    (project / ".vscode").mkdir()
    (project / ".vscode/settings.json").write_text(
        json.dumps({"ids-lsp.models": ["house.ifc", "annex.ifc"]})
    )
    expect(code.status).to_contain_text("annex.ifc: 1/1 pass")
    code.use_status()
    expect(code.row("annex.ifc")).to_contain_text("1/1 pass")
    expect(code.row("house.ifc")).to_contain_text("0/1 pass")


def test_linking_a_model_and_completion_from_it(code: VSCode, project: Path) -> None:
    edit(project / "fire.ids", '<?ids-model href="house.ifc"?>\n', "")
    code.open(project / "fire.ids")
    expect(code.status).to_contain_text("Link a model")
    code.use_status()
    code.choose_file("Choose an IFC model", project / "house.ifc")
    code.shows('<?ids-model href="house.ifc"?>')
    expect(code.status).to_contain_text("0/1 pass")

    for old, typed, label in [
        ("Pset_WallCommon", "Site", "Site_Handover"),
        ("FireRating", "Ins", "Installer"),
        ("EI60", "Bri", "Brick & Mortar $1"),
    ]:
        code.select(old)
        code.type(typed)
        expect(code.offers(label)).to_contain_text("4 in the model")
        code.press("Enter")
    code.shows("Brick &amp; Mortar $1")
    expect(code.status).to_contain_text("1/1 pass")


def test_a_draft_from_a_model(code: VSCode, project: Path) -> None:
    code.open(project / "fire.ids")
    code.run("IDS: Draft an IDS from a Model")
    code.choose_file("Choose an IFC model", project / "house.ifc")
    code.choose_file("New IDS file", project / "draft.ids")
    code.save()
    report = check(project / "draft.ids", "--model", "house.ifc")
    assert report["diagnostics"] == []
    assert {status for _, status, _, _ in verdicts(report)} == {"pass"}


def test_a_missing_server_is_reported(code: VSCode, project: Path) -> None:
    program = choose_server(project, None)
    code.open(project / "fire.ids")
    expect(code.notifications).to_contain_text(
        f"The IDS server could not start. {program} was not found."
    )
    expect(code.status).to_contain_text("IDS server stopped")

    program.symlink_to(SERVER)
    code.use_status()
    expect(code.status).to_contain_text("0/1 pass")


def test_a_server_that_dies_at_once_is_reported(code: VSCode, project: Path) -> None:
    choose_server(project, f'[ "$1" = --version ] && exec "{SERVER}" "$@"')
    code.open(project / "fire.ids")
    expect(code.notifications).to_contain_text("The IDS server could not start.")
    expect(code.page.locator(".notification-toast")).to_have_count(1)


def test_a_dying_server_is_restarted_and_then_reported(code: VSCode, project: Path) -> None:
    started = project / "started"
    choose_server(project, f'[ "$1" = --version ] || echo $$ >> "{started}"; exec "{SERVER}" "$@"')
    code.open(project / "fire.ids")
    model = (project / "house.ifc").read_text()
    for passed, rating in [(0, "EI60"), (1, "EI30"), (0, "EI60"), (1, "EI30")]:
        # The verdict changes while no server runs, so only a new one can give it.
        expect(code.status).to_contain_text(f"{passed}/1 pass")
        os.kill(int(started.read_text().split()[-1]), signal.SIGKILL)
        (project / "house.ifc").write_text(model.replace("EI30", rating))
    expect(code.notifications).to_contain_text("The IDS server keeps stopping")
    expect(code.status).to_contain_text("IDS server stopped")


def test_an_untrusted_workspace_cannot_choose_the_server(
    chromium: Browser, project: Path, tmp_path: Path
) -> None:
    ran = project / "ran"
    choose_server(project, f'touch "{ran}"; exec "{SERVER}" "$@"')
    with code_server(tmp_path / "home") as host, window(chromium, host, tmp_path) as code:
        code.open(project / "fire.ids")
        expect(code.status).to_contain_text("0/1 pass")
        assert not ran.exists()

        code.page.locator('[id="status.workspaceTrust"]').click()
        code.page.get_by_role("button", name="Trust", exact=False).filter(
            has_text="Trust"
        ).last.click()
        eventually(ran.exists)
