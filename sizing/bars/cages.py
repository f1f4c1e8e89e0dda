"""A member's lists of layers, each with the faces at which its bars are left open."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from ...designs.along.reinforcement import with_depths
from ...designs.errors import KeyPath
from ...designs.model.covers import as_given, by_cover, hoop_thickness, hoops_at, placed, usual_face
from ...designs.model.details import Layers
from ...designs.model.locations import Location, locations
from ...designs.model.member import Member
from ...designs.model.section import Layer, Section
from ...designs.model.unknown import UNKNOWN
from ..rounding import cm, round_up
from ..side import Side
from ..specification import Specification
from .faces import NO_BARS, Face, FaceBars, Ring
from .series import diameters

BARS, SUPPORT_BARS, CROSS_BARS = ("bars",), ("support_bars",), ("cross_bars",)
FRAME_COLUMN = "portal", "column", "bars"
"""These are always given."""
BarsBySide = Mapping[Side, FaceBars]


def is_open(layer: Layer) -> bool:
    return "bars" in layer.open_keys


def steel_of(member: Member) -> dict[KeyPath, Layers]:
    """Each list of layers that is known, with the depths that its covers give."""
    return {path: with_depths(member, path, each) for path, each in _lists_of(member).items()}


def _lists_of(member: Member) -> dict[KeyPath, Layers]:
    found: dict[KeyPath, Layers | None] = {
        BARS: member.bars,
        SUPPORT_BARS: None if member.support_bars is UNKNOWN else member.support_bars,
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


def has_covers(member: Member) -> bool:
    return any(map(by_cover, _lists_of(member).values()))


def with_covers_as_given(member: Member) -> Member:
    """Without the depths that trials gave those layers, so that its own stirrups place them."""
    for path, layers in _lists_of(member).items():
        if by_cover(layers):
            member = with_steel(member, path, tuple(map(as_given, layers)))
    return member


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
        over_supports = Layer(cover=member.bars[0].cover)
        return member.model_copy(update={"support_bars": (over_supports,)})
    return member


@dataclass(frozen=True)
class Cage:
    """One list of layers in a section of known size. Given bars have their depths by now."""

    path: KeyPath
    layers: Layers
    faces: Mapping[Side, Face]
    """Those where sizing may put bars. One without slots takes bars only if it is in tension."""
    usually_stretched: Side

    @property
    def given(self) -> list[Layer]:
        return [layer for layer in self.layers if not is_open(layer)]

    def filled(self, chosen: BarsBySide) -> Layers:
        """Layers keep their order. Further rows follow them, and an unneeded layer is dropped."""
        layers, added = dict(enumerate(self.layers)), list[Layer]()
        for side, face in self.faces.items():
            rows = chosen.get(side, NO_BARS).layers
            layers |= dict(zip(face.slots, rows, strict=False))
            added += rows[len(face.slots) :]
        return (*(layer for layer in layers.values() if not is_open(layer)), *added)


def cages(
    spec: Specification, section: Section, hoop: float = 0.0, below: Layers = ()
) -> list[Cage]:
    """Under a cover, room is kept for stirrups as thick as `hoop` that are yet to be found.

    `below` are the main bars, as far as they are chosen.
    """
    found = []
    for path, layers in _lists_of(spec.member).items():
        if by_cover(layers):
            thickest = max(_given_hoop(spec.member, path), hoop)
            crossed = below if path == CROSS_BARS else ()
            layers = placed(section, layers, thickest, usual_face(path), crossed)
        found.append(_cage(spec, section, path, layers))
    return found


def _given_hoop(member: Member, path: KeyPath) -> float:
    """The thickest at any place that has this list of layers."""
    names = (at.name for at in locations(member) if path_at(member, at) == path)
    return max((hoop_thickness(*hoops_at(member, name)) for name in names), default=0.0)


def resting_on(cage: Cage, below: Layers) -> Cage:
    """Cross bars lie on the main bars."""
    face = cage.faces.get(Side.BOTTOM)
    if cage.path != CROSS_BARS or not face:
        return cage
    taken = max(face.taken, _reach(face.section, below, Side.BOTTOM))
    return replace(cage, faces={**cage.faces, Side.BOTTOM: replace(face, taken=taken)})


def _cage(spec: Specification, section: Section, path: KeyPath, given: Layers) -> Cage:
    layers, stretched = list(given), _usually_stretched(spec.member, path)
    bare = Face(
        section=section,
        side=stretched,
        slots=(),
        given=(),
        diameters=tuple(diameters(spec.options, spec.member.type)),
        cover=spec.cover,
        gap=spec.gap,
        taken=0.0,
        spaced=spec.solid_slab,
        by_weight_alone=spec.by_weight_alone,
    )
    ringed = [i for i, layer in enumerate(layers) if section.radial and not layer.depth]
    for i in ringed:
        if layers[i].bars and not layers[i].ring:
            widest = section.full_depth - 2 * spec.cover - layers[i].thickness
            layers[i] = layers[i].model_copy(update={"ring": cm(max(widest, spec.cover))})
    if slots := tuple(i for i in ringed if is_open(layers[i])):
        ring = layers[slots[0]].ring
        if ring and layers[slots[0]].cover is not None:  # so far, it is that of the bars' outside
            bare, ring = replace(bare, cover=(section.full_depth - ring) / 2), None
        ring_face = Ring(**vars(replace(bare, slots=slots, given=(layers[slots[0]],))), ring=ring)
        return Cage(path, tuple(layers), {stretched: ring_face}, stretched)
    sides, faces = _sides(section, layers, stretched), {}
    for side in stretched, stretched.opposite:
        here = [i for i, its_side in sides.items() if its_side is side]
        for i in here:
            if not (is_open(layers[i]) or layers[i].depth):
                layers[i] = _placed(spec, section, layers[i], layers, side)
        slots = _outermost_first([i for i in here if is_open(layers[i])], layers, side)
        if slots or (not here and any(map(is_open, given))):
            reach = _reach(section, tuple(layers), side)
            faces[side] = replace(
                bare,
                side=side,
                slots=slots,
                given=tuple(layers[i] for i in slots),
                taken=reach + spec.gap if reach else 0.0,
            ).with_given_cover()
    return Cage(path, tuple(layers), faces, stretched)


def _outermost_first(slots: list[int], layers: list[Layer], side: Side) -> tuple[int, ...]:
    """Those with no depth come last."""
    inward = 1 if side is Side.TOP else -1
    return tuple(
        sorted(slots, key=lambda i: (not layers[i].depth, inward * (layers[i].depth or 0)))
    )


def _usually_stretched(member: Member, path: KeyPath) -> Side:
    if member.forces:
        return Side.stretched_by(member.force("moment") or 0)
    return Side.TOP if _kinds_with(member, path) == {"support"} else Side.BOTTOM


def _kinds_with(member: Member, path: KeyPath) -> set[str]:
    """The kinds of location that have this list of layers."""
    return {at.kind for at in locations(member) if not at.reversed and path_at(member, at) == path}


def _sides(section: Section, layers: list[Layer], stretched: Side) -> dict[int, Side]:
    """The side of each layer. One without a depth takes the first empty face."""
    sides = {
        i: Side.nearer_to(layer.depth, section.full_depth)
        for i, layer in enumerate(layers)
        if layer.depth
    }
    for i, layer in enumerate(layers):
        if not (layer.depth or layer.ring):
            empty = (side for side in (stretched, stretched.opposite) if side not in sides.values())
            sides[i] = next(empty, stretched)
    return sides


def _placed(
    spec: Specification, section: Section, layer: Layer, others: list[Layer], side: Side
) -> Layer:
    """Given bars, as near the face as their cover and the other steel let them."""
    size, reach = layer.thickness or 2 * spec.cover, _reach(section, tuple(others), side)
    clear = reach + max(spec.gap, size) if reach else spec.cover
    distance = round_up(clear + size / 2, 0.1)
    depth = distance if side is Side.TOP else section.full_depth - distance
    return layer.model_copy(update={"depth": cm(max(depth, size / 2))})


def _reach(section: Section, layers: Layers, side: Side) -> float:
    """How far in from a face the steel in that half of the section reaches."""
    depth, reaches = section.full_depth, [0.0]
    for layer in layers:
        if layer.depth and not is_open(layer) and Side.nearer_to(layer.depth, depth) is side:
            distance = layer.depth if side is Side.TOP else depth - layer.depth
            reaches.append(distance + layer.thickness / 2)
    return max(reaches)
