"""Load cases, reactions and the lengths of bars, in words."""

from collections.abc import Iterator

from ....checks.results.bar_lengths import BarLength, LeftAndRight, bar_lengths
from ....checks.results.detail import Detail
from ....designs.notation.units import in_unit
from ....locales import N_, Language, Message, msg
from ....working.entries import UnderLoads
from ...blocks import Block, Column, Heading, Paragraph, Table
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
    loads = [msg("dead load"), *(_action(name, under, words) for name in under.actions)]
    return words(text, at=_metres(under.at, words), loads="; ".join(map(words, loads)))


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
    columns = Column(words(msg("Support"))), *(Column(words(each), right=True) for each in titles)
    rows = tuple(
        (
            str(each.support),
            *(
                words.quantity(round(x) if abs(x) >= 100 else x, "kg")
                for x in (each.dead, each.live_max, each.live_min)
            ),
        )
        for each in detail.reactions
    )
    yield Heading(words(msg("Reactions")), 3)
    yield Table(columns, rows)
    notes = [msg("Upward is positive. They are elastic, and hold no increase for shocks.")]
    if detail.member.portal:
        notes.append(msg("They act at the feet of the columns. Any wind counts as live load."))
    yield Paragraph(" ".join(map(words, notes)), small=True)


def lengths_of_bars(detail: Detail, words: Language) -> Iterator[Block]:
    if not (found := bar_lengths(detail)):
        return
    columns = (
        Column(words(msg("Bars")), 2.6),
        Column(words(msg("As the moment permits")), 1.3, right=True),
        Column(words(msg("Bond length")), right=True),
        Column(words(msg("With the bond length")), 1.3, right=True),
    )
    yield Heading(words(msg("How far the bars must run")))
    yield Table(columns, tuple(_row(each, words) for each in found))
    text = msg(
        "Left / right, from the centres of the supports. A bar runs on for σ·ø / (4·τ), less what "
        "its hook gives, past the place where it is needed (Thullie 1915, § 30). Top bars are "
        "needed as far as the member hogs, up to mid-span. At 0, bottom bars must reach the "
        "support, and below 0 run on past it."
    )
    yield Paragraph(words(text), small=True)


def _row(length: BarLength, words: Language) -> tuple[str, ...]:
    def sides(each: LeftAndRight) -> str:
        left, right = ("–" if side is None else words.number(side) for side in each)
        return f"{left} / {right}\u00a0{words.unit('cm')}"

    name = ", ".join(
        filter(None, (words(_BARS[length.bars]), wording.place(length.location.id, words)))
    )
    return name, sides(length.needed), words.quantity(length.extension, "cm"), sides(length.lengths)
