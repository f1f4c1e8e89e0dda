"""The failure load of one member, beside what one regulation permits."""

from dataclasses import dataclass
from typing import Any, Literal

from ..checks.answers import Answers
from ..checks.results.result import Result
from ..working.json_numbers import tidied
from ..working.parts import json_steps
from .record.for_sheet import FailureWorking, for_sheet
from .record.groundwork import Groundwork
from .specimen import Reserve, Specimen

MethodName = Literal["thullie", "szalai", "cohn"]
AT_MOST_NOTES = (
    "may-buckle",
    "core-may-buckle",
    "other-check-governs",
    "shear-unknown",
    "bars-end",
    "lifts-off",
    "relief-left-out",
)
"""Each of these notes makes a failure load an upper bound."""
_LIVE_LOADS = "live_load", "live_load_per_area", "point_load"


@dataclass(frozen=True, slots=True)
class Capacity:
    """`reserve` is None, and `reason` says why, if the method gives no failure load.

    Only `to_dict` is public.
    """

    method: MethodName
    result: Result
    """The ordinary check at the given load, which no method changes."""
    specimen: Specimen
    reserve: Reserve | None
    reason: str | None
    at_most: bool
    """The member may buckle, shear or lose its bond before it fails in this way."""

    @property
    def provisional(self) -> bool:
        """Whether the failure load rests on a derived or assumed property of a material."""
        return any(self.specimen.work.notes.values())

    @property
    def values(self) -> dict[str, float]:
        """In kg and cm, with strains in ‰."""
        found = dict(self.specimen.work.values)
        if reserve := self.reserve:
            found |= {f"failure_{key}": load for key, load in reserve.failure.items()}
            found |= {f"permitted_{key}": load for key, load in reserve.permitted.items()}
            factors = {"safety_factor": reserve.safety_factor, "load_factor": reserve.load_factor}
            found |= {key: factor for key, factor in factors.items() if factor is not None}
        rated = self.specimen.rating.loads
        return found | {f"permitted_{key}": rated[key] for key in _LIVE_LOADS if key in rated}

    def working(self, full: bool) -> FailureWorking:
        """For a sheet. With `full` it has every section and mechanism."""
        specimen = self.specimen
        return for_sheet(specimen.work, Groundwork(specimen.detail, specimen.rating, full))

    def to_dict(self, trace: bool = False) -> dict[str, Any]:
        entry, work = self.result.to_dict(), self.specimen.work
        entry["values"] |= tidied(self.values)
        entry["assumptions"] = list(dict.fromkeys([*entry["assumptions"], *work.notes]))
        for place, values in work.by_location.items():
            entry.setdefault("sections", {}).setdefault(place, {}).update(tidied(values))
        entry |= {"method": self.method, "at_most": self.at_most}
        entry["failure_provisional"] = self.provisional
        if self.reserve and self.reserve.location:
            entry["failure_location"] = self.reserve.location
        if self.reason:
            entry["reason"] = self.reason
        if trace:
            entry["steps"] = json_steps(work.parts)
        return entry


class Capacities(Answers[Capacity]):
    """What `capacity` gives."""
