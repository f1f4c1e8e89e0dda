"""Keys of a member that contradict each other, or that would be ignored."""

import math
from collections.abc import Iterator

from ...locales import msg
from ...mechanics.beam import Beam
from ..errors import Fault, missing, suggestion
from ..notation.units import Kind
from .bar_ends import misplaced_ends
from .forces import WHOLE
from .loads import MOST_POINT_LOADS, Loads, LoadTest
from .locations import locations
from .member_keys import MemberKeys
from .section import misplaced

STEEPEST_HAUNCH = math.radians(45)
WITH_LOADS = (
    "spans",
    "support_bars",
    "cross_bars",
    "cross_span",
    "at",
    "load_test",
    "portal",
    "held_down",
)
_ROUNDING = 1e-12
"""A sum of spans may fall this short of the length that the user means."""
_NOT_FOR_COLUMNS = ("loads", "haunch", "bearing", "held_down")
_CLEAR_TOO_LONG = msg("The clear span is longer than the span. Check both.")


def contradictions(member: MemberKeys) -> Iterator[Fault]:
    if member.type == "column":
        yield from _column(member)
    elif member.section.radial:
        yield ("section", "shape"), msg("Only a column can be round or octagonal.")
    elif member.spiral or member.arch:
        yield ("spiral" if member.spiral else "arch",), msg("This needs “type: column”.")
    if member.carries or member.height:
        yield from _carrying(member)
    if member.forces and member.loads:
        yield ("loads",), msg("Give “forces” or “loads”, but not both.")
    elif member.forces:
        yield from _by_forces(member)
    elif member.loads and member.type != "column":
        yield from _by_loads(member)
    elif member.type != "column":
        yield (), msg("Nothing acts on this member. Give “forces”, or “span” and “loads”.")
    if member.analysis in ("huber", "danusso") and not member.cross_span:
        yield ("analysis",), msg("This is for a two-way slab. Add “cross_span” and “cross_bars”.")
    yield from _sizes(member)
    yield from misplaced_ends(member)


def _column(member: MemberKeys) -> Iterator[Fault]:
    for key in _NOT_FOR_COLUMNS:
        if getattr(member, key):
            yield (key,), msg("A column cannot have this key. Remove it.")
    if not member.carries and (not member.forces or member.forces.axial is None):
        yield missing("forces", "axial")
    if member.section.sides == 1:
        yield ("section", "sides"), msg("A column cannot have this key. Remove it.")
    if member.spiral and member.spiral.core >= member.section.least_side:
        yield ("spiral", "core"), msg("The spiral lies outside the section. Make it smaller.")
    if member.spiral and member.spiral.core < _spread_of_bars(member):
        yield ("spiral", "core"), msg("The bars lie outside the spiral. Check the core's diameter.")


def _carrying(member: MemberKeys) -> Iterator[Fault]:
    is_column = member.type == "column"
    if member.height and not (is_column and member.carries):
        yield ("height",), msg("This gives the own weight of a column with “carries”. Remove it.")
    if not member.carries:
        return
    if member.type == "slab":
        message = msg(
            "A slab carries no other member. Give the load under “loads”, or check the strip that "
            "carries it as a beam."
        )
        yield ("carries",), message
    elif member.forces:
        message = msg(
            "The forces of a member with “carries” are worked out. Remove these. Give any other "
            "load under “loads”, or for a column as one more column that it carries."
        )
        yield ("forces",), message
    elif is_column and not (member.height or member.length):
        yield ("height",), msg("The column's own weight needs “height” or “length”. Add one.")
    end, count = (
        sum(member.beam.spans) * (1 + _ROUNDING),
        len(member.loads.points if member.loads else ()),
    )
    for i, resting in enumerate(member.carries):
        count += len(resting.places)
        if is_column and resting.places:
            message = msg(
                "A load on a column has no place along it. Remove this, or give “eccentricity”."
            )
            yield ("carries", i, "at"), message
        elif not is_column and resting.eccentricity is not None:
            yield ("carries", i, "eccentricity"), msg("This needs “type: column”.")
        elif end and max(resting.places, default=0) > end:
            yield ("carries", i, "at"), msg("This lies beyond the end of the member.")
        elif resting.places and count > MOST_POINT_LOADS:
            yield (
                ("carries", i, "at"),
                msg("This is too long. The limit is {most}.", most=MOST_POINT_LOADS),
            )
            return


def _spread_of_bars(member: MemberKeys) -> float:
    depths: list[float] = [layer.depth for layer in member.bars if layer.depth] or [0.0]
    return max([max(depths) - min(depths), *(layer.ring or 0.0 for layer in member.bars)])


def _sizes(member: MemberKeys) -> Iterator[Fault]:
    for key, wire in ("stirrups", member.stirrups), ("ties", member.ties):
        if wire and wire.thickness >= wire.spacing:
            yield (key, "diameter"), msg("The wire is thicker than its spacing. Check the units.")
    if member.spiral and member.spiral.diameter >= member.spiral.pitch:
        yield ("spiral", "diameter"), msg("The wire is thicker than its spacing. Check the units.")
    if member.rib_spacing and member.rib_spacing < (member.section.web or 0):
        yield ("rib_spacing",), msg("The ribs overlap. Give the spacing from centre to centre.")
    if member.clear_span is not None:
        yield from _clear_spans(member.clear_span, member.beam.spans)


def _clear_spans(clear: float | tuple[float, ...], spans: tuple[float, ...]) -> Iterator[Fault]:
    if not isinstance(clear, tuple):
        if clear > max(spans, default=math.inf):
            yield ("clear_span",), _CLEAR_TOO_LONG
    elif len(clear) != max(len(spans), 1):
        message = msg(
            "A list needs one clear span for each span and overhang: {count} in all. Give those, "
            "or a single value that is no list.",
            count=max(len(spans), 1),
        )
        yield ("clear_span",), message
    else:
        for i, (each, span) in enumerate(zip(clear, spans, strict=False)):
            if each > span:
                yield ("clear_span", i), _CLEAR_TOO_LONG


def _by_forces(member: MemberKeys) -> Iterator[Fault]:
    for key in WHOLE if member.type != "slab" else ():
        if member.forces and member.forces.per_width(key) is not None:
            message = msg(
                "Only a slab's forces can be given per width. Give the whole, such as “{example}”.",
                example=WHOLE[key].example,
            )
            yield ("forces", key), message
    for key in WITH_LOADS:
        if getattr(member, key) and not (member.type == "column" and key in _NOT_FOR_COLUMNS):
            yield (key,), msg("This needs “loads” in place of “forces”. Give those, or remove it.")
    if member.haunch and abs(member.haunch) > STEEPEST_HAUNCH:
        yield ("haunch",), msg("A haunch steeper than 45° is beyond the rule. Check the angle.")


def _by_loads(member: MemberKeys) -> Iterator[Fault]:
    if member.haunch:
        yield ("haunch",), msg("Check a haunched section as a member of its own, with “forces”.")
    if member.span and member.spans:
        yield ("spans",), msg("Give “span” or “spans”, but not both.")
    if not (member.span or member.spans):
        yield missing("span")
        return
    free = member.ends.count("free")
    if len(member.beam.spans) - free + member.ends.count("fixed") < 1:
        yield ("ends",), msg("With these ends the member would fall. Fix an end or add a span.")
        return
    if member.bearing and ("fixed" not in member.ends or member.cross_span):
        yield ("bearing",), msg("This needs a fixed end. Set “ends”, or remove it.")
    if member.portal and not (_is_one_simple_span(member) and member.analysis == "elastic"):
        yield ("portal",), msg("A frame has one span, and no “ends” or “analysis”. Remove those.")
    if member.portal and (member.load_test or member.cross_span):
        yield ("portal",), msg("A frame cannot have “load_test” or “cross_span”. Remove that.")
    yield from _loads(member)
    yield from _places(member)
    if member.cross_span or member.cross_bars:
        yield from _two_way(member)


def _loads(member: MemberKeys) -> Iterator[Fault]:
    loads, test = member.loads, member.load_test
    assert loads
    dead = [x.amount for x in loads.dead] if isinstance(loads.dead, tuple) else [loads.dead]
    spread = [*dead, loads.live, test and test.load]
    for patch in loads.patches:
        spread += patch.dead, patch.live
    per_area = any(load and load.kind is Kind.STRESS for load in spread)
    if per_area and member.type == "beam" and not member.rib_spacing:
        message = msg(
            "A beam with loads per area needs this key. Add it, or give loads per length."
        )
        yield ("rib_spacing",), message
    if loads.points or loads.patches or test:
        yield from _off_the_member(loads, test, member.beam)
    for key in "patches", "vehicle":
        if member.cross_span and getattr(loads, key):
            message = msg("A two-way slab takes only uniform and point loads. Give it as those.")
            yield ("loads", key), message
    if test and member.cross_span:
        yield ("load_test",), msg("The deflection of a two-way slab is not computed. Remove this.")


def _off_the_member(loads: Loads, test: LoadTest | None, beam: Beam) -> Iterator[Fault]:
    end = sum(beam.spans) * (1 + _ROUNDING)
    positions = {
        "loads": [point.at for point in loads.points],
        "load_test": [point.at for point in test.points] if test else [],
    }
    for key, each in positions.items():
        for i, at in enumerate(each):
            if at > end:
                yield (key, "points", i, "at"), msg("This lies beyond the end of the member.")
    for i, patch in enumerate(loads.patches):
        if patch.stop > end:
            message = msg(
                "This lies beyond the end of the member, which is {length} cm long. Measure from "
                "its left end, and check the unit.",
                length=float(sum(beam.spans)),
            )
            yield ("loads", "patches", i, "from" if patch.start > end else "to"), message
    if test and (
        test.span > len(beam.spans) or (len(beam.spans) > 1 and beam.overhangs(test.span - 1))
    ):
        yield ("load_test", "span"), msg("Give the number of a span that lies between supports.")


def _places(member: MemberKeys) -> Iterator[Fault]:
    if not (member.at or member.support_bars):
        return
    along = (place for place in locations(member) if place.kind in ("span", "support"))
    names = [place.name for place in along if place.name and not place.reversed]
    if member.support_bars and not any(name.startswith("support") for name in names):
        message = msg("No support of this member takes a moment. Remove this, or set “ends”.")
        yield ("support_bars",), message
    for name, place in (member.at or {}).items():
        if not names or member.cross_span:
            yield ("at",), msg("This member has only one span. Give its steel without “at”.")
        elif name not in names:
            hint = suggestion(name, names)
            yield ("at", name), msg("The member has no such place. {hint}", hint=hint)
        for path, message in misplaced(member.section, place.bars or ()):
            yield ("at", name, "bars", *path), message


def _is_one_simple_span(member: MemberKeys) -> bool:
    return member.beam == Beam(member.beam.spans[:1])


def _two_way(member: MemberKeys) -> Iterator[Fault]:
    yield from (missing(key) for key in ("cross_span", "cross_bars") if not getattr(member, key))
    if member.held_down:
        yield ("held_down",), msg("The uplift of a two-way slab is not computed. Remove this.")
    clamped = member.analysis == "danusso" and member.beam == Beam(
        member.beam.spans[:1], "fixed", "fixed"
    )
    simple = clamped or _is_one_simple_span(member)
    if member.type != "slab" or member.section.flange or not simple or member.analysis == "frame":
        message = msg("Only a solid slab on four simple supports can span two ways. Remove this.")
        yield ("cross_span",), message
