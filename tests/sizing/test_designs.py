"""Real bars, what sizing adds, and what it says when there is no design."""

import pytest
from builders import (
    AUSTRIA,
    EXAMPLES,
    PRUSSIA,
    RUSSIA,
    beam,
    column,
    design,
    forces,
    layer,
    section,
    slab,
)
from pytest import approx

import zelbet
from zelbet.locales import language

SIMPLE = {"span": "5 m", "loads": {"live": "800 kg/m"}}


def sized(member, code=AUSTRIA):
    return zelbet.size(design(member), code)[0]


def built(member, code=AUSTRIA):
    found = sized(member, code)
    assert (found.verdict, found.reason) == ("pass", None)
    return found.to_dict()["design"]


def test_bars_go_into_rows_with_their_cover_and_gaps():
    """Three ø25 fit a web of 20 cm: 2 + 3 · 2.5 + 2 · 2.5 + 2 = 16.5, and a fourth needs 21.5."""
    member = beam(section=section(150, 50, 20, 12), bars=[{}], sizing={"diameters": ["25 mm"]})
    rows = [(each["bars"], each["depth"]) for each in built(member)["bars"]]
    assert rows == [("3ø25", 46.7), ("2ø25", 41.7)]


def test_the_inch_series():
    found = sized(beam(bars=[{}], sizing={"series": "inch"}))
    sixteenths = found.member.bars[0].bars.thickest / 2.54 * 16
    assert sixteenths == approx(round(sixteenths))


def test_the_users_cover_and_step():
    found = built(
        slab(section=section(100, None), bars=[{}], sizing={"cover": "3 cm", "step": "5 cm"})
    )
    assert found["section"]["depth"] == 20  # 14.6 + 3.5
    assert found["bars"][0]["depth"] <= 16.7


def test_a_hogging_moment_puts_the_bars_at_the_top():
    assert built(slab(bars=[{}], forces=forces(-124_000)))["bars"][0]["depth"] < 3


def test_a_pull_between_the_layers_is_shared_by_the_lever_rule():
    bars = [{"depth": "35 cm"}, {"depth": "5 cm"}]
    member = beam(section=section(30, 40), bars=bars, forces=forces(60_000, -12_000))
    assert sized(member).to_dict()["values"]["bar_areas"] == approx([8, 4])


def test_given_bars_stay_and_count():
    """Thullie's § 33 the other way round: with 10 cm² at the top, the bottom needs 20.9."""
    member = slab(
        concrete={"cement": "470 kg/m3"},
        section=section(100, 22),
        bars=[{"depth": "20 cm"}, layer(10.02, 2)],
        forces=forces(367_000),
    )
    found = sized(member).to_dict()
    assert found["values"]["bar_areas"] == approx([20.9, 10.02], abs=0.05)
    assert found["design"]["bars"][1] == {"area": 10.02, "depth": 2}


def test_the_least_depth_for_given_bars():
    """4ø20 in a width of 30 carry 3.9 t·m at h = 38 and 4.08 at h = 39, by the concrete."""

    def carried(h):
        x = 15 * 12.566 / 30 * ((1 + 2 * 30 * h / (15 * 12.566)) ** 0.5 - 1)
        return 37 * 30 * x / 2 * (h - x / 3)

    moment = (carried(38) + carried(39)) / 2
    member = beam(section=section(30, None), bars=[{"bars": "4ø20"}], forces=forces(moment))
    assert built(member)["section"]["depth"] == 42


def test_bottom_bars_at_a_given_depth_fix_the_section():
    found = built(beam(section=section(30, None), bars=[{"depth": "70 cm"}]))
    assert (found["section"]["depth"], found["bars"][0]["depth"]) == (74, 70)


def test_a_continuous_beam_gets_bars_over_its_supports():
    """Two spans under 10 kg/cm: M = q l²/8 over the support, with z about 0.9 h."""
    loads = {"dead": "1000 kg/m", "own_weight": False}
    member = beam(section=section(30, 55), bars=[{}], spans=["5 m", "5 m"], loads=loads)
    found = sized(member).to_dict()
    assert found["values"]["support_bar_areas"] == approx([312_500 / (900 * 52)], rel=0.02)
    assert found["design"]["support_bars"][0]["depth"] < 5


def test_a_fixed_end_is_anchored():
    """Austria: σe ø / (4 τ) with a round hook worth 12 ø."""
    loads = {"live": "350 kg/m2"}
    member = slab(bars=[{}], section=section(100, 12), span="1.5 m", ends="cantilever", loads=loads)
    found = sized(member)
    size, stress = found.member.bars[0].bars.thickest, found.result.detail.value("sigma_e")
    assert 0 <= found.member.anchorage.length - (stress * size / 20 - 12 * size) < 5


def test_cross_bars_lie_on_the_main_bars():
    two_way = {"span": "3 m", "cross_span": "3.5 m", "cross_bars": [{}]}
    found = built(slab(bars=[{}], loads={"live": "400 kg/m2"}, **two_way))
    assert found["cross_bars"][0]["depth"] <= found["bars"][0]["depth"] - 0.6


def test_the_beam_of_a_frame():
    frame = zelbet.load(EXAMPLES / "frame.yaml").members[0].model_dump(exclude_defaults=True)
    found = sized(frame | {"bars": [{}], "support_bars": None, "stirrups": None})
    assert found.verdict == "pass"


def test_a_slab_is_no_thinner_than_the_regulation_permits():
    member = slab(section=section(100, None), bars=[{}], forces=forces(5000))
    assert [built(member, code)["section"]["depth"] for code in (AUSTRIA, PRUSSIA)] == [6, 8]


def test_a_column_has_the_least_steel_that_the_regulation_asks():
    member = column(section=section(40, 40), bars=[{}, {}], forces=forces(axial=10_000))
    assert sum(sized(member, RUSSIA).to_dict()["values"]["bar_areas"]) == approx(0.008 * 1600)


def test_quantities_and_cost():
    """27 · 32 + 1500 cm² of concrete, 28.27 cm² of steel at 7.85, and 150 + 2 · 32 cm of boards."""
    prices = {"concrete_per_m3": 24, "steel_per_t": 360, "formwork_per_m2": 2.5}
    found = sized(beam(sizing={"prices": prices})).to_dict()["quantities"]
    expected = {"concrete": 0.2364, "steel": 22.195, "formwork": 2.14, "cost": 19.014}
    assert found == approx(expected, rel=1e-4)


def test_an_assumed_provision_makes_the_design_provisional():
    found = zelbet.size(design(beam(section=section(30, None), bars=[{}])), RUSSIA)
    assert found[0].to_dict()["provisional"]
    assert "This design meets the regulation*" in zelbet.sheet(found).to_text()


def test_an_assumed_provision_makes_a_refusal_provisional_too():
    found = zelbet.size(design(slab(section=section(100, 8), bars=[{}])), RUSSIA)
    assert found[0].to_dict()["provisional"]
    assert "800 kg/cm² is assumed" in zelbet.sheet(found).to_text()


def test_an_axial_force_on_a_beam_whose_open_layer_gets_no_bars():
    """The given bars suffice: by hand, N / 18 = 278 cm² is less than the concrete alone."""
    member = beam(
        section=section(30, 42),
        bars=[{"bars": "2ø16"}, {}],
        length="3 m",
        forces=forces(150_000, 5000),
    )
    entry = zelbet.size(design(member), PRUSSIA)[0].to_dict()
    assert entry["verdict"] == "pass"
    assert [each["bars"] for each in entry["design"]["bars"]] == ["2ø16"]


NO_DESIGN = [
    (slab(section=section(100, 8), bars=[{}]), AUSTRIA, "fail", "too-small", "comes out as 17 cm"),
    (
        beam(section=section(150, 42, 7, 10), bars=[{}]),
        PRUSSIA,
        "fail",
        "bars-do-not-fit",
        "Enlarge it",
    ),
    (
        beam(section=section(150, 42, 12, 12), bars=[{}]),
        PRUSSIA,
        "fail",
        "bars-do-not-fit",
        "Widen or deepen",
    ),
    (
        beam(section=section(150, None, 30, 7), bars=[{}]),
        PRUSSIA,
        "fail",
        "fails",
        "thicker slab or flange",
    ),
    (beam(bars=[{}], concrete={"cement": "200 kg/m3"}), AUSTRIA, "fail", "no-limits", "richer"),
    (beam(bars=[{}], forces=forces(4e5, shear=15_000)), AUSTRIA, "fail", "fails", "wider web"),
    (column(bars=[{}, {}], length="20 m"), AUSTRIA, "fail", "too-small", "too slender"),
    (column(bars=[{}, {}], length=None), AUSTRIA, "incomplete", "incomplete", "length"),
    (beam(bars=[{}], structure="bridge", **SIMPLE), PRUSSIA, "out-of-scope", "out-of-scope", ""),
]


@pytest.mark.parametrize(("member", "code", "verdict", "reason", "advice"), NO_DESIGN)
def test_no_design_says_why_and_never_passes(member, code, verdict, reason, advice):
    found = zelbet.size(design(member), code)
    entry = found[0].to_dict()
    assert (entry["verdict"], entry["reason"]) == (verdict, reason)
    assert ("design" in entry) == (reason == "incomplete")
    assert advice in " ".join(map(language("en"), found[0].advice))
    assert "meets the regulation" not in zelbet.sheet(found).to_text()


@pytest.mark.parametrize(
    ("changes", "place"),
    [
        ({"sizing": {"method": "cheapest"}}, "sizing.prices"),
        ({"sizing": {"prices": {"concrete_per_m3": 0, "steel_per_t": 1}}}, "concrete_per_m3"),
        ({"sizing": {"prices": {"concrete_per_m3": 24, "steel_per_t": 0.36}}}, "steel_per_t"),
        ({"sizing": {"cover": "2 m"}}, "cover"),
        ({"sizing": {"diameters": ["20 m"]}}, "diameters[1]"),
        ({"sizing": {"steel_percent": 50}}, "steel_percent"),
        ({"bars": [{"ring": "20 cm"}]}, "bars[1].ring"),
        ({"section": {"shape": "round"}, "bars": [{}, {}]}, "bars[2]"),
    ],
)
def test_bad_input_names_its_place(changes, place):
    with pytest.raises(zelbet.InputError) as raised:
        sized(column(**changes))
    assert place in str(raised.value)
