"""Why a member has no design, or a larger one than the theory proposes, and what to change."""

from collections.abc import Iterator
from dataclasses import replace

from ...checks.results.result import Result
from ...codes.inputs.doubts import UNKNOWN_STEEL
from ...codes.rule_sets.schema import Check
from ...designs.model.covers import as_given
from ...designs.model.section import Layer
from ...locales import Message, msg
from ..bars.cages import is_open, steel_of, with_steel
from ..rounding import round_up
from ..specification import Specification
from .bounds import Sizes, least_size
from .candidate import Candidate
from .dimensions import Dimensioned, dimensioned

_NO_MEND = msg("Its rule set does not say what mends it.")


def failed_checks(result: Result, only_of_whole_member: bool = False) -> list[Message]:
    """Each with the mend that its rule set declares."""
    return [
        msg(
            "Sizing cannot satisfy this check: {check}. {mend}",
            check=msg(check.text or id_),
            mend=msg(check.mend) if check.mend else _NO_MEND,
        )
        for id_, check in _failed(result).items()
        if check.once or not only_of_whole_member
    ]


def missing_keys(result: Result) -> Iterator[Message]:
    unknown = [check for check in result.checks if check.reason == UNKNOWN_STEEL]
    others = [check for check in result.checks if check.reason != UNKNOWN_STEEL]
    if keys := tuple(dict.fromkeys(key for check in others for key in check.missing)):
        yield msg("The design does not give: {keys}.", keys=keys)
    if keys := tuple(dict.fromkeys(key for check in unknown for key in check.missing)):
        yield msg("This is unknown: {keys}. Leave the key out to have it designed.", keys=keys)


def deeper_would_do(spec: Specification) -> Iterator[Message]:
    """Size the member again with its depth open too, if all its steel is open."""
    member, steel = spec.member, steel_of(spec.member)
    key = "diameter" if member.section.radial else "depth"
    all_open = all(layers and all(map(is_open, layers)) for layers in steel.values())
    if not (all_open and getattr(member.section, key)):
        return
    member = member.model_copy(update={"section": member.section.model_copy(update={key: None})})
    for path, layers in steel.items():
        count = 1 if member.section.radial else min(len(layers), 2)
        kept = (Layer() if each.cover is None else as_given(each) for each in layers[:count])
        member = with_steel(member, path, tuple(kept))
    candidate = dimensioned(replace(spec, member=member)).candidate
    if candidate.sound and candidate.section.full_depth > spec.member.section.full_depth:
        depth = float(candidate.section.full_depth)
        yield msg("Left open, the depth comes out as {depth} cm.", depth=depth)


def rules_of_size(spec: Specification, found: Dimensioned) -> Iterator[Message]:
    if not spec.member.section.open_keys:
        return
    yield msg("Open dimensions are rounded up in steps of {step} cm.", step=float(spec.step))
    if not spec.bends_only and any(cage.faces for cage in found.candidate.cages):
        yield msg(
            "The section is the smallest that needs no more than {percent} % of steel, or the "
            "regulation's least.",
            percent=float(spec.options.steel_percent),
        )


def why_no_smaller(spec: Specification, found: Dimensioned, proposed: Sizes) -> Iterator[Message]:
    """For each size that is more than the theory's, rounded up."""
    for key in spec.member.section.open_keys:
        size, exact = getattr(found.candidate.section, key), proposed.get(key)
        if key == found.grown or (exact and size <= round_up(exact, spec.step)):
            continue
        if size <= least_size(spec, key):
            yield msg("No size below {size} cm is proposed here.", size=float(size))
        elif exact:
            yield msg("An earlier trial, with other bars, asked for a larger size, which is kept.")
    if found.one_step_smaller and (cause := _why_not(found.one_step_smaller)):
        if found.grown == "web":
            yield msg("A web one step narrower will not do. {cause}", cause=cause)
        else:
            yield msg("A section one step shallower will not do. {cause}", cause=cause)


def _failed(result: Result) -> dict[str, Check]:
    checks = result.detail.rules.checks
    return {each.id: checks[each.id] for each in result.checks if each.status == "fail"}


def _why_not(candidate: Candidate) -> Message | None:
    if candidate.no_design and candidate.no_design.reason == "bars-do-not-fit":
        return msg("The bars do not fit.")
    if candidate.no_design:
        return msg("No steel keeps the stresses low enough.")
    if candidate.finished and candidate.result:
        names = tuple(msg(check.text or id_) for id_, check in _failed(candidate.result).items())
        return msg("These checks fail: {checks}.", checks=names)
    return None
