"""A member's data, as the user gave them and in kg and cm."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import groupby

from ....checks.results.member_data import COUNTS, MemberData, SteelData
from ....codes.inputs.names import INPUTS
from ....designs.model.details import Place
from ....designs.model.member import Member
from ....designs.model.section import Layer
from ....designs.notation.units import Measure
from ....locales import DIGITS, N_, Language, Message, msg
from ....working.entries import Datum
from ... import maths
from ...blocks import Block, Cell, Column, Noted, Paragraph, Table
from ...notation import as_given, localised_bars
from ..phrases import wording
from ..phrases.locations import place_name, place_names

Row = tuple[Cell, ...]
_FORCES = "moment", "shear", "axial"
_WITH_SI = "kg", "kg*cm"
_GIVEN_DIGITS = 6
_SPACING = INPUTS["stirrup_spacing"].symbol
_NAMED = {"cover_i": N_("cover {given}"), "loss_i": N_("loss {given}")}
_SHORT = (
    N_("{bars}: from each support to their end"),
    N_("{bars}: from the left support to their end"),
    N_("{bars}: from the right support to their end"),
)
_REACH = (
    N_("{bars}: reach from the support"),
    N_("{bars}: reach from the support to the left"),
    N_("{bars}: reach from the support to the right"),
)


def member_tables(member: Member, found: MemberData, words: Language) -> Iterator[Block]:
    """Its dimensions and materials, and then its bars. Its loads have a table of their own."""
    yield data_table(_member_rows(member, found, words), words)
    if found.steel:
        columns = (
            Column(words(msg("Reinforcement")), 1.75),
            Column(words(msg("As given")), 1.75),
            Column(words(msg("In kg and cm")), 3.3),
        )
        layers = (row for each in found.steel for row in _layers(each, member, found.digits, words))
        yield Table(columns, tuple(layers))


def in_one_paragraph(member: Member, found: MemberData, words: Language) -> Paragraph:
    """Only what the user gave. A single section's bars are left to its figure, if that says all."""
    rows = [(row[0], row[2]) for row in _member_rows(member, found, words)]
    as_found = any(datum.name in _NAMED for steel in found.steel for datum in steel.data)
    for steel in found.steel if len(found.steel) > 1 or as_found else ():
        rows += [(row[0], row[1]) for row in _layers(steel, member, {}, words)]
    return Paragraph(" ".join(f"{name}: {given}." for name, given in rows if given), small=True)


def _member_rows(member: Member, found: MemberData, words: Language) -> Iterator[Row]:
    along = list(_steel(member, words))
    spacings = {float(given) for _, symbol, given in along if symbol}
    for datum, locations in found.data:
        if not (datum.symbol == _SPACING and datum.value in spacings):
            yield _row(datum, place_names(locations, words, member), found.digits, words)
    for text, symbol, given in along:
        value = words.quantity(given, given.kind.unit, _GIVEN_DIGITS)
        yield words(text), symbol and maths.symbol(symbol, words), as_given(given, words), value


def data_table(rows: Iterable[Row], words: Language) -> Table:
    columns = (
        Column(words(msg("Quantity")), 3.1),
        Column(words(msg("Symbol")), 0.7),
        Column(words(msg("As given")), 1.2, right=True),
        Column(words(msg("In kg and cm")), 1.8, right=True),
    )
    return Table(columns, tuple(rows))


def data_rows(data: Iterable[Datum], words: Language) -> list[Row]:
    return [_row(datum, "", {}, words) for datum in data]


_Digits = Mapping[tuple[str, float], int]


def _row(datum: Datum, place: str, digits: _Digits, words: Language) -> Row:
    text = words(datum.text)
    if datum.name in _FORCES:
        place = words(msg("total load, dead and live"))
    if place:
        text = words(msg("{what} ({place})", what=text, place=place))
    si = wording.modern(datum.value, datum.unit, words) if datum.unit in _WITH_SI else ""
    value = Noted(_value(datum, digits, words), si, inline=True)
    return text, maths.symbol(datum.symbol, words), _written(datum, words), value


def _value(datum: Datum, digits: _Digits, words: Language) -> str:
    return words.quantity(datum.value, datum.unit, digits.get((datum.symbol, datum.value), DIGITS))


def _written(datum: Datum, words: Language) -> str:
    if isinstance(datum.given, Measure):
        return as_given(datum.given, words)
    if datum.name in COUNTS:
        return words.number(datum.value)
    return localised_bars(datum.given or "", words)


def _layers(steel: SteelData, member: Member, digits: _Digits, words: Language) -> Iterator[Row]:
    """A row for each layer of one section."""
    place = place_names(steel.locations, words, member)
    for _, group in groupby(steel.data, lambda datum: datum.layer):
        data = list(group)
        name = words(_face(data, steel))
        if data[0].layer in steel.running_in:
            name = words(msg("{face}, running in from beside it", face=name))
        given = (_of_layer(d, words) for d in data if d.name not in ("diameter_i", "side_i"))
        values = [
            maths.row(maths.symbol(d.symbol, words), maths.text(f" = {_value(d, digits, words)}"))
            for d in data
        ]
        label = f"{wording.capitalised(place)}, {name}" if place else wording.capitalised(name)
        yield label, "; ".join(filter(None, given)), maths.joined(";", values)


def _of_layer(datum: Datum, words: Language) -> str:
    """A bare length is a depth, so a cover is named."""
    written = _written(datum, words)
    return words(_NAMED[datum.name], given=written) if datum.name in _NAMED else written


def _face(layer: Sequence[Datum], steel: SteelData) -> Message:
    middle = steel.full_depth / 2
    depth = next((datum.value for datum in layer if datum.name == "depth_i"), middle)
    if depth == middle:
        return msg("at mid-depth")
    if any(location.startswith("column") for location in steel.locations):
        return msg("at the outer face") if depth < middle else msg("at the inner face")
    return msg("at the top") if depth < middle else msg("at the bottom")


def _steel(member: Member, words: Language) -> Iterator[tuple[Message, str, Measure]]:
    """What is given of the steel along the member, and so is no datum of a section."""
    holders: dict[str, Member | Place] = {"": member, **(member.at or {})}
    for name, own in holders.items():
        lists = [own.bars or (), (member.support_bars or ()) if own is member else ()]
        found: list[tuple[Message, str, Measure]] = []
        for layer in (layer for layers in lists for layer in layers if layer.ends):
            found += ((text, "", given) for text, given in _ends(layer, words))
        if own.stirrups and (near := own.stirrups.near_supports):
            text = msg(
                "Spacing of the stirrups within {length} of a support",
                length=as_given(near.length, words),
            )
            found += [
                (text, _SPACING, near.spacing),
                (msg("Spacing of the stirrups elsewhere"), _SPACING, own.stirrups.spacing),
            ]
        if own.bent_bars and own.bent_bars.angle:
            found.append((msg("Angle of the bent bars"), "", own.bent_bars.angle))
        place = place_name(name, words) if name else ""
        for text, symbol, given in found:
            yield msg("{what} ({place})", what=text, place=place) if place else text, symbol, given


def _ends(layer: Layer, words: Language) -> Iterator[tuple[Message, Measure]]:
    bars = (
        localised_bars(layer.bars.text, words)
        if layer.bars
        else words.quantity(layer.area or 0, "cm2")
    )
    given, texts = (layer.reach, _REACH) if layer.short is None else (layer.short, _SHORT)
    assert given is not None
    if isinstance(given, tuple):
        yield from (
            (msg(text, bars=bars), side) for text, side in zip(texts[1:], given, strict=True)
        )
    else:
        yield msg(texts[0], bars=bars), given
