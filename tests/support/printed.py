"""Reads sheets back as their reader would: repeats their lines, and measures their pages."""

import math
import re
from collections import defaultdict
from dataclasses import replace
from functools import lru_cache
from itertools import combinations, groupby

import pypdfium2
import pypdfium2.raw
import pytest

from zelbet.reports.blocks import Line, Table
from zelbet.reports.maths import Math
from zelbet.reports.plain import cell_text

_FUNCTIONS = {"sqrt": math.sqrt, "min": min, "max": max, "abs": abs, "pi": math.pi}
_FUNCTIONS |= {"sin": math.sin, "cos": math.cos, "arccos": math.acos, "__builtins__": {}}
_PLAIN = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹−·", "0123456789-*", "\u00a0")
_NUMBER = r"−?[0-9](?:[0-9\u00a0.,]*[0-9])?(?:e-?[0-9]+)?"
_CONVERSION = rf"100 · \(?(?P<times>{_NUMBER})\)?|\(?(?P<over>{_NUMBER})\)? / 100"
"""Such a line has no formula: it holds its own symbol's earlier value, in other units."""
_REPEATS = 2e-3
_ROUNDED = 6e-4
"""Four digits are within this of the same number with more."""
MARGINS = 50, 35, 563, 812  # left, bottom, right, top, in points


def arithmetic(text):
    """The value of a JSON step's `substituted`."""
    return eval(text, _FUNCTIONS)  # noqa: S307


def by_hand(text, lang):
    """The value of a line of printed numbers."""
    if lang != "en":
        text = text.replace(",", ".").replace(";", ",")
    text = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹]+", r"**\g<0>", text).translate(_PLAIN)
    text = re.sub(r"(?<=[0-9)])\|+", lambda bars: ")" * len(bars[0]), text).replace("|", "abs(")
    return arithmetic(text.replace("√", "sqrt").replace("π", "pi").replace("^", "**"))


def printed_number(text, lang):
    return by_hand(re.match(r"−?[0-9\u00a0.,]+(e-?[0-9]+)?", text)[0], lang)


@lru_cache(maxsize=1)
def written_once(sheet):
    """A sheet writes itself anew for each reader. This one keeps its chapters."""
    chapters = tuple(sheet.chapters)
    return replace(sheet, write=lambda: chapters)


def blocks(sheet, *types):
    chapters = written_once(sheet).to_dict()["chapters"]
    return [block for each in chapters for block in each["blocks"] if block["type"] in types]


def assert_lines_repeat(sheet):
    """Every line's numbers give its result within 0.2 %, and every root meets its equation.

    Returns how many lines were repeated.
    """
    lines = [line for line in blocks(sheet, "step") if line["numbers"]]
    for line in lines:
        printed = printed_number(line["result"], sheet.lang)
        assert by_hand(line["numbers"], sheet.lang) == pytest.approx(printed, rel=_REPEATS), line
    count = len(lines)
    for is_root, run in groupby(blocks(sheet, "step", "root", "heading"), _is_root):
        system = list(run) if is_root else []
        roots = {line["symbol"]: printed_number(line["result"], sheet.lang) for line in system}
        for line in system:
            own = {line["symbol"]: printed_number(line["result"], sheet.lang)}
            assert _meets_its_equation(line, roots | own, sheet.lang), line
        count += len(system)
    return count


def _is_root(line):
    return line["type"] == "root" and bool(line["numbers"])


def _meets_its_equation(line, roots, lang):
    """The sides agree with the printed roots put in, or change places within 0.2 % of its own.

    Equations that follow one another may share their unknowns.
    """
    names = "|".join(map(re.escape, sorted(roots, key=len, reverse=True)))
    unknowns = re.compile(rf"(?<![A-Za-z])(?:{names})(?![A-Za-z0-9])")
    if line["symbol"] not in unknowns.findall(line["numbers"]):
        return False

    def sides(factor):
        def written(found):
            root = roots[found[0]] * (factor if found[0] == line["symbol"] else 1)
            return f"({root!r})".replace(".", "." if lang == "en" else ",")

        return [by_hand(side, lang) for side in unknowns.sub(written, line["numbers"]).split("=")]

    try:
        left, right = sides(1)
    except NameError:  # it holds an unknown whose own equation is not printed beside it
        return False
    if left == pytest.approx(right, rel=_REPEATS):
        return True
    (a, b), (c, d) = sides(1 - _REPEATS), sides(1 + _REPEATS)
    return (a - b) * (c - d) <= 0


def assert_no_number_from_nowhere(sheet):
    """Every number that stands for a symbol in a line was printed for it earlier, for that member.

    That is in a table, as the result of a line, or in a line that recalls it from another page.
    Returns how many numbers were traced.
    """
    traced, lost = trace_numbers(sheet)
    assert not lost, "\n".join(["From nowhere:", *dict.fromkeys(lost)])
    return traced


def trace_numbers(sheet):
    """How many numbers have an origin, and a line of text for each that has none."""
    members, traced, lost = defaultdict(lambda: defaultdict(list)), 0, []
    for chapter in written_once(sheet).chapters:
        known = members[chapter.member]
        for block in chapter.blocks:
            for symbol, text in _substituted(block) if isinstance(block, Line) else ():
                value = printed_number(text, sheet.lang)
                # The data list the spans l1, l2 … as l, each with its place.
                earlier = known[symbol] + (known["l"] if re.fullmatch("l[0-9]+", symbol) else [])
                if any(math.isclose(value, each, rel_tol=_ROUNDED) for each in earlier):
                    traced += 1
                else:
                    place = f"{chapter.member}, {chapter.regulation}"
                    lost.append(f"{place}: {symbol} = {text} in “{block.text}”")
            for symbol, text in _established(block):
                known[symbol].append(printed_number(text, sheet.lang))
                if re.match(rf"{_NUMBER}\u00a0(cm|см)(?![²³⁴/\w])", text):  # statics are in metres
                    known[symbol].append(known[symbol][-1] / 100)
    return traced, lost


def _leaves(math_):
    if not math_.parts:
        return [math_]
    return [leaf for part in math_.parts for leaf in _leaves(part)]


def _equated(math_):
    """Each “symbol = number”."""
    symbol = None
    for is_symbol, run in groupby(_leaves(math_), lambda leaf: leaf.kind == "symbol"):
        if is_symbol:
            *_, symbol = run
        elif symbol and (found := re.match(rf" ?= ?({_NUMBER}[^;]*)", "".join(map(str, run)))):
            yield str(symbol), found[1]


def _substituted(line):
    """In its formula, in the two sides of a check, and where a table is entered."""
    if line.formula and line.numbers:
        pairs = zip(_leaves(line.formula), _leaves(line.numbers), strict=True)
        yield from ((str(a), b.text) for a, b in pairs if a.kind == "symbol" and b.kind == "text")
    elif line.numbers and (converted := re.fullmatch(_CONVERSION, str(line.numbers))):
        yield str(line.symbol), converted["times"] or converted["over"]
    elif line.formula and line.formula.kind == "symbol" and not line.see:
        yield str(line.formula), str(line.result)
    if line.status or (line.symbol and not line.see):
        yield from _equated(line.result)


def _is_label(cell):
    return isinstance(cell, Math) and "=" not in str(cell)


def _established(block):
    if isinstance(block, Line):
        if block.symbol and re.match(_NUMBER, str(block.result)):
            yield str(block.symbol), str(block.result)
        if block.see:
            yield from _equated(block.result)
    elif isinstance(block, Table):
        for row in block.rows:
            for column, cell in zip(block.columns, row, strict=True):
                labels = [each for each in (column.title, *row) if _is_label(each)]
                symbols = [
                    leaf for each in labels for leaf in _leaves(each) if leaf.kind == "symbol"
                ]
                if isinstance(cell, Math):
                    yield from _equated(cell)
                elif re.match(_NUMBER, text := cell_text(cell)):
                    yield from ((str(symbol), text) for symbol in symbols)


def pdf_pages(path):
    """The text of each page."""
    with pypdfium2.PdfDocument(path) as document:
        return [page.get_textpage().get_text_range() for page in document]


def assert_well_set(path):
    """No text lies outside the margins, and no two pieces of text overlap."""
    with pypdfium2.PdfDocument(path) as document:
        for number, page in enumerate(document, 1):
            texts = page.get_objects([pypdfium2.raw.FPDF_PAGEOBJ_TEXT])
            boxes = sorted((text.get_bounds() for text in texts), key=lambda box: box[1])
            assert boxes
            for box in boxes:
                assert _overlap(box, MARGINS) == _overlap(box, box), f"page {number}: {box}"
            for band in range(0, len(boxes), 40):
                for one, other in combinations(boxes[band : band + 80], 2):
                    assert min(_overlap(one, other)) < 1, f"page {number}: {one} over {other}"


def _overlap(one, other):
    """Width and height of what two boxes share. Italic letters overhang by under a point."""
    across = min(one[2], other[2]) - max(one[0], other[0])
    return across, min(one[3], other[3]) - max(one[1], other[1])
