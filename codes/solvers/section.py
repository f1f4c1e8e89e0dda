"""The section solver, as a rule set calls it."""

from collections.abc import Mapping

import numpy as np

from ...mechanics.arrays import Flags, Floats
from ...mechanics.outline import Shape
from ...mechanics.section import Sections, lever_arm, sections, solve
from ..inputs.batch import Batch

ARGUMENTS = ("width", "area", "n", "tension_ratio", "moment", "axial")
_FLAT = 1e-9
"""Stresses that differ by less than this share of their size are equal."""


def sections_of(batch: Batch, width: Floats, area: Floats) -> Sections:
    """The stations' sections, with the flange width and the steel that the regulation counts."""
    tee = batch["tee"] == 1
    return sections(
        width,
        batch["d"],
        np.where(batch.present, area, 0),
        np.where(batch.present, batch["depth_i"], 0),
        web=np.where(tee, batch["b_0"], width),
        flange=np.where(tee, batch["e"], 0),
        shape=Shape.ROUND * batch["round"] + Shape.OCTAGON * batch["octagon"],
        bar_inertia=np.nan_to_num(batch["inertia_i"] * area / batch["area_i"]),
    )


def strain_plane(batch: Batch, _: Flags, given: Mapping[str, Floats]) -> dict[str, Floats]:
    """The more compressed face, the neutral axis from it, and whether that cuts the section."""
    section = sections_of(batch, given["width"], given["area"])
    plane = solve(
        section, given["moment"], given["axial"], n=given["n"], tension_ratio=given["tension_ratio"]
    )
    high, low = np.maximum(plane.top, plane.bottom), np.minimum(plane.top, plane.bottom)
    noise = _FLAT * (abs(high) + abs(low))

    def flag(holds: Flags) -> Floats:
        """1 or 0, but NaN where there is no equilibrium."""
        return np.where(np.isfinite(high), holds, np.nan)

    return {
        "top": flag(plane.top >= plane.bottom - noise),
        "axis": np.where(high - low > noise, high * plane.depth / (high - low), np.nan),
        "compressed": flag(low >= -noise),
        "stretched": flag(high <= noise),
        "tension": plane.tension,
    }


def bending_lever_arm(batch: Batch, _: Flags, given: Mapping[str, Floats]) -> dict[str, Floats]:
    section = sections_of(batch, given["width"], given["area"])
    return {"lever_arm": lever_arm(section, given["sense"], n=given["n"])}
