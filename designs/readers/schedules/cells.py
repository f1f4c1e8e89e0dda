"""What one cell means in its column."""

import re
from collections.abc import Iterable
from contextlib import suppress
from functools import partial
from typing import Literal

from ....locales import N_, Message, msg
from ...errors import Faults, quoted, suggestion
from ...notation.bars import parse_bars, parse_wire
from ...notation.concrete import parse_class, parse_mix
from ...notation.numerals import LONGEST, NUMBER, parse_number, require_usual_fraction
from ...notation.units import Measure, parse_measure
from .entries import read_build_up, read_carries
from .number_formats import PERCENTAGE
from .table import ERROR_VALUE, Formatted, RawCell, text_of
from .unknowns import unknown_in
from .vocabulary import CHOICES, KnownColumn, choice_named, every_name, printed

DecimalMark = Literal[".", ","] | None

DATE = N_(
    "The spreadsheet has turned this into a date or a time ({text}). Format the column as text, "
    "and type the value again."
)
FAILED_FORMULA = N_("The formula in this cell gives an error ({text}). Mend it, or type the value.")
NO_UNIT = N_(
    "The numbers in this column have no unit. Add one to the header, as in “{example}”, or to "
    "each cell."
)

_EMPTY = ("", "-", "–", "—")
_NUMBER = re.compile(NUMBER)
_UNMISTAKABLE = re.compile(r"-?[0-9]{1,9}(?:[.,](?:[0-9]{1,2}|[0-9]{4,20}))?")
_WITH_POINT = re.compile(r"-?[0-9]{1,9}(?:\.[0-9]{1,20})?")
_POINT_OR_THOUSANDS = re.compile(r"(?<![0-9.,])[1-9][0-9]{0,2}\.[0-9]{3}(?![0-9.,])")
_DECIMALS = r"(?<![0-9.,])(?:0{mark}[0-9]+|[0-9]+{mark}(?:[0-9][0-9]?|[0-9]{{4,}}))(?![0-9.,])"
_MONTH = (
    "(?:jan|feb|m[aä]r|mrz|apr|ma[yij]|ju[nl]|aug|sep|o[ck]t|nov|de[cz]|sty|lut|kwi|cze|lip|sie"
    "|wrz|paź|lis|gru|янв|фев|мар|апр|ма[йя]|июн|июл|авг|сен|окт|ноя|дек)[^\\W0-9]*"
)
_DATE = re.compile(
    rf"[0-9]+[-./ ]*{_MONTH}[-./ 0-9]*|{_MONTH}[-./ ]*[0-9]+|[0-9]+:[0-9]+:[0-9]+(?: [ap]m)?"
    r"|0[0-9]:[0-9]{2}|1:0[0-9]|[0-9]{1,4}([-./])[0-9]{1,2}\1[0-9]{1,4}(?:[ T][0-9:]+)?",
    re.IGNORECASE,
)
_THREE_PARTS = re.compile("1:[1-9]:[1-9][0-9]?")
"""A mix. As a time it would be 1:02:04."""
_BETWEEN_VALUES = re.compile(r";|(?<=.)(?<![0-9.][eE])\+")
"""A plus that is no sign of a number or of its exponent."""
_BETWEEN_CORES = re.compile(r"\s*\n\s*|,\s|\s/\s(?=[0-9])")
_WHOLE_OVER_WHOLE = re.compile(r"(?<![0-9.,])[0-9]{1,9}/[0-9]{1,9}(?![0-9.,])")
_NOT_ONE_MEASURE = "lengths", "forces", "stresses", "size", "flat", "share", "carries"
_KEPT_AS_TEXT = re.compile(r'="(.*)"')


def decimal_mark(cells: Iterable[RawCell], delimiter: str | None) -> DecimalMark:
    """The mark that these cells show beyond doubt. One decimal comma makes it a comma."""
    text = "\n".join([cell for cell in cells if isinstance(cell, str)])
    if "," in text and re.search(_DECIMALS.format(mark=","), text):
        return ","
    if re.search(_DECIMALS.format(mark=r"\."), text):
        return "."
    return None if delimiter == "," else ","


def is_empty(cell: RawCell) -> bool:
    return text_of(cell) in _EMPTY


def as_typed(text: str) -> str:
    """007 for ="007", by which a CSV file keeps a spreadsheet from making a number of it."""
    return kept[1] if (kept := _KEPT_AS_TEXT.fullmatch(text)) else text


def read_cell(cell: RawCell, column: KnownColumn, unit: str, mark: DecimalMark) -> object:
    """The value for the member's key, or None for an empty cell. Raises `Faults`.

    A cell that fills several keys of its group, as `30 x 50` does, gives a dict.
    """
    if isinstance(cell, Message):
        if (column.holds, cell.key) == ("share", PERCENTAGE):
            return dict(cell.values)["shown"]
        raise Faults(cell)
    text = text_of(cell)
    if text in _EMPTY:
        return None
    if ERROR_VALUE.fullmatch(text):
        raise Faults(msg(FAILED_FORMULA, text=quoted(text)))
    if column.holds in ("name", "serial"):
        return as_typed(text)
    if text[0].isalpha() and choice_named("unknown", text[:LONGEST]):
        return unknown_in(column)
    if column.holds == "carries":
        return read_carries(text, unit, partial(_beyond_doubt, mark=mark), mark == ",")
    if column.holds == "build-up":
        return read_build_up(text, partial(_beyond_doubt, mark=mark))
    three_parts = column.holds in ("mix", "concrete") and _THREE_PARTS.fullmatch(text)
    if not three_parts and _DATE.fullmatch(text[:LONGEST]):
        raise Faults(msg(DATE, text=quoted(text)))
    if column.holds in CHOICES:
        return _ends(text) if column.holds == "ends" else _choice(column.holds, text)
    if isinstance(cell, Formatted):
        text = f"{cell.value:.15g} {cell.suffix}".strip()
    text = _beyond_doubt(text, mark if isinstance(cell, str) else ".")
    return _value(text, column, unit)


def plain_measures(
    cells: Iterable[RawCell], column: KnownColumn, unit: str, mark: DecimalMark
) -> dict[RawCell, object]:
    """A short cut for most cells of a survey: those that hold a number and nothing else."""
    found: dict[RawCell, object] = {}
    plain = (_WITH_POINT if mark == "." else _UNMISTAKABLE).fullmatch
    if unit and column.holds not in _NOT_ONE_MEASURE:
        with suppress(Faults):  # `read_cell` gets the rest, and reports this one
            for cell in cells:
                if isinstance(cell, str) and plain(cell):
                    found[cell] = Measure(float(cell.replace(",", ".")), unit)
    return found


def _beyond_doubt(text: str, mark: DecimalMark) -> str:
    """1.250 is a decimal where the file has decimal points, and refused where it has commas."""
    if mark == "," and (doubtful := _POINT_OR_THOUSANDS.search(text)):
        parse_number(doubtful[0], doubtful=".")
    return _POINT_OR_THOUSANDS.sub(r"\g<0>0", text) if mark == "." else text


def _value(text: str, column: KnownColumn, unit: str) -> object:
    match column.holds:
        case "bars":
            return parse_bars(text)
        case "stirrups" | "ties":
            wire = parse_wire(text)
            legs = {"legs": wire.count} if wire.count and column.holds == "stirrups" else {}
            return {"diameter": wire.diameter, "spacing": wire.spacing, **legs}
        case "lengths" | "forces":
            return _measures(_listed(text), column, unit)
        case "stresses":
            return _measures(_listed(_BETWEEN_CORES.sub(";", text)), column, unit)
        case "concrete":
            return {"mix": parse_mix(text).text} if ":" in text else _class(text)
        case "share":
            return _share(text, column, unit)
        case "flat":
            if len(sides := re.split("[x×х*]", text, flags=re.IGNORECASE)) != 2:
                raise Faults(msg("Write the width and the thickness, such as 30 x 2 mm."))
            return " x ".join(side.text for side in _measures(sides, column, unit))
        case "length or lengths" | "sides":
            texts = _left_and_right(text) if column.holds == "sides" else _listed(text)
            if len(texts) > 1:
                return _measures(texts, column, unit)
        case "size":
            if len(sides := re.split("[x×х*]", text, flags=re.IGNORECASE)) != 2:
                raise Faults(msg("Write the width and then the depth, such as 30 x 50 cm."))
            return dict(zip(("width", "depth"), _measures(sides, column, unit), strict=True))
    return _measure(text, column, unit) if column.kinds else text


def _class(text: str) -> dict[str, str]:
    if not re.match(r"[^\W\d][\s-]?[0-9]", text):
        message = msg(
            "“{text}” does not name a concrete. Write a class such as C12/15, a mix such as "
            "1:2:4, or “unknown”.",
            text=quoted(text),
        )
        raise Faults(message)
    return {"class": parse_class(text).name}


def _share(text: str, column: KnownColumn, unit: str) -> str:
    """A spreadsheet keeps 15 % as 0.15, so a bare number below 1 has two readings."""
    if not _NUMBER.fullmatch(text):
        return text
    if not unit:
        raise Faults(msg(NO_UNIT, example=f"{printed(column.names, 'en')} [%]"))
    if 0 < (number := parse_number(text)) < 1:
        message = msg(
            "“{text}” can be read in two ways. Write {thousands} or {decimal}.",
            text=text,
            thousands=f"{100 * number:g} %",
            decimal=f"{number:g} %",
        )
        raise Faults(message)
    return f"{text} %"


def _listed(text: str) -> list[str]:
    texts = _BETWEEN_VALUES.split(text)
    if not all(map(str.strip, texts)):
        message = msg("A value is missing in “{text}”. Write them like 4 + 5.", text=quoted(text))
        raise Faults(message)
    return texts


def _left_and_right(text: str) -> list[str]:
    """`50 / 80`, as for the ends. `1/2` could as well be one length."""
    if (stroke := _WHOLE_OVER_WHOLE.search(text)) and _is_usual_fraction(stroke[0]):
        message = msg(
            "“{text}” may be a fraction, or the left and the right. Write a decimal, or put "
            "spaces around the stroke.",
            text=stroke[0],
        )
        raise Faults(message)
    texts = _BETWEEN_VALUES.split(text.replace("/", ";"))
    if len(texts) > 2 or not all(map(str.strip, texts)):
        raise Faults(msg("Give one length, or the left and the right, such as 50 / 80 cm."))
    return texts


def _is_usual_fraction(text: str) -> bool:
    try:
        require_usual_fraction(text)
    except Faults:
        return False
    return True


def _measures(texts: list[str], column: KnownColumn, unit: str) -> tuple[Measure, ...]:
    """In `4 + 5 m`, the last unit stands for all."""
    last = _measure(texts[-1].strip(), column, unit)
    return *(_measure(text.strip(), column, last.unit) for text in texts[:-1]), last


def _measure(text: str, column: KnownColumn, unit: str) -> Measure:
    if len(text) > LONGEST or not _NUMBER.match(text):
        parse_number(text)
    if not _NUMBER.fullmatch(text):
        return parse_measure(text, *column.kinds_in(text))
    if not unit:
        usual = column.kinds[0].example.partition(" ")[2]
        raise Faults(msg(NO_UNIT, example=f"{printed(column.names, 'en')} [{usual}]"))
    return parse_measure(f"{text} {unit}", *column.kinds_in(unit))


def _ends(text: str) -> object:
    """One word for both ends, or `fixed / simple` for the left and the right."""
    ends = tuple(_choice("ends", word.strip()) for word in re.split("[-–/+,;]", text))
    return ends[0] if len(ends) == 1 else ends


def _choice(holds: str, text: str) -> str:
    if choice := choice_named(holds, text[:LONGEST]):
        return choice
    choices = CHOICES[holds].values()
    hint = suggestion(text, [word for names in choices for word in every_name(names)], most=0)
    if not hint.values:
        hint = suggestion("", [printed(names, "en") for names in choices])
    raise Faults(msg("“{text}” is not possible here. {hint}", text=quoted(text), hint=hint))
