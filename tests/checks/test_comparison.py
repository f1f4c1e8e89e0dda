from builders import AUSTRIA, CODES, FRANCE, PRUSSIA, RUSSIA, beam, column, design, forces
from pytest import approx

import zelbet
from zelbet.checks.diagrams import permitted_region
from zelbet.checks.envelopes.member import envelopes


def differences(member, codes=None):
    found = zelbet.compare(design(member), codes).to_dict()["comparison"][0]["differences"]
    return {each["name"]: each["codes"] for each in found}


def test_the_account_names_each_codes_formula():
    found = differences(beam())
    assert list(found) == ["concrete_bending", "steel_bending"]
    limits = [(each["formula"], each["value"]) for each in found["concrete_bending"].values()]
    assert limits == [(None, 37), ("R_28 / 6", 30), ("R_28 / 4.5", 40), ("0.28 * R_90", 56)]
    assert [found["steel_bending"][code]["provisional"] for code in CODES] == [
        False,
        False,
        True,
        True,
    ]


def test_causes_are_named_but_not_their_consequences():
    member = beam(span="4 m", rib_spacing="2 m", loading="impact", loads={"live": "400 kg/m2"})
    found = differences(member, [AUSTRIA, PRUSSIA])
    assert {"live_factor", "flange_width"} <= set(found)
    assert not {"p", "M", "x", "sigma_b", "steel_bending"} & set(found)


def test_a_code_out_of_scope_takes_no_part():
    found = differences(beam(structure="bridge", span="6 m"), [AUSTRIA, PRUSSIA, RUSSIA])
    assert list(found["concrete_bending"]) == [AUSTRIA, RUSSIA]


def test_the_permitted_region_is_where_the_checks_turn():
    moments, axials = permitted_region(zelbet.check(design(column()), AUSTRIA)[0].detail)
    assert axials.max() == approx(28 * 1088.5, rel=3e-3)
    for factor, verdict in (1, "pass"), (1.01, "fail"):
        edge = zip(factor * moments, factor * axials, strict=True)
        members = [column(name=str(i), forces=forces(*each)) for i, each in enumerate(edge)]
        assert {each.verdict for each in zelbet.check(design(*members), AUSTRIA)} == {verdict}


def test_the_drawn_envelopes_reach_the_textbook_peaks():
    member = beam(spans=["1 m"] * 2, loads={"live": "1 t/m", "own_weight": False})
    drawn = envelopes(zelbet.check(design(member), AUSTRIA)[0].detail)
    moments = drawn.sagging.moment.max(), -drawn.hogging.moment.max()
    peaks = *moments, drawn.shear.greatest.max(), drawn.shear.least.min()
    assert peaks == approx((9570, -12_500, 625, -625), rel=1e-3)


def test_a_value_that_a_code_never_reads_is_no_difference():
    assert "nu" not in differences(beam(exposed=True), [AUSTRIA, RUSSIA, FRANCE])
    assert "nu" in differences(beam(exposed=True), [AUSTRIA, PRUSSIA])
