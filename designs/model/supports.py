"""What holds the ends of a member: the columns of a frame, or a wall."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from ...locales import msg
from ..errors import Faults, missing
from ..notation.units import Kind, Measure
from .details import FoundTies, Layers
from .fields import Length, Model, Stress, measure
from .section import Section, misplaced


class PortalColumn(Model):
    """Each of the two equal columns. A layer's depth runs from the outer face."""

    section: Section
    bars: Annotated[Layers, Field(min_length=1)]
    length: Length | None = None
    ties: FoundTies | None = None

    @model_validator(mode="after")
    def _whole(self) -> Self:
        faults = [missing("section", key) for key in self.section.open_keys]
        faults += [
            missing("bars", i, k) for i, each in enumerate(self.bars) for k in each.open_keys
        ]
        faults += [(("bars", *path), text) for path, text in misplaced(self.section, self.bars)]
        faults += [
            (("bars", i, key), msg("A column cannot have this key. Remove it."))
            for i, each in enumerate(self.bars)
            for key in ("short", "reach")
            if getattr(each, key) is not None
        ]
        if self.section.sides == 1:
            faults.append((("section", "sides"), msg("A column cannot have this key. Remove it.")))
        if faults:
            raise Faults(*faults)
        return self


class Push(Model):
    """A horizontal force `at` this height above the feet."""

    force: Annotated[Measure, measure(Kind.FORCE)]
    at: Length


class Portal(Model):
    """A single-bay frame. The `wind` on a column and the `push` act together, from either side."""

    height: Length
    feet: Literal["hinged", "fixed"]
    column: PortalColumn
    wind: Annotated[Measure, measure(Kind.LINE_LOAD)] | None = None
    push: Push | None = None

    @model_validator(mode="after")
    def _reached(self) -> Self:
        if self.column.length and self.column.length < self.height:
            message = msg("A column's buckling length is at least the frame's height. Check both.")
            raise Faults((("column", "length"), message))
        if self.push and self.push.at > self.height:
            raise Faults((("push", "at"), msg("This lies beyond the end of the member.")))
        return self


class Bearing(Model):
    """A fixed end's `length` inside a wall of this `thickness`, and the `weight` that holds it."""

    thickness: Length
    length: Length
    weight: Annotated[Measure, measure(Kind.FORCE)]
    allowable: Stress | None = None

    @model_validator(mode="after")
    def _inside(self) -> Self:
        if self.length > self.thickness:
            raise Faults((("length",), msg("This is more than the wall's thickness. Check both.")))
        return self
