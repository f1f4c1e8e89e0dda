import math

import pytest
from builders import (
    AUSTRIA,
    CODES,
    FRANCE,
    PRUSSIA,
    RUSSIA,
    beam,
    checked,
    column,
    forces,
    layer,
    result,
    section,
)
from pytest import approx

RADIUS = 9.438  # of the usual column: √(96 952 / 1088.5)
ROUND = {
    "section": {"shape": "round", "diameter": "30 cm"},
    "bars": [{"bars": "6ø16", "ring": "22 cm"}],
}
ROUND_AREA, RING_AREA = 706.86, 12.064


def concrete(member, code=AUSTRIA):
    return checked(member, "concrete-compression", code)


def with_steel(area, **keys):
    return column(bars=[layer(area / 2, 3), layer(area / 2, 27)], length="1 m", **keys)


def spiral(wire, pitch):
    return {"diameter": f"{wire} mm", "pitch": f"{pitch} cm", "core": "26 cm"}


def test_thullies_column_under_the_four_codes():
    found = [concrete(column(), code) for code in CODES]
    assert [check.value for check in found] == approx([27.56] * 4, rel=2e-4)
    # France: ties of 100 cm · 0.385 cm² every 25 cm, with m′ = 8.
    assert [check.limit for check in found] == approx(
        [28, 20, 40, 56 * (1 + 8 * 0.00171)], rel=1e-4
    )
    assert [result(column(), code).verdict for code in CODES] == ["pass", "fail", "pass", "pass"]


def test_slenderness_of_thullie_52():
    # He prints J = 29 550 and λ = 77.
    found = result(column())
    assert found.detail.value("J_id") == approx(96_961, rel=2e-4)
    assert (found.values["slenderness"], found.values["buckling_factor"]) == (
        approx(42.4, rel=1e-3),
        1,
    )


def test_buckling_is_about_the_weak_axis():
    member = column(section=section(20, 60), bars=[layer("2ø20", 3), layer("2ø20", 57)])
    inertia = 60 * 20**3 / 12 + 15 * 12.566 * 7**2
    assert result(member).values["slenderness"] == approx(
        400 / math.sqrt(inertia / 1388.5), rel=1e-4
    )


def test_a_tee_column_buckles_sideways():
    member = column(section=section(40, 80, 15, 10), bars=[layer(10, 4), layer(10, 76)])
    inertia = (10 * 40**3 + 70 * 15**3) / 12
    assert result(member).values["slenderness"] == approx(400 / math.sqrt(inertia / 1750))


@pytest.mark.parametrize(
    ("shape", "area", "inertia"), [("round", ROUND_AREA, 39_761), ("octagon", 745.58, 44_338)]
)
def test_round_and_octagonal_columns(shape, area, inertia):
    member = column(**ROUND | {"section": {"shape": shape, "diameter": "30 cm"}})
    area, inertia = area + 15 * RING_AREA, inertia + 15 * RING_AREA * 11**2 / 2
    assert concrete(member).value == approx(30_000 / area, rel=1e-4)
    assert result(member).values["slenderness"] == approx(400 / math.sqrt(inertia / area), rel=1e-4)


@pytest.mark.parametrize(
    ("code", "length", "limit"),
    [
        (AUSTRIA, 59.9 * RADIUS, 28),
        (AUSTRIA, 61 * RADIUS, 28 * 0.988),
        (AUSTRIA, 100 * RADIUS, 28 * 0.52),
        (RUSSIA, 540, 40),
        (RUSSIA, 541, 40 / (0.96 + 1e-4 * (541 / RADIUS) ** 2)),
        (FRANCE, 600, 56),
        (FRANCE, 601, 56 / (1 + 1e-4 * (601 / RADIUS) ** 2)),
    ],
)
def test_buckling_lowers_the_limit(code, length, limit):
    assert concrete(column(length=f"{length:.2f} cm", ties=None), code).limit == approx(
        limit, rel=2e-4
    )


def test_prussia_uses_euler_above_18_times_the_side():
    assert checked(column(length="540 cm"), "buckling", PRUSSIA).limit == 18
    found = checked(column(length="541 cm"), "buckling", PRUSSIA)
    assert (found.value, found.limit) == approx(
        (30_000, 9.8696 * 140_000 * 96_952 / 5 / 541**2), rel=1e-4
    )


@pytest.mark.parametrize("moment", [None, 10])
@pytest.mark.parametrize("length", ["1353 cm", "40 m"])
def test_a_column_whose_factor_reaches_zero_fails(length, moment):
    found = concrete(column(length=length, forces=forces(moment, 1)))
    assert (found.status, found.limit, found.utilisation) == ("fail", 0, None)


@pytest.mark.parametrize("code", CODES)
def test_no_length_no_pass(code):
    for member in column(length=None, forces=forces(axial=1000)), beam(forces=forces(1e5, 1000)):
        assert result(member, code).verdict == "incomplete"
        assert checked(member, "buckling", code).missing == ("length",)
    assert result(column(length=None, forces=forces(axial=1e5)), code).verdict == "fail"


@pytest.mark.parametrize(
    ("code", "percent", "counted"),
    [
        (AUSTRIA, 2, 2),
        (AUSTRIA, 5, 3),
        (RUSSIA, 2, 2),
        (RUSSIA, 6, 3),
        (PRUSSIA, 6, 6),
        (FRANCE, 6, 6),
    ],
)
def test_countable_steel(code, percent, counted):
    assert concrete(with_steel(9 * percent), code).value == approx(30_000 / (900 + 135 * counted))


def test_least_steel():
    assert (concrete(with_steel(7.2)).value, concrete(with_steel(7.2)).limit) == approx(
        (30_000 / 1008, 28)
    )
    assert (concrete(with_steel(7.1)).value, concrete(with_steel(7.1)).limit) == approx(
        (30_000 / 900, 22)
    )
    assert concrete(with_steel(7.1, arch=True)).limit == 28
    assert [checked(with_steel(a), "least-steel", RUSSIA).status for a in (7.2, 7.1)] == [
        "pass",
        "fail",
    ]


@pytest.mark.parametrize(
    ("content", "axial", "edge", "tension", "bridge_axial"),
    [
        (470, 22, 33, 2.5, 20),
        (350, 20, 30, 2.5, 18),
        (280, 17, 26, 2, 16),
        (230, 14, 21, 2, 13),
        (160, 9, 13, 0, 9),
        (120, 6, 9, 0, 6),
    ],
)
def test_plain_concrete(content, axial, edge, tension, bridge_axial):
    plain = column(bars=[], ties=None, length="1.7 m", concrete={"cement": f"{content} kg/m3"})
    assert concrete(plain).limit == axial
    assert concrete(plain | {"structure": "bridge"}).limit == bridge_axial
    eccentric = plain | {"forces": forces(27_000, 4500)}  # 5 ± 6 kg/cm²
    assert (concrete(eccentric).value, concrete(eccentric).limit) == approx((11, edge))
    found = checked(eccentric, "concrete-tension")
    assert (found.value, found.limit, found.status) == (
        approx(1),
        tension,
        "pass" if tension else "fail",
    )


@pytest.mark.parametrize(("slenderness", "factor"), [(19.9, 1), (30, 0.64), (48, 0)])
def test_plain_concrete_buckles_from_20(slenderness, factor):
    member = column(bars=[], length=f"{slenderness * 30 / math.sqrt(12):.3f}0 cm")
    assert concrete(member).limit == approx(22 * factor, rel=1e-4)


@pytest.mark.parametrize("code", [PRUSSIA, RUSSIA, FRANCE])
def test_plain_concrete_is_outside_the_other_codes(code):
    assert result(column(bars=[]), code).verdict == "out-of-scope"


@pytest.mark.parametrize(
    ("code", "bars", "widest"),
    [(AUSTRIA, "2ø20", 30), (RUSSIA, "2ø20", 30), (PRUSSIA, "2ø20", 30), (PRUSSIA, "8ø9", 27)],
)
def test_tie_spacing(code, bars, widest):
    def tied(spacing):
        ties = spacing and {"diameter": "7 mm", "spacing": f"{spacing} cm"}
        member = column(bars=[layer(bars, 3), layer(bars, 27)], ties=ties)
        return checked(member, "tie-spacing", code).status

    assert [tied(widest), tied(widest + 0.1), tied(None)] == ["pass", "fail", "not-checked"]


@pytest.mark.parametrize(
    ("code", "spacing", "limit"),
    [
        (AUSTRIA, 2, 786),
        (AUSTRIA, 52.5, 501),
        (AUSTRIA, 53, 5580e3 / 106**2),
        (PRUSSIA, 25, 1658.1),
    ],
)
def test_bars_between_ties(code, spacing, limit):
    member = column(ties={"diameter": "7 mm", "spacing": f"{spacing} cm"})
    found = checked(member, "buckling-bars", code)
    assert (found.value, found.limit) == approx((15 * 27.561, limit), rel=1e-4)


@pytest.mark.parametrize(
    ("code", "wire", "area"),
    [
        (AUSTRIA, 8, 887.8 + 30 * 8.211),
        (AUSTRIA, 14, 1.5 * 887.8),
        (PRUSSIA, 8, 887.8 + 30 * 8.211),
        (PRUSSIA, 14, 2 * ROUND_AREA),
        (RUSSIA, 8, 887.8),
    ],
)
def test_hooped_columns(code, wire, area):
    # A spiral of ø8 at 5 cm round 26 cm weighs as much as 0.5027 · 81.68 / 5 = 8.211 cm² of bar.
    assert concrete(column(**ROUND, spiral=spiral(wire, 5)), code).value == approx(
        30_000 / area, rel=1e-4
    )


@pytest.mark.parametrize(
    ("strength", "wire", "pitch", "limit"),
    [
        (200, 8, 12.1, 56),
        (200, 8, 12, 56 * (1 + 15 * 41.06 / 12 / ROUND_AREA)),
        (130, 8, 6.1, 36.4 * (1 + 15 * 41.06 / 6.1 / ROUND_AREA)),
        (130, 8, 6, 36.4 * (1 + 32 * 41.06 / 6 / ROUND_AREA)),
        (200, 8, 3.8, 56 * (1 + 15 * 41.06 / 3.8 / ROUND_AREA)),
        (200, 8, 3.75, 56 * (1 + 32 * 41.06 / 3.75 / ROUND_AREA)),
        (200, 20, 3, 130),
    ],
)
def test_french_spirals(strength, wire, pitch, limit):
    member = column(
        **ROUND,
        ties=None,
        spiral=spiral(wire, pitch),
        concrete={"strength_90d": f"{strength} kg/cm2"},
    )
    assert concrete(member, FRANCE).limit == approx(limit, rel=1e-4)


@pytest.mark.parametrize(("spacing", "factor"), [(10, 15), (10.1, 8), (30, 8), (30.1, 0)])
def test_french_ties(spacing, factor):
    member = column(ties={"diameter": "7 mm", "spacing": f"{spacing} cm"})
    assert concrete(member, FRANCE).limit == approx(56 * (1 + factor * 38.485 / spacing / 900))


@pytest.mark.parametrize(
    ("loading", "limits"), [("static", (40, 960)), ("vibration", (200 / 6, 800))]
)
def test_russian_columns_free_of_shocks_get_a_fifth_more(loading, limits):
    assert [check.limit for check in result(column(loading=loading), RUSSIA).checks[:2]] == approx(
        limits
    )


@pytest.mark.parametrize(("code", "limit"), list(zip(CODES, [42, 20, 200 / 4.5, 56], strict=True)))
def test_edge_stress_inside_the_kern(code, limit):
    found = concrete(column(forces=forces(-50_000, 20_000)), code)
    assert (found.value, found.limit) == approx(
        (20_000 / 1088.5 + 50_000 * 15 / 96_952, limit), rel=1e-4
    )


def test_a_slender_eccentric_austrian_column():
    # α = 0.76 at λ = 80.
    found = concrete(column(length=f"{80 * RADIUS:.2f} cm", forces=forces(50_000, 20_000)))
    assert found.limit == approx(42 - 0.24 / 0.76 * 20_000 / 1088.5, rel=1e-4)


@pytest.mark.parametrize("code", CODES)
def test_a_tiny_moment_does_not_raise_the_capacity(code):
    too_much = 1.01 * 1088.5 * concrete(column(), code).limit
    assert result(column(forces=forces(1, too_much)), code).verdict == "fail"


def test_uneven_bars_make_a_centric_force_eccentric():
    found = concrete(column(bars=[layer(15, 3), layer(3, 27)]))
    shift = 15 * 12 * 12 / 1170
    inertia = 67_500 + 15 * 18 * 12**2 - 1170 * shift**2
    assert found.value == approx(30_000 / 1170 + 30_000 * shift * (15 + shift) / inertia)


def test_brylas_own_bars_just_miss():
    member = column(
        section=section(100, 60),
        bars=[layer("7ø30", 55), layer("10ø30", 5)],
        allowable={"concrete": "55 kg/cm2", "steel": "1200 kg/cm2"},
        forces=forces(3_900_000, 65_000),
    )
    assert (concrete(member).value, concrete(member).status) == (approx(55.13, rel=1e-3), "fail")


def test_an_encased_section_is_checked_at_its_edge():
    # Thullie § 56 with a tenth of the moment, as he computed it: 13.8 and 192 kg/cm².
    rolled = {"area": "78 cm2", "depth": "20 cm", "height": "30 cm", "inertia": "10997 cm4"}
    member = column(
        section=section(100, 40), bars=[rolled], forces=forces(142_000, 50_000), ties=None
    )
    assert [check.value for check in result(member).checks[:2]] == approx([13.74, 190.8], rel=1e-3)
    assert result(member).verdict == "pass"


@pytest.mark.parametrize(("depth", "change"), [(70, 15), (71, 10)])
def test_an_arch_is_told_its_thermal_strain(depth, change):
    member = column(section=section(100, depth), arch=True, structure="bridge")
    assert checked(member, "temperature").value == approx(0.000012 * change)
    assert checked(member, "temperature", RUSSIA).value == approx(0.0000135)
