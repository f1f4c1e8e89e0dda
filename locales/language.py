"""One language: its catalogue, numbers, units and dates."""

import datetime
import os
import re
from decimal import Decimal
from functools import cache, cached_property, lru_cache

from .catalogue import FOLDER, read_catalogue
from .messages import N_, Message
from .rounding import DIGITS, rounded

LANGUAGES = tuple(sorted(path.stem for path in FOLDER.glob("*.po")))
SOURCE_LANGUAGE = "en"
NO_BREAK = "\u00a0"
_UNIT_WORDS = {N_("kg"), N_("t"), N_("mm"), N_("cm"), N_("m"), N_("kN"), N_("MPa")}
_UNIT_SIGNS = str.maketrans("2348*", "²³⁴⁸·")
_GROUPED_FROM = 10_000
_MOST_PLACES = 15


class Language:
    """Call it with a message or a catalogue key to get the words."""

    def __init__(self, code: str) -> None:
        self.code = code
        self._catalogue = read_catalogue(code)

    def __call__(self, message: Message | str, /, **values: object) -> str:
        if isinstance(message, Message):
            values, message = dict(message.values), message.key
        words = self._catalogue.get(message, message)
        if not values:
            return words
        return words.format_map({name: self._show(value) for name, value in values.items()})

    def _show(self, value: object) -> str:
        if isinstance(value, Message):
            return self(value)
        if isinstance(value, tuple):
            return ", ".join(map(self._show, value))
        if isinstance(value, float):
            return self.number(value)
        return str(value)

    def number(self, value: float, digits: int = DIGITS) -> str:
        """A number to `digits` significant digits: 25,23 and 800 000."""
        return _localised(rounded(value, digits), self.code)

    def unit(self, unit: str) -> str:
        """A unit id such as `kg/cm2` as it is printed: kg/cm² or кг/см²."""
        words = re.sub(r"[A-Za-z]+", lambda m: self(m[0]) if m[0] in _UNIT_WORDS else m[0], unit)
        return words.translate(_UNIT_SIGNS)

    def quantity(self, value: float, unit: str, digits: int = DIGITS) -> str:
        """A number with its unit."""
        return f"{self.number(value, digits)}{NO_BREAK}{self.unit(unit)}".rstrip(NO_BREAK)

    def date(self, day: datetime.date) -> str:
        from babel.dates import format_date

        return format_date(day, "long", locale=self.code).replace("\u202f", NO_BREAK)

    @cached_property
    def decimal_mark(self) -> str:
        from babel.numbers import get_decimal_symbol

        return get_decimal_symbol(self.code)

    @property
    def separator(self) -> str:
        """What stands between the arguments of a function."""
        return ";" if self.decimal_mark == "," else ","


@lru_cache(maxsize=1 << 16)
def _localised(number: Decimal, code: str) -> str:
    from babel.numbers import format_decimal, get_group_symbol

    if number and not -_MOST_PLACES <= number.adjusted() <= _MOST_PLACES:
        exponent = number.adjusted()
        return f"{_localised(number.scaleb(-exponent).normalize(), code)}e{exponent}"
    grouped = abs(number) >= _GROUPED_FROM
    text = format_decimal(number, locale=code, decimal_quantization=False, group_separator=grouped)
    # A space groups thousands in every language: 800.000 and 800,000 are misread across borders.
    return text.replace(get_group_symbol(code), NO_BREAK).replace("-", "−")


@cache
def language(code: str) -> Language:
    """The language with this code, which is one of `LANGUAGES`."""
    return Language(code)


def user_language() -> str:
    """The language of the user's locale if there is a catalogue for it, else English."""
    for variable in ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"):
        if setting := os.environ.get(variable):
            wanted = (re.split(r"[_.@-]", name)[0].lower() for name in setting.split(":"))
            return next((code for code in wanted if code in LANGUAGES), SOURCE_LANGUAGE)
    return SOURCE_LANGUAGE
