"""Load cases, forces, reactions and the lengths of bars, in words."""

import math
from collections.abc import Iterator

from ....checks.results.bar_lengths import BarLength, LeftAndRight, bar_lengths
from ....checks.results.detail import Detail
from ....designs.model.member import Member
from ....designs.notation.units import in_unit
from ....locales import N_, Language, Message, msg
from ....working.entries import UnderLoads
from ...blocks import Block, Cell, Column, Noted, Paragraph, Table
from ..phrases import wording
from ..phrases.lists import numbered
from ..phrases.locations import place_names

_ACTIONS = {
    "live": N_("live load on all spans"),
    "live-span": N_("live load on span {number}"),
    "point": N_("live point load {number}"),
    "dead-point": N_("dead point load {number}"),
    "patch": N_("live patch {number}"),
    "wind-left": N_("wind from the left"),
    "wind-right": N_("wind from the right"),
}
HOW_BARS_END = msg(
    "How far the bars must run: left / right, from the centres of the supports. A bar runs on for "
    "σ·ø / (4·τ), less what its hook gives, past the place where it is needed (Thullie 1915, "
    "§ 30). Top bars are needed as far as the member hogs, up to mid-span. At 0, bottom bars must "
    "reach the support, and below 0 run on past it."
)
"""The key to `lengths_of_bars`."""
_FORCES = {
    "moment": (N_("Greatest moment"), "kg*m"),
    "axial": (N_("Axial force with it"), "kg"),
    "shear": (N_("Greatest shear force"), "kg"),
}
_HOGS_ON = N_(
    "Top bars are needed past mid-span. If the span has its own, the support's must reach"
)
_BARS = {
    "top": N_("The top bars must reach"),
    "bottom": N_("All the bottom bars may end"),
    "half-bottom": N_("Half of each bottom layer may end"),
}


def _metres(length: float, words: Language) -> str:
    return words.quantity(round(in_unit(length, "m"), 3), "m")


def section_and_case(under: UnderLoads, member: Member, words: Language) -> str:
    if under.in_column:
        text = N_("At {at} above the foot, under: {loads}.")
    else:
        text = N_("At {at} from the left end, under: {loads}.")
    return words(text, at=_metres(under.at, words), loads=load_case(under, member, words))


def load_case(under: UnderLoads, member: Member, words: Language, with_dead: bool = True) -> str:
    """The loads that are on. The spans that carry live load are named together."""
    own_names = _around_overhangs(member)
    spans = [name for name in under.actions if "live-span-" in name and name not in own_names]
    together = spans if len(spans) > 1 else []
    others = (name for name in under.actions if name not in together)
    loads = [msg("dead load"), *(own_names.get(x) or _action(x, under, words) for x in others)]
    if together:
        numbers = numbered([name.rpartition("-")[2] for name in together], words)
        loads.insert(1, msg("live load on spans {numbers}", numbers=numbers))
    return "; ".join(map(words, loads if with_dead else loads[1:]))


def _around_overhangs(member: Member) -> dict[str, Message]:
    """The words for the actions whose usual ones would make an overhang a span."""
    count, (left, right) = len(member.beam.spans), member.ends
    if count == 1 or "free" not in member.ends:
        return {}
    names = {"live": msg("live load between the supports")}
    if left == "free":
        names["live-span-1"] = msg("live load on the left overhang")
    if right == "free":
        names[f"live-span-{count}"] = msg("live load on the right overhang")
    return names


def _action(name: str, under: UnderLoads, words: Language) -> Message:
    if name == "vehicle":
        axles = "; ".join(_metres(each, words) for each in under.axles)
        return msg("vehicle (axles at {places})", places=axles)
    if name == "live-span-1" and under.spans == 1:
        return msg("live load")
    kind, _, number = name.rpartition("-")
    return msg(_ACTIONS[kind], number=number) if number.isdigit() else msg(_ACTIONS[name])


def reactions(detail: Detail, words: Language) -> Iterator[Block]:
    if not detail.reactions:
        return
    titles = N_("Dead load"), N_("Live load, greatest"), N_("Live load, least")
    columns = (
        Column(words(msg("Reactions to the loads as given")), 1.3),
        *(Column(words(each), right=True) for each in titles),
    )
    alike: dict[tuple[Cell, ...], list[str]] = {}
    for each in detail.reactions:
        forces = (with_si(x, "kg", words) for x in (each.dead, each.live_max, each.live_min))
        alike.setdefault(tuple(forces), []).append(f"support-{each.support}")
    names = (wording.capitalised(place_names(at, words)) for at in alike.values())
    yield Table(columns, tuple((name, *row) for name, row in zip(names, alike, strict=True)))


def how_reactions_act(member: Member, words: Language) -> Iterator[Paragraph]:
    """The key to `reactions`."""
    yield Paragraph(
        words(msg("Reactions are positive upward. They are elastic, with no increase for shocks."))
    )
    if member.portal:
        text = msg("A frame's reactions act at its feet. In them, any wind counts as live load.")
        yield Paragraph(words(text))


def forces_table(detail: Detail, words: Language) -> Iterator[Block]:
    """The greatest forces of each location of a member that is given by its loads."""
    stations = [each for each in detail.stations if each not in detail.twins]
    if not (detail.member.loads and stations):
        return
    values = [_forces(detail, station) for station in stations]
    keys = [key for key in _FORCES if any(each.get(key) for each in values)]
    columns = (
        Column(words(msg("Forces under the total load")), 1.3),
        *(Column(words(_FORCES[key][0]), right=True) for key in keys),
    )
    rows = []
    for station, own in zip(stations, values, strict=True):
        place = place_names(detail.locations_alike(station), words, detail.member)
        forces = (with_si(own[k], _FORCES[k][1], words) if own.get(k) else "–" for k in keys)
        rows.append((wording.capitalised(place), *forces))
    yield Table(columns, tuple(rows))


def _forces(detail: Detail, station: int) -> dict[str, float]:
    """Where the steel changes, the station that governs need not have the greatest moment."""
    by_compression = detail.location(station).kind == "column-axial"
    name = "N" if by_compression else "M"
    peak = max([station, *detail.stretch(station)], key=lambda i: round(abs(detail.value(name, i))))
    forces = {"moment": detail.value("M", peak), "axial": detail.value("N", peak)}
    shear = 0 if by_compression else detail.values(station).get("shear", 0)
    return {key: force for key, force in forces.items() if math.isfinite(force)} | {"shear": shear}


def with_si(value: float, unit: str, words: Language) -> Noted:
    """A value in kg and cm, printed in this unit and in SI."""
    si = wording.modern(value, unit, words) if value else ""
    return Noted(words.quantity(in_unit(value, unit), unit), si, inline=True)


def lengths_of_bars(detail: Detail, words: Language) -> Iterator[Block]:
    if not (found := bar_lengths(detail)):
        return
    columns = (
        Column(words(msg("How far the bars must run")), 2.8),
        Column(words(msg("As the moment permits")), 1.3, right=True),
        Column(words(msg("Bond length")), right=True),
        Column(words(msg("With the bond length")), 1.3, right=True),
    )
    alike: dict[tuple[str, ...], list[str]] = {}
    for each in found:
        alike.setdefault(_row(each, words), []).extend(filter(None, [each.location.id]))
    rows = (
        (", ".join(filter(None, (bars, place_names(at, words, detail.member)))), *lengths)
        for (bars, *lengths), at in alike.items()
    )
    yield Table(columns, tuple(rows))


def _row(length: BarLength, words: Language) -> tuple[str, ...]:
    def sides(each: LeftAndRight) -> str:
        left, right = ("–" if side is None else words.number(side) for side in each)
        return f"{left} / {right}\u00a0{words.unit('cm')}"

    extension = words.quantity(length.extension, "cm")
    bars = _HOGS_ON if length.hogs_on else _BARS[length.bars]
    return words(bars), sides(length.needed), extension, sides(length.lengths)
