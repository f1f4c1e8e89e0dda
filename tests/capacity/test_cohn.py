"""Cohn (1962). The spans are 5 m, under 10 kg/cm of live load and nothing else."""

import math

import pytest
from builders import layer
from failing import continuous, entry, values

PL2 = 10 * 500**2


def points(*places):
    loads = [{"at": f"{at} m", "live": "1 t"} for at in places]
    return {"points": loads, "own_weight": False}


def test_three_equal_spans():
    found = entry(continuous(capacity={"design_factor": 1}), "cohn")["sections"]
    support, span = found["support-2"], found["span-1"]
    assert support["elastic_moment"] / PL2 == pytest.approx(-0.1167, abs=5e-5)
    assert support["table_moment"] / PL2 == pytest.approx(-0.0875, abs=5e-5)
    assert span["elastic_moment"] / PL2 == pytest.approx(0.10125)
    assert span["table_moment"] / PL2 == pytest.approx(0.0911, abs=5e-5)
    assert span["table_collapse_ratio"] == pytest.approx(1.05, abs=5e-3)


def test_only_the_live_moment_is_reduced():
    loads = {"dead": "20 kg/cm", "live": "10 kg/cm", "own_weight": False}
    found = entry(continuous(loads=loads, capacity={"design_factor": 2}), "cohn")
    moment = found["sections"]["support-2"]["table_moment"]
    assert moment / PL2 == pytest.approx(-(2 * 0.1 + 2 * 0.0875))
    assert found["values"]["support_redistribution"] == pytest.approx((2 + 2) / (2 + 1.5))


@pytest.mark.parametrize(
    ("ends", "count", "reduction"),
    [
        *(("fixed", n, r) for n, r in zip((2, 3, 4, 5), (0.15, 0.2, 0.25, 0.25), strict=True)),
        *(("simple", n, r) for n, r in zip((2, 3, 4, 5), (0.2, 0.25, 0.3, 0.3), strict=True)),
        (["fixed", "simple"], 3, 0.2),
    ],
)
def test_table_1_and_that_it_is_safe(ends, count, reduction):
    found = entry(continuous([5] * count, ends=ends), "cohn")
    assert found["values"]["support_reduction"] == reduction
    assert found["values"]["span_reduction"] == 0.1
    assert all(found["sections"][f"span-{i + 1}"]["table_collapse_ratio"] > 1 for i in range(count))
    assert found["values"]["support_redistribution"] == pytest.approx(1 / (1 - reduction))


@pytest.mark.parametrize(
    ("ends", "count", "places", "reduction"),
    [("fixed", 2, [2.5], 0.1), ("simple", 4, [1.25, 3.75], 0.25), ("simple", 4, [2.5], 0.3)],
)
def test_the_footnotes(ends, count, places, reduction):
    loads = points(*(5 * i + at for i in range(count) for at in places))
    found = values(continuous([5] * count, ends=ends, loads=loads), "cohn")
    assert found["support_reduction"] == reduction


def test_his_optimum_lets_every_span_collapse_at_once():
    """The middle span sets the share: (1/8) / (0.075 + 0.1167). The end span takes the rest."""
    found = entry(continuous(capacity={"design_factor": 1}), "cohn")
    share = 0.125 / (0.075 + 7 / 60)
    moments = {key: each.get("optimum_moment", 0) / PL2 for key, each in found["sections"].items()}
    assert found["values"]["optimum_share"] == pytest.approx(share)
    assert moments["span-2"] - moments["support-2"] == pytest.approx(1 / 8)
    assert moments["span-1"] == pytest.approx((0.5 - share * 7 / 60) ** 2 / 2, rel=1e-4)


def test_each_span_collapses_by_its_mechanism():
    found = entry(continuous(), "cohn")
    hinge = found["sections"]["span-1"]["ultimate_moment"]
    assert found["sections"]["support-2"]["ultimate_moment"] == pytest.approx(-hinge)
    factors = [found["sections"][f"span-{i}"]["collapse_factor"] * PL2 / hinge for i in (1, 2, 3)]
    end = 6 + 4 * math.sqrt(2)
    assert factors == pytest.approx([end, 16, end], rel=1e-4)
    assert found["values"]["failure_line_load"] == pytest.approx(end * hinge / 500**2, rel=1e-4)
    assert found["values"]["first_hinge_factor"] == pytest.approx(hinge / (7 / 60 * PL2))
    assert found["values"]["redistribution"] == pytest.approx(end * 7 / 60, rel=1e-4)


@pytest.mark.parametrize(("live", "note"), [(20, "no-hinge-in-service"), (23, "hinge-in-service")])
def test_no_hinge_under_the_service_load(live, note):
    """The support's hinge is about 6 · 2400 · 43 kg·cm, which 21.5 kg/cm reaches."""
    member = continuous(loads={"live": f"{live} kg/cm", "own_weight": False})
    assert note in entry(member, "cohn")["assumptions"]


def test_a_low_design_factor_puts_the_table_s_hinge_in_service():
    noted = [
        "table-hinge-in-service"
        in entry(continuous([5] * 4, capacity=given), "cohn")["assumptions"]
        for given in ({"design_factor": 1.42}, None)
    ]
    assert noted == [True, False]


@pytest.mark.parametrize(
    ("member", "reason"),
    [
        (continuous((5, 6, 5)), "table-unequal-spans"),
        (continuous((5, 5), loads=points(1, 9)), "table-unsymmetrical"),
        (continuous((5, 5), loads=points(2.5)), "table-unsymmetrical"),
        (continuous((5, 2), ends=["simple", "free"]), "table-overhang"),
        (continuous([5], ends="fixed"), "table-one-span"),
    ],
)
def test_outside_his_range_only_the_mechanisms_are_given(member, reason):
    found = entry(member, "cohn")
    assert reason in found["assumptions"]
    assert "support_reduction" not in found["values"]
    assert found["values"]["collapse_factor"] > 0


def test_an_overhang_without_dead_load_holds_nothing_down():
    found = entry(continuous((5, 2), ends=["simple", "free"]), "cohn")["sections"]
    hinge = found["span-1"]["ultimate_moment"]
    assert found["span-1"]["collapse_factor"] == pytest.approx(8 * hinge / PL2)
    assert found["support-2"]["collapse_factor"] == pytest.approx(2 * hinge / (10 * 200**2))


def test_a_span_with_little_top_steel_lowers_its_supports():
    """With both end spans loaded, the weightless middle one has the supports' moment all along."""
    member = continuous(bars=[layer(6, 46), layer(4, 4)], support_bars=[layer(10, 4), layer(6, 46)])
    found = entry(member, "cohn")
    span = found["sections"]["span-1"]["ultimate_moment"]
    held = -found["sections"]["span-2-hogging"]["ultimate_moment"]
    load = 2 * (math.sqrt(span) + math.sqrt(span + held)) ** 2 / 500**2
    assert found["values"]["failure_line_load"] == pytest.approx(load, rel=1e-4)
    assert found["values"]["live_load_factor"] < found["values"]["collapse_factor"]
    assert "span-lifts" in found["assumptions"]


def test_a_brittle_support_stops_at_the_first_hinge():
    member = continuous(bars=[layer(40, 46), layer(40, 4)], support_bars=[layer(60, 4)])
    found = entry(member, "cohn")
    assert "no-hinge-forms" in found["assumptions"]
    assert found["values"]["live_load_factor"] == found["values"]["first_hinge_factor"]


def test_walls_in_lime_mortar_hold_nothing():
    found = values(continuous([5], ends="fixed", wall="lime-mortar"), "cohn")
    assert found["failure_line_load"] == pytest.approx(8 * found["ultimate_moment"] / 500**2)
