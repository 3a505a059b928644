"""The real workbooks of IDS4ALL and the IDS Converter."""

from pathlib import Path
from typing import Any
from xml.etree import ElementTree

from harness import check, passes_xsd, run, shared

IDS4ALL = shared("tables/ids4all.xlsx", 1)[0]
IDS_CONVERTER = shared("tables/ids-converter.xlsx", 1)[0]


def convert(workbook: Path, folder: Path) -> Path:
    output = folder / "converted.ids"
    run("convert", workbook, "--output", output)
    return output


def content(element: ElementTree.Element) -> tuple[Any, ...]:
    """All that an element says. The converter writes `fixed`, with its default value."""
    attributes = {name: text for name, text in element.items() if name != "fixed"}
    children = [content(child) for child in element]
    if element.tag.endswith("}specification"):
        # It also writes an empty <requirements>.
        children = [child for child in children if child[3]]
    return element.tag, attributes, (element.text or "").strip(), children


def test_ids4all_gives_what_its_converter_gives(tmp_path: Path) -> None:
    output = convert(IDS4ALL, tmp_path)
    assert passes_xsd(output)
    ours, theirs = (ElementTree.parse(it) for it in (output, shared("tables/ids4all.ids", 1)[0]))

    # The converter does not read the column R.MaterialURI, which its manual describes.
    [material] = ours.findall(".//{*}material[@uri]")
    assert material.attrib.pop("uri").endswith("/class/CONCRETE")
    made, expected = (it.findall(".//{*}specification") for it in (ours, theirs))
    assert len(expected) == 18
    assert list(map(content, made)) == list(map(content, expected))

    for tag in ("title", "copyright", "author", "milestone"):
        assert ours.findtext(f".//{{*}}{tag}", "none") == theirs.findtext(f".//{{*}}{tag}")
    # The converter lists these in the order of a hash table.
    assert ours.findtext(".//{*}purpose") == (
        "Role: Role 1, Architektur, Role 2; Usecase: Usecase 1, openBIM Building Permit Process"
    )


def test_the_faults_of_the_ids_converter_template_name_their_cells(tmp_path: Path) -> None:
    exit_code, [file] = check(IDS_CONVERTER)
    assert exit_code == 1
    faults = [it for it in file["diagnostics"] if it["severity"] in ("error", "warning")]
    assert {it["cell"]: it["code"] for it in faults} == {
        "APPLICABILITY!B6": "list-in-simple-value",
        "APPLICABILITY!B10": "abstract-class",
        "REQUIREMENTS!H7": "unknown-property",
        "REQUIREMENTS!C12": "ambiguous-cell",
    }

    output = convert(IDS_CONVERTER, tmp_path)
    assert passes_xsd(output)
    assert len(ElementTree.parse(output).findall(".//{*}specification")) == 10
