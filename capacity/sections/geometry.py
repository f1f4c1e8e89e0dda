"""A section's dimensions, as lines of working."""

from ...locales import msg
from ...mechanics.outline import Shape
from ...mechanics.ultimate.profile import Profile
from ..record.calculation import FailureCalculation


def write_dimensions(work: FailureCalculation, profile: Profile, axial: bool) -> None:
    """Writes d; b, or b_1, b_2 and e; y_0; and F_e_i and y_i of each row of bars.

    Without an `axial` force, the moment is the same about any line y_0.
    """
    work.dimension("d", profile.depth, "cm", msg("Full depth"))
    if stepped(profile):
        work.dimension("b_1", profile.upper, "cm", msg("Width that counts at the compressed face"))
        work.dimension("b_2", profile.lower, "cm", msg("Width that counts at the other face"))
        work.dimension("e", profile.step, "cm", msg("Depth at which the width changes"))
    elif profile.shape == Shape.TEE:
        work.dimension("b", profile.upper, "cm", msg("Width"))
    work.dimension("y_0", profile.line, "cm", msg("Line of the forces, from the compressed face"))
    if axial and stepped(profile):
        work.explain(lambda ground: ground.line_of_forces(turned=profile.upper < profile.lower))
    for i, bar in enumerate(profile.bars, 1):
        work.dimension(f"F_e_{i}", bar.area, "cm2", msg("Area of steel"))
        work.dimension(
            f"y_{i}", bar.depth, "cm", msg("Depth of the steel from the compressed face")
        )


def write_area(work: FailureCalculation, profile: Profile) -> float:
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
