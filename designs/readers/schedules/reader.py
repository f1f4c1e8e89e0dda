"""Reads a schedule as a design."""

from bisect import bisect_right
from functools import partial
from itertools import accumulate
from pathlib import Path

from ....locales import Message, msg
from ...errors import InputError, KeyPath, Problem, refusal
from ...model.design import Design
from ..text import read_bytes
from .body import Body
from .delimited import read_delimited
from .header import MOST_TITLE_ROWS, header_index, is_prose
from .schedule import Schedule
from .table import MOST_MEMBERS, RawTable, text_of, too_large

_ZIP, _OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_ENOUGH_PROBLEMS = 1000


def read_schedule(path: Path) -> Design:
    """Every worksheet's rows in turn. Raises `InputError` with every problem found."""
    title, schedules, problems = _schedules(path)
    problems += [problem for each in schedules for problem in each.header_problems]
    in_cells = _problems(schedules)
    # With a column unread, every row would seem to lack something.
    if problems or len(in_cells) > _ENOUGH_PROBLEMS:
        raise _in_order(problems + in_cells)
    starts = list(accumulate(map(len, schedules), initial=0))
    if not starts[-1]:
        message = msg("The schedule has no members. Add a row under the header.")
        raise _in_order(in_cells or [Problem(message, str(path))])
    keys = {"title": title, "members": (row for each in schedules for row in each.members())}
    try:
        design = Design.read(keys, partial(_locate, str(path), schedules, starts), path.parent)
    except InputError as error:
        in_cells = _problems(schedules)
        refused = {(problem.file, problem.line, problem.key) for problem in in_cells}
        further = [p for p in error.problems if (p.file, p.line, p.key) not in refused]
        raise _in_order(in_cells + further) from None
    if in_cells := _problems(schedules):
        raise _in_order(in_cells)
    return design


def _problems(schedules: list[Schedule]) -> list[Problem]:
    return [problem for each in schedules for problem in each.problems]


def _schedules(path: Path) -> tuple[str | None, list[Schedule], list[Problem]]:
    tables = [table for table in _tables(path) if any(any(map(text_of, r)) for r in table.rows)]
    if not tables:
        raise refusal(msg("The file is empty."), path)
    bodies, problems = [], []
    for table in tables:
        if (header := header_index(table)) is not None:
            bodies.append(Body(table, header))
        elif len(tables) == 1 or not is_prose(table):
            problems.append(Problem(_no_header(len(tables) > 1), table.file))
    if sum(len(body.rows) for body in bodies) > MOST_MEMBERS:
        raise too_large(path)
    return bodies[0].title if bodies else None, list(map(Schedule, bodies)), problems


def _tables(path: Path) -> list[RawTable]:
    """The content decides, since programs save either kind under either name."""
    data = read_bytes(path)
    if not data.startswith((_ZIP, _OLD_EXCEL)):
        return [read_delimited(data, str(path))]
    from .workbook import read_workbook

    return read_workbook(data, str(path))


def _no_header(one_of_several: bool) -> Message:
    if one_of_several:
        return msg(
            "This worksheet holds data but no header of a schedule. Add one. To have the "
            "worksheet left out, start its name with “#”."
        )
    return msg(
        "The first {count} rows hold no header. Add one, with columns such as name, type, "
        "width [cm] and depth [cm].",
        count=MOST_TITLE_ROWS,
    )


def _locate(
    file: str, schedules: list[Schedule], starts: list[int], path: KeyPath, message: Message
) -> Problem:
    match path:
        case ("members", int(member), *rest) if member < starts[-1]:
            i = bisect_right(starts, member) - 1
            return schedules[i].problem(member - starts[i], tuple(rest), message)
    return Problem(message, file)


def _in_order(problems: list[Problem]) -> InputError:
    return InputError(sorted(problems, key=lambda problem: (problem.file, problem.line or 0)))
