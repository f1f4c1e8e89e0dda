"""Keys that say where a member's steel lies and ends, where they make no sense."""

from collections.abc import Iterator

from ...locales import N_, Message, msg
from ..errors import Fault, KeyPath
from .covers import face_left_open, misplaced_by_cover, misplaced_in_column, usual_face
from .details import FoundBentBars, FoundStirrups, Layers, Place
from .fields import Sides, on_each_side
from .locations import locations
from .member_keys import MemberKeys
from .unknown import UNKNOWN

NEEDS_LENGTH = N_(
    "This needs a slab or beam that spans one way and is given by “loads”. Give the steel of the "
    "section that is checked, and remove this."
)


def misplaced_ends(member: MemberKeys) -> Iterator[Fault]:
    for path, layers in _lists(member):
        by_cover = False
        for i, layer in enumerate(layers):
            by_cover = by_cover or layer.cover is not None
            if layer.short is not None and (message := _short(member, path, layer.short)):
                yield (*path, i, "short"), message
            if layer.reach is not None and (message := _reach(member, path, layer.reach)):
                yield (*path, i, "reach"), message
            if layer.ends and layer.area and not layer.perimeter:
                message = msg(
                    "Bond holds steel that ends. Give it as “bars”, or add its “perimeter”."
                )
                yield (*path, i, "area"), message
        if by_cover:
            yield from misplaced_by_cover(member, path, layers)
            if path == ("bars",):
                yield from face_left_open(member)
    if member.portal:
        yield from misplaced_in_column(member.portal.column)
    if member.support_bars is UNKNOWN and (message := _no_support(member)):
        yield ("support_bars",), message
    stirrups, bent_bars = member.stirrups, member.bent_bars
    if bent_bars or (stirrups and stirrups.near_supports):
        yield from _zones(member, (), stirrups, bent_bars)
    if member.at and member.loads:
        for name, place in member.at.items():
            yield from _zones(member, ("at", name), place.stirrups, place.bent_bars)


def _no_support(member: MemberKeys) -> Message | None:
    if not member.loads:
        return msg("This needs “loads” in place of “forces”. Give those, or remove it.")
    if member.beam.spans and all(place.kind != "support" for place in locations(member)):
        return msg("No support of this member takes a moment. Remove this, or set “ends”.")
    return None


def _short(member: MemberKeys, path: KeyPath, short: Sides) -> Message | None:
    if not _has_length(member):
        return msg(NEEDS_LENGTH)
    if _over_support(path):
        return msg("For bars over a support, give “reach” instead.")
    room = _shortest_span(member, path)
    if 0 < room <= sum(on_each_side(short)):
        return msg(
            "These bars stop before they start, in a span of {span} cm. Shorten the distances "
            "from the supports, or give that span its own bars under “at”.",
            span=float(room),
        )
    return None


def _reach(member: MemberKeys, path: KeyPath, reach: Sides) -> Message | None:
    if not _has_length(member):
        return msg(NEEDS_LENGTH)
    if not _over_support(path):
        return msg("This is for “support_bars”. For bars in a span, give “short”.")
    if not (farthest := max(on_each_side(reach))):
        return msg("These bars have no length. Give how far they run from the support’s centre.")
    return _beyond_every_span(member, farthest)


def _zones(
    member: MemberKeys,
    path: KeyPath,
    stirrups: FoundStirrups | None,
    bent_bars: FoundBentBars | None,
) -> Iterator[Fault]:
    """The stretches beside the supports that have closer stirrups or bent bars."""
    if stirrups and stirrups.near_supports:
        if not _has_length(member):
            yield (*path, "stirrups", "near_supports"), msg(NEEDS_LENGTH)
        elif message := _beyond_every_span(member, stirrups.near_supports.length):
            yield (*path, "stirrups", "near_supports", "length"), message
    if bent_bars and bent_bars.length:
        if not _has_length(member):
            yield (*path, "bent_bars", "length"), msg(NEEDS_LENGTH)
        elif message := _beyond_every_span(member, bent_bars.length):
            yield (*path, "bent_bars", "length"), message


def _beyond_every_span(member: MemberKeys, length: float) -> Message | None:
    longest = max(member.beam.spans, default=length)
    if length <= longest:
        return None
    return msg(
        "This is longer than the longest span, {span} cm. Measure it from the support’s centre, "
        "and check the unit.",
        span=float(longest),
    )


def _has_length(member: MemberKeys) -> bool:
    return bool(member.loads and not member.cross_span)


def _over_support(path: KeyPath) -> bool:
    return usual_face(path) == "top"


def _lists(member: MemberKeys) -> list[tuple[KeyPath, Layers]]:
    lists: list[tuple[KeyPath, Layers]] = [(("bars",), member.bars)]
    if member.loads:
        if member.support_bars:
            lists.append((("support_bars",), member.support_bars))
        if member.cross_bars:
            lists.append((("cross_bars",), member.cross_bars))
        if member.at:
            lists += [(("at", name, "bars"), each.bars or ()) for name, each in member.at.items()]
    return lists


def _shortest_span(member: MemberKeys, path: KeyPath) -> float:
    """Of those that have this list of layers. It is 0 if none has."""
    beam, places = member.beam, member.at or {}
    spans = {f"span-{i + 1}": beam.spans[i] for i in beam.between_supports}
    if path[0] == "at":
        return spans.get(str(path[1]), 0)
    if not spans:  # a cantilever
        return min(beam.spans, default=0)
    usual = (span for name, span in spans.items() if places.get(name, Place()).bars is None)
    return min(usual, default=0)
