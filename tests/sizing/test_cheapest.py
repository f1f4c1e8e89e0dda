"""`method: cheapest` gives the cheapest design that passes, by the cost on its own sheet."""

import math
from itertools import product

import pytest
from builders import AUSTRIA, EXAMPLES, PRUSSIA, beam, column, design, forces, layer, section, slab
from pytest import approx

import zelbet

PRICES = {"concrete_per_m3": 24, "steel_per_t": 480}


def sized(member, method="cheapest", code=AUSTRIA, **sizing):
    options = {"method": method, "prices": PRICES} | sizing
    return zelbet.size(design(member | {"sizing": options}), code)[0].to_dict()


def test_the_example_against_every_slab_that_could_be_drawn():
    """Each depth, diameter and spacing is checked as a finished design, and priced by hand."""
    costs, slabs = [], []
    for depth, size, halves in product(range(11, 19), range(6, 21), range(6, 41)):
        spacing, bar = halves / 2, size / 10
        area = 100 / spacing * math.pi * bar**2 / 4
        cost = 24 * depth / 100 + 0.48 * 0.785 * area
        if 5.5 < cost < 6.3 and spacing >= bar + 2:
            from_face = math.ceil(10 * (1 + bar / 2) - 1e-9) / 10
            costs.append(cost)
            slabs.append(
                slab(
                    name=str(len(slabs)),
                    concrete={"cement": "350 kg/m3"},
                    section=section(100, depth),
                    bars=[layer(f"ø{size} @ {spacing} cm", depth - from_face)],
                    anchorage={"hook": "round"},
                    span="3 m",
                    loads={"live": "400 kg/m2"},
                )
            )
    results = zelbet.check(design(*slabs), AUSTRIA)
    least = min(cost for cost, each in zip(costs, results, strict=True) if each.verdict == "pass")
    entry = zelbet.size(zelbet.load(EXAMPLES / "size-cheapest.yaml"))[0].to_dict()
    assert entry["verdict"] == "pass"
    assert entry["quantities"]["cost"] == approx(least)
    assert least == approx(3.12 + 0.48 * 0.785 * 8.078, abs=0.001)  # ø6 at 3.5 cm in 13 cm


def test_thullies_formula_stays_on_the_sheet_as_the_starting_point():
    text = zelbet.sheet(zelbet.size(zelbet.load(EXAMPLES / "size-cheapest.yaml"))).to_text()
    assert text.index("Depth of least cost") < text.index("Search for the cheapest design")
    assert "depth by the formula" in text


SHEARED_TEE = beam(section=section(120, None, 20, 10), bars=[{}], forces=forces(5e5, shear=3500))
ECCENTRIC = column(section=section(30, None), bars=[{}, {}], ties=None, forces=forces(2e5, 25_000))


@pytest.mark.parametrize(("member", "depths"), [(SHEARED_TEE, (36, 46, 54)), (ECCENTRIC, (40, 44))])
def test_no_depth_that_is_given_instead_costs_less(member, depths):
    """The beam needs no stirrups from about 50 cm, so its cost has a second hollow."""
    found = sized(member, step="2 cm")
    assert found["verdict"] == "pass"
    own = found["design"]["section"]["depth"]
    others = [sized(member, "balanced", step="2 cm")] + [
        sized(member | {"section": member["section"] | {"depth": f"{depth} cm"}}, "balanced")
        for depth in (*depths, own - 2, own + 2)
    ]
    costs = [each["quantities"]["cost"] for each in others if each["verdict"] == "pass"]
    assert len(costs) >= 4
    assert found["quantities"]["cost"] <= min(costs)


def test_a_given_section_gets_its_lightest_bars():
    """Against every single row of equal bars, each checked as a finished design."""
    member = beam(section=section(30, 60), bars=[{}], forces=forces(4.3e5))
    rows = [
        (
            count * math.pi * size**2 / 400,
            layer(f"{count}ø{size}", 60 - math.ceil(20 + size / 2) / 10),
        )
        for size, count in product(range(10, 27), range(3, 10))
        if count * size / 10 + (count - 1) * max(2, size / 10) <= 26
    ]
    beams = (member | {"name": str(i), "bars": [row]} for i, (_, row) in enumerate(rows))
    results = zelbet.check(design(*beams), AUSTRIA)
    least = min(
        area for (area, _), each in zip(rows, results, strict=True) if each.verdict == "pass"
    )
    assert sized(member)["quantities"]["steel"] <= 0.785 * least * (1 + 1e-9)


def test_a_percentage_of_steel_that_is_given_still_bounds_a_column():
    member = column(section=section(30, None), bars=[{}, {}], ties=None)
    dear_concrete = {"concrete_per_m3": 1000, "steel_per_t": 200}
    free, bound = (
        sized(member, code=PRUSSIA, prices=dear_concrete, **keys)["design"]["section"]["depth"]
        for keys in ({"step": "4 cm"}, {"step": "4 cm", "steel_percent": 1})
    )
    assert free < bound == 44  # 30 000 / (20 · 1.15 · 30) = 43.5


@pytest.mark.parametrize(
    ("member", "sizing", "diameter"),
    [
        (
            column(
                section={"shape": "round", "diameter": "36 cm"},
                bars=[{}],
                ties=None,
                length="3 m",
                forces=forces(axial=48_000),
            ),
            {"hooped": True},
            "13 mm",
        ),
        (
            slab(
                section=section(100, 14),
                bars=[{}],
                cross_bars=[{}],
                span="4 m",
                cross_span="4.4 m",
                loads={"live": "250 kg/m2"},
            ),
            {},
            "6 mm",
        ),
    ],
    ids=["hooped", "two-way"],
)
def test_fewer_diameters_to_choose_from_are_not_cheaper(member, sizing, diameter):
    free, bound = sized(member, **sizing), sized(member, diameters=[diameter], **sizing)
    assert free["quantities"]["cost"] <= bound["quantities"]["cost"]


def test_a_narrow_deep_web_is_found_beyond_a_wide_shallow_one():
    member = beam(section=section(150, None, flange=14), bars=[{}], forces=forces(-7e5, shear=6000))
    prices = {"concrete_per_m3": 24, "steel_per_t": 250, "formwork_per_m2": 2}
    keys = {"code": PRUSSIA, "prices": prices, "series": "inch"}
    found = sized(member, step="5 cm", **keys)
    deep = sized(member | {"section": section(150, 95, 20, 14)}, "balanced", **keys)
    assert found["quantities"]["cost"] <= deep["quantities"]["cost"]


def test_a_greatest_depth_below_the_balanced_one_is_kept(tmp_path):
    path = tmp_path / "low.yaml"
    check = "{value: d, limit: 32, kind: requirement, source: Own, evidence: reported}"
    path.write_text(f"id: low\nextends: {PRUSSIA}\nchecks: {{headroom: {check}}}")
    found = sized(
        beam(section=section(30, None), bars=[{}], forces=forces(1.6e5)), code=path, step="2 cm"
    )
    assert found["values"]["balanced_effective_depth"] > 32 - 3
    assert (found["verdict"], found["design"]["section"]["depth"] <= 32) == ("pass", True)
