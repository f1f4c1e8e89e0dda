"""The dimensions that the theory proposes for a member, given a candidate's forces and bars."""

from dataclasses import dataclass, field

from ...checks.results.detail import Detail
from ...designs.model.sizing import Prices
from ...locales import msg
from ...working.calculation import Calculation
from ..bars.required_steel import loaded_section_at, required_steel, stations_of
from ..readings import read, read_check
from ..rounding import cm
from ..specification import Specification
from ..theory import columns, least_cost
from ..theory.balanced import balanced_depth
from ..theory.loaded_section import LoadedSection
from ..theory.web import mayers_web, uncracked_web, write_uncracked_web
from .candidate import Candidate

_ByStation = dict[int, LoadedSection]


@dataclass
class Proposal:
    """Sizes are by the section's keys, and not yet rounded."""

    sizes: dict[str, float] = field(default_factory=dict)
    depth_of_least_cost: float | None = None
    """By Thullie's formula, if the cheapest design is asked for and the depth is open."""
    of_depth: list[Calculation] = field(default_factory=list)
    of_web: list[Calculation] = field(default_factory=list)


def proposal(spec: Specification, candidate: Candidate) -> Proposal:
    found, open_keys = Proposal(), spec.member.section.open_keys
    if not (open_keys and candidate.result and candidate.result.detail.stations):
        return found
    detail = candidate.result.detail
    if not spec.bends_only:
        if _is_plain_centric_column(spec, detail):
            found.of_depth.append(columns.concrete_section(detail, steel_percent(spec, detail)))
        return found
    bent: _ByStation = {}
    for cage, bars in candidate.bars_by_cage:
        for station in stations_of(detail, cage):
            loaded = loaded_section_at(detail, station, cage, bars)
            if loaded.moment and loaded.stretched in cage.faces:
                bent[station] = loaded
    if bent and "depth" in open_keys and not _held_by_layers(spec):
        _propose_depth(spec, detail, bent, found)
    if bent and "web" in open_keys:
        _propose_web(candidate, detail, bent, found)
    return found


def steel_percent(spec: Specification, detail: Detail) -> float:
    """That of a member under axial force whose size is open."""
    return max(spec.options.steel_percent, columns.least_percent(detail))


def _is_plain_centric_column(spec: Specification, detail: Detail) -> bool:
    all_open = not any(layer.bars or layer.area for layer in spec.member.bars)
    return read(detail, "centric") == 1 and all_open and not detail.member.section.flange


def _held_by_layers(spec: Specification) -> bool:
    """Bottom bars at a given depth stay there, however deep the section is made."""
    member = spec.member
    hogging = (member.force("moment") or 0) < 0
    return all(layer.depth for layer in member.bars) and not hogging and "free" not in member.ends


def _propose_depth(spec: Specification, detail: Detail, bent: _ByStation, found: Proposal) -> None:
    weight_moments = _weight_moments(spec, detail)
    balanced = {
        i: balanced_depth(loaded, weight_moments.get(i, 0.0), detail.location(i).id)
        for i, loaded in bent.items()
    }
    station = max(bent, key=lambda i: round(balanced[i]["h"] - bent[i].h, 6))
    found.of_depth.append(balanced[station])
    found.sizes["depth"] = _write_full_depth(balanced[station], bent[station])
    if prices := spec.prices_to_minimise:
        station = _most_sagging(bent)
        work = Calculation(msg("Depth of least cost"), detail.location(station).id)
        _write_least_cost(spec, prices, work, bent[station], balanced[station]["h"])
        found.of_depth.append(work)
        found.depth_of_least_cost = found.sizes["depth"]
        if "cheapest_area" in work.values:
            found.depth_of_least_cost = _write_full_depth(work, bent[station])


def _write_least_cost(
    spec: Specification, prices: Prices, work: Calculation, loaded: LoadedSection, balanced: float
) -> None:
    factor = spec.options.steel_factor or least_cost.usual_steel_factor(spec.member)
    least_cost.state_costs(work, loaded, prices, factor, formwork=not spec.solid_slab)
    if loaded.flanged:
        least_cost.cheapest_tee(work, loaded, balanced, web_open=not spec.member.section.web)
    else:
        least_cost.cheapest_rectangle(work, loaded, balanced)


def _most_sagging(bent: _ByStation) -> int:
    """The station of the greatest sagging moment, or else of the greatest hogging one."""
    return max(bent, key=lambda i: (not bent[i].hogging, round(bent[i].moment)))


def _weight_moments(spec: Specification, detail: Detail) -> dict[int, float]:
    """What a cm of depth adds to each moment. Empty where depth changes more than the weight."""
    member, section, loads = detail.member, detail.member.section, detail.member.loads
    if not loads or member.portal or member.bearing:
        return {}
    if member.type == "slab" and (loads.points or loads.vehicle):  # they spread with the depth
        return {}
    deeper = section.model_copy(update={"depth": cm(section.full_depth + 1)})
    heavier = spec.check(member.model_copy(update={"section": deeper})).detail
    stations = (i for lead in detail.stations for i in detail.stretch(lead))
    gains = {i: abs(read(heavier, "M", i)) - abs(read(detail, "M", i)) for i in stations}
    return {i: max(round(gain, 6), 0.0) for i, gain in gains.items()}


def _write_full_depth(work: Calculation, loaded: LoadedSection) -> float:
    work.source = None
    text = msg("From the face to the centroid of the bars chosen")
    work.state("a_0", loaded.depth - loaded.h, "cm", text)
    return work.derive("d", "h + a_0", "cm", msg("Full depth needed"))


def _propose_web(candidate: Candidate, detail: Detail, bent: _ByStation, found: Proposal) -> None:
    station = _most_sagging(bent)
    loaded = bent[station]
    area = next(
        required_steel(detail, cage, bars).area[loaded.stretched]
        for cage, bars in candidate.bars_by_cage
        if station in stations_of(detail, cage)
    )
    work = Calculation(msg("Width of the web"), detail.location(station).id)
    found.of_web.append(work)
    found.sizes["web"] = mayers_web(work, area)
    cracking = read_check(detail, "concrete-tension", station)
    if not (cracking and cracking.limit) or loaded.hogging:
        return
    if web := uncracked_web(loaded, area, read(detail, "nu", station), cracking.limit):
        write_uncracked_web(work, web, cracking.limit)
        found.sizes["web"] = max(found.sizes["web"], web)
