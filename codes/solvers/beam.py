"""The statics of a beam or frame, as a rule set calls it."""

from collections.abc import Callable, Iterator, Mapping
from functools import cached_property

import numpy as np

from ...designs.model.loads import LoadTest
from ...mechanics.arrays import Flags, Floats
from ...mechanics.beam import Beam
from ...mechanics.statics import envelope, wall
from ...mechanics.statics.continuous import Beams
from ...mechanics.statics.loads import DEAD, Actions, LoadArrays
from ...mechanics.statics.structure import Structure
from ..inputs.batch import Batch
from .beam_names import OUTPUTS, WALL_OUTPUTS
from .statics import SolvedGroup, Statics

_KINDS_OF_LOAD = "dead", "live", "point"


class BeamOutputs(Mapping[str, Floats]):
    """Each output is worked out when it is read: `moment` by the method `_moment`, and so on."""

    outputs: tuple[str, ...] = OUTPUTS

    def __init__(self, batch: Batch, needed: Flags, given: Mapping[str, Floats]) -> None:
        self.statics, self._batch = Statics(batch, needed, given), batch

    def __iter__(self) -> Iterator[str]:
        return iter(self.outputs)

    def __len__(self) -> int:
        return len(self.outputs)

    def __getitem__(self, output: str) -> Floats:
        kind, _, effect = output.partition("_")
        if kind in _KINDS_OF_LOAD:
            return self._share(kind, effect)
        return np.asarray(getattr(self, f"_{output}")())

    @cached_property
    def pulls(self) -> dict[int, envelope.Pull]:
        """By the id of each solved group."""
        return {
            id(solved): envelope.greatest_pull(solved.elastic())
            for solved in self.statics.solved_groups
        }

    def _share(self, kind: str, effect: str) -> Floats:
        """The moment or shear of one kind of load: for a uniform load, as a coefficient."""
        forces, span = self.statics.forces, self._batch["l"]
        shares, arm = (forces.moments, span**2) if effect == "moment" else (forces.shears, span)
        share: Floats = shares[_KINDS_OF_LOAD.index(kind)]
        if kind == "point":
            return share
        load = self.statics.given[kind]
        return share / (np.where(load != 0, load, 1) * arm)

    def _moment(self) -> Floats:
        return np.asarray(self.statics.forces.moments.sum(axis=0))

    def _shear(self) -> Floats:
        return np.asarray(self.statics.forces.shears.sum(axis=0))

    def _peak_shear(self) -> Floats:
        """1 where the shear force is within a tenth of the greatest of its stretch."""
        batch, shear = self._batch, self._shear()
        most = np.maximum.reduceat(shear, batch.stretch_starts)[batch.stretch]
        return np.asarray(shear >= 0.9 * most, float)

    def _relieved(self) -> Floats:
        """1 where the forces are those with as little fixity as is sure."""
        forces = self.statics.forces
        readings = np.array([*(found.reading for _, found in forces.answers), 0], float)
        return readings[forces.answer]

    def _axial(self) -> Floats:
        return self.statics.forces.axial

    def _position(self) -> Floats:
        return self.statics.forces.in_span

    def _at(self) -> Floats:
        return self.statics.forces.at

    def _pull(self) -> Floats:
        return self._at_stations(
            self.statics.solved, lambda solved, _: self.pulls[id(solved)].force, 0
        )

    def _stiffness(self) -> Floats:
        def stiffness(solved: SolvedGroup, _: int) -> Floats:
            assert solved.structure.portals
            return solved.structure.portals.stiffness

        return self._at_stations(self._batch["portal"] == 1, stiffness, 0)

    def _deflection(self) -> Floats:
        def deflection(solved: SolvedGroup, span: int) -> Floats:
            return envelope.deflection(solved.structure, span)

        spans = self._batch.of_cuts(lambda cut: cut.stands_for or 0)
        return self._at_stations(self._batch["deflects"] == 1, deflection, spans)

    def _bond_shear(self) -> Floats:
        anchored = self.statics.given["anchored"]
        wanted = (anchored > 0) & (self._batch["at_support"] == 0)
        found = np.full(len(self._batch), np.nan)
        for solved in self.statics.solved_groups:
            inner = solved.structure.scheme.between_supports
            if len(inner) != 1:
                continue
            waiting = np.flatnonzero(wanted[solved.stations])
            while waiting.size:  # the hooks of thinner bars give a member a second length
                stations, members = solved.stations[waiting], solved.member_of[waiting]
                lengths = np.ones(len(solved.members))
                lengths[members] = anchored[stations]
                done = lengths[members] == anchored[stations]
                shears = envelope.bond_shear(solved.structure, inner[0], lengths)
                found[stations[done]], waiting = shears[members[done]], waiting[~done]
        return found

    def _column_moment(self) -> Floats:
        def moment(solved: SolvedGroup, support: int) -> Floats:
            return envelope.column_head_moment(solved.structure, support)

        framed = (self._batch["at_support"] == 1) & (self.statics.given["frame_relief"] != 0)
        return self._at_stations(
            framed, moment, self._batch.of_cuts(lambda cut: cut.location.index)
        )

    def _at_stations(
        self, wanted: Flags, effect: Callable[[SolvedGroup, int], Floats], index: Floats | int
    ) -> Floats:
        """At the wanted stations: an effect of the span or support that `index` names for each."""
        found = np.full(len(self._batch), np.nan)
        indices = np.broadcast_to(index, len(self._batch))
        for solved in self.statics.solved_groups:
            own = wanted[solved.stations]
            stations, members = solved.stations[own], solved.member_of[own]
            for i in np.unique(indices[stations]).tolist():
                here = indices[stations] == i
                found[stations[here]] = effect(solved, i)[members[here]]
        return found


class WallOutputs(BeamOutputs):
    """The share of full fixity that a wall gives in each case, and the least of a member's."""

    outputs = WALL_OUTPUTS

    @cached_property
    def _shares(self) -> Floats:
        batch, moment, shear = self._batch, self._moment(), self._shear()
        weight = batch["wall_weight"]
        built_in = (batch["at_fixed_end"] == 1) & (abs(moment) > 0) & np.isfinite(weight)
        holding = weight * batch["wall_thickness"] / 2
        share = np.ones(len(batch))
        share[built_in] = wall.fixity(
            *(x[built_in] for x in (moment, shear, batch["embedded"], holding))
        )
        return share

    def _held(self) -> Floats:
        return self._shares

    def _fixity(self) -> Floats:
        return np.minimum.reduceat(self._shares, self._batch.starts[:-1])[self._batch.owner]


def load_test_deflection(
    batch: Batch, needed: Flags, given: Mapping[str, Floats]
) -> dict[str, Floats]:
    """EJ times the greatest deflection of the tested span under the test load alone."""
    found = np.full(len(batch), np.nan)
    for i in np.flatnonzero(needed & np.isfinite(given["load"]) & (batch["by_loads"] == 1)):
        member = batch.members[batch.owner[i]]
        if test := member.load_test:
            tested = under_test(member.beam, test, given["load"][i])
            found[i] = envelope.deflection(tested, test.span - 1).item()
    return {"deflection": found}


def under_test(beam: Beam, test: LoadTest, per_length: float) -> Structure:
    """One beam with the test's loads, all of them always on, and no others."""
    spans, tested = beam.spans, test.span - 1
    left = sum(spans[:tested])
    loads = [(per_length * spans[tested], left, left + spans[tested])]
    loads += [(point.force, point.at, point.at) for point in test.points]
    force, start, stop = np.array(loads).T[:, :, None, None]
    share, spread = np.ones((len(spans), 1)), np.zeros((len(spans), 1))
    return Structure(
        Beams(beam.scheme, np.array(spans, float)[:, None]),
        members=np.zeros(1, int),
        loads=LoadArrays(force, start, stop, share, spread, Actions(np.full(len(loads), DEAD))),
    )
