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
_DIRECTIONS = _ALONG, _ACROSS = 0, 1


class _PartialLoad(NamedTuple):
    """A load on a part of a member. Its `action` is None if it is always on."""

    action: str | None
    force: float
    start: float
    stop: float


def _partial_loads(member: Member, loads: Loads, across: bool) -> Iterator[_PartialLoad]:
    for number, point in enumerate(loads.points, 1):
        # Its place across a two-way slab is not known.
        at = (member.cross_span or 0) / 2 if across else point.at
        dead = f"{DEAD_POINT}-{number}" if member.type == "slab" else None
        for action, force in (dead, point.dead), (f"point-{number}", point.live):
            if force:
                yield _PartialLoad(action, force, at, at)
    for number, patch in enumerate(loads.patches, 1):
        for action, load in (None, patch.dead), (f"patch-{number}", patch.live):
            if load:
                whole = member.per_length(load) * (patch.stop - patch.start)
                yield _PartialLoad(action, whole, patch.start, patch.stop)
    for axle in loads.vehicle.axles if loads.vehicle else ():
        yield _PartialLoad(VEHICLE, axle, AWAY, AWAY)


def _distinct(actions: list[str | None]) -> list[str]:
    return list(dict.fromkeys(name for name in actions if name))


def _is_dead(action: str | None) -> bool:
    return action is None or action.startswith(DEAD_POINT)


class _Frames(NamedTuple):
    """One element for each member of a group."""

    side_loads: Floats
    """(`SIDE_LOADS`, members)"""
    height: Floats
    push_level: Floats


class Group:
    """Members with one scheme and the same kinds of load.

    The loads of each are, in order: a frame's side loads, the uniform dead load, the uniform live
    load on each span, and the others, of which a vehicle's axles are the last. `across` is for the
    cross span of two-way slabs.
    """

    def __init__(
        self, members: Sequence[Member], others: Sequence[Sequence[_PartialLoad]], across: bool
    ) -> None:
        self.members, first = members, members[0]
        spans = [(m.cross_span,) if across else m.spans or (m.span,) for m in members]
        scheme = Scheme(1) if across else first.beam.scheme
        self.beams = Beams(scheme, np.array(spans, float).T)
        self._actions = [each.action for each in others[0]]
        numbers = [[(each.force, each.start, each.stop) for each in own] for own in others]
        self._others = np.array(numbers, float).reshape(len(members), -1, 3).T
        self.axles = self._actions.count(VEHICLE)
        self.is_frame = bool(first.portal)
        self.dead = SIDE_LOADS if self.is_frame else 0
        """The index of the uniform dead load."""
        self.live = slice(self.dead + 1, self.dead + 1 + scheme.count)
        """Those of the uniform live load."""
        self.size = self.live.stop + len(self._actions)
        """The number of loads."""
        self._patterned_actions = _distinct(self.action_names(patterned=True))
        self._unpatterned_actions = _distinct(self.action_names(patterned=False))

    def live_actions(self, patterned: bool) -> list[str]:
        """Their names in the order of their numbers, with the spans' live load patterned or not."""
        return self._patterned_actions if patterned else self._unpatterned_actions

    def action_names(self, patterned: bool) -> list[str | None]:
        """That of each load."""
        scheme = self.beams.scheme
        live = [
            f"live-span-{i + 1}" if patterned or scheme.overhangs(i) else ALL_SPANS
            for i in range(scheme.count)
        ]
        sides = [wind for wind in WINDS for _ in ("wind", "push")] if self.is_frame else []
        return [*sides, None, *live, *self._actions]

    def structure(
        self, members: Indices, given: Mapping[str, Floats], method: MomentRule, patterned: bool
    ) -> Structure:
        """`given` holds the arguments of the `beam` solver, and `scale`, for each of `members`."""
        loads = self.members[members[0]].loads
        gaps = np.array(loads.vehicle.gaps, float) if loads and loads.vehicle else None
        return Structure(
            self.beams,
            members,
            self._loads(members, given, self._numbered_actions(patterned)),
            method,
            self._portals(members, given) if self.is_frame else None,
            gaps,
        )

    def _loads(self, members: Indices, given: Mapping[str, Floats], actions: Actions) -> LoadArrays:
        """A point load takes the greatest factor of any span, and each span its share of that."""
        spans = self.beams.spans[:, members]
        supports = np.vstack([0 * spans[0], spans.cumsum(axis=0)])
        force, start, stop = self._others[..., members]
        live = np.array([not _is_dead(name) for name in self._actions], bool)[:, None]
        force = force * np.where(live, given["live_factor"] * given["scale"], 1)
        factors, spread = (np.broadcast_to(given[key], spans.shape) for key in OF_THE_SPAN)
        greatest = factors.max(axis=0)
        force = force * np.where(start == stop, greatest, 1)
        sides = self._frames.side_loads[:, members] if self.is_frame else force[:0]
        off_the_beam = np.full(sides.shape, AWAY)
        force = np.vstack([sides, given["dead"] * supports[-1], given["live"] * spans, force])
        start = np.vstack([off_the_beam, supports[0], supports[:-1], start])
        stop = np.vstack([off_the_beam, supports[-1], supports[1:], stop])
        share = factors / np.where(greatest, greatest, 1)
        return LoadArrays(force[:, None], start[:, None], stop[:, None], share, spread, actions)

    def _numbered_actions(self, patterned: bool) -> Actions:
        numbers = {name: i for i, name in enumerate(self.live_actions(patterned), DEAD + 1)}
        names = self.action_names(patterned)
        return Actions(
            of_load=np.array([numbers[name] if name else DEAD for name in names]),
            rivals=tuple(numbers[wind] for wind in WINDS if wind in numbers),
            local=tuple(number for name, number in numbers.items() if _is_dead(name)),
        )

    @cached_property
    def _frames(self) -> _Frames:
        portals = [member.portal for member in self.members if member.portal]
        wind = [(each.wind or 0) * each.height for each in portals]
        push = [each.push.force if each.push else 0 for each in portals]
        return _Frames(
            side_loads=np.array([wind, push, wind, push], float),
            height=np.array([each.height for each in portals], float),
            push_level=np.array([each.push.at if each.push else 0 for each in portals], float),
        )

    def _portals(self, members: Indices, given: Mapping[str, Floats]) -> Portals:
        """The stiffnesses are those of the concrete alone, as Thullie permits (1915, § 74)."""
        chosen = [self.members[i] for i in members]
        portals = [member.portal for member in chosen if member.portal]
        _, beam = _area_and_inertia([member.section for member in chosen], given["width"])
        area, column = _area_and_inertia([each.column.section for each in portals], np.inf)
        (span,) = self.beams.spans[:, members]
        height, level = self._frames.height[members], self._frames.push_level[members]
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


class _Gathering(NamedTuple):
    """A group while its members are being found."""

    number: int
    across: bool
    members: list[Member]
    others: list[list[_PartialLoad]]


@dataclass(frozen=True, eq=False)
class Groups:
    """For each station: its group (−1 if it has no loads), and its member's place in it."""

    groups: list[Group]
    group_of: Indices
    place_of: Indices

    @classmethod
    def of(cls, batch: Batch) -> "Groups":
        """The two directions of a two-way slab are in different groups."""
        gathered: dict[object, _Gathering] = {}
        group_of, place_of = np.full((2, len(_DIRECTIONS), len(batch.members)), -1)
        for i, member in enumerate(batch.members):
            if not (loads := member.loads):
                continue
            for direction in _DIRECTIONS if member.cross_span else [_ALONG]:
                across = direction == _ACROSS
                others = [] if loads.uniform else list(_partial_loads(member, loads, across))
                shape = (
                    across,
                    len(member.spans) if member.spans else 1,
                    member.ends,
                    member.portal and member.portal.feet,
                    *(each.action for each in others),
                )
                if (group := gathered.get(shape)) is None:
                    group = gathered[shape] = _Gathering(len(gathered), across, [], [])
                group_of[direction, i], place_of[direction, i] = group.number, len(group.members)
                group.members.append(member)
                group.others.append(others)
        groups = [Group(each.members, each.others, each.across) for each in gathered.values()]
        ways = batch.of_cuts(lambda cut: _ACROSS if cut.location.kind == "cross-span" else _ALONG)
        return cls(groups, group_of[ways, batch.owner], place_of[ways, batch.owner])
