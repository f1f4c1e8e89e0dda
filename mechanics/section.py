"""Elastic stresses in a reinforced section under axial force and moment, over arrays.

Plane sections stay plane. Bars count n times and displace no concrete. Compression and sagging
are positive, and both forces act at the centroid of the concrete. The phases differ only in the
concrete's modulus in tension over that in compression: 1 (phase I), 0.4 (Ib) or 0 (IIb).
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from .arrays import Floats
from .outline import AreaMoments, Outline, Shape

_BLOCK = 8192  # small enough to stay in the processor's cache
_MOST_STEPS = 100
_SETTLED = 1e-11
"""A step that changes the stresses by less than this share is the last."""
_BALANCED = 1e-7
"""The share of the forces that may be left out of balance."""
_TRACE_OF_CONCRETE = 1e-10


class Sections(NamedTuple):
    """Outlines with their steel, whose arrays are (layers, sections). Spare layers have no area."""

    outline: Outline
    bar_area: Floats
    bar_depth: Floats
    bar_inertia: Floats
    """A rolled section's second moment about its own axis."""

    def steel(self) -> AreaMoments:
        first = self.bar_area * self.bar_depth
        second = first * self.bar_depth + self.bar_inertia
        return self.bar_area.sum(axis=0), first.sum(axis=0), second.sum(axis=0)


def sections(
    width: ArrayLike,
    depth: ArrayLike,
    bar_area: ArrayLike,
    bar_depth: ArrayLike,
    *,
    web: ArrayLike | None = None,
    flange: ArrayLike = 0.0,
    shape: ArrayLike = Shape.TEE,
    bar_inertia: ArrayLike = 0.0,
) -> Sections:
    """Sections from numbers or arrays. A flat list of bars is the layers of every section."""
    bars = [np.array(each, float, ndmin=1) for each in (bar_area, bar_depth, bar_inertia)]
    bars = [each[:, None] if each.ndim == 1 else each for each in bars]
    given = width, depth, width if web is None else web, flange, shape
    sizes = [np.asarray(size, float) for size in given]
    full = np.broadcast_shapes(*(each.shape for each in bars + sizes))
    outline = Outline(*(np.broadcast_to(size, full[1:]) for size in sizes))
    return Sections(outline, *(np.broadcast_to(each, full) for each in bars))


class Stresses(NamedTuple):
    """The strain plane, times the concrete's modulus in compression. NaN: no equilibrium."""

    top: Floats
    bottom: Floats
    depth: Floats
    n: Floats
    tension_ratio: Floats

    @property
    def axis(self) -> Floats:
        """The neutral axis, from the top face. It is infinite under uniform strain."""
        with np.errstate(divide="ignore", invalid="ignore"):
            return self.top * self.depth / (self.top - self.bottom)

    @property
    def compression(self) -> Floats:
        return np.maximum(np.maximum(self.top, self.bottom), 0)

    @property
    def tension(self) -> Floats:
        least = np.minimum(self.top, self.bottom)
        return np.asarray(self.tension_ratio * np.maximum(-least, 0))

    def steel(self, level: ArrayLike) -> Floats:
        """The stress in steel at this depth, tension positive."""
        share = np.asarray(level, float) / self.depth
        return np.asarray(-self.n * (self.top + (self.bottom - self.top) * share))


def solve(
    section: Sections,
    moment: ArrayLike,
    axial: ArrayLike = 0.0,
    *,
    n: ArrayLike,
    tension_ratio: ArrayLike = 0.0,
) -> Stresses:
    """The strain plane that balances `moment` and `axial` in each section."""
    depth = section.outline.depth
    moment, axial, n, ratio = (
        np.broadcast_to(np.asarray(each, float), depth.shape)
        for each in (moment, axial, n, tension_ratio)
    )
    steel = n * np.array(section.steel())
    top, slope = np.empty_like(depth), np.empty_like(depth)
    with np.errstate(all="ignore"):
        for start in range(0, len(depth), _BLOCK):
            block = slice(start, start + _BLOCK)
            top[block], slope[block] = _strain_plane(
                section.outline.take(block),
                steel[:, block],
                ratio[block],
                axial[block],
                moment[block],
            )
    return Stresses(top, top - slope * depth, depth, n, ratio)


def _strain_plane(
    outline: Outline, steel: Floats, ratio: Floats, axial: Floats, moment: Floats
) -> tuple[Floats, Floats]:
    """The stress at the top face, and its fall per unit of depth. NaN where nothing balances.

    Start from the uncracked section. Take the zone that is compressed, solve the section as if that
    zone were known, and repeat until the plane settles. The stress is zero at the zone's edge, so
    moving the edge adds nothing to the stiffness, and this is Newton's method.

    `steel`, `whole`, `zone` and `stiffness` are (3, sections): area, first and second moment.
    """
    whole = np.array(outline.above(outline.depth))
    whole_area, whole_first, _ = whole
    about_top = axial * whole_first / whole_area - moment
    constant = steel + ratio * whole
    top, slope = _linear(steel + whole, axial, about_top)

    moving = np.flatnonzero(np.isfinite(top))
    for _ in range(_MOST_STEPS):
        if not moving.size:
            break
        part, was_top, was_slope = outline.take(moving), top[moving], slope[moving]
        all_of_it = whole.take(moving, axis=1)
        zone = _compressed(part, all_of_it, was_top, was_slope)
        # With no concrete in compression, one layer of bars alone has no bending stiffness.
        zone_area, _, _ = zone
        zone += np.where(zone_area <= 0, _TRACE_OF_CONCRETE, 0) * all_of_it
        stiffness = constant.take(moving, axis=1) + (1 - ratio[moving]) * zone
        new_top, new_slope = _linear(stiffness, axial[moving], about_top[moving])
        top[moving], slope[moving] = new_top, new_slope
        change = abs(new_top - was_top) + abs(new_slope - was_slope) * part.depth
        moving = moving[change > _SETTLED * (abs(new_top) + abs(new_slope) * part.depth)]

    area, first, second = constant + (1 - ratio) * _compressed(outline, whole, top, slope)
    residual = abs(top * area - slope * first - axial) * outline.depth
    residual += abs(top * first - slope * second - about_top)
    balanced = residual <= _BALANCED * (abs(axial) * outline.depth + abs(moment))
    return np.where(balanced, top, np.nan), np.where(balanced, slope, np.nan)


def _linear(stiffness: Floats, axial: Floats, about_top: Floats) -> tuple[Floats, Floats]:
    """σ = top − slope·y, from ∫σ dF = N and ∫σ y dF = the forces' moment about the top."""
    area, first, second = stiffness
    centre = first / area
    slope = (axial * centre - about_top) / (second - first * centre)
    return axial / area + slope * centre, slope


def _compressed(outline: Outline, whole: Floats, top: Floats, slope: Floats) -> Floats:
    """(3, sections): the area, first and second moment of the concrete in compression."""
    # fmax turns the 0/0 of an unloaded section into 0; adding 0 turns −0.0 into 0.0.
    level = np.minimum(np.fmax(top / (slope + 0.0), 0), outline.depth)
    above = np.array(outline.above(level))
    return np.where(slope >= 0, above, whole - above)


def lever_arm(
    section: Sections, sense: ArrayLike = 1.0, *, n: ArrayLike, tension_ratio: ArrayLike = 0.0
) -> Floats:
    """z = M / D in pure bending, where D is the whole compression; `sense` is the sign of M.

    The greatest shear stress is Q / (b z) (Thullie 1915, §§ 41–44).
    """
    plane = solve(section, sense, n=n, tension_ratio=tension_ratio)
    outline = section.outline
    slope = (plane.top - plane.bottom) / outline.depth
    with np.errstate(all="ignore"):
        whole = np.array(outline.above(outline.depth))
        zone_area, zone_first, _ = _compressed(outline, whole, plane.top, slope)
        in_bars = np.maximum(-plane.steel(section.bar_depth), 0) * section.bar_area
        force = plane.top * zone_area - slope * zone_first + in_bars.sum(axis=0)
        return np.asarray(np.abs(sense) / force)
