"""What the statics say beside the forces: places, load cases, reactions and envelopes."""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple, TypeVar

import numpy as np

from ...designs.model.locations import Location
from ...mechanics.arrays import Floats
from ...working.json_numbers import tidy
from ..evaluation.evaluator import Evaluator

if TYPE_CHECKING:
    from ...codes.solvers.beam import BeamOutputs
    from ...codes.solvers.statics import LoadCase, SolvedGroup
    from ...mechanics.statics.structure import Structure

_Found = TypeVar("_Found")


class LoadedPoint(NamedTuple):
    """`at` runs from the member's left end, or from the foot of a frame's column."""

    at: float
    case: LoadCase


class Reaction(NamedTuple):
    """Upward is positive. `support` counts from 1, at the member's left end."""

    support: int
    dead: float
    live_max: float
    live_min: float

    def to_dict(self) -> dict[str, Any]:
        forces = {key: tidy(getattr(self, key)) for key in ("dead", "live_max", "live_min")}
        return {"support": self.support, **forces}


class Analysis:
    """A batch under one rule set. All is None or empty for a member that is given by its forces."""

    def __init__(self, evaluate: Evaluator) -> None:
        self._evaluate = evaluate
        self._kept: dict[tuple[object, int], Any] = {}
        self._places: dict[int, LoadedPoint | None] = {}

    def solved_with(self, station: int) -> tuple[SolvedGroup, int] | None:
        """The members that are solved with this station's, and its own place among them."""
        outputs = self._outputs if self._by_loads[station] else None
        return outputs.statics.solved_with(station) if outputs else None

    def of_member(
        self, station: int, work: Callable[[SolvedGroup], _Found]
    ) -> tuple[_Found, int] | None:
        """`work` is done once for all the members of a part."""
        if not (found := self.solved_with(station)):
            return None
        key = work, id(found[0])
        if key not in self._kept:
            self._kept[key] = work(found[0])
        return self._kept[key], found[1]

    def place(self, station: int) -> LoadedPoint | None:
        if station not in self._places:
            statics = self._outputs.statics if self._by_loads[station] and self._outputs else None
            case = statics and statics.load_case(station)
            self._places[station] = (
                LoadedPoint(statics.forces.at.item(station), case) if statics and case else None
            )
        return self._places[station]

    def pulling_support(self, station: int) -> tuple[Location, LoadedPoint] | None:
        if not ((found := self.solved_with(station)) and self._outputs):
            return None
        solved, i = found
        pull = self._outputs.pulls[id(solved)]
        case = solved.load_case(pull.on[:, i], pull.places[:, i], patterned=True)
        return Location("support", int(pull.support[i])), LoadedPoint(float(pull.at[i]), case)

    def reactions(self, station: int) -> tuple[Reaction, ...]:
        """A two-way slab has none: the regulations do not say how its edges share the load."""
        found = self.of_member(station, _reactions)
        if not found or self._evaluate.batch.member(self._evaluate.batch.owner[station]).cross_span:
            return ()
        (supports, forces), i = found
        rows = zip(supports, forces[..., i].T.tolist(), strict=True)
        return tuple(Reaction(support + 1, *each) for support, each in rows)

    @cached_property
    def _by_loads(self) -> list[float]:
        return list(self._evaluate.batch["by_loads"].tolist())

    @cached_property
    def _outputs(self) -> BeamOutputs | None:
        from ...codes.solvers.beam import BeamOutputs

        calls = self._evaluate.rules.solvers.items()
        name = next((name for name, call in calls if call.method == "beam"), None)
        outputs = self._evaluate.solution(name)[0] if name else None
        return outputs if isinstance(outputs, BeamOutputs) else None


def _reactions(solved: SolvedGroup) -> tuple[range, Floats]:
    from ...mechanics.statics import envelope

    structure = under_given_loads(solved)
    return structure.scheme.supports, np.array(envelope.reactions(structure))


def under_given_loads(solved: SolvedGroup) -> Structure:
    """With whole point loads, and no increase for shocks."""
    members = (solved.group.members[i] for i in solved.members)
    live = np.array([each.per_length(each.loads and each.loads.live) for each in members])
    one = np.ones(len(live))
    return solved.elastic(
        live=live * solved.given["scale"], live_factor=one, point_factor=one, spread=0 * one
    )
