"""A model of many walls, each with a property set of its own, and a catalogue that sorts them."""

from collections.abc import Iterator
from pathlib import Path

from specifications import simple

WALLS = 50_000
CODES = 848
DIGITS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$"


def code(number: int) -> str:
    return f"Ss_{number // 100:02}_{number // 10 % 10}0_{number % 10}5"


def global_id(number: int) -> str:
    return "".join(DIGITS[number >> shift & 63] for shift in range(126, -1, -6))


def wall(number: int) -> str:
    own, of_set, of_relation, first, second, third = range(6 * number + 1, 6 * number + 7)
    return (
        f"#{own}=IFCWALL('{global_id(own)}',$,'Wall {number}',$,$,$,$,$,.SOLIDWALL.);\n"
        f"#{of_set}=IFCPROPERTYSET('{global_id(of_set)}',$,'Catalogue',$,"
        f"(#{first},#{second},#{third}));\n"
        f"#{of_relation}=IFCRELDEFINESBYPROPERTIES('{global_id(of_relation)}',$,$,$,"
        f"(#{own}),#{of_set});\n"
        f"#{first}=IFCPROPERTYSINGLEVALUE('Code',$,IFCLABEL('{code(number % CODES)}'),$);\n"
        f"#{second}=IFCPROPERTYSINGLEVALUE('Mark',$,IFCLABEL('W{number}'),$);\n"
        f"#{third}=IFCPROPERTYSINGLEVALUE('FireRating',$,IFCLABEL('EI{30 + number % 7 * 15}'),$);\n"
    )


def write_model(path: Path) -> None:
    with path.open("w", encoding="ascii") as file:
        file.write("ISO-10303-21;\nHEADER;\nFILE_SCHEMA(('IFC4'));\nENDSEC;\nDATA;\n")
        file.writelines(map(wall, range(WALLS)))
        file.write("ENDSEC;\nEND-ISO-10303-21;\n")


def catalogue(count: int) -> Iterator[str]:
    """Each specification selects the walls with one code, and about one in seven of them fails."""
    in_set = simple("propertySet", "Catalogue")
    ratings = "".join(f'<xs:enumeration value="EI{minutes}"/>' for minutes in range(45, 121, 15))
    for number in range(count):
        yield (
            f'<specification name="{code(number)}" ifcVersion="IFC4">\n'
            '<applicability minOccurs="0" maxOccurs="unbounded">'
            f"<entity>{simple('name', 'IFCWALL')}</entity>"
            f'<property dataType="IFCLABEL">{in_set}{simple("baseName", "Code")}'
            f"{simple('value', code(number))}</property></applicability>\n"
            f'<requirements><property dataType="IFCLABEL">{in_set}'
            f"{simple('baseName', 'FireRating')}"
            f'<value><xs:restriction base="xs:string">{ratings}</xs:restriction></value>'
            "</property></requirements>\n</specification>\n"
        )
