"""A member's data, as the user gave it and in kg and cm."""

from collections.abc import Iterable, Iterator

from ...checks.trace import Datum
from ...designs.member import Member
from ...designs.units import Measure
from ...locales import N_, Language, msg
from .. import maths
from ..blocks import Block, Cell, Column, Paragraph, Table
from ..figures.section import localised_bars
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


def as_given(measure: Measure, words: Language) -> str:
    return words.quantity(measure.number, measure.unit, 6)


def description(member: Member, words: Language) -> Iterator[Block]:
    """What kind of member it is, and its scheme."""
    keys = member.type, member.structure, member.loading, member.section.shape, member.analysis
    traits = [_TRAITS[key] for key in (*keys, member.wall) if key and key in _TRAITS]
    traits += [N_("arch section")] * member.arch
    traits += [N_("exposed to weather, damp or gases")] * member.exposed
    traits += [N_("deformed bars")] * bool(member.steel and member.steel.deformed)
    if member.anchorage and member.anchorage.hook in wording.HOOKS:
        traits.append(wording.HOOKS[member.anchorage.hook])
    traits += [_FEET[member.portal.feet]] if member.portal else []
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


def point_rows(member: Member, words: Language) -> Iterator[tuple[Cell, ...]]:
    """Rows for `data_table`: the point loads, and those of a load test."""
    found = []
    for number, point in enumerate(member.loads.points if member.loads else (), 1):
        found.append(
            (N_("Dead point load, {at} from the left end"), f"P_{number}_g", point.dead, point.at)
        )
        found.append(
            (N_("Live point load, {at} from the left end"), f"P_{number}_p", point.live, point.at)
        )
    for number, test in enumerate(member.load_test.points if member.load_test else (), 1):
        found.append(
            (N_("Test load, {at} from the left end"), f"P_{number}_t", test.force, test.at)
        )
    if member.portal and (push := member.portal.push):
        found.append((N_("Horizontal force, {at} above the feet"), "W", push.force, push.at))
    for text, name, force, at in found:
        if force:
            given, value = as_given(force, words), words.quantity(force, "kg", 6)
            yield words(text, at=as_given(at, words)), maths.symbol(name, words), given, value
