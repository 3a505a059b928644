"""Real IDS files and models from public repositories."""

import re
import shutil
from collections import Counter
from pathlib import Path
from xml.etree import ElementTree

import pytest
from harness import check, codes, name_of, passes_xsd, run, shared, verdicts

FILES = shared("corpus/ids/*/*.ids", 56)
MODELS = shared("corpus/ifc/*/*.ifc*", 11)
COUNTED = {
    "specification",
    "entity",
    "partOf",
    "classification",
    "attribute",
    "property",
    "material",
}


def contents(path: Path) -> Counter[str]:
    """How many specifications and facets of each kind a file has."""
    tags = (element.tag.rpartition("}")[2] for element in ElementTree.parse(path).iter())
    return Counter(tag for tag in tags if tag in COUNTED)


def test_findings_on_the_files_that_pass_the_xsd() -> None:
    """These findings are model-labelled as true, so any change needs the same reading."""
    _, files = check(*filter(passes_xsd, FILES))
    assert len(files) == 31
    assert Counter(code for file in files for code in codes(file, "error")) == {
        "unknown-property": 26,
        "reserved-prefix": 22,
        "unknown-class": 8,
        "invalid-value": 1,
    }
    assert Counter(code for file in files for code in codes(file, "warning")) == {
        "predefined-type-attribute": 10,
        "redundant-requirement": 9,
        "unknown-enumeration-value": 6,
        "schema-location": 4,
        "repeated-facet": 4,
        "abstract-class": 3,
        "nothing-required": 3,
        "set-not-applicable": 3,
        "unknown-attribute": 3,
        "padded-text": 2,
        "pattern-word-class": 2,
        "contradiction": 1,
        "empty-range": 1,
        "pattern-escape": 1,
    }


def test_fixes_make_old_files_pass_the_xsd(tmp_path: Path) -> None:
    copies = {
        path: Path(shutil.copyfile(path, tmp_path / f"{index}.ids"))
        for index, path in enumerate(FILES)
    }
    old = [copy for copy in copies.values() if not passes_xsd(copy)]
    assert len(old) == 25
    for file in check(*old)[1]:
        assert codes(file, "error") and codes(file, "error").count("draft-syntax") <= 1, file[
            "path"
        ]

    run("check", "--fix", "--unsafe-fixes", tmp_path)
    # It is written for COBie, not for IFC, so no `ifcVersion` is right for it.
    assert [path.name for path, copy in copies.items() if not passes_xsd(copy)] == ["Cobie.ids"]
    for path, copy in copies.items():
        before, after = path.read_bytes(), copy.read_bytes()
        assert contents(copy) == contents(path), path
        assert all(comment in after for comment in re.findall(rb"<!--.*?-->", before, re.DOTALL)), (
            path
        )
        assert (b"\r\n" in after) == (b"\r\n" in before), path

    fixed = [copy.read_bytes() for copy in copies.values()]
    run("check", "--fix", "--unsafe-fixes", tmp_path)
    assert [copy.read_bytes() for copy in copies.values()] == fixed


def test_safe_fixes_change_no_verdict_on_a_real_model(tmp_path: Path) -> None:
    for index, path in enumerate(FILES):
        shutil.copyfile(path, tmp_path / f"{index}.ids")
    [model] = shared("corpus/ifc/*/IDS_wooden-windows_IFC.ifc", 1)
    before = [
        verdict for file in check(tmp_path, "--model", model)[1] for verdict in verdicts(file)
    ]
    after = [
        verdict
        for file in check(tmp_path, "--model", model, "--fix")[1]
        for verdict in verdicts(file)
    ]
    assert {status for status, *_ in before} == {"pass", "fail", "invalid"}
    assert [
        (old, new)
        for old, new in zip(before, after, strict=True)
        if old[0] != "invalid" and old != new
    ] == []


@pytest.mark.parametrize("model", MODELS, ids=name_of)
def test_a_model_is_read(model: Path) -> None:
    code, [file] = check(*shared("bench/delivery.ids", 1), "--model", model)
    assert code in (0, 1) and any(applicable for _, applicable, _ in verdicts(file))


@pytest.mark.parametrize("model", MODELS, ids=name_of)
def test_a_draft_is_clean_and_its_model_passes(model: Path, tmp_path: Path) -> None:
    draft = tmp_path / "draft.ids"
    assert run("init", "--model", model, "--output", draft).returncode == 0
    code, [file] = check(draft)
    assert (code, file["diagnostics"], {status for status, *_ in verdicts(file)}) == (
        0,
        [],
        {"pass"},
    )
    assert passes_xsd(draft)
