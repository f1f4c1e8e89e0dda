"""What the installed zelbet offers, as plain data.

`scripts/record_release.py` saves this for a release, and the tests look for it in today's version.
"""

import contextlib
import inspect
import io
import json
import re
from itertools import product
from pathlib import Path
from typing import NamedTuple

import yaml

import zelbet
from zelbet.cli import run

RELEASES = sorted(Path(__file__).parent.glob("format-*"))
BAD_INPUT = 2
METHODS = "thullie", "szalai", "cohn"
COMMANDS = "check", "compare", "rate", "size", *METHODS
"""A method's name stands for `capacity --method` with it."""
SCOPES = "commands", "members", "codes"
OPTIONAL = {"location", "substituted", "at_least", "missing", "reason"}
"""Keys that a check or a step has only where they apply, so that a new one may lack them."""


class Fact(NamedTuple):
    """One entry of a command's JSON has `name` at `place`."""

    command: str
    member: str
    code: str
    place: str
    name: str


def read(path):
    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    return yaml.load(path.read_text(encoding="utf-8"), loader)


def printed(*words):
    """What a command prints. Raises `ValueError` if it refuses its input."""
    out, err = io.StringIO(), io.StringIO()
    with contextlib.redirect_stdout(out), contextlib.redirect_stderr(err):
        status = run([*map(str, words), "--lang", "en"])
    if status == BAD_INPUT:
        raise ValueError(err.getvalue())
    return out.getvalue()


def answer(path, command, code=None):
    words = ["capacity", "--method", command] if command in METHODS else [command]
    only = ["--code", code] if code else []
    return json.loads(printed(*words, path, *only, "--json", "--trace"))


def facts(command, document, *, lasting=False):
    """With `lasting`, only those that stay true when another section governs or fails first."""
    compared = {each["member"]: each for each in document.get("comparison", ())}
    found = set()
    for entry in document["results"]:
        pairs = {("document", key) for key in document} | set(keys(entry, "result"))
        if comparison := compared.get(entry["member"]):
            pairs |= set(keys(comparison, "comparison"))
        if lasting:
            pairs -= _passing(entry)
        found |= {Fact(command, entry["member"], entry["code"], *pair) for pair in pairs}
    return found


def keys(data, place):
    """(place, name) for every key at every level, and for every check at its location.

    Of a list's items, `[every]` has the keys that all have, and `[some]` those that any has.
    """
    if isinstance(data, list):
        items = [set(keys(item, f"{place}[some]")) for item in data]
        yield from set().union(*items)
        if data and all(isinstance(item, dict) for item in data):
            shared = set.intersection(*map(set, data)) - OPTIONAL
            yield from ((f"{place}[every]", key) for key in shared)
        if place.endswith(".checks"):
            yield from ((f"{place} at {c.get('location', 'the member')}", c["id"]) for c in data)
    elif place.endswith(".differences[some].codes"):  # which codes differ is a matter of numbers
        yield from keys(list(data.values()), place)
    elif isinstance(data, dict):
        for key, value in data.items():
            yield place, key
            yield from keys(value, f"{place}.{key}")
        if place.endswith(".sections"):
            yield from ((f"{place}[some]", key) for values in data.values() for key in values)


def _passing(entry):
    """Keys that are where they are only because of which section governs, or fails first."""
    sections = entry.get("sections", {})
    if len(sections) < 2:
        return set()
    governing = set(sections[entry["location"]])
    everywhere = set.intersection(*map(set, sections.values()))
    found = {("result.values", key) for key in governing - everywhere}
    if (failing := entry.get("failure_location")) in sections:
        others = (values for location, values in sections.items() if location != failing)
        its_own = set(sections[failing]).difference(*others) & set(entry["values"])
        found |= {(f"result.sections.{failing}", key) for key in its_own}
        if failing == entry["location"]:  # a failure's values reach the top whatever governs
            found -= {("result.values", key) for key in its_own - {"deflection"}}
    return found


def recorded_facts(record):
    """A group holds for all the record's commands, members and codes, unless it names some."""
    return {
        Fact(*scope, place, name)
        for group in record["groups"]
        for scope in product(*(group.get(each, record[each]) for each in SCOPES))
        for place, names in group["has"].items()
        for name in names.split()
    }


def csv_columns(design, scratch):
    printed("check", design, "-o", scratch / "results.csv")
    return (scratch / "results.csv").read_text(encoding="utf-8-sig").splitlines()[0].split(",")


def options(*command):
    """The options in a command's help, and whether each takes a value."""
    lines = re.findall(r"^  (-\S.*?)(?:  .*)?$", printed(*command, "--help"), re.MULTILINE)
    return {
        flag: not line.split()[-1].startswith("-")
        for line in lines
        for flag in re.findall(r"(?<!\S)--?[a-z-]+", line)
    }


def arguments(function):
    """Such as `design`, `codes=None` and, for one that is passed by name only, `*brief=False`."""
    return [
        {each.KEYWORD_ONLY: "*", each.POSITIONAL_ONLY: "/"}.get(each.kind, "")
        + each.name
        + ("" if each.default is each.empty else f"={each.default!r}")
        for each in inspect.signature(function).parameters.values()
    ]


def objects(release):
    """One of each object that docs/python.md describes, and the package itself."""
    design = zelbet.load(release / "designs/examples/beam.yaml")
    code = "austria-1911"
    results, ratings = zelbet.check(design, code), zelbet.rate(design, code)
    return {
        "zelbet": zelbet,
        "Results": results,
        "Result": results[0],
        "CheckResult": results[0].checks[0],
        "comparison": zelbet.compare(design),
        "ratings": ratings,
        "rating": ratings[0],
        "sizings": zelbet.size(design, code),
        "capacities": zelbet.capacity(design, "szalai", code),
        "Sheet": zelbet.sheet(results),
        "InputError": zelbet.InputError([]),
    }


def other_keys(release):
    """The keys of `zelbet codes --json` and of a sheet's `to_dict`, by place."""
    design = zelbet.load(release / "designs/examples/beam.yaml")
    sheet = zelbet.sheet(zelbet.check(design, "austria-1911")).to_dict()
    blocks = [block for chapter in sheet["chapters"] for block in chapter["blocks"]]
    found = {
        *keys(json.loads(printed("codes", "--json")), "codes"),
        *keys(json.loads(printed("codes", "austria-1911", "--json")), "codes ID"),
        *keys(sheet, "sheet"),
        *((f"{block['type']} block", key) for block in blocks for key in block),
    }
    return {(place, key) for place, key in found if not place.endswith(".table")}  # numbers
