"""Each search finds a known answer, and in few trials."""

import math
import random
from itertools import product

import numpy as np
import pytest

from zelbet.mechanics.numerics.searches import fewest_steps, greatest_factors, lowest_bounds_first

LIMITS = np.array([1e-3, 0.7, 1.0, 42.0, 3e6])
TOLERANCE = 1e-5


def bracketed(utilisation, count=None):
    trials = []

    def trial(factors, asked):
        trials.append(asked)
        used = utilisation(factors)
        return used <= 1, used

    return *greatest_factors(trial, np.ones(count or len(LIMITS)), TOLERANCE), len(trials)


@pytest.mark.parametrize(
    ("utilisation", "most_trials"),
    [
        (lambda factors: factors / LIMITS, 15),
        (lambda factors: 0.6 + 0.4 * factors / LIMITS, 16),
        (lambda factors: (factors / LIMITS) ** 2, 45),
        (lambda factors: np.where(factors <= LIMITS, 0.5, 2.0), 45),
    ],
    ids=["proportional", "with a dead load", "quadratic", "a step"],
)
def test_the_bracket_closes_on_the_limit(utilisation, most_trials):
    """Reaching 3e6 by fours takes 11 trials. Where the 8 secants miss, halving takes up to 26."""
    low, high, trials = bracketed(utilisation)
    assert (low <= LIMITS * (1 + 1e-12)).all()
    assert (high > LIMITS).all()
    assert (high <= low * (1 + TOLERANCE)).all()
    assert trials <= most_trials


def test_what_always_fails_holds_nothing_and_what_never_fails_has_no_limit():
    low, high, _ = bracketed(lambda factors: np.array([2.0, 0.5]), count=2)
    assert low[0] == 0
    assert high[1] == np.inf


@pytest.mark.parametrize("answer", [1, 2, 4, 5, 13, 14, 99, 100])
def test_the_fewest_steps_are_found_in_logarithmic_time(answer):
    tried = []
    assert fewest_steps(lambda steps: tried.append(steps) or steps >= answer, 100) == answer
    assert len(tried) <= 2 * math.log2(answer) + 3
    assert answer == 1 or answer - 1 in tried


def test_no_number_of_steps_may_suffice():
    assert fewest_steps(lambda steps: steps > 100, 100) is None
    assert fewest_steps(lambda steps: False, 0) is None


@pytest.mark.parametrize("seed", range(20))
def test_a_saw_tooth_over_a_bowl_gives_what_trying_every_point_gives(seed):
    chance = random.Random(seed)
    grid, centre = list(product(range(60), repeat=2)), chance.choices(range(-5, 65), k=2)
    bound = {point: math.dist(point, centre) ** 2 for point in grid}
    cost = {
        point: bound[point] + chance.choice([math.inf, chance.uniform(0, 40)]) for point in grid
    }
    start = chance.choice([point for point in grid if cost[point] < math.inf])

    def neighbours(point):
        x, y = point
        return [each for each in ((x - 1, y), (x + 1, y), (x, y - 1), (x, y + 1)) if each in bound]

    costs = [cost[start]]
    for point in lowest_bounds_first([start], neighbours, bound.get, lambda: min(costs)):
        costs.append(cost[point])
    assert min(costs) == min(cost.values())
    assert len(costs) - 1 == sum(each < min(costs) for each in bound.values())
