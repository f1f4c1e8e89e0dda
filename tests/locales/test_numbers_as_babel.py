"""zelbet writes numbers without loading Babel's data, and must write them as Babel would."""

import random

import pytest
from babel.numbers import format_decimal, get_group_symbol

from zelbet.locales import LANGUAGES, language, rounded


@pytest.mark.parametrize("lang", LANGUAGES)
def test_numbers_are_written_as_babel_writes_them(lang):
    chance = random.Random(1)
    values = [chance.choice((1, -1)) * 10 ** chance.uniform(-14, 14) for _ in range(300)]
    for value in (*values, 0.0, -0.0, 1.5, 1200.0, 9999.0, 10_000.0, 1e15):
        digits = chance.randrange(1, 16)
        number = rounded(value, digits)
        grouped = abs(number) >= 10_000
        text = format_decimal(
            number, locale=lang, decimal_quantization=False, group_separator=grouped
        )
        expected = text.replace(get_group_symbol(lang), "\u00a0").replace("-", "−")
        assert language(lang).number(value, digits) == expected
