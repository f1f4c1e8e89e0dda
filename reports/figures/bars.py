"""Utilisations side by side, against the limit."""

from collections.abc import Sequence
from typing import NamedTuple

from ..blocks import Figure
from ..shapes import BLACK, MID, Drawable, Label, Path, rectangle

_LEFT, _RIGHT, _PITCH, _FOOT = 130.0, 400.0, 15.0, 14.0
_LONGEST = 3.0


class ChartRow(NamedTuple):
    name: str
    share: float | None
    text: str


def bar_chart(caption: str, entries: Sequence[ChartRow], limit: str) -> Figure:
    """`limit` names the line at a share of 1."""
    longest = min(max(1.2, *(entry.share or 0 for entry in entries)), _LONGEST)
    scale, height = (_RIGHT - _LEFT) / longest, _FOOT + _PITCH * len(entries)
    shapes: list[Drawable] = []
    for i, (name, share, text) in enumerate(entries):
        y, end = height - _PITCH * (i + 0.5), _LEFT + scale * min(share or 0, longest)
        fill = BLACK if (share or 0) > 1 else MID
        shapes.append(Path(rectangle(_LEFT, y - 4, end, y + 4), stroke=None, fill=fill))
        shapes += [Label((_LEFT - 5, y), name, "end"), Label((_RIGHT + 5, y), text, "start")]
    shapes.append(Path([(_LEFT, _FOOT), (_LEFT, height)], 0.5))
    shapes.append(Path([(_LEFT + scale, _FOOT - 3), (_LEFT + scale, height)], 0.9, dash=(3, 1.5)))
    return Figure(caption, height, (*shapes, Label((_LEFT + scale, 5), limit)))
