"""What one section must carry and within which limits, as the engine finds them."""

import math
from dataclasses import dataclass
from functools import partial

from ...checks.results.detail import Detail
from ...locales import msg
from ...working.calculation import Calculation
from ..no_design import no_limits, too_slender
from ..readings import read
from ..side import Side

_NOISE = 1e-7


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
    concrete_limit: float
    steel_limit: float
    h: float
    """The depth of the centroid of the tension steel."""
    outermost: float
    """That of its outermost row, which is the one that is checked (Thullie 1915, § 34)."""
    near: float
    """That of the compression steel."""
    stretched: Side = Side.BOTTOM
    """The face in tension, before the section was turned."""

    @property
    def flanged(self) -> bool:
        return self.web < self.width

    @property
    def hogging(self) -> bool:
        return self.stretched is Side.TOP

    @property
    def moment_symbol(self) -> str:
        """Of the moment about the tension steel."""
        return "M_e" if self.axial else "M"

    @property
    def outermost_symbol(self) -> str:
        return "h_1" if self.outermost > self.h * (1 + _NOISE) else "h"

    def state_limits(self, work: Calculation) -> None:
        work.state("n", self.n, "", msg("Ratio of the moduli of steel and concrete"))
        text = msg("Allowable compression of the concrete")
        work.state("sigma_b_perm", self.concrete_limit, "kg/cm2", text)
        work.state("sigma_e_perm", self.steel_limit, "kg/cm2", msg("Allowable stress of the steel"))

    def state_widths(self, work: Calculation) -> None:
        work.state("b", self.width, "cm", msg("Width of the compressed concrete"))
        if self.flanged:
            work.state("b_0", self.web, "cm", msg("Width of the web"))
            work.state("e", self.flange, "cm", msg("Thickness of the flange"))


def read_loaded_section(
    detail: Detail, station: int, stretched: Side, centroid: float, outermost: float, near: float
) -> LoadedSection:
    """The tension steel's `centroid` and `outermost` row, and the compression steel, `near`, are
    each a distance from its own face."""
    value, member = partial(read, detail, station=station), detail.member
    depth, hogging = member.section.full_depth, stretched is Side.TOP
    compressed = member.type == "column" or value("N") > 0
    concrete_limit = value("edge_limit" if compressed else "concrete_limit")
    if math.isnan(concrete_limit):  # a column with no length: the check will say what is missing
        concrete_limit = value("concrete_limit")
    if math.isnan(concrete_limit + value("steel_limit") + value("M") + value("b_ef")):
        raise no_limits()
    if concrete_limit <= 0:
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
        concrete_limit=concrete_limit,
        steel_limit=value("steel_limit"),
        h=depth - centroid,
        outermost=depth - outermost,
        near=near,
        stretched=stretched,
    )
