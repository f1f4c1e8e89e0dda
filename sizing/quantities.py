"""The concrete, steel and formwork in a metre of a member, and their cost."""

from ..designs.along.reinforcement import as_listed
from ..designs.model.locations import Location, locations
from ..designs.model.member import Member
from ..designs.model.unknown import UNKNOWN
from ..locales import msg
from ..working.calculation import Calculation
from .bars.cages import FRAME_COLUMN, path_at
from .bars.fittings import write_spiral
from .bars.series import STEEL_DENSITY
from .specification import Specification
from .symbols import MONEY
from .theory.prices import state_prices

_SUPPORT_REACH = 0.25
"""How far into each span the bars over a support are taken to run."""
_SHAPES = {
    "round": ("pi * d**2 / 4", "pi * d"),
    "octagon": ("2 * (sqrt(2) - 1) * d**2", "8 * (sqrt(2) - 1) * d"),
}


def quantities(spec: Specification, member: Member) -> Calculation:
    work = Calculation(msg("Quantities in a metre"))
    prices = spec.options.prices
    area, girth = _outline(spec, member, work)
    volume = work.derive("V_b", f"({area}) / 10000", "m3", msg("Concrete"))
    formwork = work.derive("A_f", f"({girth}) / 100", "m2", msg("Formwork"))
    work.state("F_l", _mean_area(member), "cm2", msg("Bars, averaged over the length"))
    steel = " + ".join(["F_l", *_steel_across(spec, member, work)])
    weight = work.derive("G", f"{STEEL_DENSITY * 100:g} * ({steel})", "kg", msg("Steel"))
    work.values |= {"concrete": volume, "steel": weight, "formwork": formwork}
    if prices:
        state_prices(work, prices)
        formula = "V_b * S_b + G * S_a / 1000 + A_f * S_f"
        work.values["cost"] = work.derive("S_m", formula, f"{MONEY}/m", msg("Cost"))
    work.remark(msg("Hooks, anchorage, laps and distribution bars are not counted."))
    listed = [as_listed(member, at) for at in locations(member)]
    if any(UNKNOWN in (*each.hoops, each.bent_bars, member.support_bars) for each in listed):
        work.remark(msg("Steel that is unknown is not counted."))
    if any(at.kind == "support" for at in locations(member)):
        work.remark(msg("Bars over a support are counted for a quarter of each span beside it."))
    return work


def cost_of(spec: Specification, member: Member) -> float:
    """Of a metre. The specification must have prices."""
    return quantities(spec, member).values["cost"]


def _outline(spec: Specification, member: Member, work: Calculation) -> tuple[str, str]:
    """The formulas of the section's area and of its girth in formwork."""
    section = member.section
    work.state("d", section.full_depth, "cm", msg("Full depth"))
    if section.shape in _SHAPES:
        return _SHAPES[section.shape]
    work.state("b", section.full_width, "cm", msg("Width"))
    if section.flange and section.web:
        work.state("b_0", section.web, "cm", msg("Width of the web"))
        work.state("e", section.flange, "cm", msg("Thickness of the flange"))
    area = "b * e + b_0 * (d - e)" if section.flange else "b * d"
    if member.type == "column":
        return area, "2 * (b + d)"
    if spec.solid_slab:
        return area, "b"
    return area, "b + 2 * (d - e)" if section.flange else "b + 2 * d"


def _mean_area(member: Member) -> float:
    """Bars that end are counted as if they did not."""
    own = [
        at for at in locations(member) if path_at(member, at) != FRAME_COLUMN and not at.reversed
    ]
    spans = member.beam.spans
    if len(own) == 1 or member.cross_span:
        return sum(_area(member, at) for at in own)
    inner = {at.index: at for at in own if at.kind == "span"}
    volume = sum(_area(member, at) * spans[i] for i, at in inner.items())
    for support in (at for at in own if at.kind == "support"):
        for i in member.beam.scheme.beside(support.index):
            if i not in inner:  # an overhang
                volume += _area(member, support) * spans[i]
            else:  # the span's own top bars serve over the support too
                more = max(
                    _area(member, support, top_only=True) - _area(member, inner[i], top_only=True),
                    0,
                )
                volume += more * _SUPPORT_REACH * spans[i]
    return volume / sum(spans)


def _area(member: Member, at: Location, top_only: bool = False) -> float:
    half, steel = member.section.full_depth / 2, as_listed(member, at).steel
    return sum(row.area for row in steel if not row.unknown and (row.depth < half or not top_only))


def _steel_across(spec: Specification, member: Member, work: Calculation) -> list[str]:
    """The symbols of the other steel, each as bars of the same weight along the member."""
    section, found = member.section, []
    web = "b_0" if section.flange else "b"
    if member.stirrups or member.ties or member.bent_bars:
        work.state("c_b", spec.cover, "cm", msg("Cover"))
    if wire := member.stirrups or member.ties:
        if flat := member.stirrups and member.stirrups.flat:
            work.state("b_fl", flat.width, "cm", msg("Width of the flat stirrups"))
            work.state("t_fl", flat.thickness, "cm", msg("Thickness of the flat stirrups"))
        else:
            work.state("dia_s", wire.thickness, "cm", msg("Diameter of the stirrups or ties"))
        per_spacing = "b_fl * t_fl / e_s" if flat else "pi * dia_s**2 / (4 * e_s)"
        work.state("e_s", wire.spacing, "cm", msg("Spacing of the stirrups or ties"))
        work.state(
            "n_s", member.stirrups.legs if member.stirrups else 2, "", msg("Legs of a stirrup")
        )
        loop = (
            "pi * (d - 2 * c_b)"
            if section.radial
            else f"(n_s * (d - 2 * c_b) + 2 * ({web} - 2 * c_b))"
        )
        text = msg("The stirrups or ties as longitudinal steel of the same weight")
        work.derive("F_t", f"{loop} * {per_spacing}", "cm2", text)
        found.append("F_t")
    if bent := member.bent_bars:
        work.state("F_d", bent.bars.area(0), "cm2", msg("Area of the bars bent up together"))
        work.state("e_d", bent.spacing, "cm", msg("Spacing of the bent bars"))
        text = msg("The bent bars as longitudinal steel of the same weight")
        work.derive("F_a", "sqrt(2) * (d - 2 * c_b) * F_d / e_d", "cm2", text)
        found.append("F_a")
    if member.spiral:
        write_spiral(work, member.spiral)
        found.append("F_s")
    return found
