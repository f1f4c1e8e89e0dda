"""A user's rule set keeps its meaning as the shipped ones grow."""

import pytest
import yaml
from builders import AUSTRIA, CODES, ROOT, beam, checked, layer, result, section
from pytest import approx

from zelbet.codes.inputs.names import INPUTS
from zelbet.codes.rule_sets.compatibility import LATER_CHECKS, LATER_NAMES
from zelbet.codes.rule_sets.loader import rule_set

CITED = {"clause": None, "source": "Own copy", "evidence": "reported"}
ENDING = [layer("4ø20", 46), layer("2ø20", 46) | {"short": "50 cm"}, layer("4ø20", 4)]


@pytest.fixture
def mine(tmp_path):
    def write(**keys):
        (path := tmp_path / "mine.yaml").write_text(
            yaml.safe_dump({"id": "mine", "extends": AUSTRIA} | keys)
        )
        return path

    return write


def member(**keys):
    usual = {"section": section(30, 50), "bars": ENDING, "spans": ["4 m", "4 m"]}
    return beam(**usual | keys, loads={"live": "500 kg/m"})


def test_every_name_that_format_1_lacked_is_listed():
    folder = ROOT / "tests/compatibility/format-1"
    inputs = yaml.safe_load((folder / "names.yaml").read_text(encoding="utf-8"))["inputs"]
    released = {"names": set(inputs), "checks": set()}
    for path in (folder / "codes").rglob("*.yaml"):
        keys = yaml.safe_load(path.read_text(encoding="utf-8"))
        if isinstance(keys, dict):
            released["names"] |= {*keys.get("parameters", ()), *keys.get("quantities", ())}
            released["checks"] |= {*keys.get("checks", ())}
    shipped = list(map(rule_set, CODES))
    names = {*INPUTS, *(name for rules in shipped for name in rules.definitions)}
    assert names - released["names"] == LATER_NAMES
    assert {name for rules in shipped for name in rules.checks} - released["checks"] == LATER_CHECKS


@pytest.mark.parametrize("name", ["held_down", "vehicle", "hogs", "bond_length_i", "sheared"])
def test_a_later_name_keeps_the_users_meaning_and_the_methods(mine, name):
    check = {"text": "Depth", "kind": "requirement", "once": True, "value": "d", "least": name}
    path = mine(parameters={name: {"value": 77} | CITED}, checks={"depth": check | {"cites": name}})
    found = result(member(), path).checks
    own = next(each for each in found if each.id == "depth")
    assert (own.limit, own.source) == (77, "Own copy")
    assert tuple(each for each in found if each is not own) == result(member()).checks


def test_a_later_quantity_that_is_only_defined_is_overridden(mine):
    path = mine(quantities={"bond_length_i": "0.001 * diameter_i"})
    lengths = result(member(bars=ENDING[::2]), path).to_dict()["bar_lengths"]
    assert {each["extension"] for each in lengths} == {1}


def test_a_users_check_inherits_nothing_from_a_later_one(mine):
    path = mine(checks={"uplift": {"value": "abs(M)", "limit": "1e9"} | CITED})
    assert checked(member(), "uplift", path, "support-2").unit == ""


def test_a_limit_that_rests_on_the_section_leaves_bars_that_end_unchecked(mine):
    path = mine(quantities={"steel_bending": "900 if h < 50 else 1000"})
    assert checked(member(bars=ENDING[::2]), "steel-tension", path, "span-1").limit == 900
    assert result(member(), path).verdict == "incomplete"


def test_a_users_area_of_steel_does_not_count_bars_that_are_bent_up(mine):
    """At 90 cm, 0.9 of four bars is 17.67 cm². Then x = 26.19, and M = 60 · 90 · 410 / 2."""
    bent = beam(
        section=section(30, 70),
        bars=[layer("8ø25", 65)],
        bent_bars={"bars": "2ø25", "spacing": "50 cm", "length": "1.4 m"},
        span="5 m",
        loads={"dead": "6 t/m", "own_weight": False},
    )
    found = checked(bent, "steel-tension", mine(quantities={"F_i": "0.9 * area_i"}))
    assert (found.at, found.value) == approx((90, 1_107_000 / (17.67 * (65 - 26.19 / 3))), rel=1e-3)


def test_a_flange_width_that_rests_on_the_moment(mine):
    path = mine(quantities={"flange_width": "100 if M > 0 else b_0"})
    found = result(beam(span="4 m", loads={"dead": "1 t/m", "own_weight": False}), path).values
    assert (found["effective_width"], found["moment"]) == approx((100, 200_000))
