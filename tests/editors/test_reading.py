"""The reading view in Chromium: the converted file, and the live preview."""

import re
import subprocess
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from pathlib import Path
from xml.sax.saxutils import escape

import pytest
from playwright.sync_api import Page, expect
from support import SERVER, edit

MARKUP = '</script></style><!--"><img src=x onerror="document.title=1"><b>&amp;'
SPECIFICATION = """<specification name="Rule {0}" ifcVersion="IFC4">
<applicability minOccurs="0"><entity><name><simpleValue>IFCSLAB</simpleValue></name></entity>
</applicability><requirements><material><value><simpleValue>Mix {0}</simpleValue></value></material>
</requirements></specification>
"""


@contextmanager
def preview(project: Path) -> Iterator[str]:
    command = [str(SERVER), "preview", "fire.ids"]
    with subprocess.Popen(command, cwd=project, stdout=subprocess.PIPE, text=True) as process:
        assert process.stdout
        try:
            yield process.stdout.readline().strip()
        finally:
            process.kill()


@contextmanager
def converted(project: Path) -> Iterator[str]:
    command = [str(SERVER), "convert", "fire.ids", "--model", "house.ifc", "--output", "a.html"]
    assert subprocess.run(command, cwd=project, check=False).returncode == 1
    yield (project / "a.html").as_uri()


def add_specifications(project: Path, count: int) -> None:
    added = "".join(map(SPECIFICATION.format, range(count)))
    edit(project / "fire.ids", "</specifications>", f"{added}</specifications>")


def test_the_preview_follows_the_file_and_needs_its_token(page: Page, project: Path) -> None:
    with preview(project) as address:
        refusal = page.goto(re.sub("[0-9a-f]{32}/", "", address))
        assert refusal and refusal.status == 403
        expect(page.locator("body")).not_to_contain_text("Fire safety")

        page.goto(address)
        expect(page).to_have_title("Fire safety")
        expect(page.locator("main")).to_contain_text("1 of 4 fails")
        expect(page.locator("main .note.error")).to_contain_text("Garden wall")
        edit(project / "fire.ids", "<value><simpleValue>EI60</simpleValue></value>", "")
        expect(page.locator("main tbody")).to_contain_text("4 of 4 pass")
        expect(page.locator("main .note.error")).to_have_count(0)
        expect(page.get_by_role("button")).to_have_count(0)
    expect(page.get_by_role("status")).to_contain_text("The preview has stopped")
    expect(page.locator("main")).to_contain_text("Walls resist fire")


def test_the_edited_part_stays_marked_when_new_results_come(page: Page, project: Path) -> None:
    with preview(project) as address:
        page.goto(address)
        expect(page.locator("main")).to_contain_text("1 of 4 fails")
        edit(project / "fire.ids", ">EI60<", ">EI90<")
        expect(page.locator("tbody.is-current")).to_contain_text("4 of 4 fail")
        edit(project / "house.ifc", "'EI30'", "'EI90'")
        expect(page.locator("tbody.is-current")).to_contain_text("3 of 4 fail")


def test_an_update_leaves_the_rest_of_the_page_and_its_place(page: Page, project: Path) -> None:
    add_specifications(project, 200)
    with preview(project) as address:
        page.goto(address)
        expect(page.locator(".card")).to_contain_text("200 of 201 specifications pass")
        # A long table of contents starts folded. All of this is done by keyboard.
        page.keyboard.press("Tab")
        page.keyboard.press("Enter")
        page.get_by_role("link", name="Rule 150").press("Enter")
        heading = page.get_by_role("heading", name="Rule 150")
        expect(heading).to_be_focused()
        expect(heading).to_be_in_viewport()
        top = "heading => heading.getBoundingClientRect().top"
        page.evaluate("() => new Promise((drawn) => setTimeout(drawn, 300))")
        before = pytest.approx(heading.evaluate(top), abs=1)
        page.evaluate("document.querySelectorAll('h2').forEach((old) => (old.dataset.old = ''))")

        edit(project / "fire.ids", "Mix 150<", "Screed<")
        expect(page.locator("tbody.is-current")).to_contain_text("Screed")
        assert heading.evaluate(top) == before
        expect(heading).to_be_focused()
        expect(page.locator("main h2:not([data-old])")).to_have_text(["Rule 150"])

        edit(project / "fire.ids", SPECIFICATION.format(151), "")
        expect(page.locator("main h2").nth(152)).to_have_text("Rule 152")
        expect(page.locator("nav a").nth(152)).to_have_text("Rule 152")
        assert heading.evaluate(top) == before


@pytest.mark.parametrize("show", [converted, preview])
def test_markup_in_every_text_stays_text(
    page: Page, project: Path, show: Callable[[Path], AbstractContextManager[str]]
) -> None:
    text = escape(MARKUP, {'"': "&quot;"})
    details = "".join(f"<{tag}>{text}</{tag}>" for tag in ("title", "copyright", "description"))
    value = f"<simpleValue>{text}</simpleValue>"
    restriction = (
        f'<xs:restriction base="xs:string"><xs:annotation><xs:documentation>{text}'
        f'</xs:documentation></xs:annotation><xs:pattern value="{text}"/></xs:restriction>'
    )
    for old, new in [
        ("<title>Fire safety</title>", details),
        ('"Walls resist fire"', f'"{text}" identifier="1{text}" instructions="{text}"'),
        ("ifcVersion", f'description="https://example.org/{text}" ifcVersion'),
        ("<requirements>", f'<requirements description="{text}">'),
        ("<property ", f'<property instructions="{text}" uri="https://example.org/{text}" '),
        (
            "</requirements>",
            f"<property><propertySet>{value}</propertySet><baseName>{value}</baseName></property>"
            f'<material uri="javascript:{text}"><value>{restriction}</value></material>'
            "</requirements>",
        ),
    ]:
        edit(project / "fire.ids", old, new)
    edit(project / "house.ifc", "Garden wall", MARKUP)
    edit(project / "house.ifc", "EI30", MARKUP)
    edit(project / "house.ifc", "'','','');", f"'','{MARKUP}','');")
    with show(project) as address:
        page.goto(address)
        expect(page.locator("main .note.error").first).to_contain_text("<img src=x")
        expect(page).to_have_title(MARKUP)
        for place in ["h1", ".lead", ".card", "nav a", "main h2", "code", "tbody .name"]:
            expect(page.locator(place).filter(has_text=MARKUP).first).to_be_visible()
        expect(page.locator("img, a[href^=javascript]")).to_have_count(0)

        # Even markup that got in could not run, or load anything.
        blocked = page.evaluate("""() => new Promise((done) => {
            const blocked = new Set();
            addEventListener("securitypolicyviolation", ({ effectiveDirective }) => {
                if (blocked.add(effectiveDirective).size === 3) done([...blocked].sort());
            });
            setTimeout(done, 10000, []);
            document.body.innerHTML = '<img src=x onerror="document.title=1" style="color:red">';
        })""")
        assert blocked == ["img-src", "script-src-attr", "style-src-attr"]


def test_the_file_is_self_contained_and_prints_on_a4(page: Page, project: Path) -> None:
    add_specifications(project, 30)
    edit(project / "fire.ids", "Mix 3<", f"{'W' * 400}<")
    with converted(project) as address:
        page.goto(address)
    assert [request.url for request in page.requests()] == [address]
    assert "policy" not in " ".join(message.text.lower() for message in page.console_messages())
    sizes = re.findall(rb"/MediaBox \[0 0 (\d+)\S* (\d+)", page.pdf(prefer_css_page_size=True))
    assert len(sizes) > 3 and set(sizes) == {(b"594", b"841")}

    def paper() -> str:
        return str(page.evaluate("getComputedStyle(document.body).backgroundColor"))

    page.emulate_media(color_scheme="dark")
    assert paper() != "rgb(255, 255, 255)"
    page.emulate_media(media="print")
    assert paper() == "rgb(255, 255, 255)"
    page.set_viewport_size({"width": 670, "height": 1000})
    assert page.evaluate("document.documentElement.scrollWidth") == 670
