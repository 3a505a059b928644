"""Small inputs after situations in public bug reports. The right results are model-labelled."""

import json
import shutil
from pathlib import Path

import pytest
from harness import check, shared, verdicts

# For each input: the statuses of its specifications, and words that its report must hold.
EXPECTED: dict[str, tuple[str, list[str]]] = {
    "dropped-by-type": ("pass", ["elements-left-out", "data type"]),
    "dropped-by-spelling": ("pass", ["elements-left-out", "Is External"]),
    "two-sets-one-name": ("fail", ["conflicting-values", "verdict-in-doubt"]),
    "library-units": ("fail", ["0.3 m (300 mm)"]),
    "no-area-unit": ("pass", ["undeclared-unit", "verdict-in-doubt"]),
    "limit-in-millimetres": ("pass", ["limit-out-of-scale"]),
    "not-a-number": ("fail", ["not-a-number", "verdict-in-doubt"]),
    "raw-code-page": ("pass", ["model-encoding", "verdict-in-doubt"]),
    "release-candidate": ("pass", ["pre-release-schema", "IFC4X3_RC2"]),
    "ifc2x3-space-heater-not-selected": (
        "fail fail",
        ["IFCENERGYCONVERSIONDEVICE", "IFCEQUIPMENTELEMENT"],
    ),
    "fraction-digits": ("pass", ["unsupported-restriction"]),
    "whitespace-facet-silently-ignored": ("fail", ["unsupported-restriction"]),
    "lookahead-advice": ("invalid", ["prohibited specification"]),
    "make-optional-inverts-ban": ("fail", ["prohibited specification"]),
    "look-alike-text": ("fail", ["Cyrillic (U+0415)"]),
    "bare-word-pattern": ("fail", [".*Concrete.*"]),
    "code-in-other-system": ("fail", ["stands in another system"]),
    "property-on-material-no-near-miss": ("fail", ["does not inherit from its material"]),
    "type-overrides-predefined-type-unexplained": ("pass", ["its type overrides"]),
    "logical-unknown-called-empty": ("fail", ["UNKNOWN, which counts as no value"]),
    "equality-explained-as-limit": ("fail", ['"reason": "has P 100000.1000011"}]}']),
}


def test_every_input_has_an_expected_result() -> None:
    assert {path.stem for path in shared("faults/*.ids", 21)} == EXPECTED.keys()


@pytest.mark.parametrize("name", EXPECTED)
def test_the_result_is_right(name: str) -> None:
    statuses, words = EXPECTED[name]
    _, [file] = check(*shared(f"faults/{name}.ids", 1))
    assert " ".join(status for status, *_ in verdicts(file)) == statuses
    report = json.dumps({**file, "path": ""}, ensure_ascii=False).replace(f"{name}.ifc", "")
    assert [phrase for phrase in words if phrase not in report] == []


def test_the_named_code_page_finds_the_prohibited_name(tmp_path: Path) -> None:
    for path in shared("faults/raw-code-page.*", 2):
        shutil.copyfile(path, tmp_path / path.name)
    (tmp_path / "ids-lsp.toml").write_text('model-encoding = "windows-1251"')
    code, [file] = check(tmp_path)
    assert (code, verdicts(file), file["models"][0]["defects"]) == (1, [("fail", 1, 1)], [])
