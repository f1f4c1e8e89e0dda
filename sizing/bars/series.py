"""The round bars of the period (Thullie 1915, appendix, tables I and III)."""

from typing import Literal

from ...designs.model.sizing import Sizing
from ...designs.notation.units import Measure

STEEL_DENSITY = 7.85e-3
"""kg/cm³, as in those tables."""

_SERIES = {
    "metric": [Measure(millimetres, "mm") for millimetres in range(1, 51)],
    "inch": [Measure(sixteenths / 16, "in") for sixteenths in (*range(1, 16), *range(16, 33, 2))],
}
Use = Literal["slab", "beam", "column", "wire"]
# The part of a series that is tried, in cm. No source bounds it: these are zelbet's own choice.
_RANGES: dict[Use, tuple[float, float]] = {
    "slab": (0.6, 2.0),
    "beam": (0.95, 4.0),
    "column": (1.2, 4.0),
    "wire": (0.6, 1.3),
}


def diameters(options: Sizing, use: Use) -> list[Measure]:
    """From the thinnest. The user's own list stands for the main bars only."""
    if options.diameters and use != "wire":
        return sorted(set(options.diameters))
    thinnest, thickest = _RANGES[use]
    return [size for size in _SERIES[options.series] if thinnest <= size <= thickest]
