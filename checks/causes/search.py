"""Why regulations give one member different utilisations, found by trying it.

For each regulation, each provision that could matter to its governing check is replaced by that of
each other regulation, and the member is checked again. A provision is a cause if the governing
utilisation falls. Where no single one goes far enough, because a second check takes over or two
provisions act only together, more are added one step at a time.
"""

import math
from collections.abc import Iterator, Sequence
from itertools import combinations

from ..evaluation.outcomes import Evaluation
from ..results.result import Result
from .cause import Cause, Standing
from .substitution import Swap
from .trials import Standings, Trials

VISIBLE = 0.005
"""A smaller change does not show in a utilisation's two decimals."""
_FAR_ENOUGH = 0.25
"""Of the way to the mildest regulation, where the verdicts agree."""
_MOST_STEPS = 5
_NOISE = 1e-9


class Causes:
    """Finds them for a whole block of members when it is first asked about one of these."""

    def __init__(self) -> None:
        self._block: Evaluation | None = None
        self._found: list[list[Cause]] = []

    def of(self, results: Sequence[Result]) -> list[Cause]:
        """For one member's results: the strictest regulation's causes first, each by its rank."""
        detail = results[0].detail
        if detail.evaluation is not self._block:
            self._block = detail.evaluation
            self._found = _of_block([each.detail.evaluation for each in results])
        return self._found[detail.index]


def leading(causes: Sequence[Cause]) -> list[Cause]:
    """The first cause of each regulation."""
    first: dict[str, Cause] = {}
    for cause in causes:
        first.setdefault(cause.code, cause)
    return list(first.values())


def _of_block(evaluations: Sequence[Evaluation]) -> list[list[Cause]]:
    codes = list(map(Standings, evaluations))
    found: list[list[Cause]] = [[] for _ in evaluations[0].batch.members]
    for own in codes:
        pairs = [Trials(own, other) for other in codes if other is not own]
        for member, causes in _of_code(own, pairs, len(found)).items():
            found[member] += causes
    return [sorted(each, key=lambda cause: -cause.before.utilisation) for each in found]


def _of_code(own: Standings, pairs: Sequence[Trials], count: int) -> dict[int, list[Cause]]:
    members = [member for member in range(count) if own[member].decided]
    found: dict[int, list[Cause]] = {member: [] for member in members}
    for pair in pairs:
        starts = {i: pair.start(i) for i in members if pair.other[i].verdict != "out-of-scope"}
        for i, cause in pair.run({i: (at, pair.suspects(i, at)) for i, at in starts.items()}):
            found[i].append(cause)
    goals = {i: _goal(own[i], [pair.other[i] for pair in pairs]) for i in members}
    unexplained: dict[Trials, list[int]] = {}
    for i, goal in goals.items():
        if goal is not None and not any(each.after.utilisation <= goal for each in found[i]):
            unexplained.setdefault(_best_to_follow(pairs, i, goal), []).append(i)
    for pair, waiting in unexplained.items():
        # Few members come this far, and each asks for trials of its own.
        for j, cause in _together(pair.narrowed(waiting), [goals[i] or 0.0 for i in waiting]):
            i = waiting[j]
            alone = max((each.change for each in found[i]), default=0)
            if cause.change > alone or cause.turns_verdict:
                found[i].append(cause)
    return {i: _ranked(causes, goals[i]) for i, causes in found.items()}


def _goal(own: Standing, others: Sequence[Standing]) -> float | None:
    """The utilisation that a cause should reach. None if no regulation is visibly milder."""
    mildest = min((each.utilisation for each in others if each.decided), default=math.inf)
    if own.verdict == "fail" and mildest <= 1:
        return 1.0
    if not own.utilisation - mildest > VISIBLE:
        return None
    if math.isinf(own.utilisation):
        return mildest / _FAR_ENOUGH
    return own.utilisation - _FAR_ENOUGH * (own.utilisation - mildest)


def _best_to_follow(pairs: Sequence[Trials], member: int, goal: float) -> Trials:
    """Of the regulations that reach the goal themselves, the mildest firm one if there is any."""
    able = [p for p in pairs if p.other[member].decided and p.other[member].utilisation <= goal]
    return min(able, key=lambda p: (p.other[member].provisional, p.other[member].utilisation))


def _together(pair: Trials, goals: Sequence[float]) -> Iterator[tuple[int, Cause]]:
    """Relieves whichever check governs, again and again, until the goal is reached."""
    waiting = list(range(len(goals)))
    reached = {member: pair.start(member) for member in waiting}
    for _ in range(_MOST_STEPS):
        suspects = {i: pair.suspects(i, reached[i]) for i in waiting}
        steps = _best_steps(pair, reached, suspects)
        in_pairs = {
            i: [one | other for one, other in combinations(suspects[i], 2)]
            for i in waiting
            if i not in steps
        }
        steps |= _best_steps(pair, reached, in_pairs)
        reached |= steps
        waiting = [i for i, step in steps.items() if step.after.utilisation > goals[i]]
    return ((i, cause) for i, cause in reached.items() if len(cause.exchanged) > 1)


def _best_steps(
    pair: Trials, reached: dict[int, Cause], swaps: dict[int, list[Swap]]
) -> dict[int, Cause]:
    """For each member, the swap that helps most. One that only unmasks an equal check counts."""
    helpful: dict[int, list[Cause]] = {}
    for i, cause in pair.run({i: (reached[i], each) for i, each in swaps.items()}):
        if cause.relief > _NOISE and cause.change >= reached[i].change - _NOISE:
            helpful.setdefault(i, []).append(cause)
    return {
        i: min(each, key=lambda c: (round(c.after.utilisation, 9), -c.relief, sorted(c.swap)))
        for i, each in helpful.items()
    }


def _ranked(causes: list[Cause], goal: float | None) -> list[Cause]:
    """One regulation's causes.

    Of one provision's trials, a firm one that reaches the goal is first. The provisions are ranked
    by that trial: those that reach the goal, and then by their change. Of equals, the greater sum
    over all the other regulations leads, since that provision sets this one apart from them.
    """
    trials: dict[Swap, list[Cause]] = {}
    for cause in causes:
        if cause.change >= VISIBLE or cause.turns_verdict:
            trials.setdefault(cause.swap, []).append(cause)

    def falls_short(cause: Cause) -> bool:
        return goal is not None and cause.after.utilisation > goal

    def preference(cause: Cause) -> tuple[bool, bool]:
        return falls_short(cause), any(each.other.provisional for each in cause.exchanged)

    def rank(swap: Swap) -> tuple[object, ...]:
        each = trials[swap]
        first, change = min(each, key=preference), sum(cause.change for cause in each)
        least = min(cause.after.utilisation for cause in each)
        by_change = -round(first.change, 2), -round(change, 9), round(least, 9)
        return falls_short(first), *by_change, sorted(swap)

    return [
        cause for swap in sorted(trials, key=rank) for cause in sorted(trials[swap], key=preference)
    ]
