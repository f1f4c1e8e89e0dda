"""The sheets of members that carry one another, and of loads and forces as they are found."""

import random

import pytest
from builders import (
    AUSTRIA,
    CODES,
    EXAMPLES,
    LANGUAGES,
    PRUSSIA,
    beam,
    column,
    design,
    result,
    slab,
)
from buildings import carrying_beam, carrying_column, floor_slab, of, random_building
from printed import (
    assert_lines_repeat,
    assert_no_number_from_nowhere,
    assert_well_set,
    pdf_pages,
    written_once,
)
from pytest import approx

import zelbet
from zelbet.locales import language
from zelbet.reports.figures.load_path import load_path_figures
from zelbet.reports.shapes import Label

BUILD_UP = [
    {"name": "Screed", "thickness": "4 cm", "weight": "2200 kg/m3"},
    {"name": "<b>Plaster</b>", "load": "20 kg/m2"},
]
SLAB = floor_slab(loads={"dead": BUILD_UP, "live": "400 kg/m2"})
RIB = carrying_beam("B", of("P", 1, times=2), rib_spacing="2 m")
POST = carrying_column("S", of("B", 1, times=4))


def text_of(found, **options):
    return " ".join(zelbet.sheet(found, **options).to_text().replace("\u00a0", " ").split())


def test_the_load_table_has_the_build_up_and_says_where_each_load_comes_from():
    text = text_of(zelbet.check(design(SLAB, RIB, POST), AUSTRIA))
    assert "Dead: Screed 4 cm × 2200 kg/m³ 88 kg/m²" in text
    assert "Dead: added, in all g1 108 kg/m²" in text
    assert "V1,g = g · l / 2 = 348 · 2 / 2 = 348 kg" in text
    assert "Dead: from P, support 1 g1 2 × 348 kg / 1 m" in text
    assert "g0 = γ · b0 · (d − t) = 2400 · 0.25 · (0.45 − 0.1) = 210 kg/m" in text
    assert "Live: from B, support 1 P1,p 4 × 2000 kg 8000 kg" in text


def test_a_build_up_may_mix_loads_per_area_and_per_length():
    wall = {"name": "Partition", "load": "300 kg/m"}
    loads = {"dead": [*BUILD_UP, wall], "own_weight": False}
    found = result(beam(span="5 m", rib_spacing="1.5 m", loads=loads))
    assert found.values["line_load"] == approx(1.08 * 1.5 + 3)


@pytest.mark.parametrize(
    ("dead", "mend"),
    [
        ([{"name": "Screed", "thickness": "4 cm"}], "both “thickness” and “weight”"),
        ([{"name": "Screed", "load": "4 kg/m2", "thickness": "4 cm"}], "Give “load”, or else"),
        ([{"name": "Screed", "lod": "4 kg/m2"}], "“load”"),
        ({"name": "Screed", "load": "4 kg/m2"}, "A build-up is a list"),
        (["60 kg/m2"], "loads.dead[1]"),
        ([], "empty"),
    ],
)
def test_a_wrong_build_up_is_refused_with_its_mend(dead, mend):
    with pytest.raises(zelbet.InputError) as caught:
        design(floor_slab(loads={"dead": dead}))
    assert mend in str(caught.value)


def test_the_first_page_gives_the_floors_load_and_the_sketch():
    first = next(iter(zelbet.sheet(zelbet.check(design(POST, RIB, SLAB))).to_dict()["chapters"]))
    assert "Permitted live load on the floor: S, B and P" in str(first)
    assert "The next weakest" in str(first)
    assert "What rests on what" in str(first)


def test_the_example_has_its_answer_and_each_assumption_once_on_its_first_page(tmp_path):
    """Austria's S1 has 2500 + 15 · 29.45 cm² at 28 kg/cm², for 48 464 kg dead and 60 m² of floor.

    Its dead load is 2520 + 1058 of columns, 7560 + 6840 of girders, and six ends of each rib.
    """
    sheet = zelbet.sheet(zelbet.check(zelbet.load(EXAMPLES / "building.yaml")))
    sheet.to_pdf(tmp_path / "building.pdf")
    first = " ".join(pdf_pages(tmp_path / "building.pdf")[0].split())
    dead = 2520 + 1058.4 + 7560 + 6840 + 6 * (2299.5 + 2781.5)
    assert f"Austria 1911 {(28 * (2500 + 15 * 29.452) - dead) / 60:.0f} kg/m²" in first
    assert "What rests on what" in first
    assert first.count("The least core") == 1
    assert "Austria 1911, Prussia 1907, Russia 1911, France 1906: The least core" in first


def test_the_sketch_leads_from_left_to_right():
    (figure,) = load_path_figures(design(POST, SLAB, RIB).members, language("en"))
    labels = sorted((each for each in figure.shapes if isinstance(each, Label)), key=lambda x: x[0])
    assert [each.text for each in labels] == ["P", "B", "S"]


def test_a_carried_load_names_the_page_of_its_reaction(tmp_path):
    zelbet.sheet(zelbet.check(design(POST, RIB, SLAB), AUSTRIA)).to_pdf(tmp_path / "out.pdf")
    pages = [" ".join(each.split()) for each in pdf_pages(tmp_path / "out.pdf")]
    worked = next(i for i, each in enumerate(pages, 1) if "Passed down (dead load)" in each)
    assert any(f"88.85 kN {worked} Live: from B" in each for each in pages)


@pytest.mark.parametrize("seed", range(4))
def test_any_building_can_be_repeated_from_its_loads(seed, tmp_path):
    members = random_building(random.Random(seed + 40))[0]
    sheet = zelbet.sheet(zelbet.check(design(*members), CODES[seed]), LANGUAGES[seed])
    assert assert_lines_repeat(sheet) > 50
    assert assert_no_number_from_nowhere(sheet) > 100
    if not seed:
        written_once(sheet).to_pdf(tmp_path / "out.pdf")
        assert_well_set(tmp_path / "out.pdf")


def test_every_command_prints_a_building():
    found = design(SLAB | {"loading": "vibration"}, RIB, POST)
    open_rib = design(SLAB, RIB | {"bars": [{}]}, POST | {"bars": [{}, {}]})
    answers = (
        zelbet.rate(found, PRUSSIA),
        zelbet.compare(found),
        zelbet.size(open_rib, PRUSSIA),
        zelbet.capacity(found, "szalai", PRUSSIA),
    )
    for each in answers:
        sheet = zelbet.sheet(each, full=True)
        assert assert_lines_repeat(sheet) > 20
        assert assert_no_number_from_nowhere(sheet) > 50


def test_an_unknown_load_is_printed_as_unknown():
    found = zelbet.check(design(beam(), carrying_column("S", of("B1", 1))), AUSTRIA)
    assert "From B1, support 1 not known" in text_of(found)
    assert "Loads from other members" in text_of(found, brief=True)


def test_an_eccentricity_gives_the_moment():
    found = result(column(forces={"axial": "20 t", "eccentricity": "-6 cm"}))
    assert found.values["moment"] == approx(-120_000)
    assert "M = N · eN = 20 000 · (−6) = −120 000 kg·cm" in text_of(found)
    assert assert_no_number_from_nowhere(zelbet.sheet(found)) > 20


def test_a_slabs_forces_may_be_given_per_width():
    forces = {"moment": "6 kNm/m", "shear": "1 t/m"}
    strip = slab(section={"width": "50 cm", "depth": "20 cm"}, forces=forces)
    found = result(strip)
    assert (found.values["moment"], found.values["shear"]) == approx((3e5 / 9.80665, 500))
    assert assert_lines_repeat(zelbet.sheet(found)) > 5
    assert assert_no_number_from_nowhere(zelbet.sheet(found)) > 20
    (rating,) = zelbet.rate(design(strip), AUSTRIA)
    assert rating.loads["moment"] == approx(rating.factor * 3e5 / 9.80665)


@pytest.mark.parametrize(
    ("member", "mend"),
    [
        (beam(forces={"moment": "6 kNm/m"}), "Only a slab's forces"),
        (slab(forces={"moment": "6 kN"}), "This needs a moment"),
        (column(forces={"axial": "2 t", "moment": "1 t*m", "eccentricity": "1 cm"}), "in place of"),
        (beam(forces={"shear": "2 t", "eccentricity": "1 cm"}), "goes with “axial”"),
    ],
)
def test_forces_that_cannot_be_meant_are_refused(member, mend):
    with pytest.raises(zelbet.InputError, match=mend):
        design(member)


def test_moments_that_cancel_are_worked_out_all_the_same():
    entries = of("B", 1, eccentricity="12 cm"), of("B", 1, eccentricity="-12 cm")
    text = text_of(zelbet.check(design(SLAB, RIB, carrying_column("S", *entries)), AUSTRIA))
    assert "Mg = P1,g · e1 + P2,g · e2 =" in text
