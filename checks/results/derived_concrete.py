"""The working of the concrete's inputs, from its cores, its class or its mix of three parts."""

from collections.abc import Callable

from ...codes.language.tree import Node
from ...designs.model.materials import Concrete
from ...designs.notation.units import Measure
from ...locales import Message, msg
from ...working.simplify import filled

CONCRETE_INPUTS = "least_core", "class_cube", "mix"


def of_concrete(
    name: str,
    concrete: Concrete,
    read: Callable[[str, int | None], Node],
    given: Callable[[str, Measure, Message], Node],
) -> Node | None:
    """None for an input that is typed. `read` and `given` are those of `Derivations`."""
    if name == "least_core" and concrete.cores and len(concrete.cores) > 1:
        cores = (
            given(f"R_c{number}", core, msg("Strength of core {number}", number=number))
            for number, core in enumerate(concrete.cores, 1)
        )
        return Node("min", tuple(cores))
    if name == "class_cube" and (own := concrete.strength_class):
        return given("R_cl", own.cube, msg("Cube strength of the class {name}", name=own.name))
    if name == "mix" and concrete.mix and concrete.mix.sand:
        return filled("s + g", s=read("sand_parts", None), g=read("gravel_parts", None))
    return None
