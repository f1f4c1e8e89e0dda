"""A member's loads as they are given, before any regulation raises them."""

import math
from collections.abc import Iterator
from itertools import count
from typing import Literal, NamedTuple

from ....checks.results.detail import Detail
from ....designs.errors import printable
from ....designs.model.arrivals import Arrival, arrivals, relieved_spans, without_arrivals
from ....designs.model.brought_floor import slabs_on
from ....designs.model.carried_floor import slab_above
from ....designs.model.loads import Loads
from ....designs.model.member import Member
from ....designs.notation.units import Kind, Measure, in_unit
from ....locales import N_, Language, Message, msg
from ... import maths
from ...blocks import Block, Cell, Column, Table
from ...notation import as_given
from .links import Links
from .statics import with_si

_OWN_WEIGHT = "g_0"
_UNKNOWN = msg("not known")
_Key = Literal["dead", "live", "relief"]
_FROM: dict[_Key, str] = {
    "dead": N_("Dead: from {source}"),
    "live": N_("Live: from {source}"),
    "relief": N_("Live, at its least: from {source}"),
}


class _Load(NamedTuple):
    """`amount` is a force in kg, or else a load in kg per cm of the member."""

    text: Message
    symbol: str
    given: Measure | str | None
    amount: float
    is_force: bool = False
    on_floor: bool = True
    source: str = ""
    """The member that it comes from."""


def load_table(detail: Detail, words: Language, links: Links | None = None) -> Iterator[Block]:
    """With `links`, a carried load has the page on which its reaction is worked out."""
    member = detail.member
    if member.loads:
        loads = [*_uniform(detail, words), *_partial(member, words), *_others(member, words)]
    else:
        loads = list(_carried_forces(member, words))
    columns = [
        Column(words(msg("Load")), 2.35),
        Column(words(msg("Symbol")), 0.65),
        Column(words(msg("As given")), 1.4 if _has_products(member) else 0.95, right=True),
        Column(words(msg("On the floor")), 1.75, right=True),
        Column(words(msg("On the member")), 1.7, right=True),
        Column(words(msg("Page")), 0.45, right=True),
    ]
    rows = [
        (*_row(each, member.load_width, words), (links and links.page(each.source)) or "")
        for each in loads
    ]
    kept = [i for i in range(len(columns)) if any(row[i] for row in rows)]
    if rows:
        yield Table(tuple(columns[i] for i in kept), tuple(tuple(r[i] for i in kept) for r in rows))


def _has_products(member: Member) -> bool:
    return bool(member.carries or (member.loads and isinstance(member.loads.dead, tuple)))


def _row(load: _Load, width: float | None, words: Language) -> tuple[Cell, ...]:
    given, known = load.given, math.isfinite(load.amount)
    spread = width and load.on_floor and not load.is_force and known
    return (
        words(load.text),
        maths.symbol(load.symbol, words) if load.symbol else "",
        as_given(given, words) if isinstance(given, Measure) else given or "",
        with_si(load.amount / width, "kg/m2", words) if width and spread else "",
        with_si(load.amount, "kg" if load.is_force else "kg/m", words)
        if known
        else words(_UNKNOWN),
    )


def _given(member: Member, text: Message, symbol: str, load: Measure | None) -> Iterator[_Load]:
    if load:
        is_force = load.kind is Kind.FORCE
        yield _Load(text, symbol, load, load if is_force else member.per_length(load), is_force)


def _uniform(detail: Detail, words: Language) -> list[_Load]:
    member, own, dead = detail.member, without_arrivals(detail.member).loads, []
    assert member.loads
    assert own
    if own.own_weight and _OWN_WEIGHT in detail.rules.definitions:
        weight = detail.value(_OWN_WEIGHT, detail.first)
        web = 0 < (member.section.flange or 0) <= (slab_above(member) or 0)
        text = msg("Dead: own weight of the web") if web else msg("Dead: own weight")
        dead.append(_Load(text, _OWN_WEIGHT, None, weight))
    slabs = slabs_on(member)
    added = [*_build_up(member, own, words), *(_carried(x, "", words, "dead") for x in slabs)]
    live = [*_given(member, msg("Live load"), "", own.live)]
    live += [_carried(each, "", words, "live") for each in slabs if each.live]
    found = [*dead, *_summed(added, msg("Dead: added, in all"), "g_1")]
    if dead and added:
        found.append(_Load(msg("Dead load"), "g", None, sum(x.amount for x in (*dead, *added))))
    found += _summed(live, msg("Live load, in all"), "p_1")
    if (dead or added) and live:
        text = msg("Total load") if member.loads.uniform else msg("Total uniform load")
        found.append(_Load(text, "", None, sum(x.amount for x in (*dead, *added, *live))))
    return found


def _summed(parts: list[_Load], text: Message, symbol: str) -> list[_Load]:
    if len(parts) < 2:
        return [each._replace(symbol=symbol) for each in parts]
    return [*parts, _Load(text, symbol, None, sum(each.amount for each in parts))]


def _build_up(member: Member, loads: Loads, words: Language) -> Iterator[_Load]:
    if not isinstance(loads.dead, tuple):
        yield from _given(member, msg("Dead: added"), "", loads.dead)
        return
    for layer in loads.dead:
        factors = (x for x in (layer.load, layer.thickness, layer.weight) if x is not None)
        given = " × ".join(as_given(each, words) for each in factors)
        text = msg("Dead: {name}", name=printable(layer.name))
        yield _Load(text, "", given, member.per_length(layer.amount))


def _carried(arrival: Arrival, symbol: str, words: Language, key: _Key, at: str = "") -> _Load:
    """As given, it is the number of reactions times one of them, and over a slab's width."""
    source: Message | str = printable(arrival.member)
    if arrival.support:
        source = msg("{member}, support {number}", member=source, number=arrival.support)
    if at:
        source = msg("{source}, {at} from the left end", source=source, at=at)
    if not arrival.is_known:
        text = msg("From {source}", source=source)
        return _Load(text, "", None, math.nan, source=arrival.member)
    text, reaction = msg(_FROM[key], source=source), getattr(arrival, key)
    given = words.quantity(reaction, "kg")
    if arrival.times != 1:
        given = f"{words.number(arrival.times)} × {given}"
    if arrival.width:
        given += f" / {words.quantity(in_unit(arrival.width, 'm'), 'm')}"
    return _Load(
        text, symbol, given, arrival.amount(reaction), not arrival.width, source=arrival.member
    )


def _carried_forces(member: Member, words: Language, first: int = 1) -> Iterator[_Load]:
    """On a column, or at each of their places on a beam. They are numbered on from `first`.

    On a beam, each relief is one more point load, after all the others.
    """
    forces = (each for each in arrivals(member) if not each.width)
    placed = [(each, at) for each in forces for at in each.places or [None]]
    later = count(first + len(placed))
    for number, (each, at) in enumerate(placed, first):
        place = "" if at is None else as_given(at, words)
        yield _carried(each, f"P_{number}_g", words, "dead", place)
        if each.live:
            yield _carried(each, f"P_{number}_p", words, "live", place)
        if each.relief:
            symbol = f"P_{number}_min" if at is None else f"P_{next(later)}_p"
            yield _carried(each, symbol, words, "relief", place)


def _partial(member: Member, words: Language) -> Iterator[_Load]:
    own = without_arrivals(member).loads
    assert member.loads
    assert own
    for number, point in enumerate(own.points, 1):
        at = as_given(point.at, words)
        dead = msg("Dead point load, {at} from the left end", at=at)
        live = msg("Live point load, {at} from the left end", at=at)
        yield from _given(member, dead, f"P_{number}_g", point.dead)
        yield from _given(member, live, f"P_{number}_p", point.live)
    yield from _carried_forces(member, words, first=len(own.points) + 1)
    for number, patch in enumerate(own.patches, 1):
        ends = {"start": as_given(patch.start, words), "stop": as_given(patch.stop, words)}
        dead = msg("Dead patch from {start} to {stop}", **ends)
        live = msg("Live patch from {start} to {stop}", **ends)
        yield from _given(member, dead, f"q_{number}_g", patch.dead)
        yield from _given(member, live, f"q_{number}_p", patch.live)
    relieved = relieved_spans(member, arrivals(member))
    for number, (each, start, stop) in enumerate(relieved, len(own.patches) + 1):
        stretch = f"{words.number(in_unit(start, 'm'))}–{as_given(stop, words)}"
        yield _carried(each, f"q_{number}_p", words, "relief", stretch)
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
