"""The steel that a member has at one place along its length."""

import math
from collections.abc import Iterator
from typing import Literal, NamedTuple

from ..errors import KeyPath
from ..model.covers import Hoops, by_cover, hoop_thickness, hoops_at, placed, usual_face
from ..model.details import FoundBentBars, FoundStirrups, Layers, Place, Stirrups
from ..model.fields import on_each_side
from ..model.locations import Location
from ..model.member import Member
from ..model.section import UNKNOWN_LAYER
from ..model.supports import Portal
from ..model.unknown import UNKNOWN
from .rows import Row, rows

Role = Literal["section", "span", "support", "cross-span", "column"]
_USUAL = Place.model_construct()
_ONE_PLACE = 1e-9
"""Of a span. Changes of steel that are closer together than this are one."""
_MOST_BENDS = 20
"""At one support. Where there are more, neighbours are taken together at the earliest."""


class Reinforcement(NamedTuple):
    """For a frame's column, `member` is that column."""

    member: Member
    role: Role
    steel: tuple[Row, ...]
    stirrups: FoundStirrups | None
    bent_bars: FoundBentBars | None
    handing_over: float | None = None
    """Where the span's top bars take over from a support's: the area of all of those."""
    bent_up: float | None = None
    """The area of the bottom bars that have been bent up between mid-span and here."""

    @property
    def hoops(self) -> tuple[Hoops, Hoops, Hoops]:
        return self.stirrups, self.member.ties, self.member.spiral

    def after_bends(self) -> list[Row]:
        """`steel`, with each bottom row less its share of what has been bent up."""
        half = self.member.section.full_depth / 2
        bottom = sum(row.area for row in self.steel if row.depth >= half)
        left = max(1 - self.bent_up / bottom, 0) if self.bent_up and bottom else 1
        return [
            row._replace(area=left * row.area) if row.depth >= half else row for row in self.steel
        ]


def as_listed(member: Member, location: Location) -> Reinforcement:
    """All that the design lists for a location."""
    role: Role = "column" if location.kind == "column-axial" else location.kind
    if role == "column" and member.portal:
        member = _portal_column(member, member.portal)
    place, layers = _place(member, location), layers_at(member, location)
    stirrups = member.stirrups if place.stirrups is None else place.stirrups
    bent_bars = member.bent_bars if place.bent_bars is None else place.bent_bars
    return Reinforcement(member, role, rows(member.section, layers), stirrups, bent_bars)


def layers_at(member: Member, location: Location) -> Layers:
    if member.at and (own := _place(member, location).bars) is not None:
        return with_depths(member, ("at", location.name or "", "bars"), own, location)
    if location.kind == "cross-span":
        return with_depths(member, ("cross_bars",), member.cross_bars or (), location)
    if location.kind == "support" and member.support_bars is not None:
        if member.support_bars is UNKNOWN:
            return (UNKNOWN_LAYER,)
        return with_depths(member, ("support_bars",), member.support_bars, location)
    return with_depths(member, ("bars",), member.bars, location)


def with_depths(
    member: Member, path: KeyPath, layers: Layers, location: Location | None = None
) -> Layers:
    """The list under these keys, inside the stirrups of a location, or else inside its own."""
    if not by_cover(layers):
        return layers
    name = location.name if location else str(path[1]) if path[0] == "at" else None
    hoop = hoop_thickness(*hoops_at(member, name))
    crossed = placed(member.section, member.bars, hoop) if path == ("cross_bars",) else ()
    return placed(member.section, layers, hoop, usual_face(path), crossed)


def _place(member: Member, location: Location) -> Place:
    return member.at.get(location.name or "", _USUAL) if member.at else _USUAL


def _portal_column(member: Member, portal: Portal) -> Member:
    """A frame's column as a member. Its ties are its stirrups too."""
    ties = portal.column.ties
    stirrups = ties and Stirrups(legs=2, diameter=ties.diameter, spacing=ties.spacing)
    beams_own = dict.fromkeys(("bent_bars", "anchorage", "rib_spacing", "clear_span", "at"))
    changes = {"type": "column", "stirrups": stirrups, **beams_own, **dict(portal.column)}
    return member.model_copy(update=changes)


def every_layer(member: Member) -> Iterator[Layers]:
    """Each list of layers along the member, as it is given."""
    yield member.bars
    yield member.support_bars or ()
    yield from (place.bars or () for place in (member.at or {}).values())


def every_placed_layer(member: Member) -> Iterator[Layers]:
    """The same, with the depth of those that are given by their cover."""
    yield with_depths(member, ("bars",), member.bars)
    yield with_depths(member, ("support_bars",), member.support_bars or ())
    for name, place in (member.at or {}).items():
        yield with_depths(member, ("at", name, "bars"), place.bars or ())


def greatest_loss(member: Member) -> float:
    """Bent and anchored bars are among the member's bars, but the design does not say which."""
    return max((layer.loss or 0 for layers in every_layer(member) for layer in layers), default=0)


def area_bent_together(listed: Reinforcement) -> float:
    """What one bend takes from the bottom. The soundest bars are taken to be those that leave."""
    assert listed.bent_bars
    return listed.bent_bars.bars.area(0) * (1 - least_bottom_loss(listed))


def least_bottom_loss(listed: Reinforcement) -> float:
    half = listed.member.section.full_depth / 2
    return min((row.layer.loss or 0 for row in listed.steel if row.depth >= half), default=0)


def changes_along(member: Member) -> bool:
    """Whether any steel starts or stops between the supports."""
    return bars_stop(member) or any(
        each.stirrups and each.stirrups.near_supports for each in _with_web_steel(member)
    )


def bars_stop(member: Member) -> bool:
    """Whether any bars end, or are bent up, at a place that the design gives."""
    ending = any(layer.ends for layers in every_layer(member) for layer in layers)
    return ending or bends_are_placed(member)


def bends_are_placed(member: Member) -> bool:
    """Whether the design says where bars are bent up."""
    return any(each.bent_bars and each.bent_bars.length for each in _with_web_steel(member))


def _with_web_steel(member: Member) -> list[Member | Place]:
    return [member, *(member.at or {}).values()]


class AlongTheLength:
    """A member whose steel changes. x runs from its left end."""

    def __init__(self, member: Member, held: set[int]) -> None:
        """`held` are the supports that can take a moment."""
        self._member, self._held, self._scheme = member, held, member.beam.scheme
        self.supports = member.beam.span_ends

    def changes(self, span: int, hogging: bool) -> list[float]:
        """The places at which the steel changes, with the span's two ends."""
        left, right = self.supports[span : span + 2]
        lists = [self._listed(Location("span", span), span)]
        if hogging:
            lists += [self._listed(Location("support", i), span) for i in self._held_beside(span)]
        found = [end for each in lists for row in each.steel for end in (row.start, row.stop)]
        for length in (length for each in lists for length in _web_lengths(each)):
            if span in self._scheme.supports:
                found.append(left + length)
            if span + 1 in self._scheme.supports:
                found.append(right - length)
        found += [x for at, _ in self._bends(span) for x in (left + at, right - at)]
        kept, step = [left], _ONE_PLACE * (right - left)
        inside = [x for x in found if left + step < x < right - step]
        if hogging and not self._scheme.overhangs(span):
            inside.append((left + right) / 2)
        for x in sorted(inside):
            if x > kept[-1] + step:
                kept.append(x)
        return [*kept, right]

    def in_span(self, span: int, x: float) -> Reinforcement:
        steel = self._at(self._listed(Location("span", span), span), x)
        from_support = min(x - self.supports[span], self.supports[span + 1] - x)
        gone = [area for at, area in self._bends(span) if from_support < at]
        return steel._replace(bent_up=max(gone, default=None))

    def over(self, support: int) -> Reinforcement:
        span = min(support, self._scheme.count - 1)
        return self._at(self._listed(Location("support", support), span), self.supports[support])

    def against_hogging(self, span: int, x: float) -> tuple[Location, Reinforcement]:
        """The steel of a support as far as its top bars run, and then that of the span.

        Top bars with no `reach` run to the middle of a span, or to the tip of an overhang.
        """
        own = self.in_span(span, x)
        nearest = min(  # the span's own supports come before any other
            self._scheme.supports,
            key=lambda i: (i not in (span, span + 1), abs(self.supports[i] - x)),
        )
        reaching = {}
        for support in sorted(self._held_beside(span), key=lambda i: i != nearest):
            listed = self._at(self._listed(Location("support", support), span), x)
            steel = [
                row for row in listed.steel if support == nearest or row.layer.reach is not None
            ]
            if self._top_rows(steel):
                reaching[support] = listed._replace(steel=tuple(steel))
        if not reaching:
            return Location("span", span, reversed=True), own
        (support, chosen), *others = reaching.items()
        more = [
            row._replace(source="neighbour")
            for _, each in others
            for row in self._top_rows(each.steel)
        ]
        if all(row.layer.reach is not None and row.ends for row in self._top_rows(chosen.steel)):
            more += [row._replace(source="span") for row in self._top_rows(own.steel)]
            listed = self._listed(Location("support", support), span)
            chosen = chosen._replace(
                handing_over=sum(row.area for row in self._top_rows(listed.steel))
            )
        return Location("support", support), chosen._replace(steel=(*chosen.steel, *more))

    def is_reached(self, span: int, x: float) -> bool:
        """Whether top bars of a support are known to run past this place."""
        lists = (
            self._at(self._listed(Location("support", i), span), x) for i in self._held_beside(span)
        )
        return any(
            row.layer.reach is not None for each in lists for row in self._top_rows(each.steel)
        )

    def _bends(self, span: int) -> list[tuple[float, float]]:
        """Each bend's distance from the supports, and the area that has left the bottom by then."""
        listed = as_listed(self._member, Location("span", span))
        bent = listed.bent_bars
        if not (bent and bent.length and span in self._scheme.between_supports):
            return []
        first = min(bent.length, self._member.beam.spans[span] / 2)
        count = math.ceil(first / bent.spacing - _ONE_PLACE)
        step = math.ceil(count / _MOST_BENDS) or 1
        return [
            (first - i * bent.spacing, min(i + step, count) * area_bent_together(listed))
            for i in range(0, count, step)
        ]

    def _held_beside(self, span: int) -> list[int]:
        return [support for support in (span, span + 1) if support in self._held]

    def _top_rows(self, steel: tuple[Row, ...] | list[Row]) -> list[Row]:
        half = self._member.section.full_depth / 2
        return [row for row in steel if row.depth < half or row.unknown]

    def _listed(self, location: Location, span: int) -> Reinforcement:
        """With the ends that the bars have in this span."""
        listed, found = as_listed(self._member, location), []
        for row in listed.steel:
            if row.layer.reach is not None:
                found.append(self._reaching(row, location.index))
            elif row.layer.short is None:
                found.append(row)
            elif span in self._scheme.between_supports or self._scheme.count == 1:
                found.append(self._stopping_short(row, span))
        return listed._replace(steel=tuple(found))

    def _stopping_short(self, row: Row, span: int) -> Row:
        """Bars that reach an end of the member are anchored there like all the others."""
        assert row.layer.short is not None
        left, right = on_each_side(row.layer.short)
        reaches_left_end = span == 0 and not left
        reaches_right_end = span == self._scheme.count - 1 and not right
        return row._replace(
            start=math.nan if reaches_left_end else self.supports[span] + left,
            stop=math.nan if reaches_right_end else self.supports[span + 1] - right,
        )

    def _reaching(self, row: Row, support: int) -> Row:
        """Bars that run into a wall, or to the tip of an overhang, have no end that counts."""
        assert row.layer.reach is not None
        left, right = on_each_side(row.layer.reach)
        centre = self.supports[support]
        return row._replace(
            start=centre - left if self._stops_within(support - 1, left) else math.nan,
            stop=centre + right if self._stops_within(support, right) else math.nan,
        )

    def _stops_within(self, span: int, reach: float) -> bool:
        if not 0 <= span < self._scheme.count:
            return False
        return not self._scheme.overhangs(span) or reach < self._member.beam.spans[span]

    def _at(self, listed: Reinforcement, x: float) -> Reinforcement:
        """What is left of `listed` at x. An end that is NaN compares false, and so cuts nothing."""
        steel = tuple(row for row in listed.steel if not (x <= row.start or x >= row.stop))
        stirrups, bent_bars = listed.stirrups, listed.bent_bars
        from_support = min(abs(x - self.supports[i]) for i in self._scheme.supports)
        if stirrups and (near := stirrups.near_supports) and from_support < near.length:
            stirrups = stirrups.model_copy(update={"spacing": near.spacing})
        if bent_bars and bent_bars.length and from_support > bent_bars.length:
            bent_bars = None
        return listed._replace(steel=steel, stirrups=stirrups, bent_bars=bent_bars)


def _web_lengths(listed: Reinforcement) -> Iterator[float]:
    if listed.stirrups and listed.stirrups.near_supports:
        yield listed.stirrups.near_supports.length
    if listed.bent_bars and listed.bent_bars.length:
        yield listed.bent_bars.length
