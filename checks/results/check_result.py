"""One check, where it is worst in a stretch of a member."""

from dataclasses import dataclass
from typing import Any

from ...codes.rule_sets.schema import CheckKind
from ...working.json_numbers import tidy


@dataclass(frozen=True, slots=True)
class CheckResult:
    """With `at_least`, the value must reach the limit.

    `kind` and `met` are internal.
    """

    id: str
    status: str
    value: float | None
    limit: float | None
    unit: str
    utilisation: float | None
    clause: str | None
    source: str | None
    provisional: bool
    location: str | None
    kind: CheckKind
    at_least: bool
    met: bool
    missing: tuple[str, ...]
    reason: str | None
    at: float | None = None
    case: tuple[str, ...] | None = None
    axles: tuple[float, ...] = ()

    def to_dict(self) -> dict[str, Any]:
        entry: dict[str, Any] = {
            "id": self.id,
            "status": self.status,
            "value": tidy(self.value),
            "limit": tidy(self.limit),
            "unit": self.unit,
            "utilisation": tidy(self.utilisation),
            "clause": self.clause,
            "source": self.source,
            "provisional": self.provisional,
        }
        if self.location:
            entry["location"] = self.location
        if self.at_least:
            entry["at_least"] = True
        if self.missing:
            entry["missing"] = list(self.missing)
        if self.reason:
            entry["reason"] = self.reason
        if self.case is not None:
            entry["at"], entry["case"] = tidy(self.at), list(self.case)
        if self.axles:
            entry["axles"] = [tidy(round(each, 6)) for each in self.axles]
        return entry
