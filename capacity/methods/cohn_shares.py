"""Cohn (1962): the shares of the live moments that a continuous beam is to be designed for.

A design moment is X = M_g + x·c·M_p. The share x is 1 in elastic design, and less by his table
or his optimum.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ...designs.model.locations import Location
from ...mechanics.ultimate.spans import Hinge
from ..loaded_beam import LoadedBeam

IN_SPANS = 0.10
_AT_SUPPORTS = {"fixed": (0.15, 0.20, 0.25), "simple": (0.20, 0.25, 0.30)}
"""Table 1, for two, three, and four or more spans."""
_CENTRAL_LOAD, _LOADS_OFF_CENTRE = 0.10, 0.25
"""Its two footnotes."""

Shares = dict[Location, float]


class Designs(NamedTuple):
    table: Shares | None
    optimum: Shares | None


def designs(beam: LoadedBeam) -> Designs:
    reduction = None if refusal(beam) else support_reduction(beam)[0]
    table = None if reduction is None else even_shares(beam, 1 - reduction, 1 - IN_SPANS)
    return Designs(table, _optimum(beam))


def refusal(beam: LoadedBeam) -> str | None:
    """Why the table does not hold for this beam."""
    spans = beam.beam.spans
    if len(beam.spans) < beam.count:
        return "table-overhang"
    if beam.count < 2:
        return "table-one-span"
    if not np.allclose(spans, spans[0], rtol=1e-3):
        return "table-unequal-spans"
    if beam.loads and (beam.loads.patches or beam.loads.vehicle):
        return "table-other-loads"
    # Each span's free moments are read on one grid, forwards and backwards.
    grid = np.linspace(0, 1, 201)
    lines = np.array(
        [
            [np.interp(grid, span.x / span.x[-1], each) for each in (span.dead, span.live)]
            for span in beam.spans.values()
        ]
    )
    apart = abs(lines - lines[0, :, ::-1]).max(axis=(0, 2))
    return "table-unsymmetrical" if (apart > 5e-3 * lines.max(axis=(0, 2))).any() else None


def support_reduction(beam: LoadedBeam) -> tuple[float, str | None]:
    """At the supports, with the id of the note that it rests on."""
    ends = beam.beam.left, beam.beam.right
    row, column = "fixed" if "fixed" in ends else "simple", min(beam.count, 4) - 2
    length = beam.beam.spans[0]
    points = (
        [point.at % length / length for point in beam.loads.points if point.live]
        if beam.loads
        else []
    )
    central = [abs(at - 0.5) < 0.01 for at in points]
    if (row, column) == ("fixed", 0) and any(central):
        return _CENTRAL_LOAD, "table-central-load"
    if (row, column) == ("simple", 2) and not all(central):
        return _LOADS_OFF_CENTRE, "table-point-loads"
    return _AT_SUPPORTS[row][column], "table-mixed-ends" if ends[0] != ends[1] else None


def even_shares(beam: LoadedBeam, at_supports: float, in_spans: float) -> Shares:
    usual = (at for at in beam.moments if not at.reversed)
    return {at: at_supports if at.kind == "support" else in_spans for at in usual}


def hinge_places(beam: LoadedBeam, span: int) -> tuple[Location, ...]:
    """The span's left end, its inside, and its right end."""
    return Location("support", span), beam.in_span(span), Location("support", span + 1)


def live_moments(beam: LoadedBeam, span: int, shares: Shares) -> Iterator[float]:
    for at in hinge_places(beam, span):
        yield shares[at] * beam.moments[at].live if at in shares else 0.0


def mechanisms(beam: LoadedBeam, shares: Shares) -> dict[int, Hinge]:
    """The elastic dead moments are in equilibrium by themselves, so only the live load counts."""
    found = {
        i: span.without_dead_load().collapse(*live_moments(beam, i, shares))
        for i, span in beam.spans.items()
    }
    return {i: hinge for i, hinge in found.items() if hinge}


def _optimum(beam: LoadedBeam) -> Shares | None:
    """Equations 3.4 and 3.5: one share at all supports, and every span collapses at c."""
    hinges = mechanisms(beam, even_shares(beam, 1, 1))
    if beam.count < 2 or len(hinges) < beam.count:
        return None
    least = 1 / max(hinge.factor for hinge in hinges.values())
    shares = even_shares(beam, least, 1)
    for i, span in beam.spans.items():
        left, within, right = live_moments(beam, i, shares)
        shares[beam.in_span(i)] = float((span.live - span.closing(left, right)).max() / within)
    return shares if max(shares.values()) <= 1 else None
