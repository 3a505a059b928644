"""Writes placements, and bodies that are made of coloured boxes. Lengths are in millimetres."""

from dataclasses import dataclass

from step import DERIVED, File, Raw, enum

Point = tuple[float, float, float]
Heading = tuple[float, float]
Range = tuple[float, float]

EAST, NORTH, WEST, SOUTH = (1, 0), (0, 1), (-1, 0), (0, -1)
ORIGIN = (0, 0, 0)


@dataclass(frozen=True)
class Finish:
    name: str
    colour: tuple[float, float, float]
    transparency: float = 0.0


@dataclass(frozen=True)
class Box:
    x: Range
    y: Range
    z: Range
    finish: Finish | None = None


def reals(*numbers: float) -> tuple[float, ...]:
    return tuple(float(number) for number in numbers)


class Shapes:
    def __init__(self, file: File) -> None:
        self.file = file
        self.context = file.geometry(
            "IfcGeometricRepresentationContext", None, "Model", 3, 0.01, self.axes(ORIGIN), None
        )
        self.body_context = file.geometry(
            "IfcGeometricRepresentationSubContext",
            *("Body", "Model", DERIVED, DERIVED, DERIVED, DERIVED),
            *(self.context, None, enum("MODEL_VIEW"), None),
        )

    def direction(self, *ratios: float) -> Raw:
        return self.file.shared_geometry("IfcDirection", reals(*ratios))

    def axes(self, origin: Point, heading: Heading = EAST) -> Raw:
        point = self.file.shared_geometry("IfcCartesianPoint", reals(*origin))
        up, along = self.direction(0, 0, 1), self.direction(*heading, 0)
        return self.file.shared_geometry("IfcAxis2Placement3D", point, up, along)

    def placement(self, parent: Raw | None, origin: Point = ORIGIN, heading: Heading = EAST) -> Raw:
        return self.file.geometry("IfcLocalPlacement", parent, self.axes(origin, heading))

    def body(self, *boxes: Box) -> Raw:
        solids = tuple(self.solid(box) for box in boxes)
        shape = self.file.geometry(
            "IfcShapeRepresentation", self.body_context, "Body", "SweptSolid", solids
        )
        return self.file.geometry("IfcProductDefinitionShape", None, None, (shape,))

    def solid(self, box: Box) -> Raw:
        (left, right), (front, back), (bottom, top) = box.x, box.y, box.z
        size = reals(right - left, back - front)
        add = self.file.shared_geometry
        # IFC4 lets a profile go without a position, but web-ifc complains of that.
        centred = add("IfcAxis2Placement2D", add("IfcCartesianPoint", reals(0, 0)), None)
        profile = add("IfcRectangleProfileDef", enum("AREA"), None, centred, *size)
        base = self.axes(((left + right) / 2, (front + back) / 2, bottom))
        solid = self.file.geometry(
            "IfcExtrudedAreaSolid", profile, base, self.direction(0, 0, 1), float(top - bottom)
        )
        if box.finish:
            self.file.geometry("IfcStyledItem", solid, (self.style(box.finish),), None)
        return solid

    def style(self, finish: Finish) -> Raw:
        add = self.file.shared_geometry
        colour = add("IfcColourRgb", None, *finish.colour)
        shading = add("IfcSurfaceStyleShading", colour, finish.transparency)
        return add("IfcSurfaceStyle", finish.name, enum("BOTH"), (shading,))
