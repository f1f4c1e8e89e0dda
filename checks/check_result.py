"""One check at one section."""

from dataclasses import dataclass
from typing import Any

from ..codes.schema import CheckKind
from .steps import tidy


@dataclass(frozen=True, slots=True)
class CheckResult:
    """One check at one section. With `at_least`, the value must reach the limit.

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

    def to_dict(self) -> dict[str, Any]:
        entry = {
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
        optional = {
            "location": self.location,
            "at_least": self.at_least,
            "missing": list(self.missing),
            "reason": self.reason,
        }
        return entry | {key: value for key, value in optional.items() if value}
