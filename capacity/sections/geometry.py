"""A section's dimensions, as lines of working."""

from ...locales import msg
from ...mechanics.outline import Shape
from ...mechanics.ultimate.profile import Profile
from ...working.calculation import Calculation


def write_dimensions(work: Calculation, profile: Profile) -> None:
    """Writes d; b, or b_1, b_2 and e; y_0; and F_e_i and y_i of each row of bars."""
    work.state("d", profile.depth, "cm", msg("Full depth"))
    if stepped(profile):
        work.state("b_1", profile.upper, "cm", msg("Width that counts at the compressed face"))
        work.state("b_2", profile.lower, "cm", msg("Width that counts at the other face"))
        work.state("e", profile.step, "cm", msg("Depth at which the width changes"))
    elif profile.shape == Shape.TEE:
        work.state("b", profile.upper, "cm", msg("Width"))
    work.state("y_0", profile.line, "cm", msg("Line of the forces, from the compressed face"))
    for i, bar in enumerate(profile.bars, 1):
        work.state(f"F_e_{i}", bar.area, "cm2", msg("Area of steel"))
        work.state(f"y_{i}", bar.depth, "cm", msg("Depth of the steel from the compressed face"))


def write_area(work: Calculation, profile: Profile) -> float:
    """Writes F_b."""
    formula = {
        Shape.ROUND: "pi * d**2 / 4",
        Shape.OCTAGON: "2 * (sqrt(2) - 1) * d**2",
        Shape.TEE: "b_1 * e + b_2 * (d - e)" if stepped(profile) else "b * d",
    }[profile.shape]
    return work.derive("F_b", formula, "cm2", msg("Area of the concrete"))


def stepped(profile: Profile) -> bool:
    return profile.upper != profile.lower


def each_bar(profile: Profile, term: str) -> list[str]:
    """The term for each row of bars, with its number in place of `{i}`."""
    return [term.format(i=i) for i in range(1, len(profile.bars) + 1)]
