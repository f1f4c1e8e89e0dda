"""The solvers of `mechanics` that a rule set can call, by the names of their methods."""

from collections.abc import Callable, Mapping
from types import MappingProxyType
from typing import NamedTuple

from ..mechanics.arrays import Flags, Floats
from . import beam_solvers, section_solvers
from .batch import Batch


class Method(NamedTuple):
    """`run` takes the batch, the stations that need it and the arguments, and gives the outputs."""

    run: Callable[[Batch, Flags, Mapping[str, Floats]], Mapping[str, Floats]]
    arguments: tuple[str, ...]
    outputs: tuple[str, ...]
    optional: Mapping[str, float] = MappingProxyType({})
    """Further arguments, with their values where a call leaves them out."""


METHODS = {
    "section": Method(
        section_solvers.strain_plane,
        section_solvers.ARGUMENTS,
        ("top", "axis", "compressed", "stretched", "tension"),
    ),
    "lever-arm": Method(
        section_solvers.bending_lever_arm, ("width", "area", "n", "sense"), ("lever_arm",)
    ),
    "beam": Method(
        beam_solvers.BeamOutputs,
        beam_solvers.ARGUMENTS,
        beam_solvers.OUTPUTS,
        beam_solvers.OPTIONAL,
    ),
    "wall": Method(
        beam_solvers.wall_fixity, beam_solvers.ARGUMENTS, ("fixity", "held"), beam_solvers.OPTIONAL
    ),
    "load-test": Method(beam_solvers.test_deflection, ("load",), ("deflection",)),
}
