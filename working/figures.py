"""What a figure in the working shows, before anything is drawn."""

from collections.abc import Sequence
from typing import NamedTuple

from ..designs.along.rows import Row
from ..designs.model.capacity import CastIron
from ..designs.model.details import FoundStirrups, Spiral, Stirrups, Ties
from ..designs.model.member import Member
from ..designs.model.section import Section
from ..designs.model.unknown import UNKNOWN
from ..locales import Message
from ..mechanics.arrays import Floats
from .entries import Symbols


class StressPlane(NamedTuple):
    """The concrete's stress line at the two faces, compression positive, and the steel's."""

    top: float
    bottom: float
    cracked: bool
    steel: tuple[tuple[float, float], ...]
    """Depth and stress of the outermost steel, tension positive."""
    effective_width: float


class Binding(NamedTuple):
    """What a section has beside its bars: the steel round them, and a core of cast iron."""

    hoops: Stirrups | Ties | None = None
    spiral: Spiral | None = None
    core: CastIron | None = None
    unknown_hoops: bool = False

    @classmethod
    def of(cls, member: Member, stirrups: FoundStirrups | None = None) -> "Binding":
        """`stirrups` are those of the place, where they differ from the member's."""
        core = member.capacity.cast_iron if member.capacity else None
        hoops = member.stirrups if stirrups is None else stirrups, member.ties
        return cls(hoops[0] or hoops[1] or None, member.spiral, core, UNKNOWN in hoops)


class SectionSketch(NamedTuple):
    section: Section
    steel: Sequence[Row]
    stresses: StressPlane | None = None
    binding: Binding | None = None


class GraphLine(NamedTuple):
    """One with a `name` stands in the legend."""

    x: Floats | Sequence[float]
    y: Floats | Sequence[float]
    name: Message | Symbols | None = None


class GraphPoint(NamedTuple):
    x: float
    y: float
    name: Message | None = None


class Graph(NamedTuple):
    caption: Message
    across: Message | Symbols
    up: Message | Symbols
    lines: Sequence[GraphLine]
    points: Sequence[GraphPoint] = ()
    from_zero: bool = True
