"""A member's static scheme, with its envelopes of moment and shear under it."""

from collections.abc import Callable, Iterator
from itertools import accumulate, pairwise

import numpy as np

from ...checks.diagrams import Envelopes
from ...designs.model.loads import Loads
from ...designs.model.member import Member
from ...designs.model.supports import Portal
from ...designs.notation.units import in_unit
from ...locales import Language, msg
from ...mechanics.arrays import Floats
from .. import maths
from ..blocks import Figure
from ..shapes import BLACK, LIGHT, PALE, WHITE, Drawable, Label, Path, rectangle

_LEFT, _RIGHT = 60.0, 470.0
_BAND, _GAP = 46.0, 24.0
_SCHEME = 2 * (_BAND + _GAP) + 18
_COLUMN, _VEHICLE = 45.0, 28.0
_MOST_LABELLED_SPANS = 8
Across = Callable[[float], float]


def beam_figure(member: Member, envelopes: Envelopes, words: Language) -> Figure:
    supports = [0.0, *accumulate(member.beam.spans)]

    def across(x: float) -> float:
        return _LEFT + (_RIGHT - _LEFT) * x / supports[-1]

    level = _SCHEME + (_COLUMN if member.portal else 0)
    shapes = list(_scheme(member, supports, across, level, words))
    for name, unit, lines, bottom, down in (
        ("M", "t*m", envelopes.moment, _BAND + _GAP + 10, True),
        ("Q", "t", envelopes.shear, 10.0, False),
    ):
        title = maths.with_unit(name, unit, words)
        shapes.append(Label((0, bottom + _BAND / 2), title, "start"))
        shapes += _band(envelopes.x, in_unit(lines, unit), supports, across, bottom, down, words)
    caption = msg(
        "The static scheme, in m, and the envelopes of moment (drawn on the side in tension) "
        "and of shear."
    )
    loads = member.loads
    two_rows = loads and loads.vehicle and (loads.points or loads.patches)
    return Figure(words(caption), level + 36 + (_VEHICLE if two_rows else 0), tuple(shapes))


def _scheme(
    member: Member, supports: list[float], across: Across, y: float, words: Language
) -> Iterator[Drawable]:
    left, right = member.ends
    yield Path(rectangle(_LEFT, y + 3, _RIGHT, y + 10), 0.3, BLACK, PALE)
    yield Path([(_LEFT, y), (_RIGHT, y)], 1.6)
    ends = [left, *["simple"] * (len(supports) - 2), right]
    for number, (at, end) in enumerate(zip(supports, ends, strict=True), 1):
        x, outwards = across(at), -1 if number == 1 else 1
        if member.portal:
            yield from _column(member.portal, x, y, outwards, words)
        elif end == "simple":
            yield Path([(x, y - 1), (x - 4, y - 8), (x + 4, y - 8)], 0.6, BLACK, WHITE)
        elif end == "fixed":
            yield Path(rectangle(x, y - 8, x + 5 * outwards, y + 12), 0.6, BLACK, LIGHT)
        if end != "free" and (len(supports) > 2 or "fixed" in ends or member.portal):
            yield Label((x - 8 * outwards, y - 8) if member.portal else (x, y - 14), str(number))
    for start, stop in pairwise(supports):
        yield Label((across((start + stop) / 2), y - 7), words.number((stop - start) / 100))
    if member.loads:
        yield from _loads(member.loads, supports[-1], across, y, words)


def _loads(
    loads: Loads, length: float, across: Across, y: float, words: Language
) -> Iterator[Drawable]:
    for number, patch in enumerate(loads.patches, 1):
        left, right = across(patch.start), across(patch.stop)
        yield Path(rectangle(left, y + 10, right, y + 16), 0.3, BLACK, LIGHT)
        yield Label(((left + right) / 2, y + 21), maths.symbol(f"q_{number}", words))
    for number, point in enumerate(loads.points, 1):
        yield from _force(across(point.at), y + 10, f"P_{number}", words)
    if vehicle := loads.vehicle:
        # It stands in a row of its own, to scale if it fits.
        behind = [0.0, *accumulate(vehicle.gaps)]
        scale = min(1, 0.9 * length / (behind[-1] or 1))
        places = [across(length / 2 + scale * (each - behind[-1] / 2)) for each in behind]
        level = y + (_VEHICLE + 10 if loads.points or loads.patches else 10)
        for number, x in enumerate(places, 1):
            yield from _force(x, level, f"A_{number}", words)
        left, right, middle = places[0] - 16, places[-1] + 16, level + 10
        yield Path([(left, middle), (right, middle)], 0.4)
        for tip, back in (left, 4), (right, -4):
            yield Path([(tip + back, middle + 2), (tip, middle), (tip + back, middle - 2)], 0.4)


def _force(x: float, tip: float, name: str, words: Language) -> Iterator[Drawable]:
    yield Path([(x, tip + 16), (x, tip + 3)], 0.9)
    yield Path([(x, tip), (x - 2, tip + 5), (x + 2, tip + 5)], 0.3, BLACK, BLACK)
    yield Label((x, tip + 21), maths.symbol(name, words))


def _column(
    portal: Portal, x: float, top: float, outwards: int, words: Language
) -> Iterator[Drawable]:
    """Not to the scale of the span. The side loads are drawn on the left column."""
    foot = top - _COLUMN
    yield Path([(x, top), (x, foot)], 1.6)
    if portal.feet == "fixed":
        yield Path(rectangle(x - 8, foot - 4, x + 8, foot), 0.6, BLACK, LIGHT)
    else:
        yield Path([(x, foot), (x - 4, foot - 7), (x + 4, foot - 7)], 0.6, BLACK, WHITE)
    if outwards > 0:
        yield Label((x + 5, top - _COLUMN / 2), words.number(portal.height / 100), "start")
        return
    if portal.wind:
        yield Path(rectangle(x - 10, foot, x - 3, top), 0.3, BLACK, PALE)
        yield Label((x - 13, foot + 5), maths.symbol("w", words), "end")
    if portal.push:
        y = foot + _COLUMN * portal.push.at / portal.height
        yield Path([(x - 26, y), (x - 6, y)], 0.9)
        yield Path([(x - 2, y), (x - 7, y - 2), (x - 7, y + 2)], 0.3, BLACK, BLACK)
        yield Label((x - 29, y), maths.symbol("W", words), "end")


def _band(
    x: Floats,
    lines: Floats,
    supports: list[float],
    across: Across,
    bottom: float,
    down: bool,
    words: Language,
) -> Iterator[Drawable]:
    """The area between the greatest and the least values, with the peaks named."""
    upper, lower = np.maximum(lines[0], 0), np.minimum(lines[1], 0)
    scale = _BAND / ((upper.max() - lower.min()) or 1) * (-1 if down else 1)
    zero = bottom - (upper.max() if down else lower.min()) * scale
    for line in upper, lower:
        curve = [(across(at), zero + scale * value) for at, value in zip(x, line, strict=True)]
        yield Path([(_LEFT, zero), *curve, (_RIGHT, zero)], 0.6, BLACK, PALE)
    if len(supports) > _MOST_LABELLED_SPANS + 1:
        supports = [supports[0], supports[-1]]
    middles = [supports[0], *((a + b) / 2 for a, b in pairwise(supports)), supports[-1]]
    for line, edges in (upper, supports if down else middles), (lower, middles):
        for start, stop in pairwise(edges):
            within = np.flatnonzero((x >= start) & (x <= stop))
            peak = within[abs(line[within]).argmax()] if within.size else 0
            if within.size and abs(line[peak] * scale) > _BAND / 50:
                y = zero + scale * line[peak]
                at = across(x[peak]), y + (6 if y > zero else -6)
                yield Label(at, words.number(float(line[peak])))
