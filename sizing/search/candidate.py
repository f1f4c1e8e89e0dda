"""Reinforces a section of known size, and lets the engine judge the result."""

from dataclasses import dataclass, field

from pydantic import ValidationError

from ...checks.results.result import Result
from ...designs.model.arrivals import arrivals, with_arrivals, without_arrivals
from ...designs.model.covers import by_cover, hoop_thickness, hoops_at
from ...designs.model.member import Member
from ...designs.model.section import Section
from ...locales import msg
from ...working.calculation import Calculation
from ..bars import fittings, main_bars
from ..bars.cages import (
    CROSS_BARS,
    BarsBySide,
    Cage,
    cages,
    has_covers,
    resting_on,
    with_covers_as_given,
    with_steel,
)
from ..bars.faces import Face, FaceBars
from ..bars.required_steel import RequiredSteel, required_steel
from ..bars.web_steel import with_web_steel
from ..no_design import NoDesign
from ..specification import Specification

_ROUNDS = 3
_FIRST_GUESS = 0.006
"""Steel at each face over the web's area. It keeps a column clear of any least percentage."""

_CROWDED = msg(
    "So much steel takes up room and lessens the effective depth, and then no bars that fit "
    "suffice. Widen or deepen the section."
)


@dataclass
class Candidate:
    """A section of one size on its way to a design. `draft` makes it, and `finish` completes it."""

    section: Section
    cages: list[Cage]
    hoop: float = 0.0
    """The thickness that is kept free under a given cover, for stirrups that sizing finds."""
    bars: list[BarsBySide] = field(default_factory=list)
    """Those of each cage."""
    result: Result | None = None
    """The check of the member with these bars. None if no bar fits at all."""
    estimates: list[list[RequiredSteel]] = field(default_factory=list)
    """The theory of each cage, round by round."""
    no_design: NoDesign | None = None
    crowded: bool = False
    """The theory found no design once it allowed for the rows that the bars take."""
    finished: bool = False
    calculations: list[Calculation] = field(default_factory=list)
    """Those of its spiral and its web steel."""

    @property
    def sound(self) -> bool:
        """Nothing fails, though some check may lack its input."""
        verdict = self.result.verdict if self.result else None
        return self.finished and verdict in ("pass", "incomplete")

    @property
    def bars_by_cage(self) -> list[tuple[Cage, BarsBySide]]:
        return list(zip(self.cages, self.bars, strict=True))


def draft(
    spec: Specification, section: Section, rounds: int = _ROUNDS, hoop: float = 0.0
) -> Candidate:
    """The theoretical steel, rounded but unchecked.

    The bars fix the effective depth and the stiffness that the theory starts from, so it repeats.
    """
    candidate = Candidate(section, cages(spec, section, hoop), hoop)
    try:
        bars = [_first_guess(spec, cage) for cage in candidate.cages]
        for _ in range(rounds):
            candidate.bars = bars
            candidate.result = spec.check(_assembled(spec, candidate))
            detail = candidate.result.detail
            if not detail.stations:
                break
            estimate = [required_steel(detail, *each) for each in candidate.bars_by_cage]
            candidate.estimates.append(estimate)
            bars = [
                main_bars.rounded_up(spec, cage, required) if cage.faces else {}
                for cage, required in zip(candidate.cages, estimate, strict=True)
            ]
            if bars == candidate.bars:
                break
    except NoDesign as no_design:
        # A round that finds no room for its bars has already recorded its estimate.
        recorded = 1 if no_design.reason == "bars-do-not-fit" else 0
        # A later round stands on one rounding among many, so it proves nothing.
        candidate.crowded = len(candidate.estimates) > recorded
        candidate.no_design = None if candidate.crowded else no_design
    return candidate


def finish(spec: Specification, candidate: Candidate) -> Candidate:
    """Choose the bars of a draft, then its web steel and fittings."""
    if candidate.no_design or not candidate.estimates:
        return candidate
    try:
        choose_bars(spec, candidate)
        add_fittings(spec, candidate)
    except NoDesign as no_design:
        candidate.no_design = no_design
    if (again := inside_its_hoops(spec, candidate)) is not candidate:
        return again
    if candidate.crowded and not candidate.sound:
        candidate = draft(spec, candidate.section, rounds=1, hoop=candidate.hoop)
        candidate.no_design = NoDesign("bars-do-not-fit", _CROWDED)
    return candidate


def inside_its_hoops(spec: Specification, candidate: Candidate) -> Candidate:
    """The same section sized again, if the stirrups that were found have pushed its bars inward."""
    if (hoop := _hoop_found(spec, candidate)) > candidate.hoop:
        return finish(spec, draft(spec, candidate.section, hoop=hoop))
    return candidate


def _hoop_found(spec: Specification, candidate: Candidate) -> float:
    """The thickness of the stirrups, ties or spiral that sizing has put under a given cover."""
    if not (candidate.finished and candidate.result and has_covers(spec.member)):
        return 0.0
    given, found = (hoops_at(each, None) for each in (spec.member, candidate.result.detail.member))
    return hoop_thickness(*(new for old, new in zip(given, found, strict=True) if old is None))


def choose_bars(spec: Specification, candidate: Candidate) -> Member:
    """Cage by cage. Gives the member with those bars, or raises `NoDesign`."""
    for i, cage in enumerate(candidate.cages):
        if cage.faces:
            member = _assembled(spec, candidate)
            estimates = [each[i] for each in candidate.estimates]
            judged = [each.path for each in candidate.cages[: i + 1]]
            candidate.bars[i] = main_bars.lightest_that_pass(
                spec, member, candidate.cages[i], estimates, judged
            )
    return _assembled(spec, candidate)


def add_fittings(spec: Specification, candidate: Candidate) -> None:
    """Ties, a spiral, anchorage and web steel, and then the check. It may raise `NoDesign`."""
    candidate.result = spec.check(_validated(with_covers_as_given(_with_fittings(spec, candidate))))
    candidate.finished = True


def _first_guess(spec: Specification, cage: Cage) -> BarsBySide:
    guesses = {side: _guess_at(spec, face) for side, face in cage.faces.items()}
    return {side: bars for side, bars in guesses.items() if bars}


def _guess_at(spec: Specification, face: Face) -> FaceBars | None:
    section = face.section
    area = _FIRST_GUESS * section.web_width * section.full_depth
    if spec.member.type != "column":
        area /= 3
    elif section.radial:
        area *= 2
    found = face.options(area) or face.options(0)
    if not found and face.slots:
        message = msg(
            "No bar fits into this section with its cover. Enlarge it, move the layer inward, or "
            "give a smaller “sizing.cover”."
        )
        raise NoDesign("bars-do-not-fit", message)
    return found[0] if found else None


def _assembled(spec: Specification, candidate: Candidate) -> Member:
    """The member with the candidate's bars. Each cage is laid anew on those before it."""
    member = fittings.in_section(spec, candidate.section)
    for i, bare in enumerate(cages(spec, candidate.section, candidate.hoop)):
        if bare.path == CROSS_BARS and by_cover(bare.layers):
            bare = cages(spec, candidate.section, candidate.hoop, member.bars)[i]
        cage = candidate.cages[i] = resting_on(bare, member.bars)
        member = with_steel(member, cage.path, cage.filled(candidate.bars[i]))
    return member


def _with_fittings(spec: Specification, candidate: Candidate) -> Member:
    member = fittings.with_ties(spec, _assembled(spec, candidate))
    if hooped := fittings.with_lightest_spiral(spec, member):
        member, work = hooped
        candidate.calculations.append(work)
    result = spec.check(member)
    if anchored := fittings.with_anchorage(spec, result):
        member, result = anchored, spec.check(anchored)
    if webbed := with_web_steel(spec, result.detail):
        member, work = webbed
        candidate.calculations.append(work)
    return member


def _validated(member: Member) -> Member:
    """As a file would give it. Trials skip validation, but what is reported must not."""
    try:
        keys = without_arrivals(member).model_dump(exclude_defaults=True, by_alias=True)
        valid = Member.model_validate(keys)
    except ValidationError:
        message = msg("The steel that is given does not fit into this section. Enlarge it.")
        raise NoDesign("bars-do-not-fit", message) from None
    return with_arrivals(valid, arrivals(member)) if member.carries else valid
