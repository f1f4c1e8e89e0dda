"""Checks many members in one call, and picks the same figure from each result."""

import pytest
from builders import design

import zelbet


def results(code, members):
    named = (member | {"name": f"M{i}"} for i, member in enumerate(members, 1))
    return list(zelbet.check(design(*named), code))


def assert_each(code, pick, cases, rel=1e-6):
    """`cases` are pairs of a member and what `pick` must take from its result."""
    members, expected = zip(*cases, strict=True)
    for result, wanted in zip(results(code, members), expected, strict=True):
        found = pick(result)
        assert found == _about(wanted, rel), f"{result}: {found}, not {wanted}"


def _about(wanted, rel):
    if isinstance(wanted, list):
        return [_about(each, rel) for each in wanted]
    return wanted if isinstance(wanted, str | bool | None) else pytest.approx(wanted, rel=rel)


def find(result, check, location=None):
    found = [each for each in result.checks if (each.id, each.location) == (check, location)]
    assert found, f"{result} has no {check} at {location}"
    return found[0]


def value(check, location=None):
    return lambda result: find(result, check, location).value


def limit(check, location=None):
    return lambda result: find(result, check, location).limit


def figure(key, location=None):
    """One of a result's `values`, at the governing location or at this one."""
    if location is None:
        return lambda result: result.values.get(key)
    return lambda result: result.to_dict()["sections"].get(location, {}).get(key)


def several(*picks):
    return lambda result: [pick(result) for pick in picks]


def steps(result):
    """The first value of each symbol in the working."""
    return {each["symbol"]: each["value"] for each in reversed(result.to_dict(True)["steps"])}
