"""A member's data, as the user gave it and in kg and cm."""

from collections.abc import Iterable, Iterator

from ....designs.model.details import Place
from ....designs.model.member import Member
from ....designs.model.section import Layer
from ....designs.notation.units import Measure
from ....locales import N_, Language, Message, msg
from ....working.entries import Datum
from ... import maths
from ...blocks import Block, Cell, Column, Paragraph, Table
from ...notation import as_given, localised_bars
from . import wording

_TRAITS = {
    "slab": N_("slab"),
    "beam": N_("beam"),
    "column": N_("column"),
    "building": N_("building"),
    "bridge": N_("bridge"),
    "static": N_("static loading"),
    "vibration": N_("loading with vibration"),
    "impact": N_("loading with impact"),
    "round": N_("round section"),
    "octagon": N_("octagonal section"),
    "simplified": N_("simplified rule for continuous members"),
    "frame": N_("part of a frame"),
    "huber": N_("Huber's plate theory"),
    "danusso": N_("Danusso's coefficients"),
    "lime-mortar": N_("walls in lime mortar"),
}
_FEET = {
    "hinged": N_("single-bay frame with hinged feet"),
    "fixed": N_("single-bay frame with fixed feet"),
}
_ENDS = {"simple": N_("simply supported"), "fixed": N_("fixed"), "free": N_("free")}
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


def description(member: Member, words: Language) -> Iterator[Block]:
    """What kind of member it is, and its scheme."""
    keys = member.type, member.structure, member.loading, member.section.shape, member.analysis
    traits = [_TRAITS[key] for key in (*keys, member.wall) if key and key in _TRAITS]
    flags = (
        (member.arch, N_("arch section")),
        (member.exposed, N_("exposed to weather, damp or gases")),
        (member.held_down, N_("supports held down")),
        (member.steel and member.steel.deformed, N_("deformed bars")),
    )
    traits += [trait for holds, trait in flags if holds]
    if member.anchorage and member.anchorage.hook in wording.HOOKS:
        traits.append(wording.HOOKS[member.anchorage.hook])
    if member.portal:
        traits.append(_FEET[member.portal.feet])
    sentences = [msg("Member: {traits}.", traits=tuple(map(msg, traits)))]
    if member.loads and not member.portal:
        spans = tuple(as_given(span, words) for span in member.spans or filter(None, [member.span]))
        left, right = (msg(_ENDS[end]) for end in member.ends)
        sentences.append(
            msg(
                "Spans: {spans}. Left end: {left}. Right end: {right}.",
                spans="; ".join(spans),
                left=left,
                right=right,
            )
        )
    if member.loads and not member.loads.own_weight:
        sentences.append(msg("The member's own weight is not added."))
    yield Paragraph(" ".join(map(words, sentences)))


def data_table(
    data: Iterable[Datum], words: Language, more: Iterable[tuple[Cell, ...]] = ()
) -> Table:
    columns = (
        Column(words(msg("Quantity")), 3.2),
        Column(words(msg("Symbol")), 0.8),
        Column(words(msg("As given")), 1.4, right=True),
        Column(words(msg("In kg and cm")), 1.4, right=True),
    )
    return Table(columns, (*(_row(datum, words) for datum in data), *more))


def _row(datum: Datum, words: Language) -> tuple[Cell, ...]:
    text, given = words(datum.text), datum.given
    if datum.layer is not None:
        text = words(msg("Layer {number}: {what}", number=datum.layer + 1, what=text))
    written = (
        as_given(given, words) if isinstance(given, Measure) else localised_bars(given or "", words)
    )
    value = words.quantity(datum.value, datum.unit, 6)
    return text, maths.symbol(datum.symbol, words), written, value


def other_rows(member: Member, words: Language) -> Iterator[tuple[Cell, ...]]:
    """Rows for `data_table`: what is given along the member, and so is no datum of a section."""
    for text, name, given in (*_loads(member, words), *_steel(member, words)):
        if given is not None and (given or not name):
            value = words.quantity(given, given.kind.unit, 6)
            yield (
                words(text),
                maths.symbol(name, words) if name else "",
                as_given(given, words),
                value,
            )


_Given = tuple[Message, str, Measure | None]


def _loads(member: Member, words: Language) -> Iterator[_Given]:
    if not (loads := member.loads):
        return
    for number, point in enumerate(loads.points, 1):
        at = as_given(point.at, words)
        yield msg("Dead point load, {at} from the left end", at=at), f"P_{number}_g", point.dead
        yield msg("Live point load, {at} from the left end", at=at), f"P_{number}_p", point.live
    for number, patch in enumerate(loads.patches, 1):
        ends = {"start": as_given(patch.start, words), "stop": as_given(patch.stop, words)}
        yield msg("Dead patch from {start} to {stop}", **ends), f"q_{number}_g", patch.dead
        yield msg("Live patch from {start} to {stop}", **ends), f"q_{number}_p", patch.live
    if vehicle := loads.vehicle:
        yield msg("First axle of the vehicle"), "A_1", vehicle.axles[0]
        for number, (axle, gap) in enumerate(zip(vehicle.axles[1:], vehicle.gaps, strict=True), 2):
            yield msg("Next axle, {gap} behind", gap=as_given(gap, words)), f"A_{number}", axle
    for number, test in enumerate(member.load_test.points if member.load_test else (), 1):
        at = as_given(test.at, words)
        yield msg("Test load, {at} from the left end", at=at), f"P_{number}_t", test.force
    if member.portal and (push := member.portal.push):
        yield (
            msg("Horizontal force, {at} above the feet", at=as_given(push.at, words)),
            "W",
            push.force,
        )


def _steel(member: Member, words: Language) -> Iterator[_Given]:
    holders: dict[str, Member | Place] = {"": member, **(member.at or {})}
    for name, own in holders.items():
        lists = [own.bars or (), (member.support_bars or ()) if own is member else ()]
        found: list[tuple[Message, Measure]] = []
        for layer in (layer for layers in lists for layer in layers if layer.ends):
            found += _ends(layer, words)
        if own.stirrups and (near := own.stirrups.near_supports):
            text = msg(
                "Spacing of the stirrups within {length} of a support",
                length=as_given(near.length, words),
            )
            found += [
                (text, near.spacing),
                (msg("Spacing of the stirrups elsewhere"), own.stirrups.spacing),
            ]
        if own.bent_bars and own.bent_bars.angle:
            found.append((msg("Angle of the bent bars"), own.bent_bars.angle))
        place = wording.place(name, words) if name else ""
        for text, given in found:
            yield msg("{what} ({place})", what=text, place=place) if place else text, "", given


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
