"""The keys for loads and steel that change along a member: how they are read, and refused."""

import subprocess
import sys

import pytest
import yaml

from zelbet.designs.json_schema import design_schema
from zelbet.designs.model.member import Member

MAIN = {"bars": "2ø20", "depth": "46 cm"}
TOP = {"bars": "3ø20", "depth": "4 cm"}
BEAM = {
    "name": "B1",
    "type": "beam",
    "concrete": {"mix": "1:4"},
    "section": {"width": "30 cm", "depth": "50 cm"},
    "bars": [MAIN],
    "spans": ["5 m", "4 m"],
    "loads": {"live": "1 t/m"},
}
FORCES = {"spans": None, "loads": None, "forces": {"moment": "2 t*m"}}
COLUMN = FORCES | {"type": "column", "forces": {"axial": "20 t"}}
TWO_WAY = {"type": "slab", "spans": ["4 m"], "cross_span": "5 m", "cross_bars": [MAIN]}
FRAME = {"height": "4 m", "feet": "fixed"}


def layer(**keys):
    return {"bars": [MAIN, MAIN | keys]}


def support(**keys):
    return {"support_bars": [TOP | keys]}


def closer(spacing="10 cm", length="1 m"):
    near = {"spacing": spacing, "length": length}
    return {"stirrups": {"legs": 2, "diameter": "8 mm", "spacing": "20 cm", "near_supports": near}}


def bent(**keys):
    return {"bent_bars": {"bars": "1ø20", "spacing": "40 cm", **keys}}


def patch(start="1 m", stop="3 m", **keys):
    return {"loads": {"patches": [{"from": start, "to": stop, "live": "2 t/m", **keys}]}}


def vehicle(axles, gaps=None):
    return {"loads": {"vehicle": {"axles": axles, "gaps": gaps}}}


def at(name, keys):
    return {"at": {name: keys}}


def given(value):
    if isinstance(value, dict):
        return {key: given(each) for key, each in value.items() if each is not None}
    return [given(each) for each in value] if isinstance(value, list) else value


def text(change, **shared):
    keys = given({**shared, "members": [BEAM | change]})
    return yaml.safe_dump(keys, allow_unicode=True, sort_keys=False)


EVERYTHING = layer(short=["0 cm", "1.1 m"]) | support(reach="1.2 m") | closer()
EVERYTHING |= bent(length="80 cm", angle="60°") | {"clear_span": ["4.7 m", "3.7 m"]}
EVERYTHING |= {"held_down": True} | at("support-2", {"bars": [TOP | {"reach": ["1 m", "0 m"]}]})
EVERYTHING |= {"loads": patch("0 m")["loads"] | vehicle(["3 t", "5 t"], ["2.5 m"])["loads"]}
NEAR = "stirrups.near_supports"
ONE_WAY = "spans one way and is given by “loads”"


@pytest.mark.parametrize(
    ("change", "key", "mend"),
    [
        (patch(stop="9.1 m"), "loads.patches[1].to", "900 cm long. Measure from its left end"),
        (patch("10 m", "11 m"), "loads.patches[1].from", "beyond the end"),
        (patch("3 m", "1 m"), "loads.patches[1].to", "Make “to” greater than “from”."),
        (patch("3 m", "300 cm"), "loads.patches[1].to", "Make “to” greater than “from”."),
        (patch("-1 m"), "loads.patches[1].from", "Give zero or more."),
        (patch(None), "loads.patches[1].from", "Add it."),
        (patch(live=None), "loads.patches[1]", "Give the load as “dead” or “live”."),
        (patch(live="2 t"), "loads.patches[1].live", "is a force"),
        (patch(form="1 m"), "loads.patches[1].form", "Did you mean “from”?"),
        (patch(live="500 kg/m2"), "rib_spacing", "give loads per length"),
        ({"loads": {"patches": {"from": "1 m"}}}, "loads.patches", "needs a list"),
        (TWO_WAY | patch(), "loads.patches", "only uniform and point loads"),
        (vehicle(["3 t", "5 t"]), "loads.vehicle.gaps", "Axles: 2. Gaps: 0."),
        (vehicle(["3 t"], ["2 m"]), "loads.vehicle.gaps", "one gap fewer"),
        (vehicle(["3 t", "5 t"], ["0 m"]), "loads.vehicle.gaps[1]", "Give a positive value."),
        (vehicle(["3 t", "5 t"], "2 m"), "loads.vehicle.gaps", "like “gaps: [2.5 m]”"),
        (vehicle(["3 t", "-5 t"], ["2 m"]), "loads.vehicle.axles[2]", "Give zero or more."),
        (vehicle([]), "loads.vehicle.axles", "Fill it in."),
        (vehicle(["1 t"] * 21, ["1 m"] * 20), "loads.vehicle.axles", "The limit is 20."),
        (TWO_WAY | vehicle(["3 t"]), "loads.vehicle", "only uniform and point loads"),
        (layer(short="2 m"), "bars[2].short", "in a span of 400 cm. Shorten"),
        (layer(short=["1 m", "3.5 m"]), "bars[2].short", "stop before they start"),
        (at("span-1", layer(short="2.5 m")), "at.span-1.bars[2].short", "span of 500 cm"),
        (
            layer(short="1 m") | {"spans": ["2 m"], "ends": "cantilever"},
            "bars[2].short",
            "span of 200 cm",
        ),
        *(
            (layer(short=["1 m"] * count), "bars[2].short", "[left, right], or one without")
            for count in (0, 1, 3)
        ),
        (layer(short={"left": "1 m"}), "bars[2].short", "a list such as [50 cm, 80 cm]"),
        (layer(short=["1 m", "-1 m"]), "bars[2].short[2]", "Give zero or more."),
        (layer(short=[["1 m"], "1 m"]), "bars[2].short[1]", "single value"),
        (layer(short="50"), "bars[2].short", "has no unit"),
        (layer(reach="1 m"), "bars[2].reach", "give “short”"),
        (layer(short="1 m", reach="1 m"), "bars[2].reach", "give “short”"),
        (at("span-1", layer(reach="1 m")), "at.span-1.bars[2].reach", "give “short”"),
        (support(short="1 m"), "support_bars[1].short", "give “reach”"),
        (at("support-2", layer(short="1 m")), "at.support-2.bars[2].short", "give “reach”"),
        (support(reach="0 m"), "support_bars[1].reach", "Give how far they run"),
        (support(reach=["1 m", "120 m"]), "support_bars[1].reach", "longest span, 500 cm"),
        (support(reach=["1 m"] * 3), "support_bars[1].reach", "[left, right]"),
        *(
            (member | keys, key, ONE_WAY)
            for member in (FORCES, COLUMN, TWO_WAY)
            for keys, key in (
                (layer(short="50 cm"), "bars[2].short"),
                (layer(reach="50 cm"), "bars[2].reach"),
                (closer(), NEAR),
                (bent(length="1 m"), "bent_bars.length"),
            )
        ),
        (TWO_WAY | {"cross_bars": [MAIN | {"short": "1 m"}]}, "cross_bars[1].short", ONE_WAY),
        (
            {"spans": ["5 m"]}
            | {"portal": FRAME | {"column": {"section": BEAM["section"]} | layer(short="1 m")}},
            "portal.column.bars[2].short",
            "Remove it.",
        ),
        (closer(spacing="25 cm"), f"{NEAR}.spacing", "Give the closer spacing here."),
        (closer(spacing="8 mm"), f"{NEAR}.spacing", "Check the units."),
        (closer(length=None), f"{NEAR}.length", "Add it."),
        (closer(length="100 m"), f"{NEAR}.length", "check the unit"),
        (at("span-2", closer(length="100 m")), f"at.span-2.{NEAR}.length", "check the unit"),
        (bent(length="80 m"), "bent_bars.length", "check the unit"),
        (bent(length="0 m"), "bent_bars.length", "Give a positive value."),
        *(
            (bent(angle=angle), "bent_bars.angle", "from 15° to 90°")
            for angle in ("0 deg", "14 deg", "91 deg", "-45 deg", "45 rad")
        ),
        (bent(angle="45"), "bent_bars.angle", "has no unit"),
        *(({"clear_span": ["3 m"] * count}, "clear_span", "2 in all") for count in (0, 1, 3)),
        ({"clear_span": ["4.5 m", "4.5 m"]}, "clear_span[2]", "longer than the span"),
        ({"clear_span": ["4.5 m", "0 m"]}, "clear_span[2]", "Give a positive value."),
        ({"held_down": "2 t"}, "held_down", "Write true or false."),
        (FORCES | {"held_down": True}, "held_down", "needs “loads”"),
        (COLUMN | {"held_down": True}, "held_down", "Remove it."),
        (TWO_WAY | {"held_down": True}, "held_down", "Remove this."),
    ],
)
def test_bad_input_is_refused_at_its_key(refused, change, key, mend):
    [line] = refused(text(change), "a.yaml")
    assert f": members[1].{key}: " in line
    assert mend in line


@pytest.mark.parametrize(
    "change",
    [
        FORCES | bent(angle="15 deg"),
        COLUMN | {"held_down": False},
        TWO_WAY,
        bent(angle="90 deg"),
        patch("0 m", "9 m"),
        patch("0 m", "200.8 cm") | {"spans": ["100.1 cm", "100.7 cm"]},
        vehicle(["3 t"]),
        layer(short="199 cm"),
        layer(short="2.2 m") | at("span-2", {"bars": [MAIN]}),
        layer(short="2.2 m") | {"ends": ["simple", "free"]},
        support(reach="5 m"),
        closer(spacing="20 cm", length="5 m"),
    ],
)
def test_what_is_just_possible_is_read(read, change):
    read(text(change), "a.yaml")


def test_every_bad_length_of_a_list_is_reported(refused):
    assert len(refused(text({"clear_span": ["4", "3"]}), "a.yaml")) == 2


def test_held_down_at_the_top_passes_over_a_column(read):
    assert read(text({}, held_down=True), "a.yaml").members[0].held_down
    assert not read(text(COLUMN, held_down=True), "a.yaml").members[0].held_down


def test_the_command_names_the_line_and_exits_with_2(tmp_path):
    content = text(patch("3 m", "1 m"))
    (tmp_path / "a.yaml").write_text(content, encoding="utf-8")
    command = [sys.executable, "-m", "zelbet", "check", "a.yaml", "--lang", "en"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, encoding="utf-8", check=False)
    line = content.splitlines().index("      to: 1 m") + 1
    assert done.returncode == 2
    assert f"a.yaml:{line}: members[1].loads.patches[1].to: The patch ends" in done.stderr


@pytest.mark.parametrize("mode", ["python", "json"])
def test_a_member_survives_being_written_out(read, mode):
    [member] = read(text(EVERYTHING), "a.yaml").members
    keys = member.model_dump(mode=mode, by_alias=True, exclude_defaults=True)
    assert keys["bars"][1]["short"] == ["0 cm", "1.1 m"]
    assert keys["support_bars"][0]["reach"] == "1.2 m"
    assert keys["loads"]["patches"][0] == {"from": "0 m", "to": "3 m", "live": "2 t/m"}
    assert Member.model_validate(keys) == member


@pytest.mark.parametrize(
    ("model", "key", "least", "most"),
    [("Layer", "short", 2, 2), ("Layer", "reach", 2, 2), ("Member", "clear_span", 1, None)],
)
def test_the_schema_offers_one_length_or_a_list(model, key, least, most):
    forms = design_schema()["$defs"][model]["properties"][key]["anyOf"]
    one, several = forms[:2]
    assert (one["type"], several["type"]) == ("string", "array")
    assert several["items"] == one
    assert (several["minItems"], several.get("maxItems")) == (least, most)


def test_the_schema_has_the_keys_that_a_file_has():
    models = design_schema()["$defs"]
    assert list(models["Patch"]["properties"]) == ["from", "to", "dead", "live"]
    assert models["Patch"]["required"] == ["from", "to"]
    assert models["Vehicle"]["required"] == ["axles"]
    assert models["NearSupports"]["required"] == ["spacing", "length"]
