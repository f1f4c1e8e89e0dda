"""The line of what the bars can carry, against hand calculations and against the verdicts."""

import math

import numpy as np
from builders import AUSTRIA, PRUSSIA, beam, design, layer, result, section
from pytest import approx
from varied_members import CONCRETE, structures, typed

import zelbet
from zelbet.checks.envelopes.member import envelopes

LIMITS = {"concrete": "40 kg/cm2", "steel": "1000 kg/cm2"}


def by_hand(area, width=30, depth=46):
    """Of a rectangle with tension steel only, n = 15 and `LIMITS` (Thullie 1915, § 19)."""
    axis = 15 * area / width * (math.sqrt(1 + 2 * width * depth / (15 * area)) - 1)
    return min(1000 * area, 40 * width * axis / 2) * (depth - axis / 3)


def drawn(code=AUSTRIA, **changes):
    usual = {"section": section(30, 50), "allowable": LIMITS, "loads": {"live": "300 kg/m"}}
    return envelopes(result(beam(**usual | changes), code).detail)


def limit_at(line, x):
    return np.interp(x, line.x, line.limit)


def test_the_limit_is_that_of_the_steel_or_of_the_concrete():
    for area in 5, 25:
        line = drawn(span="6 m", bars=[layer(area, 46)]).sagging
        assert line.limit == approx(by_hand(area))


def test_the_limit_rises_over_the_bond_length_of_bars_that_end():
    # Prussia's bond stress is 4.5 kg/cm², so ø18 takes 1000 · 1.8 / (4 · 4.5) = 100 cm.
    bars = [layer("2ø12", 46), layer("2ø18", 46) | {"short": "90 cm"}]
    line = drawn(PRUSSIA, span="6 m", bars=bars).sagging
    through, ending = (2 * math.pi * size**2 / 4 for size in (1.2, 1.8))
    for x, share in (45, 0), (150, 0.6), (300, 1), (480, 0.3), (555, 0):
        assert limit_at(line, x) == approx(by_hand(through + share * ending), rel=1e-3)


def test_top_bars_count_as_far_as_they_are_needed_and_a_bare_face_carries_nothing():
    found = drawn(spans=["6 m"] * 2, bars=[layer(9, 46)], support_bars=[layer(10, 4)])
    assert limit_at(found.hogging, 600) == approx(by_hand(10))
    assert limit_at(found.hogging, 100) == 0
    assert not found.hogging.exceeded
    assert drawn(spans=["6 m"] * 2, bars=[layer(9, 46)]).hogging.exceeded


def test_an_unknown_limit_draws_no_line():
    concrete = {"cement": "200 kg/m3"}  # below the classes, so its strength cannot be assumed
    found = drawn(PRUSSIA, span="3 m", bars=[layer(9, 46)], allowable=None, concrete=concrete)
    assert np.isnan(found.sagging.limit).all()


def test_an_envelope_passes_its_limit_just_when_a_check_of_normal_stress_fails():
    chosen = [each for each in structures(16, "limits") if "vehicle" not in each["loads"]]
    members = [typed(each) | {"name": f"M{i}"} for i, each in enumerate(chosen)]
    seen = set()
    for found in zelbet.check(design(*members, concrete=CONCRETE), [AUSTRIA, PRUSSIA]):
        detail, lines = found.detail, envelopes(found.detail).moment_lines
        bending = detail.rules.checks_in("normal-stress")
        failed = [c for c in found.checks if c.id in bending and c.status == "fail"]
        assert any(line.exceeded for line in lines) == bool(failed), found.member
        if failed and all(check.utilisation for check in failed):
            ratios = (line.moment[line.limit > 0] / line.limit[line.limit > 0] for line in lines)
            most = max(each.max(initial=0) for each in ratios)
            assert most == approx(max(check.utilisation for check in failed), rel=5e-3)
        seen.add((bool(detail.member.portal), bool(failed)))
    assert len(seen) == 4  # beams and frames, that pass and that fail
