"""A user's rule set that reads or overrides released entries still loads and runs."""

from functools import cache

import pytest
import user_rules
from offered import RELEASES, read
from pytest import approx
from user_rules import sections

import zelbet
from zelbet.codes.rule_sets.loader import rule_set

SIMPLE_SPAN, THREE_SPANS = "examples/survey.csv P1", "examples/capacity-spans.yaml B1"
LOW_LIMIT = 555
"""Below every released limit on the steel, in kg/cm²."""


@cache
def names(release):
    return read(release / "names.yaml")


@cache
def members(release):
    return user_rules.all_members(release, read(release / "runs.yaml")["complete"])


pytestmark = pytest.mark.parametrize(
    ("release", "code"),
    [
        pytest.param(release, code, id=f"{release.name} {code}")
        for release in RELEASES
        for code in names(release)["rule sets"]
    ],
)


@pytest.fixture
def run(release, code, tmp_path):
    """Checks every frozen member under a rule set with these entries."""

    def results(entries):
        path = user_rules.write(tmp_path, release, code, entries)
        return {result.member: result for result in zelbet.check(members(release), path)}

    return results


def assert_the_statics_hold(results):
    # A slab of 14 cm over 2.2 m, under 60 + 400 kg/m².
    load = 0.0024 * 100 * 14 + 0.6 + 4
    assert results[SIMPLE_SPAN].values["moment"] == approx(load * 220**2 / 8)
    # Three spans of 5 m. The live load stands on all of them, or on the worst two.
    dead, live = 0.0024 * 30 * 55 + 4, 9
    either = [-(dead / 10 + live * share) * 500**2 for share in (1 / 10, 7 / 60)]
    moment = sections(results[THREE_SPANS])["support-2"]["moment"]
    assert moment in [approx(each, rel=1e-3) for each in either]


def test_reading_every_name(release, code, run):
    entries = user_rules.reading_everything(release, code, names(release))
    results = run(entries)
    never_known = user_rules.never_known(results.values(), entries)
    assert never_known - set(names(release)["rule sets"][code]["never known"]) == set()
    assert_the_statics_hold(results)
    slab = results[SIMPLE_SPAN].values
    assert [slab["my_l"], slab["my_d"], slab["my_depth_i"]] == [220, 14, 12]
    assert slab["my_M"] == approx(slab["my_q"] * slab["my_l"] ** 2 / 8)
    support = sections(results[THREE_SPANS])["support-2"]
    assert support["my_solved_statics_dead_moment"] == approx(-1 / 10, rel=1e-3)
    assert support["my_solved_statics_dead_shear"] == approx(6 / 10, rel=1e-3)
    assert support["my_solved_statics_moment"] == approx(support["moment"], rel=1e-3)
    assert support["my_M_statics"] == approx(support["moment"], rel=1e-3)


def test_overriding_every_entry(release, code, run):
    entries = user_rules.overriding_everything(release, code, names(release))
    lowered = {"formula": f"min(steel_bending, {LOW_LIMIT})"}
    own_limit, _ = entries["quantities"]["steel_limit"]["cases"]
    entries["quantities"]["steel_limit"] = {"cases": [own_limit, lowered]}
    results = run(entries)
    assert_the_statics_hold(results)
    checks = (check for result in results.values() for check in result.checks)
    assert {c.limit for c in checks if c.id == "steel-tension" and c.limit} == {LOW_LIMIT}
    assert results["examples/beam.yaml B1"].verdict == "fail"  # its steel is at 807 kg/cm²


def test_the_released_solver_calls_under_todays_formulas(release, code, run):
    assert_the_statics_hold(run({"solvers": user_rules.released(release, code)["solvers"]}))


def test_each_entry_can_be_overridden_alone(release, code, tmp_path):
    """An override that nothing reads is refused, so what a release read must not fall idle."""
    released = user_rules.released(release, code)
    today = rule_set(user_rules.write(tmp_path, release, code, {}))
    for group in "checks", "notes", "values", "solvers":
        assert set(released[group]) - set(getattr(today, group)) == set(), group
    settled = today.in_use | set(names(release)["rule sets"][code]["unread"])
    for group in "parameters", "quantities":
        for name in sorted(set(released[group]) - settled):
            alone = {group: {name: released[group][name]}}
            assert name in rule_set(user_rules.write(tmp_path, release, code, alone)).definitions
