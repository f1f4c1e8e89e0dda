"""A finished member in words."""

from collections.abc import Iterator

from ....designs.errors import KeyPath
from ....designs.model.details import Layers
from ....designs.model.member import Member
from ....designs.model.section import Section
from ....designs.notation.bars import diameter_text
from ....designs.notation.units import Measure
from ....locales import N_, Language, msg
from ....sizing.bars.cages import steel_of
from ...notation import localised_bars
from ..common import wording

_LISTS = {
    "bars": N_("Bars"),
    "support_bars": N_("Bars over the supports"),
    "cross_bars": N_("Cross bars"),
}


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
        return words(msg("Bars at {place}", place=wording.place(str(path[1]), words)))
    return words(_LISTS[str(path[0])])


def layers_text(layers: Layers, words: Language) -> str:
    return "; ".join(_layer_texts(layers, words)) or "–"


def _layer_texts(layers: Layers, words: Language) -> Iterator[str]:
    for layer in layers:
        bars = layer.bars and localised_bars(layer.bars.text, words)
        steel = bars or words.quantity(layer.area or 0, "cm2")
        if layer.ring:
            ring = words.quantity(layer.ring, "cm")
            yield words(msg("{bars} in a ring of {diameter}", bars=steel, diameter=ring))
        else:
            depth = words.quantity(layer.depth or 0, "cm")
            yield words(msg("{bars} at a depth of {depth}", bars=steel, depth=depth))


def steel(member: Member, words: Language) -> Iterator[str]:
    """One line for each list of layers and each kind of steel across the member."""
    for path, layers in steel_of(member).items():
        yield f"{list_name(path, words)}: {layers_text(layers, words)}"
    if stirrups := member.stirrups:
        wire = _wire(stirrups.diameter, stirrups.spacing, words)
        yield words(msg("Stirrups: {wire}, legs: {legs}", wire=wire, legs=stirrups.legs))
    if bent := member.bent_bars:
        bars = f"{localised_bars(bent.bars.text, words)} @ {words.quantity(bent.spacing, 'cm')}"
        yield f"{words(msg('Bent bars'))}: {bars}"
    if ties := member.ties:
        yield f"{words(msg('Ties'))}: {_wire(ties.diameter, ties.spacing, words)}"
    if spiral := member.spiral:
        wire, core = _wire(spiral.diameter, spiral.pitch, words), words.quantity(spiral.core, "cm")
        yield words(msg("Spiral: {wire}, round a core of {core}", wire=wire, core=core))
    if anchorage := member.anchorage:
        ends = [words(wording.HOOKS[anchorage.hook])] if anchorage.hook in wording.HOOKS else []
        if anchorage.length:
            length = words.quantity(anchorage.length, "cm")
            ends.append(words(msg("{length} beyond the support", length=length)))
        yield from [f"{words(msg('Anchorage'))}: {', '.join(ends)}"] if ends else ()


def _wire(diameter: Measure, spacing: float, words: Language) -> str:
    size = localised_bars(f"ø{diameter_text(diameter)}", words)
    return f"{size} @ {words.quantity(spacing, 'cm')}"
