"""Finds the open dimensions: those that the theory proposes, or the next that pass."""

from collections.abc import Iterator
from typing import NamedTuple

from ...checks.results.check_result import CheckResult
from ...mechanics.numerics.searches import fewest_steps
from ..no_design import NoDesign
from ..readings import read
from ..rounding import round_up
from ..specification import Specification
from .bounds import Sizes, as_built, greatest_depth, least_size, section_of, widest_web
from .candidate import Candidate, draft, finish
from .proposals import proposal, steel_percent

_FIRST_DEPTH, _FIRST_WEB = {"slab": 20.0, "beam": 60.0}, 30.0
_ROUNDS = 3
_MUCH_LARGER = 2


class Dimensioned(NamedTuple):
    candidate: Candidate
    grown: str | None = None
    """The dimension that had to exceed what the theory proposes."""
    one_step_smaller: Candidate | None = None


class _Growth(NamedTuple):
    start: Sizes
    key: str
    most: float


def dimensioned(spec: Specification) -> Dimensioned:
    """The candidate is the design if it is `sound`, and else the one that shows best why not."""
    keys = spec.member.section.open_keys
    if not keys:
        return Dimensioned(finish(spec, draft(spec, spec.member.section)))
    sizes = _first_sizes(spec)
    first = _tried(spec, sizes)
    for _ in range(_ROUNDS):
        # The bars that were chosen may sit farther in than those that the sizes were found for.
        proposed = _proposed_sizes(spec, first) if first.sound else {}
        larger = {key: max(sizes[key], proposed.get(key, 0)) for key in keys}
        if larger == sizes:
            break
        sizes, first = larger, _tried(spec, larger)
    if first.sound or _no_size_helps(spec, first):
        return Dimensioned(first)
    last = first
    for growth in _ways_to_grow(spec, sizes):
        found = _grown(spec, growth, first)
        last = found.candidate
        if last.sound or _no_size_helps(spec, last):
            return found
    # If no size changed what fails, the size that the theory proposes shows it best.
    alike = first.finished and (not last.finished or _failing_ids(first) <= _failing_ids(last))
    return Dimensioned(first if alike else last)


def shallower_that_passes(spec: Specification, failed: Candidate) -> Candidate | None:
    """The deepest section below one that fails, for a rule set that limits the depth.

    Less depth takes more steel, so the search ends where no bars do.
    """
    keys = spec.member.section.open_keys
    if "depth" not in keys or not failed.finished or _no_size_helps(spec, failed):
        return None
    sizes, least = {key: getattr(failed.section, key) for key in keys}, least_size(spec, "depth")
    while (depth := round_up(sizes["depth"] - spec.step, spec.step)) >= least:
        sizes["depth"] = depth
        candidate = finish(spec, draft(spec, section_of(spec, sizes)))
        if candidate.sound or not candidate.finished:
            return candidate if candidate.sound else None
    return None


def _proposed_sizes(spec: Specification, candidate: Candidate) -> dict[str, float]:
    try:
        return as_built(spec, proposal(spec, candidate).sizes)
    except NoDesign:
        return {}


def within_steel_limit(spec: Specification, candidate: Candidate) -> bool:
    """Under axial force a section may be as small as one likes, at the price of steel."""
    if spec.bends_only or not (candidate.estimates and candidate.result):
        return True
    required, detail = candidate.estimates[-1][0], candidate.result.detail
    if spec.member.type != "column" and not (required.concrete_governs or required.centric):
        return True
    most = steel_percent(spec, detail) / 100 * read(detail, "F_b")
    return sum(map(required.to_place, required.area)) <= most * (1 + 1e-9)


def _first_sizes(spec: Specification) -> dict[str, float]:
    """Own weight, flange width and cover depend on the sizes, so the proposal is repeated."""
    least = {key: least_size(spec, key) for key in spec.member.section.open_keys}
    if not spec.bends_only:
        return least
    roomy = {"depth": _FIRST_DEPTH[spec.member.type], "web": min(_FIRST_WEB, widest_web(spec))}
    sizes = {key: max(size, roomy[key]) for key, size in least.items()}
    for _ in range(_ROUNDS):
        before, sizes = sizes, least | _proposed_sizes(spec, draft(spec, section_of(spec, sizes)))
        if sizes == before:
            break
    return sizes


def _tried(spec: Specification, sizes: Sizes) -> Candidate:
    candidate = draft(spec, section_of(spec, sizes))
    return finish(spec, candidate) if within_steel_limit(spec, candidate) else candidate


def _ways_to_grow(spec: Specification, sizes: Sizes) -> Iterator[_Growth]:
    """An open web is widened up to twice, before the section is deepened."""
    key = next((key for key in sizes if key != "web"), None)
    if key is None:
        yield _Growth(sizes, "web", widest_web(spec))
    elif "web" not in sizes:
        yield _Growth(sizes, key, greatest_depth(sizes[key]))
    else:
        wide = min(2 * sizes["web"], widest_web(spec))
        yield _Growth(sizes, "web", wide)
        yield _Growth(sizes, key, greatest_depth(sizes[key]))
        yield _Growth({**sizes, "web": wide}, key, greatest_depth(sizes[key]))


def _grown(spec: Specification, growth: _Growth, too_small: Candidate) -> Dimensioned:
    start, key, most = growth
    tried = {0: too_small}

    def settles_it(steps: int) -> bool:
        size = min(start[key] + steps * spec.step, most)
        candidate = tried[steps] = _tried(spec, {**start, key: size})
        return candidate.sound or _no_size_helps(spec, candidate)

    most_steps = int(round_up((most - start[key]) / spec.step, 1))
    steps = fewest_steps(settles_it, most_steps)
    if steps is None:
        return Dimensioned(tried[most_steps])
    if not tried[steps].sound:
        return Dimensioned(tried[steps])
    return Dimensioned(tried[steps], key, tried.get(steps - 1, too_small))


def _failing(candidate: Candidate) -> list[CheckResult]:
    if not (candidate.result and candidate.finished):
        return []
    return [check for check in candidate.result.checks if check.status == "fail"]


def _failing_ids(candidate: Candidate) -> set[str]:
    return {check.id for check in _failing(candidate)}


def _no_size_helps(spec: Specification, candidate: Candidate) -> bool:
    """True if it has no limits, is out of scope, or fails a check that the open sizes do not touch.

    Such a check is of the member as a whole: its cement, say, or the thickness of its flange.
    """
    if candidate.no_design:
        return candidate.no_design.reason == "no-limits"
    if not candidate.result:
        return False
    if candidate.result.verdict == "out-of-scope":
        return True
    of_whole_member = [check for check in _failing(candidate) if spec.rules.checks[check.id].once]
    if not of_whole_member:
        return False
    member = candidate.result.detail.member
    sizes = {
        key: _MUCH_LARGER * getattr(member.section, key) for key in spec.member.section.open_keys
    }
    larger = spec.check(member.model_copy(update={"section": section_of(spec, sizes)}))
    unchanged = {(check.id, check.value, check.limit) for check in larger.checks}
    return any((check.id, check.value, check.limit) in unchanged for check in of_whole_member)
