"""What the sheets and the terminal of `rate` and `compare` say."""

import re

import pytest
from builders import (
    AUSTRIA,
    CODES,
    EXAMPLES,
    LANGUAGES,
    PRUSSIA,
    RUSSIA,
    beam,
    column,
    design,
    forces,
    layer,
    slab,
)
from printed import assert_lines_repeat, assert_no_number_from_nowhere, pdf_pages

import zelbet
from zelbet.checks.causes.provisions import RuleEntry, content
from zelbet.checks.causes.stated import Stated
from zelbet.codes.rule_sets.loader import rule_sets
from zelbet.locales import language
from zelbet.reports.blocks import Banner, Heading, Line, Paragraph, Table
from zelbet.reports.plain import block_text
from zelbet.reports.sheets.common.endnotes import with_endnotes
from zelbet.reports.sheets.compare.names import Names
from zelbet.reports.sheets.rate.sheet import rating_summary

# Thullie's slab over 4 m reaches 1000 kg/cm² at 124 000 / 0.95475 kg·cm, and weighs 480 kg/m²:
# 8 · 129 877 / 400² = 6.4938 kg/cm, which leaves 169.38 kg/m². His column takes 28 · 1088.5 kg.


def floor_slab(name="P1", live="100 kg/m2", **changes):
    return slab(**{"name": name, "span": "4 m", "loads": {"live": live} if live else {}} | changes)


def plain(text):
    return text.replace("\u00a0", " ")


def answer(*members, code=AUSTRIA):
    """Each heading of the first page, with the one row under it."""
    blocks = next(zelbet.sheet(zelbet.rate(design(*members), code)).chapters).blocks
    return {
        heading.text: table.rows[0][1:5]
        for heading, table in zip(blocks, blocks[1:], strict=False)  # noqa: RUF007
        if isinstance(heading, Heading) and isinstance(table, Table)
    }


@pytest.fixture(scope="module")
def warehouse():
    return zelbet.rate(zelbet.load(EXAMPLES / "warehouse.yaml"))


@pytest.mark.parametrize("lang", LANGUAGES)
def test_the_warehouse_is_rated_on_six_pages(warehouse, lang, tmp_path):
    zelbet.sheet(warehouse, lang).to_pdf(tmp_path / "rate.pdf")
    assert len(pdf_pages(tmp_path / "rate.pdf")) <= 6


def test_each_rating_keeps_its_chapter(warehouse):
    sheet = zelbet.sheet(warehouse)
    chapters = [each for each in sheet.chapters if each.regulation]
    assert [[type(block) for block in each.blocks] for each in chapters] == [[Banner, Table]] * 16
    assert "--full" in sheet.to_text()


@pytest.mark.parametrize(("code", "weakest"), [(AUSTRIA, ["B1", "S1"]), (PRUSSIA, ["B1", "S2"])])
def test_under_one_regulation_the_weakest_members_are_worked_from_their_loads(
    warehouse, code, weakest
):
    sheet = zelbet.sheet(zelbet.rate(warehouse.design, code))
    chapters = (each for each in sheet.chapters if each.regulation)
    worked = [each.member for each in chapters if Line in map(type, each.blocks)]
    assert worked == weakest
    assert assert_lines_repeat(sheet) > 20
    assert assert_no_number_from_nowhere(sheet) > 50


def test_the_floor_is_as_good_as_its_weakest_member():
    ((title, row),) = answer(floor_slab("short", span="3 m"), floor_slab("long")).items()
    permitted, given, factor, weakest = row
    assert title == "Permitted live load on the floor: short and long"
    assert (permitted.badge, plain(permitted.text)) == ("pass", "169.3 kg/m²")
    assert plain(permitted.detail) == "1.661 kN/m²"
    assert (plain(given.text), factor) == ("100 kg/m²", "1.69")
    assert weakest[:2] == ("long", "Steel in tension")


def test_an_overloaded_column_does_not_hide_behind_the_floor():
    floor, posts = answer(floor_slab(), column(forces=forces(axial=40_000))).values()
    assert floor[0].badge == "none"
    assert floor[0].detail.endswith("but not passing as given: S1")
    assert (posts[0].badge, plain(posts[0].text), posts[2]) == ("fail", "N = 30.47 t", "0.76")


def test_unlike_loads_are_not_merged():
    point = floor_slab("point", loads={"points": [{"at": "2 m", "live": "20 kg"}]})
    members = floor_slab("light"), floor_slab("heavy", "200 kg/m2"), floor_slab("bare", None), point
    found = answer(*members)
    assert [title.rpartition(" ")[2] for title in found] == ["light", "heavy", "bare", "point"]
    assert [row[0].badge for row in found.values()] == ["none", "fail", "none", "none"]
    assert [row[2] for row in found.values()][:3] == ["1.69", "0.84", "–"]
    assert "live point load" in [*found.values()][3][0].text


def test_many_different_live_loads_are_ranked_by_their_factors():
    members = [floor_slab(f"P{live}", f"{live} kg/m2") for live in (50, 150, 100, 120)]
    ((_, _, factor, weakest),) = answer(*members).values()
    assert (factor, weakest.text) == ("1.12", "P150")


def test_a_member_with_no_rating_leaves_the_floor_none():
    ((permitted, _, factor, weakest),) = answer(floor_slab(), floor_slab("P9", span="9 m")).values()
    assert (permitted.badge, factor, weakest.text) == ("fail", "–", "P9")
    assert permitted.text == "fails under its own weight and dead load"


def test_a_stronger_member_that_is_not_fully_checked_makes_it_an_upper_bound():
    by_area = floor_slab("P2", span="3 m", bars=[layer(8.55, 17)])
    ((permitted, _, _, weakest),) = answer(floor_slab(), by_area).values()
    assert (permitted.badge, plain(permitted.text)) == ("open", "at most 169.3 kg/m²")
    assert (weakest.text, permitted.detail[-21:]) == ("P1", "not fully checked: P2")


def test_own_limits_and_assumptions_of_any_member_mark_the_floor():
    lenient = floor_slab("P2", allowable={"steel": "1200 kg/cm2"})
    ((permitted, _, _, weakest),) = answer(floor_slab(), lenient).values()
    assert (weakest.text, permitted.text[-1]) == ("P1", "*")
    assert "by your own limits: P2" in permitted.detail
    assert permitted.notes


def test_a_regulation_that_covers_nothing_permits_nothing():
    (row,) = answer(floor_slab(structure="bridge"), code=PRUSSIA).values()
    assert row == ("out of scope", "", "", "")


def test_a_member_exactly_at_its_limit_carries_its_load():
    limit = 28 * (900 + 15 * 4 * 3.14159265358979)
    rows = (answer(column(forces=forces(axial=limit * k))) for k in (1 - 1e-9, 1 + 1e-6))
    found = [(row[0].badge, row[2]) for each in rows for row in each.values()]
    assert found == [("pass", "1.00"), ("fail", "0.99")]


def test_the_terminal_leads_with_the_answer_and_gives_each_note_once(warehouse):
    def printed(full):
        blocks = rating_summary(warehouse.design, warehouse.rules, warehouse, language("en"), full)
        return "".join(map(block_text, with_endnotes(blocks)))

    short, full = printed(False), printed(True)
    assert short.lstrip().startswith("Permitted live load on the floor: P1 and B1")
    assert [text.count("800 kg/cm² is assumed") for text in (short, full)] == [1, 1]
    assert ["Spacing of the ties" in text for text in (short, full)] == [False, True]


@pytest.mark.parametrize("command", [zelbet.rate, zelbet.compare])
def test_in_full_the_whole_working_can_be_repeated(command):
    found = command(design(floor_slab(), column()), [AUSTRIA, PRUSSIA])
    assert assert_lines_repeat(zelbet.sheet(found, full=True)) > 30


def sentences(member, codes=None):
    _, chapter, *_ = zelbet.sheet(zelbet.compare(design(member), codes)).chapters
    return [plain(each.text) for each in chapter.blocks if isinstance(each, Paragraph)][1:]


def test_the_warehouses_causes_in_words():
    compared = zelbet.compare(zelbet.load(EXAMPLES / "warehouse.yaml"), [AUSTRIA, PRUSSIA])
    text = " ".join(plain(zelbet.sheet(compared).to_text()).split())
    assert (
        "Prussia 1907 is stricter than Austria 1911 in “Allowable compression at the edge”, "
        "21 kg/cm² (set equal to “Allowable axial compression of the concrete”)"
    ) in text
    assert "from 1.53 to 0.92." in text
    assert "99.43 kg/cm (“Least share of the shear that the steel takes”: 60 %)" in text
    assert "from 0.99 to 0.81, and then “Concrete in compression” governs." in text


def test_the_table_gives_each_value_with_its_clause_and_the_reason_for_its_star():
    _, chapter, _ = zelbet.sheet(zelbet.compare(design(beam()), [PRUSSIA, RUSSIA])).chapters
    table = next(each for each in chapter.blocks if isinstance(each, Table))
    name, prussian, russian = table.rows[0]
    assert (name, prussian.detail, prussian.notes) == (
        "Allowable stress of the steel",
        "§ 16(1)",
        (),
    )
    assert plain(russian.text) == "800 kg/cm²*"
    assert "800 kg/cm² is assumed" in russian.notes[0].text


def test_where_there_is_no_cause_the_sentence_says_why():
    bridge = beam(structure="bridge", span="6 m")
    assert sentences(bridge, [AUSTRIA, PRUSSIA]) == [
        "There is nothing to compare: fewer than two regulations give a verdict.",
        "No verdict under Prussia 1907. The regulation covers buildings only.",
    ]
    rich = beam(concrete={"cement": "470 kg/m3", "strength": "250 kg/cm2"})
    assert "agree" in sentences(rich, [AUSTRIA, PRUSSIA])[0]


def test_a_trial_that_leaves_checks_unmade_says_so():
    poor = beam(concrete={"cement": "200 kg/m3"})
    assert sentences(poor, [AUSTRIA, PRUSSIA])[0].endswith("(of the checks that can be made).")


def test_a_rule_that_a_regulation_lacks_is_not_given_as_zero():
    rules = rule_sets([PRUSSIA, AUSTRIA])
    results = zelbet.check(design(floor_slab()), rules)
    assert [Stated(each.detail, "span_share", 0).is_lacking for each in results] == [False, True]


def test_every_entry_on_which_the_shipped_regulations_differ_has_words():
    every = rule_sets(CODES)
    names = Names(every, language("en"))
    for name in {name for rules in every for name in rules.definitions}:
        found = [content(rules.definitions[name]) for rules in every if name in rules.definitions]
        if any(each != found[0] for each in found):
            assert names.of(RuleEntry(name)) != name


def test_a_floors_load_names_the_members_whose_other_live_loads_change_with_it():
    loads = {"live": "100 kg/m2", "points": [{"at": "1 m", "live": "20 kg"}]}
    ((permitted, *_, weakest),) = answer(
        floor_slab(), floor_slab("P2", span="3 m", loads=loads)
    ).values()
    assert weakest.text == "P1"
    assert "with the other live loads in the same proportion: P2" in permitted.detail


def test_a_member_that_is_out_of_scope_is_not_called_partly_checked():
    found = answer(floor_slab(live=None), floor_slab("P2", None, structure="bridge"), code=PRUSSIA)
    assert "not fully checked" not in str(found)


def test_a_rating_keeps_the_warnings_and_assumptions_of_a_check():
    first, *_, last = zelbet.sheet(zelbet.rate(design(beam(), column()))).to_dict()["chapters"]
    assert "No shear force is given" in str(first)
    assert "The limit on the flange width that needs it is skipped" in str(last)


def test_a_limit_that_comes_at_once_is_worked_out_just_above_the_rated_load():
    # Support 1 lifts when the load's moment is 480 · (3² − 2²) / 2 = 1200 kg·m. 1 % more pulls
    # with 12 / 3 kg, less up to 0.04 kg, since the rated load is rounded down to five digits.
    loads = {"points": [{"at": "5 m", "live": "100 kg"}]}
    bars = [layer("9ø16", 17), layer("9ø16", 3)]
    keys = {"span": None, "spans": ["3 m", "2 m"], "ends": ["simple", "free"], "bars": bars}
    lever = floor_slab(loads=loads, **keys)
    sheet = zelbet.sheet(zelbet.rate(design(lever), AUSTRIA))
    above = plain(sheet.to_text()).partition("Under 1 % more load")[2]
    pull = re.search(r"Az = −V1 = .* = ([0-9.]+) kg", above)[1]
    assert 3.96 <= float(pull) <= 4
    assert assert_no_number_from_nowhere(sheet) > 20
