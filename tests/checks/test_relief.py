"""A live load that lessens a reaction, and the members that this harms."""

import random
from itertools import product

import pytest
from builders import AUSTRIA, CODES, PRUSSIA, design, forces
from buildings import carrying_beam, carrying_column, floor_slab, of, results_by_name
from printed import assert_lines_repeat, assert_no_number_from_nowhere
from pytest import approx

import zelbet

_WEIGHTLESS = {"own_weight": False}
_OVERHANG = {"ends": ["simple", "free"], "held_down": True}
# Support 1 has 1000 · (4 / 2 − 2² / (2 · 4)) = 1500 kg dead, and from −500 to 2000 kg live.
LEVER = carrying_beam(
    "L",
    spans=["4 m", "2 m"],
    loads={"dead": "1000 kg/m", "live": "1000 kg/m", **_WEIGHTLESS},
    carries=None,
    **_OVERHANG,
)
# The same over 2 m and 1 m: 375 kg/m dead, and from −100 to 400 kg/m live.
BALCONY = floor_slab(
    spans=["2 m", "1 m"],
    loads={"dead": "500 kg/m2", "live": "400 kg/m2", **_WEIGHTLESS},
    **_OVERHANG,
)
BETWEEN_TWO = carrying_column(
    "S", of("L", 1, eccentricity="40 cm"), of("L", 1, eccentricity="-40 cm")
)
TWO_SPANS = carrying_beam("B", of("P", 1), spans=["5 m", "5 m"], loads=_WEIGHTLESS)


def test_a_column_between_two_beams_has_the_greatest_of_one_and_the_least_of_the_other():
    found = results_by_name(LEVER, BETWEEN_TWO)["S"]
    cases = (forces(2500 * 40, 4500 + weight) for weight in (0, 1176))
    typed = [
        results_by_name(BETWEEN_TWO | {"carries": None, "forces": each})["S"] for each in cases
    ]
    assert abs(found.values["moment"]) == approx(100_000)
    assert found.utilisation == approx(max(each.utilisation for each in typed))
    assert [each["live_min"] for each in found.to_dict()["carried"]] == [-500, -500]


def test_a_girder_lifts_off_when_the_load_that_holds_it_down_is_at_its_least():
    """(1500 − 500) / 2 in the span, against 0.6 · 3500 / 4 at the tip."""
    entries = of("L", 1, at="2 m"), of("L", 1, at="5 m", times=0.6)
    keys = {"spans": ["4 m", "1 m"], "ends": ["simple", "free"], "loads": _WEIGHTLESS}
    found = results_by_name(LEVER, carrying_beam("G", *entries, **keys))["G"]
    (uplift,) = (each for each in found.checks if each.id == "uplift")
    assert (uplift.status, uplift.value) == ("not-checked", approx(25))


def _through_a_beam_and_a_post():
    plain = carrying_beam("G", of("L", 1, at="1 m"), loads=_WEIGHTLESS)
    post = carrying_column("T", of("G", 1))
    return LEVER, plain, post, carrying_column("S", of("T", eccentricity="10 cm"))


def test_a_relief_goes_down_through_members_that_it_does_not_harm():
    *above, eccentric = _through_a_beam_and_a_post()
    (arrived,) = results_by_name(*above, eccentric)["S"].to_dict()["carried"]
    assert (arrived["live"], arrived["live_min"]) == approx((0.8 * 2000, 0.8 * -500))
    assert "live_min" not in results_by_name(*above)["G"].to_dict()["carried"][0]


def test_a_slabs_relief_stands_on_the_next_span():
    """The end has 3/8 of 375, 7/16 of 400 and 1/16 of 100 kg/m, each over 5 m."""
    found = results_by_name(BALCONY, TWO_SPANS)["B"]
    end = 5 * (3 / 8 * 375 + 7 / 16 * 400 + 100 / 16)
    moment = found.to_dict()["sections"]["span-1"]["moment"]
    assert moment == approx(end**2 / (2 * 7.75))
    assert "relief-carried" in found.assumptions


def test_a_slabs_relief_lifts_the_beam_that_it_rests_on():
    """The end has 275 · 5 / 2 from the span, against 775 · 3² / (2 · 5) from the overhang."""
    lever = TWO_SPANS | {"spans": ["5 m", "3 m"], "ends": ["simple", "free"]}
    (uplift,) = (
        each for each in results_by_name(BALCONY, lever)["B"].checks if each.id == "uplift"
    )
    assert (uplift.status, uplift.value) == ("not-checked", approx(10))


@pytest.mark.parametrize("seed", range(6))
def test_a_continuous_girder_has_the_worst_moments_of_every_set_of_reactions(seed):
    """Each reaction is typed in as a dead load, at its least and at its greatest."""
    rng, code = random.Random(seed), CODES[seed % 4]
    places = [f"{rng.randrange(50, 400, 10) + 450 * i} cm" for i in (0, 0, 1, 1)]
    keys = {"spans": ["4.5 m", "4.5 m"], "ends": [rng.choice(["simple", "fixed"]), "simple"]}
    girder = carrying_beam("G", of("L", 1, at=places), shape=(30, 50), **keys)
    typed = []
    for number, loads in enumerate(product([1000, 3500], repeat=len(places))):
        points = [{"dead": f"{x} kg", "at": at} for x, at in zip(loads, places, strict=True)]
        typed.append(girder | {"name": str(number), "carries": None, "loads": {"points": points}})
    cases = [each.to_dict()["sections"] for each in results_by_name(*typed, code=code).values()]
    found = results_by_name(LEVER, girder, code=code)["G"].to_dict()["sections"]
    for place, worst in ("span-1", max), ("span-2", max), ("support-2", min):
        assert found[place]["moment"] == approx(worst(x[place]["moment"] for x in cases), rel=1e-4)


@pytest.mark.parametrize(
    ("code", "loading", "most"), [(AUSTRIA, "static", 1500), (PRUSSIA, "impact", 750)]
)
def test_a_rating_stops_where_a_support_above_starts_to_pull(code, loading, most):
    """375 kg/m of dead load is used up by 1500 kg/m², with the increase for shocks."""
    strong = carrying_beam("B", of("P", 1), span="1.5 m")
    members = BALCONY | {"loading": loading}, strong, carrying_column("S", of("B", 1))
    for rating in list(zelbet.rate(design(*members), code))[1:]:
        assert rating.loads["live_load_per_area"] == approx(most / 1e4, rel=1e-3)
        assert rating.governing.id == "carried-loads"
    text = zelbet.sheet(zelbet.rate(design(*members), code)).to_text()
    assert "can pull it upward" in " ".join(text.split())


@pytest.mark.parametrize("method", ["thullie", "szalai", "cohn"])
def test_a_failure_load_leaves_a_relief_out_and_is_an_upper_bound(method):
    steel = {"steel": {"elastic_limit": "2400 kg/cm2"}}
    typed = {"carries": None, "loads": {"dead": "375 kg/m", "live": "400 kg/m", **_WEIGHTLESS}}
    found = zelbet.capacity(design(BALCONY, TWO_SPANS, **steel), method, AUSTRIA)
    (plain,) = zelbet.capacity(design(TWO_SPANS | typed, **steel), method, AUSTRIA)
    assert found[1].reserve.failure == approx(plain.reserve.failure)
    assert found[1].at_most
    sheet = zelbet.sheet(found)
    assert "leaves out the negative live loads" in " ".join(sheet.to_text().split())
    assert_lines_repeat(sheet)


@pytest.mark.parametrize(
    "members",
    [
        (LEVER, BETWEEN_TWO),
        (BALCONY, TWO_SPANS),
        (LEVER, carrying_beam("G", of("L", 1, at=["2 m", "7 m"]), spans=["5 m", "4 m"])),
        _through_a_beam_and_a_post(),
    ],
)
def test_a_relief_can_be_followed_on_the_sheet(members):
    sheet = zelbet.sheet(zelbet.check(design(*members), PRUSSIA))
    assert "Live, at its least: from" in " ".join(sheet.to_text().split())
    assert_lines_repeat(sheet)
    assert_no_number_from_nowhere(sheet)


def test_a_support_that_pulls_only_with_shocks_is_worked_out():
    """225 kg upward and twice that, against 255 kg of dead load."""
    slab = BALCONY | {"loads": {"dead": "100 kg/m2", "live": "900 kg/m2"}, "loading": "impact"}
    found = zelbet.check(design(slab, carrying_beam("B", of("P", 1), span="1.5 m")), PRUSSIA)
    (check,) = (each for each in found[1].checks if each.id == "carried-loads")
    assert (found[1].verdict, check.value, check.clause) == ("incomplete", approx(450 / 255), None)
    sheet = zelbet.sheet(found, full=True)
    assert "(−225) / 255" in sheet.to_text()
    assert_no_number_from_nowhere(sheet)
