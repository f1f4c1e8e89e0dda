"""Codes with the same forces share a diagram, and those with the same limits a line in it."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from ....checks.envelopes.lines import Envelopes, MomentLine
from ....mechanics.arrays import Floats
from ..drafting.pens import Pen, pen_of

_ALIKE = 2e-3
"""Lines that differ by less than this share of their size are drawn as one."""


class Coded(NamedTuple):
    """A code's name, and the envelopes under it."""

    name: str
    found: Envelopes


class CodeGroup(NamedTuple):
    """Codes with one envelope. Each distinct limit has its lines, its pen and its codes' names."""

    each: list[Envelopes]
    pens: list[Pen]
    names: list[list[str]]

    def lines(self, index: int) -> list[MomentLine]:
        """One of `Envelopes.moment_lines`, for each limit."""
        return [found.moment_lines[index] for found in self.each]

    def extent(self, index: int) -> float:
        """How far from the axis those lines reach."""
        return max(float(np.fmax(line.moment, line.limit).max()) for line in self.lines(index))

    @property
    def legend(self) -> list[tuple[Pen, list[str]]]:
        return list(zip(self.pens, self.names, strict=True))


def grouped(codes: Sequence[Coded]) -> list[CodeGroup]:
    """A code keeps its pen whatever it is grouped with, unless it shares an earlier one's line."""

    def gathered(
        numbers: Sequence[int], alike: Callable[[Envelopes, Envelopes], bool]
    ) -> list[list[int]]:
        sets: list[list[int]] = []
        for i in numbers:
            if found := next((s for s in sets if alike(codes[s[0]].found, codes[i].found)), None):
                found.append(i)
            else:
                sets.append([i])
        return sets

    by_forces = (gathered(each, _same_limits) for each in gathered(range(len(codes)), _same_forces))
    return [
        CodeGroup(
            [codes[each[0]].found for each in by_limits],
            [pen_of(each[0]) for each in by_limits],
            [[codes[i].name for i in each] for each in by_limits],
        )
        for by_limits in by_forces
    ]


def _close(one: Floats, other: Floats) -> bool:
    known = ~np.isnan(one)
    if one.shape != other.shape or (known == np.isnan(other)).any():
        return False
    return bool(abs(one - other)[known].max(initial=0) <= _ALIKE * abs(one[known]).max(initial=0))


def _same_forces(one: Envelopes, other: Envelopes) -> bool:
    """Their places may differ, so the moments are compared between those of the first."""
    if not (
        _close(one.shear.greatest, other.shear.greatest)
        and _close(one.shear.least, other.shear.least)
    ):
        return False
    for first, second in zip(one.moment_lines, other.moment_lines, strict=True):
        x = (first.x[1:] + first.x[:-1])[np.diff(first.x) > 1e-4 * first.x[-1]] / 2
        sampled = (np.append(np.interp(x, a.x, a.moment), a.moment.max()) for a in (first, second))
        if not _close(*sampled):
            return False
    return True


def _same_limits(one: Envelopes, other: Envelopes) -> bool:
    return all(
        _close(a.limit, b.limit) and a.exceeded == b.exceeded
        for a, b in zip(one.moment_lines, other.moment_lines, strict=True)
    )
