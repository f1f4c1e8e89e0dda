"""The stresses over the depth of a section, for its sketch."""

import math

from ...working.figures import StressPlane
from .detail import Detail

_OF_THE_PLANE = (
    "sigma_b", "sigma_e", "sigma_ec", "x", "h", "h_near", "M_s", "J_id", "F_id", "y_s", "N", "b_ef",
    "top", "cracked", "uncracked", "stretched", "centric", "steel_in_compression",
    "no_tension_steel",
)  # fmt: skip


def stress_plane(detail: Detail, station: int) -> StressPlane | None:
    """From the same values that the working prints. None if the rule set does not have them."""
    if not all(name in detail.rules.definitions for name in _OF_THE_PLANE):
        return None
    value = {name: detail.value(name, station) for name in _OF_THE_PLANE}
    depth = detail.value("d", station)
    if value["no_tension_steel"] == 1 or (
        detail.member.loads and detail.value("most_shear", station)
    ):
        return None

    def level(from_compressed: float) -> float:
        return from_compressed if value["top"] != 0 else depth - from_compressed

    steel = [(level(value["h"]), value["sigma_e"])] if value["sigma_e"] > 0 else []
    if value["steel_in_compression"] == 1:
        steel.append((level(value["h_near"]), -value["sigma_ec"]))
    if value["cracked"] == 1:
        near, far = value["sigma_b"], value["sigma_b"] * (1 - depth / value["x"])
        top, bottom = (near, far) if value["top"] else (far, near)
    elif value["centric"] == 1 or value["stretched"] == 1:
        top = bottom = value["sigma_b"]
    elif value["uncracked"] == 1:
        mean, slope = value["N"] / value["F_id"], value["M_s"] / value["J_id"]
        top, bottom = mean + slope * value["y_s"], mean - slope * (depth - value["y_s"])
    else:
        return None
    if not math.isfinite(top + bottom + sum(y + stress for y, stress in steel)):
        return None
    return StressPlane(top, bottom, value["cracked"] == 1, tuple(steel), value["b_ef"])
