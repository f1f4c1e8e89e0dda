"""A finished member in words."""

from collections.abc import Iterator

from ....designs.errors import KeyPath
from ....designs.model.details import Layers
from ....designs.model.member import Member
from ....designs.model.section import Layer, Section
from ....designs.notation.bars import diameter_text
from ....locales import N_, Language, msg
from ....sizing.bars.cages import steel_of
from ....sizing.side import Side
from ... import notation
from ..phrases import wording
from ..phrases.description import unknown_steel
from ..phrases.locations import place_name

_LISTS = {
    "bars": N_("Bars"),
    "support_bars": N_("Bars over the supports"),
    "cross_bars": N_("Cross bars"),
}
_AT_FACE = {Side.TOP: N_("top {bars}"), Side.BOTTOM: N_("bottom {bars}")}


def dimensions(section: Section, words: Language) -> str:
    depth = words.quantity(section.full_depth, "cm")
    if section.radial:
        return f"ø{depth}"
    text = f"{words.number(section.full_width)} × {depth}"
    if not (section.web and section.flange):
        return text
    web, flange = (words.quantity(size, "cm") for size in (section.web, section.flange))
    return words(msg("{size}, web {web}, flange {flange}", size=text, web=web, flange=flange))


def list_name(path: KeyPath, words: Language) -> str:
    if path[0] == "at":
        return words(msg("Bars at {place}", place=place_name(str(path[1]), words)))
    return words(_LISTS[str(path[0])])


def bars(layer: Layer, words: Language) -> str:
    if layer.bars:
        return notation.localised_bars(layer.bars.text, words)
    return words.quantity(layer.area or 0, "cm2")


def placed(layer: Layer, section: Section, words: Language) -> str:
    """The bars with their ring, or with the distance from the nearer face to their axis."""
    if layer.ring:
        ring = words.quantity(layer.ring, "cm")
        return words(msg("{bars} in a ring of {diameter}", bars=bars(layer, words), diameter=ring))
    depth = layer.depth or 0
    distance = words.quantity(min(depth, section.full_depth - depth), "cm")
    text = N_("{bars} (axis {distance} from the face)")
    return words(text, bars=bars(layer, words), distance=distance)


def layers_text(layers: Layers, section: Section, words: Language, distances: bool = True) -> str:
    """Each layer after its face."""
    found = []
    for layer in layers:
        text = placed(layer, section, words) if distances else bars(layer, words)
        side = Side.nearer_to(layer.depth or 0, section.full_depth)
        found.append(text if layer.ring else words(_AT_FACE[side], bars=text))
    return "; ".join(found) or "–"


def steel(member: Member, words: Language, *, distances: bool, anchorage: bool) -> str:
    """A sentence for each list of layers and each kind of steel across the member."""
    sentences = []
    for path, layers in steel_of(member).items():
        text = layers_text(layers, member.section, words, distances)
        named = f"{list_name(path, words)}: {text}"
        by_face = path == ("bars",) and layers and not layers[0].ring
        sentences.append(wording.capitalised(text) if by_face else named)
    sentences += [*_across(member, words), *(_anchorage(member, words) if anchorage else ())]
    sentences += map(words, unknown_steel(member, words))
    return " ".join(f"{each.removesuffix('.')}." for each in sentences)


def _across(member: Member, words: Language) -> Iterator[str]:
    if member.stirrups:
        yield wording.capitalised(notation.stirrups(member.stirrups, words))
    if bent := member.bent_bars:
        yield f"{words(msg('Bent bars'))}: {notation.spaced(bent.bars.text, bent.spacing, words)}"
    if ties := member.ties:
        wire = notation.spaced(f"ø{diameter_text(ties.diameter)}", ties.spacing, words)
        yield f"{words(msg('Ties'))}: {wire}"
    if spiral := member.spiral:
        wire = notation.spaced(f"ø{diameter_text(spiral.diameter)}", spiral.pitch, words)
        core = words.quantity(spiral.core, "cm")
        yield words(msg("Spiral: {wire}, round a core of {core}", wire=wire, core=core))


def _anchorage(member: Member, words: Language) -> Iterator[str]:
    if not (anchorage := member.anchorage):
        return
    ends = [words(wording.HOOKS[anchorage.hook])] if anchorage.hook in wording.HOOKS else []
    if anchorage.length:
        length = words.quantity(anchorage.length, "cm")
        ends.append(words(msg("{length} beyond the support", length=length)))
    if ends:
        yield f"{words(msg('Anchorage'))}: {', '.join(ends)}"
