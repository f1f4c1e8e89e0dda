"""PyCBA on the same beams. It is under the AGPL, so nothing but the benchmark may import it."""

import time

import numpy as np
from pycba import BeamAnalysis, LoadPattern

UNIT_WEIGHT = 0.0024
UNIFORM = 1
"""PyCBA's number for a load over a whole span."""


def seconds_per_envelope(beams, results):
    """Its median time to build one beam and find its patterned envelope. Both must agree.

    `beams` are rows of the schedule, and `results` are zelbet's for them under Austria.
    """
    times = []
    for beam, result in zip(beams, results, strict=True):
        spans, dead, live = _statics(beam)
        start = time.perf_counter()
        envelope = _envelope(spans, dead, live)
        times.append(time.perf_counter() - start)
        moments = [values["moment"] for values in result.to_dict()["sections"].values()]
        np.testing.assert_allclose(
            [max(moments), min(moments)], [envelope.Mmax.max(), envelope.Mmin.min()], rtol=1e-2
        )
    return float(np.median(times))


def _statics(beam):
    """Spans, dead load and live load in kg and cm, from the schedule and not from zelbet."""
    ribs, flange = 100 * beam["rib spacing [m]"], beam["flange [cm]"]
    own = UNIT_WEIGHT * (beam["web [cm]"] * (beam["depth [cm]"] - flange) + ribs * flange)
    spans = [100 * float(span) for span in beam["spans [m]"].split("+")]
    return spans, own + beam["dead [kg/m2]"] * ribs / 1e4, beam["live [kg/m2]"] * ribs / 1e4


def _envelope(spans, dead, live):
    numbers = range(1, len(spans) + 1)
    pattern = LoadPattern(BeamAnalysis(spans, 1e11, [-1, 0] * (len(spans) + 1)))
    pattern.set_dead_loads([[number, UNIFORM, dead] for number in numbers], 1, 1)
    pattern.set_live_loads([[number, UNIFORM, live] for number in numbers], 1, 0)
    return pattern.analyze()
