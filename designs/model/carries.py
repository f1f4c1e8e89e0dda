"""What rests on a member."""

from collections.abc import Sequence
from typing import Annotated, NamedTuple

from pydantic import Field, field_validator

from ...locales import msg
from ..errors import Faults
from ..notation.units import Kind, Measure
from .fields import Model, Number, Text, between, lengths, measure

MOST_CARRIED = 100


class Resting(Model):
    """The reaction at a `support` of another `member`, or the force at the foot of a column."""

    member: Text
    support: int | None = Field(default=None, ge=1)
    times: Annotated[Number, between(0.001, 1000)] = 1.0
    """How many such reactions arrive, at each place."""
    at: Annotated[Measure | tuple[Measure, ...], lengths(zero=True)] | None = None
    """On a beam, from its left end."""
    eccentricity: Annotated[Measure, measure(Kind.LENGTH, negative=True)] | None = None
    """On a column, from the centroid of its concrete towards the top face."""

    @field_validator("at")
    @classmethod
    def _somewhere(cls, at: object) -> object:
        if at == ():
            raise Faults(msg("This is empty or too short. Fill it in."))
        return at

    @property
    def places(self) -> tuple[Measure, ...]:
        if self.at is None:
            return ()
        return self.at if isinstance(self.at, tuple) else (self.at,)


Carries = Annotated[tuple[Resting, ...], Field(min_length=1, max_length=MOST_CARRIED)]


class ColumnCase(NamedTuple):
    """The entries of `carries` whose live load is on, at the column's foot or at its head.

    The others bring their least live reaction, which is mostly none.
    """

    live: tuple[int, ...]
    at_foot: bool


def column_cases(carries: Sequence[Resting]) -> list[ColumnCase]:
    """The corners of all the pairs of N and M that the live loads can give, the full load first.

    At each, the loads that are on are those on one side of some eccentricity. The own weight
    relieves the steel in tension, so an eccentric column is checked at its head too.
    """
    arms = [each.eccentricity or 0.0 for each in carries]
    if not any(arms):
        return [ColumnCase(tuple(range(len(arms))), at_foot=True)]
    limits = sorted(set(arms))
    sides = [tuple(i for i, arm in enumerate(arms) if arm >= limit) for limit in limits]
    sides += [tuple(i for i, arm in enumerate(arms) if arm < limit) for limit in limits[::-1]]
    return [ColumnCase(live, at_foot) for at_foot in (True, False) for live in sides]
