"""Szalai (1970), through the public API. The section is 100 cm square, with R = 100 kg/cm²."""

import pytest
from builders import CODES, beam, column, forces, layer, section
from failing import continuous, entry, values

GAMMA = 0.9119
"""The greatest value of the parabola's block factor, by calculus."""


def square(level, limit=2700, cover=0.01):
    area = 0.135 * 1e6 / limit
    return column(
        concrete={"strength": "170 kg/cm2", "peak_stress": "100 kg/cm2"},
        steel={"elastic_limit": f"{limit} kg/cm2"},
        section=section(100, 100),
        bars=[layer(area, cover), layer(area, 100 - cover)],
        forces=forces(1e6, level * 1e6),
    )


@pytest.mark.parametrize(
    ("level", "moment"), [(0.2, 0.213), (0.4, 0.247), (0.6, 0.213), (0.8, 0.159)]
)
def test_the_moments_of_his_second_case(level, moment):
    assert values(square(level), "szalai")["ultimate_moment"] / 1e8 == pytest.approx(
        moment, abs=5e-4
    )


def test_the_block_at_a_large_eccentricity():
    found = values(square(0.2), "szalai")
    assert found["failure_strain"] == pytest.approx(2.14, abs=0.005)
    assert found["gamma"] == pytest.approx(0.911, abs=1e-3)
    assert found["beta"] == pytest.approx(1.32, abs=0.005)
    assert found["xi"] == pytest.approx(0.2 / GAMMA, rel=1e-3)


@pytest.mark.parametrize(
    ("limit", "xi_0"), [(2100, 0.518), (2700, 0.475), (3400, 0.434), (4000, 0.404)]
)
def test_xi_0(limit, xi_0):
    """He prints 0.477 and 0.402, which his own formula does not give."""
    assert values(square(0.2, limit), "szalai")["xi_0"] == pytest.approx(xi_0, abs=5e-4)


def test_the_simplified_block_by_hand():
    """Both bars yield, so the block carries N: x = N / (0.91 R b)."""
    moment = 2e5 * (50 - 2e5 / 9100 / 2) + 135_000 * 99.98
    assert values(square(0.2), "szalai")["block_moment"] == pytest.approx(moment)


def test_the_simplified_block_with_elastic_steel():
    """His stress 3480 / ξ − 4620 and N = 0.6 give 0.91 ξ² − 0.234 ξ − 0.174 = 0."""
    xi = (0.234 + (0.234**2 + 4 * 0.91 * 0.174) ** 0.5) / 1.82
    moment = 0.91 * xi * (1 - xi) / 2 + (0.135 + (3480 / xi - 4620) * 0.135 / 2700) / 2
    assert values(square(0.6), "szalai")["block_moment"] / 1e8 == pytest.approx(moment, rel=1e-3)


def test_plastic_rotation_falls_with_the_axial_force():
    found = [values(square(level), "szalai") for level in (0.1, 0.2, 0.3, 0.5)]
    assert [each["table_rotation"] for each in found] == pytest.approx([10, 7, 3.5, 0])
    assert [each["table_plastic_share"] for each in found] == pytest.approx([0.93, 0.96, 0.98, 1])
    rotations = [each["plastic_rotation"] for each in found]
    assert rotations == sorted(rotations, reverse=True)
    assert rotations[-1] == 0


def test_the_cracking_moment_is_nearly_the_elastic_one():
    """The parabola starts at a slope of 86.6 kg/cm² per ‰."""
    inertia = 1e8 / 12 + 2100 / 86.6 * 100 * 49.99**2
    found = values(square(0), "szalai")["cracking_moment"]
    assert found == pytest.approx(0.15 * 86.6 * inertia / 50, rel=2e-3)


def test_bars_off_the_faces_lose_their_lever_arm():
    moment = 3e5 * (50 - 3e5 / (2e4 * GAMMA)) + 135_000 * 80
    assert values(square(0.3, cover=10), "szalai")["ultimate_moment"] == pytest.approx(
        moment, rel=1e-4
    )


def test_a_tee_whose_flange_holds_the_block():
    """4ø30 at 2400, and 60 % of the cube's 180. The steel reaches 15 ‰ close to the peak."""
    force = 28.274 * 2400
    found = entry(beam(), "szalai")
    moment = force * (39 - force / (2 * GAMMA * 108 * 150))
    assert found["values"]["ultimate_moment"] == pytest.approx(moment, rel=1e-4)
    assert {"peak-from-cube", "elastic-limit-assumed"} <= set(found["assumptions"])
    assert found["failure_provisional"]


def test_a_hogging_tee_has_only_its_web():
    force = 10 * 2400
    found = values(beam(bars=[layer(10, 3)], forces=forces(-200_000)), "szalai")
    moment = force * (39 - force / (2 * GAMMA * 108 * 27))
    assert found["ultimate_moment"] == pytest.approx(-moment, rel=1e-4)


@pytest.mark.parametrize(("shape", "area"), [("round", 706.858), ("octagon", 745.584)])
def test_the_squash_load_of_a_round_or_octagonal_column(shape, area):
    member = column(
        section={"shape": shape, "diameter": "30 cm"}, bars=[{"bars": "8ø10", "ring": "24 cm"}]
    )
    assert values(member, "szalai")["failure_axial"] == pytest.approx(
        120 * area + 2400 * 6.2832, rel=1e-5
    )


def test_a_tie_fails_when_its_bars_yield():
    found = values(column(forces=forces(axial=-5000)), "szalai")
    assert found["failure_axial"] == pytest.approx(-2400 * 12.5664, rel=1e-5)


def test_no_moment_beyond_the_squash_load():
    found = entry(column(forces=forces(axial=200_000)), "szalai")
    assert "ultimate_moment" not in found["values"]
    assert "no-ultimate-moment" in found["assumptions"]
    assert found["values"]["load_factor"] == pytest.approx(138_159 / 200_000, rel=1e-5)


@pytest.mark.parametrize("code", CODES)
def test_the_safety_factor_is_taken_along_the_ray(code):
    found = values(column(forces=forces(100_000, 10_000)), "szalai", code)
    assert found["failure_moment"] / found["failure_axial"] == pytest.approx(10)
    assert found["permitted_moment"] / found["permitted_axial"] == pytest.approx(10)
    assert found["safety_factor"] == pytest.approx(
        found["failure_axial"] / found["permitted_axial"]
    )
    at_failure = values(column(forces=forces(100_000, found["failure_axial"])), "szalai", code)
    assert at_failure["ultimate_moment"] == pytest.approx(found["failure_moment"], rel=1e-5)


def test_a_simple_span_sets_whole_load_against_whole_load():
    member = beam(span="5 m", rib_spacing="1.5 m", loads={"dead": "2 kg/cm", "live": "8 kg/cm"})
    found = values(member, "szalai")
    assert found["failure_line_load"] == pytest.approx(8 * found["ultimate_moment"] / 500**2)
    dead = 2 + 0.0024 * (27 * 32 + 150 * 10)
    assert found["permitted_line_load"] == pytest.approx(dead + found["permitted_live_load"])


def test_the_dead_load_does_not_rise_to_hold_a_span_down():
    """The middle of three spans hogs by 0.05 p l², less 0.025 g l²."""
    member = continuous(
        bars=[layer(12, 46), layer(1, 4)],
        support_bars=[layer(14, 4), layer(6, 46)],
        loads={"dead": "2 kg/cm", "live": "5 kg/cm", "own_weight": False},
    )
    found = entry(member, "szalai")
    assert found["failure_location"] == "span-2-hogging"
    live = (-found["values"]["ultimate_moment"] / 500**2 + 0.025 * 2) / 0.05
    assert found["values"]["failure_line_load"] == pytest.approx(2 + live)
