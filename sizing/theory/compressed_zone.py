"""The compressed concrete of a cracked rectangle or T, per unit of stress at the edge.

It is a sum of triangular wedges that end at the neutral axis x: the whole width from the top, less
the overhangs from the underside of the flange, less the web from the bottom face if x lies beyond.
"""

import numpy as np

from ...mechanics.arrays import Floats
from .loaded_section import LoadedSection


def _wedges(s: LoadedSection) -> tuple[tuple[float, float], ...]:
    return (s.width, 0.0), (s.web - s.width, s.flange), (-s.web, s.depth)


def force(s: LoadedSection, x: Floats) -> Floats:
    parts = [width * np.maximum(x - top, 0) ** 2 / (2 * x) for width, top in _wedges(s)]
    return np.asarray(np.sum(parts, axis=0))


def moment(s: LoadedSection, x: Floats, about: Floats | float) -> Floats:
    """About a level below the top. Concrete above that level counts as positive."""
    parts = [
        width * np.maximum(x - top, 0) ** 2 / (2 * x) * (about - (x + 2 * top) / 3)
        for width, top in _wedges(s)
    ]
    return np.asarray(np.sum(parts, axis=0))


def force_formula(s: LoadedSection, x: float, axis: str = "x") -> str:
    terms = [f"{width} * ({axis} - {top})**2 / (2 * {axis})" for width, top in _cut(s, x)]
    return _less(f"b * {axis} / 2", terms)


def moment_formula(s: LoadedSection, x: float, about: str, axis: str = "x") -> str:
    terms = [
        f"{width} * ({axis} - {top})**2 / (2 * {axis}) * ({about} - ({axis} + 2 * {top}) / 3)"
        for width, top in _cut(s, x)
    ]
    return _less(f"b * {axis} / 2 * ({about} - {axis} / 3)", terms)


def _cut(s: LoadedSection, x: float) -> list[tuple[str, str]]:
    """The symbols of the wedges that are taken away at this x."""
    overhangs = [("(b - b_0)", "e")] * (s.flanged and x > s.flange)
    return overhangs + [("b_0" if s.flanged else "b", "d")] * (x > s.depth)


def _less(whole: str, terms: list[str]) -> str:
    return f"({' - '.join([whole, *terms])})"
