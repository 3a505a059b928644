"""Two deliveries of a real building, against what an independent reader finds in them."""

import csv
import io
import re
from collections import Counter
from pathlib import Path

import ifcopenshell
import ifcopenshell.guid
from harness import Json, check, run, shared

[IDS] = shared("bench/delivery.ids", 1)
[MODEL] = shared("corpus/ifc/ThatOpen+engine_web-ifc/*.ifc", 1)


def checked(*arguments: str | Path, ids: Path = IDS) -> Json:
    _, [file] = check(ids, *arguments)
    model: Json = file["models"][0]
    return model


def failures(model: Json, field: str = "failures") -> list[Json]:
    holders = [
        holder
        for specification in model["specifications"]
        for holder in [specification, *specification["requirements"]]
    ]
    return [failure for holder in holders for failure in holder.get(field, [])]


def test_renumbered_records_change_nothing_and_a_deleted_element_is_gone(tmp_path: Path) -> None:
    earlier = tmp_path / "earlier.json"
    run("check", IDS, MODEL, "--format", "json", "--output", earlier)
    before = failures(checked(MODEL))
    deleted = before[0]["globalId"]
    model = ifcopenshell.open(MODEL)
    model.remove(model.by_guid(deleted))
    renumbered = re.sub(r"#(\d+)(?=[=,)])", r"#7\1", model.to_string())
    (tmp_path / "later.ifc").write_text(renumbered, "utf-8")

    since = checked(tmp_path / "later.ifc", "--since", earlier)["since"]
    gone = sum(failure["globalId"] == deleted for failure in before)
    assert [since[name] for name in ["fixed", "new", "gone"]] == [0, 0, gone]
    assert since["open"] == len(before) - gone and not since["globalIdsChanged"]

    for element in model.by_type("IfcRoot"):
        element.GlobalId = ifcopenshell.guid.compress(f"{element.id():032x}")
    model.write(tmp_path / "renewed.ifc")
    since = checked(tmp_path / "renewed.ifc", "--since", earlier)["since"]
    assert since["globalIdsChanged"] and since["fixed"] == 0


def test_every_other_row_of_the_report_waives_just_its_own_failure(tmp_path: Path) -> None:
    report = run("check", IDS, MODEL, "--format", "csv").stdout.removeprefix("\ufeff")
    rows = csv.DictReader(io.StringIO(report))
    failed = [row for row in rows if row["Status"] == "fail" and row["GlobalId"]]
    with (tmp_path / "waivers.csv").open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list(failed[0]), delimiter=";")
        writer.writeheader()
        writer.writerows({**row, "Justification": row["Id"]} for row in failed[::2])

    model = checked(MODEL, "--waivers", tmp_path / "waivers.csv")
    for field, expected in [("waivers", failed[::2]), ("failures", failed[1::2])]:
        found = [failure["globalId"] for failure in failures(model, field)]
        assert len(found) > 100 and found == [row["GlobalId"] for row in expected]
    assert all(str(one["id"]) == one["justification"] for one in failures(model, "waivers"))


def test_the_unchecked_elements_are_those_that_nothing_selects(tmp_path: Path) -> None:
    model = ifcopenshell.open(MODEL)
    specification = """<specification name="A" ifcVersion="IFC2X3"><applicability minOccurs="0">
        <attribute><name><simpleValue>GlobalId</simpleValue></name><value>
        <xs:restriction base="xs:string"><xs:pattern value="{}"/></xs:restriction>
        </value></attribute></applicability></specification>"""
    patterns = [".*[0-9].", ".*[A-Z]."]
    ids = tmp_path / "some.ids"
    text = IDS.read_text("utf-8")
    head = text[: text.index("<specification ")]
    body = "".join(specification.format(pattern) for pattern in patterns)
    ids.write_text(f"{head}{body}</specifications></ids>", "utf-8")

    physical = [*model.by_type("IfcElement"), *model.by_type("IfcSpace")]
    expected = Counter(
        element.is_a().upper()
        for element in physical
        if not element.is_a("IfcOpeningElement")
        and not any(re.fullmatch(pattern, element.GlobalId) for pattern in patterns)
    )
    unchecked = checked(MODEL, ids=ids)["unchecked"]
    assert 64 < unchecked["count"] < unchecked["total"] - 64
    assert {one["class"]: one["count"] for one in unchecked["classes"]} == expected
