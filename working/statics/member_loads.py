"""A member's loads as the design gives them, with the regulation's factors."""

from collections.abc import Callable, Collection, Iterator, Sequence
from functools import partial
from typing import NamedTuple

from ...codes.language.tree import Node
from ...codes.solvers.loading import ALL_SPANS, DEAD_POINT
from ...designs.model.loads import LoadTest, Patch, PointLoad
from ...designs.model.member import Member
from ...designs.notation.units import Kind, Measure
from ...locales import Message, msg
from ..simplify import filled
from .placing import CM_PER_M, CaseLoads, PartLoad
from .step_log import FORCE, ZERO, StepLog, leaf


class MemberLoads(NamedTuple):
    """The leaves have the symbols of the sheet's table of loads."""

    member: Member
    across: bool
    """For the cross span of a two-way slab."""
    argument: Callable[[str, int], Node]
    """An argument of the `beam` solver in a span, or the `whole` of dead and live load."""
    log: StepLog

    def under(self, actions: Collection[str], axles: Sequence[float]) -> CaseLoads:
        """`axles` are their places, in cm."""
        loads = [*self._points(actions), *self._patches(actions), *self._axles(axles)]
        return CaseLoads(partial(self._uniform, actions), loads, partial(self.argument, "spread"))

    def _uniform(self, actions: Collection[str], span: int) -> Node:
        with_all = ALL_SPANS in actions and not self.member.beam.overhangs(span)
        loaded = with_all or f"live-span-{span + 1}" in actions
        return self.argument("whole" if loaded else "dead", span)

    def _points(self, actions: Collection[str]) -> Iterator[PartLoad]:
        member = self.member
        for i, point in enumerate(member.loads.points if member.loads else (), 1):
            dead_is_on = member.type != "slab" or f"{DEAD_POINT}-{i}" in actions
            dead, live = bool(point.dead and dead_is_on), f"point-{i}" in actions
            if dead or live:
                at = ((member.cross_span or 0) / 2 if self.across else point.at) / CM_PER_M
                size = partial(self._point_force, i, point, dead, live)
                yield PartLoad(str(i), _point_name(i), size, at, at)

    def _point_force(self, i: int, point: PointLoad, dead: bool, live: bool, span: int) -> Node:
        given = (
            leaf(f"P_{i}_g", point.dead or 0) if dead else ZERO,
            leaf(f"P_{i}_p", point.live or 0) if live else ZERO,
        )
        if dead and live:
            symbol, text = f"P_{i}", msg("{load}, dead and live", load=_point_name(i))
        elif dead:
            symbol, text = f"P_{i}_g_prime", msg("{load}, dead", load=_point_name(i))
        else:
            symbol, text = f"P_{i}_p_prime", msg("{load}, live", load=_point_name(i))
        return self._factored(symbol, *given, span, text)

    def _factored(self, symbol: str, dead: Node, live: Node, span: int, text: Message) -> Node:
        shocks = ZERO if live == ZERO else self.argument("live_factor", span)
        strip = self.argument("point_factor", span)
        formula = filled("k * (G + s * P)", k=strip, G=dead, s=shocks, P=live)
        return self.log.derive(symbol, formula, FORCE, text)

    def _patches(self, actions: Collection[str]) -> Iterator[PartLoad]:
        for i, patch in enumerate(self.member.loads.patches if self.member.loads else (), 1):
            live = f"patch-{i}" in actions
            if patch.dead or live:
                name, size = msg("Patch {number}", number=i), partial(self._patch, i, patch, live)
                yield PartLoad(f"q{i}", name, size, patch.start / CM_PER_M, patch.stop / CM_PER_M)

    def _patch(self, i: int, patch: Patch, live: bool, span: int) -> Node:
        dead = per_length(self.member, f"q_{i}_g", patch.dead)
        if not live:
            return dead
        load = per_length(self.member, f"q_{i}_p", patch.live)
        return filled("g + s * p", g=dead, s=self.argument("live_factor", span), p=load)

    def _axles(self, places: Sequence[float]) -> Iterator[PartLoad]:
        vehicle = self.member.loads and self.member.loads.vehicle
        for i, (axle, at) in enumerate(
            zip(vehicle.axles if vehicle else (), places, strict=False), 1
        ):
            if axle:
                name, load = msg("Axle {number}", number=i), leaf(f"A_{i}", axle)
                text = msg("Load of axle {number}, with its factors", number=i)
                size = partial(self._axle_force, f"A_{i}_prime", load, text)
                yield PartLoad(f"A{i}", name, size, at / CM_PER_M, at / CM_PER_M, moves=True)

    def _axle_force(self, symbol: str, load: Node, text: Message, span: int) -> Node:
        return self._factored(symbol, ZERO, load, span, text)


def loads_of_test(test: LoadTest, uniform: Node) -> CaseLoads:
    """Those of a load test, with no others and no factors."""

    def point(i: int, force: float, at: float) -> PartLoad:
        name, load = msg("Test load {number}", number=i), leaf(f"P_{i}_t", force)
        return PartLoad(f"t{i}", name, lambda _: load, at / CM_PER_M, at / CM_PER_M)

    points = [point(i, each.force, each.at) for i, each in enumerate(test.points, 1) if each.force]
    return CaseLoads(
        lambda span: uniform if span == test.span - 1 else ZERO, points, lambda _: ZERO
    )


def per_length(member: Member, symbol: str, load: Measure | None) -> Node:
    """In kg/m. A load per area is carried over the member's width or the spacing of its ribs."""
    if not load:
        return ZERO
    if load.kind is not Kind.STRESS:
        return leaf(symbol, load * CM_PER_M)
    width = member.load_width or 0
    carried = leaf("b" if width == member.section.width else "a", width / CM_PER_M)
    return filled("p * b", p=leaf(symbol, load * CM_PER_M**2), b=carried)


def _point_name(number: int) -> Message:
    return msg("Point load {number}", number=number)
