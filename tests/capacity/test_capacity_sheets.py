"""The sheets: every line repeats by hand, the forces balance, and the pages are well set."""

import re
from functools import cache

import pytest
from builders import (
    AUSTRIA,
    EXAMPLES,
    LANGUAGES,
    ROOT,
    beam,
    column,
    design,
    forces,
    layer,
    section,
    slab,
)
from failing import continuous
from printed import assert_lines_repeat, assert_well_set

import zelbet
from zelbet.reports.sheets.capacity.id_words import NOTES, REASONS, WARNINGS
from zelbet.working.entries import NumberTable

RING = {"bars": [{"bars": "30ø8", "ring": "34 cm"}], "forces": forces(400_000, 20_000)}
POINTS = {"live": "4 kg/cm", "points": [{"at": "2 m", "live": "1 t", "dead": "0.5 t"}]}
CASES = {
    "tee, axis in the web": ("szalai", beam(section=section(60, 42, 27, 6))),
    "tee, all compressed": ("szalai", beam(forces=forces(100_000, 150_000), length="2 m")),
    "hogging tee": ("szalai", beam(bars=[layer(9, 3), layer(20, 39)], forces=forces(-2e5, -900))),
    "capped bars": ("szalai", column(bars=[layer(40, 2), layer(40, 28)], forces=forces(1e5, 5e3))),
    "centric, uneven bars": ("szalai", column(bars=[layer(3, 3), layer(15, 27)])),
    "tie": ("szalai", column(forces=forces(axial=-5000))),
    "round": ("szalai", column(section={"shape": "round", "diameter": "40 cm"}, **RING)),
    "octagon": ("szalai", column(section={"shape": "octagon", "diameter": "40 cm"}, **RING)),
    "phase IIa in a tee": ("thullie", beam(section=section(60, 42, 27, 6))),
    "hogging phases": ("thullie", beam(bars=[layer(20, 3)], forces=forces(-900_000))),
    "spans": ("thullie", continuous((4, 6), loads=POINTS)),
    "overhang": ("cohn", continuous((2, 5, 4), ends=["free", "fixed"], loads=POINTS)),
    "lifting": ("cohn", continuous(bars=[layer(6, 46), layer(3, 4)])),
}


@pytest.mark.parametrize("case", CASES)
def test_the_working_repeats_and_balances(case):
    method, member = CASES[case]
    found = zelbet.capacity(design(member), method, AUSTRIA)
    assert assert_lines_repeat(zelbet.sheet(found)) > 5
    result, last = found.to_dict(trace=True)["results"][0], {}
    written = [step["value"] for step in result["steps"] if step["symbol"] in ("M_u", "N_f")]
    for step in result["steps"]:
        if step["formula"] in ("Z", "N + Z"):
            assert step["value"] == pytest.approx(last["D"], rel=1e-5)
        if step["symbol"] == "M" and step["formula"]:
            assert step["value"] == pytest.approx(last_moment(result), rel=1e-5)
        last[step["symbol"]] = step["value"]
    for key in {"ultimate_moment", "failure_axial"} & set(result["values"]):
        assert pytest.approx(result["values"][key], rel=1e-5) in written


def last_moment(result):
    """The given moment at the section that fails."""
    return result.get("sections", {}).get(result.get("failure_location"), result["values"])[
        "moment"
    ]


@pytest.mark.parametrize("case", ["round", "octagon"])
def test_the_strips_repeat_an_integral_within_one_per_cent(case):
    capacity = zelbet.capacity(design(CASES[case][1]), "szalai", AUSTRIA)[0]
    tested = 0
    for part in capacity.specimen.work.parts:
        for table in (each for each in part.entries if isinstance(each, NumberTable)):
            force, depth = (next(s.value for s in part.steps if s.symbol == name) for name in "Da")
            rows = [row.values for row in table.rows]
            assert sum(row[4] for row in rows) == pytest.approx(force, rel=0.01)
            assert sum(row[4] * row[0] for row in rows) / force == pytest.approx(depth, rel=0.01)
            tested += 1
    assert tested == 3


@pytest.mark.parametrize(
    ("example", "method", "lang"),
    [("tests", "thullie", "pl"), ("column", "szalai", "ru"), ("spans", "cohn", "de")],
)
def test_the_examples_are_well_set(example, method, lang, tmp_path):
    given = zelbet.load(EXAMPLES / f"capacity-{example}.yaml")
    sheet = zelbet.sheet(zelbet.capacity(given, method, AUSTRIA), lang)
    assert_lines_repeat(sheet)
    sheet.to_pdf(tmp_path / "sheet.pdf")
    assert_well_set(tmp_path / "sheet.pdf")


@cache
def smallest(method):
    member = slab()
    if method == "cohn":
        member = continuous(
            (5, 5), bars=[layer(6, 46), layer(6, 4)], support_bars=None, held_down=True
        )
    return zelbet.capacity(design(member), method, AUSTRIA)


@pytest.mark.parametrize("lang", LANGUAGES)
@pytest.mark.parametrize("method", ["thullie", "szalai", "cohn"])
def test_the_text(method, lang, snapshot):
    assert zelbet.sheet(smallest(method), lang).to_text() == snapshot


def test_every_id_has_words_and_all_words_are_used():
    code = "".join(p.read_text("utf-8") for p in (ROOT / "capacity").rglob("*.py"))
    assert set(re.findall(r'NoFailureLoad\("([\w-]+)"', code)) == set(REASONS)
    assert set(re.findall(r'note\("([\w-]+)"', code)) | set(WARNINGS) <= set(NOTES)
    assert all(f'"{id_}"' in code for id_ in NOTES)
