"""Members whose keys contradict each other are refused, at the key to mend."""

import pytest

from zelbet.designs.errors import InputError
from zelbet.designs.model.design import Design

SECTION = {"width": "30 cm", "depth": "50 cm"}
BEAM = {
    "name": "B1",
    "type": "beam",
    "concrete": {"cement": "350 kg/m3"},
    "section": SECTION,
    "bars": [{"bars": "4ø20", "depth": "46 cm"}],
    "forces": {"moment": "2 t*m"},
}
LOADED = {"forces": None, "span": "5 m", "loads": {"live": "500 kg/m"}}
COLUMN = {"type": "column", "forces": {"axial": "30 t"}}
ROUND = {"shape": "round", "diameter": "50 cm"}
SPIRAL = {"diameter": "8 mm", "pitch": "5 cm", "core": "25 cm"}
TEST = {"elastic": "2 mm", "permanent": "0 mm", "load": "500 kg/m"}


def section(**keys):
    return {"section": SECTION | keys}


def layer(**keys):
    return {"bars": [keys]}


@pytest.mark.parametrize(
    ("change", "key", "cause"),
    [
        (section(width=None), "section.width", "missing"),
        (section(width="0 cm"), "section.width", "not above zero"),
        (section(web="20 cm"), "section.flange", "missing"),
        (section(web="40 cm", flange="8 cm"), "section.web", "wider than the flange"),
        (section(web="20 cm", flange="50 cm"), "section.flange", "not thinner"),
        (section(shape="rectangle", flange="8 cm"), "section.flange", "has no flange"),
        (section(diameter="30 cm"), "section.diameter", "needs “shape"),
        ({"section": ROUND | {"width": "9 cm"}}, "section.width", "only a diameter"),
        ({"section": ROUND}, "section.shape", "Only a column"),
        (layer(bars="4ø20", depth="49.5 cm"), "bars[1].depth", "outside the section"),
        (layer(bars="4ø20", depth="5 mm"), "bars[1].depth", "outside the section"),
        (layer(bars="16ø20", depth="46 cm"), "bars[1].bars", "do not fit"),
        (layer(area="12 m2", depth="46 cm"), "bars[1].area", "more steel than section"),
        (layer(bars="4ø20", area="12 cm2", depth="46 cm"), "bars[1]", "not both"),
        (layer(area="30 cm2", height="20 cm", depth="30 cm"), "bars[1].inertia", "missing"),
        (
            layer(area="30 cm2", height="20 cm", inertia="3001 cm4", depth="30 cm"),
            "bars[1].inertia",
            "so stiff",
        ),
        (layer(bars="2ø20", ring="20 cm"), "bars[1].ring", "from 3 to 48"),
        (layer(bars="8ø20", ring="29 cm"), "bars[1].ring", "outside the section"),
        ({"concrete": {"tensile_strength": "9 at"}}, "concrete", "at least one"),
        ({"concrete": {"mix": "1:2:4:1"}}, "concrete.mix", "not a mix"),
        ({"forces": None}, "", "Nothing acts"),
        ({"loads": {"live": "1 t/m"}}, "loads", "not both"),
        ({"spans": ["4 m", "4 m"]}, "spans", "needs “loads”"),
        ({"haunch": "50 deg"}, "haunch", "steeper than 45°"),
        ({"spiral": SPIRAL}, "spiral", "type: column"),
        ({"ties": {"diameter": "8 cm", "spacing": "20 mm"}}, "ties.diameter", "thicker"),
        (COLUMN | {"forces": {"moment": "1 t*m"}}, "forces.axial", "missing"),
        (COLUMN | {"haunch": "9 deg"}, "haunch", "column cannot"),
        (COLUMN | {"spiral": SPIRAL | {"core": "30 cm"}}, "spiral.core", "outside"),
        (LOADED | {"span": None}, "span", "missing"),
        (LOADED | {"spans": ["4 m"]}, "spans", "not both"),
        (LOADED | {"clear_span": "6 m"}, "clear_span", "longer than the span"),
        (LOADED | {"ends": ["simple", "free"]}, "ends", "would fall"),
        (LOADED | {"haunch": "9 deg"}, "haunch", "of its own"),
        (LOADED | {"loads": {"live": "500 kg/m2"}}, "rib_spacing", "loads per area"),
        (LOADED | {"loads": {"live": "-1 t/m"}}, "loads.live", "negative"),
        (
            LOADED | {"loads": {"points": [{"at": "6 m", "live": "1 t"}]}},
            "loads.points[1].at",
            "beyond the end",
        ),
        (LOADED | {"load_test": TEST | {"span": 2}}, "load_test.span", "between supports"),
        (LOADED | {"support_bars": BEAM["bars"]}, "support_bars", "takes a moment"),
        (LOADED | {"at": {"span-1": {}}}, "at", "only one span"),
        (LOADED | {"ends": "fixed", "at": {"span-2": {}}}, "at.span-2", "no such place"),
        (LOADED | {"cross_span": "5 m", "cross_bars": BEAM["bars"]}, "cross_span", "solid slab"),
    ],
)
def test_a_contradiction_is_refused(change, key, cause):
    with pytest.raises(InputError) as caught:
        Design(members=[BEAM | change])
    [line] = str(caught.value).splitlines()
    assert line.startswith(f"members[1].{key}".rstrip(".") + ": ")
    assert cause in line


@pytest.mark.parametrize("change", [{}, LOADED, COLUMN, COLUMN | {"spiral": SPIRAL}])
def test_the_members_that_those_cases_start_from_are_sound(change):
    Design(members=[BEAM | change]).require_complete()


def test_names_must_differ():
    with pytest.raises(InputError, match=r"members\[2\].name: Another member is called “B1”"):
        Design(members=[BEAM, BEAM])
