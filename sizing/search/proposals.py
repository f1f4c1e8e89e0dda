"""The dimensions that the theory proposes for a member, given an attempt at it."""

from dataclasses import dataclass, field

import numpy as np

from ...checks.results.detail import Detail
from ...locales import msg
from ...mechanics.arrays import Floats
from ...mechanics.section import sections, solve
from ..bars.required_steel import loaded_section_at, required_steel, stations_of
from ..passages import Passage, thullie
from ..rounding import cm, first_root
from ..specification import Specification
from ..theory import columns, least_cost
from ..theory.balanced import balanced_depth
from ..theory.loaded_section import LoadedSection
from .candidate import Candidate

_SIDE_OF_AREA = {
    None: "F_b / b",
    "rectangle": "F_b / b",
    "round": "sqrt(4 * F_b / pi)",
    "octagon": "sqrt(F_b / (2 * (sqrt(2) - 1)))",
}


@dataclass
class Proposal:
    """`sizes` are by the section's keys, and not yet rounded."""

    sizes: dict[str, float] = field(default_factory=dict)
    passages: list[Passage] = field(default_factory=list)


def bends_only(spec: Specification) -> bool:
    member = spec.member
    return member.type != "column" and not (member.forces and member.forces.axial)


def proposal(spec: Specification, candidate: Candidate) -> Proposal:
    found, open_keys = Proposal(), spec.member.section.open_keys
    if not (open_keys and candidate.result and candidate.result.detail.stations):
        return found
    detail = candidate.result.detail
    if not bends_only(spec):
        found.passages += _centric_column(spec, detail)
        return found
    loaded_sections = {
        station: loaded
        for cage, choices in zip(candidate.cages, candidate.choices, strict=True)
        for station in stations_of(detail, cage)
        if (loaded := loaded_section_at(detail, station, cage, choices)).moment
        and loaded.hogging in cage.faces
    }
    if loaded_sections and "depth" in open_keys and not _held_by_layers(spec):
        _depth(spec, detail, loaded_sections, found)
    if loaded_sections and "web" in open_keys:
        _web(candidate, detail, loaded_sections, found)
    return found


def _held_by_layers(spec: Specification) -> bool:
    """Bottom bars at a given depth stay there, however deep the section is made."""
    member = spec.member
    hogging = member.forces and (member.forces.moment or 0) < 0
    return all(layer.depth for layer in member.bars) and not hogging and "free" not in member.ends


def _depth(
    spec: Specification, detail: Detail, loaded_sections: dict[int, LoadedSection], found: Proposal
) -> None:
    weights = _weight_moments(spec, detail)
    balanced = {i: balanced_depth(s, weights.get(i, 0.0)) for i, s in loaded_sections.items()}
    station = max(
        loaded_sections, key=lambda i: round(balanced[i].work["h"] - loaded_sections[i].h, 6)
    )
    passage, prices = balanced[station], spec.options.prices
    passage.location = detail.location(station).id
    found.passages.append(passage)
    found.sizes["depth"] = _full_depth(passage, loaded_sections[station])
    if not (prices and spec.options.method == "cheapest"):
        return
    station = _most_sagging(loaded_sections)
    s, least = loaded_sections[station], balanced[station].work["h"]
    factor = spec.options.steel_factor or least_cost.usual_steel_factor(spec.member)
    if s.flanged:
        cheapest = least_cost.cheapest_tee(s, prices, factor, least, not spec.member.section.web)
    else:
        cheapest = least_cost.cheapest_rectangle(s, prices, factor, least, not spec.solid_slab)
    cheapest.location = detail.location(station).id
    found.passages.append(cheapest)
    if "cheapest_area" in cheapest.values:
        found.sizes["depth"] = max(found.sizes["depth"], _full_depth(cheapest, s))


def _most_sagging(loaded_sections: dict[int, LoadedSection]) -> int:
    """The station of the greatest sagging moment, or else of the greatest hogging one."""
    return max(
        loaded_sections,
        key=lambda i: (not loaded_sections[i].hogging, round(loaded_sections[i].moment)),
    )


def _weight_moments(spec: Specification, detail: Detail) -> dict[int, float]:
    """What a cm of depth adds to each moment. Empty where depth changes more than the weight."""
    member, section = detail.member, detail.member.section
    spreads = (
        member.type == "slab" and member.loads and (member.loads.points or member.loads.vehicle)
    )
    if not member.loads or spreads or member.portal or member.bearing:
        return {}
    deeper = section.model_copy(update={"depth": cm(section.full_depth + 1)})
    heavier = spec.check(member.model_copy(update={"section": deeper})).detail
    stations = (i for lead in detail.stations for i in detail.stretch(lead))
    gains = {i: abs(heavier.value("M", i)) - abs(detail.value("M", i)) for i in stations}
    return {i: max(round(gain, 6), 0.0) for i, gain in gains.items()}


def _full_depth(passage: Passage, s: LoadedSection) -> float:
    work = passage.work
    work.source = None
    work.state("a", s.depth - s.h, "cm", msg("From the face to the centroid of the bars chosen"))
    return work.derive("d", "h + a", "cm", msg("Full depth"))


def _web(
    candidate: Candidate, detail: Detail, loaded_sections: dict[int, LoadedSection], found: Proposal
) -> None:
    station = _most_sagging(loaded_sections)
    s = loaded_sections[station]
    area = next(
        required_steel(detail, cage, choices).area[s.hogging]
        for cage, choices in zip(candidate.cages, candidate.choices, strict=True)
        if station in stations_of(detail, cage)
    )
    passage = Passage(msg("Width of the web"), location=detail.location(station).id)
    work = passage.work
    work.state("F", area, "cm2", msg("Tension steel needed"))
    work.source = thullie("§ 67")
    formula = f"{least_cost.BASE_WEB} + {least_cost.WEB_PER_AREA} * F"
    web = work.derive("b_0", formula, "cm", msg("Width of the web by Mayer's rule of thumb"))
    cracking = detail.check(station, "concrete-tension")
    if cracking and cracking.limit and not s.hogging:
        ratio = detail.value("nu", station)
        if sound := uncracked_web(s, area, ratio, cracking.limit):
            work.source = None
            work.state(
                "sigma_t_perm", cracking.limit, "kg/cm2", msg("Allowable tension of the concrete")
            )
            work.source = thullie("§ 37")
            text = msg("Least web that keeps the tension of the concrete within it, found by trial")
            passage.values["uncracked_web"] = work.state("b_t", sound, "cm", text)
            web = max(web, sound)
    found.sizes["web"] = web
    found.passages.append(passage)


def uncracked_web(
    s: LoadedSection, area: float, tension_ratio: float, limit: float
) -> float | None:
    """The least web, up to the flange's width, whose uncracked tension keeps its limit."""

    def margin(web: Floats) -> Floats:
        trials = sections(s.width, s.depth, [area], [s.h], web=web, flange=s.flange)
        return np.asarray(
            limit - solve(trials, s.moment, n=s.n, tension_ratio=tension_ratio).tension
        )

    return first_root(margin, s.width / 100, s.width)


def _centric_column(spec: Specification, detail: Detail) -> list[Passage]:
    """P = σ F_b (1 + n μ), turned round (Thullie 1915, § 50)."""
    section = detail.member.section
    layers_open = all(not (layer.bars or layer.area) for layer in spec.member.bars)
    if detail.value("centric") != 1 or section.flange or not layers_open:
        return []
    passage = Passage(msg("Concrete section"))
    work = passage.work
    work.state("N", detail.value("N"), "kg", msg("Axial force"))
    work.state("n", detail.value("n"), "", msg("Ratio of the moduli of steel and concrete"))
    limit = columns.state_mean_limit(detail, detail.station, work)
    percent = max(spec.options.steel_percent, columns.least_percent(detail))
    work.state("mu", percent, "", msg("Steel, in per cent of the concrete"))
    if not section.radial:
        work.state("b", section.full_width, "cm", msg("Width"))
    work.source = thullie("§ 50")
    work.derive("F_b", f"N / ({limit} * (1 + n * mu / 100))", "cm2", msg("Area of concrete needed"))
    work.derive("d", _SIDE_OF_AREA[section.shape], "cm", msg("Full depth"))
    return [passage]
