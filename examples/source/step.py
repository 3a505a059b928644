"""Numbers IFC records and spells them as STEP text."""

import hashlib
from dataclasses import dataclass
from typing import TypeAlias

GLOBAL_ID_DIGITS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$"

# Geometry has numbers of its own, so that a new shape renumbers nothing that the docs quote.
FIRST_GEOMETRY_NUMBER = 1001


@dataclass(frozen=True)
class Raw:
    """Text that is written as it is, such as the reference `#5`."""

    text: str


Value: TypeAlias = "Raw | str | int | float | tuple[Value, ...] | None"
DERIVED = Raw("*")


def enum(name: str) -> Raw:
    return Raw(f".{name}.")


def spell(value: Value) -> str:
    match value:
        case None:
            return "$"
        case Raw(text):
            return text
        case str():
            return "'" + value.replace("'", "''") + "'"
        case tuple():
            return "(" + ",".join(spell(item) for item in value) + ")"
        case int():
            return str(value)
        case _:
            return f"{value:.3f}".rstrip("0")


def global_id(seed: str) -> str:
    number = int.from_bytes(hashlib.sha256(seed.encode()).digest()[:16])
    return "".join(GLOBAL_ID_DIGITS[(number >> shift) & 63] for shift in range(126, -1, -6))


class File:
    def __init__(self, header: list[str], global_ids: dict[str, str]) -> None:
        """`global_ids` fixes the GlobalIds of some names. The others are made from numbers."""
        self.header = header
        self.global_ids = global_ids
        self.data: list[str] = []
        self.shapes: list[str] = []
        self.shared: dict[str, Raw] = {}

    def add(self, ifc_class: str, *values: Value) -> Raw:
        self.data.append(ifc_class.upper() + spell(values))
        return Raw(f"#{len(self.data)}")

    def rooted(self, ifc_class: str, name: str | None, *values: Value) -> Raw:
        """Adds a record with a GlobalId. The values are those after its description."""
        own_id = self.global_ids.get(name or "") or global_id(f"office {len(self.data) + 1}")
        return self.add(ifc_class, own_id, None, name, None, *values)

    def geometry(self, ifc_class: str, *values: Value) -> Raw:
        self.shapes.append(ifc_class.upper() + spell(values))
        return Raw(f"#{FIRST_GEOMETRY_NUMBER + len(self.shapes) - 1}")

    def shared_geometry(self, ifc_class: str, *values: Value) -> Raw:
        """Adds a record unless the file has an equal one."""
        key = ifc_class + spell(values)
        if key not in self.shared:
            self.shared[key] = self.geometry(ifc_class, *values)
        return self.shared[key]

    def text(self) -> str:
        records = [*enumerate(self.data, 1), *enumerate(self.shapes, FIRST_GEOMETRY_NUMBER)]
        lines = ["ISO-10303-21", "HEADER", *self.header, "ENDSEC", "DATA"]
        lines += [f"#{number}={record}" for number, record in records]
        lines += ["ENDSEC", "END-ISO-10303-21"]
        return "".join(f"{line};\n" for line in lines)
