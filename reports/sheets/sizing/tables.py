"""The tables of a sizing: the designs side by side, the bars chosen, and the search."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby

from ....designs.errors import printable
from ....designs.model.member import Member
from ....locales import DIGITS, N_, Language, digits_apart, msg
from ....sizing.result import Provided, Sized, Sizings
from ....sizing.side import Side
from ....sizing.symbols import MONEY
from ...blocks import Cell, Column, Noted, StatusCell, Table
from ..common import assembly
from ..phrases import wording
from . import design_words, outcome
from .money import with_currency

_SIDES = {Side.TOP: N_("top"), Side.BOTTOM: N_("bottom"), None: N_("ring")}
_UNITS = {"concrete": "m3/m", "steel": "kg/m", "cost": f"{MONEY}/m"}
_AMOUNTS = {"concrete": N_("Concrete"), "steel": N_("Steel"), "cost": N_("Cost")}
_DIGITS = 3


def side_by_side(sizings: Sizings, words: Language, *, on_sheet: bool) -> Table:
    """A sheet gives the bars in short, and each member's page. A terminal has no room for them."""
    priced = any(each.given.sizing and each.given.sizing.prices for each in sizings)
    keys = [key for key in _AMOUNTS if priced or key != "cost"]
    paged = on_sheet and len(sizings.design.members) > 1
    columns = [
        Column(words(msg("Member")), 0.7),
        Column(words(msg("Regulation")), 1.2),
        Column(words(msg("Design")), 3.7),
        *(_amount_column(key, words) for key in keys),
        Column(words(msg("Result")), 1.5),
    ]
    rows = []
    for number, (name, own) in enumerate(groupby(sizings, lambda sized: sized.given.name)):
        for i, sized in enumerate(own):
            values = sized.quantities.values if sized.quantities else {}
            row = [
                "" if i and on_sheet else printable(name),
                wording.code_name(sized.rules, words),
                _design(sized.member, words, with_steel=on_sheet),
                *_amounts(values, keys, with_currency(words, sized.given), _DIGITS),
                _status(sized, words, on_sheet),
            ]
            rows.append((*row, "" if i else assembly.page_of(number)) if paged else tuple(row))
    pages = [Column(words(msg("Page")), 0.4, right=True)] if paged else []
    return Table((*columns, *pages), tuple(rows))


def _status(sized: Sized, words: Language, on_sheet: bool) -> StatusCell:
    """A sheet leaves the check that governs a plain pass to its chapter."""
    cell = outcome.status(sized, words)
    plain = not (sized.reason or outcome.by_own_limits(sized))
    return cell._replace(detail="") if on_sheet and plain else cell


def search_table(sized: Sized, words: Language) -> Table:
    columns = (
        Column(words(msg("Trial")), 1.5),
        Column(words(msg("Design")), 3.0),
        *(_amount_column(key, words) for key in _AMOUNTS),
    )
    rows = (
        (
            words(name),
            _design(member, words) if member else words(msg("none passes")),
            *_amounts(values, list(_AMOUNTS), words, _DIGITS + 1),
        )
        for name, member, values in sized.search
    )
    return Table(columns, tuple(rows))


def _amount_column(key: str, words: Language) -> Column:
    """The currency may differ from member to member, so it stands with each cost."""
    if key == "cost":
        return Column(words(_AMOUNTS[key]), 0.9, right=True)
    return Column(f"{words(_AMOUNTS[key])}, {words.unit(_UNITS[key])}", 0.8, right=True)


def _amounts(
    values: Mapping[str, float], keys: Sequence[str], words: Language, digits: int
) -> Iterator[str]:
    for key in keys:
        unit = _UNITS[key] if key == "cost" else ""
        yield words.quantity(values[key], unit, digits) if key in values else "–"


def _design(member: Member | None, words: Language, with_steel: bool = True) -> Cell:
    if not member:
        return "–"
    section = design_words.dimensions(member.section, words)
    steel = design_words.steel(member, words, distances=False, anchorage=False)
    return Noted(section, steel if with_steel else "")


def bars_table(sized: Sized, words: Language) -> Table:
    columns = (
        Column(words(msg("Steel")), 1.8),
        Column(words(msg("Needed")), 1.4, right=True),
        Column(words(msg("Provided")), 0.9, right=True),
        Column(words(msg("Bars chosen")), 3.1),
    )
    rows = (
        (
            f"{design_words.list_name(each.path, words)}, {words(_SIDES[each.side])}",
            _needed(each, words),
            words.quantity(each.area, "cm2", _digits(each)),
            _chosen(each, sized, words),
        )
        for each in sized.provided
    )
    return Table(columns, tuple(rows))


def _digits(provided: Provided) -> int:
    """Too little steel also looks so."""
    return digits_apart(provided.area, provided.needed) if provided.shortfall else DIGITS


def _needed(provided: Provided, words: Language) -> Noted:
    areas = provided.theory, provided.needed
    theory, needed = (words.quantity(area, "cm2", _digits(provided)) for area in areas)
    more = words(msg("to be placed: {area}", area=needed)) if needed != theory else ""
    return Noted(theory, more)


def _chosen(provided: Provided, sized: Sized, words: Language) -> Noted:
    assert sized.result
    section = sized.result.detail.member.section
    bars = "; ".join(design_words.placed(layer, section, words) for layer in provided.layers)
    return Noted(bars or "–", words(provided.shortfall) if provided.shortfall else "")
