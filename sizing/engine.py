"""What would each regulation have built?"""

from collections.abc import Iterator, Sequence
from contextlib import suppress

from ..checks.engine import Codes, rules_for
from ..codes.rule_sets.rule_set import RuleSet
from ..designs.along.rows import rows
from ..designs.errors import InputError, Problem, refusal
from ..designs.model.design import Design
from ..locales import Message, msg
from .bars.cages import Cage, Choices, is_open, steel_of, with_support_bars
from .bars.curtailment import curtailment
from .bars.faces import NO_BARS, Ring
from .bars.required_steel import RequiredSteel, required_steel
from .no_design import NoDesign
from .quantities import quantities
from .result import Provided, Sized, Sizings
from .search import advice
from .search.candidate import Candidate
from .search.dimensions import dimensioned
from .search.proposals import proposal
from .specification import Specification
from .theory.atsagortsyan import ultimate_slab
from .theory.loaded_section import NEEDED

_NOTABLE_SURPLUS = 1.15
_BY_SUM = msg(
    "One layer is rounded down and the other makes up for it, since their sum hardly depends on "
    "how it is shared. The check confirms the bars."
)
_BY_CHECK = msg(
    "Less steel than the theory asks suffices here. The check counts every row where it lies, at "
    "both faces, and confirms the bars."
)


def size(design: Design, codes: Codes = None) -> Sizings:
    """Find what each member leaves open, under each of `codes`. The engine confirms each design."""
    rules = rules_for(design, codes)
    return Sizings(design, rules, each_sizing(design, rules))


def each_sizing(design: Design, rules: Sequence[RuleSet]) -> Iterator[Sized]:
    if problems := list(_unsizable(design)):
        raise InputError(problems)
    for each in rules:
        if not all(name in each.definitions for name in NEEDED):
            message = msg(
                "Sizing needs a rule set that extends “working-stress”. “{id}” does not.",
                id=each.id,
            )
            raise refusal(message)
    for member in design.members:
        yield from (
            _sized(Specification(design, each, with_support_bars(member))) for each in rules
        )


def _unsizable(design: Design) -> Iterator[Problem]:
    for i, member in enumerate(design.members):
        if member.section.radial:
            rings = [j for j, layer in enumerate(member.bars) if is_open(layer) and not layer.depth]
            message = msg("Sizing finds one ring of bars. Give this layer its bars, or remove it.")
            yield from (design.problem(("members", i, "bars", j), message) for j in rings[1:])
        for path, layers in steel_of(member).items():
            for j in (j for j, layer in enumerate(layers) if layer.ends and is_open(layer)):
                message = msg(
                    "Sizing finds bars that do not end. Give this layer its bars, or remove this."
                )
                key = "reach" if layers[j].short is None else "short"
                yield design.problem(("members", i, *path, j, key), message)
        for j, layer in enumerate(member.bars):
            if layer.ring and is_open(layer) and not member.section.radial:
                message = msg(
                    "Sizing finds a ring in a round or octagonal section only. Remove this."
                )
                yield design.problem(("members", i, "bars", j, "ring"), message)


def _sized(spec: Specification) -> Sized:
    found = dimensioned(spec)
    candidate, result = found.candidate, found.candidate.result
    sized = Sized(spec.member, spec.rules, "fail", "fails", ultimate=ultimate_slab(spec))
    if spec.options.atsagortsyan and spec.solid_slab and not sized.ultimate:
        sized.remarks.append(
            msg("Atsagortsyan's method is applied only to one simple span under a uniform load.")
        )
    if result and result.verdict == "out-of-scope":
        sized.verdict, sized.reason, sized.result = "out-of-scope", "out-of-scope", result
        return sized
    # The theory that is printed is that of the member as it ended up.
    with suppress(NoDesign):
        sized.passages += proposal(spec, candidate).passages
        _add_steel(sized, candidate)
    if not (candidate.finished and result):
        _explain(spec, sized, candidate)
        return sized
    sized.result, sized.verdict = result, result.verdict
    sized.passages += candidate.passages
    if not candidate.sound:
        sized.findings += advice.failures(result)
        if not any(advice.failures(result, only_whole_member=True)):
            sized.findings += advice.deeper_would_do(spec)
        return sized
    sized.reason = None if result.verdict == "pass" else "incomplete"
    sized.findings += advice.missing(result)
    sized.remarks += advice.growth(spec, found)
    if sized.provided and (ends := curtailment(spec, result)):
        sized.passages.append(ends)
    sized.quantities = quantities(spec, result.detail.member)
    return sized


def _explain(spec: Specification, sized: Sized, candidate: Candidate) -> None:
    """No member came of it, so there is no check to show."""
    too_heavy = msg(
        "No section that was tried needs as little as {percent} % of steel. Widen it, or raise "
        "“sizing.steel_percent”.",
        percent=float(spec.options.steel_percent),
    )
    no_design = candidate.no_design or NoDesign("too-small", too_heavy)
    sized.reason, sized.probe = no_design.reason, candidate.result
    sized.findings.append(no_design.message)
    sized.passages += filter(None, [no_design.passage])
    if no_design.reason == "no-limits" and candidate.result:
        failed = list(advice.failures(candidate.result, only_whole_member=True))
        sized.verdict = "fail" if failed else "incomplete"
        sized.findings += failed or advice.missing(candidate.result)
    else:
        sized.findings += advice.deeper_would_do(spec)


def _add_steel(sized: Sized, candidate: Candidate) -> None:
    if not candidate.result:
        return
    detail = candidate.result.detail
    for cage, choices in zip(candidate.cages, candidate.choices, strict=True):
        required = required_steel(detail, cage, choices, as_given=True)
        sized.passages += required.passages
        sized.bar_areas[cage.path] = _by_layer(candidate, cage, required)
        for top, face in cage.faces.items() if candidate.finished else ():
            choice, areas = (
                choices.get(top, NO_BARS),
                (required.area[top], required.area[top] * required.gross),
            )
            if choice.layers or face.slots:
                side = None if isinstance(face, Ring) else top
                sized.provided.append(Provided(cage.path, side, *areas, choice.layers, choice.area))
        if candidate.finished:
            sized.remarks += _remarks(cage, choices, required, sized.given.type == "column")


def _by_layer(candidate: Candidate, cage: Cage, required: RequiredSteel) -> list[float]:
    """A given layer has its own area. A face that the file left out comes last."""
    areas = [
        0.0 if is_open(layer) else sum(row.area for row in rows(candidate.section, [layer]))
        for layer in cage.layers
    ]
    for top, face in cage.faces.items():
        for slot in face.slots:
            areas[slot] = required.area[top] / len(face.slots)
        if required.area[top] and not face.slots:
            areas.append(required.area[top])
    return areas


def _remarks(
    cage: Cage, choices: Choices, required: RequiredSteel, by_sum: bool
) -> Iterator[Message]:
    for top, face in cage.faces.items():
        choice = choices.get(top, NO_BARS)
        if choice.layers and not face.slots:
            yield msg("The file has no layer at a face that needs one. It is added.")
        if face.slots and not choice.layers:
            yield msg("An open layer that needs no steel is left out.")
        if len(choice.layers) > face.least_rows:
            yield msg("The bars need more than one row. The inner rows lessen the effective depth.")
        if choice.area > _NOTABLE_SURPLUS * required.area[top] * required.gross:
            yield msg(
                "Some bars well exceed the theoretical area. No lighter ones pass every check and "
                "keep the usual spacing."
            )
        if choice.area < required.area[top] * required.gross:
            yield _BY_SUM if by_sum and len(choice.layers) == 1 else _BY_CHECK
    if required.gross > 1:
        yield msg("Since not all the steel counts, each layer needs more in the same proportion.")
    if required.concrete_governs and not all(
        choices.get(top, NO_BARS).layers for top in (True, False)
    ):
        yield msg(
            "The concrete governs, so the steel is not fully used. More depth, or an open layer at "
            "the compressed face, would save steel."
        )
