"""The steel of a section that has no closed formula: a round one, or one with given bars too."""

from collections.abc import Sequence

import numpy as np

from ...designs.along.rows import Row
from ...designs.model.section import Section
from ...locales import msg
from ...mechanics.arrays import Floats
from ...mechanics.section import sections, solve
from ..no_design import NoDesign, too_small
from ..rounding import first_root
from .loaded_section import LoadedSection

_TRACE, _MOST = 1e-7, 0.25
"""Of the section's width times its depth."""


def area_by_trial(
    s: LoadedSection, section: Section, given: Sequence[Row], open_: Sequence[Row]
) -> float:
    """The least steel that keeps both limits, shared out as the `open_` rows share theirs."""
    depths = np.array([row.depth for row in (*given, *open_)])
    fixed = np.array([row.area for row in given] + [0.0] * len(open_))
    shares = np.array([0.0] * len(given) + [row.area for row in open_])
    inertia = [row.layer.inertia or 0.0 for row in (*given, *open_)]
    width = section.full_width if s.hogging else s.width

    def margin(area: Floats) -> Floats:
        trials = sections(
            width,
            s.depth,
            fixed[:, None] + shares[:, None] / shares.sum() * area,
            depths,
            web=s.web,
            flange=s.flange,
            shape=section.outline_shape,
            bar_inertia=inertia,
        )
        plane = solve(trials, -s.moment if s.hogging else s.moment, s.axial, n=s.n)
        pull = plane.steel(depths[:, None]).max(axis=0)
        return np.asarray(np.minimum(s.concrete - plane.compression, s.steel - pull))

    gross = s.web * s.depth
    area = first_root(margin, _TRACE * gross, _MOST * gross)
    if area is None and given:
        message = msg(
            "With the bars that are given, no steel in the open layers keeps the stresses within "
            "their limits. Leave those bars open too, or enlarge the section."
        )
        raise NoDesign("too-small", message)
    if area is None:
        raise too_small()
    return area if area > 2 * _TRACE * gross else 0.0
