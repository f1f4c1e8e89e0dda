"""A beam of every scheme takes carried loads as it takes the same loads typed in."""

import pytest
from builders import CODES, PRUSSIA, design, layer, section
from buildings import carrying_beam, floor_slab, of, results_by_name
from printed import assert_lines_repeat, assert_no_number_from_nowhere
from pytest import approx

import zelbet

# Each support has 300 kg/m dead and 400 kg/m live.
SLAB = floor_slab(span="2 m", loads={"dead": "300 kg/m2", "live": "400 kg/m2", "own_weight": False})
# Each end has 750 kg dead and 1000 kg live.
RIB = carrying_beam("B", of("P", 1), loads={"own_weight": False})
_POST = {
    "section": section(30, 40),
    "bars": [layer("3ø20", 4), layer("3ø20", 36)],
    "ties": {"diameter": "7 mm", "spacing": "20 cm"},
    "length": "6 m",
}
_PORTAL = {"height": "4 m", "feet": "hinged", "column": _POST}
_IN_WIND = _PORTAL | {"feet": "fixed", "wind": "150 kg/m"}
_WALL = {"thickness": "64 cm", "length": "50 cm", "weight": "20 t", "allowable": "12 kg/cm2"}
SCHEMES = {
    "frame": {"portal": _PORTAL},
    "frame in wind": {"portal": _IN_WIND},
    "in a wall": {"span": "2 m", "ends": "cantilever", "bearing": _WALL},
    "fixed": {"ends": "fixed", "wall": "lime-mortar"},
    "overhang": {"spans": ["4 m", "1 m"], "ends": ["simple", "free"]},
    "simplified": {"spans": ["4 m", "4 m"], "analysis": "simplified"},
    "framed": {"spans": ["4 m", "4 m"], "analysis": "frame"},
    "vehicle": {"loads": {"vehicle": {"axles": ["1 t"]}}},
    "tested": {"load_test": {"load": "900 kg/m", "elastic": "2 mm", "permanent": "0.2 mm"}},
}


def _girder(**keys):
    return carrying_beam("G", of("P", 2), of("B", 1, at="1.5 m"), shape=(30, 55), **keys)


@pytest.mark.parametrize("scheme", SCHEMES)
def test_every_check_is_that_of_the_typed_loads(scheme):
    girder = _girder(**SCHEMES[scheme])
    point = {"at": "1.5 m", "dead": "750 kg", "live": "1000 kg"}
    loads = girder.get("loads", {}) | {"dead": "300 kg/m", "live": "400 kg/m", "points": [point]}
    typed = girder | {"name": "T", "carries": None, "loads": loads}
    results = zelbet.check(design(SLAB, RIB, girder, typed), CODES)
    found, expected = (
        {(x.code, c.id, c.location, c.status): c.value or 0 for x in each for c in x.checks}
        for each in ([x for x in results if x.member == name] for name in "GT")
    )
    assert found == approx(expected, rel=1e-6)


def test_a_frames_column_bends_under_what_the_beam_carries():
    """Thullie 1915, § 77: M = q · l² / (4 · (2φ + 3)), where φ = (55 / 40)³ · 4 / 5."""
    frame = carrying_beam("G", of("P", 1), shape=(30, 55), portal=_PORTAL)
    found = results_by_name(SLAB, frame | {"loads": {"own_weight": False}})["G"].to_dict()
    corner = 7 * 500**2 / (4 * (2 * (55 / 40) ** 3 * 4 / 5 + 3))
    assert found["sections"]["column-1"]["moment"] == approx(-corner)
    assert "axial_dead" not in found["values"]


def test_a_frame_that_carries_can_be_followed_on_the_sheet():
    sheet = zelbet.sheet(zelbet.check(design(SLAB, RIB, _girder(portal=_IN_WIND)), PRUSSIA))
    assert_lines_repeat(sheet)
    assert_no_number_from_nowhere(sheet)
