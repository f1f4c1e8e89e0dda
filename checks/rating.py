"""What load was a member good for?"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Literal, NamedTuple

import numpy as np

from ..codes.inputs.batch import Batch
from ..codes.rule_sets.rule_set import RuleSet
from ..designs.along.cuts import in_blocks
from ..designs.model.design import Design
from ..designs.model.load_path import structures
from ..designs.model.member import Member
from ..designs.notation.units import Measure
from ..locales import rounded_down
from ..mechanics.numerics.searches import greatest_factors
from ..working.json_numbers import tidied, tidy
from .engine import Results, with_carried_loads
from .evaluation.outcomes import Evaluation, Status
from .load_trials import LoadTrials
from .rated_loads import rated_loads, scaled, with_a_load, with_live_load
from .results.check_result import CheckResult
from .results.detail import Detail, SharedReaders
from .results.result import Result

_TOLERANCE = 1e-5
_DIGITS = 5
_BLOCK = 20_000
"""More stations than a check takes at a time, since a search ends with trials of a few members."""
NoRatingReason = Literal["own-weight", "any-load", "rule", "uplift", "out-of-scope", "unlimited"]


class ByStresses(NamedTuple):
    """The load that the stresses alone permit, where a requirement permits none."""

    loads: dict[str, float]
    factor: float | None


def with_factor(loads: dict[str, float], factor: float | None) -> dict[str, Any]:
    """As the JSON has them."""
    return tidied(loads) | ({} if factor is None else {"load_factor": tidy(factor)})


@dataclass(frozen=True, slots=True)
class Rating:
    """The greatest load of one member under one regulation.

    `loads` is empty, and `reason` says why, if no load can be named. Where some check could not be
    made, the verdict is `incomplete` and the loads are only an upper bound.
    """

    result: Result
    """The check at the rated load."""
    loads: dict[str, float]
    factor: float | None
    """The rated load over the given one."""
    governing: CheckResult | None
    """The check that fails first under more load."""
    reason: NoRatingReason | None
    provisional: bool
    given: dict[str, float] = field(default_factory=dict)
    """The design's own loads, as `loads` has them. All from here on is internal."""
    carries_given: bool = False
    """No check that could be made fails under them."""
    doubts: tuple[str, ...] = ()
    """The ids of the assumptions that the checks which fail just above the load rest on."""
    by_stresses: ByStresses | None = None

    @property
    def checked_loads(self) -> dict[str, float]:
        """Those under which `result` is, even if there is no rating."""
        return rated_loads(self.result.detail.member)

    def to_dict(self, trace: bool = False) -> dict[str, Any]:
        entry = self.result.to_dict(trace)
        loads = with_factor(self.loads, self.factor)
        if self.result.verdict == "pass":
            entry["values"] |= loads
        elif loads:
            entry["upper_bound"] = loads
        entry |= {
            "governing": self.governing and self.governing.id,
            "provisional": self.provisional,
        }
        if self.governing and self.governing.location:
            entry["governing_location"] = self.governing.location
        if self.by_stresses:
            entry["by_stresses"] = with_factor(*self.by_stresses)
        return entry | ({"reason": self.reason} if self.reason else {})


class _JustOverLimit(NamedTuple):
    """What happens just over the rated load. `stopped` is by a check that does not fail."""

    governing: CheckResult | None
    stopped: bool
    provisional: bool
    doubts: tuple[str, ...]


def each_rating(design: Design, rules: Sequence[RuleSet]) -> Iterator[Rating]:
    members, unloaded = _with_a_floor_load(design)
    loaded = with_carried_loads(members, rules)
    for block in in_blocks(members, _BLOCK):
        lists = {id(each): each[block.start : block.stop] for each in loaded}
        batches = {key: Batch(list(map(with_a_load, each))) for key, each in lists.items()}
        given = {
            key: [{} if each.name in unloaded else rated_loads(each) for each in own]
            for key, own in lists.items()
        }
        by_code = [
            _rate_block(design, given[id(own)], batches[id(own)], its_rules)
            for own, its_rules in zip(loaded, rules, strict=True)
        ]
        yield from (rating for ratings in zip(*by_code, strict=True) for rating in ratings)


def _with_a_floor_load(design: Design) -> tuple[Sequence[Member], set[str]]:
    """A structure that is given no live load gets one on its floors, to be carried down.

    Also the names of the members of such structures.
    """
    members, unloaded = list(design.members), set[str]()
    for linked in structures(members) if design.has_load_path else ():
        by_loads = [i for i in linked if members[i].loads]
        if not any(rated_loads(members[i]) for i in by_loads):
            unloaded.update(members[i].name for i in linked if not members[i].forces)
            for i in (i for i in by_loads if members[i].load_width and not members[i].carries):
                members[i] = with_live_load(members[i], Measure(100, "kg/m2"))
    return members, unloaded


def under_more_load(rating: Rating, factor: float) -> Result:
    """The check under the rated load times a factor."""
    detail = rating.result.detail
    return Results(detail.design.with_members([scaled(detail.member, factor)]), [detail.rules])[0]


def _rate_block(
    design: Design, given: Sequence[dict[str, float]], batch: Batch, rules: RuleSet
) -> Iterator[Rating]:
    members = batch.members
    low, high = greatest_factors(LoadTrials(rules, batch), np.ones(len(members)), _TOLERANCE)
    found = (low > 0) & np.isfinite(high)
    # A member that fails with no live load at all is shown with none.
    too_heavy = (low == 0) & ((batch["by_loads"] + batch["carries"])[batch.starts[:-1]] > 0)
    if too_heavy.any():
        too_heavy &= ~LoadTrials(rules, batch)(np.zeros_like(low), too_heavy)[0]
    carried_as_given = low >= 1
    if (on_the_edge := (low < 1) & (high > 1)).any():
        carried_as_given |= (
            on_the_edge & LoadTrials(rules, batch)(np.ones_like(low), on_the_edge)[0]
        )
    shown = np.where(low > 0, low, np.where(too_heavy, 0, high))
    factors = [
        _rounded(at, member) if is_found else at
        for at, member, is_found in zip(shown, members, found, strict=True)
    ]
    rated = list(map(scaled, members, factors))
    design = design.with_members(rated)
    limits = list(_limits(design, Evaluation(rules, batch.scaled(np.where(found, high, factors)))))
    at = SharedReaders(Evaluation(rules, batch.scaled(np.array(factors), rated)))
    by_stresses = _by_stresses(rules, members, np.flatnonzero(low == 0).tolist())
    for i, (governing, stopped, doubtful, doubts) in enumerate(limits):
        result, own = Result(Detail(design, at, i)), given[i]
        if not found[i]:
            reason = "uplift" if stopped else _reason(result, too_heavy[i])
            carried = reason == "unlimited"
            rating = Rating(result, {}, None, governing, reason, result.provisional, own, carried)
            if reason == "rule" and (factor := by_stresses.get(i)):
                loads = rated_loads(scaled(members[i], factor))
                rating = replace(rating, by_stresses=ByStresses(loads, factor if own else None))
            yield rating
            continue
        factor = factors[i] if own else None
        provisional = result.provisional or doubtful
        loads, carried = rated_loads(rated[i]), bool(carried_as_given[i] or not own)
        yield Rating(result, loads, factor, governing, None, provisional, own, carried, doubts)


def _rounded(factor: float, member: Member) -> float:
    """So that the member's leading load has few digits."""
    load = abs(next(iter(rated_loads(member).values())))
    return rounded_down(factor * load, _DIGITS) / load


def _by_stresses(rules: RuleSet, members: Sequence[Member], chosen: list[int]) -> dict[int, float]:
    """The factors that these members permit if every requirement is left out.

    A member has none unless each check of its stresses can be made.
    """
    if not chosen:
        return {}
    batch = Batch([members[i] for i in chosen])
    stresses = [name for name, check in rules.checks.items() if check.kind == "stress"]
    trials = LoadTrials(rules, batch, stresses)
    low, high = greatest_factors(trials, np.ones(len(chosen)), _TOLERANCE)
    passes = Evaluation(rules, batch.scaled(low), stresses).summary.verdict == Status.PASS
    found = np.flatnonzero((low > 0) & np.isfinite(high) & passes).tolist()
    return {chosen[i]: _rounded(low[i], batch.members[i]) for i in found}


def _limits(design: Design, over: Evaluation) -> Iterator[_JustOverLimit]:
    readers = SharedReaders(over)
    for i in range(len(design.members)):
        failing = Result(Detail(design, readers, i))
        stop = None if failing.verdict == "fail" else _stop(failing)
        governing = stop or failing.detail.governing
        yield _JustOverLimit(governing, stop is not None, failing.provisional, _doubts(failing))


def _doubts(result: Result) -> tuple[str, ...]:
    """Those of a provisional failure, or else of all the checks of a provisional result."""
    if not result.provisional:
        return ()
    detail, failed = result.detail, result.verdict == "fail"
    keys = (key for key, check in detail.checks.items() if check.status == "fail" or not failed)
    return tuple(dict.fromkeys(doubt for key in keys for doubt in detail.doubts(*key)))


def _stop(result: Result) -> CheckResult | None:
    """The check that stops a rating without failing."""
    rules = result.detail.rules
    open_ = (each for each in result.checks if each.status == "not-checked" and each.value)
    return next((each for each in open_ if rules.checks[each.id].stops_rating), None)


def _reason(result: Result, too_heavy: bool) -> NoRatingReason:
    if result.verdict != "fail":
        return "out-of-scope" if result.verdict == "out-of-scope" else "unlimited"
    failing = [check for check in result.checks if check.status == "fail"]
    if any(check.kind == "requirement" for check in failing):
        return "rule"
    return "own-weight" if too_heavy else "any-load"
