"""One beam under loads in kg and cm, for tests of the statics without a design or a rule set."""

from typing import NamedTuple

import numpy as np

from zelbet.mechanics.beam import Scheme
from zelbet.mechanics.statics.continuous import Beams
from zelbet.mechanics.statics.governing import Seek, StretchArrays, governing
from zelbet.mechanics.statics.loads import Actions, LoadArrays
from zelbet.mechanics.statics.structure import MomentRule, Structure


def structure(spans, loads, ends=("simple", "simple"), gaps=None, **method):
    """A load is (force, start, stop, action), and action 0 is dead."""
    *sizes, actions = np.array(loads, float).T
    whole = np.ones((len(spans), 1))
    table = LoadArrays(
        *(each[:, None, None] for each in sizes), whole, 0 * whole, Actions(actions.astype(int))
    )
    beams = Beams(Scheme(len(spans), *ends), np.array(spans, float)[:, None])
    gaps = None if gaps is None else np.array(gaps, float)
    return Structure(beams, np.zeros(1, int), table, MomentRule(**method), gaps=gaps)


def uniform(spans, live=False):
    """A load of 1 on every span."""
    supports = np.cumsum([0, *spans])
    return [(each, *supports[i : i + 2], (i + 1) * live) for i, each in enumerate(spans)]


class Worst(NamedTuple):
    moment: float
    shear: float
    at: float
    on: list


def worst(structure, span, sense, start=0, stop=1, seek=Seek.MOMENT):
    """None if no case gives a moment of this sign."""
    fields = 0, span, float(start), float(stop), sense, seek, True, 0.0, 0.0, 0, 1
    stretch = StretchArrays(*(np.array([each]) for each in fields))
    answers = [each for each in governing(structure, stretch) if each.score.size]
    if not (found := max(answers, key=lambda each: each.score[0], default=None)):
        return None
    on = np.flatnonzero(found.on[1:, 0]) + 1
    return Worst(found.moments.sum(), found.shears.sum(), found.at[0], on.tolist())
