"""The theoretical steel at each face of a cage, over all the sections that it serves."""

import math
from dataclasses import dataclass, field

from ...checks.results.detail import Detail
from ...designs.along.rows import Row, rows
from ...designs.model import covers
from ...locales import msg
from ...working.calculation import Calculation
from ..no_design import NoDesign
from ..readings import read, read_check
from ..side import Side
from ..sources import thullie
from ..theory import columns
from ..theory.any_section import area_by_trial
from ..theory.loaded_section import LoadedSection, read_loaded_section
from ..theory.steel_areas import steel_areas
from .cages import BarsBySide, Cage, path_at
from .faces import NO_BARS, Face, Ring

BOND = msg("Perimeter needed for bond")
"""The title of the part that follows the steel of a section."""
_USUAL_RADIUS = 0.5
"""Stands for half a bar's diameter where a face has no bars."""


@dataclass
class RequiredSteel:
    area: dict[Side, float]
    """The steel that counts."""
    perimeter: dict[Side, float]
    """What bond calls for."""
    placed_over_counted: float = 1.0
    """Above 1 where a regulation counts some of a column's steel only in part."""
    centric: bool = False
    concrete_governs: bool = False
    in_compression: bool = False
    """The theory counts on steel at the compressed face."""
    calculations: list[Calculation] = field(default_factory=list)
    """Those of the sections that govern."""
    for_bond_alone: list[Calculation] = field(default_factory=list)
    """Those of them that govern no area."""
    others: list[Calculation] = field(default_factory=list)

    def to_place(self, side: Side) -> float:
        return self.area[side] * self.placed_over_counted


def required_steel(
    detail: Detail, cage: Cage, chosen: BarsBySide, as_given: bool = False
) -> RequiredSteel:
    """`detail` is the check of a member that has the `chosen` bars. They fix the effective depth.

    With `as_given`, layers stand at the depths that the user gave, whatever rows were added.
    """
    required = RequiredSteel(dict.fromkeys(cage.faces, 0.0), dict.fromkeys(cage.faces, 0.0))
    if not cage.faces:
        return required
    calculations, governing = [], dict[tuple[str, Side], Calculation]()
    for station in stations_of(detail, cage):
        loaded = loaded_section_at(detail, station, cage, chosen, as_given)
        work = Calculation(msg("Steel needed"), detail.location(station).id)
        calculations.append(work)
        try:
            areas = _SectionSteel(detail, station, loaded, cage, work).areas(chosen, required)
        except NoDesign as no_design:
            no_design.work = work
            raise
        perimeters = {loaded.stretched: _perimeter(detail, station, work)}
        for kind, greatest, here in (
            ("area", required.area, areas),
            ("perimeter", required.perimeter, perimeters),
        ):
            for side in cage.faces:
                if here.get(side, 0) > greatest[side] * (1 + 1e-9):
                    greatest[side], governing[kind, side] = here[side], work
    shown = [work for work in calculations if work in governing.values()]
    required.calculations = shown or calculations[:1]
    required.others = [work for work in calculations if work not in required.calculations]
    for_area = [work for (kind, _), work in governing.items() if kind == "area"]
    required.for_bond_alone = [work for work in shown if work not in for_area]
    return required


def stations_of(detail: Detail, cage: Cage) -> list[int]:
    """Those that stand for a location, and any other at which its concrete or steel is worst."""
    own = [i for i in detail.stations if path_at(detail.member, detail.location(i)) == cage.path]
    worst = (
        detail.worst(i, name)
        for i in own
        for name in ("concrete-compression", "steel-tension")
        if read_check(detail, name, i)
    )
    return sorted({*own, *worst})


def loaded_section_at(
    detail: Detail, station: int, cage: Cage, chosen: BarsBySide, as_given: bool = False
) -> LoadedSection:
    moment = read(detail, "M", station)
    stretched = Side.stretched_by(moment) if moment else cage.usually_stretched
    centroid, outermost = _distances(cage.faces.get(stretched), chosen, as_given)
    near, _ = _distances(cage.faces.get(stretched.opposite), chosen, as_given)
    return read_loaded_section(detail, station, stretched, centroid, outermost, near)


def _distances(face: Face | None, chosen: BarsBySide, as_given: bool) -> tuple[float, float]:
    """From a face to the centroid of its bars, and to their outermost row."""
    if not face or isinstance(face, Ring):
        return 0.0, 0.0
    if (as_given or face.side not in chosen) and face.depths and all(face.depths):
        found = [(face.from_face(depth or 0), 1.0) for depth in face.depths]
    else:
        steel = rows(face.section, chosen.get(face.side, NO_BARS).layers)
        found = [(face.from_face(row.depth), row.area) for row in steel]
    found = found or [(max(face.cover, face.taken) + _USUAL_RADIUS, 1.0)]
    centroid = sum(at * area for at, area in found) / sum(area for _, area in found)
    return centroid, min(at for at, _ in found)


@dataclass(frozen=True)
class _SectionSteel:
    """The steel that the open layers of a cage need at one section."""

    detail: Detail
    station: int
    loaded: LoadedSection
    cage: Cage
    work: Calculation

    def areas(self, chosen: BarsBySide, required: RequiredSteel) -> dict[Side, float]:
        """It also tells `required` what kind of section this is."""
        loaded, cage, member = self.loaded, self.cage, self.detail.member
        flange_in_tension = loaded.hogging and member.section.flange
        required.centric = loaded.axial > 0 and not loaded.moment
        if required.centric:
            found = dict.fromkeys(cage.faces, 0.0)
        elif cage.given or member.section.radial or (loaded.axial and flange_in_tension):
            found = self._by_trial(chosen)
        else:
            compressed = loaded.stretched.opposite
            column = member.type == "column" or loaded.axial > 0
            exact = steel_areas(loaded, self.work, column or bool(cage.faces[compressed].slots))
            found = {loaded.stretched: exact.tension, compressed: exact.compression}
            required.concrete_governs |= exact.concrete_governs
            required.in_compression |= exact.compression > 0
        if loaded.axial > 0:
            given = sum(row.area for row in rows(member.section, cage.given))
            least = columns.least_total(self.detail, self.station, self.work) - given
            found = self._top_up_to_minimum(found, least)
            total = sum(found.values())
            placed = columns.steel_to_place(self.detail, self.work, total + given)
            counts_in_part = total > 0 and placed > total + given
            required.placed_over_counted = (placed - given) / total if counts_in_part else 1.0
        return found

    def _by_trial(self, chosen: BarsBySide) -> dict[Side, float]:
        """Without an axial force only the face in tension is sized, if that one is open."""
        loaded, faces, section = self.loaded, self.cage.faces, self.detail.member.section
        if loaded.stretched in faces and not loaded.axial:
            sides = [loaded.stretched]
        else:
            sides = [side for side, face in faces.items() if face.slots]
        bars = {side: chosen.get(side, NO_BARS) for side in sides}
        open_rows = rows(section, [layer for each in bars.values() for layer in each.layers])
        if not open_rows or not (loaded.moment or loaded.axial):
            return {}
        area = area_by_trial(loaded, section, self._given_steel(), open_rows)
        self.work.state("M", loaded.moment, "kg*cm", msg("Bending moment"))
        if loaded.axial:
            self.work.state("N", loaded.axial, "kg", msg("Axial force"))
        loaded.state_limits(self.work)
        text = msg("Least open steel that keeps both limits, found by trial")
        self.work.state("F", area, "cm2", text)
        whole = sum(each.area for each in bars.values())
        return {side: area * each.area / whole for side, each in bars.items()}

    def _given_steel(self) -> list[Row]:
        """As far as it acts at this section."""
        shares = {}
        for i, row in enumerate(self.detail.batch.station(self.station).steel):
            share = read(self.detail, "share_there_i", self.station, layer=i)
            shares[covers.as_given(row.layer)] = 1.0 if math.isnan(share) else share
        given = rows(self.detail.member.section, self.cage.given)
        return [
            row._replace(area=row.area * shares.get(covers.as_given(row.layer), 0)) for row in given
        ]

    def _top_up_to_minimum(self, found: dict[Side, float], least: float) -> dict[Side, float]:
        """What the sum lacks of `least` is shared equally among the layers."""
        lacking = least - sum(found.values())
        if lacking <= 0:
            return found
        if any(found.values()):
            remark = msg(
                "The open layers must hold {least} cm² together. The {lacking} cm² still lacking "
                "are shared equally among them.",
                least=least,
                lacking=lacking,
            )
        else:
            remark = msg(
                "The open layers must hold {least} cm² together, in equal shares.", least=least
            )
        self.work.remark(remark)
        layers = sum(face.least_rows for face in self.cage.faces.values())
        return {
            side: found.get(side, 0.0) + lacking * face.least_rows / layers
            for side, face in self.cage.faces.items()
        }


def _perimeter(detail: Detail, station: int, work: Calculation) -> float:
    bond = read_check(detail, "bond", station)
    if not (bond and bond.value and bond.limit):
        return 0.0
    station = detail.worst(station, "bond")
    work.open(BOND, None, [detail.location(station).id])
    text = msg("Shear force that governs bond")
    work.state("Q_r", read(detail, "bond_shear", station), "kg", text)
    work.state("z_e", read(detail, "z", station), "cm", msg("Lever arm"))
    work.state("tau_h_perm", bond.limit, "kg/cm2", msg("Allowable bond"))
    work.source = thullie("§ 48")
    return work.derive(
        "u_min", "Q_r / (z_e * tau_h_perm)", "cm", msg("Perimeter that bond calls for")
    )
