"""A member's loads as they are given, before any regulation raises them."""

from collections.abc import Iterator
from typing import NamedTuple

from ....checks.results.detail import Detail
from ....designs.model.loads import Loads
from ....designs.model.member import Member
from ....designs.notation.units import Kind, Measure
from ....locales import Language, Message, msg
from ... import maths
from ...blocks import Block, Cell, Column, Table
from ...notation import as_given
from .statics import with_si

_OWN_WEIGHT = "g_0"


class _Load(NamedTuple):
    """`amount` is a force in kg, or else a load in kg per cm of the member."""

    text: Message
    symbol: str
    given: Measure | None
    amount: float
    is_force: bool = False
    on_floor: bool = True


def load_table(detail: Detail, words: Language) -> Iterator[Block]:
    member = detail.member
    if not member.loads:
        return
    loads = [*_uniform(detail, member.loads), *_partial(member, words), *_others(member, words)]
    columns = [
        Column(words(msg("Load")), 2.35),
        Column(words(msg("Symbol")), 0.65),
        Column(words(msg("As given")), 0.95, right=True),
        Column(words(msg("On the floor")), 1.75, right=True),
        Column(words(msg("On the member")), 1.7, right=True),
    ]
    rows = [_row(each, member.load_width, words) for each in loads]
    kept = [i for i in range(len(columns)) if any(row[i] for row in rows)]
    if rows:
        yield Table(tuple(columns[i] for i in kept), tuple(tuple(r[i] for i in kept) for r in rows))


def _row(load: _Load, width: float | None, words: Language) -> tuple[Cell, ...]:
    spread = width and load.on_floor and not load.is_force
    return (
        words(load.text),
        maths.symbol(load.symbol, words) if load.symbol else "",
        as_given(load.given, words) if load.given is not None else "",
        with_si(load.amount / width, "kg/m2", words) if width and spread else "",
        with_si(load.amount, "kg" if load.is_force else "kg/m", words),
    )


def _given(member: Member, text: Message, symbol: str, load: Measure | None) -> Iterator[_Load]:
    if load:
        is_force = load.kind is Kind.FORCE
        yield _Load(text, symbol, load, load if is_force else member.per_length(load), is_force)


def _uniform(detail: Detail, loads: Loads) -> list[_Load]:
    member, dead = detail.member, []
    if loads.own_weight and _OWN_WEIGHT in detail.rules.definitions:
        weight = detail.value(_OWN_WEIGHT, detail.first)
        dead.append(_Load(msg("Dead: own weight"), _OWN_WEIGHT, None, weight))
    dead += _given(member, msg("Dead: added"), "g_1", loads.dead)
    live = list(_given(member, msg("Live load"), "p_1", loads.live))
    found = list(dead)
    if len(dead) > 1:
        found.append(_Load(msg("Dead load"), "g", None, sum(each.amount for each in dead)))
    found += live
    if dead and live:
        text = msg("Total load") if loads.uniform else msg("Total uniform load")
        found.append(_Load(text, "", None, sum(x.amount for x in (*dead, *live))))
    return found


def _partial(member: Member, words: Language) -> Iterator[_Load]:
    assert member.loads
    for number, point in enumerate(member.loads.points, 1):
        at = as_given(point.at, words)
        dead = msg("Dead point load, {at} from the left end", at=at)
        live = msg("Live point load, {at} from the left end", at=at)
        yield from _given(member, dead, f"P_{number}_g", point.dead)
        yield from _given(member, live, f"P_{number}_p", point.live)
    for number, patch in enumerate(member.loads.patches, 1):
        ends = {"start": as_given(patch.start, words), "stop": as_given(patch.stop, words)}
        dead = msg("Dead patch from {start} to {stop}", **ends)
        live = msg("Live patch from {start} to {stop}", **ends)
        yield from _given(member, dead, f"q_{number}_g", patch.dead)
        yield from _given(member, live, f"q_{number}_p", patch.live)
    if vehicle := member.loads.vehicle:
        yield from _given(member, msg("Live: first axle of the vehicle"), "A_1", vehicle.axles[0])
        for number, (axle, gap) in enumerate(zip(vehicle.axles[1:], vehicle.gaps, strict=True), 2):
            text = msg("Live: next axle, {gap} behind", gap=as_given(gap, words))
            yield from _given(member, text, f"A_{number}", axle)


def _others(member: Member, words: Language) -> Iterator[_Load]:
    if portal := member.portal:
        if portal.wind:
            yield _Load(
                msg("Live: wind on a column"), "w", portal.wind, portal.wind, on_floor=False
            )
        if push := portal.push:
            text = msg("Live: horizontal force, {at} above the feet", at=as_given(push.at, words))
            yield from _given(member, text, "W", push.force)
    if test := member.load_test:
        yield from _given(member, msg("Test load"), "p_t", test.load)
        for number, point in enumerate(test.points, 1):
            text = msg("Test load, {at} from the left end", at=as_given(point.at, words))
            yield from _given(member, text, f"P_{number}_t", point.force)
