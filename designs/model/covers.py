"""Where steel lies that is given by its cover.

That depends on the section and on the stirrups of each place, which sizing may change. So a member
keeps its layers as they are given, and `placed` gives copies with a depth to whoever needs one.
"""

import math
from collections.abc import Iterator

from ...locales import msg
from ..errors import Fault, KeyPath
from ..notation.units import Measure
from .details import Layers, Spiral, Stirrups, Ties
from .member_keys import MemberKeys
from .section import FaceName, Layer, Section, misplaced
from .supports import PortalColumn
from .unknown import Unknown

UNKNOWN_HOOP = 1.3
"""Taken for unknown stirrups or ties, in cm. It is the thickest wire that sizing would choose."""
_LEAST = 1e-6
Hoops = Stirrups | Ties | Spiral | Unknown | None


def hoop_thickness(*hoops: Hoops) -> float:
    """Of the thickest steel round the bars. It is 0 if there is none."""
    sizes = (each.thickness if each else UNKNOWN_HOOP for each in hoops if each is not None)
    return max(sizes, default=0.0)


def hoops_at(member: MemberKeys, name: str | None) -> tuple[Hoops, Hoops, Hoops]:
    """The stirrups, ties and spiral at a place such as `span-2`."""
    place = member.at.get(name or "") if member.at else None
    stirrups = place.stirrups if place and place.stirrups is not None else member.stirrups
    return stirrups, member.ties, member.spiral


def by_cover(layers: Layers) -> bool:
    """A plain loop, since a survey asks this of every member."""
    for layer in layers:  # noqa: SIM110
        if layer.cover is not None:
            return True
    return False


def usual_face(path: KeyPath) -> FaceName:
    """Of the list of layers under these keys."""
    return "top" if str(path[1] if path[0] == "at" else path[0]).startswith("support") else "bottom"


def placed(
    section: Section, layers: Layers, hoop: float, face: FaceName = "bottom", crossed: Layers = ()
) -> Layers:
    """Each layer that has a cover gets its depth and face, or in a round section its ring.

    Cross bars rest on the `crossed` layers where they would run through them. A layer whose bars
    are left open has no thickness yet, and one whose section has no depth yet stays as it is.
    """
    if math.isnan(section.full_depth):
        return layers
    ringed = section.radial and not any(layer.face for layer in layers)
    return tuple(
        layer
        if layer.cover is None or layer.depth or layer.ring
        else _ring(section, layer, layer.cover + hoop)
        if ringed and not layer.area and layer.fills_ring
        else _row(section, layer, layer.cover + hoop, layer.face or face, crossed)
        for layer in layers
    )


def as_given(layer: Layer) -> Layer:
    """A layer without what `placed` has worked out."""
    return layer if layer.cover is None else layer.model_copy(update={"depth": None, "ring": None})


def _ring(section: Section, layer: Layer, clear: float) -> Layer:
    ring = section.full_depth - 2 * clear - layer.thickness
    return layer.model_copy(update={"ring": _length(ring)})


def _row(section: Section, layer: Layer, clear: float, face: FaceName, crossed: Layers) -> Layer:
    def from_face(depth: float) -> float:
        return depth if face == "top" else section.full_depth - depth

    for centre, half in sorted((from_face(e.depth), e.thickness / 2) for e in crossed if e.depth):
        if clear < centre + half and max(layer.thickness, 1e-3) > centre - half - clear + 1e-9:
            clear = centre + half
    depth = _length(from_face(clear + layer.thickness / 2))
    return layer.model_copy(update={"depth": depth, "face": face})


def _length(value: float) -> Measure:
    """Never 0, which would read as not given. What lies outside the section is refused anyway."""
    return Measure(max(round(value, 9), _LEAST), "cm")


def column_bars(column: PortalColumn) -> Layers:
    return placed(column.section, column.bars, hoop_thickness(column.ties))


def misplaced_by_cover(member: MemberKeys, path: KeyPath, layers: Layers) -> Iterator[Fault]:
    """A list that serves several places must fit inside the stirrups of each."""
    section = member.section
    for name in [str(path[1])] if path[0] == "at" else [None, *(member.at or ())]:
        hoop = hoop_thickness(*hoops_at(member, name))
        crossed = placed(section, member.bars, hoop) if path == ("cross_bars",) else ()
        found = placed(section, layers, hoop, usual_face(path), crossed)
        if faults := list(_outside(section, found, path)):
            yield from faults
            return
        if member.spiral and member.spiral.core < _spread(found):
            message = msg("The bars lie outside the spiral. Check the core's diameter.")
            yield ("spiral", "core"), message


def face_left_open(member: MemberKeys) -> Iterator[Fault]:
    """By default all these bars would lie at the bottom, where this member cannot want them."""
    layers, beam = member.bars, member.beam
    if any(each.cover is None or each.face or each.open_keys for each in layers):
        return
    if member.type == "column" and not member.section.radial:
        message = msg(
            "All the bars of this column would lie at its bottom face. Give each face its own "
            "layer, and one of them “face: top”. If they do lie there, add “face: bottom”."
        )
        yield ("bars", 0, "face"), message
    elif len(beam.spans) == 1 and "free" in member.ends and member.support_bars is None:
        message = msg(
            "All the bars of this cantilever would lie at the bottom. Add “face: top”, or “face: "
            "bottom” if they do lie there."
        )
        yield ("bars", 0, "face"), message


def misplaced_in_column(column: PortalColumn) -> Iterator[Fault]:
    return _outside(column.section, column_bars(column), ("portal", "column", "bars"))


def _spread(layers: Layers) -> float:
    own = [layer for layer in layers if layer.thickness]
    depths: list[float] = [layer.depth for layer in own if layer.depth] or [0.0]
    return max([max(depths) - min(depths), *(layer.ring or 0.0 for layer in own)])


def _outside(section: Section, layers: Layers, path: KeyPath) -> Iterator[Fault]:
    too_deep = msg(
        "With this cover the steel does not lie inside the section, which is {depth} cm deep. "
        "Check the unit.",
        depth=float(section.full_depth),
    )
    for i, layer in enumerate(layers):
        if layer.cover is None or layer.open_keys:
            continue
        if (layer.ring or math.inf) <= layer.thickness or (layer.depth or math.inf) <= _LEAST:
            yield (*path, i, "cover"), too_deep
        else:
            for (_, key), message in misplaced(section, (layer,)):
                own = key in ("depth", "ring")
                yield (*path, i, "cover" if own else key), too_deep if own else message
