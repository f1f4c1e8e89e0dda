"""A state of a section, written so that its equilibrium can be tested by hand."""

from typing import NamedTuple

from ...locales import Message, msg
from ...mechanics.ultimate.laws import Straight
from ...mechanics.ultimate.section import NonlinearSection, State
from ..notebook import Notebook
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


def write_section(book: Notebook, section: NonlinearSection, state: State) -> None:
    """The dimensions, from the face that this state compresses more."""
    write_dimensions(book, upright(section, state)[0].profile)
    if _hogs(state):
        book.note("turned-over")


def write_state(
    book: Notebook, section: NonlinearSection, state: State, resultant: Resultant
) -> None:
    """The strains, the forces and their moment. It needs `write_section`."""
    sign = "-" if _hogs(state) else ""
    section, state = upright(section, state)
    profile = section.profile
    _write_plane(book, section, state)
    strips = write_concrete(book, section, state)
    if len(strips) > 1:
        book.total("D", [f"D{j}" for j in strips], "kg", msg("Force in the concrete"))
    _write_bars(book, section, compressed=bool(strips))
    if resultant.axial:
        balance = "D" * bool(strips) + " - Z" * bool(profile.bars)
        book.derive(resultant.axial, balance, "kg", msg("Axial force at failure"))
    elif strips and profile.bars:
        needed = "Z" if _is_noise(state.axial, book["Z"]) else "N + Z"
        book.derive("D", needed, "kg", msg("Test of equilibrium: the same force again"))
    if not _is_noise(state.moment, state.axial * profile.depth):
        terms = [f"D{j} * (y_0 - a{j})" for j in strips]
        terms += each_bar(profile, "Z_{i} * (y_{i} - y_0)")
        if sign:
            book.total("M_prime", terms, "kg*cm", msg("Moment of the section turned over"))
        book.total(resultant.moment, ["-M_prime"] if sign else terms, "kg*cm", resultant.text)


def _hogs(state: State) -> bool:
    return state.bottom > state.top


def _is_noise(value: float, beside: float) -> bool:
    return abs(value) <= _NOISE * abs(beside)


def _write_plane(book: Notebook, section: NonlinearSection, state: State) -> None:
    curvature = (state.top - state.bottom) / section.profile.depth
    book.state("epsilon_b", state.top, "‰", msg("Strain of the compressed face"))
    book.state("phi", curvature, "‰/cm", msg("Curvature, found by trial so that forces balance"))
    if curvature and state.top > 0:
        book.derive("x", "epsilon_b / phi", "cm", msg("Depth of the neutral axis"))
    if isinstance(section.materials.concrete, Straight):
        text = msg("Stress of the concrete at the compressed face")
        book.derive("sigma_b", "E_b * epsilon_b / 1000", "kg/cm2", text)


def _write_bars(book: Notebook, section: NonlinearSection, compressed: bool) -> None:
    """Writes Z_i of each row, and their sum Z. Here tension is positive."""
    profile, steel = section.profile, section.materials.steel
    numbers = range(1, len(profile.bars) + 1)
    for i in numbers:
        text = msg("Strain of the steel, tension positive")
        strain = book.derive(f"epsilon_{i}", f"phi * y_{i} - epsilon_b", "‰", text)
        elastic = f"E_e * epsilon_{i} / 1000"
        formula = f"min({elastic}, sigma_el)" if strain >= 0 else f"max({elastic}, -sigma_el)"
        if steel.hardening and strain > steel.yield_strain:
            formula = f"sigma_el + kappa * ({elastic} - sigma_el)"
        book.derive(f"sigma_e_{i}", formula, "kg/cm2", msg("Stress of the steel"))
    pressed = [i for i in numbers if book[f"sigma_e_{i}"] < 0]
    force = -sum(book[f"F_e_{i}"] * book[f"sigma_e_{i}"] for i in pressed)
    capped = section.materials.capped and compressed and force > book["D"]
    if capped:
        terms = [f"F_e_{i} * abs(sigma_e_{i})" for i in pressed]
        book.total("D_e", terms, "kg", msg("Force that the compressed bars could take"))
        text = msg("Share of it that counts: no more than the concrete's force")
        book.derive("k_c", "D / D_e", "", text)
    for i in numbers:
        formula = "k_c * " * (capped and i in pressed) + f"F_e_{i} * sigma_e_{i}"
        book.derive(f"Z_{i}", formula, "kg", msg("Force in the steel"))
    if profile.bars:
        book.total("Z", each_bar(profile, "Z_{i}"), "kg", msg("Force in all the steel"))
