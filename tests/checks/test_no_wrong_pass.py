"""Ways of describing a member that must not earn it a pass."""

import pytest
import yaml
from builders import (
    AUSTRIA,
    CODES,
    PRUSSIA,
    RUSSIA,
    beam,
    checked,
    column,
    design,
    forces,
    layer,
    result,
    section,
    slab,
)
from pytest import approx

import zelbet


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize("axial", [None, 10_000])
def test_shear_on_a_beam_with_no_bars(code, axial):
    member = beam(
        section=section(30, 50), bars=[], length="2 m", forces=forces(axial=axial, shear=50_000)
    )
    assert result(member, code).verdict in ("fail", "out-of-scope")


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize(
    "changes",
    [
        {"bars": [], "forces": forces(axial=17_000)},
        {"bars": [layer("2ø10", 3), layer("2ø10", 27)], "forces": forces(axial=25_000)},
        {"forces": forces(80_000, 18_000)},
        {"ties": {"diameter": "7 mm", "spacing": "200 cm"}},
    ],
)
def test_a_column_that_is_called_a_beam(code, changes):
    as_column, as_beam = (result(column(type=kind, **changes), code) for kind in ("column", "beam"))
    assert (as_beam.verdict, as_beam.utilisation) == (as_column.verdict, as_column.utilisation)


@pytest.mark.parametrize("code", CODES)
def test_a_flange_wider_than_the_ribs_are_apart(code):
    assert result(beam(rib_spacing="60 cm"), code).values["effective_width"] <= 60


@pytest.mark.parametrize("code", CODES)
def test_a_cantilever_whose_bars_stop_at_the_wall(code):
    keys = {"bars": [layer("9ø11", 3)], "ends": "cantilever", "anchorage": {"length": "0 cm"}}
    for member in slab(span="1 m", loads={}, **keys), slab(forces=forces(-1000), **keys):
        assert result(member, code).governing == "bond-anchorage"
        assert result(member, code).verdict == "fail"


@pytest.mark.parametrize("code", CODES)
def test_fixity_in_lime_mortar(code):
    loads = {"dead": "1 t/m", "own_weight": False}
    member = beam(span="4 m", ends="fixed", wall="lime-mortar", loads=loads)
    assert result(member, code).to_dict()["sections"]["span-1"]["moment"] == approx(200_000)


def test_the_users_lower_limits_in_a_centric_column():
    member = column(allowable={"concrete": "10 kg/cm2", "steel": "100 kg/cm2"})
    assert [check.limit for check in result(member, RUSSIA).checks[:2]] == [10, 100]
    assert checked(column(allowable={"concrete": "55 kg/cm2"}), "concrete-compression").limit == 28


@pytest.mark.parametrize(
    ("key", "steel", "widest"),
    [("stirrups", {"legs": 6, "diameter": "12 mm"}, 42), ("bent_bars", {"bars": "2ø30"}, 84)],
)
def test_web_steel_that_a_crack_can_pass_between(key, steel, widest):
    def status(spacing):
        member = beam(forces=forces(1e5, shear=5000), **{key: steel | {"spacing": f"{spacing} cm"}})
        return checked(member, "shear", PRUSSIA).status

    assert [status(widest), status(widest + 1)] == ["pass", "fail"]


def test_a_spiral_inside_the_bars():
    with pytest.raises(zelbet.InputError, match="The bars lie outside the spiral"):
        design(column(spiral={"diameter": "8 mm", "pitch": "5 cm", "core": "6 cm"}))


def framed(kind="live", length="4 m"):
    post = {key: column()[key] for key in ("section", "bars", "ties")} | {"length": length}
    loads = {"dead": "1 t/m", "points": [{kind: "10 t", "at": "0 m"}]}
    return beam(span="6 m", loads=loads, portal={"height": "4 m", "feet": "hinged", "column": post})


def test_a_live_load_standing_over_a_frames_column():
    live, dead = (
        checked(framed(kind), "concrete-compression", AUSTRIA, "column-1-axial")
        for kind in ("live", "dead")
    )
    assert live.value == approx(dead.value)
    assert live.case == ("point-1",)


def test_a_frames_column_shorter_than_the_frame():
    with pytest.raises(zelbet.InputError, match="at least the frame's height"):
        design(framed(length="1 m"))


def test_a_wall_whose_strength_is_not_known():
    bearing = {"thickness": "100 cm", "length": "50 cm", "weight": "25 t"}
    member = slab(bars=[layer("9ø11", 3)], forces=forces(-1000, shear=10), bearing=bearing)
    assert checked(member, "wall-pressure").missing == ("bearing.allowable",)
    assert result(member).verdict == "incomplete"


def test_a_load_left_blank(tmp_path):
    text = yaml.safe_dump({"members": [slab(span="2 m", loads={"live": "BLANK"})]})
    (path := tmp_path / "slab.yaml").write_text(text.replace("BLANK", ""))
    with pytest.raises(zelbet.InputError, match="live: This key has no value"):
        zelbet.load(path)
