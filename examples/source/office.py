"""Writes examples/office.ifc, or the file that the argument names.

The office has a ground floor of brick, and above it a glazed studio with a terrace. Two of its
walls fail office.ids on purpose. The docs quote the numbers of records up to the doors', so add
new records after those.
"""

import sys
from dataclasses import dataclass
from pathlib import Path

import facts
import parts
from parts import AIR, BAR, BRICK, CONCRETE, PLASTER
from shapes import EAST, NORTH, ORIGIN, SOUTH, WEST, Box, Heading, Point, Shapes
from step import File, Raw, Value, enum

HEADER = [
    "FILE_DESCRIPTION(('ViewDefinition [DesignTransferView]'),'2;1')",
    "FILE_NAME('office.ifc','2026-12-21T12:00:00',(''),(''),'office.py','ids-lsp examples','')",
    "FILE_SCHEMA(('IFC4'))",
]

LENGTH, DEPTH = 11450, 6600
STOREY_HEIGHT, CLEAR_HEIGHT, SLAB = 3240, 3000, 240
BRICKWORK, STUDS, GLAZING = 300, 100, 100
PARTITION_X, STUDIO_LENGTH, STUDIO_HEIGHT = 8300, 7200, 2700
DOOR_HEIGHT = 2100
INNER_DEPTH = DEPTH - 2 * BRICKWORK
ELEMENT = enum("ELEMENT")


@dataclass(frozen=True)
class Product:
    record: Raw
    placement: Raw


@dataclass(frozen=True)
class Wall(Product):
    thickness: float


class Office:
    def __init__(self) -> None:
        self.file = File(HEADER, facts.GLOBAL_IDS)
        self.shapes = Shapes(self.file)
        self.contents: dict[Product, list[Raw]] = {}
        self.holes: list[tuple[Product, Raw, Box, Raw | None]] = []

    def product(
        self, ifc_class: str, name: str, placement: Raw, boxes: list[Box], *values: Value
    ) -> Product:
        """The values are those after the representation."""
        body = self.shapes.body(*boxes) if boxes else None
        return Product(self.file.rooted(ifc_class, name, None, placement, body, *values), placement)

    def place(self, parent: Product, origin: Point = ORIGIN, heading: Heading = EAST) -> Raw:
        return self.shapes.placement(parent.placement, origin, heading)

    def element(
        self, storey: Product, ifc_class: str, name: str, at: Raw, boxes: list[Box], *values: Value
    ) -> Product:
        """The values are those after the tag."""
        element = self.product(ifc_class, name, at, boxes, None, *values)
        self.contents.setdefault(storey, []).append(element.record)
        return element

    def aggregate(self, whole: Raw, *members: Product) -> None:
        self.file.rooted("IfcRelAggregates", None, whole, tuple(part.record for part in members))

    def storey(self, building: Product, name: str, elevation: float) -> Product:
        at = self.place(building, (0, 0, elevation))
        return self.product("IfcBuildingStorey", name, at, [], None, ELEMENT, float(elevation))

    def space(self, storey: Product, number: str, name: str, corner: Point, size: Point) -> Product:
        room = Box((0, size[0]), (0, size[1]), (0, size[2]), AIR)
        at = self.place(storey, corner)
        return self.product("IfcSpace", number, at, [room], name, ELEMENT, enum("INTERNAL"), None)

    def wall(self, storey: Product, name: str, start: Point, heading: Heading, box: Box) -> Wall:
        wall = self.element(
            storey, "IfcWall", name, self.place(storey, start, heading), [box], None
        )
        return Wall(wall.record, wall.placement, box.y[1])

    def slab(self, storey: Product, name: str, kind: str, box: Box) -> Product:
        return self.element(storey, "IfcSlab", name, self.place(storey), [box], enum(kind))

    def door(self, storey: Product, wall: Wall, name: str, corner: Point, width: float) -> None:
        boxes = parts.door(width, DOOR_HEIGHT, wall.thickness / 2)
        values = (float(DOOR_HEIGHT), float(width), enum("DOOR"), enum("SINGLE_SWING_LEFT"), None)
        opening = self.place(wall, corner)
        at = self.shapes.placement(opening)
        door = self.element(storey, "IfcDoor", name, at, boxes, *values)
        hole = Box((0, width), (-50, wall.thickness + 50), (0, DOOR_HEIGHT))
        self.holes.append((wall, opening, hole, door.record))

    def window(self, storey: Product, wall: Wall, name: str, left: float) -> None:
        width, height = 1600, 1500
        values = (float(height), float(width), enum("WINDOW"), enum("DOUBLE_PANEL_VERTICAL"), None)
        opening = self.place(wall, (left, 0, 900))
        at = self.shapes.placement(opening)
        window = self.element(storey, "IfcWindow", name, at, parts.window(width, height), *values)
        hole = Box((0, width), (-50, wall.thickness + 50), (0, height))
        self.holes.append((wall, opening, hole, window.record))

    def curtain_wall(self, storey: Product, side: str, at: Raw, length: float, bays: int) -> Wall:
        """An assembly with no shape of its own. Returns its glass, which can take a door."""
        whole = self.element(storey, "IfcCurtainWall", f"{side} curtain wall", at, [], None)
        bars = parts.frame(length, STUDIO_HEIGHT, (0, GLAZING), bays)
        pane = parts.pane(length, STUDIO_HEIGHT, GLAZING / 2)
        frame = self.product(
            "IfcMember", f"{side} frame", self.place(whole), bars, None, enum("MULLION")
        )
        glass = self.product(
            "IfcPlate", f"{side} glazing", self.place(whole), [pane], None, enum("CURTAIN_PANEL")
        )
        self.aggregate(whole.record, frame, glass)
        return Wall(glass.record, glass.placement, GLAZING)

    def ground_walls(self, ground: Product) -> list[Wall]:
        long = Box((0, LENGTH), (0, BRICKWORK), (0, CLEAR_HEIGHT), BRICK)
        short = Box((0, INNER_DEPTH), (0, BRICKWORK), (0, CLEAR_HEIGHT), BRICK)
        light = Box((0, INNER_DEPTH), (0, STUDS), (0, CLEAR_HEIGHT), PLASTER)
        return [
            self.wall(ground, "North wall", (LENGTH, DEPTH, 0), WEST, long),
            self.wall(ground, "East wall", (LENGTH, BRICKWORK, 0), NORTH, short),
            self.wall(ground, "South wall", ORIGIN, EAST, long),
            self.wall(ground, "West wall", (0, DEPTH - BRICKWORK, 0), SOUTH, short),
            self.wall(
                ground, "Meeting room partition", (PARTITION_X + STUDS, BRICKWORK, 0), NORTH, light
            ),
        ]

    def ground_floor(self, ground: Product, walls: list[Wall]) -> Product:
        """Adds all but the walls, and returns the slab."""
        north, east, south, west, partition = walls
        plinth = Box((-300, LENGTH + 300), (-1200, DEPTH + 300), (-SLAB, 0), CONCRETE)
        slab = self.slab(ground, "Ground slab", "BASESLAB", plinth)
        self.door(ground, south, "Entrance", (6400, 0, 0), 1000)
        self.door(ground, partition, "Meeting room door", (1200, 0, 0), 900)
        windows = [(south, 1100), (south, 3700), (south, 8975), (north, 875)]
        windows += [(east, 900), (east, 3500), (west, 1600), (west, 3800)]
        for number, (wall, left) in enumerate(windows, 1):
            self.window(ground, wall, f"Window {number}", left)
        foot = self.place(ground, (1300, DEPTH - BRICKWORK - 1000, 0))
        steps = parts.stair(18, 250, STOREY_HEIGHT / 18, 1000)
        self.element(ground, "IfcStair", "Stair", foot, steps, enum("STRAIGHT_RUN_STAIR"))
        return slab

    def first_floor(self, first: Product) -> list[Product]:
        """Returns the slabs."""
        deck = Box((-80, LENGTH + 80), (-80, DEPTH + 80), (-SLAB, 0), CONCRETE)
        floor = self.slab(first, "First floor slab", "FLOOR", deck)
        well = self.place(floor, (1800, DEPTH - BRICKWORK - 1000, 0))
        self.holes.append((floor, well, Box((0, 4000), (0, 1000), (-SLAB - 50, 50)), None))

        def glaze(side: str, start: Point, heading: Heading, length: float, bays: int) -> Wall:
            return self.curtain_wall(first, side, self.place(first, start, heading), length, bays)

        gable = DEPTH - 2 * GLAZING
        glaze("North", (STUDIO_LENGTH, DEPTH, 0), WEST, STUDIO_LENGTH, 6)
        east = glaze("East", (STUDIO_LENGTH, GLAZING, 0), NORTH, gable, 5)
        glaze("South", ORIGIN, EAST, STUDIO_LENGTH, 6)
        glaze("West", (0, DEPTH - GLAZING, 0), SOUTH, gable, 5)
        bay = (gable - BAR) / 5
        self.door(first, east, "Terrace door", (2 * bay + BAR, 0, BAR), bay - BAR)

        terrace = LENGTH - STUDIO_LENGTH
        for side, start, heading, length, bays in [
            ("South", (STUDIO_LENGTH, 0, 0), EAST, terrace, 3),
            ("East", (LENGTH, 40, 0), NORTH, DEPTH - 80, 5),
            ("North", (LENGTH, DEPTH, 0), WEST, terrace, 3),
        ]:
            at, boxes = self.place(first, start, heading), parts.railing(length, bays)
            self.element(first, "IfcRailing", f"{side} railing", at, boxes, enum("GUARDRAIL"))

        top = (STUDIO_HEIGHT, STUDIO_HEIGHT + SLAB)
        canopy = Box((-500, STUDIO_LENGTH + 1200), (-500, DEPTH + 500), top, CONCRETE)
        return [floor, self.slab(first, "Roof slab", "ROOF", canopy)]

    def cut_openings(self) -> None:
        for host, at, hole, filling in self.holes:
            opening = self.product(
                "IfcOpeningElement", "Opening", at, [hole], None, enum("OPENING")
            )
            self.file.rooted("IfcRelVoidsElement", None, host.record, opening.record)
            if filling:
                self.file.rooted("IfcRelFillsElement", None, opening.record, filling)

    def build(self) -> str:
        file = self.file
        project = facts.project(file, self.shapes.context)
        world = self.shapes.placement(None)
        site = self.product("IfcSite", "Site", world, [], None, ELEMENT, *[None] * 5)
        building = self.product(
            "IfcBuilding", "Office", self.place(site), [], None, ELEMENT, *[None] * 3
        )
        ground = self.storey(building, "00 Ground floor", 0)
        sizes = [(8000, INNER_DEPTH, CLEAR_HEIGHT), (2750, INNER_DEPTH, CLEAR_HEIGHT)]
        sizes.append((STUDIO_LENGTH - 2 * GLAZING, DEPTH - 2 * GLAZING, STUDIO_HEIGHT))
        rooms = [
            self.space(ground, "0.01", "Open office", (BRICKWORK, BRICKWORK, 0), sizes[0]),
            self.space(
                ground, "0.02", "Meeting room", (PARTITION_X + STUDS, BRICKWORK, 0), sizes[1]
            ),
        ]
        first = self.storey(building, "01 First floor", STOREY_HEIGHT)
        rooms.append(self.space(first, "1.01", "Studio", (GLAZING, GLAZING, 0), sizes[2]))
        self.aggregate(project, site)
        self.aggregate(site.record, building)

        wall_types = facts.wall_types(file)
        walls = self.ground_walls(ground)
        facts.describe_walls(file, [wall.record for wall in walls], wall_types)
        slabs = [self.ground_floor(ground, walls), *self.first_floor(first)]
        self.cut_openings()

        self.aggregate(building.record, ground, first)
        self.aggregate(ground.record, *rooms[:2])
        self.aggregate(first.record, rooms[2])
        for storey, elements in self.contents.items():
            file.rooted("IfcRelContainedInSpatialStructure", None, tuple(elements), storey.record)
        for room, (length, depth, _) in zip(rooms, sizes, strict=True):
            facts.floor_area(file, room.record, length * depth / 1e6)
        facts.materials(file, wall_types, [slab.record for slab in slabs])
        facts.classify(file, wall_types)
        return file.text()


if __name__ == "__main__":
    path = Path(sys.argv[1]) if sys.argv[1:] else Path(__file__).parent.parent / "office.ifc"
    path.write_bytes(Office().build().encode("ascii"))
