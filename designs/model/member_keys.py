"""The keys of a member, each valid by itself."""

from typing import Annotated, Literal

from pydantic import BeforeValidator, Field, ValidationInfo, field_validator

from ...mechanics.beam import Beam, End
from ..errors import Faults
from ..notation.units import Kind, Measure
from .capacity import CapacityInputs
from .carries import Carries
from .details import (
    Anchorage,
    FoundBentBars,
    FoundLayers,
    FoundStirrups,
    FoundTies,
    Layers,
    Place,
    Spiral,
)
from .fields import Angle, Length, Lengths, Model, Prose, Text
from .forces import Forces
from .loads import Loads, LoadTest
from .materials import Allowable, Concrete, Steel
from .section import Section, misplaced
from .sizing import Sizing
from .supports import Bearing, Portal

MOST_SPANS = 30
WIDEST_RIB = 30.0
"""In cm. A strip of one foot is wider, and may have the `rib_spacing` of the ribs below it."""
BOTH_ENDS = {
    "simple": ("simple", "simple"),
    "fixed": ("fixed", "fixed"),
    "cantilever": ("fixed", "free"),
}


def _both_ends(value: object) -> object:
    return BOTH_ENDS.get(value, (value, "simple")) if isinstance(value, str) else value


class MemberKeys(Model):
    """What the rules of consistency are written against. All other code takes a `Member`."""

    name: Text
    type: Literal["slab", "beam", "column"]
    remarks: Prose | None = None
    structure: Literal["building", "bridge"] = "building"
    exposed: bool = False
    loading: Literal["static", "vibration", "impact"] = "static"
    concrete: Concrete
    steel: Steel | None = None
    allowable: Allowable | None = None

    section: Section
    bars: Layers
    support_bars: FoundLayers | None = None
    cross_bars: Layers | None = None
    stirrups: FoundStirrups | None = None
    bent_bars: FoundBentBars | None = None
    anchorage: Anchorage | None = None
    at: dict[str, Place] | None = None

    forces: Forces | None = None
    haunch: Angle | None = None
    span: Length | None = None
    spans: Annotated[tuple[Length, ...], Field(min_length=1, max_length=MOST_SPANS)] | None = None
    cross_span: Length | None = None
    clear_span: Lengths | None = None
    rib_spacing: Length | None = None
    ends: Annotated[tuple[End, End], BeforeValidator(_both_ends)] = ("simple", "simple")
    wall: Literal["lime-mortar", "cement-mortar", "concrete"] | None = None
    held_down: bool = False
    bearing: Bearing | None = None
    portal: Portal | None = None
    analysis: Literal["elastic", "simplified", "frame", "huber", "danusso"] = "elastic"
    loads: Loads | None = None
    carries: Carries | None = None
    load_test: LoadTest | None = None

    length: Length | None = None
    height: Length | None = None
    ties: FoundTies | None = None
    spiral: Spiral | None = None
    arch: bool = False

    sizing: Sizing | None = None
    capacity: CapacityInputs | None = None

    @field_validator("bars", "support_bars", "cross_bars")
    @classmethod
    def _inside(cls, layers: Layers | None, info: ValidationInfo) -> Layers | None:
        section = info.data.get("section")
        if layers and section and (faults := list(misplaced(section, layers))):
            raise Faults(*faults)
        return layers

    @property
    def beam(self) -> Beam:
        """The static scheme. It has no spans if the member gives none."""
        return Beam(self.spans or ((self.span,) if self.span else ()), *self.ends)

    @property
    def load_width(self) -> float | None:
        """The width of floor that the member carries, if it is known."""
        if self.type == "beam" or (self.rib_spacing and (self.section.flange or self.is_rib)):
            return self.rib_spacing
        return self.section.width

    @property
    def is_rib(self) -> bool:
        """Whether a slab's rectangle is one rib of a floor, and not a strip of a solid one."""
        section, spacing = self.section, self.rib_spacing or 0
        narrow = bool(section.width and section.width <= WIDEST_RIB and section.width < spacing)
        return self.type == "slab" and narrow and not section.flange

    def force(self, key: str) -> Measure | None:
        """The given moment, shear or axial force on the whole section."""
        return self.forces.whole(key, self.load_width) if self.forces else None

    @property
    def added_dead(self) -> Measure | None:
        """The uniform dead load beside the own weight: per area if all of a build-up is."""
        dead = self.loads.dead if self.loads else None
        if not isinstance(dead, tuple):
            return dead
        layers = [layer.amount for layer in dead]
        if all(each.kind is Kind.STRESS for each in layers):
            return Measure.of(sum(layers), "kg/m2")
        return Measure.of(sum(map(self.per_length, layers)), "kg/m")

    @property
    def live_patches(self) -> float:
        """The greatest load per length that they put on one place."""
        patches = self.loads.patches if self.loads else ()
        return max(
            (
                sum(max(self.per_length(p.live), 0) for p in patches if p.start <= x < p.stop)
                for x in (patch.start for patch in patches)
            ),
            default=0.0,
        )

    def per_length(self, load: Measure | None) -> float:
        """A load per length or per area, as the member carries it."""
        if load is not None and load.kind is Kind.STRESS:
            return load * (self.load_width or 0)
        return load or 0.0
