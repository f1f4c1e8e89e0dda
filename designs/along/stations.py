"""One section of a member that is checked, with the steel that it has there."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from ..model.locations import Location
from ..model.member import Member
from .cuts import Cut
from .reinforcement import Reinforcement
from .rows import Row


class Station(NamedTuple):
    cut: Cut
    reinforcement: Reinforcement

    @property
    def member(self) -> Member:
        return self.reinforcement.member

    @property
    def location(self) -> Location:
        return self.cut.location

    @property
    def steel(self) -> tuple[Row, ...]:
        return self.reinforcement.steel


def spans(member: Member) -> Sequence[float]:
    """The lengths that `Cut.spans` picks from. NaN if the member gives none."""
    own = member.spans or (member.span or math.nan,)
    return (own[0], member.cross_span) if member.cross_span else own


def inner_spans(member: Member) -> Sequence[float]:
    return _without_overhangs(member, spans(member))


def clear_spans(member: Member) -> Sequence[float]:
    return _without_overhangs(member, _clear_spans(member))


def _without_overhangs(member: Member, lengths: Sequence[float]) -> Sequence[float]:
    """An overhang is no span, so that beside it stands for it."""
    if "free" not in member.ends or not (inner := member.beam.between_supports):
        return lengths
    return [lengths[min(max(i, inner.start), inner.stop - 1)] for i in range(len(lengths))]


def _clear_spans(member: Member) -> Sequence[float]:
    """One value for several spans is that of the longest, and so gives the supports' width."""
    clear, lengths = member.clear_span, spans(member)
    if clear is None:
        return [math.nan] * len(lengths)
    if isinstance(clear, tuple):
        return clear * 2 if member.cross_span else clear
    if len(lengths) == 1 or member.cross_span:
        return [clear] * len(lengths)
    longest = max((lengths[i] for i in member.beam.between_supports), default=max(lengths))
    width = max(longest - clear, 0)
    return [clear if each == longest and width else max(each - width, 0) for each in lengths]
