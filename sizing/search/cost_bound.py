"""What a section of one size costs at the least, before any bars are chosen for it."""

import math
from typing import NamedTuple

from ...designs.model.member import Member
from ...designs.model.section import Layer, Section
from ...designs.notation.units import Measure
from ..bars.cages import BarsBySide, Cage, with_steel
from ..bars.faces import NO_BARS
from ..bars.main_bars import LEAST_SHARE
from ..bars.required_steel import RequiredSteel, required_steel
from ..bars.web_steel import with_web_steel
from ..no_design import NoDesign
from ..quantities import cost_of
from ..specification import Specification
from .candidate import Candidate, draft

_SURE_WEB_STEEL = 0.9
"""Of that which the draft needs. The bars that are chosen change the lever arm a little."""


class CostBound(NamedTuple):
    candidate: Candidate
    """A draft, whose estimate is the least steel that any real bars could need."""
    without_web_steel: float = math.inf
    """It changes smoothly with the sizes. It is infinite if no design is possible."""
    web_steel: float = 0.0
    """It drops to nothing at the size where the concrete takes all the shear."""


def cost_bound(spec: Specification, section: Section) -> CostBound:
    """The concrete, the formwork, and the theoretical steel as near the faces as it can lie."""
    candidate = draft(spec, section, rounds=1)
    if candidate.no_design or not (candidate.estimates and candidate.result):
        return CostBound(candidate)
    detail = candidate.result.detail
    try:
        candidate.estimates[0] = [
            required_steel(detail, cage, _nearest_the_faces(cage, required))
            for cage, required in zip(candidate.cages, candidate.estimates[0], strict=True)
        ]
    except NoDesign:
        return CostBound(candidate)
    webbed = with_web_steel(spec, detail)
    web_steel = cost_of(spec, webbed[0]) - cost_of(spec, detail.member) if webbed else 0.0
    theory = cost_of(spec, _with_theoretical_steel(spec, candidate))
    return CostBound(candidate, theory, _SURE_WEB_STEEL * web_steel)


def _nearest_the_faces(cage: Cage, required: RequiredSteel) -> BarsBySide:
    """Of the bars that give this steel, those that leave the greatest effective depth."""
    found = {}
    for side, face in cage.faces.items():
        if required.area[side] and (options := face.options(required.to_place(side))):
            found[side] = min(options, key=face.to_centroid)
    return found


def _with_theoretical_steel(spec: Specification, candidate: Candidate) -> Member:
    member = spec.member.model_copy(update={"section": candidate.section})
    for cage, required in zip(candidate.cages, candidate.estimates[0], strict=True):
        theory = {}
        for side, face in cage.faces.items():
            if area := LEAST_SHARE * required.to_place(side):
                depth = face.from_face(face.cover)
                layer = Layer.model_construct(area=Measure(area, "cm2"), depth=depth)
                theory[side] = NO_BARS._replace(layers=(layer,))
        member = with_steel(member, cage.path, cage.filled(theory))
    return member
