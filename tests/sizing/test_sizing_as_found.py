"""Sizing keeps a given cover, and never replaces steel that is unknown."""

import pytest
import yaml
from builders import AUSTRIA, PRUSSIA, beam, column, design, forces, section
from pytest import approx

import zelbet
from zelbet.sizing.design_file import design_text

COVER = {"cover": "3 cm"}
OPEN_DEPTH = {"width": "25 cm"}
SHEARED = forces(400_000, shear=7000)


def written(member, tmp_path, code=AUSTRIA):
    """The member's keys in the file that sizing writes, and the check of that file."""
    text = design_text(zelbet.size(design(member), code), code, tmp_path)
    (path := tmp_path / "sized.yaml").write_text(text, encoding="utf-8")
    return yaml.safe_load(text)["members"][0], zelbet.check(zelbet.load(path))[0]


@pytest.mark.parametrize(
    ("member", "hoops"),
    [
        (beam(section=OPEN_DEPTH, bars=[COVER], forces=SHEARED), "stirrups"),
        (beam(section=section(25, 60), bars=[COVER], forces=SHEARED), "stirrups"),
        (beam(section=OPEN_DEPTH, bars=[COVER | {"bars": "5□20"}], forces=SHEARED), "stirrups"),
        (column(bars=[COVER, COVER | {"face": "top"}], ties=None), "ties"),
        (column(section={"shape": "round"}, bars=[COVER], ties=None), "ties"),
    ],
)
def test_the_cover_is_kept_over_the_stirrups_that_are_found(member, hoops, tmp_path):
    keys, found = written(member, tmp_path)
    assert found.verdict == "pass"
    assert hoops in keys
    assert keys["bars"][0]["cover"] == "3 cm"
    assert next(each.value for each in found.checks if each.id == "cover") == approx(3)


def test_site_data_read_back(tmp_path):
    flat = {"legs": 2, "flat": "30 mm x 2 mm", "spacing": "20 cm", "loss": "12.5 %"}
    bars = {"bars": "4□20", "cover": "2 cm", "loss": "15 %"}
    outline = {"width": "90 cm", "web": "25 cm", "flange": "10 cm", "sides": 1}
    keys, _ = written(
        beam(section=outline, bars=[bars], stirrups=flat, bent_bars="unknown"), tmp_path
    )
    assert (keys["stirrups"], keys["bent_bars"], keys["section"]["sides"]) == (flat, "unknown", 1)
    assert keys["bars"][0].items() >= bars.items()


@pytest.mark.parametrize(
    ("member", "key"),
    [
        (beam(section=section(25, 70), bars=[{}], forces=SHEARED), "stirrups"),
        (column(bars=[{}, {}]), "ties"),
        (beam(bars=[{}], spans=["4 m", "4 m"], loads={"live": "1 t/m"}), "support_bars"),
    ],
)
def test_unknown_steel_is_not_designed(member, key):
    sized = zelbet.size(design(member | {key: "unknown"}), PRUSSIA)[0]
    assert (sized.verdict, sized.to_dict()["design"][key]) == ("incomplete", "unknown")


def test_the_advice_on_unknown_stirrups_is_to_leave_them_out():
    member = beam(bars=[COVER], forces=SHEARED, stirrups="unknown")
    text = " ".join(zelbet.sheet(zelbet.size(design(member), AUSTRIA)).to_text().split())
    assert "This is unknown: stirrups. Leave the key out" in text
