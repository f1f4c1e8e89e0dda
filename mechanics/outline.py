"""Concrete outlines, over arrays. Depths run down from the top face."""

from enum import IntEnum
from typing import NamedTuple

import numpy as np

from .arrays import Flags, Floats, Indices

OCTAGON_SIDE = np.sqrt(2) - 1
"""The side of a regular octagon over its width across the flats."""

AreaMoments = tuple[Floats, Floats, Floats]
"""Area, first moment and second moment, about the top face."""


class Shape(IntEnum):
    TEE = 0
    """A rectangle is a T whose web is as wide as its flange."""
    ROUND = 1
    OCTAGON = 2


class Outline(NamedTuple):
    """One outline per element. A round or octagonal one needs only its `depth`."""

    width: Floats
    depth: Floats
    web: Floats
    flange: Floats
    shape: Floats

    def take(self, which: Indices | Flags | slice) -> "Outline":
        fields = self.width, self.depth, self.web, self.flange, self.shape
        return Outline(*(field[which] for field in fields))

    def above(self, level: Floats) -> AreaMoments:
        """The moments of the concrete above `level`, which lies within the section."""
        moments = _tee_above(self, level)
        if self.shape.any():
            for shape, above in (Shape.ROUND, _circle_above), (Shape.OCTAGON, _octagon_above):
                chosen = self.shape == shape
                parts = above(self.depth[chosen], level[chosen])
                for moment, part in zip(moments, parts, strict=True):
                    moment[chosen] = part
        return moments

    def centroid(self) -> Floats:
        area, first, _ = self.above(self.depth)
        return first / area


def _tee_above(outline: Outline, level: Floats) -> AreaMoments:
    flange = np.minimum(level, outline.flange)
    web_area, wing_area = outline.web * level, (outline.width - outline.web) * flange
    web_first, wing_first = web_area * level, wing_area * flange
    return (
        web_area + wing_area,
        (web_first + wing_first) / 2,
        (web_first * level + wing_first * flange) / 3,
    )


def _circle_above(diameter: Floats, level: Floats) -> AreaMoments:
    radius = diameter / 2
    cos = np.clip(1 - level / radius, -1, 1)
    angle, sin = np.arccos(cos), np.sqrt(1 - cos**2)
    area = radius**2 * (angle - sin * cos)
    first = 2 / 3 * (radius * sin) ** 3  # these two are about the centre
    second = radius**4 / 4 * (angle - sin * cos + 2 * sin**3 * cos)
    return area, radius * area - first, radius**2 * area - 2 * radius * first + second


def _octagon_above(diameter: Floats, level: Floats) -> AreaMoments:
    side = OCTAGON_SIDE * diameter
    corner = (diameter - side) / 2
    area, first, second = side * level, side * level**2 / 2, side * level**3 / 3
    # The width is the side plus three ramps: out from the top, in from each corner.
    for start, slope in (0 * side, 2), (corner, -2), (corner + side, -2):
        run = np.maximum(level - start, 0)
        area = area + slope * run**2 / 2
        first = first + slope * (run**3 / 3 + start * run**2 / 2)
        second = second + slope * (run**4 / 4 + 2 * start * run**3 / 3 + (start * run) ** 2 / 2)
    return area, first, second
