"""The sentence that names a member."""

from itertools import product

import pytest
from builders import LANGUAGES, ROOT

import zelbet
from zelbet.designs.notation.units import Measure
from zelbet.locales import language
from zelbet.reports.sheets.phrases.description import description

MEMBERS = {
    member.name: member
    for file in ("warehouse", "frame")
    for member in zelbet.load(ROOT / "examples" / f"{file}.yaml").members
}


def described(name, lang="en", **changes):
    member = MEMBERS[name].model_copy(update=changes)
    return description(member, language(lang)).replace("\u00a0", " ")


def spans(*lengths, unit="m"):
    return tuple(Measure(length, unit) for length in lengths)


@pytest.mark.parametrize(
    ("name", "lang", "start"),
    [
        ("B1", "en", "T-beam, continuous over three spans, in a building, under vibration."),
        ("B1", "pl", "Belka ciągła trójprzęsłowa o przekroju teowym, w budynku"),
        ("B1", "ru", "Трёхпролётная неразрезная тавровая балка"),
        ("Frame", "de", "Zweigelenkrahmen, Hochbau, ruhende Belastung."),
        ("Roof", "pl", "Płyta krzyżowo zbrojona 3,5 × 4 m, swobodnie podparta na obwodzie"),
        ("Balcony", "de", "Kragplatte"),
    ],
)
def test_the_examples(name, lang, start):
    assert described(name, lang).startswith(start)


def test_an_overhang_is_no_span():
    assert described("B1", spans=spans(1.5, 6), ends=("free", "fixed")).startswith(
        "Single-span T-beam, in a building, under vibration. Span: 6 m. "
        "Overhang on the left: 1.5 m. The left end is free, and the right fixed."
    )


def test_many_spans_in_old_units():
    text = described("B1", "ru", spans=spans(*[2] * 6, unit="sazhen"))
    assert text.startswith("6-пролётная неразрезная")
    assert "2 саж.; 2 саж. Концы" in text


@pytest.mark.parametrize("lang", LANGUAGES)
def test_members_that_differ_are_described_differently(lang):
    held = ["simple", "fixed", "free"]
    choices = {
        "type": ["slab", "beam"],
        "ends": list(product(held, held)),
        "structure": ["building", "bridge"],
        "loading": ["static", "vibration", "impact"],
        "analysis": ["elastic", "simplified", "frame"],
        "wall": [None, "lime-mortar"],
        "exposed": [False, True],
    }
    cases = [dict(zip(choices, each, strict=True)) for each in product(*choices.values())]
    texts = {described("B1", lang, **case) for case in cases}
    assert len(texts) == len(cases)
    assert not any("{" in text for text in texts)
