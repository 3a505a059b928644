"""Many different specifications for the dense model.

Each selects elements of it, and no two ask the same.
"""

from collections.abc import Iterator

SELECTIONS = [
    ["IFCBEAM"],
    ["IFCCOLUMN", "IFCMEMBER"],
    ["IFCELEMENTASSEMBLY"],
    ["IFCDISCRETEACCESSORY"],
    ["IFCSLAB"],
    ["IFCMEMBER"],
    ["IFCBEAM", "IFCCOLUMN", "IFCMEMBER", "IFCSLAB", "IFCDISCRETEACCESSORY"],
]
QUANTITIES = [
    ("Length", "IFCLENGTHMEASURE"),
    ("NetVolume", "IFCVOLUMEMEASURE"),
    ("NetWeight", "IFCMASSMEASURE"),
]


def simple(tag: str, text: str) -> str:
    return f"<{tag}><simpleValue>{text}</simpleValue></{tag}>"


def restricted(tag: str, base: str, part: str, *values: object) -> str:
    parts = "".join(f'<xs:{part} value="{value}"/>' for value in values)
    return f'<{tag}><xs:restriction base="xs:{base}">{parts}</xs:restriction></{tag}>'


def requirement(n: int) -> str:
    name, data_type = QUANTITIES[n // 6 % 3]
    quantity = simple("propertySet", "BaseQuantities") + simple("baseName", name)
    limit = restricted("value", "double", "maxInclusive", 1 + n / 100)
    custom = simple("propertySet", f"Acme_{n % 50}") + simple("baseName", f"Code{n}")
    whole = restricted("name", "string", "pattern", f"IFC(BUILDINGSTOREY|ELEMENTASSEMBLY|X{n})")
    return [
        f"<attribute>{simple('name', 'Name')}"
        f"{restricted('value', 'string', 'pattern', f'[A-Z].*|{n}')}</attribute>",
        f'<property dataType="{data_type}">{quantity}{limit}</property>',
        f'<property dataType="IFCLABEL">{custom}</property>',
        f"<material>{restricted('value', 'string', 'pattern', f'(STEEL|S{n})/.+')}</material>",
        f"<classification>{simple('value', f'Ss_{n}')}"
        f"{simple('system', 'Uniclass')}</classification>",
        f"<partOf><entity>{whole}</entity></partOf>",
    ][n % 6]


def specification(name: str, classes: list[str], requirements: str) -> str:
    entity = restricted("name", "string", "enumeration", *classes)
    return (
        f'<specification name="{name}" ifcVersion="IFC2X3">\n'
        '<applicability minOccurs="0" maxOccurs="unbounded">'
        f"<entity>{entity}</entity></applicability>\n"
        f"<requirements>{requirements}</requirements>\n</specification>\n"
    )


def many(count: int) -> Iterator[str]:
    for n in range(count):
        yield specification(f"Rule {n}", SELECTIONS[n % len(SELECTIONS)], requirement(n))


def missing(count: int) -> Iterator[str]:
    """One specification, with properties that none of its 62,356 elements has."""
    names = (simple("propertySet", "Acme") + simple("baseName", f"Code{n}") for n in range(count))
    properties = "".join(f'<property dataType="IFCLABEL">{name}</property>' for name in names)
    yield specification("Codes", ["IFCBEAM", "IFCCOLUMN", "IFCMEMBER", "IFCSLAB"], properties)


def document(specifications: Iterator[str]) -> str:
    return (
        '<ids xmlns="http://standards.buildingsmart.org/IDS" '
        'xmlns:xs="http://www.w3.org/2001/XMLSchema">\n'
        f"<info><title>Many</title></info><specifications>\n"
        f"{''.join(specifications)}</specifications></ids>\n"
    )
