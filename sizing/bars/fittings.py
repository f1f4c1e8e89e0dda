"""Hooks, anchorage, ties and spirals: each the lightest with which the engine finds no fault."""

from ...checks.results.result import Result
from ...designs.model.design import open_paths
from ...designs.model.details import Anchorage, Spiral, Ties
from ...designs.model.member import Member
from ...designs.model.section import Section
from ...designs.notation.bars import bar_area
from ...locales import msg
from ...working.calculation import Calculation
from ..rounding import cm, round_down
from ..sources import thullie
from ..specification import Specification
from .series import diameters

_ANCHOR_LENGTHS = range(0, 305, 5)
_TIE_SPACINGS = 40, 35, 30, 25, 20, 17.5, 15, 12.5, 10, 7.5, 5
_PITCHES = 8, 7, 6, 5, 4
_WIRE_PER_BAR = 0.25


def in_section(spec: Specification, section: Section) -> Member:
    """The member in this section, with the hooks and the spiral that its bars are chosen for."""
    member = spec.member
    changes: dict[str, object] = {"section": section}
    if member.loads and not member.anchorage and any(p[-1] == "bars" for p in open_paths(member)):
        changes["anchorage"] = Anchorage(hook="round")  # every bar in tension ends in a hook (§ 3)
    if _wants_spiral(spec):
        changes["spiral"] = _spirals(spec, section)[-1]
    return member.model_copy(update=changes)


def with_anchorage(spec: Specification, result: Result) -> Member | None:
    """None unless a check lacks the length of the bars beyond the support."""
    member = result.detail.member
    if not any("anchorage.length" in check.missing for check in result.checks):
        return None
    anchorage = member.anchorage or Anchorage()
    lengths = (anchorage.model_copy(update={"length": cm(each)}) for each in _ANCHOR_LENGTHS)
    return spec.first_with_fewest_failures(
        [member.model_copy(update={"anchorage": each}) for each in lengths]
    )


def with_ties(spec: Specification, member: Member) -> Member:
    if member.type != "column" or member.ties is not None or member.spiral or not member.bars:
        return member
    thickest = max((layer.bars.thickest for layer in member.bars if layer.bars), default=0.0)
    wires = diameters(spec.options, "wire")
    wire = next((size for size in wires if size >= _WIRE_PER_BAR * thickest), wires[-1])
    spacings = [s for s in _TIE_SPACINGS if s <= member.section.least_side] or _TIE_SPACINGS[-1:]
    ties = (Ties(diameter=wire, spacing=cm(spacing)) for spacing in spacings)
    return spec.first_with_fewest_failures(
        [member.model_copy(update={"ties": each}) for each in ties]
    )


def with_lightest_spiral(spec: Specification, member: Member) -> tuple[Member, Calculation] | None:
    if not _wants_spiral(spec):
        return None
    spirals = _spirals(spec, member.section)
    member = spec.first_with_fewest_failures(
        [member.model_copy(update={"spiral": each}) for each in spirals]
    )
    assert member.spiral
    work = Calculation(msg("Spiral"))
    work.values["spiral_area"] = write_spiral(work, member.spiral, thullie("§ 51"))
    work.remark(msg("This is the lightest spiral with which the column passes."))
    return member, work


def write_spiral(work: Calculation, spiral: Spiral, source: str | None = None) -> float:
    """Writes F_s, which is credited to `source`."""
    work.state("D_k", spiral.core, "cm", msg("Diameter of the core"))
    work.state("dia_w", spiral.diameter, "cm", msg("Diameter of the spiral's wire"))
    work.state("s_w", spiral.pitch, "cm", msg("Pitch of the spiral"))
    work.source = source
    text = msg("The spiral as longitudinal steel of the same weight")
    return work.derive("F_s", "pi * D_k / s_w * pi * dia_w**2 / 4", "cm2", text)


def _wants_spiral(spec: Specification) -> bool:
    return spec.options.hooped and spec.member.type == "column" and not spec.member.spiral


def _spirals(spec: Specification, section: Section) -> list[Spiral]:
    """From the lightest. The core reaches the outside of the bars."""
    core = cm(max(round_down(section.least_side - 2 * spec.cover, 0.5), 1))
    found = (
        Spiral(diameter=wire, pitch=cm(pitch), core=core)
        for wire in diameters(spec.options, "wire")
        for pitch in _PITCHES
    )
    return sorted(found, key=lambda spiral: bar_area(spiral.diameter) / spiral.pitch)
