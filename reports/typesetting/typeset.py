"""Sets mathematics: fraction bars, radicals, indices and powers, broken into lines by width."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from ..maths import Math, row, sign, text
from ..shapes import Path
from .boxes import Box, Glyphs, beside, gap, glyphs, padded, placed, with_shapes, wrapped
from .fonts import Style

_SMALL = 0.72
"""Of the type size: that of an index or a power."""
_AXIS = 0.3
"""Of the type size: the height of a fraction bar."""
_ITALIC_OVERHANG = 0.07
_INDENT = 10.0
_TALL = 1.6
"""Of the type size: brackets from this height are drawn, not set."""
_RELATIONS = "=→≤≥<>"


class _Piece(NamedTuple):
    """A line may break before a piece that has a `cost`. The cheapest break wins."""

    box: Box
    cost: int | None = None


def typeset(math: Math, style: Style, width: float) -> list[Box]:
    """One box for each line."""
    if (whole := inline(math, style)).width <= width:
        return [whole]
    pieces = list(_pieces(math, style, width - 2.5 * _INDENT, 0))
    found: list[Box] = []
    while pieces:
        indent = _INDENT if found else 0
        count = _fitting(pieces, width - indent)
        found.append(_merged([gap(indent), *(piece.box for piece in pieces[:count])]))
        pieces = pieces[count:]
    return found


@lru_cache(maxsize=1 << 12)
def inline(math: Math, style: Style) -> Box:
    return _merged([piece.box for piece in _pieces(math, style, float("inf"), 0)])


class _Break(NamedTuple):
    """A place at which a line could end. They compare field by field, and the least is the best."""

    too_early: bool
    cost: int
    pieces_left: int


def _fitting(pieces: list[_Piece], width: float) -> int:
    """How many pieces go on this line."""
    used, breaks = 0.0, []
    for i, piece in enumerate(pieces):
        if i and piece.cost is not None:
            too_early = used < (0.15 if piece.cost <= 0 else 0.4) * width
            breaks.append(_Break(too_early, piece.cost, len(pieces) - i))
        used += piece.box.width
        if used > width:
            return len(pieces) - min(breaks).pieces_left if breaks else max(i, 1)
    return len(pieces)


def _cost_of_break(operator: str, depth: int) -> int:
    """Best between statements, then at a relation, then within the fewest brackets.

    There a sum breaks before a product.
    """
    if operator in ",;" and depth == 0:
        return -1
    if operator in _RELATIONS:
        return 0
    return 2 * depth + (2 if operator in "·/" else 1)


def _merged(boxes: list[Box]) -> Box:
    """Side by side, with runs of plain text made one string, so that it can be searched."""
    merged: list[Box] = []
    for box in boxes:
        first, second = _plain(merged[-1]) if merged else None, _plain(box)
        if first and second and first.style == second.style:
            whole = Glyphs(first.text + second.text, first.style)
            merged[-1] = Box(merged[-1].width + box.width, box.above, box.below, [(0, 0, whole)])
        else:
            merged.append(box)
    return merged[0] if len(merged) == 1 else beside(merged)


def _plain(box: Box) -> Glyphs | None:
    if len(box.items) != 1:
        return None
    _, _, item = box.items[0]
    return item if isinstance(item, Glyphs) else None


def _pieces(math: Math, style: Style, width: float, depth: int) -> Iterator[_Piece]:
    match math.kind:
        case "text":
            yield from map(_Piece, wrapped(math.text, style, width))
        case "sign":
            cost = _cost_of_break(math.text, depth)
            if math.text in ",;":
                yield from (_Piece(glyphs(str(math), style)), _Piece(gap(), cost))
            else:
                yield _Piece(glyphs(str(math), style), cost)
        case "symbol":
            yield _Piece(_symbol(math, style))
        case "row" | "group":
            for part in math.parts:
                yield from _pieces(part, style, width, depth)
        case "brackets" | "bars":
            inner = list(_pieces(math.parts[0], style, width, depth + 1))
            left, right = _delimiters(math.kind == "bars", [piece.box for piece in inner], style)
            yield from (_Piece(left), *inner, _Piece(right))
        case "power":
            *rest, last = _pieces(math.parts[0], style, width, depth)
            exponent = inline(math.parts[1], style.scaled(_SMALL))
            lift = max(0.38 * style.size, last.box.above - exponent.above)
            yield from (*rest, last, _Piece(placed(exponent.width, [(0, lift, exponent)])))
        case "fraction" | "root":
            parts = [inline(part, style) for part in math.parts]
            box = _fraction(parts, style) if math.kind == "fraction" else _root(parts[0], style)
            if box.width <= width:
                yield _Piece(box)
            else:
                yield from _pieces(on_one_line(math), style, width, depth)


def on_one_line(math: Math) -> Math:
    """A fraction or radical that is too wide, in a form that can break."""
    if math.kind == "root":
        return row(text("√"), Math("brackets", parts=math.parts))
    above, below = (p._replace(kind="brackets") if p.kind == "group" else p for p in math.parts)
    return row(above, sign("/"), below)


@lru_cache(maxsize=1 << 12)
def _symbol(math: Math, style: Style) -> Box:
    letter = glyphs(math.text, style._replace(face="Italic"))
    start = letter.width + _ITALIC_OVERHANG * style.size
    if not math.subscript:
        return placed(start, [(0, 0, letter)])
    index = glyphs(math.subscript, style.scaled(_SMALL))
    return placed(start + index.width, [(0, 0, letter), (start, -0.2 * style.size, index)])


def _fraction(parts: list[Box], style: Style) -> Box:
    (above, below), axis = parts, _AXIS * style.size
    width = max(above.width, below.width) + 3
    box = placed(
        width,
        [
            ((width - above.width) / 2, axis + 0.4 + above.below, above),
            ((width - below.width) / 2, axis - 0.4 - below.above, below),
        ],
    )
    return with_shapes(box, Path([(0.5, axis), (width - 0.5, axis)], 0.45))


def _root(inner: Box, style: Style) -> Box:
    lead, top, foot = 0.75 * style.size, inner.above + 0.3, 0.5 - inner.below
    hook = foot + 0.45 * style.size
    points = [(0.3, hook - 0.6), (0.22 * lead, hook), (0.5 * lead, foot), (0.9 * lead, top)]
    box = padded(beside([gap(lead), inner, gap(1.5)]), above=1)
    return with_shapes(box, Path([*points, (box.width - 0.5, top)], 0.5))


def _delimiters(bars: bool, inner: list[Box], style: Style) -> tuple[Box, Box]:
    above, below = max(box.above for box in inner), max(box.below for box in inner)
    if above + below < _TALL * style.size:
        return glyphs("|" if bars else "(", style), glyphs("|" if bars else ")", style)
    width, top, foot = 0.5 * style.size, above - 1, 1 - below
    heights = [i / 8 for i in range(9)]
    bulges = [0.5 if bars else 0.8 - 2.2 * t * (1 - t) for t in heights]
    left = [(x * width, foot + t * (top - foot)) for x, t in zip(bulges, heights, strict=True)]
    right = [(width - x, y) for x, y in left]
    space = Box(width, above, below)
    return with_shapes(space, Path(left, 0.6)), with_shapes(space, Path(right, 0.6))
