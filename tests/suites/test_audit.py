"""The files of buildingSMART's IDS-Audit-tool.

The expected codes are model-labelled, from the files' comments.
"""

from collections import Counter
from pathlib import Path

import pytest
from harness import check, codes, name_of, shared

ERRORS: dict[str, dict[str, int]] = {
    "BadRichFile": {"invalid-value": 5, "empty-value": 1},
    "EntityImpossible": {"impossible-requirement": 1},
    "InvalidApplicability": {"empty-applicability": 1, "missing-element": 1},
    "InvalidAttributeCardinality": {"optional-without-value": 1, "empty-value": 2},
    "InvalidAttributeForClass": {"unknown-attribute": 1},
    "InvalidAttributeNames": {"unknown-attribute": 2},
    "InvalidAttributeTypes": {"value-not-comparable": 1, "restriction-base": 3, "invalid-value": 2},
    "InvalidClassification": {"empty-value": 2},
    "InvalidClassificationImplication": {"impossible-requirement": 1},
    "InvalidCustomPsetBecauseOfPrefix": {"reserved-prefix": 3},
    "InvalidElementInvalidContent": {"unknown-element": 1},
    "InvalidEmptyRequirements": {"invalid-part-of": 1},
    "InvalidEntityNames": {"class-case": 1, "unknown-class": 2, "unknown-attribute": 1},
    "InvalidIfcEntityPattern": {"pattern-matches-nothing": 2, "invalid-pattern": 1},
    "InvalidIfcEntityPredefinedType": {"unknown-predefined-type": 3, "pattern-matches-nothing": 2},
    "InvalidIfcEnumerationDoubleValues": {"invalid-value": 3},
    "InvalidIfcEnumerationIntegerValues": {"invalid-value": 3},
    "InvalidIfcOccurs": {"invalid-occurs": 1, "invalid-xml-value": 5, "datatype-mismatch": 1},
    "InvalidIfcPartOf": {"invalid-part-of": 1},
    "InvalidIfcPartOfType": {"invalid-part-of": 1},
    "InvalidIfcPropertyForType": {"set-not-applicable": 1},
    "InvalidIfcPropertyInPset": {"unknown-property": 1},
    "InvalidIfcVersion": {"invalid-xml-value": 1},
    "InvalidMaterialCardinality": {"empty-value": 1, "optional-without-value": 1},
    "InvalidMeasureForStandardPsetProperty": {"datatype-mismatch": 2},
    "InvalidPropertyCardinality": {
        "value-without-datatype": 2,
        "optional-without-datatype": 1,
        "prohibited-with-datatype": 1,
    },
    "InvalidRestriction": {"restriction-base": 1},
    "InvalidRestrictions": {
        "empty-value": 1,
        "restriction-base": 1,
        "missing-element": 1,
        "restriction-facet": 1,
    },
    "InvalidSchemaLocation": {"draft-syntax": 1},
    "RichFileAttribute_Ifc2x3": {"invalid-value": 4},
    "RichFileAttribute_Ifc4": {"invalid-value": 4, "value-not-comparable": 1, "empty-value": 2},
    "RichFileAttribute_Ifc4x3": {"invalid-value": 3},
    "empty": {"not-ids": 1},
    "invalidPropertyMeasures": {"unknown-datatype": 3},
    "notAnIdsElement": {"not-ids": 1},
    "notAnXml": {"not-ids": 1},
    "smallcross_gif": {"not-ids": 1},
    "structureAndContentFailure": {
        "unknown-xml-attribute": 1,
        "unknown-class": 1,
        "unknown-element": 1,
    },
    "xsdFailure": {"unknown-xml-attribute": 1, "unknown-element": 1},
}

# Faults that the files' comments name, and that are warnings here.
WARNINGS = {
    "InvalidEmptyRequirements": "nothing-required",
    "InvalidIfcEntityPattern": "attribute-case",
    "InvalidSchemaLocation": "schema-location",
}


@pytest.mark.parametrize("path", shared("audit/invalid/*.ids", 39), ids=name_of)
def test_an_invalid_file_is_flagged_for_its_faults(path: Path) -> None:
    code, [file] = check(path)
    assert (code, Counter(codes(file, "error"))) == (1, ERRORS[path.stem])
    assert path.stem not in WARNINGS or WARNINGS[path.stem] in codes(file, "warning")


@pytest.mark.parametrize("path", shared("audit/valid/*.ids", 12), ids=name_of)
def test_a_valid_file_has_no_error_unless_it_is_a_draft(path: Path) -> None:
    _, [file] = check(path)
    assert codes(file, "error") == (["draft-syntax"] if "0.9.7" in path.name else [])


def test_the_benchmark_file_is_clean() -> None:
    assert check(*shared("bench/delivery.ids", 1), "--deny-warnings")[0] == 0
