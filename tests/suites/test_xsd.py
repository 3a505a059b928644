"""Whatever XML or `ids.xsd` refuses gets an error.

expat and xmlschema judge seeded mutations of sound files.
"""

import os
import random
from pathlib import Path
from xml.dom import minidom
from xml.parsers import expat

from harness import ROOT, check, codes, passes_xsd, run, shared, verdicts

CASES = int(os.environ.get("FUZZ_CASES", "1000"))
TAGS = (
    "info title date author specifications specification applicability requirements entity partOf "
    "classification attribute property material name baseName propertySet predefinedType system "
    "value simpleValue url other xs:restriction xs:enumeration xs:pattern xs:length "
    "xs:minInclusive xs:totalDigits xs:whiteSpace xs:annotation xs:documentation xs:value "
    "restriction"
)
ATTRIBUTES = (
    "name ifcVersion identifier description instructions minOccurs maxOccurs cardinality relation "
    "dataType uri base value fixed id source use measure other xml:lang xsi:nil xsi:type xs:other "
    "no:other xmlns"
)
TEXTS = (
    "| |0|1|-1|1.5|unbounded|optional|required| required|"
    "IFC4|IFC4 IFC5|IFCLABEL|IfcLabel|IFCRELNESTS|xs:date|no:string|a b"
)


def mutate(document: minidom.Document, dice: random.Random) -> None:
    elements = document.getElementsByTagName("*")
    element, other = dice.choice(elements[1:]), dice.choice(elements)
    parent, text = element.parentNode, dice.choice(TEXTS.split("|"))
    assert isinstance(parent, minidom.Element)
    copy, written = element.cloneNode(True), list(other.attributes.keys())
    assert copy is not None
    match dice.randrange(10):
        case 0:
            parent.removeChild(element)
        case 1:
            parent.insertBefore(copy, element)
        case 2:
            parent.appendChild(element)
        case 3:
            other.appendChild(copy)
        case 4:
            element.tagName = dice.choice(TAGS.split())
        case 5:
            other.appendChild(document.createElement(dice.choice(TAGS.split())))
        case 6:
            other.appendChild(document.createTextNode(text))
        case 7 if written:
            other.removeAttribute(dice.choice(written))
        case 8 if written:
            other.setAttribute(dice.choice(written), text)
        case _:
            other.setAttribute(dice.choice(ATTRIBUTES.split()), text)


def test_what_the_xsd_refuses_gets_an_error(tmp_path: Path) -> None:
    dice = random.Random(1)
    sound = [*shared("conformance/*/pass-*.ids", 179), *[ROOT / "examples/office.ids"] * 20]
    for index in range(CASES):
        document = minidom.parseString(dice.choice(sound).read_bytes())
        mutate(document, dice)
        (tmp_path / f"{index}.ids").write_bytes(document.toxml("utf-8"))
    _, files = check(tmp_path, "--no-model")
    accepted = [tmp_path / Path(file["path"]).name for file in files if not codes(file, "error")]
    assert len(files) == CASES and 0 < len(accepted) < CASES / 2
    assert [path for path in accepted if not passes_xsd(path)] == []


def deform(document: minidom.Document) -> None:
    """Swaps attributes and elements, and puts the specifications straight under the root."""
    for element in document.getElementsByTagName("*"):
        parent = element.parentNode
        if not isinstance(parent, minidom.Element) or element.prefix == "xs":
            continue
        for name, value in list(element.attributes.items()):
            element.removeAttribute(name)
            element.appendChild(document.createElement(name)).appendChild(
                document.createTextNode(value)
            )
        text = "".join(
            child.data for child in element.childNodes if isinstance(child, minidom.Text)
        )
        holder = parent if element.localName == "simpleValue" else element
        if text and (element.localName == "simpleValue" or parent.localName == "info"):
            assert isinstance(holder.parentNode, minidom.Element)
            holder.parentNode.setAttribute(holder.tagName, text)
            holder.parentNode.removeChild(holder)
    [listed] = document.getElementsByTagName("specifications")
    assert isinstance(listed.parentNode, minidom.Element)
    for child in list(listed.childNodes):
        listed.parentNode.insertBefore(child, listed)
    listed.parentNode.removeChild(listed)


def test_a_deformed_file_is_repaired_and_keeps_its_verdict(tmp_path: Path) -> None:
    sound = shared("conformance/*/pass-*.ids", 179)
    copies = [tmp_path / f"{index}.ids" for index in range(len(sound))]
    for path, copy in zip(sound, copies, strict=True):
        document = minidom.parseString(path.read_bytes())
        deform(document)
        copy.write_bytes(document.toxml("utf-8"))
    assert all(codes(file, "error") for file in check(tmp_path)[1])

    run("check", "--fix", "--unsafe-fixes", tmp_path)
    assert "Applied" not in run("check", "--fix", "--unsafe-fixes", tmp_path).stderr
    assert [
        path.name for path, copy in zip(sound, copies, strict=True) if not passes_xsd(copy)
    ] == []
    for path, copy in zip(sound, copies, strict=True):
        [file] = check(copy, "--model", path.with_suffix(".ifc"))[1]
        assert {status for status, *_ in verdicts(file)} == {"pass"}, path.name


def is_well_formed(path: Path) -> bool:
    try:
        expat.ParserCreate().Parse(path.read_bytes(), True)
    except expat.ExpatError:
        return False
    return True


def test_xml_errors_are_those_of_expat(tmp_path: Path) -> None:
    dice = random.Random(1)
    pieces = [
        *"<>/\"'=&;:-!?[] a1é\x01",
        "",
        "<!--",
        "-->",
        "<!-- a -->",
        "<?a b?>",
        "<??>",
        "<![CDATA[<]]>",
        "]]>",
        "&#65;",
    ]
    sound = shared("conformance/*/pass-*.ids", 179)
    for index in range(CASES):
        declaration, _, text = dice.choice(sound).read_text("utf-8-sig").partition("?>")
        for _ in range(dice.randint(1, 2)):
            at = dice.randrange(len(text) + 1)
            text = text[:at] + dice.choice(pieces) + text[at + dice.randrange(3) :]
        (tmp_path / f"{index}.ids").write_text(f"{declaration}?>{text}", "utf-8")
    _, files = check(tmp_path, "--no-model")
    judged = {tmp_path / Path(file["path"]).name: codes(file, "error") for file in files}
    ours = {
        path: "xml-syntax" not in errors
        for path, errors in judged.items()
        if "not-ids" not in errors
    }
    assert set(ours.values()) == {True, False}
    assert [path.name for path, is_sound in ours.items() if is_sound != is_well_formed(path)] == []
