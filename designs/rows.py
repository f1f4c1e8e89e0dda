"""Layers of steel resolved into rows of known area and position."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from .bars import bar_area
from .section import Layer, Section


class Row(NamedTuple):
    """Steel at one depth. What the layer does not tell is NaN."""

    layer: Layer
    area: float
    depth: float
    number: float = math.nan
    perimeter: float = math.nan
    thickest: float = math.nan
    thinnest: float = math.nan
    offset: float = math.nan
    """In a ring, the bars' distance from the vertical axis."""


def rows(section: Section, layers: Sequence[Layer]) -> tuple[Row, ...]:
    found: list[Row] = []
    for layer in layers:
        bars, depth = layer.bars, layer.depth or math.nan
        if not bars:
            perimeter = layer.perimeter or math.nan
            found.append(Row(layer, layer.area or math.nan, depth, perimeter=perimeter))
        elif layer.ring:
            found += _ring(section, layer)
        else:
            count, area, perimeter = bars.totals(section.width_at(depth))
            found.append(Row(layer, area, depth, count, perimeter, bars.thickest, bars.thinnest))
    return tuple(found)


def _ring(section: Section, layer: Layer) -> Iterator[Row]:
    """The first bar stands at the top, and the others pair off on either side."""
    assert layer.bars
    assert layer.ring
    group, radius = layer.bars.groups[0], layer.ring / 2
    total, size = group.count or 0, group.diameter
    for i in range(total // 2 + 1):
        angle = 2 * math.pi * i / total
        count = 1 if 2 * i % total == 0 else 2
        depth = section.full_depth / 2 - radius * math.cos(angle)
        area, perimeter = count * bar_area(size), count * math.pi * size
        yield Row(layer, area, depth, count, perimeter, size, size, radius * math.sin(angle))


def edge_distance(section: Section, steel: Sequence[Row]) -> float:
    """From the nearest face to the centre of a bar. The side faces are taken to keep it too."""
    depths = [row.depth for row in steel]
    return min(min(depths), section.full_depth - max(depths)) if depths else math.nan


def offsets(section: Section, row: Row, edge: float) -> list[float]:
    """Where the bars of a row stand across the section, spread evenly `edge` from the sides."""
    count, reach = _spread(section, row, edge)
    return [reach * (2 * i / (count - 1) - 1) for i in range(count)] if count > 1 else [0.0]


def _spread(section: Section, row: Row, edge: float) -> tuple[int, float]:
    """The number of bars in a row, and the outermost one's distance from the vertical axis."""
    count = 1 if math.isnan(row.number) else round(row.number)
    if count <= 1:
        return 1, 0.0
    if not math.isnan(row.offset):
        return 2, row.offset
    width = section.width_at(row.depth)
    if row.layer.bars and row.layer.bars.spaced:
        edge = width / count / 2
    if section.shape == "round":
        radius = section.full_depth / 2
        return count, math.sqrt(max((radius - edge) ** 2 - (row.depth - radius) ** 2, 0))
    return count, max(width / 2 - edge, 0)


def lateral_inertia(section: Section, steel: Sequence[Row]) -> float:
    """The steel's second moment about the vertical axis. Steel given by area adds none."""
    edge, inertia = edge_distance(section, steel), 0.0
    for row in steel:
        count, reach = _spread(section, row, edge)
        # The mean square of n even steps from −1 to 1 is (n + 1) / (3 (n − 1)).
        inertia += row.area * reach**2 * (count + 1) / (3 * max(count - 1, 1))
    return inertia


def clear_gap(section: Section, steel: Sequence[Row]) -> float:
    """The least gap between neighbouring bars of a row or ring. NaN if no bar has a neighbour."""
    edge, gaps = edge_distance(section, steel), []
    for row in steel:
        layer = row.layer
        if layer.ring and layer.bars:
            pitch = layer.ring * math.sin(math.pi / layer.bars.groups[0].number_in(0))
            gaps.append(pitch - row.thickest)
        elif len(each := offsets(section, row, edge)) > 1:
            gaps.append(each[1] - each[0] - row.thickest)
    return min(gaps, default=math.nan)
