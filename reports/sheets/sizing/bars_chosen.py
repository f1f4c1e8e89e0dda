"""The working of a sizing: its lines, Bryła's table, and the bars beside the theory."""

import math
from collections.abc import Iterator

from ....locales import N_, Language, msg
from ....sizing.passages import CostCurve, Passage, SteelCurve
from ....sizing.result import Provided, Sized
from ... import maths
from ...blocks import Block, Cell, Column, Heading, Noted, Paragraph, Table
from ...figures.size import cost_figure, steel_figure
from ..common import wording
from ..common.working import step_line
from . import design_words

_FACES = {True: N_("top"), False: N_("bottom"), None: N_("ring")}
_PLACES = 4
_FEWEST_POINTS = 3


def passage_blocks(passage: Passage, words: Language, figures: bool = True) -> Iterator[Block]:
    steps = passage.work.steps
    if not (steps or passage.remarks):
        return
    place = wording.place(passage.location, words)
    yield Heading(words(passage.title) + (f": {place}" if place else ""), 3)
    for step in steps:
        yield step_line(step, words)
        # His table and curves are what k is read from, so they follow its bound.
        if step.symbol == "k_max" and isinstance(passage.curve, SteelCurve):
            yield _bryla_table(passage.curve, words)
            if figures and sum(map(math.isfinite, passage.curve.total)) > _FEWEST_POINTS:
                yield steel_figure(passage.curve, words)
    if figures and isinstance(passage.curve, CostCurve):
        yield cost_figure(passage.curve, words)
    if passage.remarks:
        yield Paragraph(" ".join(map(words, passage.remarks)))


def _bryla_table(curve: SteelCurve, words: Language) -> Table:
    def cell(value: float) -> str:
        return words.number(round(float(value), _PLACES), 5) if math.isfinite(value) else "–"

    total = maths.joined("+", [maths.symbol(name, words) for name in ("phi", "phi_prime")])
    columns = Column("k"), *(Column(cell(k), right=True) for k in curve.table["k"])
    rows: list[tuple[Cell, ...]] = [
        (total if name == "total" else maths.symbol(name, words), *map(cell, values))
        for name, values in curve.table.items()
        if name != "k"
    ]
    return Table(columns, tuple(rows))


def provided_table(sized: Sized, words: Language) -> Table:
    columns = (
        Column(words(msg("Steel")), 1.8),
        Column(words(msg("Needed")), 1.4, right=True),
        Column(words(msg("Provided")), 1, right=True),
        Column(words(msg("Bars chosen")), 3),
    )
    rows = (
        (
            f"{design_words.list_name(each.path, words)}, {words(_FACES[each.top])}",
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
