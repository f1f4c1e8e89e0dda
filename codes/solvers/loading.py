"""The loads of a batch's members as named actions, in groups that are solved together."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...designs.model.loads import Loads
from ...designs.model.member import Member
from ...designs.model.section import Section
from ...mechanics.arrays import Floats, Indices
from ...mechanics.beam import Scheme
from ...mechanics.section import sections
from ...mechanics.statics.continuous import Beams
from ...mechanics.statics.loads import AWAY, DEAD, Actions, LoadArrays
from ...mechanics.statics.portal import SIDE_LOADS, Portals
from ...mechanics.statics.structure import MomentRule, Structure
from ..inputs.batch import Batch

ALL_SPANS, VEHICLE = "live", "vehicle"
OF_THE_SPAN = "point_factor", "spread"
"""The arguments that a point load takes from the span on which it stands."""
DEAD_POINT = "dead-point"
"""On a slab it is an action, because the strip beside it does without its relief."""
WINDS = "wind-left", "wind-right"


class _Partial(NamedTuple):
    """A load on a part of a member. Its `action` is None if it is always on."""

    action: str | None
    force: float
    start: float
    stop: float


def _partial_loads(member: Member, loads: Loads, across: bool) -> Iterator[_Partial]:
    for number, point in enumerate(loads.points, 1):
        # Its place across a two-way slab is not known.
        at = (member.cross_span or 0) / 2 if across else point.at
        dead = f"{DEAD_POINT}-{number}" if member.type == "slab" else None
        for action, force in (dead, point.dead), (f"point-{number}", point.live):
            if force:
                yield _Partial(action, force, at, at)
    for number, patch in enumerate(loads.patches, 1):
        for action, load in (None, patch.dead), (f"patch-{number}", patch.live):
            if load:
                whole = member.per_length(load) * (patch.stop - patch.start)
                yield _Partial(action, whole, patch.start, patch.stop)
    for axle in loads.vehicle.axles if loads.vehicle else ():
        yield _Partial(VEHICLE, axle, AWAY, AWAY)


def _is_dead(action: str | None) -> bool:
    return action is None or action.startswith(DEAD_POINT)


class Group:
    """Members with one scheme and the same kinds of load.

    The loads of each are, in order: a frame's side loads, the uniform dead load, the uniform live
    load on each span, and the others, of which a vehicle's axles are the last.
    """

    def __init__(
        self, members: Sequence[Member], others: Sequence[Sequence[_Partial]], across: bool
    ) -> None:
        self.members, first = members, members[0]
        spans = [(m.cross_span,) if across else m.spans or (m.span,) for m in members]
        scheme = Scheme(1) if across else first.beam.scheme
        self.beams = Beams(scheme, np.array(spans, float).T)
        self._actions = [each.action for each in others[0]]
        numbers = [[each[1:] for each in own] for own in others]
        self._others = np.array(numbers, float).reshape(len(members), -1, 3).T
        self.axles = self._actions.count(VEHICLE)
        self.dead = SIDE_LOADS if first.portal else 0
        """The index of the uniform dead load."""
        self.live = slice(self.dead + 1, self.dead + 1 + scheme.count)
        self.size = self.live.stop + len(self._actions)
        self.live_actions = {
            patterned: list(dict.fromkeys(filter(None, self.action_names(patterned))))
            for patterned in (False, True)
        }
        """Their names in the order of their numbers, with the spans' live load patterned or not."""

    def action_names(self, patterned: bool) -> list[str | None]:
        """That of each load."""
        scheme = self.beams.scheme
        live = [
            f"live-span-{i + 1}" if patterned or scheme.overhangs(i) else ALL_SPANS
            for i in range(scheme.count)
        ]
        sides = [wind for wind in WINDS for _ in range(2)] if self.dead else []
        return [*sides, None, *live, *self._actions]

    def structure(
        self, members: Indices, given: Mapping[str, Floats], method: MomentRule, patterned: bool
    ) -> Structure:
        """`given` holds the arguments of the `beam` solver, and `scale`, for each of `members`."""
        spans = self.beams.spans[:, members]
        supports = np.vstack([0 * spans[0], spans.cumsum(axis=0)])
        force, start, stop = self._others[..., members]
        live = np.array([not _is_dead(name) for name in self._actions], bool)[:, None]
        force = force * np.where(live, given["live_factor"] * given["scale"], 1)
        factors, spread = (np.broadcast_to(given[key], spans.shape) for key in OF_THE_SPAN)
        greatest = factors.max(axis=0)
        force = force * np.where(start == stop, greatest, 1)
        sides = self._frames[:SIDE_LOADS, members] if self.dead else force[:0]
        off = np.full(sides.shape, AWAY)
        columns = (
            (sides, given["dead"] * supports[-1], given["live"] * spans, force),
            (off, supports[0], supports[:-1], start),
            (off, supports[-1], supports[1:], stop),
        )
        force, start, stop = (np.vstack(each)[:, None] for each in columns)
        numbers = {name: i for i, name in enumerate(self.live_actions[patterned], DEAD + 1)}
        actions = Actions(
            np.array([numbers[name] if name else DEAD for name in self.action_names(patterned)]),
            tuple(numbers[wind] for wind in WINDS if wind in numbers),
            tuple(number for name, number in numbers.items() if _is_dead(name)),
        )
        loads, vehicle = self.members[members[0]].loads, None
        if loads and loads.vehicle:
            vehicle = np.array(loads.vehicle.gaps, float)
        return Structure(
            self.beams,
            members,
            LoadArrays(
                force, start, stop, factors / np.where(greatest, greatest, 1), spread, actions
            ),
            method,
            self._portals(members, given) if self.dead else None,
            vehicle,
        )

    @cached_property
    def _frames(self) -> Floats:
        """The side loads, and then the height and the level of the push."""
        found = []
        for portal in (member.portal for member in self.members if member.portal):
            push = portal.push
            sides = (portal.wind or 0) * portal.height, push.force if push else 0
            found.append((*sides, *sides, portal.height, push.at if push else 0))
        return np.array(found, float).T

    def _portals(self, members: Indices, given: Mapping[str, Floats]) -> Portals:
        """The stiffnesses are those of the concrete alone, as Thullie permits (1915, § 74)."""
        chosen = [self.members[i] for i in members]
        portals = [member.portal for member in chosen if member.portal]
        _, beam = _area_and_inertia([member.section for member in chosen], given["width"])
        area, column = _area_and_inertia([each.column.section for each in portals], np.inf)
        (span,), (height, level) = self.beams.spans[:, members], self._frames[SIDE_LOADS:, members]
        stiffness, fixed = beam / column * height / span, portals[0].feet == "fixed"
        return Portals(span, height, stiffness, fixed, level, given["unit_weight"] * area)


def _area_and_inertia(each: Sequence[Section], widest: Floats | float) -> tuple[Floats, Floats]:
    sizes = [
        (s.full_width, s.full_depth, s.web_width, s.flange or 0, s.outline_shape) for s in each
    ]
    width, depth, web, flange, shape = np.array(sizes, float).T
    width = np.maximum(np.minimum(width, widest), web)
    outline = sections(width, depth, 0, 0, web=web, flange=flange, shape=shape).outline
    area, first, second = outline.above(outline.depth)
    return area, second - first**2 / area


@dataclass(frozen=True, eq=False)
class Groups:
    """For each station: its group (−1 if it has no loads), and its member's place in it."""

    groups: list[Group]
    group_of: Indices
    place_of: Indices

    @classmethod
    def of(cls, batch: Batch) -> "Groups":
        """The two directions of a two-way slab are in different groups."""
        shapes: dict[object, tuple[int, bool, list[Member], list[list[_Partial]]]] = {}
        found = np.full((2, 2, len(batch.members)), -1)
        for i, member in enumerate(batch.members):
            if not (loads := member.loads):
                continue
            for across in (False, True) if member.cross_span else (False,):
                others = [] if loads.uniform else list(_partial_loads(member, loads, across))
                shape = (
                    across,
                    len(member.spans or (None,)),
                    member.ends,
                    member.portal and member.portal.feet,
                    *(each.action for each in others),
                )
                number, _, members, own = shapes.setdefault(shape, (len(shapes), across, [], []))
                found[:, int(across), i] = number, len(members)
                members.append(member)
                own.append(others)
        groups = [Group(members, others, across) for _, across, members, others in shapes.values()]
        direction = batch.of_cuts(lambda cut: int(cut.location.kind == "cross-span"))
        return cls(groups, *found[:, direction, batch.owner])
