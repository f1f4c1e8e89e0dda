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
    result,
)
from members import random_members
from printed import assert_lines_repeat, blocks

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


@pytest.mark.parametrize("lang", LANGUAGES)
@pytest.mark.parametrize("name", ["beam", "warehouse", "bridge", "frame"])
def test_every_printed_line_of_an_example_can_be_repeated(name, lang):
    assert assert_lines_repeat(zelbet.sheet(zelbet.check(example(name)), lang)) > 15


def test_every_printed_line_of_any_member_can_be_repeated():
    results = zelbet.check(design(*random_members(60, seed=3)), [AUSTRIA, RUSSIA])
    assert assert_lines_repeat(zelbet.sheet(results, "ru")) > 2000


def test_the_verdict_comes_first_and_the_disclaimer_last():
    found = zelbet.sheet(result(beam(), RUSSIA)).to_dict()["chapters"][0]["blocks"]
    assert [block["type"] for block in found[:3]] == ["heading", "signatures", "verdict"]
    assert found[2]["text"] == "The member does not meet the regulation*"
    assert "The true figure may be higher." in found[2]["details"][-1]
    assert "not an assessment of safety today" in found[-1]["text"]


def test_a_failing_value_never_looks_like_its_limit():
    text = text_of(beam(forces=forces(991_540)))  # 1000.009 kg/cm²
    assert "σe = 1000.01 > σe,perm = 1000 kg/cm²: not satisfied" in text
    assert "Utilisation: 1.00001." in text


def test_a_negative_number_is_put_in_brackets():
    text = text_of(column(forces=forces(-300_000, 5000)))
    assert "Mʹ = −M = −(−300 000) = 300 000 kg·cm" in text


def test_a_decimal_comma_brings_semicolons():
    assert "min(150; 8 · 27; 16 · 10)" in text_of(beam(), lang="pl")
    assert "min(150, 8 · 27, 16 · 10)" in text_of(beam())


def test_data_stand_as_given_and_in_kg_and_cm():
    table, *_ = blocks(zelbet.sheet(result(beam(forces={"moment": "78.45 kN*m"}))), "table")
    assert [cell.replace("\u00a0", " ") for cell in table["rows"][-1][1:]] == [
        "M",
        "78.45 kN·m",
        "799 967 kg·cm",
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
