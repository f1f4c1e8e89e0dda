"""The numbers behind the figures of a failure load."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ..designs.model.locations import Location
from ..mechanics.arrays import Floats
from ..mechanics.ultimate import failure
from ..mechanics.ultimate.section import NonlinearSection, States
from .loaded_beam import LoadedBeam
from .methods import thullie
from .methods.cohn_shares import Shares, designs
from .sections.at_failure import SectionAtFailure

_SHARES = np.r_[np.geomspace(0.004, 0.04, 8)[:-1], np.linspace(0.04, 1, 97)]
_AXIAL_LEVELS = 0.0, 0.2, 0.4, 0.6, 0.8
_POINTS_PER_SPAN = 40


class Curvatures(NamedTuple):
    """At one axial force: the curvature times the depth, in ‰, and the size of the moment."""

    axial: float
    rotation: Floats
    moment: Floats


def moment_curvature(each: SectionAtFailure, peak_stress: float) -> list[Curvatures]:
    """At the given axial force first. A member under axial force gets Szalai's family too."""
    section, axial = _facing(each), each.critical.given.axial
    squash = peak_stress * section.profile.area
    forces = [axial, *(level * squash for level in _AXIAL_LEVELS if axial)]
    return [_curvatures(section, force) for force in forces]


@lru_cache(maxsize=64)
def _curvatures(section: NonlinearSection, axial: float) -> Curvatures:
    top, bottom, _, moment = failure.path(section, axial, _SHARES)
    bends = top > bottom
    start = [] if axial else [0.0]
    return Curvatures(axial, np.r_[start, (top - bottom)[bends]], np.r_[start, moment[bends]])


@lru_cache(maxsize=64)
def failure_envelope(section: NonlinearSection) -> tuple[Floats, Floats]:
    """The axial forces and the moments."""
    return failure.envelope(section)


class StressPath(NamedTuple):
    moment: Floats
    concrete: Floats
    steel: Floats


def stress_paths(each: SectionAtFailure, tensile_strength: float) -> tuple[StressPath, StressPath]:
    """Phases IIb and III, and phases I and IIa, up to failure. The moments are sizes."""
    cracked = _facing(each)
    held = _stress_path(thullie.held_tension(cracked, tensile_strength))
    carried = held.moment <= each.strength
    return _stress_path(cracked), StressPath(*(line[carried] for line in held))


def _stress_path(section: NonlinearSection) -> StressPath:
    onset = section.limited(rupture=section.materials.steel.yield_strain)
    states = States.joined(failure.path(part, 0.0, _SHARES) for part in (onset, section))
    states = states.take(states.moment.argsort())
    rows = [
        (moment, *thullie.stresses(section, section.state(top, bottom)))
        for top, bottom, moment in zip(states.top, states.bottom, states.moment, strict=True)
    ]
    return StressPath(*np.array([(0, 0, 0), *rows]).T)


def _facing(each: SectionAtFailure) -> NonlinearSection:
    return each.section if each.critical.sense > 0 else each.section.turned()


class DesignMoments(NamedTuple):
    """Along the whole beam, under the dead load and the factored live load."""

    x: Floats
    greatest: Floats
    least: Floats
    table: Floats | None
    optimum: Floats | None


def design_moments(beam: LoadedBeam, factor: float) -> DesignMoments:
    """The elastic envelope, and each loaded span hung from a design's support moments."""
    found = designs(beam)
    starts, parts = beam.beam.span_ends, []
    for i in range(beam.count):
        x = beam.x[i]
        lines = [dead + factor * live for dead, live in (beam.elastic(i, s) for s in (1, -1))]
        lines += [_hung(beam, i, shares, factor) if shares else 0 * x for shares in found]
        even = np.linspace(0, len(x) - 1, _POINTS_PER_SPAN + 1).astype(int)
        keep = np.unique(np.r_[even, np.searchsorted(x, beam.kinks[i])])
        parts.append(np.array([starts[i] + x, *lines])[:, keep])
    x, greatest, least, table, optimum = np.hstack(parts)
    return DesignMoments(
        x, greatest, least, table if found.table else None, optimum if found.optimum else None
    )


def _hung(beam: LoadedBeam, i: int, shares: Shares, factor: float) -> Floats:
    left, right = (
        beam.moments[at].dead + shares[at] * factor * beam.moments[at].live if at in shares else 0
        for at in (Location("support", i), Location("support", i + 1))
    )
    span = beam.spans[i]
    return span.dead + factor * span.live - span.closing(left, right)
