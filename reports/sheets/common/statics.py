"""Load cases, forces, reactions and the lengths of bars, in words."""

from collections.abc import Iterator

from ....checks.results.bar_lengths import BarLength, LeftAndRight, bar_lengths
from ....checks.results.detail import Detail
from ....designs.model.member import Member
from ....designs.notation.units import in_unit
from ....locales import N_, Language, Message, msg
from ....working.entries import UnderLoads
from ...blocks import Block, Cell, Column, Noted, Paragraph, Table
from . import wording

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
    "moment": (N_("Governing moment"), "kg*m"),
    "axial": (N_("Axial force with it"), "kg"),
    "shear": (N_("Greatest shear force"), "kg"),
}
_BARS = {
    "top": N_("The top bars must reach"),
    "bottom": N_("All the bottom bars may end"),
    "half-bottom": N_("Half of each bottom layer may end"),
}


def _metres(length: float, words: Language) -> str:
    return words.quantity(round(in_unit(length, "m"), 6), "m")


def section_and_case(under: UnderLoads, words: Language) -> str:
    if under.in_column:
        text = N_("At {at} above the foot, under: {loads}.")
    else:
        text = N_("At {at} from the left end, under: {loads}.")
    return words(text, at=_metres(under.at, words), loads=load_case(under, words))


def load_case(under: UnderLoads, words: Language) -> str:
    """The loads that are on. The spans that carry live load are named together."""
    spans = [name.rpartition("-")[2] for name in under.actions if name.startswith("live-span-")]
    others = [name for name in under.actions if len(spans) < 2 or "live-span-" not in name]
    loads = [msg("dead load"), *(_action(name, under, words) for name in others)]
    if len(spans) > 1:
        loads.insert(1, msg("live load on spans {numbers}", numbers=wording.numbered(spans, words)))
    return "; ".join(map(words, loads))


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
        Column(words(msg("Reaction at support"))),
        *(Column(words(each), right=True) for each in titles),
    )
    alike: dict[tuple[Cell, ...], list[str]] = {}
    for each in detail.reactions:
        forces = (with_si(x, "kg", words) for x in (each.dead, each.live_max, each.live_min))
        alike.setdefault(tuple(forces), []).append(str(each.support))
    yield Table(columns, tuple((wording.all_of(at, words), *row) for row, at in alike.items()))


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
        place = wording.places(detail.locations_alike(station), words, detail.member)
        forces = (with_si(own[k], _FORCES[k][1], words) if own.get(k) else "–" for k in keys)
        rows.append((wording.capitalised(place), *forces))
    yield Table(columns, tuple(rows))


def _forces(detail: Detail, station: int) -> dict[str, float]:
    if detail.location(station).kind != "column-axial":
        return detail.values(station)
    foot = max(detail.stretch(station), key=lambda each: detail.value("N", each))
    return {"moment": detail.value("M", foot), "axial": detail.value("N", foot)}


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
        (", ".join(filter(None, (bars, wording.places(at, words, detail.member)))), *lengths)
        for (bars, *lengths), at in alike.items()
    )
    yield Table(columns, tuple(rows))


def _row(length: BarLength, words: Language) -> tuple[str, ...]:
    def sides(each: LeftAndRight) -> str:
        left, right = ("–" if side is None else words.number(side) for side in each)
        return f"{left} / {right}\u00a0{words.unit('cm')}"

    extension = words.quantity(length.extension, "cm")
    return words(_BARS[length.bars]), sides(length.needed), extension, sides(length.lengths)
