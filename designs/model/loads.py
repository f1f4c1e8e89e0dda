"""The loads on a span."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from ...locales import msg
from ..errors import Faults
from .build_up import Dead
from .fields import Distance, Length, Model, Spread, Weight

MOST_POINT_LOADS = 100
MOST_PATCHES = 30
MOST_AXLES = 20


class PointLoad(Model):
    """`at` runs from the left end of the whole member."""

    at: Distance
    dead: Weight | None = None
    live: Weight | None = None

    @model_validator(mode="after")
    def _any(self) -> Self:
        if self.dead is None and self.live is None:
            raise Faults(msg("Give the force as “dead” or “live”."))
        return self


class Patch(Model):
    """A load per length or per area on a part of the member, measured from its left end."""

    start: Distance = Field(alias="from")
    stop: Distance = Field(alias="to")
    dead: Spread | None = None
    live: Spread | None = None

    @model_validator(mode="after")
    def _whole(self) -> Self:
        if self.dead is None and self.live is None:
            raise Faults(msg("Give the load as “dead” or “live”."))
        if self.stop <= self.start:
            message = msg("The patch ends before it starts. Make “to” greater than “from”.")
            raise Faults((("to",), message))
        return self


class Vehicle(Model):
    """The loads of the `axles` that reach this member, and the `gaps` between them."""

    axles: Annotated[tuple[Weight, ...], Field(min_length=1, max_length=MOST_AXLES)]
    gaps: tuple[Length, ...] = ()

    @model_validator(mode="after")
    def _spaced(self) -> Self:
        if len(self.gaps) != len(self.axles) - 1:
            message = msg(
                "Give one gap fewer than there are axles. Axles: {axles}. Gaps: {gaps}.",
                axles=len(self.axles),
                gaps=len(self.gaps),
            )
            raise Faults((("gaps",), message))
        return self


class Loads(Model):
    """Uniform loads per length or per area, and those on a part of the member."""

    dead: Dead | None = None
    live: Spread | None = None
    points: Annotated[tuple[PointLoad, ...], Field(max_length=MOST_POINT_LOADS)] = ()
    patches: Annotated[tuple[Patch, ...], Field(max_length=MOST_PATCHES)] = ()
    vehicle: Vehicle | None = None
    own_weight: bool = True
    contact: Distance | None = None
    fill: Distance | None = None

    @property
    def uniform(self) -> bool:
        """Whether every load covers whole spans."""
        return not (self.points or self.patches or self.vehicle)


class TestPoint(Model):
    at: Distance
    force: Weight


class LoadTest(Model):
    """A test load, and the deflections measured in one span. A uniform load covers that span."""

    elastic: Distance
    permanent: Distance
    load: Spread | None = None
    points: Annotated[tuple[TestPoint, ...], Field(max_length=MOST_POINT_LOADS)] = ()
    span: int = Field(default=1, ge=1)

    @model_validator(mode="after")
    def _loaded(self) -> Self:
        if not (self.load or any(point.force for point in self.points)):
            raise Faults(msg("Give the test load as “load” or “points”."))
        return self
