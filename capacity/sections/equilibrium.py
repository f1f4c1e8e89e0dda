"""A state of a section, written so that its equilibrium can be tested by hand."""

from typing import NamedTuple

from ...locales import Message, msg
from ...mechanics.ultimate.laws import Straight
from ...mechanics.ultimate.section import NonlinearSection, State
from ..record.calculation import FailureCalculation
from .concrete import write_concrete
from .geometry import each_bar, write_dimensions

_NOISE = 1e-7


class Resultant(NamedTuple):
    """What a state is written for: its moment, and its axial force if that was not given."""

    moment: str
    text: Message
    axial: str | None = None


def upright(section: NonlinearSection, state: State) -> tuple[NonlinearSection, State]:
    """Turned, if need be, so that the more compressed face is the top."""
    return (section.turned(), state.turned()) if _hogs(state) else (section, state)


def write_section(work: FailureCalculation, section: NonlinearSection, state: State) -> None:
    """The dimensions, from the face that this state compresses more."""
    axial = not _is_noise(state.axial * section.profile.depth, state.moment)
    write_dimensions(work, upright(section, state)[0].profile, axial)
    if _hogs(state):
        work.note("turned-over")


def write_state(
    work: FailureCalculation, section: NonlinearSection, state: State, resultant: Resultant
) -> None:
    """The strains, the forces and their moment. It needs `write_section`."""
    turned_over = _hogs(state)
    section, state = upright(section, state)
    profile = section.profile
    _write_plane(work, section, state)
    strips = write_concrete(work, section, state)
    if len(strips) > 1:
        work.total("D", [f"D{j}" for j in strips], "kg", msg("Force in the concrete"))
    _write_bars(work, section, compressed=bool(strips))
    if resultant.axial:
        balance = "-Z" if not strips else "D - Z" if profile.bars else "D"
        work.derive(resultant.axial, balance, "kg", msg("Axial force at failure"))
    elif strips and profile.bars:
        needed = "Z" if _is_noise(state.axial, work["Z"]) else "N + Z"
        work.derive("D", needed, "kg", msg("Check that the forces balance"))
    if not _is_noise(state.moment, state.axial * profile.depth):
        terms = [f"D{j} * (y_0 - a{j})" for j in strips]
        terms += each_bar(profile, "Z_{i} * (y_{i} - y_0)")
        if turned_over:
            work.total("M_prime", terms, "kg*cm", msg("Size of the hogging moment"))
            terms = ["-M_prime"]
        work.total(resultant.moment, terms, "kg*cm", resultant.text)


def _hogs(state: State) -> bool:
    return state.bottom > state.top


def _is_noise(value: float, beside: float) -> bool:
    return abs(value) <= _NOISE * abs(beside)


def _write_plane(work: FailureCalculation, section: NonlinearSection, state: State) -> None:
    curvature = (state.top - state.bottom) / section.profile.depth
    work.state("epsilon_b", state.top, "‰", msg("Strain of the compressed face"))
    work.state("phi", curvature, "‰/cm", msg("Curvature, found by trial so that forces balance"))
    if curvature and state.top > 0:
        work.derive("x", "epsilon_b / phi", "cm", msg("Depth of the neutral axis"))
    if isinstance(section.materials.concrete, Straight):
        text = msg("Stress of the concrete at the compressed face")
        work.derive("sigma_b", "E_b * epsilon_b / 1000", "kg/cm2", text)


def _write_bars(work: FailureCalculation, section: NonlinearSection, compressed: bool) -> None:
    """Writes Z_i of each row, and their sum Z. Here tension is positive."""
    profile, steel = section.profile, section.materials.steel
    numbers = range(1, len(profile.bars) + 1)
    for i in numbers:
        text = msg("Strain of the steel, tension positive")
        strain = work.derive(f"epsilon_{i}", f"phi * y_{i} - epsilon_b", "‰", text)
        elastic = f"E_e * epsilon_{i} / 1000"
        formula = f"min({elastic}, sigma_el)" if strain >= 0 else f"max({elastic}, -sigma_el)"
        if steel.hardening and strain > steel.yield_strain:
            formula = f"sigma_el + kappa * ({elastic} - sigma_el)"
        work.derive(f"sigma_e_{i}", formula, "kg/cm2", msg("Stress of the steel"))
    pressed = [i for i in numbers if work[f"sigma_e_{i}"] < 0]
    force = -sum(work[f"F_e_{i}"] * work[f"sigma_e_{i}"] for i in pressed)
    capped = section.materials.capped and compressed and force > work["D"]
    if capped:
        terms = [f"F_e_{i} * abs(sigma_e_{i})" for i in pressed]
        work.total("D_e", terms, "kg", msg("Force that the compressed bars could take"))
        text = msg("Share of it that counts: no more than the concrete's force")
        work.derive("k_c", "D / D_e", "", text)
    for i in numbers:
        formula = f"F_e_{i} * sigma_e_{i}"
        if capped and i in pressed:
            formula = f"k_c * {formula}"
        work.derive(f"Z_{i}", formula, "kg", msg("Force in the steel"))
    if profile.bars:
        work.total("Z", each_bar(profile, "Z_{i}"), "kg", msg("Force in all the steel"))
