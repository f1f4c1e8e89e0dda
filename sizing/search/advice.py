"""Why a member has no design, or a larger one than the theory proposes, and what to change."""

from collections.abc import Iterator
from dataclasses import replace

from ...checks.results.result import Result
from ...designs.model.section import Layer
from ...locales import Message, msg
from ..bars.cages import is_open, steel_of, with_steel
from ..specification import Specification
from .candidate import Candidate
from .dimensions import Dimensioned, dimensioned, step_of
from .proposals import bends_only

_SHEAR = msg("Widen the web or deepen the section, or leave the stirrups for sizing to find.")
_BOND = msg("Widen the web for more and thinner bars, or deepen the section.")
_TIES = msg("Leave the ties for sizing to find, or enlarge the section.")
_LARGER = msg("Enlarge the section, or use a stronger concrete.")
# By the start of a check's id. The first that fits is taken.
_MENDS = {
    "least-thickness": msg("Make the slab or the flange thicker."),
    "least-steel": msg("Give more steel, or leave the bars for sizing to find."),
    "least-": msg("No size or steel mends this. Use a richer concrete."),
    "concrete-tension": msg("Widen the web or deepen the section."),
    "steel-tension": msg("Give more bars or leave them open, or deepen the section."),
    "shear": _SHEAR,
    "stirrups": _SHEAR,
    "bond-anchorage": msg("Give the bars a greater length beyond the support."),
    "bond": _BOND,
    "tie-spacing": _TIES,
    "buckling-bars": _TIES,
    "buckling": msg("Enlarge the least side of the section, or shorten the member."),
    "bar-fit": msg("Widen the section, or put the given bars in two layers."),
    "load-test": msg("A load test is of a member that is built. Remove it for sizing."),
}


def _names(result: Result, status: str) -> dict[str, Message]:
    checks = result.detail.rules.checks
    return {c.id: msg(checks[c.id].text or c.id) for c in result.checks if c.status == status}


def failures(result: Result, only_whole_member: bool = False) -> Iterator[Message]:
    for id_, name in _names(result, "fail").items():
        whole = result.detail.rules.checks[id_].once
        if whole or not only_whole_member:
            usual = _MENDS["least-"] if whole else _LARGER
            mend = next((text for start, text in _MENDS.items() if id_.startswith(start)), usual)
            yield msg("Sizing cannot satisfy this check: {check}. {mend}", check=name, mend=mend)


def missing(result: Result) -> Iterator[Message]:
    if keys := tuple(dict.fromkeys(key for check in result.checks for key in check.missing)):
        yield msg("The design does not give: {keys}.", keys=keys)


def deeper_would_do(spec: Specification) -> Iterator[Message]:
    """Size the member again with its depth open too, if all its steel is open."""
    member = spec.member
    key = "diameter" if member.section.radial else "depth"
    steel = steel_of(member)
    if not getattr(member.section, key) or not all(
        layers and all(map(is_open, layers)) for layers in steel.values()
    ):
        return
    member = member.model_copy(update={"section": member.section.model_copy(update={key: None})})
    for path, layers in steel.items():
        member = with_steel(
            member, path, (Layer(),) * (1 if key == "diameter" else min(len(layers), 2))
        )
    candidate = dimensioned(replace(spec, member=member)).candidate
    if candidate.sound and candidate.section.full_depth > spec.member.section.full_depth:
        depth = float(candidate.section.full_depth)
        yield msg("Left open, the depth comes out as {depth} cm.", depth=depth)


def growth(spec: Specification, found: Dimensioned) -> Iterator[Message]:
    """How the open dimensions came about."""
    if not spec.member.section.open_keys:
        return
    yield msg("Open dimensions are rounded up in steps of {step} cm.", step=float(step_of(spec)))
    if not bends_only(spec) and any(cage.faces for cage in found.candidate.cages):
        yield msg(
            "The section is the smallest that needs no more than {percent} % of steel, or the "
            "regulation's least.",
            percent=float(spec.options.steel_percent),
        )
    if found.rejected and (cause := _cause(found.rejected)):
        if found.grown == "web":
            yield msg("A web one step narrower will not do. {cause}", cause=cause)
        else:
            yield msg("A section one step shallower will not do. {cause}", cause=cause)


def _cause(candidate: Candidate) -> Message | None:
    if candidate.no_design:
        fit = candidate.no_design.reason == "bars-do-not-fit"
        return (
            msg("The bars do not fit.") if fit else msg("No steel keeps the stresses low enough.")
        )
    if candidate.finished and candidate.result:
        names = tuple(_names(candidate.result, "fail").values())
        return msg("These checks fail: {checks}.", checks=names)
    return None
