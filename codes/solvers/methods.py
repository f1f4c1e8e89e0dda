"""The solvers of `mechanics` that a rule set can call, by the names of their methods."""

from collections.abc import Callable, Mapping
from types import MappingProxyType
from typing import NamedTuple

from ...mechanics.arrays import Flags, Floats
from ..inputs.batch import Batch
from . import beam, section


class Solver(NamedTuple):
    """`run` takes the batch, the stations that need it and the arguments, and gives the outputs."""

    run: Callable[[Batch, Flags, Mapping[str, Floats]], Mapping[str, Floats]]
    arguments: tuple[str, ...]
    outputs: tuple[str, ...]
    optional: Mapping[str, float] = MappingProxyType({})
    """Further arguments, with their values where a call leaves them out."""


METHODS = {
    "section": Solver(
        section.strain_plane,
        section.ARGUMENTS,
        ("top", "axis", "compressed", "stretched", "tension"),
    ),
    "lever-arm": Solver(section.bending_lever_arm, ("width", "area", "n", "sense"), ("lever_arm",)),
    "beam": Solver(
        beam.BeamOutputs,
        beam.ARGUMENTS,
        beam.OUTPUTS,
        beam.OPTIONAL,
    ),
    "wall": Solver(beam.WallOutputs, beam.ARGUMENTS, beam.WALL_OUTPUTS, beam.OPTIONAL),
    "load-test": Solver(beam.load_test_deflection, ("load",), ("deflection",)),
}
