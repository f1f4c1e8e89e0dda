"""Records what a release offers, for tests/compatibility/ to hold every later version to it.

Run it with the Python in which that release is installed:

    RELEASE/.venv/bin/python scripts/record_release.py RELEASE/examples tests/compatibility/format-1

Further designs and schedules that lie under the folder's `designs/` are recorded too.
"""

import argparse
import inspect
import re
import shutil
import sys
import tempfile
from collections import defaultdict
from pathlib import Path

import yaml

import zelbet
from zelbet.codes.inputs.names import INPUTS
from zelbet.codes.rule_sets.loader import FOLDER, rule_set, shipped_ids
from zelbet.codes.rule_sets.soundness import _Shapes
from zelbet.codes.solvers.methods import METHODS

sys.path.append(str(Path(__file__).parents[1] / "tests/compatibility"))

import offered
import user_rules

HEADER = "# Recorded from the release by scripts/record_release.py. Do not edit.\n"
ATTRIBUTES = {
    "zelbet": " ".join(zelbet.__all__),
    "Results": "verdict to_dict",
    "Result": "member code verdict provisional utilisation governing checks values assumptions "
    "to_dict",
    "CheckResult": "id status value limit unit utilisation at_least clause source provisional "
    "location missing reason",
    "comparison": "results to_dict",
    "ratings": "to_dict",
    "rating": "result loads factor governing reason provisional",
    "sizings": "to_dict",
    "capacities": "to_dict",
    "Sheet": "to_pdf to_text to_dict",
    "InputError": "describe",
}
"""What docs/python.md promises. Bring it up to date before recording."""
STARTERS = ["slab", "beam", "column", "continuous", "floor", "schedule"]


class Dumper(yaml.SafeDumper):
    """A mapping has one key a line, and so has a list of files. Other lists run on."""

    def represent_list(self, items):
        run_on = all(isinstance(item, str) and "/" not in item for item in items)
        return self.represent_sequence("tag:yaml.org,2002:seq", items, flow_style=run_on)


Dumper.add_representer(list, Dumper.represent_list)


def save(path, data):
    text = yaml.dump(data, Dumper=Dumper, sort_keys=False, width=96, allow_unicode=True)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(HEADER + text, encoding="utf-8")


def freeze(source, target, *patterns):
    for path in (path for pattern in patterns for path in source.glob(pattern)):
        copy = target / path.relative_to(source)
        copy.parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(path, copy)


def by_place(pairs):
    found = defaultdict(list)
    for place, name in sorted(pairs):
        found[place].append(name)
    return {place: " ".join(names) for place, names in found.items()}


def design_facts(path):
    found = set()
    for command in offered.COMMANDS:
        try:
            document = offered.answer(path, command)
        except ValueError:  # the command does not apply to this file
            continue
        found |= offered.facts(command, document, lasting=True)
    return found


def grouped(facts):
    """Each key once, under the commands, members and codes that share it."""
    whole = {scope: sorted({f[i] for f in facts}) for i, scope in enumerate(offered.SCOPES)}
    rows = facts
    for i in 2, 0, 1:
        merged = defaultdict(list)
        for row in rows:
            merged[row[:i], row[i + 1 :]].append(row[i])
        rows = [(*left, tuple(sorted(each)), *right) for (left, right), each in merged.items()]
    groups = defaultdict(list)
    for *scopes, place, name in rows:
        named = zip(offered.SCOPES, scopes, strict=True)
        groups[tuple((k, v) for k, v in named if list(v) != whole[k])].append((place, name))
    return whole | {
        "groups": [
            {scope: list(names) for scope, names in scopes} | {"has": by_place(pairs)}
            for scopes, pairs in sorted(groups.items(), key=lambda group: (len(group[0]), group[0]))
        ]
    }


def quick_runs(facts):
    """A few runs that between them show every key that a command adds to those of `check`."""
    shown, sizes = defaultdict(set), defaultdict(set)
    for file, its_facts in facts.items():
        for fact in its_facts:
            located = " at " in fact.place or fact.place == "result.sections"
            if located or fact._replace(command="check") in its_facts or "[every]" in fact.place:
                continue
            run = file, fact.command, "" if fact.command == "compare" else fact.code
            command = "capacity" if fact.command in offered.METHODS else fact.command
            shown[run].add((command, re.sub(r"\.sections\b.*", ".sections", fact.place), fact.name))
            sizes[run].add(fact.member)
    left, runs = set().union(*shown.values()), []
    while left:
        run = max(sorted(shown), key=lambda run: len(shown[run] & left) / (3 + len(sizes[run])))
        left -= shown[run]
        runs.append(" ".join(filter(None, run)))
    return sorted(runs)


def interface(release, scratch):
    commands = re.findall(r"^    ([a-z]+) ", offered.printed("--help"), re.MULTILINE)
    objects, python = offered.objects(release), {}
    for owner, names in ATTRIBUTES.items():
        found = {name: getattr(objects[owner], name) for name in names.split()}
        python[owner] = {
            name: offered.arguments(each) if inspect.isroutine(each) else None
            for name, each in found.items()
        }
    return {
        "csv": offered.csv_columns(release / "designs/examples/beam.yaml", scratch),
        "options": {"": offered.options()} | {name: offered.options(name) for name in commands},
        "starters": STARTERS,
        "python": python,
        "keys": by_place(offered.other_keys(release)),
    }


def rule_names(release, files, scratch):
    names = {
        "inputs": list(INPUTS),
        "outputs": {name: list(method.outputs) for name, method in METHODS.items()},
        "rule sets": {},
    }
    design = user_rules.all_members(release, files)
    for code in [*shipped_ids(), user_rules.BASE]:
        rules = rule_set(release / user_rules.SUPPLIED if code == user_rules.BASE else code)
        shapes = _Shapes(rules)
        for name in sorted(rules.definitions, key=lambda name: len(rules.reached_from([name]))):
            shapes.add(name)
        own = names["rule sets"][code] = {
            "per layer": sorted(shapes.layered),
            "unread": sorted(set(rules.definitions) - rules.in_use),
        }
        entries = user_rules.reading_everything(release, code, names)
        results = zelbet.check(design, user_rules.write(scratch, release, code, entries))
        own["never known"] = sorted(user_rules.never_known(results, entries))
    return names


def record(examples, release, scratch):
    designs = release / "designs"
    freeze(examples, designs / "examples", "*.yaml", "*.csv")
    freeze(FOLDER, release / "codes", "*-*.yaml", "common/*.yaml")
    paths = sorted(path for path in designs.rglob("*") if path.is_file())
    facts = {path.relative_to(designs).as_posix(): design_facts(path) for path in paths}
    for file in [file for file in facts if not facts[file]]:
        print(f"{file}: no command takes it as a design")
        del facts[file]
    for file, its_facts in facts.items():
        saved = grouped(its_facts)
        assert offered.recorded_facts(saved) == its_facts
        save(release / f"results/{file}.keys", saved)
    complete = [file for file in facts if any(fact.command == "check" for fact in facts[file])]
    runs = {"files": list(facts), "complete": complete, "quick": quick_runs(facts)}
    save(release / "runs.yaml", runs)
    save(release / "interface.yaml", interface(release, scratch))
    save(release / "names.yaml", rule_names(release, complete, scratch))


if __name__ == "__main__":
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("examples", type=Path, help="the release's folder of examples")
    parser.add_argument("folder", type=Path, help="where the record goes")
    given = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        record(given.examples, given.folder, Path(folder))
