"""Sets sketches side by side, and makes figures of them."""

from collections.abc import Iterable, Iterator

from ...blocks import Figure
from ...shapes import FIGURE_WIDTH, Drawable
from .sketch import Bounds, Sketch

GUTTER = 10.0
_ROW_GAP, _TALLEST = 5.0, 330.0
_Row = list[tuple[Sketch, Bounds]]


def figure(sketch: Sketch, caption: str = "") -> Figure:
    """In the middle of the page."""
    return figures([sketch], caption)[0]


def figures(sketches: Iterable[Sketch], caption: str) -> list[Figure]:
    """Side by side as far as they fit. A page may end between figures. The last is captioned."""
    found: list[Figure] = []
    shapes: list[Drawable] = []
    height = 0.0
    for row in reversed(_rows(sketches, FIGURE_WIDTH)):
        tallest = max(bounds.height for _, bounds in row)
        if shapes and height + tallest > _TALLEST:
            found.append(Figure("" if found else caption, height - _ROW_GAP, tuple(shapes)))
            shapes, height = [], 0.0
        placed = _spread(row, FIGURE_WIDTH, height + tallest)
        shapes = [shape for sketch, *shift in placed for shape in sketch.moved(*shift)] + shapes
        height += tallest + _ROW_GAP
    found.append(Figure("" if found else caption, height - _ROW_GAP, tuple(shapes)))
    return found[::-1]


def packed(sketches: Iterable[Sketch], width: float) -> Sketch:
    """As one sketch, in rows of this width."""
    whole, top = Sketch(), 0.0
    for row in _rows(sketches, width):
        for sketch, right, up in _spread(row, width, top):
            whole.add(sketch, right, up)
        top -= max(bounds.height for _, bounds in row) + _ROW_GAP
    return whole


def _rows(sketches: Iterable[Sketch], width: float) -> list[_Row]:
    rows: list[_Row] = [[]]
    for sketch in sketches:
        bounds = sketch.bounds()
        if rows[-1] and sum(each.width + GUTTER for _, each in rows[-1]) + bounds.width > width:
            rows.append([])
        rows[-1].append((sketch, bounds))
    return rows


def _spread(row: _Row, width: float, top: float) -> Iterator[tuple[Sketch, float, float]]:
    """How far each must move to the right and up, to hang evenly spaced from `top`."""
    spare = width - sum(bounds.width for _, bounds in row)
    between = max(spare / (len(row) + 1), GUTTER)
    x = (spare - between * (len(row) - 1)) / 2
    for sketch, bounds in row:
        yield sketch, x - bounds.left, top - bounds.top
        x += bounds.width + between
