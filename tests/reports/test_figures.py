"""The figures of a member: what they say, that they are to scale, and that they fit."""

import math
from functools import cache
from itertools import accumulate

import pytest
from builders import AUSTRIA, EXAMPLES, PRUSSIA, column, design, forces, result
from extreme_members import extreme_members
from members import random_members
from printed import assert_well_set
from pytest import approx
from varied_members import CONCRETE, plates, structures, typed

import zelbet
from zelbet.checks.results.stress_plane import stress_plane
from zelbet.designs.along.reinforcement import AlongTheLength
from zelbet.locales import language
from zelbet.reports.blocks import Chapter
from zelbet.reports.figures import member as figures
from zelbet.reports.figures.as_built.bar_runs import bar_runs, stirrup_zones
from zelbet.reports.figures.section import section_figure
from zelbet.reports.shapes import DARK, FIGURE_WIDTH, PALE, Circle, Label, Path
from zelbet.reports.sheet import Sheet
from zelbet.working.entries import UnderLoads
from zelbet.working.figures import Binding

ENGLISH = language("en")


@cache
def example(file):
    results = zelbet.check(zelbet.load(EXAMPLES / f"{file}.yaml"))
    return {found[0].member: [each.detail for each in found] for found in results.by_member()}


def labels(drawn):
    shapes = (shape for figure in drawn for shape in figure.shapes)
    return [str(each.text).replace("\u00a0", " ") for each in shapes if isinstance(each, Label)]


def areas(figure, fill):
    """The width and the height of each area of this grey."""
    filled = (s.points for s in figure.shapes if isinstance(s, Path) and s.fill == fill)
    return [tuple(max(way) - min(way) for way in zip(*points, strict=True)) for points in filled]


def varied(count, seed):
    chosen = [each for each in structures(count, seed) if "vehicle" not in each["loads"]]
    members = (typed(each) | {"concrete": CONCRETE} for each in chosen + plates(1, seed))
    return [each | {"name": f"V{i}"} for i, each in enumerate(members)]


def test_a_beam_is_drawn_to_scale_with_each_distinct_section_once():
    (figure,) = drawn = figures.drawings(example("warehouse")["B1"][0], ENGLISH)
    elevation, *sections = (width / height for width, height in areas(figure, PALE))
    assert elevation == approx(1800 / 60, rel=0.03)  # it runs a little past its supports
    assert sections == approx([220 / 60] * 2)
    assert {"5ø22; y = 56", "8ø20; y = 4", "ø8 @ 12 cm", "I–I", "II–II"} < set(labels(drawn))
    bars = [each for each in figure.shapes if isinstance(each, Circle) and each.fill == 0]
    assert len(bars) == 5 + 2 + 8 + 3
    assert "taken to run as needed, to mid-span at most" in figure.caption


def test_a_frame_is_drawn_to_scale():
    (figure,) = figures.drawings(example("frame")["Frame"][0], ENGLISH)
    width, height = areas(figure, PALE)[0]
    assert width / height == approx((800 + 55) / (450 + 65 / 2))


@pytest.mark.parametrize(
    ("file", "name", "expected"),
    [
        # 2400 · (0.32 · 0.48 + 2.2 · 0.12) + 60 · 2.2, and 500 · 2.2 with no increase for shocks
        ("warehouse", "B1", {"g = 1134 kg/m", "p = 1100 kg/m", "6 m"}),
        ("frame", "Frame", {"g = 1168 kg/m", "w = 150 kg/m", "4.5 m"}),
        ("frame", "Roof", {"g = 416 kg/m²", "p = 150 kg/m²", "3.5 m", "4 m"}),
        ("bridge", "Girder", {"A1 = 2500 kg", "A2 = 2500 kg", "3 m"}),
        ("bridge", "Deck", {"P1,p = 2000 kg", "0.7 m"}),
    ],
)
def test_loads_carry_their_values(file, name, expected):
    for detail in example(file)[name]:
        assert expected <= set(labels(figures.scheme(detail, ENGLISH)))


def test_a_load_case_shows_the_loaded_spans_unless_it_is_the_scheme():
    member = example("warehouse")["B1"][0].member

    def case(*actions):
        return figures.load_case(member, UnderLoads(0, False, actions, (), 3), ENGLISH)

    shapes = case("live-span-1", "live-span-3").shapes
    places = {str(each.text): each.at[0] for each in shapes if isinstance(each, Label)}
    loaded = [each.at[0] for each in shapes if isinstance(each, Label) and str(each.text) == "p"]
    assert loaded == approx([(places[a] + places[b]) / 2 for a, b in ("12", "34")])
    assert case("live") is None


def test_codes_with_other_loads_get_their_own_diagram_and_only_a_failure_is_dark():
    austria, prussia, *_ = details = example("warehouse")["P1"]
    drawn = figures.envelopes(details, ENGLISH)
    # (348 + 500) · 2.2² / 8, and with Prussia's 50 % more live load
    moments = [text for text in labels(drawn) if text.startswith(("513", "664"))]
    assert len(moments) == labels(drawn).count("M, kg·m") == 2
    assert not areas(*figures.envelopes([austria], ENGLISH), DARK)
    assert areas(*figures.envelopes([prussia], ENGLISH), DARK)


def test_only_an_eccentric_column_has_a_diagram_of_permitted_forces():
    members = example("warehouse")
    assert not figures.permitted_forces(members["S1"], ENGLISH)
    drawn = figures.permitted_forces(members["S2"][:2], ENGLISH)
    assert {"Austria 1911", "Prussia 1907", "the load"} < set(labels(drawn))
    lean = column(concrete={"cement": "200 kg/m3"}, forces=forces(50_000, 9000))
    assert not figures.permitted_forces([result(lean, PRUSSIA).detail], ENGLISH)


def test_bars_and_stirrups_are_drawn_where_they_are_counted():
    tried = 0
    for member in design(*varied(40, "runs")).members:
        if member.cross_span:
            continue
        along, runs = AlongTheLength(member, set()), bar_runs(member)
        supports = [0, *accumulate(member.beam.spans)]
        for span in member.beam.between_supports:
            for share in 0.013, 0.11, 0.23, 0.51, 0.79, 0.93:
                x = supports[span] + share * member.beam.spans[span]
                counted = along.in_span(span, x)
                here = [r.layer for r in runs if r.left.x < x < r.right.x and not r.over_support]
                assert sorted(map(repr, here)) == sorted(repr(row.layer) for row in counted.steel)
                spacings = [z.spacing for z in stirrup_zones(member) if z.start < x < z.stop]
                assert spacings == ([counted.stirrups.spacing] if counted.stirrups else [])
                tried += any(row.ends for row in counted.steel)
    assert tried > 10


def every_figure(details, words):
    detail = details[0]
    yield from (*figures.drawings(detail, words), *figures.scheme(detail, words))
    yield from figures.envelopes(details, words)
    for station in detail.stations[-1:]:
        here, plane = detail.batch.station(station), stress_plane(detail, station)
        yield section_figure(here.member.section, here.steel, words, plane, Binding.of(here.member))
    if point := detail.stations and detail.analysis.place(detail.station):
        under = UnderLoads(point.at, False, *point.case, len(detail.member.beam.spans))
        yield from filter(None, [figures.load_case(detail.member, under, words)])


@pytest.mark.parametrize(
    ("lang", "members"),
    [("ru", extreme_members), ("de", lambda: varied(8, "set") + random_members(10, 12))],
    ids=["extreme", "random"],
)
def test_the_figures_of_any_member_fit_the_page(lang, members, tmp_path):
    results = zelbet.check(design(*members()), [AUSTRIA, PRUSSIA])
    details = ([each.detail for each in found] for found in results.by_member())
    drawn = tuple(figure for each in details for figure in every_figure(each, language(lang)))
    for figure in drawn:
        assert figure.height < 400
        for x, y in (p for shape in figure.shapes if isinstance(shape, Path) for p in shape.points):
            assert math.isfinite(x + y)
            assert -0.5 < x < FIGURE_WIDTH + 0.5
            assert -0.5 < y < figure.height + 0.5
    Sheet("", "", "", lang, lambda: [Chapter(drawn)]).to_pdf(tmp_path / "figures.pdf")
    assert_well_set(tmp_path / "figures.pdf")
