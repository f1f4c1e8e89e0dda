"""Rule sets that a user of a release could have written, from its frozen YAML."""

import json
from functools import cache

from offered import read

import zelbet

BASE = "working-stress"
SUPPLIED = "designs/examples/betonverein-1904.yaml"
"""It gives the five limits that `working-stress` leaves to a regulation."""
GROUPS = "parameters", "quantities", "solvers", "checks", "notes", "values"

_read = cache(read)


def _lineage(path):
    parents = _read(path).get("extends", [])
    for name in [parents] if isinstance(parents, str) else parents:
        yield from _lineage(path.parent / (name if name.endswith(".yaml") else f"{name}.yaml"))
    yield _read(path)


def released(release, code):
    """Every entry of a regulation, with those that it inherits, by group."""
    files = list(_lineage(release / f"codes/{code}.yaml"))
    merged = {group: {} for group in GROUPS}
    for file in [*files, _read(release / SUPPLIED)] if code == BASE else files:
        for name in [*file.get("parameters", ()), *file.get("quantities", ())]:
            merged["parameters"].pop(name, None)
            merged["quantities"].pop(name, None)
        for group in GROUPS:
            merged[group] |= file.get(group, {})
    return merged


def write(folder, release, code, entries):
    """The path of a rule set that extends `code` with these entries."""
    if code == BASE:
        given = _read(release / SUPPLIED)["parameters"] | entries.get("parameters", {})
        entries = entries | {"parameters": given}
    path = folder / "mine.json"
    path.write_text(json.dumps({"id": "mine", "extends": code, **entries}), encoding="utf-8")
    return path


def readings(names, layered):
    """`values` that show each of these names as `my_NAME`."""
    return {f"my_{name}": f"sum({name})" if name in layered else f"1 * {name}" for name in names}


def reading_everything(release, code, names):
    """It reads each input, parameter and quantity, and each output of each solver."""
    entries, own = released(release, code), names["rule sets"][code]
    outputs = {
        f"{solver}_{output}": {"solution": f"{solver}.{output}"}
        for solver, call in entries["solvers"].items()
        for output in names["outputs"][call["method"]]
    }
    defined = [*entries["parameters"], *entries["quantities"]]
    solved = {f"solved_{name}": quantity for name, quantity in outputs.items()}
    values = readings([*names["inputs"], *defined, *solved], own["per layer"])
    return {"quantities": solved, "values": values}


def overriding_everything(release, code, names):
    """It repeats each entry. One that nothing reads would be refused, so it reads those itself."""
    entries, own = released(release, code), names["rule sets"][code]
    entries["values"] |= readings(own["unread"], own["per layer"])
    return entries


def all_members(release, files):
    """The members of these files in one design, so that a rule set is loaded and run once."""
    members = [
        member.model_copy(update={"name": f"{file} {member.name}"})
        for file in files
        for member in zelbet.load(release / "designs" / file).members
    ]
    return zelbet.Design(members=members)


def sections(result):
    entry = result.to_dict()
    return entry.get("sections", {"": entry["values"]})


def never_known(results, entries):
    """The names that these entries read, and that have no value at any section."""
    known = {key for result in results for values in sections(result).values() for key in values}
    return {key.removeprefix("my_") for key in entries["values"] if key not in known}
