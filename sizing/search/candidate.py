"""Reinforces a section of known size, and lets the engine judge the result."""

from dataclasses import dataclass, field

from pydantic import ValidationError

from ...checks.results.result import Result
from ...designs.model.member import Member
from ...designs.model.section import Section
from ...locales import msg
from ..bars import fittings, main_bars
from ..bars.cages import Cage, Choices, cages, resting_on, with_steel
from ..bars.faces import Choice, Face
from ..bars.required_steel import RequiredSteel, required_steel
from ..bars.web_steel import with_web_steel
from ..no_design import NoDesign
from ..passages import Passage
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
    """`result` is the check of the member with `choices`. It is None if no bar fits at all."""

    section: Section
    cages: list[Cage]
    choices: list[Choices] = field(default_factory=list)
    result: Result | None = None
    required_by_round: list[list[RequiredSteel]] = field(default_factory=list)
    """Each round's need of each cage."""
    no_design: NoDesign | None = None
    crowded: bool = False
    """The theory found no design once it allowed for the rows that the bars take."""
    finished: bool = False
    passages: list[Passage] = field(default_factory=list)

    @property
    def sound(self) -> bool:
        """Nothing fails, though some check may lack its input."""
        verdict = self.result.verdict if self.result else None
        return self.finished and verdict in ("pass", "incomplete")


def sketch(spec: Specification, section: Section, rounds: int = _ROUNDS) -> Candidate:
    """The theoretical steel, rounded but unchecked.

    The bars fix the effective depth and the stiffness that the theory starts from, so it repeats.
    """
    candidate = Candidate(section, cages(spec, section))
    try:
        choices = [
            {top: _guess(spec, face) for top, face in c.faces.items()} for c in candidate.cages
        ]
        for _ in range(rounds):
            candidate.choices = [{top: c for top, c in each.items() if c} for each in choices]
            candidate.result = spec.check(_assembled(spec, candidate))
            if not candidate.result.detail.stations:
                break
            pairs = list(zip(candidate.cages, candidate.choices, strict=True))
            required_by_round = [
                required_steel(candidate.result.detail, cage, chosen) for cage, chosen in pairs
            ]
            candidate.required_by_round.append(required_by_round)
            choices = [
                dict(main_bars.nominal(spec, cage, required)) if cage.faces else {}
                for cage, required in zip(candidate.cages, required_by_round, strict=True)
            ]
            if choices == candidate.choices:
                break
    except NoDesign as no_design:
        # A round that finds no room for its bars has already recorded its needs.
        earlier_rounds = len(candidate.required_by_round) - (
            1 if no_design.reason == "bars-do-not-fit" else 0
        )
        # A later round stands on one rounding among many, so it proves nothing.
        candidate.crowded = earlier_rounds > 0
        candidate.no_design = None if candidate.crowded else no_design
    return candidate


def finish(spec: Specification, candidate: Candidate) -> Candidate:
    """Choose the bars of a sketch, then its web steel and fittings."""
    if candidate.no_design or not candidate.required_by_round:
        return candidate
    try:
        for i, cage in enumerate(candidate.cages):
            if cage.faces:
                member, required_by_round = (
                    _assembled(spec, candidate),
                    [each[i] for each in candidate.required_by_round],
                )
                judged = [each.path for each in candidate.cages[: i + 1]]
                candidate.choices[i] = main_bars.best(
                    spec, member, candidate.cages[i], required_by_round, judged
                )
        candidate.result = spec.check(_as_a_file_holds_it(_fitted(spec, candidate)))
        candidate.finished = True
    except NoDesign as no_design:
        candidate.no_design = no_design
    if candidate.crowded and not candidate.sound:
        candidate = sketch(spec, candidate.section, rounds=1)
        candidate.no_design = NoDesign("bars-do-not-fit", _CROWDED)
    return candidate


def _guess(spec: Specification, face: Face) -> Choice | None:
    section = face.section
    area = _FIRST_GUESS * section.web_width * section.full_depth
    if spec.member.type != "column":
        area /= 3
    elif section.radial:
        area *= 2
    found = face.choices(area) or face.choices(0)
    if not found and face.slots:
        message = msg(
            "No bar fits into this section with its cover. Enlarge it, move the layer inward, or "
            "give a smaller “sizing.cover”."
        )
        raise NoDesign("bars-do-not-fit", message)
    return found[0] if found else None


def _assembled(spec: Specification, candidate: Candidate) -> Member:
    member = fittings.provisional(spec, candidate.section)
    for i, (bare, choices) in enumerate(
        zip(cages(spec, candidate.section), candidate.choices, strict=True)
    ):
        cage = candidate.cages[i] = resting_on(bare, member.bars)
        member = with_steel(member, cage.path, cage.filled(choices))
    return member


def _fitted(spec: Specification, candidate: Candidate) -> Member:
    member = fittings.with_ties(spec, _assembled(spec, candidate))
    if hooped := fittings.with_lightest_spiral(spec, member):
        member, passage = hooped
        candidate.passages.append(passage)
    result = spec.check(member)
    if anchored := fittings.with_anchorage(spec, result):
        member, result = anchored, spec.check(anchored)
    if webbed := with_web_steel(spec, result.detail):
        member, passage = webbed
        candidate.passages.append(passage)
    return member


def _as_a_file_holds_it(member: Member) -> Member:
    """Trials skip validation. What is reported must not."""
    try:
        return Member.model_validate(member.model_dump(exclude_defaults=True, by_alias=True))
    except ValidationError:
        message = msg("The steel that is given does not fit into this section. Enlarge it.")
        raise NoDesign("bars-do-not-fit", message) from None
