"""Keys for steel that changes along a member, where they make no sense."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from ..locales import msg
from .details import Layers, Place
from .errors import Fault, KeyPath
from .fields import on_each_side

if TYPE_CHECKING:
    from .member import Member

_NO_LENGTH = msg(
    "This needs a slab or beam that spans one way and is given by “loads”. Give the steel of the "
    "section that is checked, and remove this."
)


def misplaced_ends(member: "Member") -> Iterator[Fault]:
    has_length = bool(member.loads and not member.cross_span)
    for path, layers in _lists(member):
        for i, layer in enumerate(layers):
            if not layer.ends:
                continue
            over_support = str(path[1] if path[0] == "at" else path[0]).startswith("support")
            key = "reach" if layer.short is None else "short"
            if not has_length:
                yield (*path, i, key), _NO_LENGTH
            elif layer.short is not None and over_support:
                yield (*path, i, "short"), msg("For bars over a support, give “reach” instead.")
            elif layer.reach is not None and not over_support:
                message = msg("This is for “support_bars”. For bars in a span, give “short”.")
                yield (*path, i, "reach"), message
            elif layer.short is not None:
                room = _shortest_span(member, path)
                if 0 < room <= sum(on_each_side(layer.short)):
                    message = msg(
                        "These bars stop before they start, in a span of {span} cm. Shorten the "
                        "distances from the supports, or give that span its own bars under “at”.",
                        span=float(room),
                    )
                    yield (*path, i, "short"), message
    if not has_length:
        if member.stirrups and member.stirrups.near_supports:
            yield ("stirrups", "near_supports"), _NO_LENGTH
        if member.bent_bars and member.bent_bars.length:
            yield ("bent_bars", "length"), _NO_LENGTH


def _lists(member: "Member") -> Iterator[tuple[KeyPath, Layers]]:
    yield ("bars",), member.bars
    if member.loads:
        yield ("support_bars",), member.support_bars or ()
        yield ("cross_bars",), member.cross_bars or ()
        for name, place in (member.at or {}).items():
            yield ("at", name, "bars"), place.bars or ()


def _shortest_span(member: "Member", path: KeyPath) -> float:
    """Of those that have this list of layers. It is 0 if none has."""
    beam, places = member.beam, member.at or {}
    spans = {f"span-{i + 1}": beam.spans[i] for i in beam.between_supports}
    if path[0] == "at":
        return spans.get(str(path[1]), 0)
    if not spans:  # a cantilever
        return min(beam.spans, default=0)
    usual = (span for name, span in spans.items() if places.get(name, Place()).bars is None)
    return min(usual, default=0)
