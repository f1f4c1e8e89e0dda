"""A released design still opens, and its JSON has every key, location and check that it had.

`check` runs on every file under every code. The other commands are slow, so they run on the few
files that between them show every key that they add. With ZELBET_TESTS=full they run on
every file under every code, which takes minutes.
"""

from fnmatch import fnmatchcase
from functools import cache

import pytest
from offered import RELEASES, Fact, answer, facts, read, recorded_facts
from thoroughness import FULL

import zelbet

CORRECTED = {
    "examples/size-floor.yaml | size | P1 | france-1906 | result.checks at span-2-hogging"
    " | steel-compression": (
        "The span's bond was checked under a shear force that acts only where it hogs. The thicker "
        "bars that suffice lie just outside the compressed zone."
    ),
}
"""What a release gave wrongly and is no longer held, with the reason for each.

A key is a line of a failure's message, and may have `*` in it.
"""

PLAIN_VALUES = "check", "compare", "rate"
"""The commands whose `values` repeat all those of the governing section."""


@cache
def record(release, file):
    return read(release / f"results/{file}.keys")


def runs():
    for release in RELEASES:
        listed = read(release / "runs.yaml")
        if FULL:
            chosen = [f"{f} {c}" for f in listed["files"] for c in record(release, f)["commands"]]
        else:
            chosen = [f"{file} check" for file in listed["complete"]] + listed["quick"]
        yield from (pytest.param(release, run, id=f"{release.name} {run}") for run in chosen)


def lost(file, held, command, document):
    """The lines for what is held and is not in the document."""
    missing = held - facts(command, document)
    for entry in document["results"] if command in PLAIN_VALUES else ():
        own = command, entry["member"], entry["code"]
        governing = f"result.sections.{entry.get('location')}"
        missing |= {
            fact._replace(place="result.values")
            for fact in held
            if fact[:4] == (*own, governing) and fact.name not in entry["values"]
        }
    return sorted(" | ".join((file, *fact)) for fact in missing)


def is_corrected(line):
    patterns = (pattern for pattern, reason in CORRECTED.items() if reason.strip())
    return any(fnmatchcase(line, pattern.replace("[", "[[]")) for pattern in patterns)


@pytest.mark.parametrize("release", RELEASES, ids=lambda release: release.name)
def test_every_file_opens_with_its_members(release):
    for file in read(release / "runs.yaml")["files"]:
        members = zelbet.load(release / "designs" / file).members
        assert sorted(member.name for member in members) == record(release, file)["members"], file


@pytest.mark.parametrize(("release", "run"), list(runs()))
def test_the_json_has_all_that_it_had(release, run):
    file, command, *code = run.split()
    held = {
        fact
        for fact in recorded_facts(record(release, file))
        if fact.command == command and code in ([], [fact.code])
    }
    assert held
    lines = lost(file, held, command, answer(release / "designs" / file, command, *code))
    lines = [line for line in lines if not is_corrected(line)]
    assert not lines, "\n".join(["No longer in the JSON:", *lines])


def test_another_section_may_govern_but_no_key_may_go():
    def document(location, values, checked=("span-1", "support-2")):
        sections = {"span-1": {"moment": 1, "deflection": 2}, "support-2": {"moment": -1}}
        checks = [{"id": "shear", "location": each} for each in checked]
        entry = {"member": "B", "code": "c", "location": location, "sections": sections}
        return {"results": [entry | {"checks": checks, "values": dict.fromkeys(values, 0)}]}

    def lost_between(old, new):
        lines = lost("f", facts("check", old, lasting=True), "check", new)
        return [Fact(*line.split(" | ")[1:])[3:] for line in lines]

    span, support = document("span-1", ["moment", "deflection"]), document("support-2", ["moment"])
    assert lost_between(span, support) == lost_between(support, span) == []
    assert lost_between(support, document("span-1", ["moment"])) == [
        ("result.values", "deflection")
    ]
    assert lost_between(support, document("support-2", ["moment"], ["span-1"])) == [
        ("result.checks at support-2", "shear")
    ]
