"""Which member rests on which, throughout a design."""

from collections.abc import Iterator, Sequence
from graphlib import CycleError, TopologicalSorter

from ...locales import Message, msg
from ..errors import Fault, quoted, suggestion
from .carries import Resting
from .member import Member

_EDGES_OF_A_SLAB = 4
_MOST_NAMED = 8


def faults(members: Sequence[Member]) -> Iterator[Fault]:
    """The entries of `carries` that name no member or support, or that cannot be."""
    by_name, found = {member.name: member for member in members}, False
    for i, member in enumerate(members):
        for j, resting in enumerate(member.carries or ()):
            if above := by_name.get(resting.member):
                own = list(_of_entry(member, resting, above))
            else:
                name, hint = quoted(resting.member), suggestion(resting.member, list(by_name))
                own = [
                    (("member",), msg("No member is called “{name}”. {hint}", name=name, hint=hint))
                ]
            yield from ((("members", i, "carries", j, *path), text) for path, text in own)
            found |= resting.member not in by_name
    if not found:
        yield from _cycle(members)


def _of_entry(member: Member, resting: Resting, above: Member) -> Iterator[Fault]:
    if above.type == "slab":
        if member.type == "column":
            message = msg(
                "A slab's reaction is a load per length, so it needs a beam. Let a beam carry the "
                "slab, and the column that beam."
            )
            yield ("member",), message
        elif resting.places:
            yield ("at",), msg("A slab rests on the whole length of the beam. Remove this.")
    elif member.type == "beam" and not resting.places:
        yield ("at",), msg("Give the places where it rests on this beam, such as [2 m, 4 m].")
    if mend := _support(resting.support, above):
        yield ("support",), mend


def _support(support: int | None, above: Member) -> Message | None:
    if above.type == "column":
        return msg("A column has only its foot. Remove this.") if support else None
    if above.cross_span:
        numbers = range(1, _EDGES_OF_A_SLAB + 1)
    elif above.loads:
        numbers = range(above.beam.scheme.supports.start + 1, above.beam.scheme.supports.stop + 1)
    else:  # its scheme is not given
        numbers = range(1, max(support or 0, 2) + 1)
    if support in numbers:
        return None
    return msg(
        "Give the number of a support of “{name}”, counted from its left end: {numbers}.",
        name=quoted(above.name),
        numbers=tuple(numbers),
    )


def _cycle(members: Sequence[Member]) -> Iterator[Fault]:
    try:
        levels(members)
    except CycleError as error:
        ring: list[int] = error.args[1]
        lowest, above = members[ring[1]], members[ring[0]].name
        entry = next(j for j, each in enumerate(lowest.carries or ()) if each.member == above)
        names = [quoted(members[i].name) for i in ring]
        path = names if len(names) <= _MOST_NAMED else [*names[:3], "…", *names[-3:]]
        message = msg(
            "These members rest on one another in a circle: {path}. Remove one of the entries.",
            path=" → ".join(path),
        )
        yield ("members", ring[1], "carries", entry, "member"), message


def resting_on(members: Sequence[Member]) -> dict[int, list[int]]:
    """By index: each member that carries, with those of `members` that it carries."""
    index = {member.name: i for i, member in enumerate(members)}
    return {
        i: list(dict.fromkeys(index[x.member] for x in member.carries if x.member in index))
        for i, member in enumerate(members)
        if member.carries
    }


def levels(members: Sequence[Member]) -> list[list[int]]:
    """Those that carry or are carried, from the top. Each bears only on later levels."""
    order, found = TopologicalSorter(resting_on(members)), []
    order.prepare()
    while order.is_active():
        found.append(sorted(order.get_ready()))
        order.done(*found[-1])
    return found


def harmed_by_relief(members: Sequence[Member]) -> set[str]:
    """The members on which less load can do more harm: to them, or to one that carries them."""
    found = set()
    for member in (members[i] for level in reversed(levels(members)) for i in level):
        if member.name in found or _has_a_balance(member):
            found |= {member.name, *(each.member for each in member.carries or ())}
    return found


def _has_a_balance(member: Member) -> bool:
    """Whether one carried load can work against another, as on the two sides of a support."""
    if member.type == "column" or not member.carries:
        return any(each.eccentricity for each in member.carries or ())
    built_in = "fixed" in member.ends and "free" not in member.ends
    return bool(member.portal) or built_in or len(member.beam.spans) > 1


def structures(members: Sequence[Member]) -> list[list[int]]:
    """The sets of members that `carries` links, each in the order of the design."""
    links: dict[int, list[int]] = {}
    for i, carried in resting_on(members).items():
        for j in carried:
            links.setdefault(i, []).append(j)
            links.setdefault(j, []).append(i)
    found = []
    for start in sorted(links):
        linked, waiting = [], [start]
        while waiting:
            if (i := waiting.pop()) in links:
                linked.append(i)
                waiting += links.pop(i)
        if linked:
            found.append(sorted(linked))
    return found


def carried_supports(members: Sequence[Member]) -> dict[str, list[int]]:
    """By a member's name, the numbers of its supports that rest on other members."""
    found: dict[str, set[int]] = {}
    for resting in (each for member in members for each in member.carries or ()):
        found.setdefault(resting.member, set()).update(filter(None, [resting.support]))
    return {name: sorted(supports) for name, supports in found.items()}
