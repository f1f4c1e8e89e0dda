"""The solvers of `mechanics` that a rule set can call, by the names of their methods."""

from collections.abc import Callable, Mapping
from types import MappingProxyType
from typing import NamedTuple

from ...mechanics.arrays import Flags, Floats
from ..inputs.batch import Batch
from . import beam_names as names
from . import section

_Run = Callable[[Batch, Flags, Mapping[str, Floats]], Mapping[str, Floats]]


class Solver(NamedTuple):
    """`run` takes the batch, the stations that need it and the arguments, and gives the outputs."""

    run: _Run
    arguments: tuple[str, ...]
    outputs: tuple[str, ...]
    optional: Mapping[str, float] = MappingProxyType({})
    """Further arguments, with their values where a call leaves them out."""


def _statics(name: str) -> _Run:
    """The statics are imported on first use. A member that is given by its forces needs none."""

    def run(batch: Batch, needed: Flags, given: Mapping[str, Floats]) -> Mapping[str, Floats]:
        from . import beam

        solver: _Run = getattr(beam, name)
        return solver(batch, needed, given)

    return run


METHODS = {
    "section": Solver(
        section.strain_plane,
        section.ARGUMENTS,
        ("top", "axis", "compressed", "stretched", "tension"),
    ),
    "lever-arm": Solver(section.bending_lever_arm, ("width", "area", "n", "sense"), ("lever_arm",)),
    "beam": Solver(_statics("BeamOutputs"), names.ARGUMENTS, names.OUTPUTS, names.OPTIONAL),
    "wall": Solver(_statics("WallOutputs"), names.ARGUMENTS, names.WALL_OUTPUTS, names.OPTIONAL),
    "load-test": Solver(_statics("load_test_deflection"), ("load",), ("deflection",)),
}
