"""Each relative link in the docs leads to a file that exists, and to a heading that it has."""

import re
import subprocess
from collections import Counter
from pathlib import Path
from urllib.parse import unquote, urlsplit

import pytest

ROOT = Path(__file__).resolve().parents[2]
CODE_BLOCK = re.compile(r"^ *```.*?^ *```$", re.MULTILINE | re.DOTALL)
CODE_SPAN = re.compile(r"`[^`\n]*`")
LINK = re.compile(r"\]\(([^)\s]+)\)")
HEADING = re.compile(r"^#+ (.*)$", re.MULTILINE)


def git(*arguments: str) -> list[str]:
    return subprocess.check_output(["git", *arguments], cwd=ROOT, encoding="utf-8").splitlines()


def prose(page: Path) -> str:
    return CODE_BLOCK.sub("", page.read_text("utf-8"))


def anchors(page: Path) -> set[str]:
    """The anchors that GitHub gives to the headings. A repeated one gets a number."""
    found = set()
    seen: Counter[str] = Counter()
    for heading in HEADING.findall(prose(page)):
        anchor = re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-")
        found.add(f"{anchor}-{seen[anchor]}" if seen[anchor] else anchor)
        seen[anchor] += 1
    return found


def broken_links(page: Path) -> list[str]:
    broken = []
    for link in LINK.findall(CODE_SPAN.sub("", prose(page))):
        address = urlsplit(link)
        if address.scheme:
            continue
        target = page.parent / unquote(address.path) if address.path else page
        if not target.exists() or (address.fragment and address.fragment not in anchors(target)):
            broken.append(link)
    return broken


@pytest.mark.parametrize("page", git("ls-files", "*.md"))
def test_the_links_of_a_page_resolve(page: str) -> None:
    assert broken_links(ROOT / page) == []


def test_the_pages_that_the_code_names_exist() -> None:
    named = git("grep", "-hoE", r"docs/[a-z-]+\.md")
    assert [page for page in named if not (ROOT / page).exists()] == []


def test_the_readme_leads_to_every_page() -> None:
    linked = LINK.findall(prose(ROOT / "README.md"))
    assert [page for page in git("ls-files", "docs/*.md") if page not in linked] == []


def test_a_missing_file_or_heading_is_found(tmp_path: Path) -> None:
    page = tmp_path / "page.md"
    page.write_text(
        "## `ids-lsp.toml`\n"
        "[sound](#ids-lsptoml) [sound](page.md) [outside](https://example.org) `[code](no.md)`\n"
        "[no file](gone.md) [no heading](page.md#gone)\n"
    )
    assert broken_links(page) == ["gone.md", "page.md#gone"]
