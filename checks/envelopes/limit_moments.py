"""The moment at which a section's first check of normal stress reaches its limit.

The rule set's own formulas find it. They are evaluated again for chosen stations, under a moment
alone and at a chosen place. Stresses are in proportion to that moment, so the limit is the moment
over its utilisation.
"""

from weakref import WeakKeyDictionary

import numpy as np

from ...codes.inputs.batch import Batch
from ...mechanics.arrays import Floats, Indices
from ..evaluation.evaluator import Evaluator, Value
from ..evaluation.outcomes import Evaluation, Status

_ANY_MOMENT = 1e5
"""In kg·cm: what a section is tried with where it has no moment of its own."""
_UTILISATIONS: WeakKeyDictionary[Evaluation, Floats] = WeakKeyDictionary()
_LIMITS: WeakKeyDictionary[Evaluation, Floats] = WeakKeyDictionary()


def utilisation(evaluation: Evaluation) -> Floats:
    """At each station, the greatest of the checks of normal stress.

    It is infinite where one fails with no number, and NaN where none fails but one is unknown.
    """
    if evaluation not in _UTILISATIONS:
        size = len(evaluation.batch)
        greatest, unknown = np.zeros(size), np.zeros(size, bool)
        for outcome in map(evaluation.outcome, evaluation.rules.checks_in("normal-stress")):
            greatest = np.maximum(greatest, outcome.weight)
            unknown |= outcome.status == Status.NOT_CHECKED
        _UTILISATIONS[evaluation] = np.where(unknown & (greatest <= 1), np.nan, greatest)
    return _UTILISATIONS[evaluation]


def at_station(evaluation: Evaluation, station: int) -> float:
    """In the station's own sense. If a trial is needed, one serves the whole batch."""
    read = evaluation.evaluate.per_station
    moments, used = read("M"), utilisation(evaluation).item(station)
    if moments[station] and used and not read("N")[station]:
        return float(abs(moments[station]) / used)
    if evaluation not in _LIMITS:
        stations = np.arange(len(evaluation.batch))
        _LIMITS[evaluation] = at_places(evaluation, stations, read("x_cut"), abs(moments))
    return float(_LIMITS[evaluation][station])


def at_places(evaluation: Evaluation, stations: Indices, places: Floats, sizes: Floats) -> Floats:
    """For the steel of these stations at these places, which matter where bars end.

    Each is tried with the size of the moment that acts there, so that the limit is passed just
    when a check fails, even under a rule that is not in proportion. The limits are positive.
    """
    sizes = np.where(sizes > 0, sizes, _ANY_MOMENT)
    moments = np.where(evaluation.batch["hogs"][stations] == 1, -sizes, sizes)
    none = np.zeros(len(stations))
    trial = Evaluation(evaluation.rules, _SomeStations(evaluation.batch, stations))
    given = {"M": moments, "N": none, "Q": none, "x_cut": places}
    trial.evaluate = _UnderOtherForces(evaluation.evaluate, trial.batch, stations, given)
    used = utilisation(trial)
    return np.asarray(sizes / np.where(used > 0, used, np.nan))


class _SomeStations(Batch):
    """Stations of a batch, in any order and as often as wanted, each as a member of its own."""

    def __init__(self, whole: Batch, stations: Indices) -> None:
        self._whole, self._stations = whole, stations
        self.starts = np.arange(len(stations) + 1)
        self.owner = self.stretch = self.stretch_starts = self.starts[:-1]
        self.present = whole.present[:, stations]

    def compact(self, name: str) -> Floats:
        return _taken(self._whole.compact(name), self._stations)


class _UnderOtherForces(Evaluator):
    """What does not depend on the `given` quantities is taken from the `usual` evaluator."""

    def __init__(
        self, usual: Evaluator, batch: Batch, stations: Indices, given: dict[str, Floats]
    ) -> None:
        super().__init__(usual.rules, batch)
        self._usual, self._stations = usual, stations
        self._values |= {name: Value(values) for name, values in given.items()}
        self._changed = dict.fromkeys(given, True)

    def _named(self, name: str) -> Value:
        if name not in self._values and not self._changes(name):
            self._values[name] = Value(_taken(self._usual(name).data, self._stations))
        return super()._named(name)

    def _changes(self, name: str) -> bool:
        if name not in self._changed:
            self._changed[name] = any(map(self._changes, self.rules.reads.get(name, ())))
        return self._changed[name]


def _taken(values: Floats, stations: Indices) -> Floats:
    return values.take(stations, axis=-1) if values.ndim else values
