"""A cause: what became of a member's utilisation under another regulation's provisions."""

from dataclasses import dataclass
from typing import Any, NamedTuple

from ...working.json_numbers import tidy
from ..evaluation.outcomes import Verdict
from .provisions import RuleEntry
from .substitution import Swap


class Standing(NamedTuple):
    """How one member fares. A failure with no utilisation has an infinite one."""

    verdict: Verdict
    utilisation: float
    provisional: bool
    """The utilisation rests on an assumption."""
    check: str | None
    place: int
    """The governing station, counted from the member's first."""
    unchecked: int
    """How many checks could not be made, counted at each station."""

    @property
    def decided(self) -> bool:
        return self.verdict in ("pass", "fail") and self.check is not None

    def to_dict(self) -> dict[str, Any]:
        return {
            "verdict": self.verdict,
            "utilisation": tidy(self.utilisation),
            "governing": self.check,
            "provisional": self.provisional,
        }


class Taken(NamedTuple):
    """A value at one station. That of a check is its limit. None if there is none."""

    value: float | None
    provisional: bool


class Exchanged(NamedTuple):
    """A provision, at the station where it mattered, before and after it was exchanged."""

    provision: RuleEntry
    place: int
    own: Taken
    other: Taken

    def to_dict(self) -> dict[str, Any]:
        return {
            "name": self.provision.name,
            "kind": "check" if self.provision.is_check else "value",
            "value": tidy(self.own.value),
            "replaced_by": tidy(self.other.value),
        }


@dataclass(frozen=True, slots=True)
class Cause:
    """One member under `code`, as it is and with some provisions of `other`."""

    code: str
    other: str
    exchanged: tuple[Exchanged, ...]
    before: Standing
    after: Standing
    relief: float
    """By how much the check that the last provision was tried for has fallen."""

    @property
    def swap(self) -> Swap:
        return frozenset(each.provision for each in self.exchanged)

    @property
    def change(self) -> float:
        """By how much the governing utilisation falls."""
        before, after = self.before.utilisation, self.after.utilisation
        return 0.0 if before == after else before - after

    @property
    def turns_verdict(self) -> bool:
        return self.before.verdict == "fail" != self.after.verdict

    def to_dict(self) -> dict[str, Any]:
        return {
            "code": self.code,
            "other": self.other,
            "provisions": [each.to_dict() for each in self.exchanged],
            "before": self.before.to_dict(),
            "after": self.after.to_dict(),
        }
