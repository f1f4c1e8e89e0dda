"""The steps that a clause itself makes: the only places where a small change changes much."""

from builders import AUSTRIA, FRANCE, PRUSSIA
from pytest import approx
from varied_members import answers, plain_beam, plates, utilisations

STIRRUPS = {"legs": 2, "diameter": 0.8, "spacing": 15}


def used(code, *members):
    return [utilisations(each) for each in answers(members, code)]


def around_the_shear_limit(code):
    def beam(load):
        return plain_beam([400], stirrups=STIRRUPS, loads={"live": load})

    limit = 1 / used(code, beam(1))[0]["shear"]
    return used(code, beam(0.999 * limit), beam(1.001 * limit))


def test_the_limit_of_shear_rises_where_stirrups_take_over():
    under, over = around_the_shear_limit(FRANCE)
    assert under["shear"] == approx(0.999)
    assert "stirrups" not in under
    assert over["shear"] == approx(1.001 * 7 / (7 + 2 * 0.50265 * 600 / 15 / 30), rel=1e-4)
    assert over["stirrups"] < 0.01


def test_austrias_stirrups_start_with_sixty_per_cent():
    under, over = around_the_shear_limit(AUSTRIA)
    assert "stirrups" not in under
    assert over["stirrups"] == approx(0.6 * 4.5 * 1.001 * 30 / (2 * 0.50265 * 600 / 15), rel=1e-4)


def test_prussia_asks_for_patterns_above_a_tonne_on_a_square_metre():
    beams = (plain_beam([400, 400], rib_spacing=100, loads={"live": p}) for p in (9.99, 10.01))
    under, over = (each["sections"]["span-1"]["moment"] for each in answers(beams, PRUSSIA))
    assert under == approx(9 / 128 * 9.99 * 400**2)
    assert over == approx(49 / 512 * 10.01 * 400**2)


def test_prussias_rule_for_two_way_slabs_excludes_point_loads():
    slab = plates(1, 1)[0] | {"spans": [300], "cross_span": 320}
    loaded = slab | {"loads": slab["loads"] | {"points": [{"live": 1, "at": 150}]}}
    without, one = (r["sections"]["span-1"]["moment"] for r in answers([slab, loaded], PRUSSIA))
    assert one / without == approx(12 / 8, rel=0.005)


def with_a_load_on_the_tip(force, **changes):
    loads = {"live": 5, "points": [{"live": force, "at": 401}]}
    return plain_beam([400, 1], ends=["simple", "free"], held_down=True, loads=loads, **changes)


def test_no_tension_steel_fails_under_any_real_moment():
    """A moment that stresses the web by under 0.01 kg/cm², here 125 kg·cm, is none."""
    beams = (with_a_load_on_the_tip(f, bars=[{"bars": "4ø20", "depth": 46}]) for f in (120, 125))
    assert [each["verdict"] for each in answers(beams, AUSTRIA)] == ["pass", "fail"]


def test_bond_on_top_bars_starts_with_any_real_hogging():
    under, over = used(AUSTRIA, with_a_load_on_the_tip(120), with_a_load_on_the_tip(125))
    assert over["bond"] > 1.5 * under["bond"]


def test_a_point_load_on_a_support_makes_no_shear():
    loads = ({"dead": 1, "points": [{"live": 2000, "at": at}]} for at in (0, 0.01))
    results = answers([plain_beam([400], loads=each) for each in loads], AUSTRIA)
    assert [each["values"]["shear"] for each in results] == approx([200, 2200], rel=1e-3)
