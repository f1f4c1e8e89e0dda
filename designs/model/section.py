"""A cross-section and its layers of steel."""

import math
from collections.abc import Iterator
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from ...locales import msg
from ...mechanics.outline import OCTAGON_SIDE, Shape
from ..errors import Fault, Faults, missing
from ..notation.site_steel import loss_text, parse_loss
from .fields import Area, BarSet, Distance, Inertia, Length, Model, Sides, parsed

MOST_IN_RING = 48
_RADIAL = {"round": Shape.ROUND, "octagon": Shape.OCTAGON}
FaceName = Literal["bottom", "top"]
Loss = Annotated[float, parsed(parse_loss, loss_text, "15 %")]
"""The share of an area that is lost to rust."""


class Section(Model):
    """A rectangle, a T (with web and flange), or a round or octagonal section by its diameter."""

    shape: Literal["rectangle", "tee", "round", "octagon"] | None = None
    width: Length | None = None
    depth: Length | None = None
    web: Length | None = None
    flange: Length | None = None
    diameter: Length | None = None
    sides: int = Field(2, ge=1, le=2)
    """Those of the web that have a flange: 1 for an edge beam."""

    @model_validator(mode="after")
    def _whole(self) -> Self:
        faults = list(self._radial_faults() if self.radial else self._straight_faults())
        if self.sides == 1 and not self.flange:
            faults.append(
                (("sides",), msg("This needs a “web” and a “flange”. Add them, or remove it."))
            )
        if faults:
            raise Faults(*faults)
        return self

    def _radial_faults(self) -> Iterator[Fault]:
        for key in "width", "depth", "web", "flange":
            if getattr(self, key):
                yield (key,), msg("A round or octagonal section has only a diameter. Remove this.")

    def _straight_faults(self) -> Iterator[Fault]:
        if self.diameter:
            yield ("diameter",), msg("A diameter needs “shape: round” or “shape: octagon”.")
        elif not self.width:
            yield missing("width")
        if (self.web or self.shape == "tee") and not self.flange:
            yield missing("flange")
        if self.flange and self.shape == "rectangle":
            yield ("flange",), msg("A rectangle has no flange. Remove this or “shape”.")
        if self.web and self.width and self.web > self.width:
            yield ("web",), msg("The web is wider than the flange. “width” is the flange's width.")
        if self.flange and self.depth and self.flange >= self.depth:
            message = msg("The flange is not thinner than the section. “depth” is the full depth.")
            yield ("flange",), message

    @property
    def radial(self) -> bool:
        return self.shape in _RADIAL

    @property
    def outline_shape(self) -> Shape:
        return _RADIAL.get(self.shape or "", Shape.TEE)

    @property
    def full_width(self) -> float:
        return self.width or self.diameter or math.nan

    @property
    def full_depth(self) -> float:
        return self.depth or self.diameter or math.nan

    @property
    def web_width(self) -> float:
        """The full width, if there is no web."""
        return self.web or self.full_width

    @property
    def least_side(self) -> float:
        return min(self.full_depth, self.web_width)

    @property
    def open_keys(self) -> list[str]:
        """The dimensions that are left for sizing to find."""
        if self.radial:
            return [] if self.diameter else ["diameter"]
        keys = [] if self.depth else ["depth"]
        return [*keys, "web"] if self.flange and not self.web else keys

    def width_at(self, level: float) -> float:
        """The width of the concrete at this depth from the top face."""
        if not self.radial:
            return self.web if self.web and level > (self.flange or 0) else self.full_width
        size = self.full_depth
        if self.shape == "round":
            return 2 * math.sqrt(max(level * (size - level), 0))
        return min(size, float(OCTAGON_SIDE) * size + 2 * min(level, size - level))


class Layer(Model):
    """Bars or an area of steel at one depth, a ring of bars, or an encased rolled section."""

    bars: BarSet | None = None
    area: Area | None = None
    depth: Length | None = None
    cover: Distance | None = None
    """In place of `depth` or `ring`: the concrete over the outermost steel. See `covers.placed`."""
    face: FaceName | None = None
    loss: Loss | None = None
    ring: Length | None = None
    perimeter: Length | None = None
    height: Length | None = None
    inertia: Inertia | None = None
    short: Sides | None = None
    """In a span, the bars stop this far from the centre of each support."""
    reach: Sides | None = None
    """Over a support, the bars run this far into the spans."""

    @model_validator(mode="after")
    def _whole(self) -> Self:
        if faults := list(self._faults()):
            raise Faults(*faults)
        return self

    def _faults(self) -> Iterator[Fault]:
        if self.bars:
            if self.area or self.perimeter or self.height or self.inertia:
                yield (), msg("Give “bars”, or else “area” with its properties, but not both.")
        elif self.height or self.inertia:
            keys = "area", "height", "inertia"
            yield from (missing(key) for key in keys if not getattr(self, key))
            if self.area and self.height and (self.inertia or 0) > self.area * self.height**2 / 4:
                yield ("inertia",), msg("No section of this area and height is so stiff. Check it.")
        if self.ring and (self.depth or self.area or not self.fills_ring):
            message = msg(
                "A ring takes from 3 to {most} equal bars, such as 8ø16, and no depth or area.",
                most=MOST_IN_RING,
            )
            yield ("ring",), message
        if self.cover is not None and (self.depth or self.ring):
            key = "depth" if self.depth else "ring"
            yield ("cover",), msg("Give “cover” or “{key}”, but not both.", key=key)
        if self.face and self.cover is None:
            message = msg("This needs “cover”. A “depth” always runs from the top face.")
            yield ("face",), message
        if self.loss and not (self.bars or self.area):
            yield ("loss",), msg("This needs the “bars” or the “area” that have rusted. Add them.")

    @property
    def fills_ring(self) -> bool:
        if not self.bars:
            return True
        return len(self.bars.groups) == 1 and 3 <= (self.bars.groups[0].count or 0) <= MOST_IN_RING

    @property
    def open_keys(self) -> list[str]:
        """What is left for sizing to find."""
        keys = [] if self.bars or self.area else ["bars"]
        return keys if self.depth or self.ring or self.cover is not None else [*keys, "depth"]

    @property
    def ends(self) -> bool:
        return self.short is not None or self.reach is not None

    @property
    def thickness(self) -> float:
        """How much of the section's depth the steel takes up."""
        if self.bars:
            return self.bars.thickest
        return self.height or 0.0


UNKNOWN_LAYER = Layer.model_construct()
"""Stands for bars that are unknown, and is told by its identity from a layer that is left open."""


def misplaced(section: Section, layers: tuple[Layer, ...]) -> Iterator[Fault]:
    """The layers that do not lie inside the section."""
    depth = section.full_depth
    for i, layer in enumerate(layers):
        reach = layer.thickness / 2
        if layer.ring and layer.ring + 2 * reach >= section.least_side:
            yield (i, "ring"), msg("The ring of bars lies outside the section. Make it smaller.")
        if not layer.depth or math.isnan(depth):
            continue
        if layer.depth - reach < 0 or layer.depth + reach > depth or layer.depth == depth:
            message = msg(
                "The steel lies outside the section, which is {depth} cm deep. “depth” runs from "
                "the top face to the centres of the bars.",
                depth=float(depth),
            )
            yield (i, "depth"), message
            continue
        width = section.width_at(layer.depth)
        if (layer.area or 0) >= width * depth:
            yield (i, "area"), msg("There is more steel than section. Check the area's unit.")
        if layer.bars and layer.bars.side_by_side(width) > width:
            message = msg(
                "These bars do not fit side by side in {width} cm. Put them in two layers.",
                width=float(width),
            )
            yield (i, "bars"), message
