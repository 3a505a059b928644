"""Every valid IDS goes to a spreadsheet and back, also by way of LibreOffice."""

import json
import os
import re
import shutil
from pathlib import Path
from typing import Any
from xml.etree import ElementTree
from xml.sax.saxutils import quoteattr
from zipfile import ZIP_DEFLATED, ZipFile

import pytest
from harness import ROOT, check, name_of, passes_xsd, run, shared, verdicts
from libreoffice import resave
from openpyxl import Workbook

CASES = shared("conformance/*/pass-*.ids", 179) + shared("conformance/*/fail-*.ids", 112)
REAL = shared("corpus/ids/*/*.ids", 56)
MODEL = ROOT / "examples/office.ifc"

DEFAULTS = {"cardinality": "required", "minOccurs": "1"}
AWKWARD_TEXTS = [
    *["a|b", "a, b; c", "two\nlines", "cr\r\nlf", "\ttab", " padded ", "", '"quoted"', "“curly”"],
    *["=1+1", "+49", "-x", "@sum", "'tick", "#REF!", "21.10", "007", "1e5", "TRUE", "2024-01-02"],
    *[">= 5", "pattern: a", "_x000D_", "back\\slash\\n", "Wände 墙 🧱"],
    *["no\u00a0break", "x" * 40_000],
]

# A number, its format, its data type, a name, and the value that it stands for.
FORMATTED = [
    (21.1, "0.00", "IfcLabel", "Zeros", "21.10"),
    (7, "000", "IfcLabel", "Padded", "007"),
    (2230, '00"."00', "IfcLabel", "Grouped", "22.30"),
    (60, '"EI"0', "IfcLabel", "Prefixed", "EI60"),
    (12, '0 "mm"', "IfcLengthMeasure", "Unit", "0.012"),
    (0.7, "0%", "IfcRatioMeasure", "Percent", "0.7"),
]


def meaning(element: ElementTree.Element) -> Any:
    """All that an element says, without the spellings that make no difference."""
    tag = element.tag.rpartition("}")[2]
    attributes = {
        name: value
        for name, value in element.attrib.items()
        if DEFAULTS.get(name) != value and not name.startswith("{") and (value or name == "value")
    }
    if "ifcVersion" in attributes:
        attributes["ifcVersion"] = " ".join(sorted(set(attributes["ifcVersion"].split())))
    if "base" in attributes:
        attributes["base"] = attributes["base"].rpartition(":")[2]
    if attributes.get("maxOccurs") != "0":
        attributes.pop("maxOccurs", None)
    children = [meaning(child) for child in element]
    if tag == "restriction":
        children.sort(key=lambda child: child[0])
    children = [child for child in children if child != ("requirements", {}, "", [])]
    is_text = not len(element) and tag not in ("applicability", "requirements", "material")
    return tag, attributes, (element.text or "") if is_text else "", children


def awkward_ids(path: Path) -> Path:
    """Each awkward text as a name, a description and an option, and a list of 6,000 codes."""
    text = (ROOT / "examples/office.ids").read_text("utf-8")
    listed = [*AWKWARD_TEXTS, *(f"{code:05}.10" for code in range(6000))]

    def specification(name: str, options: list[str]) -> str:
        items = "".join(f"<xs:enumeration value={quoteattr(option)}/>" for option in options)
        return (
            f"<specification name={quoteattr(name)} description={quoteattr(name)} "
            'ifcVersion="IFC4"><applicability><material><value><xs:restriction base="xs:string">'
            f"{items}</xs:restriction></value></material></applicability></specification>"
        )

    added = [specification(awkward, [awkward, "b"]) for awkward in AWKWARD_TEXTS]
    added.append(specification("Long", listed) + "</specifications>")
    path.write_text(text.replace("</specifications>", "".join(added)), "utf-8")
    return path


def all_cases_in_one(path: Path) -> Path:
    """LibreOffice takes a minute to open them one by one, which IDS_EACH_FILE=1 asks for."""
    texts = [case.read_text("utf-8-sig") for case in CASES]
    found = [re.findall(r"<specification .*?</specification>", text, re.DOTALL) for text in texts]
    assert all(found)
    added = "".join(specification for listed in found[1:] for specification in listed)
    path.write_text(texts[0].replace("</specifications>", added + "</specifications>"), "utf-8")
    return path


@pytest.fixture(scope="module")
def originals(tmp_path_factory: pytest.TempPathFactory) -> dict[Path, Path]:
    """Each valid IDS, with a model to check it against."""
    real = [file for file in REAL if passes_xsd(file)]
    assert len(real) == 31
    own = awkward_ids(tmp_path_factory.mktemp("own") / "awkward.ids")
    return {case: case.with_suffix(".ifc") for case in CASES} | dict.fromkeys([*real, own], MODEL)


def converted(files: list[Path], ending: str, folder: Path) -> list[Path]:
    folder.mkdir()
    results = [folder / f"{index}.{ending}" for index in range(len(files))]
    for file, result in zip(files, results, strict=True):
        done = run("convert", file, "--output", result)
        assert result.is_file() and "-cell" not in done.stdout, (file, done.stdout, done.stderr)
    return results


def all_verdicts(files: list[Path], models: list[Path], folder: Path) -> list[Any]:
    """One run checks them all, each against its own model."""
    folder.mkdir()
    links, copies = "", []
    for index, (file, model) in enumerate(zip(files, models, strict=True)):
        copies.append(shutil.copyfile(file, folder / f"{index}{file.suffix}"))
        links += f'[[link]]\nids = "{copies[-1].name}"\nmodels = {json.dumps([str(model)])}\n'
    (folder / "ids-lsp.toml").write_text(links)
    shutil.copyfile(MODEL, folder / MODEL.name)
    return [verdicts(file) for file in check(*copies)[1]]


@pytest.mark.parametrize("way", ["xlsx", "csv", "libreoffice"])
def test_there_and_back(way: str, originals: dict[Path, Path], tmp_path: Path) -> None:
    if way == "libreoffice" and not os.environ.get("IDS_EACH_FILE"):
        others = {file: model for file, model in originals.items() if file not in CASES}
        originals = others | {all_cases_in_one(tmp_path / "cases.ids"): MODEL}
    files, models = list(originals), list(originals.values())
    sheets = converted(files, "csv" if way == "csv" else "xlsx", tmp_path / "there")
    if way == "libreoffice":
        sheets = resave(sheets, "xlsx", tmp_path / "saved")
    returned = converted(sheets, "ids", tmp_path / "back")

    for file, back in zip(files, returned, strict=True):
        before, after = (meaning(ElementTree.parse(it).getroot()) for it in (file, back))
        assert after == before, name_of(file)
    expected = all_verdicts(files, models, tmp_path / "before")
    assert len(expected) == len(files) and all(expected)
    assert all_verdicts(returned, models, tmp_path / "after") == expected
    assert all_verdicts(sheets, models, tmp_path / "direct") == expected


@pytest.mark.parametrize("ending", ["ods", "xls", "xlsm:Calc MS Excel 2007 VBA XML"])
def test_other_formats_give_the_same(ending: str, saved_by_hand: Path, tmp_path: Path) -> None:
    sources = [awkward_ids(tmp_path / "awkward.ids")]
    workbooks = [*converted(sources, "xlsx", tmp_path / "there"), saved_by_hand]
    resaved = resave(workbooks, ending, tmp_path / "saved")
    for workbook, other in zip(workbooks, resaved, strict=True):
        results = [tmp_path / "first.ids", tmp_path / "second.ids"]
        for source, result in zip([workbook, other], results, strict=True):
            assert run("convert", source, "--output", result, "--force").returncode < 2
        assert results[1].read_bytes() == results[0].read_bytes()
    for value in ["0.9", "true", "3", *(written for *_, written in FORMATTED)]:
        assert f"<simpleValue>{value}</simpleValue>" in results[1].read_text("utf-8")


def test_a_workbook_that_unzips_past_the_limit_is_refused(tmp_path: Path) -> None:
    """It is here because only a release build unzips that much quickly."""
    with ZipFile(tmp_path / "huge.xlsx", "w", ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("[Content_Types].xml", bytes(257 << 20))
    done = run("convert", tmp_path / "huge.xlsx", "--output", tmp_path / "huge.ids")
    assert done.returncode == 2 and "256 MiB" in done.stderr


@pytest.fixture(scope="module")
def saved_by_hand(tmp_path_factory: pytest.TempPathFactory) -> Path:
    """A plain table with a merged title, merged classes, a number, a boolean and a formula."""
    folder = tmp_path_factory.mktemp("by-hand")
    workbook = Workbook()
    sheet = workbook.worksheets[0]
    rows: list[list[Any]] = [
        ["Requirements"],
        [],
        ["Class", "Property set", "Property", "Data type", "Value", "Unit"],
        ["IfcDoor", "Doors", "Width", None, 900, "mm"],
        [None, None, "IsPowered", "IfcBoolean", True],
        ["IfcWall", "Doors", "Layers", "IfcInteger", "=1+2"],
        *(["IfcWall", "Shown", shown, kind, number] for number, _, kind, shown, _ in FORMATTED),
    ]
    for row in rows:
        sheet.append(row)
    for index, (_, number_format, *_) in enumerate(FORMATTED):
        sheet.cell(7 + index, 5).number_format = number_format
    for cells in ["A1:F1", "A4:A5", "B4:B6"]:
        sheet.merge_cells(cells)
    workbook.save(folder / "typed.xlsx")
    [calculated] = resave([folder / "typed.xlsx"], "xlsx", folder / "calculated")
    return calculated
