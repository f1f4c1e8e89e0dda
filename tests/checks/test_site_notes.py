"""One file of a surveyor's notes, read as it is written."""

import pytest
from builders import AUSTRIA, PRUSSIA, ROOT
from pytest import approx

import zelbet


@pytest.fixture(scope="module")
def found():
    notes = zelbet.load(ROOT / "tests/data/as-found/site-notes.yaml")
    return {(each.member, each.code): each for each in zelbet.check(notes)}


def stresses(result):
    checks = {each.id: each.value for each in result.checks}
    return checks["concrete-compression"], checks["steel-tension"]


def test_the_rusted_rib_is_rated_by_its_least_core(found):
    rib = found["Rib", PRUSSIA]
    assert stresses(rib) == approx((17.88, 861.4), rel=3e-4)
    assert rib.detail.value("R") == approx(17.2 / 0.0980665)
    assert (rib.verdict, rib.provisional) == ("pass", True)


def test_the_lintel_waits_for_its_stirrups(found):
    lintel = found["Lintel", PRUSSIA]
    assert lintel.verdict == "incomplete"
    assert {key for each in lintel.checks for key in each.missing} == {"stirrups"}


def test_the_stair_in_pounds_and_feet(found):
    """q = 2400 · 0.3048 · 0.2032 + 100 · 0.4536 / 0.3048 = 297.46 kg/m, over 4.8768 m."""
    assert found["Stair", AUSTRIA].values["moment"] == approx(29_746 * 4.8768**2 / 8, rel=1e-4)


def test_half_a_metre_of_slab_takes_half_the_moment_per_metre(found):
    assert found["Strip", AUSTRIA].values["moment"] == approx(3000 / 9.80665 * 100)


def test_the_springing_has_stresses_but_no_verdict(found):
    springing = found["Springing", AUSTRIA]
    assert stresses(springing) == approx((35.84, 457.7), rel=2e-4)
    assert springing.verdict == "incomplete"
