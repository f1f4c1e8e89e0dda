"""The bars that a sizing chose, beside the steel that the theory asks."""

from ....locales import N_, Language, msg
from ....sizing.result import Provided, Sized
from ....sizing.side import Side
from ...blocks import Column, Noted, Table
from . import design_words

_SIDES = {Side.TOP: N_("top"), Side.BOTTOM: N_("bottom"), None: N_("ring")}


def provided_table(sized: Sized, words: Language) -> Table:
    columns = (
        Column(words(msg("Steel")), 1.8),
        Column(words(msg("Needed")), 1.4, right=True),
        Column(words(msg("Provided")), 1, right=True),
        Column(words(msg("Bars chosen")), 3),
    )
    rows = (
        (
            f"{design_words.list_name(each.path, words)}, {words(_SIDES[each.side])}",
            _needed(each, words),
            words.quantity(each.area, "cm2"),
            design_words.layers_text(each.layers, words),
        )
        for each in sized.provided
    )
    return Table(columns, tuple(rows))


def _needed(provided: Provided, words: Language) -> Noted:
    theory, needed = (words.quantity(area, "cm2") for area in (provided.theory, provided.needed))
    return Noted(
        theory, words(msg("to be placed: {area}", area=needed)) if needed != theory else ""
    )
