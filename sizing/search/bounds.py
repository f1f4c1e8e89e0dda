"""The sizes that an open dimension may have."""

import math
from collections.abc import Mapping

from ...designs.model.covers import hoop_thickness, hoops_at
from ...designs.model.section import Section
from ..bars.cages import steel_of
from ..rounding import cm, round_up
from ..specification import Specification

# The smallest sizes that are proposed, in cm. They are zelbet's own choice.
_LEAST_DEPTH = {"slab": 6.0, "beam": 15.0, "column": 20.0}
_LEAST_WEB = 15.0
_HALF_A_BAR = {"slab": 0.5, "beam": 1.5, "column": 1.5}

Sizes = Mapping[str, float]
"""The open dimensions, by their keys: `depth` or `diameter`, and `web`."""


def section_of(spec: Specification, sizes: Sizes) -> Section:
    return spec.member.section.model_copy(update={key: cm(size) for key, size in sizes.items()})


def least_size(spec: Specification, key: str) -> float:
    """A depth holds the flange, the spiral, and each layer that is given, with its cover."""
    member = spec.member
    if key == "web":
        return min(_LEAST_WEB, widest_web(spec))
    edge = spec.cover + _HALF_A_BAR[member.type]
    reaches = [_LEAST_DEPTH[member.type], (member.section.flange or 0) + spec.step]
    hoop = hoop_thickness(*hoops_at(member, None))
    if member.spiral:
        reaches.append(member.spiral.core + 2 * spec.cover)
    for layers in steel_of(member).values():
        for layer in layers:
            if layer.cover is not None:  # its bars stay in their own half
                reaches.append(
                    2 * (layer.cover + hoop + (layer.thickness or _HALF_A_BAR[member.type]))
                )
                continue
            if layer.depth:
                reaches.append(layer.depth + max(edge, spec.cover + layer.thickness / 2))
            if layer.ring:
                reaches.append(layer.ring + 2 * edge)
    return round_up(max(reaches), spec.step)


def widest_web(spec: Specification) -> float:
    return min(spec.member.section.full_width, spec.member.rib_spacing or math.inf)


def greatest_depth(first: float) -> float:
    """Where a search that starts from this depth gives up."""
    return 4 * first + 100


def as_built(spec: Specification, sizes: Sizes) -> dict[str, float]:
    """Exact sizes, rounded up to whole steps within the bounds."""
    found = {
        key: max(round_up(size, spec.step), least_size(spec, key)) for key, size in sizes.items()
    }
    if "web" in found:
        found["web"] = min(found["web"], widest_web(spec))
    return found
