"""What rests on what: each member a box, with an arrow to each member that carries it.

The loads run from left to right, so that a tall building takes little of the first page.
"""

from collections.abc import Sequence
from itertools import pairwise

from ...designs.errors import printable
from ...designs.model.load_path import levels, resting_on, structures
from ...designs.model.member import Member
from ...locales import Language, msg
from ..blocks import Figure
from ..shapes import FIGURE_WIDTH, WHITE
from .drafting import marks
from .drafting.layout import figures
from .drafting.sketch import Sketch, shortened, text_width

_MOST_MEMBERS, _MOST_LEVELS, _MOST_ROWS = 60, 12, 18
_ROW, _BOX, _GAP, _WIDEST = 17.0, 11.5, 26.0, 80.0
_Node = tuple[int, int]
"""A member's index and its level. Where arrows to member i pass a level, the index is −1 − i."""


def load_path_figures(members: Sequence[Member], words: Language) -> list[Figure]:
    """None for a building too large to be taken in at a glance. Its tables of loads say it all."""
    linked = [[members[i] for i in each] for each in structures(members)]
    if not linked or sum(map(len, linked)) > _MOST_MEMBERS:
        return []
    drawn = [_sketch(each) for each in linked]
    caption = msg("What rests on what: each arrow leads to the member that carries the load.")
    return figures(filter(None, drawn), words(caption)) if all(drawn) else []


def _sketch(members: Sequence[Member]) -> Sketch | None:
    level_of = _levels(members)
    paths = [
        [
            (above, level_of[above]),
            *((-1 - i, level) for level in range(level_of[above] + 1, level_of[i])),
            (i, level_of[i]),
        ]
        for i, carried in resting_on(members).items()
        for above in carried
    ]
    rows = _rows(paths)
    count = max(level_of.values()) + 1
    if count > _MOST_LEVELS or max(rows.values()) >= _MOST_ROWS:
        return None
    gap = min(_GAP, FIGURE_WIDTH / count / 3)
    names = [printable(member.name) for member in members]
    width = min(max(map(text_width, names)) + 10, _WIDEST, (FIGURE_WIDTH + gap) / count - gap)
    sketch = Sketch()

    def sides(node: _Node) -> list[tuple[float, float]]:
        left, y = node[1] * (width + gap), -_ROW * rows[node]
        return [(left, y), (left + width, y)]

    for path in paths:
        points = [point for node in path for point in sides(node)][1:-1]
        if len(points) > 2:
            sketch.line(*points[:-1])
        marks.arrow(sketch, points[-2], points[-1], size=4)
    for i, name in enumerate(names):
        (left, y), (right, _) = sides((i, level_of[i]))
        low, high = y - _BOX / 2, y + _BOX / 2
        sketch.area([(left, low), (right, low), (right, high), (left, high)], WHITE, 0.6)
        sketch.label(shortened(name, width - 4), ((left + right) / 2, y, "middle"))
    return sketch


def _levels(members: Sequence[Member]) -> dict[int, int]:
    """Each member stands just before the first that carries it, which keeps the arrows short."""
    ordered, carried = levels(members), resting_on(members)
    found = dict.fromkeys(range(len(members)), len(ordered) - 1)
    for i in (i for level in ordered[::-1] for i in level):
        for above in carried.get(i, ()):
            found[above] = min(found[above], found[i] - 1)
    return found


def _rows(paths: Sequence[Sequence[_Node]]) -> dict[_Node, float]:
    """From the last level back, each node stands as near as it can to those that it leads to."""
    leads_to: dict[_Node, list[_Node]] = {node: [] for path in paths for node in path}
    for node, following in (pair for path in paths for pair in pairwise(path)):
        leads_to[node].append(following)
    rows: dict[_Node, float] = {}
    for level in sorted({level for _, level in leads_to}, reverse=True):
        wanted = {
            node: sum(rows[each] for each in following) / (len(following) or 1)
            for node, following in leads_to.items()
            if node[1] == level
        }
        free = 0.0
        for node in sorted(wanted, key=wanted.__getitem__):
            rows[node] = max(free, round(wanted[node]))
            free = rows[node] + 1
    return rows
