"""Reinforces a section of known size, and lets the engine judge the result."""

from dataclasses import dataclass, field

from pydantic import ValidationError

from ..checks.result import Result
from ..designs.member import Member
from ..designs.section import Section
from ..locales import msg
from . import bar_search, fittings
from .cages import Cage, Choices, cages, resting_on, with_steel
from .faces import Choice, Face
from .job import Job
from .needs import Need, need_of
from .obstacles import Impossible
from .passages import Passage
from .web_steel import with_web_steel

_ROUNDS = 3
_FIRST_GUESS = 0.006
"""Steel at each face over the web's area. It keeps a column clear of any least percentage."""
_CROWDED = msg(
    "So much steel takes up room and lessens the effective depth, and then no bars that fit "
    "suffice. Widen or deepen the section."
)


@dataclass
class Attempt:
    """`result` is the check of the member with `choices`. It is None if no bar fits at all."""

    section: Section
    cages: list[Cage]
    choices: list[Choices] = field(default_factory=list)
    result: Result | None = None
    needs: list[list[Need]] = field(default_factory=list)
    """Each round's need of each cage."""
    obstacle: Impossible | None = None
    crowded: bool = False
    """The theory found no design once it allowed for the rows that the bars take."""
    finished: bool = False
    passages: list[Passage] = field(default_factory=list)

    @property
    def sound(self) -> bool:
        """Nothing fails, though some check may lack its input."""
        verdict = self.result.verdict if self.result else None
        return self.finished and verdict in ("pass", "incomplete")


def sketch(job: Job, section: Section, rounds: int = _ROUNDS) -> Attempt:
    """The theoretical steel, rounded but unchecked.

    The bars fix the effective depth and the stiffness that the theory starts from, so it repeats.
    """
    attempt = Attempt(section, cages(job, section))
    try:
        choices = [{top: _guess(job, face) for top, face in c.faces.items()} for c in attempt.cages]
        for _ in range(rounds):
            attempt.choices = [{top: c for top, c in each.items() if c} for each in choices]
            attempt.result = job.check(_assembled(job, attempt))
            if not attempt.result.detail.stations:
                break
            pairs = list(zip(attempt.cages, attempt.choices, strict=True))
            needs = [need_of(attempt.result.detail, cage, chosen) for cage, chosen in pairs]
            attempt.needs.append(needs)
            choices = [
                dict(bar_search.nominal(job, cage, need)) if cage.faces else {}
                for cage, need in zip(attempt.cages, needs, strict=True)
            ]
            if choices == attempt.choices:
                break
    except Impossible as obstacle:
        # A round that finds no room for its bars has already recorded its needs.
        earlier_rounds = len(attempt.needs) - (1 if obstacle.reason == "bars-do-not-fit" else 0)
        # A later round stands on one rounding among many, so it proves nothing.
        attempt.crowded = earlier_rounds > 0
        attempt.obstacle = None if attempt.crowded else obstacle
    return attempt


def finish(job: Job, attempt: Attempt) -> Attempt:
    """Choose the bars of a sketch, then its web steel and fittings."""
    if attempt.obstacle or not attempt.needs:
        return attempt
    try:
        for i, cage in enumerate(attempt.cages):
            if cage.faces:
                member, needs = _assembled(job, attempt), [each[i] for each in attempt.needs]
                judged = [each.path for each in attempt.cages[: i + 1]]
                attempt.choices[i] = bar_search.best(job, member, attempt.cages[i], needs, judged)
        attempt.result = job.check(_as_a_file_holds_it(_fitted(job, attempt)))
        attempt.finished = True
    except Impossible as obstacle:
        attempt.obstacle = obstacle
    if attempt.crowded and not attempt.sound:
        attempt = sketch(job, attempt.section, rounds=1)
        attempt.obstacle = Impossible("bars-do-not-fit", _CROWDED)
    return attempt


def _guess(job: Job, face: Face) -> Choice | None:
    section = face.section
    area = _FIRST_GUESS * section.web_width * section.full_depth
    if job.member.type != "column":
        area /= 3
    elif section.radial:
        area *= 2
    found = face.choices(area) or face.choices(0)
    if not found and face.slots:
        message = msg(
            "No bar fits into this section with its cover. Enlarge it, move the layer inward, or "
            "give a smaller “sizing.cover”."
        )
        raise Impossible("bars-do-not-fit", message)
    return found[0] if found else None


def _assembled(job: Job, attempt: Attempt) -> Member:
    member = fittings.provisional(job, attempt.section)
    for i, (bare, choices) in enumerate(
        zip(cages(job, attempt.section), attempt.choices, strict=True)
    ):
        cage = attempt.cages[i] = resting_on(bare, member.bars)
        member = with_steel(member, cage.path, cage.filled(choices))
    return member


def _fitted(job: Job, attempt: Attempt) -> Member:
    member = fittings.with_ties(job, _assembled(job, attempt))
    if hooped := fittings.with_lightest_spiral(job, member):
        member, passage = hooped
        attempt.passages.append(passage)
    result = job.check(member)
    if anchored := fittings.with_anchorage(job, result):
        member, result = anchored, job.check(anchored)
    if webbed := with_web_steel(job, result.detail):
        member, passage = webbed
        attempt.passages.append(passage)
    return member


def _as_a_file_holds_it(member: Member) -> Member:
    """Trials skip validation. What is reported must not."""
    try:
        return Member.model_validate(member.model_dump(exclude_defaults=True, by_alias=True))
    except ValidationError:
        message = msg("The steel that is given does not fit into this section. Enlarge it.")
        raise Impossible("bars-do-not-fit", message) from None
