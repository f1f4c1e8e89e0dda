"""The theoretical steel at each face of a cage, over all the sections that it serves."""

from dataclasses import dataclass, field

from ...checks.results.detail import Detail
from ...designs.along.rows import Row, rows
from ...locales import msg
from ..no_design import NoDesign
from ..passages import Passage, thullie
from ..theory import columns, steel_areas
from ..theory.any_section import area_by_trial
from ..theory.loaded_section import LoadedSection, hogs, read_loaded_section
from .cages import Cage, Choices, path_at
from .faces import NO_BARS, Face, Ring

_NORMAL_STRESSES = "concrete-compression", "steel-tension"
_USUAL_RADIUS = 0.5
"""Stands for half a bar's diameter where a face has no bars."""


@dataclass
class RequiredSteel:
    """`area` and `perimeter` are by face: True is the top."""

    area: dict[bool, float]
    perimeter: dict[bool, float]
    gross: float = 1.0
    """The steel to be placed over `area`, which is the steel that counts."""
    centric: bool = False
    concrete_governs: bool = False
    passages: list[Passage] = field(default_factory=list)


def stations_of(detail: Detail, cage: Cage) -> list[int]:
    """Those that stand for a location, and any other at which its concrete or steel is worst."""
    own = [i for i in detail.stations if path_at(detail.member, detail.location(i)) == cage.path]
    checks = [name for name in _NORMAL_STRESSES if name in detail.rules.checks]
    worst = (detail.worst(i, name) for i in own for name in checks if detail.check(i, name))
    return sorted({*own, *worst})


def loaded_section_at(
    detail: Detail, station: int, cage: Cage, choices: Choices, as_given: bool = False
) -> LoadedSection:
    """With `as_given`, layers stand at the depths that the user gave, whatever rows were added."""
    hogging = hogs(detail, station, cage.main)
    tension, near = (
        _distances(cage.faces.get(top), choices, as_given) for top in (hogging, not hogging)
    )
    return read_loaded_section(detail, station, hogging, tension, near[0])


def _distances(face: Face | None, choices: Choices, as_given: bool) -> tuple[float, float]:
    """From a face to the centroid of its bars, and to their outermost row."""
    if not face or isinstance(face, Ring):
        return 0.0, 0.0
    if (as_given or face.top not in choices) and face.depths and all(face.depths):
        found = [(face.from_face(depth or 0), 1.0) for depth in face.depths]
    else:
        steel = rows(face.section, choices.get(face.top, NO_BARS).layers)
        found = [(face.from_face(row.depth), row.area) for row in steel]
    found = found or [(max(face.cover, face.taken) + _USUAL_RADIUS, 1.0)]
    centroid = sum(at * area for at, area in found) / sum(area for _, area in found)
    return centroid, min(at for at, _ in found)


def required_steel(
    detail: Detail, cage: Cage, choices: Choices, as_given: bool = False
) -> RequiredSteel:
    """`detail` is the check of a member that has these `choices`."""
    required = RequiredSteel(dict.fromkeys(cage.faces, 0.0), dict.fromkeys(cage.faces, 0.0))
    governing: dict[tuple[str, bool], Passage] = {}
    for station in stations_of(detail, cage) if cage.faces else ():
        loaded = loaded_section_at(detail, station, cage, choices, as_given)
        passage = Passage(msg("Steel needed"), location=detail.location(station).id)
        try:
            here = _areas(detail, station, loaded, cage, choices, passage, required)
        except NoDesign as no_design:
            no_design.passage = passage
            raise
        bond = {loaded.hogging: _perimeter(detail, station, passage)}
        for kind, most, found in ("area", required.area, here), ("bond", required.perimeter, bond):
            for top in (top for top in cage.faces if found.get(top, 0) > most[top] * (1 + 1e-9)):
                most[top], governing[kind, top] = found[top], passage
        required.passages.append(passage)
    shown = [each for each in required.passages if any(each is p for p in governing.values())]
    required.passages = shown or required.passages[:1]
    return required


def _areas(
    detail: Detail,
    station: int,
    s: LoadedSection,
    cage: Cage,
    choices: Choices,
    passage: Passage,
    required: RequiredSteel,
) -> dict[bool, float]:
    section, column = detail.member.section, detail.member.type == "column"
    required.centric = s.axial > 0 and not s.moment
    if required.centric:
        found = dict.fromkeys(cage.faces, 0.0)
    elif cage.given or section.radial or (s.axial and s.hogging and section.flange):
        found = _by_trial(detail, station, s, cage, choices, passage)
    else:
        double = column or s.axial > 0 or bool(cage.faces[not s.hogging].slots)
        exact = steel_areas.required(s, passage, double)
        found = {s.hogging: exact.tension, not s.hogging: exact.compression}
        required.concrete_governs |= exact.concrete_governs
    if s.axial > 0:
        given = sum(row.area for row in rows(section, cage.given))
        least = columns.least_total(detail, station, passage, required.centric) - given
        found = _made_up(found, least, cage, passage)
        total = sum(found.values())
        gross = columns.gross_share(detail, passage, total + given) * (total + given) - given
        required.gross = gross / total if total else 1.0
    return found


def _by_trial(
    detail: Detail, station: int, s: LoadedSection, cage: Cage, choices: Choices, passage: Passage
) -> dict[bool, float]:
    """Without an axial force only the face in tension is sized, if that one is open."""
    alone = s.hogging in cage.faces and not s.axial
    faces = [s.hogging] if alone else [top for top, face in cage.faces.items() if face.slots]
    steel = {top: choices.get(top) or NO_BARS for top in faces}
    section = detail.member.section
    open_ = rows(section, [layer for choice in steel.values() for layer in choice.layers])
    if not open_ or not (s.moment or s.axial):
        return {}
    area = area_by_trial(s, section, _given_there(detail, station, cage), open_)
    passage.work.state("M", s.moment, "kg*cm", msg("Bending moment"))
    if s.axial:
        passage.work.state("N", s.axial, "kg", msg("Axial force"))
    s.state_limits(passage.work)
    text = msg("Least open steel that keeps both limits, found by trial")
    passage.work.state("F", area, "cm2", text)
    whole = sum(choice.area for choice in steel.values())
    return {top: area * choice.area / whole for top, choice in steel.items()}


def _given_there(detail: Detail, station: int, cage: Cage) -> list[Row]:
    """The given bars, as far as they act at this section."""
    steel = detail.batch.station(station).steel
    shares = {
        row.layer: detail.reader.value("share_there_i", station, i) for i, row in enumerate(steel)
    }
    given = rows(detail.member.section, cage.given)
    return [row._replace(area=row.area * shares.get(row.layer, 0)) for row in given]


def _made_up(
    found: dict[bool, float], least: float, cage: Cage, passage: Passage
) -> dict[bool, float]:
    """What the sum lacks of `least` is shared equally among the layers."""
    lacking = least - sum(found.values())
    if lacking <= 0:
        return found
    layers = sum(face.least_rows for face in cage.faces.values())
    passage.remarks.append(
        msg(
            "The open layers must hold {least} cm² together. The {lacking} cm² still lacking are "
            "shared equally among them.",
            least=least,
            lacking=lacking,
        )
        if any(found.values())
        else msg("The open layers must hold {least} cm² together, in equal shares.", least=least)
    )
    return {
        top: found.get(top, 0.0) + lacking * face.least_rows / layers
        for top, face in cage.faces.items()
    }


def _perimeter(detail: Detail, station: int, passage: Passage) -> float:
    bond = detail.check(station, "bond")
    if not (bond and bond.value and bond.limit):
        return 0.0
    station = detail.worst(station, "bond")
    work = passage.work
    work.source = None
    work.state(
        "Q_r", detail.value("bond_shear", station), "kg", msg("Shear force that governs bond")
    )
    work.state("z_e", detail.value("z", station), "cm", msg("Lever arm"))
    work.state("tau_h_perm", bond.limit, "kg/cm2", msg("Allowable bond"))
    work.source = thullie("§ 48")
    return work.derive("u", "Q_r / (z_e * tau_h_perm)", "cm", msg("Perimeter that bond calls for"))
