"""The verdict on one member under one regulation. It holds ids and numbers, and no language."""

from typing import Any

from ...designs.model.arrivals import Arrival, arrivals
from ...working.json_numbers import tidy
from ...working.parts import json_steps
from ..evaluation.outcomes import VERDICTS
from ..notebook import ShownInNotebooks
from .bar_lengths import bar_lengths
from .check_result import CheckResult
from .detail import Detail, known
from .working import working


class Result(ShownInNotebooks):
    """Its attributes mean what they do in the JSON result. `detail` is internal."""

    def __init__(self, detail: Detail) -> None:
        summary, index = detail.evaluation.summary, detail.index
        self.detail = detail
        self.member: str = detail.member.name
        self.code: str = detail.rules.id
        self.verdict: str = VERDICTS[summary.verdict[index]]
        self.provisional = bool(summary.provisional[index])
        self.utilisation = known(summary.utilisation[index])
        check = summary.check[index]
        self.governing: str | None = detail.evaluation.checks[check] if check >= 0 else None

    def __repr__(self) -> str:
        return f"<Result {self.member!r} under {self.code}: {self.verdict}>"

    @property
    def checks(self) -> tuple[CheckResult, ...]:
        return tuple(self.detail.checks.values())

    @property
    def values(self) -> dict[str, float]:
        """Intermediate values at the governing location, in kg and cm."""
        return self.detail.values(self.detail.station) if self.detail.stations else {}

    @property
    def assumptions(self) -> tuple[str, ...]:
        """The ids of the assumptions and notes that this result rests on."""
        return tuple(self.detail.assumptions)

    def to_dict(self, trace: bool = False) -> dict[str, Any]:
        """The JSON form. `trace` adds the working."""
        detail = self.detail
        entry: dict[str, Any] = {
            "member": self.member,
            "code": self.code,
            "verdict": self.verdict,
            "provisional": self.provisional,
            "utilisation": tidy(self.utilisation),
            "governing": self.governing,
            "checks": [check.to_dict() for check in self.checks],
            "values": self.values,
            "assumptions": list(self.assumptions),
        }
        if detail.stations and (location := detail.location(detail.station).id):
            entry["location"] = location
            entry["sections"] = {detail.location(i).id: detail.values(i) for i in detail.stations}
        if detail.reactions:
            entry["reactions"] = [each.to_dict() for each in detail.reactions]
        if arrived := arrivals(detail.member):
            entry["carried"] = list(map(_arrival, arrived))
        if lengths := bar_lengths(detail):
            entry["bar_lengths"] = [each.to_dict() for each in lengths]
        if trace:
            entry["steps"] = json_steps(working(detail).parts)
        return entry


def _arrival(arrival: Arrival) -> dict[str, Any]:
    """What reaches each of its places: from a slab in kg/cm, and else in kg."""
    entry: dict[str, Any] = {"member": arrival.member}
    entry |= {"support": arrival.support} if arrival.support else {}
    entry |= {"at": [tidy(at) for at in arrival.places]} if arrival.places else {}
    if arrival.is_known:
        entry |= {key: tidy(arrival.amount(getattr(arrival, key))) for key in ("dead", "live")}
    if arrival.relief:
        entry["live_min"] = tidy(arrival.amount(arrival.relief))
    return entry | ({"reason": arrival.gap} if arrival.gap else {})
