"""A member's lists of layers, each with the faces at which its bars are left open."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from ...designs.errors import KeyPath
from ...designs.model.details import Layers
from ...designs.model.locations import Location, locations
from ...designs.model.member import Member
from ...designs.model.section import Layer, Section
from ..rounding import cm, round_up
from ..specification import Specification
from .faces import NO_BARS, Choice, Face, Ring
from .series import diameters

BARS, SUPPORT_BARS, CROSS_BARS = ("bars",), ("support_bars",), ("cross_bars",)
FRAME_COLUMN = "portal", "column", "bars"
"""These are always given."""
Choices = Mapping[bool, Choice]
"""The bars at the top (True) and at the bottom (False)."""


def is_open(layer: Layer) -> bool:
    return "bars" in layer.open_keys


def steel_of(member: Member) -> dict[KeyPath, Layers]:
    found: dict[KeyPath, Layers | None] = {
        BARS: member.bars,
        SUPPORT_BARS: member.support_bars,
        CROSS_BARS: member.cross_bars,
    }
    found |= {("at", name, "bars"): place.bars for name, place in (member.at or {}).items()}
    return {path: layers for path, layers in found.items() if layers is not None}


def with_steel(member: Member, path: KeyPath, layers: Layers) -> Member:
    if path[0] != "at":
        return member.model_copy(update={str(path[0]): layers})
    at, name = dict(member.at or {}), str(path[1])
    at[name] = at[name].model_copy(update={"bars": layers})
    return member.model_copy(update={"at": at})


def path_at(member: Member, location: Location) -> KeyPath:
    """Which of the member's lists of layers stands at this section."""
    if location.kind not in ("section", "span", "support", "cross-span"):
        return FRAME_COLUMN
    place = (member.at or {}).get(location.name or "")
    if place and place.bars is not None:
        return "at", location.name or "", "bars"
    if location.kind == "cross-span":
        return CROSS_BARS
    own = location.kind == "support" and member.support_bars is not None
    return SUPPORT_BARS if own else BARS


def with_support_bars(member: Member) -> Member:
    """One open layer cannot serve both spans and supports, so the supports get their own."""
    if (
        _kinds_with(member, BARS) == {"span", "support"}
        and len(member.bars) == 1
        and is_open(member.bars[0])
    ):
        return member.model_copy(update={"support_bars": (Layer(),)})
    return member


@dataclass(frozen=True)
class Cage:
    """One list of layers in a section of known size. Given bars have their depths by now."""

    path: KeyPath
    layers: Layers
    faces: Mapping[bool, Face]
    """Those where sizing may put bars. One without slots takes bars only if it is in tension."""
    main: bool
    """Whether the top is the face that is usually in tension."""

    @property
    def given(self) -> list[Layer]:
        return [layer for layer in self.layers if not is_open(layer)]

    def filled(self, choices: Choices) -> Layers:
        """Layers keep their order. Further rows follow them, and an unneeded layer is dropped."""
        layers, added = dict(enumerate(self.layers)), list[Layer]()
        for top, face in self.faces.items():
            rows = choices.get(top, NO_BARS).layers
            layers |= dict(zip(face.slots, rows, strict=False))
            added += rows[len(face.slots) :]
        return (*(layer for layer in layers.values() if not is_open(layer)), *added)


def cages(spec: Specification, section: Section) -> list[Cage]:
    return [_cage(spec, section, path, layers) for path, layers in steel_of(spec.member).items()]


def resting_on(cage: Cage, below: Layers) -> Cage:
    """Cross bars lie on the main bars."""
    face = cage.faces.get(False)
    if cage.path != CROSS_BARS or not face:
        return cage
    reach = _reach(face.section, below, top=False)
    return replace(cage, faces={**cage.faces, False: replace(face, taken=max(face.taken, reach))})


def _cage(spec: Specification, section: Section, path: KeyPath, given: Layers) -> Cage:
    member, layers, main = spec.member, list(given), _hogging(spec.member, path)
    sizes = tuple(diameters(spec.options, member.type))
    ringed = [i for i, layer in enumerate(layers) if section.radial and not layer.depth]
    for i in (i for i in ringed if layers[i].bars and not layers[i].ring):
        ring = section.full_depth - 2 * spec.cover - layers[i].thickness
        layers[i] = layers[i].model_copy(update={"ring": cm(max(ring, spec.cover))})
    if slots := tuple(i for i in ringed if is_open(layers[i])):
        usual = section, main, slots, (), sizes, spec.cover, spec.gap, 0.0, False
        return Cage(path, tuple(layers), {main: Ring(*usual, layers[slots[0]].ring)}, main)

    sides, faces = _sides(section, layers, main), {}
    for top in main, not main:
        here = [i for i, side in sides.items() if side == top]
        for i in (i for i in here if not (is_open(layers[i]) or layers[i].depth)):
            layers[i] = _placed(spec, section, layers[i], layers, top)
        outward = 1 if top else -1
        slots = tuple(i for i in here if is_open(layers[i]))
        slots = tuple(
            sorted(slots, key=lambda i: (not layers[i].depth, outward * (layers[i].depth or 0)))
        )
        if slots or (not here and any(map(is_open, given))):
            depths = tuple(layers[i].depth for i in slots)
            reach = _reach(section, tuple(layers), top)
            taken = reach + spec.gap if reach else 0.0
            faces[top] = Face(
                section, top, slots, depths, sizes, spec.cover, spec.gap, taken, spec.solid_slab
            )
    return Cage(path, tuple(layers), faces, main)


def _hogging(member: Member, path: KeyPath) -> bool:
    if member.forces:
        return (member.forces.moment or 0) < 0
    return _kinds_with(member, path) == {"support"}


def _kinds_with(member: Member, path: KeyPath) -> set[str]:
    """The kinds of location that have this list of layers."""
    return {at.kind for at in locations(member) if not at.reversed and path_at(member, at) == path}


def _sides(section: Section, layers: list[Layer], main: bool) -> dict[int, bool]:
    """Whether each layer is at the top. One without a depth takes the first empty face."""
    half = section.full_depth / 2
    sides = {i: layer.depth < half for i, layer in enumerate(layers) if layer.depth}
    for i, layer in enumerate(layers):
        if not (layer.depth or layer.ring):
            empty = (top for top in (main, not main) if top not in sides.values())
            sides[i] = next(empty, main)
    return sides


def _placed(
    spec: Specification, section: Section, layer: Layer, others: list[Layer], top: bool
) -> Layer:
    """Given bars, as near the face as their cover and the other steel let them."""
    size, reach = layer.thickness or 2 * spec.cover, _reach(section, tuple(others), top)
    distance = round_up((reach + max(spec.gap, size) if reach else spec.cover) + size / 2, 0.1)
    depth = distance if top else section.full_depth - distance
    return layer.model_copy(update={"depth": cm(max(depth, size / 2))})


def _reach(section: Section, layers: Layers, top: bool) -> float:
    """How far in from a face the steel in that half of the section reaches."""
    depth = section.full_depth
    return max(
        (
            (layer.depth if top else depth - layer.depth) + layer.thickness / 2
            for layer in layers
            if layer.depth and not is_open(layer) and (layer.depth < depth / 2) == top
        ),
        default=0.0,
    )
