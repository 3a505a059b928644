"""The example model is what its script writes, and is sound IFC with shapes."""

import subprocess
import sys
from pathlib import Path

import ifcopenshell
import ifcopenshell.geom
import ifcopenshell.validate

EXAMPLES = Path(__file__).resolve().parents[2] / "examples"
MODEL = EXAMPLES / "office.ifc"


def test_the_model_is_what_the_script_writes(tmp_path: Path) -> None:
    written = tmp_path / "office.ifc"
    # Without -B, Python would leave its cache among the examples.
    subprocess.run([sys.executable, "-B", EXAMPLES / "source/office.py", written], check=True)
    assert written.read_bytes() == MODEL.read_bytes(), "run examples/source/office.py"


def test_the_model_keeps_the_rules_of_ifc() -> None:
    log = ifcopenshell.validate.json_logger()
    ifcopenshell.validate.validate(str(MODEL), log, express_rules=True)
    assert log.statements == []


def test_each_element_and_space_has_a_shape_or_is_made_of_parts() -> None:
    model = ifcopenshell.open(MODEL)
    settings = ifcopenshell.geom.settings()
    products = [*model.by_type("IfcElement"), *model.by_type("IfcSpace")]
    assert products
    for product in products:
        if not product.IsDecomposedBy:
            shape = ifcopenshell.geom.create_shape(settings, product)
            assert shape.geometry.faces, product
