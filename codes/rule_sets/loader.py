"""Finds, reads and merges rule sets."""

import os
from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from pydantic import ValidationError

from ...designs.errors import InputError, KeyPath, Problem, quoted, refusal, suggestion
from ...designs.model.validation import input_error
from ...designs.readers.document import Document, read_document
from ...locales import Message, msg
from .compatibility import LATER_CHECKS, upgraded, with_own_names
from .rule_set import RuleSet
from .schema import RuleFile
from .soundness import unsound

FOLDER = Path(__file__).parents[1]
MOST_FILES = 30
_SUFFIXES = (".yaml", ".yml", ".json")
_INHERITED = ("text", "symbol", "unit", "range", "kind", "once", "group", "mend")
"""What an entry keeps of the one that it replaces. Its evidence is always its own."""

Code = str | os.PathLike[str] | RuleSet
"""A shipped regulation's id, the path of a rule set, or a rule set already loaded."""


class _Source(NamedTuple):
    document: Document
    rules: RuleFile


@cache
def shipped_ids() -> list[str]:
    """In the order of the shipped `order.yaml`, then any further file by name."""
    ids = sorted(path.stem for path in FOLDER.glob("*-[0-9]*.yaml"))
    order = read_document(FOLDER / "order.yaml").data
    return list(dict.fromkeys([*order, *ids]))


def rule_set(code: Code, folder: Path = Path()) -> RuleSet:
    """The rule set with this id, or at this path from `folder`."""
    if isinstance(code, RuleSet):
        return code
    if code in shipped_ids():
        return _shipped(str(code))
    if not _is_path(code):
        raise refusal(_unknown_code(str(code), shipped_ids()))
    return load_rule_set(folder / code)


def rule_sets(codes: Iterable[Code], folder: Path = Path()) -> list[RuleSet]:
    """Each of these once."""
    found = [rule_set(code, folder) for code in dict.fromkeys(codes)]
    ids = [rules.id for rules in found]
    if twins := [id_ for id_ in ids if ids.count(id_) > 1]:
        raise refusal(msg("Two rule sets have the id “{id}”. Give each its own.", id=twins[0]))
    return found


def load_rule_set(path: Path) -> RuleSet:
    """Read a rule set with all that it extends, and refuse it unless it is sound."""
    sources = list(_lineage(path, (), set()))
    users = [i for i, source in enumerate(sources) if not _is_shipped(source.document.file)]
    for i, file in zip(users, with_own_names([sources[i].rules for i in users]), strict=True):
        sources[i] = sources[i]._replace(rules=file)
    rules, own = upgraded(_merged(sources)), sources[-1]
    problems = [_placed(sources, *fault) for fault in unsound(rules)]
    if not problems:
        message = msg("Nothing reads this, so it would change nothing. Check the name.")
        unread = {*own.rules.parameters, *own.rules.quantities} - rules.in_use
        problems = [_placed([own], ("definitions", name), message) for name in sorted(unread)]
    if not rules.checks:
        problems.append(own.document.problem(("checks",), msg("This key is missing. Add it.")))
    if rules.id in shipped_ids() and path.resolve() != (FOLDER / f"{rules.id}.yaml").resolve():
        message = msg("A shipped regulation has this id. Give your rule set its own.")
        problems.append(own.document.problem(("id",), message))
    if problems:
        raise InputError(problems)
    return rules


@cache
def _shipped(code: str) -> RuleSet:
    # The test suite proves these sound, so no run has to.
    return _merged(list(_lineage(FOLDER / f"{code}.yaml", (), set())))


def _is_path(code: object) -> bool:
    named_like_one = isinstance(code, os.PathLike) or str(code).lower().endswith(_SUFFIXES)
    return named_like_one and "\0" not in str(code)


def _unknown_code(code: str, known: list[str]) -> Message:
    return msg(
        "“{code}” is neither a known regulation nor a .yaml file. {hint}",
        code=quoted(code),
        hint=suggestion(code, known),
    )


def _lineage(path: Path, heirs: tuple[str, ...], seen: set[str]) -> Iterator[_Source]:
    """The files that `path` extends, ancestors first, and then itself."""
    seen.add(real := _real(path))
    source = _read_shipped(path) if _is_shipped(path) else _read(path)
    for i, name in enumerate(source.rules.extends):
        parent = _parent(source, i, path.parent / name if _is_path(name) else None)
        if (real_parent := _real(parent)) in (*heirs, real) or len(seen) > MOST_FILES:
            message = msg(
                "Rule sets extend each other in a circle, or over more than {most} files.",
                most=MOST_FILES,
            )
            raise InputError([source.document.problem(("extends", i), message)])
        if real_parent not in seen:
            yield from _lineage(parent, (*heirs, real), seen)
    yield source


def _is_shipped(path: Path | str) -> bool:
    return str(path).startswith(f"{FOLDER}{os.sep}")


def _real(path: Path) -> str:
    return _real_shipped(path) if _is_shipped(path) else os.path.realpath(path)


_real_shipped = cache(os.path.realpath)


def _parent(source: _Source, index: int, path: Path | None) -> Path:
    name = source.rules.extends[index]
    if path and name.isprintable():
        return path
    known = [*shipped_ids(), "working-stress"]
    if name not in known:
        raise InputError([source.document.problem(("extends", index), _unknown_code(name, known))])
    return FOLDER / f"{name}.yaml"


def _read(path: Path) -> _Source:
    document = read_document(path)
    try:
        source = _Source(document, RuleFile.model_validate(document.data))
    except ValidationError as error:
        problems = input_error(error, RuleFile, lambda *fault: _at(document, *fault)).problems
        raise InputError([*document.problems, *problems]) from None
    problems = document.problems + tuple(
        document.problem(("quantities", name), msg("A parameter has this name too. Keep one."))
        for name in source.rules.quantities
        if name in source.rules.parameters
    )
    if problems:
        raise InputError(problems)
    return source


_read_shipped = cache(_read)


def _at(document: Document, path: KeyPath, message: Message) -> Problem:
    """An entry with a single case holds that case's keys itself."""
    if path[2:3] == ("cases",) and "cases" not in document.data[path[0]][path[1]]:
        path = path[:2] + path[4:]
    return document.problem(path, message)


def _placed(sources: list[_Source], path: KeyPath, message: Message) -> Problem:
    """A fault of the merged rule set, in the last file that defines its entry."""
    groups = ("parameters", "quantities") if path[0] == "definitions" else (str(path[0]),)
    for source in reversed(sources):
        for group in groups:
            if len(path) > 1 and path[1] in getattr(source.rules, group):
                return _at(source.document, (group, *path[1:]), message)
    return sources[-1].document.problem(path, message)


def _merged(sources: list[_Source]) -> RuleSet:
    groups: dict[str, dict[str, Any]] = {}
    for source in sources:
        for group in "parameters", "quantities", "checks":
            entries = groups.setdefault("checks" if group == "checks" else "definitions", {})
            for name, entry in getattr(source.rules, group).items():
                unrelated = group == "checks" and name in LATER_CHECKS
                entries[name] = _inheriting(entry, None if unrelated else entries.get(name))
        for group in "solvers", "notes", "values", "references":
            groups.setdefault(group, {}).update(getattr(source.rules, group))
    own = sources[-1].rules
    name = own.name or own.id
    return RuleSet(own.id, name, own.title or name, **groups)


def _inheriting(entry: Any, replaced: Any) -> Any:
    if replaced is None:
        return entry
    left_out = replaced.model_fields_set - entry.model_fields_set
    kept = left_out.intersection(_INHERITED, type(entry).model_fields)
    return entry.model_copy(update={key: getattr(replaced, key) for key in kept})
