"""The report of a failure load: its length, its headlines, and where its numbers come from."""

import random
from functools import cache

import pytest
from builders import (
    AUSTRIA,
    EXAMPLES,
    LANGUAGES,
    PRUSSIA,
    beam,
    column,
    design,
    forces,
    layer,
    section,
    slab,
)
from failing import continuous
from printed import (
    assert_lines_repeat,
    assert_no_number_from_nowhere,
    blocks,
    pdf_pages,
    written_once,
)

import zelbet
from zelbet.locales import language
from zelbet.reports.blocks import Banner, Line
from zelbet.reports.sheets.capacity.sheet import capacity_summary
from zelbet.reports.terminal import show

METHODS = "thullie", "szalai", "cohn"
SEARCHED = {"epsilon_b", "phi", "lam", "phi_el", "M_r", "x_a"}
"""What a method finds by trial, and a line then tests."""
RATED = {"p_perm", "c_perm", "N_perm", "M_perm"}
GIVEN = {"R_p", "R_28", "R_t", "sigma_el", "E_e", "kappa", "n", "c", "gamma", "beta", "N", "M"}
GIVEN |= {"epsilon_b_max", "epsilon_e_max", "Delta_s", "Delta_f", "theta_T", "k_pl"}


@cache
def example(name, method):
    return zelbet.capacity(zelbet.load(EXAMPLES / f"capacity-{name}.yaml"), method)


@cache
def written(name, method):
    return written_once(zelbet.sheet(example(name, method), "en"))


def plain(text):
    return text.replace("\u00a0", " ")


def boxes(sheet):
    """The text of each regulation's box."""
    every = (block for chapter in sheet.chapters for block in chapter.blocks)
    return [plain(" ".join([b.headline, *b.details])) for b in every if isinstance(b, Banner)]


@pytest.mark.parametrize("lang", LANGUAGES)
def test_three_spans_by_cohn_take_ten_pages_at_most(lang, tmp_path):
    zelbet.sheet(example("spans", "cohn"), lang).to_pdf(tmp_path / "spans.pdf")
    assert len(pdf_pages(tmp_path / "spans.pdf")) <= 10


@pytest.mark.parametrize(
    ("name", "method"), [("spans", "cohn"), ("column", "szalai"), ("tests", "thullie")]
)
def test_the_examples_can_be_followed(name, method):
    sheet = written(name, method)
    assert_lines_repeat(sheet)
    assert_no_number_from_nowhere(sheet)


def seeded(seed):
    """Unequal spans with any ends, under several kinds of load."""
    draw = random.Random(seed)
    spans = [draw.choice([3, 4, 4.5, 6]) for _ in range(draw.randint(1, 3))]
    ends = [draw.choice(["simple", "fixed"]), draw.choice(["simple", "fixed", "free"])]
    if ends[1] == "free":
        spans.append(1.5)
    loads = {"dead": "300 kg/m", "live": f"{draw.randint(3, 9)}00 kg/m"}
    others = {
        "points": [{"at": "1.2 m", "live": "0.8 t", "dead": "0.5 t"}],
        "patches": [{"from": "0.5 m", "to": "2.5 m", "live": "400 kg/m", "dead": "100 kg/m"}],
        "vehicle": {"axles": ["1 t", "0.6 t"], "gaps": ["1.5 m"]},
    }
    loads |= {key: load for key, load in others.items() if draw.random() < 0.4}
    changes = {"ends": ends, "loads": loads, "held_down": True}
    if draw.random() < 0.4:
        changes |= {"section": section(120, 50, 30, 10)}
    if draw.random() < 0.4:
        changes |= {"bars": [layer(8, 46), layer(2, 4)]}
    if len(spans) == 1 and "fixed" not in ends:
        changes |= {"support_bars": None}
    return continuous(spans, **changes), draw.choice(METHODS)


def merely_stated(found):
    """The symbols that the sheets' lines give with no formula, and that are not zero."""
    for capacity in found:
        working = capacity.working(full=True)
        for part in (part for parts in working.stages.values() for part in parts):
            yield from (step.symbol for step in part.steps if not step.formula and step.value)


@pytest.mark.parametrize("seed", [2, 8, 9, 14])
def test_every_moment_of_a_seeded_beam_is_worked_out(seed):
    member, method = seeded(seed)
    found = zelbet.capacity(
        design(member), method, [AUSTRIA, PRUSSIA] if "flange" in member["section"] else AUSTRIA
    )
    assert found[0].reserve
    assert set(merely_stated(found)) <= SEARCHED | RATED | GIVEN
    sheet = zelbet.sheet(found)
    assert assert_lines_repeat(sheet) > 20
    assert assert_no_number_from_nowhere(sheet) > 50


TWO_WAY = {"span": "3 m", "cross_span": "4 m", "cross_bars": [layer(6, 16)]}


@pytest.mark.parametrize(
    "member",
    [slab(**TWO_WAY, loads={"live": "300 kg/m2"}), continuous((5, 5), loads={"dead": "5 kg/cm"})],
    ids=["two-way", "no live load"],
)
def test_the_regulation_s_own_moments_are_worked_out(member):
    found = zelbet.capacity(design(member), "szalai", AUSTRIA)
    assert set(merely_stated(found)) <= SEARCHED | GIVEN - {"M"} | RATED
    assert assert_lines_repeat(zelbet.sheet(found)) > 20
    assert assert_no_number_from_nowhere(zelbet.sheet(found)) > 50


def test_the_statics_are_in_kg_and_m():
    """Three equal spans: −g·l² / 10 with 796 kg/m, and −7·p·l² / 60 with 900 kg/m."""
    text = plain(written("spans", "cohn").to_text())
    assert all(moment in text for moment in ("−1990 kg·m", "−2625 kg·m"))
    assert "kg/cm " not in text.replace("\n", " ")


def test_only_full_works_out_what_does_not_govern():
    usual = plain(written("spans", "cohn").to_text())
    full = plain(zelbet.sheet(example("spans", "cohn"), full=True).to_text())
    assert "Mechanism with the lowered moments: span 1" in usual
    assert "Mechanism: span 2" in full
    assert "Mechanism: span 2" not in usual


def test_a_later_regulation_has_only_its_permitted_load():
    chapters = list(written("spans", "cohn").chapters)
    for chapter in (each for each in chapters if each.regulation):
        lines = [str(each.symbol) for each in chapter.blocks if isinstance(each, Line)]
        assert lines == ["None", "pperm", "qperm", "ν"]
    assert len(blocks(written("spans", "cohn"), "verdict")) == 4


def test_a_factor_stands_between_the_two_loads_that_it_compares():
    """84.67 / 14 = 13.3 / 2.2 = 6.04. The 9.31 t·m at the given axial force is neither."""
    assert (
        "The failure load, N = 84.67 t and M = 13.3 t·m, is 6.04 times the given total load, "
        "N = 14 t and M = 2.2 t·m."
    ) in boxes(written("column", "szalai"))[0]


def test_the_permitted_load_names_the_live_load_of_the_rating():
    ratings = zelbet.rate(example("spans", "cohn").design, [AUSTRIA, PRUSSIA])
    for box, rating in zip(boxes(written("spans", "cohn"))[:2], ratings, strict=True):
        live = float(box.partition("(live load ")[2].partition(" kg/m")[0])
        whole = float(box.partition("permits a total load of ")[2].partition(" kg/m")[0])
        assert live == pytest.approx(100 * rating.loads["live_load"], abs=1)
        assert whole == pytest.approx(400 + 396 + live, abs=1)


def box_of(member, method="szalai", code=PRUSSIA):
    return boxes(zelbet.sheet(zelbet.capacity(design(member), method, code)))[0]


def test_own_limits_are_not_called_the_regulation_s():
    box = box_of(beam(allowable={"steel": "1500 kg/cm2", "concrete": "60 kg/cm2"}))
    assert "Your own limits permit" in box
    assert "The regulation permits" not in box


def test_a_ratio_of_two_upper_bounds_is_no_bound():
    box = box_of(column(length=None))
    assert "between two upper bounds" in box
    assert "permitted N = " in box


def test_an_increase_for_shocks_is_named_with_its_regulation():
    member = slab(span="2 m", loads={"live": "300 kg/m2"}, loading="vibration")
    text = plain(
        zelbet.sheet(zelbet.capacity(design(member), "cohn", [AUSTRIA, PRUSSIA])).to_text()
    )
    assert "(Prussia 1907) is" in text
    assert "Prussia 1907: The total loads include the increase for shocks." in text


def test_a_member_that_fails_below_its_load_says_so():
    found = zelbet.capacity(design(beam(forces=forces(9_000_000))), "szalai", PRUSSIA)
    assert "That is less than the given total load" in plain(zelbet.sheet(found, "en").to_text())


def test_the_terminal_leads_with_the_answer_and_says_each_note_once(capsys):
    show(capacity_summary(example("spans", "cohn"), language("en"), trace=False))
    shown = plain(capsys.readouterr().out)
    assert shown.index("The total failure load of B1 is at most") < shown.index("Prussia")
    assert shown.count("The peak stress is not given") == 1
    assert "Austria 1911, Prussia 1907 and France 1906: Shear, bond or buckling" in shown
