"""buildingSMART's conformance suite. The start of a case's name is its verdict."""

import json
import shutil
from pathlib import Path

import pytest
from harness import check, codes, name_of, run, shared, verdicts

PASSING = shared("conformance/*/pass-*.ids", 179)
FAILING = shared("conformance/*/fail-*.ids", 112)
INVALID = shared("conformance/*/invalid-*.ids", 27)


@pytest.mark.parametrize("case", PASSING, ids=name_of)
def test_passes(case: Path) -> None:
    code, [file] = check(case, "--model", case.with_suffix(".ifc"))
    assert (code, {status for status, *_ in verdicts(file)}) == (0, {"pass"}), file


@pytest.mark.parametrize("case", FAILING, ids=name_of)
def test_fails_a_specification(case: Path) -> None:
    code, [file] = check(case, "--model", case.with_suffix(".ifc"))
    statuses = {status for status, *_ in verdicts(file)}
    assert (code, codes(file, "error"), statuses - {"pass"}) == (1, [], {"fail"}), file


@pytest.mark.parametrize("case", INVALID, ids=name_of)
def test_is_invalid_with_no_model(case: Path) -> None:
    code, [file] = check(case, "--no-model")
    assert code == 1 and codes(file, "error"), file


@pytest.mark.parametrize("command", [["check", "--fix", "--no-model"], ["fmt"]], ids=["fix", "fmt"])
def test_rewriting_changes_no_verdict(command: list[str], tmp_path: Path) -> None:
    links = []
    for index, case in enumerate(PASSING + FAILING):
        shutil.copyfile(case, tmp_path / f"{index}.ids")
        shutil.copyfile(case.with_suffix(".ifc"), tmp_path / f"{index}.ifc")
        links.append(f'[[link]]\nids = "{index}.ids"\nmodels = {json.dumps([f"{index}.ifc"])}\n')
    (tmp_path / "ids-lsp.toml").write_text("".join(links))

    def texts() -> list[bytes]:
        return [path.read_bytes() for path in sorted(tmp_path.glob("*.ids"))]

    before, original = [verdicts(file) for file in check(tmp_path)[1]], texts()
    assert len(before) == len(links) and all(before)
    assert run(*command, tmp_path).returncode == 0
    rewritten = texts()
    assert rewritten != original
    assert [verdicts(file) for file in check(tmp_path)[1]] == before
    run(*command, tmp_path)
    assert texts() == rewritten
