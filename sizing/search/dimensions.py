"""Finds the open dimensions: those that the theory proposes, or the next that pass."""

from collections.abc import Mapping
from typing import NamedTuple

from ...designs.model.section import Section
from ..bars.cages import steel_of
from ..no_design import NoDesign
from ..rounding import cm, round_up
from ..specification import Specification
from ..theory import columns
from .candidate import Candidate, finish, sketch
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


class Dimensioned(NamedTuple):
    candidate: Candidate
    grown: str | None = None
    """The dimension that had to exceed what the theory proposes."""
    rejected: Candidate | None = None
    """The attempt one step smaller."""


def step_of(spec: Specification) -> float:
    return max(spec.options.step or 1.0, 0.1)


def dimensioned(spec: Specification) -> Dimensioned:
    keys = spec.member.section.open_keys
    if not keys:
        return Dimensioned(finish(spec, sketch(spec, spec.member.section)))
    sizes = _first_sizes(spec)
    candidate = _tried(spec, sizes)
    for _ in range(_ROUNDS):
        # The bars that were chosen may sit farther in than those that the sizes were found for.
        proposed = _proposed(spec, candidate) if candidate.sound else {}
        if (larger := {key: max(sizes[key], proposed.get(key, 0)) for key in keys}) == sizes:
            break
        sizes, candidate = larger, _tried(spec, larger)
    if candidate.sound or _hopeless(spec, candidate):
        return Dimensioned(candidate)
    failed = candidate
    for start, key, most in _ways_to_grow(spec, sizes):
        found = _grown(spec, start, key, most, candidate)
        if found.candidate.sound or _hopeless(spec, found.candidate):
            return found
        failed = found.candidate
    # If no size changed what fails, the size that the theory proposes shows it best.
    alike = candidate.finished and (not failed.finished or _failing(candidate) <= _failing(failed))
    return Dimensioned(candidate if alike else failed)


def _section(spec: Specification, sizes: Sizes) -> Section:
    return spec.member.section.model_copy(update={key: cm(size) for key, size in sizes.items()})


def _least(spec: Specification, key: str) -> float:
    member = spec.member
    if key == "web":
        return min(LEAST_WEB, _widest(spec))
    layers = [layer for each in steel_of(member).values() for layer in each]
    edge = spec.cover + _HALF_A_BAR[member.type]
    reaches = [
        LEAST_DEPTH[member.type],
        (member.section.flange or 0) + step_of(spec),
        (member.spiral.core + 2 * spec.cover) if member.spiral else 0,
        *(
            layer.depth + max(edge, spec.cover + layer.thickness / 2)
            for layer in layers
            if layer.depth
        ),
        *(layer.ring + 2 * edge for layer in layers if layer.ring),
    ]
    return round_up(max(reaches), step_of(spec))


def _widest(spec: Specification) -> float:
    return min(spec.member.section.full_width, spec.member.rib_spacing or float("inf"))


def _proposed(spec: Specification, candidate: Candidate) -> dict[str, float]:
    try:
        sizes = proposal(spec, candidate).sizes
    except NoDesign:
        return {}
    found = {k: max(round_up(size, step_of(spec)), _least(spec, k)) for k, size in sizes.items()}
    return {key: min(size, _widest(spec)) if key == "web" else size for key, size in found.items()}


def _first_sizes(spec: Specification) -> dict[str, float]:
    """Own weight, flange width and cover depend on the sizes, so the proposal is repeated."""
    least = {key: _least(spec, key) for key in spec.member.section.open_keys}
    if not bends_only(spec):
        return least
    roomy = {"depth": _FIRST_DEPTH[spec.member.type], "web": min(_FIRST_WEB, _widest(spec))}
    sizes = {key: max(size, roomy[key]) for key, size in least.items()}
    for _ in range(_ROUNDS):
        was, sizes = sizes, least | _proposed(spec, sketch(spec, _section(spec, sizes)))
        if sizes == was:
            break
    return sizes


def _tried(spec: Specification, sizes: Sizes) -> Candidate:
    candidate = sketch(spec, _section(spec, sizes))
    return finish(spec, candidate) if _thrifty(spec, candidate) else candidate


def _thrifty(spec: Specification, candidate: Candidate) -> bool:
    """Under axial force a section may be as small as one likes, at the price of steel."""
    if bends_only(spec) or not (candidate.required_by_round and candidate.result):
        return True
    required, detail = candidate.required_by_round[-1][0], candidate.result.detail
    if spec.member.type != "column" and not (required.concrete_governs or required.centric):
        return True
    percent = max(spec.options.steel_percent, columns.least_percent(detail))
    return required.gross * sum(required.area.values()) <= percent / 100 * detail.value("F_b") * (
        1 + 1e-9
    )


def _ways_to_grow(spec: Specification, sizes: Sizes) -> list[tuple[Sizes, str, float]]:
    """Where to start, what to grow, and how far."""
    key = next((key for key in sizes if key != "web"), None)
    if key is None:
        return [(sizes, "web", _widest(spec))]
    deepest = _DEEPEST[0] * sizes[key] + _DEEPEST[1]
    if "web" not in sizes:
        return [(sizes, key, deepest)]
    wide = min(2 * sizes["web"], _widest(spec))
    return [(sizes, "web", wide), (sizes, key, deepest), ({**sizes, "web": wide}, key, deepest)]


def _grown(
    spec: Specification, sizes: Sizes, key: str, most: float, rejected: Candidate
) -> Dimensioned:
    """Ever longer strides to a size that passes, then halving back to the least."""
    step = step_of(spec)
    last = round_up((most - sizes[key]) / step, 1)

    def at(steps: float) -> Candidate:
        return _tried(spec, {**sizes, key: min(sizes[key] + steps * step, most)})

    low, high = 0.0, min(1.0, last)
    while not (candidate := at(high)).sound:
        if high >= last or _hopeless(spec, candidate):
            return Dimensioned(candidate)
        low, high, rejected = high, min(3 * high + 1, last), candidate
    while high - low > 1:
        middle = (low + high) // 2
        if (trial := at(middle)).sound:
            high, candidate = middle, trial
        else:
            low, rejected = middle, trial
    return Dimensioned(candidate, key, rejected)


def _failing(candidate: Candidate) -> set[str]:
    checks = candidate.result.checks if candidate.result and candidate.finished else ()
    return {check.id for check in checks if check.status == "fail"}


def _hopeless(spec: Specification, candidate: Candidate) -> bool:
    """No size mends the materials, the scope, or the thickness of a flange."""
    if candidate.no_design:
        return candidate.no_design.reason == "no-limits"
    if candidate.result and candidate.result.verdict == "out-of-scope":
        return True
    checks = (spec.rules.checks[name] for name in _failing(candidate))
    return any(check.once and not (spec.solid_slab and check.unit == "cm") for check in checks)
