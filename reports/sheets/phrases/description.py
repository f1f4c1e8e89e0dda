"""A member as an engineer would name it.

Each name is a whole phrase, so that a translator can give it its gender and its order of words.
"""

from collections.abc import Iterator

from ....designs.model.details import Place
from ....designs.model.member import Member
from ....designs.model.unknown import UNKNOWN
from ....locales import N_, Language, Message, msg, plural
from ...notation import as_given
from .locations import place_name

_NAMES = {
    "beam": {
        "section": N_("beam"),
        "simple": N_("simply supported beam"),
        "single": N_("single-span beam"),
        "cantilever": N_("cantilever beam"),
        "continuous": N_("beam, continuous {over_spans}"),
    },
    "flanged beam": {
        "section": N_("T-beam"),
        "simple": N_("simply supported T-beam"),
        "single": N_("single-span T-beam"),
        "cantilever": N_("cantilever T-beam"),
        "continuous": N_("T-beam, continuous {over_spans}"),
    },
    "slab": {
        "section": N_("slab"),
        "simple": N_("simply supported slab"),
        "single": N_("single-span slab"),
        "cantilever": N_("cantilever slab"),
        "continuous": N_("slab, continuous {over_spans}"),
    },
    "flanged slab": {
        "section": N_("ribbed slab"),
        "simple": N_("simply supported ribbed slab"),
        "single": N_("single-span ribbed slab"),
        "cantilever": N_("cantilever ribbed slab"),
        "continuous": N_("ribbed slab, continuous {over_spans}"),
    },
}
_OVER_SPANS = {
    2: N_("over two spans"),
    3: N_("over three spans"),
    4: N_("over four spans"),
    5: N_("over five spans"),
}
_COLUMNS = {"round": N_("round column"), "octagon": N_("octagonal column")}
_SHAPES = {"round": N_("The section is round."), "octagon": N_("The section is octagonal.")}
_FRAMES = {"hinged": N_("two-hinged portal frame"), "fixed": N_("portal frame with fixed feet")}
_GIRDERS = {
    "flanged beam": N_("Its girder is a T-beam."),
    "slab": N_("Its girder is a slab."),
    "flanged slab": N_("Its girder is a ribbed slab."),
}
_SETTINGS = {
    ("building", "static"): N_("{member}, in a building, under static load."),
    ("building", "vibration"): N_("{member}, in a building, under vibration."),
    ("building", "impact"): N_("{member}, in a building, under impact."),
    ("bridge", "static"): N_("{member}, in a bridge, under static load."),
    ("bridge", "vibration"): N_("{member}, in a bridge, under vibration."),
    ("bridge", "impact"): N_("{member}, in a bridge, under impact."),
}
_ENDS = {
    ("simple", "simple"): N_("The ends are simply supported."),
    ("fixed", "fixed"): N_("Both ends are fixed."),
    ("fixed", "simple"): N_("The left end is fixed, and the right simply supported."),
    ("simple", "fixed"): N_("The left end is simply supported, and the right fixed."),
    ("fixed", "free"): N_("The left end is fixed, and the right free."),
    ("free", "fixed"): N_("The left end is free, and the right fixed."),
    ("simple", "free"): N_("The left end is simply supported, and the right free."),
    ("free", "simple"): N_("The left end is free, and the right simply supported."),
    ("free", "free"): N_("Both ends are free."),
}
_ANALYSES = {
    "simplified": N_("The moments follow the simplified rule, where a regulation has one."),
    "frame": N_("The member is taken as part of a frame, where a regulation has a rule for that."),
    "huber": N_("The moments follow Huber's plate theory."),
    "danusso": N_("The moments follow Danusso's coefficients."),
}
_WALLS = {
    "lime-mortar": N_("The walls are laid in lime mortar."),
    "cement-mortar": N_("The walls are laid in cement mortar."),
    "concrete": N_("The walls are of concrete."),
}
_HOOKS = {"square": N_("The bars have square hooks."), "round": N_("The bars have round hooks.")}
_UNKNOWN = {
    "stirrups": N_("The stirrups are unknown."),
    "bent_bars": N_("It is unknown whether any bars are bent up."),
    "ties": N_("The ties are unknown."),
    "support_bars": N_("The bars over the supports are unknown."),
}


def description(member: Member, words: Language) -> str:
    """One sentence that names the member, and short ones for what else bears on its checks."""
    named = words(_SETTINGS[member.structure, member.loading], member=_name(member, words))
    further = (*_scheme(member, words), *_particulars(member), *unknown_steel(member, words))
    sentences = [named[0].upper() + named[1:], *map(words, further)]
    # A unit's own full stop, as in "2 саж.", also ends the sentence.
    return " ".join(sentences).replace("..", ".")


def _name(member: Member, words: Language) -> Message:
    if member.type == "column":
        return msg(_COLUMNS.get(member.section.shape or "", N_("column")))
    if member.portal:
        return msg(_FRAMES[member.portal.feet])
    if member.cross_span:
        return _two_way_slab(member, words)
    name, count = _NAMES[_kind(member)][_support(member)], len(member.beam.between_supports)
    if count < 2:
        return msg(name)
    over_spans = (
        msg(_OVER_SPANS[count])
        if count in _OVER_SPANS
        else plural("over {count} span", "over {count} spans", count)
    )
    return msg(name, over_spans=over_spans)


def _kind(member: Member) -> str:
    return f"flanged {member.type}" if member.section.flange else member.type


def _support(member: Member) -> str:
    """How a beam or a slab is held. Given its forces, it is only a section."""
    if not member.loads:
        return "section"
    count = len(member.beam.between_supports)
    if count != 1:
        return "continuous" if count else "cantilever"
    simple = member.ends == ("simple", "simple") and member.analysis != "frame"
    return "simple" if simple else "single"


def _two_way_slab(member: Member, words: Language) -> Message:
    span = member.span or (member.spans or ())[0]
    cross_span = member.cross_span or span
    first = words.number(span.number, 6) if span.unit == cross_span.unit else as_given(span, words)
    size = f"{first} × {as_given(cross_span, words)}"
    if "fixed" in member.ends:
        return msg("two-way slab {size}, fixed on all four sides", size=size)
    return msg("two-way slab {size}, simply supported on all four sides", size=size)


def _scheme(member: Member, words: Language) -> Iterator[Message]:
    lengths = [as_given(span, words) for span in member.spans or filter(None, [member.span])]
    if not (member.loads and lengths) or member.cross_span:
        return
    if member.portal:
        height = as_given(member.portal.height, words)
        yield msg("Span {span}, height {height}.", span=lengths[0], height=height)
        if _kind(member) in _GIRDERS:
            yield msg(_GIRDERS[_kind(member)])
        return
    support = _support(member)
    if support == "cantilever":
        yield msg("Length: {length}.", length="; ".join(lengths))
    else:
        spans = [lengths[i] for i in member.beam.between_supports]
        label = N_("Spans: {spans}.") if len(spans) > 1 else N_("Span: {spans}.")
        yield msg(label, spans="; ".join(spans))
        if member.ends[0] == "free":
            yield msg("Overhang on the left: {length}.", length=lengths[0])
        if member.ends[1] == "free":
            yield msg("Overhang on the right: {length}.", length=lengths[-1])
    if support != "simple":
        yield msg(_ENDS[member.ends])


def unknown_steel(member: Member, words: Language) -> Iterator[Message]:
    holders: dict[str, Member | Place] = {"": member, **(member.at or {})}
    for name, own in holders.items():
        for key, text in _UNKNOWN.items():
            if getattr(own, key, None) is not UNKNOWN:
                continue
            if name:
                yield msg(
                    "At {place}: {sentence}", place=place_name(name, words), sentence=msg(text)
                )
            else:
                yield msg(text)
    if member.portal and member.portal.column.ties is UNKNOWN:
        yield msg("The ties of the columns are unknown.")


def _particulars(member: Member) -> Iterator[Message]:
    sentences = (
        member.type != "column" and _SHAPES.get(member.section.shape or ""),
        member.section.sides == 1 and N_("The flange is on one side only."),
        member.arch and N_("The section belongs to an arch."),
        _ANALYSES.get(member.analysis),
        _WALLS.get(member.wall or ""),
        member.held_down and N_("The supports are held down."),
        member.exposed and N_("The member is exposed to weather, damp or gases."),
        member.steel and member.steel.deformed and N_("The bars are deformed."),
        member.anchorage and _HOOKS.get(member.anchorage.hook),
        member.loads
        and not member.loads.own_weight
        and N_("The member's own weight is not added."),
    )
    yield from (msg(sentence) for sentence in sentences if sentence)
