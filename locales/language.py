"""One language: its catalogue, numbers, units and dates."""

import datetime
import os
import re
from decimal import Decimal
from functools import cache, cached_property, lru_cache

from .catalogue import FOLDER, PLURAL_CATEGORIES, read_catalogue, read_plurals
from .messages import N_, Message, msg
from .rounding import DIGITS, MOST_DIGITS, rounded
from .symbols import Lettering
from .unit_words import unit_word

LANGUAGES = tuple(sorted(path.stem for path in FOLDER.glob("*.po")))
SOURCE_LANGUAGE = "en"
NO_BREAK = "\u00a0"
_AUTHORS = {N_("Atsagortsyan"), N_("Cohn"), N_("Szalai"), N_("Thullie"), N_("Württemberg")}
_UNIT_SIGNS = str.maketrans("2348*", "²³⁴⁸·")
_GROUPED_FROM = 10_000
_MOST_PLACES = 15
_DECIMAL_MARKS = {"en": ".", "pl": ",", "ru": ",", "de": ","}
"""Babel has these and any other, but is slow to load its data. A test holds the two equal."""


class Language:
    """Call it with a message or a catalogue key to get the words."""

    def __init__(self, code: str) -> None:
        self.code = code
        self._catalogue = read_catalogue(code)

    def __call__(self, message: Message | str, /, **values: object) -> str:
        if isinstance(message, str):
            words = self._catalogue.get(message, message)
        elif message.plural:
            words, values = self._form(message), dict(message.values)
        else:
            words, values = self._catalogue.get(message.key, message.key), dict(message.values)
        if not values:
            return words
        return words.format_map({name: self._show(value) for name, value in values.items()})

    def _form(self, message: Message) -> str:
        count = dict(message.values)["count"]
        assert isinstance(count, int | float)
        if forms := self._plurals.get(message.key):
            return forms[_plural_index(rounded(count, MOST_DIGITS), self.code)]
        return message.key if count == 1 else message.plural

    @cached_property
    def _plurals(self) -> dict[str, tuple[str, ...]]:
        return read_plurals(self.code)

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
        return _localised(rounded(value, digits), self.decimal_mark)

    def unit(self, unit: str, count: float = 1) -> str:
        """A unit id such as `kg/cm2` as it is printed after `count`: кг/см², or pudów/m²."""

        def word(name: re.Match[str]) -> str:
            counted = name.start() == 0 and "*" not in unit
            message = unit_word(name[0], count if counted else 1)
            return self(message) if message else name[0]

        return re.sub(r"[A-Za-z]+", word, unit).translate(_UNIT_SIGNS)

    def quantity(self, value: float, unit: str, digits: int = DIGITS) -> str:
        """A number with its unit."""
        printed = rounded(value, digits)  # the plural goes with this: 1,99999 prints as 2
        name = self.unit(unit, float(printed))
        gap = "" if name in ("", "°") else NO_BREAK
        return f"{_localised(printed, self.decimal_mark)}{gap}{name}"

    def source(self, text: str) -> str:
        """A citation such as `Thullie 1915, § 4`, with the author as this language spells him."""

        def cited(work: re.Match[str]) -> str:
            author, year = work.groups()
            if author not in _AUTHORS:
                return work[0]
            return self(msg("{author} {year}", author=msg(author), year=year))

        return re.sub(r"(\w+) ([0-9]{4})\b", cited, text).replace("§ ", f"§{NO_BREAK}")

    @cached_property
    def symbols(self) -> Lettering:
        return Lettering(self.code, self)

    def date(self, day: datetime.date) -> str:
        from babel.dates import format_date

        return format_date(day, "long", locale=self.code).replace("\u202f", NO_BREAK)

    @cached_property
    def decimal_mark(self) -> str:
        if self.code in _DECIMAL_MARKS:
            return _DECIMAL_MARKS[self.code]
        from babel.numbers import get_decimal_symbol

        return get_decimal_symbol(self.code)

    @property
    def separator(self) -> str:
        """What stands between the arguments of a function."""
        return ";" if self.decimal_mark == "," else ","


@lru_cache(maxsize=1 << 16)
def _localised(number: Decimal, mark: str) -> str:
    if number and not -_MOST_PLACES <= number.adjusted() <= _MOST_PLACES:
        exponent = number.adjusted()
        return f"{_localised(number.scaleb(-exponent).normalize(), mark)}e{exponent}"
    text = format(number.normalize(), ",f" if abs(number) >= _GROUPED_FROM else "f")
    # A space groups thousands in every language: 800.000 and 800,000 are misread across borders.
    return text.replace(",", NO_BREAK).replace(".", mark).replace("-", "−")


@lru_cache(maxsize=1 << 10)
def _plural_index(count: Decimal, code: str) -> int:
    from babel import Locale

    rule = Locale.parse(code).plural_form
    used = [each for each in PLURAL_CATEGORIES if each in rule.tags or each == "other"]
    return used.index(rule(count.normalize() + 0))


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
