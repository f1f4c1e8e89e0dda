"""The width of a T-beam's web (Thullie 1915, §§ 37, 67)."""

import numpy as np

from ...locales import msg
from ...mechanics.arrays import Floats
from ...mechanics.numerics.roots import first_root
from ...mechanics.section import sections, solve
from ...working.calculation import Calculation
from ..sources import thullie
from .loaded_section import LoadedSection

BASE_WEB, WEB_PER_AREA = 15, 0.4
"""Mayer's rule for the width of a web in cm: 15 + 0.4 F (§ 67)."""


def mayers_web(work: Calculation, area: float) -> float:
    work.state("F", area, "cm2", msg("Tension steel needed"))
    work.source = thullie("§ 67")
    formula = f"{BASE_WEB} + {WEB_PER_AREA} * F"
    return work.derive("b_0", formula, "cm", msg("Width of the web by Mayer's rule of thumb"))


def write_uncracked_web(work: Calculation, web: float, limit: float) -> None:
    work.source = None
    work.state("sigma_t_perm", limit, "kg/cm2", msg("Allowable tension of the concrete"))
    work.source = thullie("§ 37")
    text = msg("Least web that keeps the tension of the concrete within it, found by trial")
    work.values["uncracked_web"] = work.state("b_t", web, "cm", text)


def uncracked_web(
    loaded: LoadedSection, area: float, tension_ratio: float, limit: float
) -> float | None:
    """The least web, up to the flange's width, whose uncracked tension keeps its limit."""

    def margin(web: Floats) -> Floats:
        tees = sections(
            loaded.width, loaded.depth, [area], [loaded.h], web=web, flange=loaded.flange
        )
        stresses = solve(tees, loaded.moment, n=loaded.n, tension_ratio=tension_ratio)
        return np.asarray(limit - stresses.tension)

    return first_root(margin, loaded.width / 100, loaded.width)
