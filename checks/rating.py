"""What load was a member good for?"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

import numpy as np

from ..codes.inputs.batch import Batch
from ..codes.rule_sets.rule_set import RuleSet
from ..designs.model.design import Design
from ..designs.model.member import Member
from ..locales import rounded_down
from ..mechanics.numerics.searches import greatest_factors
from ..working.json_numbers import tidied, tidy
from .answers import Answers
from .engine import Codes, Results, in_blocks, rules_for
from .evaluation.outcomes import Evaluation
from .load_trials import LoadTrials
from .rated_loads import rated_loads, scaled, with_a_load
from .results.check_result import CheckResult
from .results.detail import Detail, SharedReaders
from .results.result import Result

_TOLERANCE = 1e-5
_DIGITS = 5
_BLOCK = 20_000
"""More stations than a check takes at a time, since a search ends with trials of a few members."""
NoRatingReason = Literal["own-weight", "any-load", "rule", "uplift", "out-of-scope", "unlimited"]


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

    @property
    def checked_loads(self) -> dict[str, float]:
        """Those under which `result` is, even if there is no rating."""
        return rated_loads(self.result.detail.member)

    def to_dict(self, trace: bool = False) -> dict[str, Any]:
        entry = self.result.to_dict(trace)
        loads = tidied(self.loads)
        if self.factor is not None:
            loads["load_factor"] = tidy(self.factor)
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
        return entry | ({"reason": self.reason} if self.reason else {})


class Ratings(Answers[Rating]):
    """What `rate` gives."""


class _JustOverLimit(NamedTuple):
    """What happens just over the rated load. `stopped` is by a check that does not fail."""

    governing: CheckResult | None
    stopped: bool
    provisional: bool
    doubts: tuple[str, ...]


def rate(design: Design, codes: Codes = None) -> Ratings:
    """The greatest live load that each code permits. Given forces rise in proportion."""
    design.require_complete()
    rules = rules_for(design, codes)
    return Ratings(design, rules, each_rating(design, rules))


def each_rating(design: Design, rules: Sequence[RuleSet]) -> Iterator[Rating]:
    for block in in_blocks(design.members, _BLOCK):
        given = design.members[block.start : block.stop]
        batch = Batch([with_a_load(member) for member in given])
        by_code = [_rate_block(design, given, batch, each) for each in rules]
        yield from (rating for ratings in zip(*by_code, strict=True) for rating in ratings)


def under_more_load(rating: Rating, factor: float) -> Result:
    """The check under the rated load times a factor."""
    detail = rating.result.detail
    return Results(detail.design.with_members([scaled(detail.member, factor)]), [detail.rules])[0]


def _rate_block(
    design: Design, given: Sequence[Member], batch: Batch, rules: RuleSet
) -> Iterator[Rating]:
    members = batch.members
    low, high = greatest_factors(LoadTrials(rules, batch), np.ones(len(members)), _TOLERANCE)
    found = (low > 0) & np.isfinite(high)
    leading = np.array([abs(next(iter(rated_loads(member).values()))) for member in members])
    # A span that fails with no live load at all is shown with none.
    too_heavy = (low == 0) & (batch["by_loads"][batch.starts[:-1]] == 1)
    if too_heavy.any():
        too_heavy &= ~LoadTrials(rules, batch)(np.zeros_like(low), too_heavy)[0]
    carried_as_given = low >= 1
    if (on_the_edge := (low < 1) & (high > 1)).any():
        carried_as_given |= (
            on_the_edge & LoadTrials(rules, batch)(np.ones_like(low), on_the_edge)[0]
        )
    shown = np.where(low > 0, low, np.where(too_heavy, 0, high))
    factors = [
        rounded_down(at * load, _DIGITS) / load if is_found else at
        for at, load, is_found in zip(shown, leading, found, strict=True)
    ]
    rated = list(map(scaled, members, factors))
    design = design.with_members(rated)
    limits = list(_limits(design, Evaluation(rules, batch.scaled(np.where(found, high, factors)))))
    at = SharedReaders(Evaluation(rules, batch.scaled(np.array(factors), rated)))
    for i, (governing, stopped, doubtful, doubts) in enumerate(limits):
        result, own = Result(Detail(design, at, i)), rated_loads(given[i])
        if not found[i]:
            reason = "uplift" if stopped else _reason(result, too_heavy[i])
            carried = reason == "unlimited"
            yield Rating(result, {}, None, governing, reason, result.provisional, own, carried)
            continue
        factor = factors[i] if given[i] is members[i] else None
        provisional = result.provisional or doubtful
        loads, carried = rated_loads(rated[i]), bool(carried_as_given[i] or not own)
        yield Rating(result, loads, factor, governing, None, provisional, own, carried, doubts)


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
