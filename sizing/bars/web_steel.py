"""Stirrups or bent bars for the shear that the concrete may not carry (Thullie 1915, §§ 46–47)."""

import math
from dataclasses import replace

import numpy as np

from ...checks.results.detail import Detail
from ...designs.along.reinforcement import every_layer, greatest_loss
from ...designs.model.details import BentBars, Stirrups
from ...designs.model.member import Member
from ...designs.notation.bars import BarGroup, Bars
from ...locales import msg
from ...working.calculation import Calculation, Derivation
from ..readings import read, read_check
from ..rounding import cm, round_down
from ..sources import thullie
from ..specification import Specification
from .cages import FRAME_COLUMN, path_at
from .series import diameters

WIDEST_SPACING = 40.0
"""Stirrups also hold the bars while the concrete is placed (§ 46)."""
_EASY_SPACING, _CLOSEST_SPACING, _STEP = 10.0, 4.0, 0.5
_LEGS = 2, 4, 6, 8
_MOST_BENT_TOGETHER = 8
_EASY_WIRE = 1.0
_WIDTH_PER_LEG = 5.0

_STIRRUP_SPACING = Derivation(
    "e_s", "n_s * pi * dia_s**2 / 4 * tau_e_perm / T_e", "cm", msg("Widest spacing of the stirrups")
)
_BENT_SPACING = Derivation(
    "e_d", "sqrt(2) * F_d * sigma_e_perm / T_e", "cm", msg("Widest spacing of the bent bars")
)


def stirrup_spacing(work: Calculation, legs: int, size: float, stress: float) -> float:
    """`work` holds the shear flow T_e."""
    work.state("n_s", legs, "", msg("Legs of a stirrup"))
    work.state("dia_s", size, "cm", msg("Diameter of the stirrups"))
    work.state("tau_e_perm", stress, "kg/cm2", msg("Allowable shear of the stirrups"))
    work.source = thullie("§ 46")
    return work.derive(*_STIRRUP_SPACING)


def bent_spacing(work: Calculation, area: float, stress: float) -> float:
    """`work` holds the shear flow T_e."""
    work.state("F_d", area, "cm2", msg("Area of the bars bent up together"))
    work.state("sigma_e_perm", stress, "kg/cm2", msg("Allowable stress of the steel"))
    work.source = thullie("§ 47")
    return work.derive(*_BENT_SPACING)


def with_web_steel(spec: Specification, detail: Detail) -> tuple[Member, Calculation] | None:
    """None if the member needs none, or has its own of the kind that is asked for, known or not."""
    member, bent = detail.member, spec.options.shear == "bent-bars"
    if (member.bent_bars if bent else member.stirrups) is not None:
        return None
    if spec.solid_slab and not spec.member.section.depth:  # it is made thicker instead
        return None
    flows = {
        i: read(detail, "steel_share", i) - read(detail, "web_capacity", i)
        for lead in detail.stations
        for i in detail.stretch(lead)
        if read_check(detail, "shear", i)
        and path_at(member, detail.location(i)) != FRAME_COLUMN
        and read(detail, "tau", i) > read(detail, "concrete_shear", i)
    }
    station = max(flows, key=flows.__getitem__, default=None)
    if station is None or not flows[station] > 0:
        return None
    title = msg("Bent bars") if bent else msg("Stirrups")
    work = Calculation(title, detail.location(station).id)
    work.state("T_e", flows[station], "kg/cm", msg("Shear flow that the steel must take"))
    choose = _bent_bars if bent else _stirrups
    chosen = choose(spec, detail, station, work)
    return member.model_copy(update={"bent_bars" if bent else "stirrups": chosen}), work


def _stirrups(spec: Specification, detail: Detail, station: int, work: Calculation) -> Stirrups:
    stress = read(detail, "stirrup_stress", station)
    room = max(read(detail, "b_w", station) / _WIDTH_PER_LEG, _LEGS[0])
    wires = diameters(spec.options, "wire")
    kinds = [(legs, size) for legs in _LEGS if legs <= room for size in wires]
    kinds.sort(key=lambda kind: kind[1] > _EASY_WIRE)  # more legs come before a thick wire
    all_legs, all_sizes = np.array(kinds).T
    spacings = work.try_out([_STIRRUP_SPACING], n_s=all_legs, dia_s=all_sizes, tau_e_perm=stress)
    easy = np.flatnonzero(spacings["e_s"] >= _EASY_SPACING)
    legs, size = kinds[easy[0] if easy.size else spacings["e_s"].argmax()]
    exact = work.values["stirrup_spacing"] = stirrup_spacing(work, legs, size, stress)
    # Every crack at 45° must cross a stirrup.
    widest = min(exact, WIDEST_SPACING, read(detail, "z", station))
    return Stirrups(
        legs=legs, diameter=size, spacing=cm(max(round_down(widest, _STEP), _CLOSEST_SPACING))
    )


def _bent_bars(spec: Specification, detail: Detail, station: int, work: Calculation) -> BentBars:
    """Some of the main bars, and no more than the member has."""
    stress, lever = read(detail, "steel_limit", station), read(detail, "z", station)
    layers = [layer.bars for each in every_layer(detail.member) for layer in each if layer.bars]
    size = max((bars.thickest for bars in layers), default=diameters(spec.options, "beam")[0])
    groups = (group for bars in layers for group in bars.groups if group.diameter == size)
    bar = BarGroup(size, square=any(group.square for group in groups))
    left = 1 - greatest_loss(detail.member)
    for_one = work.try_out([_BENT_SPACING], F_d=left * bar.area, sigma_e_perm=stress)["e_d"]
    listed = max((bars.area(detail.member.section.web_width) for bars in layers), default=0)
    available = max(int(listed / bar.area + 1e-9), 1)
    # Enough in each set to space the sets half a lever arm apart.
    count = min(math.ceil(lever / 2 / for_one), _MOST_BENT_TOGETHER, available)
    exact = bent_spacing(work, count * left * bar.area, stress)
    work.values["bent_bar_spacing"] = exact
    work.remark(
        msg("The bars are bent up where the moment no longer needs them, or else are added.")
    )
    spacing = max(round_down(min(exact, 2 * lever), _STEP), _CLOSEST_SPACING)
    return BentBars(bars=Bars((replace(bar, count=count),)), spacing=cm(spacing))
