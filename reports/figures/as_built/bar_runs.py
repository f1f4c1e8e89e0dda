"""How far each layer of bars runs along a member, as the checks count it."""

import math
from collections.abc import Iterator
from typing import Literal, NamedTuple

from ....designs.along.reinforcement import as_listed, layers_at
from ....designs.model.details import BentBars, FoundStirrups, Stirrups
from ....designs.model.fields import on_each_side
from ....designs.model.locations import Location, locations
from ....designs.model.member import Member
from ....designs.model.section import UNKNOWN_LAYER, Layer
from ....designs.model.unknown import UNKNOWN

_MOST_BENDS = 30
_OPEN_REACH = 0.35
"""Of a span: how far a support's bars are drawn if the design does not say. Up to a half counts."""


class BarEnd(NamedTuple):
    """`x` runs from the member's left end.

    A `given` end lies `distance` from a support's centre. An `open` one is taken to lie as far as
    is needed. An `outer` one is at an end of the member, and one that is `through` at a support.
    """

    x: float
    kind: Literal["given", "open", "outer", "through"]
    distance: float = 0.0


class BarRun(NamedTuple):
    layer: Layer
    left: BarEnd
    right: BarEnd
    over_support: bool = False


def bar_runs(member: Member) -> list[BarRun]:
    """Bars that go on in the next span are one run."""
    supports = member.beam.span_ends
    runs: list[BarRun] = []
    for span in range(len(supports) - 1):
        for run in _in_span(member, supports, span):
            before = (
                i
                for i, each in enumerate(runs)
                if each.layer == run.layer and each.right == run.left and run.left.kind == "through"
            )
            if (i := next(before, None)) is None:
                runs.append(run)
            else:
                runs[i] = runs[i]._replace(right=run.right)
    for support in _held(member):
        runs += _over_support(member, supports, support)
    anchored = member.anchorage.bars if member.anchorage else None
    if not (anchored and any(run.layer.bars == anchored for run in runs)):
        return runs
    return [run if run.layer.bars == anchored else _unanchored(run) for run in runs]


def _unanchored(run: BarRun) -> BarRun:
    """The design names other bars as those that run on past the supports."""
    left, right = (
        end._replace(kind="through") if end.kind == "outer" else end
        for end in (run.left, run.right)
    )
    return run._replace(left=left, right=right)


def _held(member: Member) -> list[int]:
    return [
        each.index for each in locations(member) if each.kind == "support" and not each.reversed
    ]


def _at_support(supports: list[float], support: int) -> BarEnd:
    return BarEnd(supports[support], "outer" if support in (0, len(supports) - 1) else "through")


def _in_span(member: Member, supports: list[float], span: int) -> Iterator[BarRun]:
    scheme, layers = member.beam.scheme, layers_at(member, Location("span", span))
    if scheme.overhangs(span):
        root = span + 1 if span == 0 and scheme.left == "free" else span
        over = layers_at(member, Location("support", root))
        top = [each for each in over if _is_top(member, each)]
        if over != layers and any(each.reach is None for each in top):
            return  # the support's bars run to the tip, and only they count
    for layer in layers:
        left, right = _at_support(supports, span), _at_support(supports, span + 1)
        if layer.short is not None:
            if scheme.overhangs(span) and scheme.count > 1:
                continue
            near, far = on_each_side(layer.short)
            if near or left.kind != "outer":
                left = BarEnd(left.x + near, "given", near)
            if far or right.kind != "outer":
                right = BarEnd(right.x - far, "given", far)
        yield BarRun(layer, left, right)


def _over_support(member: Member, supports: list[float], support: int) -> Iterator[BarRun]:
    layers, scheme = layers_at(member, Location("support", support)), member.beam.scheme
    if all(layers == layers_at(member, Location("span", i)) for i in scheme.beside(support)):
        return
    for layer in (each for each in layers if each.short is None):
        reaches = (None, None) if layer.reach is None else on_each_side(layer.reach)
        left, right = (
            _reaching(member, supports, support, way, reach)
            for way, reach in zip((-1, 1), reaches, strict=True)
        )
        yield BarRun(layer, left, right, over_support=True)


def _reaching(
    member: Member, supports: list[float], support: int, way: int, reach: float | None
) -> BarEnd:
    """The end of a support's bars to its left (−1) or its right (1)."""
    beam, span = member.beam, min(support, support + way)
    if not 0 <= span < len(beam.spans):
        return _at_support(supports, support)
    length = beam.spans[span]
    if beam.overhangs(span) and (reach is None or reach >= length):
        return _at_support(supports, support + way)
    if reach is None:
        return BarEnd(supports[support] + way * _OPEN_REACH * length, "open")
    return BarEnd(supports[support] + way * min(reach, length), "given", reach)


def _is_top(member: Member, layer: Layer) -> bool:
    return layer is UNKNOWN_LAYER or (layer.depth or math.inf) < member.section.full_depth / 2


class StirrupZone(NamedTuple):
    start: float
    stop: float
    stirrups: Stirrups
    """With the spacing that they have here."""

    @property
    def spacing(self) -> float:
        return self.stirrups.spacing


def stirrup_zones(member: Member) -> list[StirrupZone]:
    """From left to right. Neighbours that are alike are one."""
    supports, scheme = member.beam.span_ends, member.beam.scheme
    zones: list[StirrupZone] = []
    for span, length in enumerate(member.beam.spans):
        if not (stirrups := _stirrups_in(member, span)):
            continue
        near = stirrups.near_supports
        reach = near.length if near else 0.0
        first = min(reach, length) if span in scheme.supports else 0.0
        last = max(length - reach, first) if span + 1 in scheme.supports else length
        closer = near.spacing if near else stirrups.spacing
        parts = (0.0, first, closer), (first, last, stirrups.spacing), (last, length, closer)
        for start, stop, spacing in (part for part in parts if part[1] > part[0]):
            here = stirrups.model_copy(update={"spacing": spacing})
            zone = StirrupZone(supports[span] + start, supports[span] + stop, here)
            if (
                zones
                and _look_alike(zones[-1].stirrups, here)
                and math.isclose(zones[-1].stop, zone.start)
            ):
                zone = zone._replace(start=zones.pop().start)
            zones.append(zone)
    return zones


def _look_alike(one: Stirrups, other: Stirrups) -> bool:
    return (one.diameter, one.flat, one.spacing) == (other.diameter, other.flat, other.spacing)


def unknown_stirrups(member: Member) -> Iterator[tuple[float, float]]:
    """The two ends of each span whose stirrups are unknown."""
    supports = member.beam.span_ends
    for span in range(len(supports) - 1):
        if _stirrups_in(member, span) is UNKNOWN:
            yield supports[span], supports[span + 1]


def _stirrups_in(member: Member, span: int) -> FoundStirrups | None:
    """An overhang has those of its support."""
    scheme, place = member.beam.scheme, Location("span", span)
    if scheme.overhangs(span):
        place = Location("support", span + 1 if span + 1 in scheme.supports else span)
    return as_listed(member, place).stirrups


class Bend(NamedTuple):
    """Bars that leave the bottom at `x`, and rise to the left (−1) or the right (1)."""

    x: float
    way: int
    bars: BentBars


def bends(member: Member) -> Iterator[Bend]:
    """The farthest from each support first. Where their length is not given, two are drawn."""
    supports, scheme = member.beam.span_ends, member.beam.scheme
    for span, length in enumerate(member.beam.spans):
        if not (bent := as_listed(member, Location("span", span)).bent_bars):
            continue
        room = length if scheme.overhangs(span) else length / 2
        first = min(bent.length or member.section.full_depth + bent.spacing, room)
        count = min(math.ceil(first / bent.spacing - 1e-9), _MOST_BENDS if bent.length else 2)
        for support, way in (span, -1), (span + 1, 1):
            if support in scheme.supports:
                distances = (first - i * bent.spacing for i in range(count))
                yield from (Bend(supports[support] - way * each, way, bent) for each in distances)
