"""A drawing in the making. It keeps its labels apart, and is as large as what stands on it."""

import math
from collections.abc import Sequence
from functools import lru_cache
from typing import Literal, NamedTuple

from ...maths import Math
from ...shapes import BLACK, Circle, Drawable, Label, Path, Point

Anchor = Literal["start", "middle", "end"]
Place = tuple[float, float, Anchor]
LINE = 9.6
"""From one label to the next above it."""
_TYPE_SIZE, _APART, _INDEX_SMALLER = 7.5, 2.5, 0.2
_SHARE_ON_THE_LEFT = {"start": 0.0, "middle": 0.5, "end": 1.0}
_EMS = dict.fromkeys(" \u00a0\u202f,.;:·Iijl()", 0.3) | dict.fromkeys("0123456789=+−/", 0.54)
_EMS |= dict.fromkeys("mwMWжмфшщыюЖМФШЩЫЮ", 0.88) | {"@": 1.03}


class Bounds(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom


@lru_cache(maxsize=4096)
def text_width(text: str | Math) -> float:
    """A little more than it takes in the sheet's type. Figures are made before any font is read."""
    if isinstance(text, str):
        return _TYPE_SIZE * sum(_EMS.get(letter, 0.6) for letter in text)
    if text.kind == "row":
        return sum(map(text_width, text.parts))
    return text_width(str(text)) - _INDEX_SMALLER * text_width(text.subscript)


def shortened(text: str, width: float) -> str:
    """A user's own name, such as that of a rule set, may be of any length."""
    if text_width(text) <= width:
        return text
    while len(text) > 1 and text_width(f"{text}…") > width:
        text = text[:-1]
    return f"{text}…"


class Sketch:
    """Its origin may lie anywhere, and y runs up."""

    def __init__(self) -> None:
        self.shapes: list[Drawable] = []
        self._labelled: list[Bounds] = []
        self._reserved: tuple[float, ...] = ()

    def line(
        self, *points: Point, width: float = 0.5, grey: float = BLACK, dash: tuple[float, ...] = ()
    ) -> None:
        self.shapes.append(Path(points, width, grey, dash=dash))

    def area(self, points: Sequence[Point], fill: float, width: float = 0.0) -> None:
        """With a `width`, it has an outline."""
        self.shapes.append(Path(points, width or 0.5, BLACK if width else None, fill))

    def circle(self, centre: Point, radius: float, fill: float = BLACK) -> None:
        self.shapes.append(Circle(centre, radius, fill))

    def try_label(self, text: str | Math, *places: Place) -> bool:
        """At the first of these places that is free of other labels, if one is."""
        width = text_width(text)
        for x, y, anchor in places:
            left = x - _SHARE_ON_THE_LEFT[anchor] * width
            box = Bounds(left, y - LINE / 2, left + width, y + LINE / 2)
            if not any(_collide(box, other) for other in self._labelled):
                self._labelled.append(box)
                self.shapes.append(Label((x, y), text, anchor))
                return True
        return False

    def label(self, text: str | Math, *places: Place, step: float = LINE) -> None:
        """If none of the places is free, the last one moves up by `step`s until it is."""
        while not self.try_label(text, *places):
            x, y, anchor = places[-1]
            places = ((x, y + step, anchor),)

    def reserve(self, left: float, right: float) -> None:
        """Make it at least this wide, so that it lines up with others."""
        self._reserved = left, right

    def bounds(self) -> Bounds:
        corners = [corner for box in self._labelled for corner in (box[:2], box[2:])]
        for shape in self.shapes:
            if isinstance(shape, Path):
                corners += shape.points
            elif isinstance(shape, Circle):
                (x, y), radius = shape.centre, shape.radius
                corners += [(x - radius, y - radius), (x + radius, y + radius)]
        xs, ys = zip(*corners, strict=True)
        return Bounds(min(xs + self._reserved), min(ys), max(xs + self._reserved), max(ys))

    def moved(self, right: float, up: float) -> list[Drawable]:
        return [_moved(shape, right, up) for shape in self.shapes]

    def add(self, other: "Sketch", right: float, up: float) -> None:
        self.shapes += other.moved(right, up)
        self._labelled += (
            Bounds(box.left + right, box.bottom + up, box.right + right, box.top + up)
            for box in other._labelled
        )


def _moved(shape: Drawable, right: float, up: float) -> Drawable:
    if isinstance(shape, Path):
        return Path([(x + right, y + up) for x, y in shape.points], *shape[1:])
    x, y = shape[0]
    if isinstance(shape, Circle):
        return shape._replace(centre=(x + right, y + up))
    return shape._replace(at=(x + right, y + up))


def _collide(one: Bounds, other: Bounds) -> bool:
    if one.left > other.right + _APART or other.left > one.right + _APART:
        return False
    return abs(one.bottom - other.bottom) < LINE - 0.01


def ring(centre: Point, radius: float, corners: int = 48) -> list[Point]:
    """A closed polygon, with a side at the top. `radius` runs to the middle of a side."""
    reach = radius / math.cos(math.pi / corners)
    angles = (math.pi * (2 * i + 1) / corners for i in range(corners + 1))
    return [(centre[0] + reach * math.sin(a), centre[1] + reach * math.cos(a)) for a in angles]
