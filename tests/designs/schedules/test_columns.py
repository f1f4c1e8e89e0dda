"""Each column stands for a key of a design file."""

from collections import defaultdict
from typing import get_args

import pytest

from zelbet.checks.engine import check
from zelbet.designs.errors import InputError
from zelbet.designs.model.member import Member
from zelbet.designs.readers.schedules.header import split_header
from zelbet.designs.readers.schedules.vocabulary import CHOICES, COLUMNS, every_name, folded
from zelbet.locales import LANGUAGES

SLAB = {"type": "slab", "width [cm]": 100, "depth [cm]": 14, "bar depth [cm]": 12}
SLAB |= {"bars": "ø10 @ 10 cm", "live [kg/m2]": 400}
SLAB_KEYS = """
type: slab
section: {width: 100 cm, depth: 14 cm}
bars: [{bars: ø10 @ 10 cm, depth: 12 cm}]
"""
COLUMN = {"type": "słup", "axial [t]": 30, "length [m]": 4}
COLUMN_KEYS = "type: column\nforces: {axial: 30 t}\nlength: 4 m\n"
PAIRS = {
    "a beam by its loads": (
        {"type": "Plattenbalken", "b x h [cm]": "220 x 55", "web": "30 cm", "flange": "12 cm"}
        | {"bars": "5ø26", "bar depth [mm]": 510, "top bars": "2ø16", "top bar depth [cm]": 4}
        | {"stirrups": "4ø8 @ 15 cm", "span [m]": 6, "rib spacing [m]": "2,2", "exposed": "Да"}
        | {"dead [kg/m2]": 60, "live [kg/m2]": "1 t/m", "loading": "drgania", "hook": "rund"}
        | {"point load at [m]": 2, "live point load [t]": 1, "elastic limit [at]": 2500},
        """
type: beam
section: {width: 220 cm, depth: 55 cm, web: 30 cm, flange: 12 cm}
bars: [{bars: 5ø26, depth: 51 cm}, {bars: 2ø16, depth: 4 cm}]
stirrups: {legs: 4, diameter: 8 mm, spacing: 15 cm}
anchorage: {hook: round}
span: 6 m
rib_spacing: 2.2 m
exposed: true
loading: vibration
steel: {elastic_limit: 2500 kg/cm2}
loads: {dead: 60 kg/m2, live: 1 t/m, points: [{at: 2 m, live: 1 t}]}
""",
    ),
    "a cantilever with top steel only, by its area": (
        {"type": "slab", "section": "1 m x 14 cm", "top bars [cm2]": 8, "top bar depth": "2 cm"}
        | {"span [m]": 1, "ends": "wspornik", "live [kg/m2]": 400, "own weight": "nein"},
        """
type: slab
section: {width: 100 cm, depth: 14 cm}
bars: [{area: 8 cm2, depth: 2 cm}]
span: 1 m
ends: cantilever
loads: {live: 400 kg/m2, own_weight: false}
""",
    ),
    "a continuous slab": (
        SLAB
        | {"spans [m]": "2 + 2,5", "ends": "fixed / simple"}
        | {"support bars": "9ø10", "support bar depth [cm]": 2},
        SLAB_KEYS + "spans: [2 m, 2.5 m]\nends: [fixed, simple]\nloads: {live: 400 kg/m2}\n"
        "support_bars: [{bars: 9ø10, depth: 2 cm}]\n",
    ),
    "a two-way slab": (
        SLAB
        | {"span": "3 m", "cross span": "4 m", "cross bars": "8ø8", "cross bar depth": "11 cm"},
        SLAB_KEYS + "span: 3 m\ncross_span: 4 m\ncross_bars: [{bars: 8ø8, depth: 11 cm}]\n"
        "loads: {live: 400 kg/m2}\n",
    ),
    "a column by its total of bars, with stirrups for ties": (
        COLUMN
        | {"section [cm]": "30х40", "total bars": "8ø20", "edge distance [cm]": 3}
        | {"strzemiona": "fi 7 co 25 cm"},
        COLUMN_KEYS + "section: {width: 30 cm, depth: 40 cm}\n"
        "bars: [{bars: 3ø20, depth: 37 cm}, {bars: 2ø20, depth: 20 cm}, "
        "{bars: 3ø20, depth: 3 cm}]\n"
        "ties: {diameter: 7 mm, spacing: 25 cm}\n",
    ),
    "a round column": (
        COLUMN
        | {"shape": "круглая", "diameter [cm]": 40, "total bars": "6ø20", "edge distance": "4 cm"}
        | {"tie diameter [mm]": 7, "tie spacing [cm]": 25},
        COLUMN_KEYS + "section: {shape: round, diameter: 40 cm}\n"
        "bars: [{bars: 6ø20, ring: 32 cm}]\nties: {diameter: 7 mm, spacing: 25 cm}\n",
    ),
}


def schedule(cells):
    cells = {"Lp.": 1, "mix": "1:4", **cells}
    return f"{';'.join(cells)}\n{';'.join(map(str, cells.values()))}\n"


@pytest.mark.parametrize("name", PAIRS)
def test_a_row_and_its_yaml_give_identical_results(read, name):
    cells, keys = PAIRS[name]
    row = read(schedule(cells))
    yaml = read(f"{keys}concrete: {{mix: 1:4}}\nmembers: [{{name: 1}}]\n", "a.yaml")
    assert row.members == yaml.members
    assert check(row, "austria-1911").to_dict() == check(yaml, "austria-1911").to_dict()


def test_blank_sizes_load_for_sizing_but_cannot_be_checked(read):
    design = read(schedule(SLAB | {"span": "2 m", "depth [cm]": "", "bars": ""}))
    with pytest.raises(InputError) as caught:
        check(design)
    mend = "This value is missing. Fill it in, or let “zelbet size” find it."
    assert str(caught.value).splitlines() == [
        f"a.csv:2: cell E2 (depth [cm]): {mend}",
        f"a.csv:2: cell G2 (bars): {mend}",
    ]


def test_every_header_finds_its_column_in_every_language():
    for column in COLUMNS.values():
        assert set(column.names) == set(LANGUAGES)
        for name in every_name(column.names):
            assert split_header(name.upper()) == (column, "")
            assert split_header(f"{name} [cm]") == (column, "cm")


def test_no_word_has_two_meanings():
    for choices in CHOICES.values():
        meanings = defaultdict(set)
        for choice, names in choices.items():
            assert set(names) == set(LANGUAGES)
            for word in every_name(names):
                meanings[folded(word)].add(choice)
        assert all(len(each) == 1 for each in meanings.values())


@pytest.mark.parametrize("key", ["type", "structure", "loading", "analysis"])
def test_every_choice_of_a_member_has_its_words(key):
    assert set(CHOICES[key]) == set(get_args(Member.model_fields[key].annotation))
