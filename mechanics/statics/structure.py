"""Loaded members of one shape, span by span, as a regulation has them analysed."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..arrays import Floats, Indices
from ..beam import LEFT, RIGHT, Scheme
from . import vehicle
from .continuous import Beams
from .lines import Lines
from .loads import AWAY, LoadArrays, SpanLoads
from .portal import Joints, Portals
from .span import Span

_HAIR = 1e-11
"""Of the member's length."""


@dataclass(frozen=True, eq=False)
class MomentRule:
    """How moments are found, with one value for each member. By default, exactly."""

    reach: int = 0
    """Continuity counts over this many spans on each side, or over all if it is 0."""
    fixity: Floats | None = None
    """The share of the fixed ends' moments that can be relied on."""
    free_shares: tuple[Floats, Floats] | None = None
    """The span and support moments, as shares of the simply supported span's moment."""
    frame_relief: Floats | None = None
    """Supports take the fixed-end moments, and this share of them relieves the span."""


@dataclass(frozen=True, eq=False)
class Structure:
    """Some `members` of `beams`. A frame's columns count as its spans 1 and 2.

    A *reading* is a span under one assumption about its fixed ends. There are two where their
    fixity is in doubt, and the worse one counts.

    With `gaps`, there is one member, and its last loads are the axles of a vehicle.
    """

    beams: Beams
    members: Indices
    loads: LoadArrays
    method: MomentRule = MomentRule()
    portals: Portals | None = None
    gaps: Floats | None = None

    @property
    def scheme(self) -> Scheme:
        return self.beams.scheme

    @cached_property
    def lengths(self) -> Floats:
        return self.beams.spans[:, self.members]

    @cached_property
    def supports(self) -> Floats:
        """Their distances from the left end, with the free ends."""
        return np.vstack([0 * self.lengths[0], self.lengths.cumsum(axis=0)])

    @cached_property
    def all_load(self) -> Floats:
        """The scale against which a force is noise."""
        return np.asarray(np.maximum(abs(self.loads.force[:, 0]).sum(axis=0), 1e-30))

    @cached_property
    def free(self) -> list[Span]:
        """Each span as if it were simply supported."""
        hair = _HAIR * self.supports[-1]
        return [
            Span.free(origin, length, hair, self.loads.on_span(i, origin, length, hair))
            for i, (origin, length) in enumerate(zip(self.supports, self.lengths, strict=False))
        ]

    def elastic(self, span: int) -> list[Span]:
        """With its ends fully fixed and, if that is in doubt, with as little fixity as is sure."""
        if span not in self._elastic:
            self._elastic[span] = list(self._each_fixity(span))
        return self._elastic[span]

    def by_rule(self, span: int, sense: int) -> list[Span]:
        """For moments of this sign, by any approximate rule. Shears stay elastic."""
        if not self.has_rule or self.scheme.overhangs(span):
            return self.elastic(span)
        share, left, right = self._rule(span, sense)
        return [
            replace(each, free_share=share, left=left, right=right) for each in self.elastic(span)
        ]

    @property
    def has_rule(self) -> bool:
        return self.method.free_shares is not None or self.method.frame_relief is not None

    def fixed_end_moments(self, span: int) -> tuple[Floats, Floats]:
        """Those of an overhang are its own."""
        if not self.scheme.overhangs(span):
            return self.free[span].fixed_end_moments()
        own = self.free[span]
        if span == 0 and self.scheme.left == "free":
            return own.left, -own.force * (own.length - own.centre)
        return -own.force * own.centre, own.right

    def free_peak(self, span: int) -> Floats:
        """Where the simply supported span has its greatest moment, with all its loads on."""
        free = self.free[span]
        return Lines.along(free, np.ones((1, len(free.force)))).peak()

    def at(self, places: Floats) -> "Structure":
        """With any vehicle where it was found. `places` are those at which each load starts."""
        if self.gaps is None:
            return self
        return replace(self, loads=self.loads.moved(places[-len(self.gaps) - 1 :, None]))

    def driven(self, span: int, marks: Iterable[float] = ()) -> "Structure":
        """With any vehicle away, and then at every place that can be the worst for this span.

        `marks` are the shares of the span at which effects will be read.
        """
        if self.gaps is None:
            return self
        span = 0 if self.portals else span
        away = np.full((len(self.gaps) + 1, 1), AWAY)
        found = [away, self._places(span, marks)]
        for others in range(span), range(span + 1, self.scheme.count):
            if others:
                found += self._places_beside(span, others, away)
        return replace(self, loads=self.loads.moved(np.concatenate(found, axis=1)))

    def _places_beside(self, span: int, others: range, away: Floats) -> Iterator[Floats]:
        """A few of the vehicle's places on the `others`, which all lie to one side of `span`.

        With no axle on the span it acts only through the end moments. So the places are kept that
        spread the nearer moment evenly, and those that make either moment greatest or least.
        """
        axles = self.loads.last(len(away))
        left, right = self.supports[span : span + 2, 0]
        places = np.hstack([away, *(self._places(other, ()) for other in others)])
        places = places[:, ((places <= left) | (places >= right)).all(axis=0)]
        for each in replace(self, loads=axles.moved(places)).elastic(span):
            ends = each.left.sum(axis=0), each.right.sum(axis=0)
            nearer = ends[LEFT if others.stop == span else RIGHT]
            yield places[:, vehicle.spread_evenly(nearer[:, 0])]
            yield places[:, [(sense * end).argmax() for end in ends for sense in (1, -1)]]

    def driven_everywhere(self) -> Iterator["Structure"]:
        """With the vehicle, if there is one, on each span in turn."""
        if self.gaps is None:
            yield self
            return
        for span in range(self.scheme.count):
            yield replace(self, loads=self.loads.moved(self._places(span, ())))

    def _places(self, span: int, marks: Iterable[float]) -> Floats:
        assert self.gaps is not None
        origin, length = self.supports[span, 0], self.lengths[span, 0]
        return vehicle.places(
            self.gaps, origin, length, [length * x for x in marks], _HAIR * self.supports[-1, 0]
        )

    @cached_property
    def _elastic(self) -> dict[int, list[Span]]:
        return {}

    def _each_fixity(self, span: int) -> Iterator[Span]:
        """Partial fixity lies in proportion between the fixed and the hinged beam."""
        if self.portals:
            yield self._in_frame(self.portals, span)
            return
        fixed = self._end_moments(self.scheme, span)
        yield self.free[span].held(*fixed)
        if (share := self.method.fixity) is not None:
            hinged = self._end_moments(self.scheme.hinged(), span)
            yield self.free[span].held(*(share * fixed + (1 - share) * hinged))

    def _end_moments(self, scheme: Scheme, span: int) -> Floats:
        group = self.beams.group(span, self.method.reach)
        influence = self.beams.influence(scheme, group)[span : span + 2, ..., self.members]
        moments = np.zeros((2, *self.free[span].force.shape))
        for i in group:
            for side, term in enumerate(self._load_terms[i]):
                moments += influence[:, i, side, None, None] * term
        return moments

    @cached_property
    def _load_terms(self) -> list[tuple[Floats, Floats]]:
        return [
            self.fixed_end_moments(i) if self.scheme.overhangs(i) else each.load_terms()
            for i, each in enumerate(self.free)
        ]

    def _rule(self, span: int, sense: int) -> tuple[Floats, Floats, Floats]:
        """The share of the free moment, and the end moments."""
        free, elastic, inner = self.free[span], self.elastic(span)[0], self.scheme.between_supports
        outer = span == inner.start, span == inner.stop - 1
        fixed = self.scheme.left == "fixed", self.scheme.right == "fixed"
        # At an outer support there is only the moment of an overhang, unless the end is fixed.
        ends = [
            0 * end if held else end
            for end, held in zip((elastic.left, elastic.right), fixed, strict=True)
        ]
        if (relief := self.method.frame_relief) is not None:
            for side, moment in enumerate(free.fixed_end_moments()):
                if sense < 0:
                    ends[side] = moment
                elif not outer[side]:
                    ends[side] = relief * moment
            return free.free_share, ends[LEFT], ends[RIGHT]
        assert self.method.free_shares
        in_span, at_support = self.method.free_shares
        if sense > 0:
            return in_span, free.left, free.right
        support_moment = -at_support * free.moments(self.free_peak(span))
        for side in LEFT, RIGHT:
            if fixed[side] or not outer[side]:
                ends[side] = support_moment
        return free.free_share, ends[LEFT], ends[RIGHT]

    def _in_frame(self, portals: Portals, span: int) -> Span:
        joints = self._joints
        if span == 0:
            beam = self.free[0].held(joints.left_corner, joints.right_corner)
            return replace(beam, axial=portals.thrust(joints))
        side = LEFT if span == 1 else RIGHT
        (beam,) = self.elastic(0)
        loads = portals.on_column(side, self.loads.force)
        column = Span.free(0 * beam.length, portals.height, beam.hair, loads)
        if side == LEFT:
            ends = joints.left_foot, joints.left_corner
        else:
            ends = joints.right_foot, joints.right_corner
        return replace(
            column.held(*ends), axial=beam.reactions()[side], weight=portals.column_weight
        )

    @cached_property
    def _joints(self) -> Joints:
        assert self.portals
        beam = self.free[0]
        return self.portals.joints(
            SpanLoads(beam.force, beam.centre, beam.extent), self.loads.force
        )
