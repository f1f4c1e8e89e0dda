"""A member is sized anew under each regulation: the same formulas with other numbers.

Each formula is printed once for the member. Where it is used again its result stands alone, in a
line with its neighbours and the page of the formula.
"""

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from typing import NamedTuple, TypeGuard

from ....locales import Language, msg
from ... import maths
from ...blocks import Anchor, Block, Chapter, Heading, Line, PageOf

KEY = msg(
    "A formula is printed once for each member. Where it is used again, only its result is given, "
    "with the page of the formula. The tables show each check where it is worst. The report made "
    "with --full has every section, and works out the quantities."
)


class _Origin(NamedTuple):
    """Where a line was first printed. Places count up through the sheet."""

    place: int
    chapter: str

    @property
    def anchor(self) -> str:
        return f"formula-{self.place}"


class _Result(NamedTuple):
    """What is left of a line. One that only recalls values has no `origin`."""

    line: Line
    origin: _Origin | None


def abridged(chapters: Iterable[Chapter], words: Language) -> Iterator[Chapter]:
    abridger = _Abridger(words)
    for _, own in groupby(chapters, lambda chapter: chapter.member):
        yield from abridger.member(own)


class _Abridger:
    def __init__(self, words: Language) -> None:
        self._words, self._places = words, 0
        self._origins: dict[object, _Origin] = {}

    def member(self, chapters: Iterable[Chapter]) -> Iterator[Chapter]:
        self._origins = {}
        for chapter in chapters:
            name, whole = f"{chapter.member} · {chapter.regulation}", _concluded(chapter.blocks)
            items: list[Block | _Result] = []
            for blocks in _together(chapter.blocks):
                new = any(_is_root(each) and _form(each) not in self._origins for each in blocks)
                items += (x for b in blocks for x in self._read(b, name, new or b in whole))
            yield chapter._replace(blocks=tuple(self._gathered(items)))

    def _read(self, block: Block, chapter: str, whole: bool) -> Iterator[Block | _Result]:
        if not isinstance(block, Line) or block.status or block.notes:
            yield block
        elif not block.symbol:
            yield _Result(block, None) if block.see else block
        elif origin := self._origins.get(_form(block)):
            yield block if whole else _Result(block, origin)
        else:
            self._places += 1
            origin = self._origins[_form(block)] = _Origin(self._places, chapter)
            yield from (Anchor(origin.anchor), block)

    def _gathered(self, items: Iterable[Block | _Result]) -> Iterator[Block]:
        """A small heading right over a line of results becomes the words of that line."""
        heading: list[Heading] = []
        for _, group in groupby(items, lambda each: isinstance(each, _Result | Anchor)):
            run = list(group)
            results = [each for each in run if isinstance(each, _Result)]
            if any(each.origin for each in results) and (heading or len(results) > 1):
                text = heading.pop().text if heading else self._words(msg("Likewise"))
                # An anchor at the end marks the line that follows.
                end = max(i for i, each in enumerate(run) if isinstance(each, _Result))
                yield from (each for each in run[:end] if isinstance(each, Anchor))
                yield _line(text, results)
                run = run[end + 1 :]
            for item in run:
                yield from heading
                heading = [item] if isinstance(item, Heading) and item.level == 3 else []
                if not heading:
                    yield item.line if isinstance(item, _Result) else item
        yield from heading


def _is_root(block: Block) -> TypeGuard[Line]:
    return isinstance(block, Line) and block.root


def _together(blocks: Iterable[Block]) -> Iterator[list[Block]]:
    """Equations that follow one another are a system, which is printed whole or not at all."""
    for _, group in groupby(blocks, lambda block: _is_root(block) or isinstance(block, Anchor)):
        yield list(group)


def _form(line: Line) -> object:
    """All of a line but its numbers. The words of one that has a formula may name a place."""
    return (line.symbol, line.formula, line.margin) if line.formula else (line.symbol, line.text)


def _concluded(blocks: Sequence[Block]) -> list[Line]:
    """The last line for each side of a check. These stay whole."""
    last: dict[maths.Math | None, Line] = {}
    found: list[Line] = []
    for line in (block for block in blocks if isinstance(block, Line)):
        if line.status:
            found += (last[each] for each in _symbols(line.result) if each in last)
        last[line.symbol] = line
    return found


def _symbols(math: maths.Math) -> list[maths.Math]:
    return [math] if math.kind == "symbol" else [s for part in math.parts for s in _symbols(part)]


def _line(text: str, results: Sequence[_Result]) -> Line:
    """It gives the pages of its formulas, or else of whatever it repeats."""
    origins = sorted(origin for line, origin in results if origin and line.formula)
    origins = origins or sorted(origin for _, origin in results if origin)
    page = PageOf(origins[0].anchor, origins[-1].anchor, origins[0].chapter)
    return Line(text, maths.joined(";", [_value(line) for line, _ in results]), see=page)


def _value(line: Line) -> maths.Math:
    """A figure that a regulation states keeps its clause."""
    if not line.symbol:
        return line.result
    clause = [maths.text(f" [{line.margin}]")] if line.margin and not line.formula else []
    return maths.row(line.symbol, maths.text(" = "), line.result, *clause)
