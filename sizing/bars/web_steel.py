"""Stirrups or bent bars for the shear that the concrete may not carry (Thullie 1915, §§ 46–47)."""

import math

from ...checks.results.detail import Detail
from ...designs.along.reinforcement import every_layer
from ...designs.model.details import BentBars, Stirrups
from ...designs.model.member import Member
from ...designs.notation.bars import BarGroup, Bars, bar_area
from ...locales import msg
from ...working.steps import Working
from ..passages import Passage, thullie
from ..rounding import cm, round_down
from ..specification import Specification
from .cages import FRAME_COLUMN, path_at
from .series import diameters

WIDEST_SPACING = 40.0
"""Stirrups also hold the bars while the concrete is placed (§ 46)."""
_EASY_SPACING, _CLOSEST_SPACING, _STEP = 10.0, 4.0, 0.5
_LEGS = 2, 4, 6, 8
_EASY_WIRE = 1.0
_WIDTH_PER_LEG = 5.0


def stirrup_spacing(work: Working, legs: int, size: float, stress: float) -> float:
    """`work` holds the shear flow T_e."""
    work.state("n_s", legs, "", msg("Legs of a stirrup"))
    work.state("dia_s", size, "cm", msg("Diameter of the stirrups"))
    work.state("tau_e_perm", stress, "kg/cm2", msg("Allowable shear of the stirrups"))
    work.source = thullie("§ 46")
    formula = "n_s * pi * dia_s**2 / 4 * tau_e_perm / T_e"
    return work.derive("e_s", formula, "cm", msg("Widest spacing of the stirrups"))


def bent_spacing(work: Working, area: float, stress: float) -> float:
    """`work` holds the shear flow T_e."""
    work.state("F_d", area, "cm2", msg("Area of the bars bent up together"))
    work.state("sigma_e_perm", stress, "kg/cm2", msg("Allowable stress of the steel"))
    work.source = thullie("§ 47")
    formula = "sqrt(2) * F_d * sigma_e_perm / T_e"
    return work.derive("e_d", formula, "cm", msg("Widest spacing of the bent bars"))


def with_web_steel(spec: Specification, detail: Detail) -> tuple[Member, Passage] | None:
    """None if the member needs none, or gives its own of the kind that is asked for."""
    member, bent = detail.member, spec.options.shear == "bent-bars"
    # A slab is made thicker rather than given stirrups.
    if (member.bent_bars if bent else member.stirrups) or (
        spec.solid_slab and not spec.member.section.depth
    ):
        return None
    flows = {
        i: detail.value("steel_share", i) - detail.value("web_capacity", i)
        for lead in detail.stations
        for i in detail.stretch(lead)
        if detail.check(i, "shear")
        and path_at(member, detail.location(i)) != FRAME_COLUMN
        and detail.value("tau", i) > detail.value("concrete_shear", i)
    }
    station = max(flows, key=flows.__getitem__, default=None)
    if station is None or not flows[station] > 0:
        return None
    title = msg("Bent bars") if bent else msg("Stirrups")
    passage = Passage(title, location=detail.location(station).id)
    passage.work.state("T_e", flows[station], "kg/cm", msg("Shear flow that the steel must take"))
    choose = _bent_bars if bent else _stirrups
    chosen = choose(spec, detail, station, passage)
    return member.model_copy(update={"bent_bars" if bent else "stirrups": chosen}), passage


def _stirrups(spec: Specification, detail: Detail, station: int, passage: Passage) -> Stirrups:
    stress, flow = detail.value("stirrup_stress", station), passage.work["T_e"]
    room = max(detail.value("b_w", station) / _WIDTH_PER_LEG, _LEGS[0])
    kinds = [(n, size) for n in _LEGS if n <= room for size in diameters(spec.options, "wire")]
    kinds.sort(key=lambda kind: kind[1] > _EASY_WIRE)
    strength = {kind: kind[0] * bar_area(kind[1]) * stress for kind in kinds}
    easy = (kind for kind in kinds if strength[kind] / flow >= _EASY_SPACING)
    legs, size = next(easy, max(kinds, key=strength.__getitem__))
    exact = passage.values["stirrup_spacing"] = stirrup_spacing(passage.work, legs, size, stress)
    # Every crack at 45° must cross a stirrup.
    widest = min(exact, WIDEST_SPACING, detail.value("z", station))
    return Stirrups(
        legs=legs, diameter=size, spacing=cm(max(round_down(widest, _STEP), _CLOSEST_SPACING))
    )


def _bent_bars(spec: Specification, detail: Detail, station: int, passage: Passage) -> BentBars:
    """Some of the main bars, and no more than the member has."""
    stress, lever = detail.value("steel_limit", station), detail.value("z", station)
    layers = [layer.bars for each in every_layer(detail.member) for layer in each if layer.bars]
    size = max((bars.thickest for bars in layers), default=diameters(spec.options, "beam")[0])
    one = math.sqrt(2) * bar_area(size) * stress / passage.work["T_e"]
    listed = max((bars.area(detail.member.section.web_width) for bars in layers), default=0)
    count = min(math.ceil(lever / 2 / one), _LEGS[-1], max(int(listed / bar_area(size) + 1e-9), 1))
    exact = bent_spacing(passage.work, count * bar_area(size), stress)
    passage.values["bent_bar_spacing"] = exact
    passage.remarks.append(
        msg("The bars are bent up where the moment no longer needs them, or else are added.")
    )
    spacing = max(round_down(min(exact, 2 * lever), _STEP), _CLOSEST_SPACING)
    return BentBars(bars=Bars((BarGroup(size, count),)), spacing=cm(spacing))
