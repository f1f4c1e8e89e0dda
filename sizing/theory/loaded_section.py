"""What one section must carry and within which limits, as the engine finds them."""

import math
from dataclasses import dataclass
from functools import partial

from ...checks.results.detail import Detail
from ...locales import msg
from ...working.steps import Working
from ..no_design import no_limits, too_slender

NEEDED = ("M", "N", "b_ef", "b_w", "y_0", "n", "concrete_limit", "edge_limit", "steel_limit")
"""Sizing reads these and more from `working-stress`, which a rule set must therefore extend."""


@dataclass(frozen=True)
class LoadedSection:
    """The section is turned so that its compressed face is up, and `moment` is not negative.

    A flange in tension is left out. A rectangle has `web` = `width`.
    """

    moment: float
    axial: float
    width: float
    web: float
    flange: float
    depth: float
    line: float
    """Where the axial force acts."""
    n: float
    concrete: float
    steel: float
    h: float
    """The centroid of the tension steel."""
    outermost: float
    """Its outermost row, which is the one that is checked (Thullie 1915, § 34)."""
    near: float
    """The compression steel."""
    hogging: bool = False

    @property
    def flanged(self) -> bool:
        return self.web < self.width

    @property
    def about_steel(self) -> float:
        """The moment of the forces about the tension steel."""
        return self.moment + self.axial * (self.h - self.line)

    @property
    def balanced_share(self) -> float:
        """x/h when the concrete and the steel both reach their limits."""
        return self.n * self.concrete / (self.steel + self.n * self.concrete)

    def state_limits(self, work: Working) -> None:
        work.state("n", self.n, "", msg("Ratio of the moduli of steel and concrete"))
        work.state(
            "sigma_b_perm", self.concrete, "kg/cm2", msg("Allowable compression of the concrete")
        )
        work.state("sigma_e_perm", self.steel, "kg/cm2", msg("Allowable stress of the steel"))

    def state_widths(self, work: Working) -> None:
        work.state("b", self.width, "cm", msg("Width of the compressed concrete"))
        if self.flanged:
            work.state("b_0", self.web, "cm", msg("Width of the web"))
            work.state("e", self.flange, "cm", msg("Thickness of the flange"))


def hogs(detail: Detail, station: int, usually: bool) -> bool:
    moment = detail.value("M", station)
    return moment < 0 if moment else usually


def read_loaded_section(
    detail: Detail, station: int, hogging: bool, tension: tuple[float, float], near: float
) -> LoadedSection:
    """`tension` is the steel's centroid and outermost row, and `near` the compression steel.

    Each is a distance from its own face.
    """
    value, member = partial(detail.value, station=station), detail.member
    depth, strut = member.section.full_depth, member.type == "column" or value("N") > 0
    concrete = value("edge_limit" if strut else "concrete_limit")
    if math.isnan(concrete):  # a column with no length: the check will say what is missing
        concrete = value("concrete_limit")
    if math.isnan(concrete + value("steel_limit") + value("M") + value("b_ef")):
        raise no_limits()
    if concrete <= 0:
        raise too_slender()
    return LoadedSection(
        moment=abs(value("M")),
        axial=value("N"),
        width=value("b_w" if hogging else "b_ef"),
        web=value("b_w"),
        flange=member.section.flange or 0.0,
        depth=depth,
        line=depth - value("y_0") if hogging else value("y_0"),
        n=value("n"),
        concrete=concrete,
        steel=value("steel_limit"),
        h=depth - tension[0],
        outermost=depth - tension[1],
        near=near,
        hogging=hogging,
    )
