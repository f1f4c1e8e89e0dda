"""What the sheets say."""

from functools import cache

import pytest
from builders import (
    AUSTRIA,
    CODES,
    EXAMPLES,
    LANGUAGES,
    RUSSIA,
    beam,
    column,
    design,
    forces,
    layer,
    result,
)
from printed import blocks

import zelbet


@cache
def example(name):
    return zelbet.load(EXAMPLES / f"{name}.yaml")


def text_of(member, code=AUSTRIA, lang="en"):
    return zelbet.sheet(result(member, code), lang).to_text().replace("\u00a0", " ")


@pytest.mark.parametrize("lang", LANGUAGES)
@pytest.mark.parametrize("code", CODES)
def test_calculation_sheet(code, lang, snapshot):
    stirrups = {"legs": 4, "diameter": "8 mm", "spacing": "12 cm"}
    member = beam(span="6 m", rib_spacing="1.5 m", loads={"live": "600 kg/m2"}, stirrups=stirrups)
    found = zelbet.check(design(member, column(), title="Floor", date="1911-06-15"), code)
    assert zelbet.sheet(found, lang).to_text() == snapshot


@pytest.mark.parametrize("lang", LANGUAGES)
def test_comparison_sheet(lang, snapshot):
    assert zelbet.sheet(zelbet.compare(example("bridge")), lang).to_text() == snapshot


@pytest.mark.parametrize("lang", LANGUAGES)
def test_rating_sheet(lang, snapshot):
    assert zelbet.sheet(zelbet.rate(example("beam"), RUSSIA), lang).to_text() == snapshot


def test_sheet_as_data(snapshot):
    assert zelbet.sheet(result(beam())).to_dict() == snapshot


def test_the_conclusion_comes_first_and_the_disclaimer_last():
    first, _, own, last = (
        c["blocks"] for c in zelbet.sheet(result(beam(), RUSSIA)).to_dict()["chapters"]
    )
    assert [block["type"] for block in first[:3]] == ["heading", "paragraph", "signatures"]
    assert first[4]["text"].startswith("The rules are not met: Russia 1911*.")
    assert own[1]["text"] == "The member does not meet the regulation*"
    assert "The true figure may be higher." in own[2]["text"]
    assert "not an assessment of safety today" in last[-1]["text"]


def test_a_failing_value_never_looks_like_its_limit():
    text = text_of(beam(forces=forces(991_540)))  # 1000.009 kg/cm²
    assert "σe = 1000.01 > σe,perm = 1000 kg/cm²: not satisfied" in text
    assert "Utilisation: 1.00001." in text


def test_a_negative_number_is_put_in_brackets():
    text = text_of(
        beam(
            spans=["5 m", "5 m"],
            loads={"dead": "1 t/m", "own_weight": False},
            support_bars=[layer("4ø20", 3)],
        )
    )
    assert "M = 100 · M2 = 100 · (−3125) = −312 500 kg·cm" in text  # 1000 · 5² / 8


def test_a_decimal_comma_brings_semicolons():
    assert "min(150; 8 · 27; 16 · 10)" in text_of(beam(), lang="pl")
    assert "min(150, 8 · 27, 16 · 10)" in text_of(beam())


def test_data_stand_as_given_and_in_kg_and_cm():
    table, *_ = blocks(zelbet.sheet(result(beam(forces={"moment": "78.45 kN*m"}))), "table")
    assert [cell.replace("\u00a0", " ") for cell in table["rows"][-1][1:]] == [
        "M",
        "78.45 kN·m",
        "800 000 kg·cm (78.45 kN·m)",  # 799 967, as its lines have it
    ]


def test_what_was_not_checked_is_named():
    text = text_of(column(length=None))
    assert "No verdict: the check is incomplete" in text
    assert "Buckling. The design does not give: length." in text


def test_a_date_is_printed_only_when_given():
    assert zelbet.sheet(result(beam())).date == ""
    assert (
        zelbet.sheet(zelbet.check(design(beam(), date="1911-06-15")), "pl").date
        == "15 czerwca 1911"
    )


def test_an_unknown_language_is_refused():
    with pytest.raises(zelbet.InputError, match="There is no language “fr”"):
        zelbet.sheet(result(beam()), "fr")
