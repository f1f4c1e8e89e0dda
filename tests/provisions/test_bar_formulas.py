"""Bars that end, are bent up or lie outside the flange, by Thullie (1915), § 30, worked by hand."""

import math

from batches import assert_each, find, value
from builders import FRANCE, PRUSSIA, beam, forces, layer, result, section, slab
from pytest import approx

BAR = math.pi  # ø20
BOND_LENGTH = 1000 * 2 / (4 * 4.5)  # of ø20 in Prussia: σ ø / (4 τ)
# The section is 30 × 60, so a layer at 28 cm is a top one, and a layer at 32 cm a bottom one.


def stress_at(level, moment, *layers):
    """Tension of steel at this level of the cracked section. A layer is an area and a depth."""
    area = 15 * sum(area for area, _ in layers)
    first = 15 * sum(area * depth for area, depth in layers)
    axis = (math.sqrt(area**2 + 2 * 30 * first) - area) / 30  # 30 x² / 2 = Σ n F (y − x)
    inertia = 10 * axis**3 + 15 * sum(area * (depth - axis) ** 2 for area, depth in layers)
    return 15 * moment * (level - axis) / inertia


def loaded_at_the_middle(*bars, **keys):
    """M = 2000 x, up to 600 000."""
    loads = {"points": [{"dead": "4 t", "at": "3 m"}], "own_weight": False}
    return beam(section=section(30, 60), bars=list(bars), span="6 m", loads=loads, **keys)


def test_bars_that_end_count_as_far_as_bond_has_built_up_their_force():
    def ending(short, depth):
        return loaded_at_the_middle(layer("4ø20", depth), layer("1ø20", depth) | {"short": short})

    partly = (4 + 20 / BOND_LENGTH) * BAR
    cases = [
        (ending("50 cm", 55), stress_at(55, 600_000, (5 * BAR, 55))),
        (ending("280 cm", 55), stress_at(55, 600_000, (partly, 55))),
        (ending("280 cm", 32), stress_at(32, 600_000, (partly, 32))),
    ]
    assert_each(PRUSSIA, value("steel-tension"), cases)


def test_a_bar_is_checked_from_its_very_end_only_beside_others_at_its_face():
    # A top bar starts under the load. Alone, it is first checked a fortieth of the span further on.
    def starting(depth, *others):
        start = layer("1ø20", depth) | {"short": ["3 m", "0 cm"]}
        return loaded_at_the_middle(start, *(layer(*each) for each in others))

    held = 15 / BOND_LENGTH * BAR
    cases = [
        (starting(5, (3, 28), (12, 55)), -stress_at(5, 600_000, (3, 28), (12, 55))),
        (starting(5, (3, 32), (12, 55)), -stress_at(5, 570_000, (held, 5), (3, 32), (12, 55))),
        (starting(28, (60, 55)), -stress_at(28, 570_000, (held, 28), (60, 55))),
    ]
    assert_each(PRUSSIA, value("steel-compression"), cases)


def test_bent_bars_leave_each_bottom_layer_in_the_same_share():
    # One bar of the five in the lower half is bent up at mid-span.
    bent = {"bars": "1ø20", "spacing": "3 m", "length": "3 m"}
    bars = layer("2ø20", 28), layer("1ø20", 32), layer("4ø20", 55)
    left = (2 * BAR, 28), (0.8 * BAR, 32), (0.8 * 4 * BAR, 55)
    cases = [(loaded_at_the_middle(*bars, bent_bars=bent), stress_at(55, 600_000, *left))]
    assert_each(PRUSSIA, value("steel-tension"), cases)


def test_top_bars_do_not_stand_in_for_bottom_bars_that_are_all_bent_up():
    bent = {"bars": "4ø20", "spacing": "1 m", "length": "1 m"}
    member = loaded_at_the_middle(layer("2ø20", 28), layer("4ø20", 55), bent_bars=bent)
    assert find(result(member, PRUSSIA), "steel-tension").reason == "no-tension-steel"


def test_the_spans_top_bars_take_over_as_those_of_the_support_run_out():
    # The worst section is where six of the support's seven top bars end, 150 cm from the tip. The
    # seventh holds the share k there, so the span's bars act with 1 − k / 7.
    ending = ("6ø20", 5, "150 cm"), ("1ø20", 28, "2 m"), ("1ø20", 32, "2 m")
    member = beam(
        section=section(30, 60),
        bars=[layer("2ø20", 5)],
        support_bars=[layer(bars, depth) | {"reach": reach} for bars, depth, reach in ending],
        span="3 m",
        ends="cantilever",
        loads={"points": [{"dead": "2 t", "at": "3 m"}], "own_weight": False},
    )
    k = 50 / BOND_LENGTH
    turned_over = ((1 - k / 7) * 2 * BAR, 55), (k * BAR, 32), (k * BAR, 28)
    cases = [(member, stress_at(55, 2000 * 150, *turned_over))]
    assert_each(PRUSSIA, value("steel-tension", "support-1"), cases)


def test_in_a_span_that_never_sags_bars_that_end_count_as_they_are_listed():
    member = beam(
        section=section(30, 60),
        bars=[layer("4ø20", 55), layer("1ø20", 55) | {"short": "50 cm"}, layer("4ø20", 5)],
        spans=["6 m", "3 m", "6 m"],
        loads={"dead": "1 t/m", "own_weight": False},
    )
    working = result(member, PRUSSIA).to_dict(trace=True)["steps"]
    middle = {each["symbol"]: each["value"] for each in working if each.get("location") == "span-2"}
    assert (middle.get("M"), middle.get("F_a2")) == (0, approx(BAR))


def advice(found, bars):
    listed = [each for each in found.to_dict().get("bar_lengths", ()) if each["bars"] == bars]
    assert listed
    return listed[0]


def test_bottom_bars_run_on_for_the_bond_length_of_the_thickest():
    member = loaded_at_the_middle(layer("1ø36", 28), layer("1ø27", 32), layer("4ø18", 55))
    assert advice(result(member, PRUSSIA), "bottom")["extension"] == 1000 * 2.7 / (4 * 4.5)


def test_half_of_the_bars_are_needed_where_the_moment_is_half_of_what_all_can_carry():
    # The concrete is so strong that the steel governs.
    bars = 9 * math.pi * 0.6**2, 55
    carried = 600_000 * 1000 / stress_at(55, 600_000, bars)
    member = loaded_at_the_middle(layer("9ø12", 55), concrete={"strength": "300 kg/cm2"})
    found = advice(result(member, PRUSSIA), "half-bottom")
    assert found["needed"] == [math.floor(carried / 2 / 2000)] * 2


def test_bars_beyond_the_flange_that_counts_are_left_out():
    # Prussia counts 300 / 3 cm of the 200, and so ten bars of the twenty.
    member = beam(
        section=section(200, 60, 30, 10),
        bars=[layer("ø10 @ 10 cm", 5)],
        span="3 m",
        forces=forces(-300_000),
    )
    assert_each(
        PRUSSIA, value("steel-tension"), [(member, stress_at(55, 300_000, (2.5 * math.pi, 55)))]
    )


def test_cover_is_measured_to_the_nearer_face():
    rows = {17: 2.5, 2: 1.5, 9: 8.5, 11: 8.5}
    cases = [(slab(bars=[layer("9ø10", depth)]), cover) for depth, cover in rows.items()]
    assert_each(FRANCE, value("cover"), cases)
