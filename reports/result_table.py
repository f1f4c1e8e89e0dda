"""Results as columns of ids and numbers, with one row per member and code."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..checks.evaluation.marks import OWN_LIMITS, Mark
from ..checks.evaluation.outcomes import VERDICTS, Evaluation, Status
from ..checks.evaluation.stretches import Stretches
from ..mechanics.arrays import Flags, Floats

STRESSES = (
    "concrete-compression",
    "steel-tension",
    "concrete-tension",
    "steel-compression",
    "shear",
    "bond",
)
STRESS_UNIT = "kg/cm2"
LEAST_FAILING = 1.001
"""A failing utilisation is raised to this, so that it does not look like 1 at three decimals."""

Objects = NDArray[Any]


class Rows(NamedTuple):
    """One element per row. An absent id is empty, and an absent number is NaN."""

    member: Objects
    code: Objects
    verdict: Objects
    provisional: Objects
    utilisation: Floats
    governing: Objects
    location: Objects
    stresses: Floats
    """(rows, 2 × stresses): each value and its limit, at the governing location."""
    missing: Objects
    own_limits: Objects
    """Whether the user's `allowable` took the place of a limit."""
    warnings: Objects
    """The ids of the notes without which the verdict could be misread, if they were asked for."""


def rows_of(block: Sequence[Evaluation], warnings: bool) -> Rows:
    """Member by member, each under the codes in their order."""
    batch = block[0].batch
    names = np.array([member.name for member in batch.members], object)
    places = np.array([cut.location.id or "" for cut in batch.cuts], object)[batch.cut_of]
    by_code = [_under_one_code(evaluation, names, places, warnings) for evaluation in block]
    columns = (np.stack(column, axis=1) for column in zip(*by_code, strict=True))
    return Rows(*(column.reshape(-1, *column.shape[2:]) for column in columns))


def _under_one_code(
    evaluation: Evaluation, names: Objects, places: Objects, warnings: bool
) -> Rows:
    summary, checks = evaluation.summary, evaluation.rules.checks
    # The extra element is the one that the index −1, “no check governs”, picks.
    placed = np.array([*(not checks[name].once for name in evaluation.checks), False])
    failing = (summary.verdict == Status.FAIL) & (summary.utilisation >= 1)
    return Rows(
        names,
        np.full(len(names), evaluation.rules.id, object),
        np.array(VERDICTS, object)[summary.verdict],
        summary.provisional,
        np.where(failing, np.maximum(summary.utilisation, LEAST_FAILING), summary.utilisation),
        np.array([*evaluation.checks, ""], object)[summary.check],
        np.where(placed[summary.check], places[summary.station], ""),
        _stresses(evaluation),
        _missing(evaluation),
        _own_limits(evaluation),
        _warnings(evaluation) if warnings else np.full(len(names), "", object),
    )


def _stresses(evaluation: Evaluation) -> Floats:
    """A case of a check that compares something else, such as a force, is left empty."""
    summary, stretches = evaluation.summary, Stretches(evaluation)
    governing = evaluation.batch.stretch[summary.station]
    found = np.full((len(summary.station), 2 * len(STRESSES)), np.nan)
    for i, name in enumerate(STRESSES):
        if (check := evaluation.rules.checks.get(name)) and check.unit == STRESS_UNIT:
            outcome, station = evaluation.outcome(name), stretches.worst(name)[governing]
            other = [n for n, case in enumerate(check.cases) if case.unit not in (None, check.unit)]
            shown = ~np.isin(outcome.case[station], other)
            found[shown, 2 * i] = outcome.value[station[shown]]
            found[shown, 2 * i + 1] = outcome.limit[station[shown]]
    found[summary.verdict == Status.OUT_OF_SCOPE] = np.nan
    return found


def _own_limits(evaluation: Evaluation) -> Objects:
    batch = evaluation.batch
    if np.isnan(np.fmax(batch["own_concrete"], batch["own_steel"])).all():
        return np.zeros(len(batch.members), bool)
    return _marked(evaluation, OWN_LIMITS)


def _marked(evaluation: Evaluation, mark: Mark) -> Flags:
    """The members that have a check with this mark."""
    batch, register = evaluation.batch, evaluation.evaluate.register
    used = np.zeros(len(batch), bool)
    for outcome in map(evaluation.outcome, evaluation.checks):
        if (holds := register.holds(outcome.marks, mark)).any():
            used |= holds & (outcome.status != Status.ABSENT)
    return np.asarray(np.logical_or.reduceat(used, batch.starts[:-1]))


def _warnings(evaluation: Evaluation) -> Objects:
    in_scope = evaluation.summary.verdict != Status.OUT_OF_SCOPE
    found = np.full(len(in_scope), "", object)
    for name, note in evaluation.rules.notes.items():
        if note.warning:
            holds = _marked(evaluation, Mark("note", name)) | evaluation.notes.get(name, False)
            found[holds & in_scope] += f" {name}"
    return np.array([each.lstrip() for each in found], object)


def _missing(evaluation: Evaluation) -> Objects:
    """The keys that each member lacks. A check that no key would help gives its own id.

    A station's marks are a pattern of bits. Few patterns differ, so each is read only once.
    """
    register, owner = evaluation.evaluate.register, evaluation.batch.owner
    in_scope = (evaluation.summary.verdict != Status.OUT_OF_SCOPE)[owner]
    lacking: dict[int, set[str]] = {}
    for name in evaluation.checks:
        if evaluation.rules.checks[name].kind == "note":
            continue
        outcome = evaluation.outcome(name)
        stations = np.flatnonzero((outcome.status == Status.NOT_CHECKED) & in_scope)
        if not len(stations):
            continue
        marks = np.zeros((1, 1), np.uint64) if outcome.marks is None else outcome.marks
        bits = np.broadcast_to(marks, (len(marks), len(owner)))[:, stations]
        patterns, which = np.unique(bits, axis=1, return_inverse=True)
        keys = [
            [mark.id for mark in register.read(patterns, i) if mark.kind == "missing"] or [name]
            for i in range(patterns.shape[1])
        ]
        for member, i in zip(owner[stations].tolist(), which.ravel().tolist(), strict=True):
            lacking.setdefault(member, set()).update(keys[i])
    found = np.full(len(evaluation.batch.members), "", object)
    for member, its_keys in lacking.items():
        found[member] = " ".join(sorted(its_keys))
    return found
