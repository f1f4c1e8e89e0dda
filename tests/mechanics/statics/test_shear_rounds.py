"""With many live loads, the greatest shear is found in rounds. Here every case is tried instead."""

from itertools import product

import numpy as np
import pytest
from pytest import approx
from structures import structure, uniform, worst

from zelbet.mechanics.statics import governing

LEFT, RIGHT = 6, 8
PLACES = np.arange(LEFT + RIGHT) + 0.5


def by_every_case(forces):
    """The greatest |Q| where the right span sags. Both ends are fixed, and the dead load is 1."""
    loads = np.array(list(product([0, 1], repeat=len(forces)))) * forces
    on_left, on_right = loads[:, :LEFT], loads[:, LEFT:]
    in_left, in_right = PLACES[:LEFT], PLACES[LEFT:] - LEFT

    def term(span, points, from_far_end):
        return span**3 / 4 + points @ (from_far_end * (span**2 - from_far_end**2) / span)

    three_moments = [[2 * LEFT, LEFT, 0], [LEFT, 2 * (LEFT + RIGHT), RIGHT], [0, RIGHT, 2 * RIGHT]]
    terms = [
        term(LEFT, on_left, LEFT - in_left),
        term(LEFT, on_left, in_left) + term(RIGHT, on_right, RIGHT - in_right),
        term(RIGHT, on_right, in_right),
    ]
    _, moment, at_far_end = np.linalg.solve(three_moments, -np.array(terms))
    shear = RIGHT / 2 + (on_right @ (RIGHT - in_right) + at_far_end - moment) / RIGHT

    found = []
    for length, point in zip(np.diff([0, *in_right, RIGHT]), [*on_right.T, 0], strict=True):
        # Up to the next load, M = M₀ + Q₀ t − t² / 2. At its zeros, Q² = Q₀² + 2 M₀.
        squared = shear**2 + 2 * moment
        at_zero = np.sqrt(np.maximum(squared, 0))
        found += [at_zero[(t > 0) & (t < length)] for t in (shear - at_zero, shear + at_zero)]
        found.append(abs(shear[moment > 0]))
        moment, shear = moment + shear * length - length**2 / 2, shear - length
        found.append(abs(shear[moment > 0]))
        shear = shear - point
    return np.concatenate(found).max()


def by_rounds(forces):
    spans = LEFT, RIGHT
    points = [(force, x, x, i) for i, (force, x) in enumerate(zip(forces, PLACES, strict=True), 1)]
    beam = structure(spans, uniform(spans) + points, ("fixed", "fixed"))
    return abs(worst(beam, 1, 1, seek=governing.Seek.SHEAR).shear)


@pytest.mark.parametrize(
    "forces",
    [[8, 1, 2, 3, 2, 8, 8, 6, 1, 1, 3, 4, 6, 5], [5, 6, 8, 4, 7, 1, 5, 4, 1, 6, 5, 1, 3, 8]],
)
def test_the_rounds_climb_to_the_greatest_shear_from_below(forces, monkeypatch):
    greatest = by_every_case(forces)
    assert by_rounds(forces) == approx(greatest)
    cut_short = []
    for rounds in 1, 2:
        monkeypatch.setattr(governing, "_MOST_ROUNDS", rounds)
        cut_short.append(by_rounds(forces))
    assert cut_short[0] < cut_short[1] < greatest


@pytest.mark.xfail(strict=True, reason="the rounds stop at a case that no neighbour beats")
def test_the_rounds_get_past_a_lesser_peak():
    forces = [1, 7, 2, 3, 9, 2, 6, 3, 4, 9, 2, 8, 7, 1]
    assert by_rounds(forces) == approx(by_every_case(forces))
