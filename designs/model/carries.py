"""What rests on a member."""

from typing import Annotated

from pydantic import Field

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

    @property
    def places(self) -> tuple[Measure, ...]:
        if self.at is None:
            return ()
        return self.at if isinstance(self.at, tuple) else (self.at,)


Carries = Annotated[tuple[Resting, ...], Field(min_length=1, max_length=MOST_CARRIED)]
