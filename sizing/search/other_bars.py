"""Further ways to reinforce one section, for the few sizes that are nearly the cheapest.

The lightest main bars, found cage by cage, do not always make the cheapest member. They change what
the spiral, the bent bars or the bars across them weigh.
"""

from collections.abc import Iterator
from dataclasses import replace

from ..bars.series import diameters
from ..specification import Specification
from .candidate import Candidate

_NEAR = 1.5
"""Diameters are tried up to this factor from those that the design has."""


def other_ways(spec: Specification, design: Candidate) -> Iterator[Specification]:
    """Each chooses its bars in another way than `spec` did for the `design`."""
    yield replace(spec, by_weight_alone=False)
    if spec.member.type == "column":
        yield replace(spec, any_split=True)
    options = spec.options
    sizes = [bars.size for chosen in design.bars for bars in chosen.values() if bars.size]
    if sizes and (options.hooped or options.shear == "bent-bars" or spec.member.cross_span):
        for size in diameters(options, spec.member.type):
            if min(sizes) / _NEAR <= size <= max(sizes) * _NEAR:
                alone = options.model_copy(update={"diameters": (size,)})
                yield replace(spec, member=spec.member.model_copy(update={"sizing": alone}))
