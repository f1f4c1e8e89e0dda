"""The force in the concrete under a plane of strain, as lines of working.

The section is cut into strips of one width and one law, each with a formula in closed form.
"""

from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ...locales import msg
from ...mechanics.outline import Shape
from ...mechanics.ultimate.laws import Parabola, Straight, StressBlock
from ...mechanics.ultimate.section import NonlinearSection, State
from ...working.entries import NumberRow, NumberTable, headed
from ..record.calculation import FailureCalculation
from .geometry import stepped, write_area

_ROUGH_STRIPS = 12
_AXIS = "0"


class _Edge(NamedTuple):
    level: float
    depth: str
    strain: str


def write_concrete(work: FailureCalculation, section: NonlinearSection, state: State) -> list[str]:
    """Writes D_j and a_j of each stressed strip, and gives the strips' suffixes.

    It needs the dimensions, epsilon_b, phi, and x unless the strain is even.
    """
    law, profile = section.materials.concrete, section.profile
    if state.top <= 0:
        return []
    if state.top == state.bottom and isinstance(law, Parabola):
        write_area(work, profile)
        mean = "sqrt(3) / 2 * epsilon_b * (1 - epsilon_b**2 / 9) * R_p"
        _write(work, "", f"{mean} * F_b", profile.above(profile.depth)[1])
        return [""]
    edges = _edges(work, section)
    if profile.shape != Shape.TEE:
        _integrated(work, section, state, edges[-1].level)
        return [""]
    suffixes = [f"_{j}" for j in range(1, len(edges))] if len(edges) > 2 else [""]
    for suffix, (upper, lower) in zip(suffixes, pairwise(edges), strict=True):
        if lower.strain in ("epsilon_e", "epsilon_d") and not isinstance(law, StressBlock):
            formula = f"epsilon_b - phi * {lower.depth}"
            work.derive(lower.strain, formula, "‰", msg("Strain at the strip's lower edge"))
        mean, share = _strip(work, law, upper, lower)
        width = ("b_1" if upper.level < profile.step else "b_2") if stepped(profile) else "b"
        thickness = f"({lower.depth} - {upper.depth})" if upper.level else lower.depth
        centroid = f"{upper.depth} + {thickness} {share}" if upper.level else f"{thickness} {share}"
        _write(work, suffix, f"{mean} * {width} * {thickness}", centroid)
    return suffixes


def _edges(work: FailureCalculation, section: NonlinearSection) -> list[_Edge]:
    """The depths between which the stress is smooth and not zero."""
    law, profile = section.materials.concrete, section.profile
    axis = work["x"] if work["phi"] else np.inf
    edges = [_Edge(0, "0", "epsilon_b"), _Edge(profile.depth, "d", "epsilon_d")]
    if stepped(profile):
        edges.append(_Edge(profile.step, "e", "epsilon_e"))
    if isinstance(law, StressBlock):
        last = work.derive("x_b", "x / beta", "cm", msg("Depth of the stress block"))
        edges.append(_Edge(last, "x_b", ""))
    elif isinstance(law, Straight) and law.tension:
        text = msg("Depth from which the tension is held")
        work.derive("epsilon_t", "-1000 * R_t / E_b", "‰", msg("Strain at the tensile strength"))
        held = work.derive("x_t", "(epsilon_b - epsilon_t) / phi", "cm", text)
        edges += [_Edge(axis, "x", _AXIS), _Edge(held, "x_t", "epsilon_t")]
        last = profile.depth
    else:
        edges.append(_Edge(axis, "x", _AXIS))
        last = axis
    within = {edge.level: edge for edge in edges if edge.level <= min(last, profile.depth)}
    return sorted(within.values())


def _strip(
    work: FailureCalculation, law: Parabola | Straight | StressBlock, upper: _Edge, lower: _Edge
) -> tuple[str, str]:
    """The mean stress, and what turns the thickness into the depth of the force."""
    one, two = upper.strain, lower.strain
    if isinstance(law, StressBlock):
        return "gamma * R_p", "/ 2"
    if isinstance(law, Parabola) and two == _AXIS:
        mean = f"sqrt(3) / 4 * {one} * (1 - {one}**2 / 18) * R_p"
        return mean, f"* (30 - {one}**2) / (5 * (18 - {one}**2))"
    if isinstance(law, Parabola):
        fullness = f"(1 - ({one}**2 + {two}**2) / 18)"
        tilt = f"({one} - {two}) * (1 - ({one} + {two})**2 / 12 - ({one} - {two})**2 / 60)"
        mean = f"sqrt(3) / 4 * ({one} + {two}) * {fullness} * R_p"
        return mean, f"* (0.5 - {tilt} / (6 * ({one} + {two}) * {fullness}))"
    if law.tension and upper.level >= work["x_t"]:
        return "-R_t", "/ 2"
    if two == _AXIS:
        return f"E_b * {one} / 2000", "/ 3"
    if one == _AXIS:
        return f"E_b * {two} / 2000", "* 2 / 3"
    return f"E_b * ({one} + {two}) / 2000", f"* ({one} + 2 * {two}) / (3 * ({one} + {two}))"


def _write(work: FailureCalculation, suffix: str, force: str | float, depth: str | float) -> None:
    for symbol, found, unit, text in (
        (f"D{suffix}", force, "kg", msg("Force in the concrete")),
        (f"a{suffix}", depth, "cm", msg("Depth of the force in the concrete")),
    ):
        if isinstance(found, str):
            work.derive(symbol, found, unit, text)
        else:
            work.state(symbol, found, unit, text)


def _integrated(
    work: FailureCalculation, section: NonlinearSection, state: State, stressed: float
) -> None:
    """A round or octagonal zone has no short formula, so a table lets the reader test it."""
    profile = section.profile
    force, moment = map(float, section.in_concrete(np.array(state.top), np.array(state.bottom)))
    _write(work, "", force, profile.line - moment / force)
    edges = np.linspace(0, stressed, _ROUGH_STRIPS + 1)
    levels = (edges[1:] + edges[:-1]) / 2
    areas = np.diff([0, *(profile.above(edge)[0] for edge in edges[1:])])
    strains = state.top - work["phi"] * levels
    stresses = section.materials.concrete(strains)
    rows = np.column_stack([levels, areas, strains, stresses, areas * stresses]).tolist()
    columns = headed(y="cm", F="cm2", epsilon="‰", sigma="kg/cm2", D="kg")
    caption = msg(
        "D and a are integrals over the outline. These strips of equal depth repeat them within "
        "one per cent."
    )
    work.show_below(NumberTable(columns, [NumberRow(None, row) for row in rows], caption))
