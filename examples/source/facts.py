"""What office.ids asks about: the units, types, properties, materials and classification."""

from step import DERIVED, File, Raw, enum, spell

# The docs and the tests' snapshots quote GlobalIds, so these stay whatever else changes.
GLOBAL_IDS = {
    "Small office": "3BEzsWclIvTn5owlandq5J",
    "Site": "1Y8kW2PRi9WN7tykpPVIKS",
    "Office": "0$M2Lcvj3HBhJ11H8ythr8",
    "00 Ground floor": "3$dY1niKh5ZHTHLpolsRp7",
    "0.01": "1sBP1$bcc2jxqlDe2qs2vA",
    "0.02": "3ruC71cZmpHIK1_t_nK7yN",
    "Brick 300": "371EkNpRJ$M8K2gJxva63v",
    "Stud 100": "19Rdd4zGXVpUn_3wuIc37w",
    "North wall": "0ZwFhQelEkIL3OH48uKrEH",
    "East wall": "0MYcL2NRXfoTVHhlWIYKP$",
    "South wall": "2a_W6$WPwBTN2LcuGD0xkW",
    "West wall": "3$UwrJEDz3Mx$L8w1oJOx6",
    "Meeting room partition": "146O3A0WE4kSxNncuiXX1U",
    "Identity Data": "1FMmtni5URwW10JzTW$n$7",
    "Ground slab": "16YW7iA3o8yqP18TzPkCSk",
    "Entrance": "3xqtCxXNvH$kEzx2ceVpXR",
    "Meeting room door": "2qQ_fUbscJ8Ntev4cjaCsS",
}

# Of the north, east, south and west walls. The last two are the tutorial's near misses.
FIRE_RATINGS = [
    ("Pset_WallCommon", "FireRating", "EI60"),
    ("Pset_WallCommon", "FireRating", "EI90"),
    ("Pset_WallCommon", "FireRating", "EI 60"),
    ("Identity Data", "Fire Rating", "EI60"),
]


def project(file: File, context: Raw) -> Raw:
    units = (
        file.add("IfcSIUnit", DERIVED, enum("LENGTHUNIT"), enum("MILLI"), enum("METRE")),
        file.add("IfcSIUnit", DERIVED, enum("AREAUNIT"), None, enum("SQUARE_METRE")),
        file.add("IfcSIUnit", DERIVED, enum("VOLUMEUNIT"), None, enum("CUBIC_METRE")),
    )
    assignment = file.add("IfcUnitAssignment", units)
    return file.rooted("IfcProject", "Small office", None, None, None, (context,), assignment)


def property_set(file: File, name: str, values: dict[str, str]) -> Raw:
    properties = tuple(
        file.add("IfcPropertySingleValue", key, None, Raw(value), None)
        for key, value in values.items()
    )
    return file.rooted("IfcPropertySet", name, properties)


def wall_types(file: File) -> tuple[Raw, Raw]:
    """The type of the external walls, and that of the partition."""

    def wall_type(name: str, kind: str, truth: str) -> Raw:
        flags = dict.fromkeys(["IsExternal", "LoadBearing"], f"IFCBOOLEAN(.{truth}.)")
        common = property_set(file, "Pset_WallCommon", flags)
        return file.rooted("IfcWallType", name, None, (common,), None, None, None, enum(kind))

    return wall_type("Brick 300", "SOLIDWALL", "T"), wall_type("Stud 100", "PARTITIONING", "F")


def describe_walls(file: File, walls: list[Raw], types: tuple[Raw, Raw]) -> None:
    *external, partition = walls
    file.rooted("IfcRelDefinesByType", None, tuple(external), types[0])
    file.rooted("IfcRelDefinesByType", None, (partition,), types[1])
    for wall, (set_name, name, rating) in zip(external, FIRE_RATINGS, strict=True):
        ratings = property_set(file, set_name, {name: f"IFCLABEL({spell(rating)})"})
        file.rooted("IfcRelDefinesByProperties", None, (wall,), ratings)


def floor_area(file: File, space: Raw, square_metres: float) -> None:
    area = file.add("IfcQuantityArea", "NetFloorArea", None, None, square_metres, None)
    quantities = file.rooted("IfcElementQuantity", "Qto_SpaceBaseQuantities", None, (area,))
    file.rooted("IfcRelDefinesByProperties", None, (space,), quantities)


def materials(file: File, types: tuple[Raw, Raw], slabs: list[Raw]) -> None:
    for name, category, users in [
        ("Facing brick", "brick", [types[0]]),
        ("Plasterboard", "gypsum", [types[1]]),
        ("C30/37", "concrete", slabs),
    ]:
        material = file.add("IfcMaterial", name, None, category)
        file.rooted("IfcRelAssociatesMaterial", None, tuple(users), material)


def classify(file: File, types: tuple[Raw, Raw]) -> None:
    system = file.add("IfcClassification", None, None, None, "Uniclass 2015", None, None, None)
    walls = file.add("IfcClassificationReference", None, "EF_25_10", "Walls", system, None, None)
    file.rooted("IfcRelAssociatesClassification", None, types, walls)
