"""Changes each number of the shipped rule sets by 20 %, up and down, and looks for a failing test.

    python scripts/mutate_rule_sets.py                          # every number, every test
    python scripts/mutate_rule_sets.py austria shear.yaml:40    # some files, or a line of one
    python scripts/mutate_rule_sets.py --tests tests/provisions # a survivor then costs seconds

It is run by hand, works in a scratch copy, and exits with 1 if a number survives either change.
A number is a parameter's value or range, a table's key or cell, or a literal in a formula, an
equation or a condition. Only a failed assertion catches a change: a crash or a refusal does not.

Left out are zeros, which 20 % does not change; the changes in `EQUIVALENT`; and digits in words,
such as clauses, units and notes. The tests that are left out are those that take a `snapshot`, and
those in `NO_EVIDENCE`. The tests in tests/provisions are meant to catch every change by themselves.
"""

import argparse
import gc
import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
import time
import traceback
from collections.abc import Callable, Iterator
from importlib import import_module
from pathlib import Path
from typing import Any, NamedTuple

import pytest
import yaml
from _pytest.runner import runtestprotocol

ROOT = Path(__file__).resolve().parents[1]
CATCHERS = ROOT / "build" / "catchers.json"
"""The test that caught each change in the last run. It is tried first."""
FACTORS = 1.2, 0.8

NO_EVIDENCE = (
    "tests/compatibility/",  # recorded results are snapshots in kind
    "tests/locales/",  # catalogues follow the text of a rule set, not its meaning
    "tests/test_docs.py",  # so do the figures that the manual quotes
    "tests/test_install.py",
    "test_a_shipped_code_is_sound",  # a value out of its range only fails to load
)

# Changes that no input tells from the original: the reason, the factors, and each place. A place is
# a file, an entry, and the number in «» with enough of its line to find it.
EQUIVALENT = [
    (
        "It stands for true, as anything but 0 does.",
        FACTORS,
        [
            ("austria-1911", "plain", "«1»"),
            ("austria-1911", "patterned", "«1»"),
            ("prussia-1907", "patterned", "«1»"),
            ("russia-1911", "two_way_rule", "«1»"),
            ("france-1906", "patterned", "«1»"),
            ("france-1906", "two_way_rule", "«1»"),
            ("bars", "acts_i", "else «1»"),
            ("loads", "statics", "if continuous else «1»"),
            ("loads", "patterned", "«1»"),
            ("shear", "at_peak_shear", "«1»"),
        ],
    ),
    (
        "Only its sign counts: in pure bending, axis and lever arm are the same under any moment.",
        FACTORS,
        [("bending", "M_b", "«1»"), ("shear", "bending", "«1»")],
    ),
    (
        "It multiplies the loads that are not uniform, of a member that has none.",
        FACTORS,
        [("loads", "statics", "if point_loads else «1»")],
    ),
    (
        "The solver takes any share from 1 upwards as full fixity.",
        (1.2,),
        [("loads", "walls", "span_fixity: «1»")],
    ),
    (
        "It counts spans, and is rounded down to the same whole number.",
        (1.2,),
        [("prussia-1907", "reach", "«1»"), ("russia-1911", "reach", "«2»")],
    ),
    (
        "The other term of the minimum is always less than 1.",
        (1.2,),
        [("shear", "shear_beyond", "else «1»")],
    ),
]

_WORDS = {"id", "name", "title", "extends", "references", "text", "symbol", "unit"}
_WORDS |= {"clause", "source", "note", "outside", "cites"}
_NUMBER = re.compile(r"(?<![\w.])\d+(?:\.\d+)?(?![\w.])")


class Number(NamedTuple):
    file: str
    entry: str
    start: int
    text: str
    line: int
    shown: str
    """Its line, with the number in «»."""
    taken: tuple[float, ...]
    """For a table's key, all the keys of that table."""

    def __str__(self) -> str:
        return f"{self.file}:{self.line}: {self.entry}: {self.shown}"

    def times(self, factor: float) -> str:
        """A key that would fall on another moves by 19 %, so that the table still loads."""
        value = round(float(self.text) * factor, 12)
        if value in self.taken:
            value = float(self.text) * (1 + 0.95 * (factor - 1))
        return f"{value:.12f}".rstrip("0").rstrip(".")

    def equivalence(self, factor: float) -> str | None:
        for reason, factors, places in EQUIVALENT:
            for file, entry, part in places if factor in factors else ():
                if (file, entry) == (Path(self.file).stem, self.entry) and part in self.shown:
                    return reason
        return None

    @property
    def factors(self) -> list[float]:
        """Those that make a difference."""
        return [each for each in FACTORS if not self.equivalence(each)]


def numbers(path: Path) -> Iterator[Number]:
    source = path.read_text(encoding="utf-8")
    seen: set[int] = set()

    def walk(node: yaml.Node, keys: tuple[str, ...], taken: tuple[float, ...]) -> Iterator[Number]:
        if id(node) in seen:  # an alias
            return
        seen.add(id(node))
        if isinstance(node, yaml.MappingNode):
            for key, value in node.value:
                if keys[-1:] == ("table",):
                    yield from walk(key, keys, tuple(float(k.value) for k, _ in node.value))
                if key.value not in _WORDS:
                    yield from walk(value, (*keys, key.value), ())
        elif isinstance(node, yaml.SequenceNode):
            for item in node.value:
                yield from walk(item, keys, ())
        elif keys and not (keys[0] == "notes" and len(keys) == 2):
            for found in _NUMBER.finditer(source, node.start_mark.index, node.end_mark.index):
                before, after = source[: found.start()], source[found.end() :]
                shown = before.rpartition("\n")[2] + f"«{found[0]}»" + after.partition("\n")[0]
                file, line = path.relative_to(ROOT).as_posix(), before.count("\n") + 1
                yield Number(file, keys[1], found.start(), found[0], line, shown.strip(), taken)

    return walk(yaml.compose(source), (), ())


def is_chosen(number: Number, filters: list[str]) -> bool:
    places = (each.partition(":") for each in filters)
    return not filters or any(
        name in number.file and line in ("", str(number.line)) for name, _, line in places
    )


class Mutator:
    """A pytest plugin. The tests are collected once, and each change runs in a fork of that."""

    def __init__(self, copy: Path, chosen: list[Number]) -> None:
        self.copy, self.chosen = copy, chosen
        self.catchers = json.loads(CATCHERS.read_text()) if CATCHERS.exists() else {}
        self.survivors: list[Number] = []
        self.finished = False
        self._asserted = self._raised = False

    def pytest_runtest_makereport(self, call: pytest.CallInfo) -> None:
        if call.excinfo and not call.excinfo.errisinstance(pytest.skip.Exception):
            self._raised = True
            self._asserted |= call.excinfo.errisinstance((AssertionError, pytest.fail.Exception))
            call.excinfo = None  # wording a failure takes longer than finding it

    def pytest_runtestloop(self, session: pytest.Session) -> bool:
        if session.testsfailed:
            pytest.exit("The tests cannot be collected.", 2)
        tests = {
            item.nodeid: item
            for item in session.items
            if "snapshot" not in item.fixturenames
            and not any(part in item.nodeid for part in NO_EVIDENCE)
        }
        for name in "check", "compare", "rate", "sheet":
            getattr(import_module("zelbet"), name)
        gc.freeze()
        seconds = _forked(self._timed, list(tests.values()))
        if failed := [name for name in tests if name not in seconds]:
            pytest.exit(f"With nothing changed, these fail: {', '.join(failed)}", 2)
        print(f"With nothing changed, {len(tests)} tests pass in {sum(seconds.values()):.0f} s.")
        order = sorted(tests, key=lambda name: ("tests/provisions/" not in name, seconds[name]))
        for number in self.chosen:
            for factor in number.factors:
                key = f"{number.file}: {number.entry}: {number.shown}: {factor}"
                if self.catchers.get(key) in tests:
                    order = _first(self.catchers[key], order)
                catcher = self._catcher(number, factor, [tests[name] for name in order])
                if not catcher:
                    self.survivors.append(number)
                    print(f"survives as {number.times(factor)}: {number}", flush=True)
                    break
                # The next number is mostly of the same formula.
                self.catchers[key], order = catcher, _first(catcher, order)
        self.finished = True
        return True

    def _catcher(self, number: Number, factor: float, tests: list[pytest.Item]) -> str | None:
        path = self.copy / number.file
        source = path.read_text(encoding="utf-8")
        rest = source[number.start + len(number.text) :]
        path.write_text(source[: number.start] + number.times(factor) + rest, encoding="utf-8")
        try:
            return _forked(self._first_failure, tests)
        finally:
            path.write_text(source, encoding="utf-8")

    def _run(self, tests: list[pytest.Item]) -> Iterator[pytest.Item]:
        for each in vars(import_module("zelbet.codes.rule_sets.loader")).values():
            if hasattr(each, "cache_clear"):  # collecting may have read the rule sets
                each.cache_clear()
        for test, following in zip(tests, [*tests[1:], None], strict=True):
            self._asserted = self._raised = False
            runtestprotocol(test, log=False, nextitem=following)
            yield test

    def _timed(self, tests: list[pytest.Item]) -> dict[str, float]:
        """The seconds that each test takes, if it passes."""
        seconds, start = {}, time.perf_counter()
        for test in self._run(tests):
            if not self._raised:
                seconds[test.nodeid] = time.perf_counter() - start
            start = time.perf_counter()
        return seconds

    def _first_failure(self, tests: list[pytest.Item]) -> str | None:
        return next((test.nodeid for test in self._run(tests) if self._asserted), None)


def _first(name: str, order: list[str]) -> list[str]:
    return [name, *(other for other in order if other != name)]


def _forked(function: Callable[[Any], Any], argument: object) -> Any:
    """The function's result, from a process of its own that leaves no cache behind."""
    reading, writing = os.pipe()
    if not (child := os.fork()):
        try:
            with os.fdopen(writing, "w") as pipe:
                json.dump(function(argument), pipe)
        except Exception:
            traceback.print_exc()
        finally:
            os._exit(0)
    os.close(writing)
    with os.fdopen(reading) as pipe:
        answer = pipe.read()
    os.waitpid(child, 0)
    return json.loads(answer)


def copy_of_the_tree(scratch: Path) -> Path:
    """Named as the package, so that the tests import it, and not the working tree."""
    command = ["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"]
    listed = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=True).stdout
    copy = scratch / "zelbet"
    for name in listed.split("\0"):
        if (ROOT / name).is_file():
            (copy / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(ROOT / name, copy / name)
    sys.path.insert(0, str(scratch))
    os.environ["PYTHONPATH"] = str(scratch)
    assert Path(import_module("zelbet").__file__).parent == copy
    return copy


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    parser.add_argument("files", nargs="*", help="part of a rule set's path, perhaps with :LINE")
    parser.add_argument("--tests", nargs="+", default=["tests"], help="the tests to run")
    options, start = parser.parse_args(), time.perf_counter()
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

    paths = sorted((ROOT / "codes").rglob("*.yaml"))
    found = [each for path in paths for each in numbers(path) if is_chosen(each, options.files)]
    if not found:
        parser.error("no number lies there")
    changing = [each for each in found if float(each.text)]
    chosen = [each for each in changing if each.factors]
    with tempfile.TemporaryDirectory() as scratch:
        mutator = Mutator(copy_of_the_tree(Path(scratch).resolve()), chosen)
        os.chdir(mutator.copy)
        words = (
            "-qq",
            "--no-summary",
            "--capture=no",
            "--assert=plain",
            f"--basetemp={scratch}/tests",
        )
        pytest.main([*words, *options.tests], [mutator])
        os.chdir(ROOT)
    CATCHERS.parent.mkdir(exist_ok=True)
    CATCHERS.write_text(json.dumps(mutator.catchers, indent=1))
    if not mutator.finished:
        return 2

    for each in changing:
        if same := [factor for factor in FACTORS if each.equivalence(factor)]:
            changes = " and ".join(map(each.times, same))
            print(f"equivalent as {changes}: {each}\n    {each.equivalence(same[0])}")
    caught = [each for each in chosen if each not in mutator.survivors]
    both_ways = sum(len(each.factors) == len(FACTORS) for each in caught)
    print(f"{len(found):5} numbers")
    print(f"{len(found) - len(changing):5} zeros, which 20 % does not change")
    print(f"{both_ways:5} caught, both 20 % up and 20 % down")
    print(f"{len(caught) - both_ways:5} caught one way, and equivalent the other")
    print(f"{len(changing) - len(chosen):5} equivalent both ways, and not tried")
    print(f"{len(mutator.survivors):5} survive", *mutator.survivors, sep="\n      ")
    print(f"{time.perf_counter() - start:5.0f} s")
    return 1 if mutator.survivors else 0


if __name__ == "__main__":
    sys.exit(main())
