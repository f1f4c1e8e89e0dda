"""Opens a design file of any supported kind."""

import os
from collections.abc import Mapping
from functools import partial
from pathlib import Path

from ...locales import Message
from ..errors import InputError, KeyPath, Problem
from ..model.design import SHARED_KEYS, Design
from .document import Document, read_document

SCHEDULE_SUFFIXES = (".csv", ".tsv", ".tab", ".txt", ".xlsx", ".xlsm", ".xls", ".xlsb", ".ods")


def load(path: str | os.PathLike[str]) -> Design:
    """Read a design from YAML or JSON, or a schedule from CSV, TSV or XLSX.

    Raises `InputError` with every problem found.
    """
    path = Path(path)
    if path.suffix.lower() in SCHEDULE_SUFFIXES:
        from .schedules.reader import read_schedule

        return read_schedule(path)
    return _from_document(read_document(path), path.parent)


def _from_document(document: Document, folder: Path) -> Design:
    problems = list(document.problems)
    try:
        design = Design.read(document.data, partial(_locate, document), folder)
    except InputError as error:
        problems += error.problems
    if problems:
        raise InputError(sorted(problems, key=lambda problem: problem.line or 0))
    return design


def _locate(document: Document, path: KeyPath, message: Message) -> Problem:
    """A fault in a shared key is reported once, at the top of the file where it stands."""
    if len(path) > 2 and path[0] == "members" and path[2] in SHARED_KEYS:
        member = document.data["members"][path[1]]
        if path[2] in document.data and isinstance(member, Mapping) and path[2] not in member:
            path = path[2:]
    return document.problem(path, message)
