"""Shear and bond by Thullie (1915), § 41 to § 49, worked by hand."""

import math

from batches import assert_each, figure, find, limit, several, value
from builders import AUSTRIA, FRANCE, PRUSSIA, beam, column, forces, layer, section

# 4ø20 at h = 50 in this width put the axis at 15 cm: b · 15² / 2 = 15 F (50 − 15).
STEEL, PERIMETER, ARM = 4 * math.pi, 8 * math.pi, 50 - 15 / 3
WIDTH = 15 * STEEL * 35 / 112.5


def plain_beam(**keys):
    return beam(**{"section": section(WIDTH, 54), "bars": [layer("4ø20", 50)]} | keys)


def at_stress(tau, **keys):
    return plain_beam(forces=forces(100_000, shear=tau * WIDTH * ARM), **keys)


def spanning(load, **keys):
    return plain_beam(span="5 m", loads={"dead": f"{load:.8f} kg/cm", "own_weight": False}, **keys)


def stirrups(spacing):
    return {"legs": 2, "diameter": "8 mm", "spacing": f"{spacing} cm"}


def bent(spacing, bars="1ø20", **keys):
    return {"bent_bars": {"bars": bars, "spacing": f"{spacing} cm"} | keys}


def test_lever_arms():
    compressed = forces(axial=30_000, shear=1000)
    circle = {"section": {"shape": "round", "diameter": "30 cm"}}
    over = [layer("4ø20", 4)]
    cases = [
        (at_stress(3), ARM),
        (plain_beam(forces=forces(shear=1000)), ARM),
        (plain_beam(bars=over, forces=forces(shear=1000)), ARM),
        (plain_beam(forces=forces(500_000, 1000, 1000)), ARM),
        (plain_beam(bars=over, forces=forces(-500_000, 1000, 1000)), ARM),
        (at_stress(3, haunch="10 deg"), 7 / 8 * 50),  # § 45
        (column(forces=compressed), 2 / 3 * 30),  # § 41
        # J / S of a circle: π r⁴ / 4 over 2 r³ / 3.
        (
            column(**circle, bars=[{"bars": "6ø16", "ring": "22 cm"}], forces=compressed),
            3 * math.pi * 15 / 8,
        ),
    ]
    assert_each(FRANCE, figure("lever_arm"), cases)


def test_with_no_moment_the_stretched_face_is_that_of_the_bars():
    # The bars lie 26 cm and 28 cm down in 54: either way 28 cm from the other face.
    ratio = 15 * STEEL / WIDTH
    arm = 28 - ratio * (math.sqrt(1 + 2 * 28 / ratio) - 1) / 3
    cases = [
        (plain_beam(bars=[layer("4ø20", y)], forces=forces(shear=1000)), arm) for y in (26, 28)
    ]
    assert_each(FRANCE, figure("lever_arm"), cases)


def test_what_stirrups_and_bent_bars_carry():
    # § 46 and § 47, at 600 and 1000 kg/cm². They count while a crack at 45° must cross one.
    legs, bar, root_3 = 2 * math.pi * 0.4**2 * 600, math.pi * 1000, math.sqrt(3)
    both = {"stirrups": stirrups(20)}
    cases = [
        (at_stress(6, **both), legs / 20),
        (at_stress(6, **bent(40)), math.sqrt(2) * bar / 40),
        (at_stress(6, **both, **bent(108)), legs / 20 + math.sqrt(2) * bar / 108),
        (at_stress(6, **both, **bent(109)), legs / 20),
        # 54 (1 + cot 30°) = 147.5
        (at_stress(6, **both, **bent(147, angle="30 deg")), legs / 20 + (1 + root_3) * bar / 294),
        (at_stress(6, **both, **bent(148, angle="30 deg")), legs / 20),
    ]
    assert_each(PRUSSIA, limit("stirrups"), cases)


def test_bars_bent_at_45_degrees_rest_on_no_assumption():
    cases = [(at_stress(6, **bent(40)), False), (at_stress(6, **bent(40, angle="30 deg")), True)]
    assert_each(AUSTRIA, lambda found: find(found, "stirrups").provisional, cases)


def test_no_more_bars_are_bent_than_the_beam_has():
    # All four bars are shared among the rows that fit into the length that needs them.
    def carried(rows):
        return math.sqrt(2) * STEEL / rows * 1000 / 10

    rows_of_two, load = bent(10, "2ø20"), 9 * WIDTH * ARM / 250  # τ = 9 at the supports
    middle = {"points": [{"dead": f"{500 * load:.8f} kg", "at": "2.5 m"}], "own_weight": False}
    flow = 2 * math.pi * 0.4**2 * 600 / 10
    cases = [
        (at_stress(9, **bent(10, "5ø20")), carried(1)),
        (at_stress(9, **bent(10, "4ø20")), carried(1)),
        # τ falls to the concrete's 4.5 at a quarter of the span.
        (spanning(load, **rows_of_two), carried(12.5)),
        # From ten times that limit, it takes nine tenths of the way to the middle.
        (spanning(5 * load, **rows_of_two), carried(22.5)),
        # Under a point load it does not fall, and they run to the middle.
        (plain_beam(span="5 m", loads=middle, **rows_of_two), carried(25)),
        # Stirrups take a part of the excess, so the bent bars are taken to end sooner.
        (
            spanning(load, **rows_of_two, stirrups=stirrups(4)),
            2.5 * flow + carried(25 * (1 - 2.5 * flow / (4.5 * WIDTH))),
        ),
    ]
    assert_each(PRUSSIA, limit("stirrups"), cases)


def test_bond_takes_the_bars_in_the_stretched_half():
    def perimeter(found):
        return 1000 / find(found, "bond").value / found.values["lever_arm"]

    def with_pair_at(depth):
        bars = [layer("4ø20", 50), layer("2ø10", depth)]
        return plain_beam(bars=bars, forces=forces(100_000, shear=1000))

    cases = [(with_pair_at(26), PERIMETER), (with_pair_at(28), PERIMETER + 2 * math.pi)]
    assert_each(PRUSSIA, perimeter, cases)


def test_austrian_mean_bond():
    # § 49: the greatest M / (z u (c + x)). A square hook adds 4 diameters, and a round one 12.
    def greatest(beyond):
        places = (x / 10 for x in range(2500))
        return max(10 * x * (500 - x) / 2 / (beyond + x) for x in places) / (ARM * PERIMETER)

    cases = [
        (spanning(10, anchorage={"hook": hook, "length": "10 cm"}), greatest(beyond))
        for hook, beyond in (("none", 10), ("square", 18), ("round", 34))
    ]
    assert_each(AUSTRIA, value("bond"), cases)


def test_austrian_anchorage_behind_a_fixed_end():
    # § 49: the bars' force M / z over their perimeter and bonded length.
    member = spanning(
        2,
        bars=[layer("4ø20", 4)],
        ends="cantilever",
        anchorage={"hook": "round", "length": "30 cm"},
    )
    pick = several(value("bond-anchorage", "support-1"), limit("bond-anchorage", "support-1"))
    assert_each(AUSTRIA, pick, [(member, [250_000 / ARM / (PERIMETER * 54), 5])])
