"""The boxes of each kind of building part. A part runs along x, and y points indoors."""

from itertools import pairwise

from shapes import Box, Finish, Range

BRICK = Finish("Brick", (0.8, 0.66, 0.48))
PLASTER = Finish("Plaster", (0.93, 0.91, 0.86))
CONCRETE = Finish("Concrete", (0.78, 0.78, 0.76))
STEEL = Finish("Steel", (0.2, 0.23, 0.26))
OAK = Finish("Oak", (0.55, 0.38, 0.22))
GLASS = Finish("Glass", (0.6, 0.78, 0.88), 0.55)
AIR = Finish("Space", (0.55, 0.7, 0.95), 0.85)

BAR = 60


def frame(width: float, height: float, depth: Range, bays: int = 1) -> list[Box]:
    """Two rails, and the posts between them."""
    rails = [Box((0, width), depth, (z, z + BAR), STEEL) for z in (0, height - BAR)]
    lefts = [(width - BAR) * bay / bays for bay in range(bays + 1)]
    return rails + [Box((x, x + BAR), depth, (BAR, height - BAR), STEEL) for x in lefts]


def pane(width: float, height: float, middle: float, finish: Finish = GLASS) -> Box:
    """What fills a frame."""
    return Box((BAR, width - BAR), (middle - 12, middle + 12), (BAR, height - BAR), finish)


def window(width: float, height: float) -> list[Box]:
    sill = Box((0, width), (-40, 100), (0, 30), CONCRETE)
    return [*frame(width, height, (100, 180), bays=2), pane(width, height, 140), sill]


def door(width: float, height: float, middle: float) -> list[Box]:
    depth = (middle - 50, middle + 50)
    handle = Box((width - 240, width - 110), (middle - 60, middle + 60), (1030, 1055), STEEL)
    return [*frame(width, height, depth), pane(width, height, middle, OAK), handle]


def stair(steps: int, going: float, rise: float, width: float) -> list[Box]:
    edges = pairwise(going * step for step in range(steps + 1))
    return [Box(x, (0, width), (0, rise * step), OAK) for step, x in enumerate(edges, 1)]


def railing(length: float, bays: int) -> list[Box]:
    return [*frame(length, 1100, (0, 40), bays), pane(length, 1100, 20)]
