"""buildingSMART's own dictionaries load, and convert to an IDS that passes the audit."""

import json
import shutil
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

import pytest
from harness import ROOT, check, passes_xsd, run, shared, verdicts
from libreoffice import resave

CCI = shared("dictionaries/cci-construction.json", 1)[0]
ROOMS = ROOT / "examples/classification/rooms.json"


def convert(dictionary: Path, folder: Path) -> tuple[Path, str]:
    """The IDS, and what the command says."""
    done = run("convert", dictionary, "--output", folder / "made.ids")
    assert done.returncode == 0, done.stderr
    return folder / "made.ids", done.stderr


def test_each_demand_of_a_real_dictionary_is_written_or_named(tmp_path: Path) -> None:
    made, said = convert(CCI, tmp_path)
    assert passes_xsd(made)
    # It is as clean on its own as beside the dictionary that it was made of.
    for settings in ["", f"dictionaries = ['{CCI}']"]:
        (tmp_path / "ids-lsp.toml").write_text(settings)
        code, [file] = check(made)
        assert (code, file["diagnostics"]) == (0, [])

    classes = json.loads(CCI.read_text("utf-8").replace("\ufeff", ""))["Classes"]
    specifications = ElementTree.parse(made).iterfind(".//{*}specification")
    written = {one.attrib["identifier"]: one for one in specifications}
    for one in classes:
        specification = written.pop(one["Code"], ElementTree.Element("none"))
        related = one.get("RelatedIfcEntityNamesList") or []
        has_entity = specification.find(".//{*}entity") is not None
        assert has_entity or not related or any(f"no class {name}" in said for name in related)
        names = [name.text for name in specification.iterfind(".//{*}baseName/{*}simpleValue")]
        for asked in one.get("ClassProperties") or []:
            name = asked["PropertyUri"].rsplit("/", 1)[1]
            assert name in names or f"left out {asked['PropertySet']}.{name}" in said
    assert not written


@pytest.mark.parametrize(
    ("height", "expected"), [(2800, ("pass", 1, 0)), (2600, ("fail", 1, 1))], ids=str
)
def test_a_converted_bound_judges_a_model_in_millimetres(
    height: int, expected: tuple[str, int, int], tmp_path: Path
) -> None:
    records = f"""
#900=IFCSPACE('0000000000000000000900',$,'Room',$,$,$,$,$,$,$,$);
#901=IFCCLASSIFICATION($,$,$,'Office rooms',$,$,$);
#902=IFCCLASSIFICATIONREFERENCE($,'RM_10_10',$,#901,$,$);
#903=IFCRELASSOCIATESCLASSIFICATION('0000000000000000000903',$,$,$,(#900),#902);
#904=IFCPROPERTYSINGLEVALUE('ClearHeight',$,IFCLENGTHMEASURE({height}.),$);
#905=IFCPROPERTYSINGLEVALUE('AreaPerDesk',$,IFCAREAMEASURE(10.),$);
#906=IFCPROPERTYSET('0000000000000000000906',$,'Office_Room',$,(#904,#905));
#907=IFCRELDEFINESBYPROPERTIES('0000000000000000000907',$,$,$,(#900),#906);
ENDSEC;"""
    before, _, after = (ROOT / "examples/office.ifc").read_text("utf-8").rpartition("ENDSEC;")
    (tmp_path / "room.ifc").write_text(before + records + after, "utf-8")
    made, _ = convert(ROOMS, tmp_path)
    _, [file] = check(made, "--model", tmp_path / "room.ifc")
    assert verdicts(file) == [expected, ("pass", 0, 0)]


def test_what_ids_cannot_say_is_left_out_and_named(tmp_path: Path) -> None:
    def asking(code: str, **fields: Any) -> dict[str, Any]:
        return {"PropertyCode": code, "PropertySet": "Mine", "IsRequired": True, **fields}

    properties = [
        asking("Mark", Pattern="(?=A)B"),
        asking("Count", MinInclusive=5, MaxInclusive=2),
        asking("Width", PropertySet="Pset_Mine"),
        asking('<A & "B">\x01'),
    ]
    dictionary = {
        "DictionaryName": "Odd",
        "Properties": [
            {"Code": "Mark", "DataType": "String"},
            {"Code": "Count", "DataType": "Real"},
            {"Code": "Width"},
            {"Code": '<A & "B">\x01'},
        ],
        "Classes": [
            {"Code": "A b", "RelatedIfcEntityNamesList": ["IfcSlabROOF"]},
            {"Code": "R", "RelatedIfcEntityNamesList": ["IfcSlabROOF", "IfcRoof"]},
            {"Code": "B", "ClassProperties": properties},
            {"Code": "Oak", "ClassType": "Material", "ClassProperties": [asking("Mark")]},
            {"Code": "G", "ClassType": "GroupOfProperties", "ClassProperties": [asking("Mark")]},
        ],
    }
    (tmp_path / "odd.json").write_text(json.dumps(dictionary))
    made, said = convert(tmp_path / "odd.json", tmp_path)
    assert passes_xsd(made) and check(made)[0] == 0
    for words in ["limits of Mine.Mark", "limits of Mine.Count", "Pset_Mine.Width", "for G, left"]:
        assert words in said
    assert "for R, left out the predefined type of IfcSlabROOF" in said
    for words in ["<simpleValue>ROOF<", "<material>", "&lt;A &amp;"]:
        assert words in made.read_text("utf-8")


def test_an_empty_template_has_no_fault_and_demands_nothing(tmp_path: Path) -> None:
    [template] = shared("dictionaries/bsdd-import-model.json", 1)
    done = run("convert", template, "--output", tmp_path / "made.ids")
    assert done.returncode == 1 and not (tmp_path / "made.ids").exists()
    assert "no class" in done.stderr
    (tmp_path / "ids-lsp.toml").write_text(f"dictionaries = ['{template}']")
    assert check(shutil.copy(ROOT / "examples/office.ids", tmp_path), "--no-model")[0] == 0


def test_an_existing_file_is_spared(tmp_path: Path) -> None:
    kept = Path(shutil.copy(ROOT / "examples/office.ids", tmp_path))
    assert run("convert", ROOMS, "--output", kept).returncode == 2
    assert kept.read_bytes() == (ROOT / "examples/office.ids").read_bytes()


@pytest.mark.parametrize("ending", ["xls", "ods"])
def test_a_table_that_libreoffice_saves_is_read_or_names_its_cell(
    ending: str, tmp_path: Path
) -> None:
    """Like Excel, LibreOffice takes the 21.10 of a CSV file for a number."""
    (tmp_path / "Parts.csv").write_text("Code,Title\n21,Walls\n21.10,Studs\n")
    tables = [ROOT / "examples/classification/Uniclass 2015.csv", tmp_path / "Parts.csv"]
    resave(tables, ending, tmp_path / "saved")
    (tmp_path / "ids-lsp.toml").write_text("dictionaries = ['saved/*']")
    text = (ROOT / "examples/office.ids").read_text("utf-8")
    (tmp_path / "a.ids").write_text(text.replace("EF_25_10", "EF_25_01"), "utf-8")
    code, files = check(tmp_path / "a.ids", "--no-model")
    [audit], [fault] = (file["diagnostics"] for file in files)
    assert code == 2 and "did you mean EF_25_10 (Walls)?" in audit["message"]
    assert "Parts!A3: the code 21.1 is stored as a number" in fault["message"]
