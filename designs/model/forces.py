"""The forces on a section."""

from typing import Annotated, Self

from pydantic import AfterValidator, model_validator

from ...locales import msg
from ..errors import Faults
from ..notation.units import Kind, Measure, require_kind
from .fields import Model, measure

WHOLE = {"moment": Kind.MOMENT, "shear": Kind.FORCE, "axial": Kind.FORCE}
"""The kind of each force, unless it is given per width."""


def _written_per_width(moment: Measure) -> Measure:
    """A moment per width is a force, but `6 kN` is a slip for `6 kNm`."""
    return moment if "/" in moment.unit else require_kind(moment, Kind.MOMENT)


_Moment = Annotated[
    Measure, measure(Kind.MOMENT, Kind.FORCE, negative=True), AfterValidator(_written_per_width)
]
_Force = Annotated[Measure, measure(Kind.FORCE, Kind.LINE_LOAD, negative=True)]


class Forces(Model):
    """Sagging moment and compression are positive. A slab's may be given per width."""

    moment: _Moment | None = None
    shear: _Force | None = None
    axial: _Force | None = None
    eccentricity: Annotated[Measure, measure(Kind.LENGTH, negative=True)] | None = None
    """Of the axial force, from the centroid of the concrete towards the top."""

    @model_validator(mode="after")
    def _whole(self) -> Self:
        if self.moment is None and self.shear is None and self.axial is None:
            raise Faults(msg("Give at least one of moment, shear and axial."))
        if self.eccentricity is not None and (self.moment is not None or self.axial is None):
            message = msg("An eccentricity goes with “axial”, and in place of “moment”.")
            raise Faults((("eccentricity",), message))
        return self

    def per_width(self, key: str) -> Measure | None:
        """The moment, shear or axial force, if that is how it is given."""
        force: Measure | None = getattr(self, key)
        return force if force is not None and force.kind is not WHOLE[key] else None

    def whole(self, key: str, width: float | None) -> Measure | None:
        """The moment, shear or axial force on a section of this width."""
        force: Measure | None = getattr(self, key)
        if force is None:
            if key == "moment" and self.eccentricity is not None:
                return Measure.of((self.whole("axial", width) or 0) * self.eccentricity, "kg*m")
            return None
        if force.kind is WHOLE[key]:
            return force
        return Measure.of(force * (width or 0), "kg*m" if key == "moment" else "kg")

    def times(self, factor: float) -> Self:
        forces = {key: force.times(factor) for key in WHOLE if (force := getattr(self, key))}
        return self.model_copy(update=forces)
