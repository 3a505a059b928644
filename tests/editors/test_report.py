"""The HTML report in Chromium."""

import json
import re
import subprocess
from collections.abc import Iterator
from pathlib import Path
from xml.sax.saxutils import quoteattr

import pytest
from playwright.sync_api import Browser, Page, expect
from support import SERVER, edit

MARKUP = '</script><!--<img src=x onerror="document.title=1"><b>&amp;'


@pytest.fixture
def page(page: Page) -> Iterator[Page]:
    yield page
    assert [request.url for request in page.requests()] == [page.url], (
        "the page must be self-contained"
    )


def show_report(page: Page, project: Path, *options: str) -> None:
    command = [str(SERVER), "check", "fire.ids", "--format", "html", "--output", "report.html"]
    assert subprocess.run([*command, *options], cwd=project, check=False).returncode == 1
    page.goto((project / "report.html").as_uri())


def add_unrated_walls(project: Path, count: int) -> None:
    walls = "".join(
        f"#{100 + n}=IFCWALL('1{n:021}',$,'Wall {n:06}',$,$,$,$,$,$);\n" for n in range(count)
    )
    edit(project / "house.ifc", "DATA;\n", f"DATA;\n{walls}")


@pytest.mark.parametrize("scripts", [True, False])
def test_markup_in_a_name_is_text(chromium: Browser, project: Path, scripts: bool) -> None:
    edit(project / "house.ifc", "Garden wall", MARKUP)
    edit(project / "house.ifc", "EI30", MARKUP)
    edit(project / "fire.ids", '"Walls resist fire"', quoteattr(MARKUP))
    with chromium.new_context(java_script_enabled=scripts) as context:
        page = context.new_page()
        show_report(page, project)
        expect(page.get_by_role("heading", level=3)).to_contain_text(MARKUP)
        expect(
            page.locator(".failures").get_by_role("cell", name=MARKUP, exact=True)
        ).to_be_visible()
        expect(page.get_by_label("Filter")).to_be_visible(visible=scripts)
        expect(page.locator("img")).to_have_count(0)
        expect(page).to_have_title("IDS report: Fire safety")


def test_the_filter(page: Page, project: Path) -> None:
    add_unrated_walls(project, 2)
    passing = """<specification name="There is a project" ifcVersion="IFC4"><applicability>
        <entity><name><simpleValue>IFCPROJECT</simpleValue></name></entity>
        </applicability></specification>"""
    edit(project / "fire.ids", "</specifications>", f"{passing}</specifications>")
    show_report(page, project)
    rows, headings = (
        page.locator(".failures tbody tr:visible"),
        page.get_by_role("heading", level=3),
    )
    for word, sections, failures in [
        ("garden", 1, 1),
        ("0House0000000000000012", 1, 1),
        ("wall 0", 1, 2),
        ("resist", 1, 3),
        ("a project", 1, 0),
        ("nowhere", 0, 0),
        ("", 2, 3),
    ]:
        page.get_by_label("Filter").fill(word)
        expect(headings).to_have_count(sections)
        expect(rows).to_have_count(failures)
    page.get_by_label("Only what does not pass").check()
    expect(headings).to_contain_text(["Walls resist fire"])
    expect(headings).to_have_count(1)


def test_only_new_failures(page: Page, project: Path) -> None:
    with (project / "last.json").open("w") as last:
        command = [str(SERVER), "check", "fire.ids", "--format", "json"]
        subprocess.run(command, cwd=project, stdout=last, check=False)
    add_unrated_walls(project, 2)
    waiver = f"Walls resist fire,1{0:021},Torn down in May"
    (project / "waivers.csv").write_text(f"Specification,GlobalId,Justification\n{waiver}")
    show_report(page, project, "--since", "last.json", "--waivers", "waivers.csv")
    rows = page.locator(".failures tbody tr:visible")
    expect(rows).to_contain_text(["Wall 000001", "Garden wall", "Torn down in May"])
    page.get_by_label("Only new failures").check()
    expect(rows).to_have_count(1)
    expect(rows).to_contain_text("Wall 000001")
    expect(rows).to_have_class("new")


def test_100_000_failures(page: Page, project: Path) -> None:
    add_unrated_walls(project, 99_999)
    show_report(page, project)
    rows = page.locator(".failures tbody tr")
    expect(page.locator(".shown")).to_contain_text(re.compile(r"of 100,?000"))
    expect(page.locator("#left-out")).to_have_count(0)
    # What keeps the page quick is that few rows are in it. All of them can still be reached.
    first = rows.count()
    assert 0 < first <= 1000
    page.get_by_role("button", name="Show more").click()
    assert first < rows.count() <= 2000
    page.get_by_label("Filter").fill("wall 099998")
    expect(rows).to_have_count(1)
    expect(rows).to_contain_text(f"1{99_998:021}")


def require_codes(project: Path, count: int) -> None:
    """Adds specifications that every wall fails."""
    specification = """<specification name="Code {0}" ifcVersion="IFC4"><applicability>
        <entity><name><simpleValue>IFCWALL</simpleValue></name></entity></applicability>
        <requirements><property><propertySet><simpleValue>Acme</simpleValue></propertySet>
        <baseName><simpleValue>Code{0}</simpleValue></baseName></property></requirements>
        </specification>"""
    added = "".join(specification.format(number) for number in range(count))
    edit(project / "fire.ids", "</specifications>", f"{added}</specifications>")


def test_a_page_that_is_cut_shares_its_rows_and_does_not_mislead(page: Page, project: Path) -> None:
    require_codes(project, 3)
    command = [str(SERVER), "check", "fire.ids", "--format", "json", "--output", "last.json"]
    subprocess.run(command, cwd=project, check=False)
    # They stand before the garden wall, which is the only one with its cause.
    add_unrated_walls(project, 59_999)
    show_report(page, project, "--since", "last.json")

    note = page.locator("#left-out")
    expect(note).to_contain_text("lists only 200,000 of 240,009 rows")
    expect(note).to_contain_text("--format xlsx --output report.xlsx")
    expect(page.locator(".summary tbody tr").first).to_contain_text("60,000")
    expect(page.locator(".failures h4").first).to_contain_text("59,999 new")
    expect(page.locator(".left-out").first).to_contain_text("10,000 of these 60,000 elements")
    tables = [json.loads(data) for data in page.locator(".failures script").all_text_contents()]
    assert [len(table["rows"]) for table in tables] == [50_000] * 4
    assert [len(table["newRows"]) for table in tables] == [49_999] + [50_000] * 3

    rows, caution = page.locator(".failures tbody tr:visible"), page.locator("#caution")
    expect(caution).to_be_hidden()
    for word, found in [("garden", 1), ("wall 059998", 0)]:
        page.get_by_label("Filter").fill(word)
        expect(rows).to_have_count(found)
        expect(caution).to_be_in_viewport()
        expect(page.locator(".left-out:visible")).to_have_count(4)
        expect(page.locator(".summary tbody tr:visible")).to_have_count(4)


def test_a_pass_with_a_warning_is_not_green_and_lists_its_elements(
    page: Page, project: Path
) -> None:
    slabs = (
        f"#98=IFCSLAB('1{0:021}',$,$,$,$,$,$,$,$);"
        f"#99=IFCSLABSTANDARDCASE('1{1:021}',$,'Deck',$,$,$,$,$,$);"
    )
    edit(project / "house.ifc", "DATA;\n", f"DATA;\n{slabs}\n")
    passing = """<specification name="{0}" ifcVersion="IFC4"><applicability minOccurs="0">
        <entity><name><simpleValue>{1}</simpleValue></name></entity>
        </applicability></specification>"""
    added = passing.format("Slabs", "IFCSLAB") + passing.format("Projects", "IFCPROJECT")
    edit(project / "fire.ids", "</specifications>", f"{added}</specifications>")
    show_report(page, project)
    summary = page.locator(".summary tbody tr")
    plain, warned = (
        summary.filter(has_text=name).locator(".badge") for name in ["Projects", "Slabs"]
    )
    expect(warned).to_contain_text("warning")
    expect(warned).not_to_have_css(
        "color", plain.evaluate("badge => getComputedStyle(badge).color")
    )
    page.get_by_label("Only what does not pass").check()
    expect(plain).to_be_hidden()
    expect(page.locator(".warned").get_by_role("cell", name="Deck", exact=True)).to_be_visible()


def test_many_causes_do_not_crowd_out_the_new_failures(project: Path) -> None:
    # Each wall fails these by a name of its own.
    specification = """<specification name="Name {0}" ifcVersion="IFC4"><applicability>
        <entity><name><simpleValue>IFCWALL</simpleValue></name></entity></applicability>
        <requirements><attribute><name><simpleValue>Name</simpleValue></name>
        <value><simpleValue>{0}</simpleValue></value></attribute></requirements></specification>"""
    added = "".join(specification.format(number) for number in range(3))
    edit(project / "fire.ids", "</specifications>", f"{added}</specifications>")
    add_unrated_walls(project, 70_000)
    check = [str(SERVER), "check", "fire.ids", "--format"]
    subprocess.run([*check, "json", "--output", "last.json"], cwd=project, check=False)
    edit(project / "house.ifc", f"'1{69_999:021}'", f"'2{0:021}'")

    run = subprocess.run(
        [*check, "html", "--since", "last.json"], cwd=project, check=False, capture_output=True
    )
    tables = [json.loads(data) for data in re.findall(rb'>({"shared":.*?})</script>', run.stdout)]
    assert sum(len(table["rows"]) for table in tables) > 199_990
    for table in tables[1:]:
        assert len(table["rows"]) < 70_000
        [row] = (table["rows"][index] for index in table["newRows"])
        assert row[2] == "Wall 069999" and "Wall 069999" in table["shared"][row[6]]
