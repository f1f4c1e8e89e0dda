import runpy
import string

import pytest
from builders import LANGUAGES, ROOT

from zelbet.locales import digits_apart, language, rounded_down, user_language
from zelbet.locales.catalogue import read_catalogue, read_plurals
from zelbet.reports.typesetting.fonts import printable

SCRIPT = runpy.run_path(str(ROOT / "scripts/catalogues.py"))
MESSAGES = SCRIPT["messages"]()
SINGLE = {key for key in MESSAGES if isinstance(key, str)}
PLURALS = dict(key for key in MESSAGES if key not in SINGLE)


def placeholders(text):
    return {name for _, name, _, _ in string.Formatter().parse(text) if name}


@pytest.mark.parametrize("lang", LANGUAGES)
def test_every_message_is_translated_and_no_other(lang):
    assert set(read_catalogue(lang)) == SINGLE, "run make catalogues, and fill in the gaps"
    assert set(read_plurals(lang)) == set(PLURALS)
    assert not SINGLE & set(PLURALS), "gettext keys a plural entry by its singular"


@pytest.mark.parametrize("lang", LANGUAGES)
def test_a_translation_keeps_its_placeholders(lang):
    for key, words in read_catalogue(lang).items():
        if "{width: 30 cm}" not in key:
            assert placeholders(words) == placeholders(key), words
    for key, forms in read_plurals(lang).items():
        for words in forms:
            assert placeholders(words) - {"count"} == placeholders(key) - {"count"}, words


@pytest.mark.parametrize("lang", LANGUAGES)
def test_babel_reads_the_same_catalogue(lang):
    plurals = {(key, PLURALS[key]): forms for key, forms in read_plurals(lang).items()}
    assert read_catalogue(lang) | plurals == SCRIPT["read"](ROOT / "locales" / f"{lang}.po")


@pytest.mark.parametrize("lang", LANGUAGES)
@pytest.mark.parametrize("face", ["Regular", "SemiBold", "Italic"])
def test_the_font_has_every_character(lang, face):
    forms = (form for forms in read_plurals(lang).values() for form in forms)
    everything = "".join([*read_catalogue(lang).values(), *forms]).replace("\n", "")
    assert printable(everything + "αβγδεηθκλμνξρστφψωΔøʹ√π≤≥→−·²³⁴⁸", face)[1] == set()


@pytest.mark.parametrize(
    ("lang", "expected"),
    [
        ("en", "25.23 kg/cm²"),
        ("pl", "25,23 kg/cm²"),
        ("ru", "25,23 кг/см²"),
        ("de", "25,23 kg/cm²"),
    ],
)
def test_numbers_and_units(lang, expected):
    words = language(lang)
    assert words.quantity(25.2293, "kg/cm2").replace("\u00a0", " ") == expected
    assert words.number(-800_000).replace("\u00a0", " ") == "−800 000"


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (41_695, "41 695"),
        (394_853.2, "394 900"),
        (0.000012, "0.000012"),
        (-0.0, "0"),
        (1.5e40, "1.5e40"),
    ],
)
def test_rounding(value, text):
    assert language("en").number(value).replace("\u00a0", " ") == text


def test_a_failing_value_gets_the_digits_to_show_it():
    assert language("en").number(37.000412, digits_apart(37.000412, 37)) == "37.0004"
    assert rounded_down(731.79) == 731.7


@pytest.mark.parametrize(
    ("setting", "lang"),
    [("pl_PL.UTF-8", "pl"), ("de_AT", "de"), ("fr_FR", "en"), ("C", "en"), ("uk:ru", "ru")],
)
def test_the_users_locale(monkeypatch, setting, lang):
    monkeypatch.setenv("LANGUAGE", setting)
    assert user_language() == lang
