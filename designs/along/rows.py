"""Layers of steel resolved into rows of known area and position."""

import math
from collections.abc import Iterator, Sequence
from itertools import combinations
from typing import Literal, NamedTuple

from ..model.section import UNKNOWN_LAYER, Layer, Section


class Row(NamedTuple):
    """Steel at one depth. What the layer does not tell is NaN.

    `area`, `perimeter` and `thinnest` are what rust has left. The bars keep the room of `thickest`.
    """

    layer: Layer
    area: float
    depth: float
    number: float = math.nan
    perimeter: float = math.nan
    thickest: float = math.nan
    thinnest: float = math.nan
    offset: float = math.nan
    """In a ring, the bars' distance from the vertical axis."""
    breadth: float = 0.0
    """The width over which bars at a spacing were counted, or that other bars fill side by side."""
    start: float = math.nan
    stop: float = math.nan
    """Where bars that end do so, from the member's left end."""
    source: Literal["own", "span", "neighbour"] = "own"
    """Beside a support, top bars of the span or of the next support may lap with its own."""

    @property
    def ends(self) -> bool:
        return not (math.isnan(self.start) and math.isnan(self.stop))

    @property
    def unknown(self) -> bool:
        return self.layer is UNKNOWN_LAYER


def rows(section: Section, layers: Sequence[Layer]) -> tuple[Row, ...]:
    found: list[Row] = []
    for layer in layers:
        bars, depth, first = layer.bars, layer.depth or math.nan, len(found)
        if layer.cover is not None:
            depth = float(depth)  # it was not typed, so it has no unit of its own
        if not bars:
            perimeter = layer.perimeter or math.nan
            found.append(Row(layer, layer.area or math.nan, depth, perimeter=perimeter))
        elif layer.ring:
            found += _ring(section, layer)
        else:
            width = section.width_at(depth)
            count, area, perimeter = bars.totals(width)
            breadth = width if bars.spaced else bars.side_by_side(width)
            thickest, thinnest = bars.thickest, bars.thinnest
            found.append(
                Row(layer, area, depth, count, perimeter, thickest, thinnest, breadth=breadth)
            )
        if layer.loss:
            found[first:] = [_rusted(row, 1 - layer.loss) for row in found[first:]]
    return tuple(found)


def _rusted(row: Row, left: float) -> Row:
    """Rust is taken to eat evenly all round, so each length shrinks by the root of the area."""
    scale = math.sqrt(left)
    return row._replace(
        area=left * row.area, perimeter=scale * row.perimeter, thinnest=scale * row.thinnest
    )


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
        area, perimeter = count * group.area, count * group.girth * size
        yield Row(layer, area, depth, count, perimeter, size, size, radius * math.sin(angle))


def edge_distance(section: Section, steel: Sequence[Row]) -> float:
    """From the nearest face to the centre of a bar. The side faces are taken to keep it too."""
    depths = [row.depth for row in steel]
    return min(min(depths), section.full_depth - max(depths)) if depths else math.nan


def offsets(section: Section, steel: Sequence[Row], index: int, edge: float) -> list[float]:
    """Where the bars of one row stand across the section, spread evenly `edge` from the sides."""
    row = steel[index]
    count, reach = _spread(section, steel, row, edge)
    places = [reach * (2 * i / (count - 1) - 1) for i in range(count)] if count > 1 else [0.0]
    if len(_level_with(steel, row)) == 1:
        return places
    before = sum(each.number for each in _level_with(steel[:index], row))
    return sorted(places, key=abs, reverse=True)[round(before) : round(before + row.number)]


def _level_with(steel: Sequence[Row], row: Row) -> list[Row]:
    """The rows of bars at this depth. They are one row, however the design lists them."""
    if row.layer.ring or not row.layer.bars:
        return [row]
    return [
        each
        for each in steel
        if each.depth == row.depth and each.layer.bars and not each.layer.ring
    ]


def level_count(steel: Sequence[Row], row: Row) -> int:
    """The number of bars side by side at a row's depth. Steel given by its area is one."""
    return _count(_level_with(steel, row))


def _count(level: Sequence[Row]) -> int:
    number = sum(each.number for each in level)
    return 1 if math.isnan(number) else round(number)


def _spread(section: Section, steel: Sequence[Row], row: Row, edge: float) -> tuple[int, float]:
    """The number of bars in a row, and the outermost one's distance from the vertical axis."""
    level = _level_with(steel, row)
    if (count := _count(level)) <= 1:
        return 1, 0.0
    if not math.isnan(row.offset):
        return 2, row.offset
    width = section.width_at(row.depth)
    if any(each.layer.bars and each.layer.bars.spaced for each in level):
        edge = width / count / 2
    if section.shape == "round":
        radius = section.full_depth / 2
        return count, math.sqrt(max((radius - edge) ** 2 - (row.depth - radius) ** 2, 0))
    return count, max(width / 2 - edge, 0)


def lateral_inertia(section: Section, steel: Sequence[Row]) -> float:
    """The steel's second moment about the vertical axis. Steel given by area adds none."""
    edge, inertia = edge_distance(section, steel), 0.0
    for row in steel:
        count, reach = _spread(section, steel, row, edge)
        # The mean square of n even steps from −1 to 1 is (n + 1) / (3 (n − 1)).
        inertia += row.area * reach**2 * (count + 1) / (3 * max(count - 1, 1))
    return inertia


def clear_gap(section: Section, steel: Sequence[Row]) -> float:
    """The least gap between neighbouring bars of a row or ring. NaN if no bar has a neighbour."""
    return min(row_gaps(section, steel).values(), default=math.nan)


def row_gaps(section: Section, steel: Sequence[Row]) -> dict[int, float]:
    """The gap between the bars of each of the section's own rows that has several, by its index."""
    own = [row for row in steel if row.source == "own"]
    edge, gaps = edge_distance(section, own), {}
    for i, row in enumerate(steel):
        if row.source != "own":
            continue
        layer = row.layer
        count, reach = _spread(section, own, row, edge)
        if layer.ring and layer.bars:
            pitch = layer.ring * math.sin(math.pi / layer.bars.groups[0].number_in(0))
            gaps[i] = pitch - row.thickest
        elif count > 1:
            gaps[i] = 2 * reach / (count - 1) - row.thickest
    return gaps


def gaps_between_legs(section: Section, steel: Sequence[Row]) -> int | None:
    """How many gaps the tightest row has, if it is one of counted bars across the web."""
    gaps = row_gaps(section, steel)
    if not gaps:
        return None
    row = steel[min(gaps, key=gaps.__getitem__)]
    in_web = not section.radial and section.width_at(row.depth) == section.web_width
    if not in_web or row.layer.ring or (row.layer.bars and row.layer.bars.spaced):
        return None
    return level_count([each for each in steel if each.source == "own"], row) - 1


class LevelWidths(NamedTuple):
    """At one depth: the width of the bars side by side, and that of the concrete."""

    bars: float
    concrete: float
    depth: float


_NO_OVERLAP = LevelWidths(math.nan, math.nan, math.nan)


def tightest_level(section: Section, steel: Sequence[Row]) -> LevelWidths:
    """The most crowded depth at which layers overlap. Both widths are NaN if none do."""
    if len(steel) < 2:
        return _NO_OVERLAP
    straight = straight_bars(steel)
    overlap = any(
        2 * abs(a.depth - b.depth) < max(a.thickest, b.thickest)
        for a, b in combinations(straight, 2)
    )
    if not overlap:
        return _NO_OVERLAP
    found = []
    for level in (row.depth for row in straight):
        widths = [width for row in straight if (width := _chords(section, row, level))]
        if len(widths) > 1:
            found.append(LevelWidths(sum(widths), section.width_at(level), level))
    return max(found, key=lambda each: each.bars / each.concrete, default=_NO_OVERLAP)


def straight_bars(steel: Sequence[Row]) -> list[Row]:
    """The section's own rows of bars, which must find room side by side."""
    return [r for r in steel if r.layer.bars and not r.layer.ring and r.source == "own"]


def _chords(section: Section, row: Row, level: float) -> float:
    """How much of a horizontal line lies inside the bars of a row."""
    apart = 2 * abs(row.depth - level)
    if not row.layer.bars or apart >= row.thickest:
        return 0.0
    width = section.width_at(row.depth)
    return sum(
        group.number_in(width) * math.sqrt(group.diameter**2 - (0 if group.square else apart**2))
        for group in row.layer.bars.groups
        if group.diameter > apart
    )
