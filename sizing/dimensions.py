"""Finds the open dimensions: those that the theory proposes, or the next that pass."""

from collections.abc import Mapping
from typing import NamedTuple

from ..designs.section import Section
from . import columns
from .attempt import Attempt, finish, sketch
from .cages import steel_of
from .job import Job
from .numerics import cm, round_up
from .obstacles import Impossible
from .proposals import bends_only, proposal

# The smallest sizes that are proposed, in cm. They are zelbet's own choice.
LEAST_DEPTH = {"slab": 6.0, "beam": 15.0, "column": 20.0}
LEAST_WEB = 15.0
_HALF_A_BAR = {"slab": 0.5, "beam": 1.5, "column": 1.5}
_FIRST_DEPTH, _FIRST_WEB = {"slab": 20.0, "beam": 60.0}, 30.0
_ROUNDS = 3
_DEEPEST = 4, 100
"""The search gives up at this many times the first depth, and this many cm more."""
Sizes = Mapping[str, float]


class Found(NamedTuple):
    attempt: Attempt
    grown: str | None = None
    """The dimension that had to exceed what the theory proposes."""
    rejected: Attempt | None = None
    """The attempt one step smaller."""


def step_of(job: Job) -> float:
    return max(job.options.step or 1.0, 0.1)


def dimensioned(job: Job) -> Found:
    keys = job.member.section.open_keys
    if not keys:
        return Found(finish(job, sketch(job, job.member.section)))
    sizes = _first_sizes(job)
    attempt = _tried(job, sizes)
    for _ in range(_ROUNDS):
        # The bars that were chosen may sit farther in than those that the sizes were found for.
        proposed = _proposed(job, attempt) if attempt.sound else {}
        if (larger := {key: max(sizes[key], proposed.get(key, 0)) for key in keys}) == sizes:
            break
        sizes, attempt = larger, _tried(job, larger)
    if attempt.sound or _hopeless(job, attempt):
        return Found(attempt)
    failed = attempt
    for start, key, most in _ways_to_grow(job, sizes):
        found = _grown(job, start, key, most, attempt)
        if found.attempt.sound or _hopeless(job, found.attempt):
            return found
        failed = found.attempt
    # If no size changed what fails, the size that the theory proposes shows it best.
    alike = attempt.finished and (not failed.finished or _failing(attempt) <= _failing(failed))
    return Found(attempt if alike else failed)


def _section(job: Job, sizes: Sizes) -> Section:
    return job.member.section.model_copy(update={key: cm(size) for key, size in sizes.items()})


def _least(job: Job, key: str) -> float:
    member = job.member
    if key == "web":
        return min(LEAST_WEB, _widest(job))
    layers = [layer for each in steel_of(member).values() for layer in each]
    edge = job.cover + _HALF_A_BAR[member.type]
    reaches = [
        LEAST_DEPTH[member.type],
        (member.section.flange or 0) + step_of(job),
        (member.spiral.core + 2 * job.cover) if member.spiral else 0,
        *(
            layer.depth + max(edge, job.cover + layer.thickness / 2)
            for layer in layers
            if layer.depth
        ),
        *(layer.ring + 2 * edge for layer in layers if layer.ring),
    ]
    return round_up(max(reaches), step_of(job))


def _widest(job: Job) -> float:
    return min(job.member.section.full_width, job.member.rib_spacing or float("inf"))


def _proposed(job: Job, attempt: Attempt) -> dict[str, float]:
    try:
        sizes = proposal(job, attempt).sizes
    except Impossible:
        return {}
    found = {k: max(round_up(size, step_of(job)), _least(job, k)) for k, size in sizes.items()}
    return {key: min(size, _widest(job)) if key == "web" else size for key, size in found.items()}


def _first_sizes(job: Job) -> dict[str, float]:
    """Own weight, flange width and cover depend on the sizes, so the proposal is repeated."""
    least = {key: _least(job, key) for key in job.member.section.open_keys}
    if not bends_only(job):
        return least
    roomy = {"depth": _FIRST_DEPTH[job.member.type], "web": min(_FIRST_WEB, _widest(job))}
    sizes = {key: max(size, roomy[key]) for key, size in least.items()}
    for _ in range(_ROUNDS):
        was, sizes = sizes, least | _proposed(job, sketch(job, _section(job, sizes)))
        if sizes == was:
            break
    return sizes


def _tried(job: Job, sizes: Sizes) -> Attempt:
    attempt = sketch(job, _section(job, sizes))
    return finish(job, attempt) if _thrifty(job, attempt) else attempt


def _thrifty(job: Job, attempt: Attempt) -> bool:
    """Under axial force a section may be as small as one likes, at the price of steel."""
    if bends_only(job) or not (attempt.needs and attempt.result):
        return True
    need, detail = attempt.needs[-1][0], attempt.result.detail
    if job.member.type != "column" and not (need.concrete_governs or need.centric):
        return True
    percent = max(job.options.steel_percent, columns.least_percent(detail))
    return need.gross * sum(need.area.values()) <= percent / 100 * detail.value("F_b") * (1 + 1e-9)


def _ways_to_grow(job: Job, sizes: Sizes) -> list[tuple[Sizes, str, float]]:
    """Where to start, what to grow, and how far."""
    key = next((key for key in sizes if key != "web"), None)
    if key is None:
        return [(sizes, "web", _widest(job))]
    deepest = _DEEPEST[0] * sizes[key] + _DEEPEST[1]
    if "web" not in sizes:
        return [(sizes, key, deepest)]
    wide = min(2 * sizes["web"], _widest(job))
    return [(sizes, "web", wide), (sizes, key, deepest), ({**sizes, "web": wide}, key, deepest)]


def _grown(job: Job, sizes: Sizes, key: str, most: float, rejected: Attempt) -> Found:
    """Ever longer strides to a size that passes, then halving back to the least."""
    step = step_of(job)
    last = round_up((most - sizes[key]) / step, 1)

    def at(steps: float) -> Attempt:
        return _tried(job, {**sizes, key: min(sizes[key] + steps * step, most)})

    low, high = 0.0, min(1.0, last)
    while not (attempt := at(high)).sound:
        if high >= last or _hopeless(job, attempt):
            return Found(attempt)
        low, high, rejected = high, min(3 * high + 1, last), attempt
    while high - low > 1:
        middle = (low + high) // 2
        if (trial := at(middle)).sound:
            high, attempt = middle, trial
        else:
            low, rejected = middle, trial
    return Found(attempt, key, rejected)


def _failing(attempt: Attempt) -> set[str]:
    checks = attempt.result.checks if attempt.result and attempt.finished else ()
    return {check.id for check in checks if check.status == "fail"}


def _hopeless(job: Job, attempt: Attempt) -> bool:
    """No size mends the materials, the scope, or the thickness of a flange."""
    if attempt.obstacle:
        return attempt.obstacle.reason == "no-limits"
    if attempt.result and attempt.result.verdict == "out-of-scope":
        return True
    checks = (job.rules.checks[name] for name in _failing(attempt))
    return any(check.once and not (job.solid_slab and check.unit == "cm") for check in checks)
