"""structuralcodes on the same sections."""

import sys
import time
from pathlib import Path

import numpy as np

sys.path.append(str(Path(__file__).parents[1] / "tests/support"))

from reference import structuralcodes_stresses, tee_corners


def seconds_per_section(section, moment, axial, found, count):
    """Its median time to build and solve one of the first sections. Both must agree."""
    outline, times = section.outline, []
    for i in range(count):
        corners = tee_corners(outline.width[i], outline.depth[i], outline.web[i], outline.flange[i])
        bars = list(zip(section.bar_area[:, i], section.bar_depth[:, i], strict=True))
        start = time.perf_counter()
        faces = structuralcodes_stresses(corners, bars, moment[i], axial[i], tolerance=1e-7)
        times.append(time.perf_counter() - start)
        np.testing.assert_allclose(faces, [found.top[i], found.bottom[i]], rtol=1e-2)
    return float(np.median(times))
