"""Runs one method over a design, beside each regulation's check and rating."""

import math
from collections.abc import Callable, Iterator, Sequence

from ..checks.engine import Codes, Results, rules_for
from ..checks.rating import Rating, each_rating
from ..checks.results.result import Result
from ..codes.rule_sets.rule_set import RuleSet
from ..designs.errors import InputError, Problem, quoted, refusal, suggestion
from ..designs.model.arrivals import arrivals, with_arrivals, without_arrivals
from ..designs.model.design import Design
from ..locales import msg
from .methods import cohn, szalai, thullie
from .result import AT_MOST_NOTES, Capacities, Capacity, MethodName
from .specimen import QUANTITIES, NoFailureLoad, Reserve, Specimen

_METHODS: dict[str, Callable[[Specimen], Reserve]] = {
    "thullie": thullie.reserve,
    "szalai": szalai.reserve,
    "cohn": cohn.reserve,
}
_STOCKY = 60
"""The length over the radius of gyration up to which a strut does not buckle (Thullie, § 52)."""


def capacity(design: Design, method: MethodName, codes: Codes = None) -> Capacities:
    """The failure load by `thullie`, `szalai` or `cohn`, beside the load each code permits."""
    rules = rules_for(design, codes)
    return Capacities(design, rules, each_capacity(design, method, rules))


def each_capacity(
    design: Design, method: MethodName, rules: Sequence[RuleSet]
) -> Iterator[Capacity]:
    _require(design, method, rules)
    for result, rating in zip(Results(design, rules), each_rating(design, rules), strict=True):
        yield _capacity(method, result, rating)


def _require(design: Design, method: str, rules: Sequence[RuleSet]) -> None:
    if method not in _METHODS:
        hint = suggestion(str(method), tuple(_METHODS))
        raise refusal(msg("There is no method “{name}”. {hint}", name=quoted(method), hint=hint))
    design.require_complete()
    for each in rules:
        if not all(name in each.definitions for name in QUANTITIES):
            message = msg(
                "The failure load needs a rule set that extends “working-stress”. “{code}” does "
                "not.",
                code=quoted(each.id),
            )
            raise refusal(message)
    if problems := list(_misplaced_cores(design)):
        raise InputError(problems)


def _misplaced_cores(design: Design) -> Iterator[Problem]:
    for i, member in enumerate(design.members):
        if iron := member.capacity and member.capacity.cast_iron:
            path = "members", i, "capacity", "cast_iron"
            if not (member.spiral and member.length):
                message = msg("A core needs a column with “spiral” and “length”. Add them.")
                yield design.problem(path, message)
            elif iron.diameter >= member.spiral.core:
                message = msg("The tube does not fit inside the spiral. Make it smaller.")
                yield design.problem((*path, "diameter"), message)


def _capacity(method: MethodName, result: Result, rating: Rating) -> Capacity:
    relieved = any(each.relief for each in arrivals(result.detail.member))
    specimen = Specimen(_without_relief(result) if relieved else result, rating)
    try:
        if specimen.member.portal or specimen.member.bearing:
            raise NoFailureLoad("frame-or-wall")
        arrived = arrivals(specimen.member)
        if any(each.gap for each in arrived):
            raise NoFailureLoad("carried-not-known")
        if any(each.eccentricity for each in arrived):
            raise NoFailureLoad("carried-eccentric")
        if specimen.member.section.flange and math.isfinite(specimen.value("b_ef")):
            specimen.work.open(
                msg("Effective flange width"), None, [specimen.sections[0].location.id]
            )
            symbol = "b_L" if specimen.member.section.sides == 1 else "b_ef"
            specimen.quote("b_ef", symbol, "cm", msg("Effective flange width"))
        reserve = _METHODS[method](specimen)
    except NoFailureLoad as refused:
        return Capacity(method, result, specimen, None, refused.reason, at_most=False)
    if relieved and specimen.member.loads:
        specimen.work.note("relief-left-out")
    return Capacity(method, result, specimen, reserve, None, _note_limits(specimen, reserve))


def _without_relief(result: Result) -> Result:
    """The methods take only live loads that press down."""
    detail = result.detail
    arrived = [each.model_copy(update={"relief": 0.0}) for each in arrivals(detail.member)]
    member = with_arrivals(without_arrivals(detail.member), arrived)
    return Results(detail.design.with_members([member]), [detail.rules])[0]


def _note_limits(specimen: Specimen, reserve: Reserve) -> bool:
    """Notes what the number leaves out. True if the member may well fail in another way first."""
    work, rating = specimen.work, specimen.rating
    if "emperger" in work.notes:  # it allows for buckling, and is set beside no permitted load
        return False
    if specimen.member.type != "column" or "moment" in reserve.failure:
        work.note("no-shear-or-bond")
    if reserve.failure.get("axial", 0) > 0 and "core-may-buckle" not in work.notes:
        work.note("stocky" if specimen.value("lam", permitted=True) <= _STOCKY else "may-buckle")
    not_covered = specimen.detail.rules.checks_in("shear", "bond", "buckling")
    if rating.governing and rating.governing.id in not_covered:
        work.note("other-check-governs")
    elif _shear_is_unknown(specimen):
        work.note("shear-unknown")
    if specimen.bars_end:
        work.note("bars-end")
    if _lifts_off(specimen):
        work.note("lifts-off")
    if reserve.safety_factor and rating.result.verdict != "pass":
        work.note("permitted-at-most")
    return any(id_ in work.notes for id_ in AT_MOST_NOTES)


def _lifts_off(specimen: Specimen) -> bool:
    """Whether a support that is not held down would have to pull before the failure load."""
    if specimen.member.held_down or not specimen.detail.reactions:
        return False
    factor = specimen.work.values.get("live_load_factor", 0) * specimen.value("live_factor")
    return any(each.dead + factor * each.live_min < 0 for each in specimen.detail.reactions)


def _shear_is_unknown(specimen: Specimen) -> bool:
    """Only a full rating shows that shear and bond are no nearer their limits than bending."""
    member, rating = specimen.member, specimen.rating
    if not (member.loads or (member.forces and member.forces.shear)):
        return False
    unchecked = {check.id for check in rating.result.checks if check.status == "not-checked"}
    near_supports = specimen.detail.rules.checks_in("shear", "bond")
    return not rating.loads or not unchecked.isdisjoint(near_supports)
