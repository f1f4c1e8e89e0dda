"""A member is sized anew under each regulation: the same formulas with other numbers.

Each formula is printed once for the member. Where it is used again its result stands alone, in a
line with its neighbours and the page of the formula.
"""

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from ....locales import Language, msg
from ... import maths
from ...blocks import Anchor, Block, Chapter, Figure, Heading, Line, PageOf, Paragraph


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


def key(words: Language) -> Paragraph:
    text = msg(
        "A formula is printed once for each member. Where it is used again, only its result is "
        "given, with the page of the formula. The tables show each check where it is worst."
    )
    return Paragraph(words(text), small=True)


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
            items = (x for block in chapter.blocks for x in self._read(block, name, block in whole))
            yield chapter._replace(blocks=tuple(self._gathered(list(items))))

    def _read(self, block: Block, chapter: str, whole: bool) -> Iterator[Block | _Result]:
        if not isinstance(block, Line) or block.status or block.notes or whole:
            yield block
        elif not block.symbol:
            yield _Result(block, None) if block.see else block
        elif origin := self._origins.get(_form(block)):
            yield _Result(block, origin)
        else:
            self._places += 1
            origin = self._origins[_form(block)] = _Origin(self._places, chapter)
            yield from (Anchor(origin.anchor), block)

    def _gathered(self, items: Sequence[Block | _Result]) -> Iterator[Block]:
        """A heading with nothing under it but results becomes the words of their line."""
        for heading, body in _under_headings(items):
            results = [each for each in body if isinstance(each, _Result)]
            rest = [each for each in body if not isinstance(each, _Result)]
            bare = all(isinstance(each, Anchor | Figure | Paragraph) for each in rest)
            if heading and heading.level == 3 and bare and any(each.origin for each in results):
                yield from (each for each in rest if isinstance(each, Anchor))
                yield _line(heading.text, results)
                yield from (each for each in rest if not isinstance(each, Anchor))
            else:
                yield from filter(None, [heading])
                yield from self._runs(body)

    def _runs(self, body: Iterable[Block | _Result]) -> Iterator[Block]:
        for _, group in groupby(body, lambda each: isinstance(each, _Result | Anchor)):
            run = list(group)
            results = [each for each in run if isinstance(each, _Result)]
            if len(results) > 1 and any(each.origin for each in results):
                closing = isinstance(run[-1], Anchor)  # it marks the line that follows
                yield from (
                    each for each in run[: -1 if closing else None] if isinstance(each, Anchor)
                )
                yield _line(self._words(msg("Likewise")), results)
                yield from (each for each in run[-1:] if isinstance(each, Anchor))
            else:
                yield from (each.line if isinstance(each, _Result) else each for each in run)


def _form(line: Line) -> object:
    """All of a line but its numbers. The words of one that has a formula may name a place."""
    return line.symbol, line.formula or line.text, line.margin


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


def _under_headings(
    items: Iterable[Block | _Result],
) -> list[tuple[Heading | None, list[Block | _Result]]]:
    found: list[tuple[Heading | None, list[Block | _Result]]] = [(None, [])]
    for item in items:
        if isinstance(item, Heading):
            found.append((item, []))
        else:
            found[-1][1].append(item)
    return found


def _line(text: str, results: Sequence[_Result]) -> Line:
    values = [
        maths.row(line.symbol, maths.text(" = "), line.result) if line.symbol else line.result
        for line, _ in results
    ]
    origins = sorted(origin for line, origin in results if origin and line.formula)
    origins = origins or sorted(origin for _, origin in results if origin)
    page = PageOf(origins[0].anchor, origins[-1].anchor, origins[0].chapter)
    return Line(text, maths.joined(";", values), see=page)
