"""What sizing found. Like a check's result, it holds ids and numbers, and no language."""

from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

from ..checks.answers import Answers
from ..checks.results.detail import Detail
from ..checks.results.result import Result
from ..codes.rule_sets.rule_set import RuleSet
from ..designs.along.rows import rows
from ..designs.errors import KeyPath
from ..designs.model.details import Layers
from ..designs.model.fields import Model
from ..designs.model.member import Member
from ..designs.model.section import Layer, Section
from ..designs.model.unknown import UNKNOWN
from ..locales import Message
from ..working.calculation import Calculation
from ..working.json_numbers import tidied, tidy
from ..working.parts import Part
from .bars.cages import steel_of
from .no_design import NoDesignReason
from .released_steps import released_steps
from .search.cheapest import SearchRow
from .side import Side
from .ultimate_slab import UltimateSlab

Stage = Literal["depth", "web", "search", "steel", "bond", "fittings", "bar-ends"]
"""What a calculation finds. `bond` is a section's steel where only its perimeter governs."""


class Provided(NamedTuple):
    """The bars chosen for one face, beside the steel that the theory asks there."""

    path: KeyPath
    side: Side | None
    """None for a ring."""
    theory: float
    needed: float
    """More than `theory` where not all the steel counts."""
    layers: Layers
    area: float
    shortfall: Message | None
    """Why `area` is less than `needed`, if it is."""


@dataclass
class Sized:
    """One member under one regulation. `reason` is None only if the design passes its check.

    Only `to_dict` is public.
    """

    given: Member
    rules: RuleSet
    verdict: str
    reason: NoDesignReason | None
    result: Result | None = None
    """The check of the finished member, or of the nearest miss."""
    limits_from: Result | None = None
    """With no such check, the one that the limits were read from. It has their assumptions."""
    without_own_limits: Result | None = None
    """The regulation's own check of a design that was made for the user's limits."""
    advice: list[Message] = field(default_factory=list)
    """Why there is no design, and what to change."""
    stages: list[tuple[Stage, Calculation]] = field(default_factory=list)
    other_sections: list[Calculation] = field(default_factory=list)
    """The steel of the sections that do not govern."""
    search: list[SearchRow] = field(default_factory=list)
    """The designs that a search for the cheapest shows."""
    bar_areas: dict[KeyPath, list[float]] = field(default_factory=dict)
    provided: list[Provided] = field(default_factory=list)
    conventions: list[Message] = field(default_factory=list)
    """How the open dimensions are chosen, whatever the regulation."""
    remarks: list[Message] = field(default_factory=list)
    quantities: Calculation | None = None
    ultimate: UltimateSlab | None = None

    @property
    def member(self) -> Member | None:
        """The finished member, unless it fails."""
        sound = self.result and self.reason in (None, "incomplete")
        return self.result.detail.member if self.result and sound else None

    @property
    def detail(self) -> Detail | None:
        """Of the check that its forces and limits were read from."""
        result = self.result or self.limits_from
        return result.detail if result else None

    @property
    def provisional(self) -> bool:
        if self.limits_from:
            return any(self.limits_from.detail.assumptions.values())
        return bool(self.result and self.result.provisional)

    def add(self, stage: Stage, *calculations: Calculation) -> None:
        self.stages += [(stage, work) for work in calculations]

    def of_stage(self, *stages: Stage) -> list[Calculation]:
        return [work for stage, work in self.stages if stage in stages]

    @property
    def calculations(self) -> list[Calculation]:
        return [work for _, work in self.stages]

    @property
    def all_calculations(self) -> list[Calculation]:
        """With those of the quantities and of Atsagortsyan's slab."""
        extras = self.quantities, self.ultimate.work if self.ultimate else None
        return [work for work in (*self.calculations, *extras) if work]

    @property
    def parts(self) -> list[Part]:
        return [part for work in self.all_calculations for part in work.parts]

    def to_dict(self, trace: bool = False) -> dict[str, Any]:
        entry = self.result.to_dict(trace) if self.result else self._unchecked()
        for work in self.calculations:
            entry["values"] |= tidied(work.values)
        for path, areas in self.bar_areas.items():
            key = str(path[-1]).replace("bars", "bar_areas")
            _put(entry["values"], (*path[:-1], key), [*map(tidy, areas)])
        if self.member:
            entry["design"] = _described(self.member)
        if self.quantities:
            entry["quantities"] = tidied(self.quantities.values)
        if self.ultimate:
            work, result = self.ultimate
            entry["atsagortsyan"] = tidied(work.values)
            if result:
                slab = {"design": _described(result.detail.member), "check": result.to_dict()}
                entry["atsagortsyan"] |= slab
        if trace:
            entry["steps"] = released_steps(self.parts) + entry.get("steps", [])
        return entry | ({"reason": self.reason} if self.reason else {})

    def _unchecked(self) -> dict[str, Any]:
        return {
            "member": self.given.name,
            "code": self.rules.id,
            "verdict": self.verdict,
            "provisional": self.provisional,
            "utilisation": None,
            "governing": None,
            "checks": [],
            "values": {},
            "assumptions": list(self.limits_from.assumptions) if self.limits_from else [],
        }


class Sizings(Answers[Sized]):
    """What `size` gives."""


def _put(tree: dict[str, Any], path: KeyPath, value: object) -> None:
    for key in path[:-1]:
        tree = tree.setdefault(str(key), {})
    tree[str(path[-1])] = value


def _described(member: Member) -> dict[str, Any]:
    """The section and its steel under the design file's keys, with numbers in cm and cm²."""
    found: dict[str, Any] = {}
    for key in "section", "stirrups", "bent_bars", "anchorage", "ties", "spiral":
        if part := getattr(member, key):
            found[key] = {
                name: _plain(value) for name, value in part if value != _usual(part, name)
            }
    for key in "stirrups", "bent_bars", "ties", "support_bars":
        if getattr(member, key) is UNKNOWN:
            found[key] = UNKNOWN.value
    for path, layers in steel_of(member).items():
        _put(found, path, [_layer(member.section, layer) for layer in layers])
    return found


def _usual(part: Model, key: str) -> object:
    """What is left out of the description."""
    return 2 if isinstance(part, Section) and key == "sides" else None


def _layer(section: Section, layer: Layer) -> dict[str, Any]:
    area = sum(row.area for row in rows(section, [layer]))
    return {key: _plain(value) for key, value in layer if value} | {"area": tidy(area)}


def _plain(value: Any) -> object:
    return tidy(value) if isinstance(value, float) else getattr(value, "text", value)
