"""The steel of a section that has no closed formula: a round one, or one with given bars too."""

from collections.abc import Sequence

import numpy as np

from ...designs.along.rows import Row
from ...designs.model.section import Section
from ...locales import msg
from ...mechanics.arrays import Floats
from ...mechanics.numerics.roots import first_root
from ...mechanics.section import sections, solve
from ..no_design import NoDesign, too_small
from .loaded_section import LoadedSection

_TRACE, _MOST = 1e-7, 0.25
"""Of the section's width times its depth."""


def area_by_trial(
    loaded: LoadedSection, section: Section, given: Sequence[Row], open_rows: Sequence[Row]
) -> float:
    """The least steel that keeps both limits, shared out as the `open_rows` share theirs."""
    depths = np.array([row.depth for row in (*given, *open_rows)])
    fixed = np.array([row.area for row in given] + [0.0] * len(open_rows))
    shares = np.array([0.0] * len(given) + [row.area for row in open_rows])
    inertia = [row.layer.inertia or 0.0 for row in (*given, *open_rows)]
    width = section.full_width if loaded.hogging else loaded.width

    def margin(area: Floats) -> Floats:
        reinforced = sections(
            width,
            loaded.depth,
            fixed[:, None] + shares[:, None] / shares.sum() * area,
            depths,
            web=loaded.web,
            flange=loaded.flange,
            shape=section.outline_shape,
            bar_inertia=inertia,
        )
        plane = solve(
            reinforced,
            -loaded.moment if loaded.hogging else loaded.moment,
            loaded.axial,
            n=loaded.n,
        )
        pull = plane.steel(depths[:, None]).max(axis=0)
        return np.asarray(
            np.minimum(loaded.concrete_limit - plane.compression, loaded.steel_limit - pull)
        )

    gross = loaded.web * loaded.depth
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
