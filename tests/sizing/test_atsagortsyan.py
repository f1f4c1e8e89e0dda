"""Atsagortsyan's cheapest slab of 1948."""

import numpy as np
import pytest
from builders import AUSTRIA, design, section, slab
from pytest import approx

import zelbet

SIZING = {
    "prices": {"concrete_per_m3": 100, "steel_per_t": 1000},
    "atsagortsyan": {"concrete": "110 kg/cm2", "steel": "2500 kg/cm2"},
}


def his_slab(**changes):
    usual = {"span": "3 m", "loads": {"live": "400 kg/m2"}, "sizing": SIZING}
    return design(slab(section=section(100, None), bars=[{}], **(usual | changes)))


@pytest.fixture(scope="module")
def entry():
    return zelbet.size(his_slab(), AUSTRIA)[0].to_dict()


def test_his_example(entry):
    """He prints 0.0082 and 0.0046."""
    found = entry["atsagortsyan"]
    assert found["ratio_without_own_weight"] == approx(0.00815, abs=5e-6)
    assert found["ratio_for_own_weight"] == approx(0.00455, abs=5e-6)


def test_the_exact_optimum_against_a_search_over_the_depth(entry):
    """For each depth, the steel follows from the moment at failure, his equation 9."""
    depth = np.linspace(6, 14, 80_001)
    moment = 2 * (400 + 2400 * 1.2 * depth / 100) * 3**2 / 8
    ratio = 110 / 2500 * (1 - np.sqrt(1 - 2 * moment / (110 * depth**2)))
    cost = depth / 100 * (100 + 10 * ratio * 1000)
    found, best = entry["atsagortsyan"], cost.argmin()
    assert found["exact_effective_depth"] == approx(depth[best], abs=1e-3)
    assert found["exact_ratio"] == approx(ratio[best], rel=1e-3)
    assert found["exact_cost"] == approx(cost[best])
    assert found["exact_cost"] < found["cost"] < 1.01 * found["exact_cost"]


def test_his_slab_is_checked_but_is_not_the_design(entry):
    found = entry["atsagortsyan"]
    (bars,) = found["design"]["bars"]
    assert bars["depth"] >= found["effective_depth"]
    assert bars["area"] >= found["ratio"] * 100 * found["effective_depth"]
    assert (found["check"]["verdict"], entry["verdict"]) == ("fail", "pass")


def test_a_continuous_slab_is_left_out_and_the_sheet_says_so():
    found = zelbet.size(his_slab(span=None, spans=["3 m", "3 m"]), AUSTRIA)
    assert "atsagortsyan" not in found[0].to_dict()
    assert "only to one simple span" in zelbet.sheet(found).to_text()
