"""Site data that cannot be used, and keys from other ways of describing a section."""

import pytest
from builders import beam, column, design, layer, section

import zelbet

BARS = {"bars": "4ø20", "cover": "2 cm"}
FLAT = {"legs": 2, "flat": "30 x 2 mm", "spacing": "20 cm"}
SPAN = {"span": "4 m", "loads": {"live": "1 t/m"}}


def in_layer(**keys):
    return beam(bars=[BARS | keys])


@pytest.mark.parametrize(
    ("member", "place", "mend"),
    [
        (in_layer(depth="39 cm"), "bars[1].cover", "but not both"),
        (in_layer(ring="20 cm"), "bars[1].cover", "but not both"),
        (in_layer(cover="2 m"), "bars[1].cover", "Check the unit"),
        (in_layer(cover="41 cm", face="top"), "bars[1].cover", "Check the unit"),
        (in_layer(cover="39.9 cm") | {"stirrups": FLAT}, "bars[1].cover", "Check the unit"),
        (in_layer(cover="-1 cm"), "bars[1].cover", "zero or more"),
        (in_layer(bars="14□20"), "bars[1].bars", "do not fit"),
        (in_layer(loss="100 %"), "bars[1].loss", "less than 100"),
        (in_layer(loss="-5 %"), "bars[1].loss", "less than 100"),
        (in_layer(loss="0.15"), "bars[1].loss", "15 %"),
        (in_layer(loss="5 %", bars=None), "bars[1].loss", "that have rusted"),
        (beam(bars=[layer("4ø20", 39) | {"face": "top"}]), "bars[1].face", "needs “cover”"),
        (beam(stirrups=FLAT | {"loss": "120 %"}), "stirrups.loss", "less than 100"),
        (beam(stirrups=FLAT | {"diameter": "8 mm"}), "stirrups.flat", "but not both"),
        (beam(stirrups=FLAT | {"flat": "30 mm"}), "stirrups.flat", "30 x 2 mm"),
        (beam(stirrups=FLAT | {"flat": "30 x 2"}), "stirrups.flat", "has no unit"),
        (beam(stirrups=FLAT | {"flat": "30 x 2 cm"}), "stirrups.flat", "Check the unit"),
        (beam(stirrups=FLAT | {"spacing": "2 cm"}), "stirrups.flat", "wider than its spacing"),
        (beam(stirrups=FLAT | {"flat": None}), "stirrups.diameter", "missing"),
        (column(bars=[BARS]), "bars[1].face", "one of them “face: top”"),
        (beam(bars=[BARS], ends="cantilever", **SPAN), "bars[1].face", "Add “face: top”"),
        (beam(stirrups="none"), "stirrups", "leave this key out"),
        (beam(stirrups="unkown"), "stirrups", "Did you mean “unknown”"),
        (beam(support_bars="unknown"), "support_bars", "needs “loads”"),
        (beam(support_bars="unknown", **SPAN), "support_bars", "No support"),
        (beam(section=section(30, 42) | {"sides": 1}), "section.sides", "“flange”"),
        (column(section=section(60, 30, 20, 10) | {"sides": 1}), "section.sides", "A column"),
        *(
            (beam(section=section(30, 42) | {key: "5 cm"}), f"section.{key}", form)
            for key, form in {
                "height": "{width: 30 cm, depth: 50 cm}",
                "b": "{width: 30 cm, depth: 50 cm}",
                "flange_width": "web: 25 cm, flange: 10 cm",
                "effective_depth": "{bars: 4ø20, depth: 46 cm}",
                "cover": "{bars: 4ø20, cover: 2 cm}",
                "radius": "shape: round, diameter",
            }.items()
        ),
        (in_layer(count=4), "bars[1].count", "{bars: ø10 @ 12 cm}"),
        (beam(cover="2 cm"), "cover", "{bars: 4ø20, cover: 2 cm}"),
    ],
)
def test_the_place_and_the_mend_are_named(member, place, mend):
    with pytest.raises(zelbet.InputError) as refused:
        design(member)
    (line,) = str(refused.value).splitlines()
    assert line.startswith(f"members[1].{place}: ")
    assert mend in line
