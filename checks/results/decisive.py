"""Of all the checks of a member, those that decide."""

import math

from .check_result import CheckResult
from .detail import Detail

Key = tuple[int, str]
"""Of `Detail.checks`: a station and a check's id."""
_SEVERITY = {"fail": 2, "not-checked": 1}


def severity(check: CheckResult) -> tuple[int, float]:
    """For sorting. A failure with no utilisation is the worst of all."""
    ratio = math.inf if check.utilisation is None else round(check.utilisation, 9)
    return _SEVERITY.get(check.status, 0), ratio if check.status in ("pass", "fail") else 0


def worst_of_each(detail: Detail) -> dict[str, Key]:
    """Where each check is worst. Of equals, the first holds."""
    checks, found = detail.checks, dict[str, Key]()
    for key, check in checks.items():
        if check.id not in found or severity(check) > severity(checks[found[check.id]]):
            found[check.id] = key
    return found


def deciding(detail: Detail) -> Key | None:
    """The governing check, unless that rests on an assumption and another fails without one."""
    checks = detail.checks
    if not (detail.governing and detail.governing.provisional):
        return detail.governing_key
    firm = (key for key, each in checks.items() if each.status == "fail" and not each.provisional)
    return max(firm, key=lambda key: severity(checks[key]), default=detail.governing_key)


def worth_working(detail: Detail, full: bool = False) -> list[Key]:
    """Each check of the verdict where it is worst. With `full`, all but the mirror images."""
    checks = detail.checks
    if full:
        return [key for key in checks if not is_mirrored(detail, key)]
    chosen = {*worst_of_each(detail).values(), detail.governing_key, deciding(detail)}
    return [key for key, check in checks.items() if key in chosen and check.kind != "note"]


def is_mirrored(detail: Detail, key: Key) -> bool:
    """Whether an earlier location has the same steel and the same results."""
    station, name = key
    return detail.standing_for(station) in detail.twins and not detail.rules.checks[name].once
