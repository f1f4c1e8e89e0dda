"""Plurals, unit names, bars and citations, as each language writes them."""

import pytest
from builders import LANGUAGES

from zelbet.designs.model.details import Stirrups
from zelbet.designs.notation import unit_names
from zelbet.designs.notation.bars import parse_bars
from zelbet.designs.notation.units import Measure, parse_unit
from zelbet.locales import language, plural
from zelbet.reports import notation


def plain(text):
    return text.replace("\u00a0", " ")


@pytest.mark.parametrize(
    ("count", "printed"),
    [
        (1, "1 sążeń"),
        (2, "2 sążnie"),
        (5, "5 sążni"),
        (12, "12 sążni"),
        (20, "20 sążni"),
        (21, "21 sążni"),
        (22, "22 sążnie"),
        (2.5, "2,5 sążnia"),
        (-3, "−3 sążnie"),
        (1.99999999, "2 sążnie"),
        (2.0001, "2,0001 sążnia"),
    ],
)
def test_a_plural_goes_with_the_number_as_printed(count, printed):
    assert plain(notation.as_given(Measure(count, "sazhen"), language("pl"))) == printed


def test_a_plural_without_a_translation_is_english():
    printed = [language("ru")(plural("{count} arch", "{count} arches", n)) for n in (1, 2.5)]
    assert printed == ["1 arch", "2,5 arches"]


@pytest.mark.parametrize(
    ("number", "unit", "en", "pl", "ru", "de"),
    [
        (2000, "pood", "2000 poods", "2000 pudów", "2000 пуд.", "2000 Pud"),
        (2, "сажени", "2 sazhens", "2 sążnie", "2 саж.", "2 Saschen"),
        (16, '"', "16 in", "16 cali", "16 дюйм.", "16 engl. Zoll"),
        (40, "кгс/кв. см", "40 kgf/cm²", "40 kG/cm²", "40 кгс/см²", "40 kp/cm²"),
        (8, "tm", "8 t·m", "8 t·m", "8 т·м", "8 t·m"),
        (5, "kg/qm", "5 kg/m²", "5 kg/m²", "5 кг/м²", "5 kg/m²"),
        (5, "KN/lfm", "5 kN/m", "5 kN/m", "5 кН/м", "5 kN/m"),
        (45, "град", "45°", "45°", "45°", "45°"),
    ],
)
def test_a_unit_as_given(number, unit, en, pl, ru, de):
    measure = Measure(number, unit)
    printed = [plain(notation.as_given(measure, language(x))) for x in ("en", "pl", "ru", "de")]
    assert printed == [en, pl, ru, de]


def test_every_unit_that_is_read_keeps_its_size_and_has_a_russian_name():
    for name in unit_names._UNITS:
        id_ = unit_names.unit_id(name)
        assert parse_unit(id_).size == pytest.approx(parse_unit(name).size)
        assert not any("a" <= letter <= "z" for letter in language("ru").unit(id_).lower()), name


@pytest.mark.parametrize(
    ("typed", "pl", "ru", "de"),
    [
        ("ø10 @ 12 cm", "ø10 co 12 cm", "ø10 с шагом 12 см", "ø10/12 cm"),
        ("2ø20+2ø12.5", "2ø20+2ø12,5", "2ø20+2ø12,5", "2ø20+2ø12,5"),
        ('ø3/8" @ 4 in', 'ø3/8" co 4 cale', 'ø3/8" с шагом 4 дюйм.', 'ø3/8" alle 4 engl. Zoll'),
        ("3ø1.2 см", "3ø1,2 cm", "3ø1,2 см", "3ø1,2 cm"),
    ],
)
def test_bars(typed, pl, ru, de):
    text = parse_bars(typed).text
    printed = [plain(notation.localised_bars(text, language(x))) for x in ("pl", "ru", "de")]
    assert printed == [pl, ru, de]


@pytest.mark.parametrize("lang", LANGUAGES)
@pytest.mark.parametrize("typed", ["ø10 @ 12.5 cm", "ø8 @ 20 cm+ø12 @ 200 mm", "ø1 cm @ 0.15 m"])
def test_printed_bars_can_be_typed_back(lang, typed):
    bars = parse_bars(typed)
    assert parse_bars(plain(notation.localised_bars(bars.text, language(lang)))) == bars


@pytest.mark.parametrize(
    ("legs", "lang", "printed"),
    [
        (4, "pl", "strzemiona czterocięte ø9 co 12 cm"),
        (6, "de", "6-schnittige Bügel ø9/12 cm"),
        (2, "ru", "двухветвевые хомуты ø9 с шагом 12 см"),
    ],
)
def test_stirrups(legs, lang, printed):
    stirrups = Stirrups.model_validate({"legs": legs, "diameter": "9 mm", "spacing": "12 cm"})
    assert plain(notation.stirrups(stirrups, language(lang))) == printed


@pytest.mark.parametrize(
    ("source", "lang", "printed"),
    [
        ("Atsagortsyan 1948", "ru", "Ацагорцян, 1948"),
        ("Atsagortsyan 1948", "pl", "Acagorcjan 1948"),
        ("Thullie 1915, § 4", "ru", "Тулье, 1915, § 4"),
        ("Value 1904, {p}", "ru", "Value 1904, {p}"),
    ],
)
def test_sources(source, lang, printed):
    assert plain(language(lang).source(source)) == printed
