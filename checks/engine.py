"""Checks a design under some rule sets, a block of members at a time."""

import os
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any, overload

from ..codes.batch import Batch
from ..codes.loader import Code, rule_sets, shipped_ids
from ..codes.ruleset import RuleSet
from ..designs.design import Design
from ..designs.errors import InputError, refusal
from ..locales import msg
from .detail import Detail
from .outcomes import VERDICTS, Evaluation
from .reader import Reader
from .result import Result

FORMAT = 1
BLOCK = 4000
"""Members evaluated together: enough to make NumPy pay, and few enough to keep memory flat."""

Codes = Code | Iterable[Code] | None


def rules_for(design: Design, codes: Codes = None) -> list[RuleSet]:
    """The codes asked for, or else those of the design's file, or else all the shipped ones."""
    if codes is not None:
        found = rule_sets([codes] if isinstance(codes, str | os.PathLike | RuleSet) else codes)
        if not found:
            raise refusal(msg("The list of regulations is empty. Name at least one."))
        return found
    try:
        return rule_sets(design.codes or shipped_ids(), design.folder)
    except InputError as error:
        placed = (p if p.file else design.problem(("codes",), p.message) for p in error.problems)
        raise InputError(placed) from None


def check(design: Design, codes: Codes = None) -> "Results":
    """Check every member under each of `codes`: ids, or paths of rule sets."""
    design.require_complete()
    return Results(design, rules_for(design, codes))


class Results(Sequence[Result]):
    """One result per member and code, member by member.

    The sequence, `verdict` and `to_dict` are public. The rest serves zelbet's own reports.
    """

    def __init__(self, design: Design, rules: Sequence[RuleSet]) -> None:
        self.design, self.rules = design, tuple(rules)
        self.watcher: Callable[[int], None] | None = None
        """Told the number of each member that is reached, for a progress bar."""
        self._start = -1
        self._block: list[tuple[Evaluation, Reader]] = []
        self._verdicts: dict[int, set[str]] = {}

    def __len__(self) -> int:
        return len(self.design.members) * len(self.rules)

    @overload
    def __getitem__(self, index: int) -> Result: ...
    @overload
    def __getitem__(self, index: slice) -> list[Result]: ...
    def __getitem__(self, index: int | slice) -> Result | list[Result]:
        chosen = range(len(self))[index]
        if isinstance(chosen, range):
            return [self[i] for i in chosen]
        member, code = divmod(chosen, len(self.rules))
        within = member % BLOCK
        if self.watcher:
            self.watcher(member)
        return Result(Detail(self.design, *self._evaluated(member - within)[code], within))

    @property
    def verdict(self) -> str:
        """`fail` if anything fails, `pass` if everything passes, and else `incomplete`."""
        for start in self._starts:
            if start not in self._verdicts:
                self._evaluated(start)
        found = set().union(*self._verdicts.values())
        return "fail" if "fail" in found else "pass" if found == {"pass"} else "incomplete"

    def to_dict(self, trace: bool = False) -> dict[str, Any]:
        """The JSON form. `trace` adds the working."""
        return {"format": FORMAT, "results": [result.to_dict(trace) for result in self]}

    def by_member(self) -> Iterator[list[Result]]:
        """Each member's results, in the order of the codes."""
        count = len(self.rules)
        return (self[start : start + count] for start in range(0, len(self), count))

    def blocks(self) -> Iterator[list[Evaluation]]:
        """For zelbet's writers of large tables: each block's arrays under each code."""
        return ([each for each, _ in self._evaluated(start)] for start in self._starts)

    @property
    def _starts(self) -> range:
        return range(0, len(self.design.members), BLOCK)

    def _evaluated(self, start: int) -> list[tuple[Evaluation, Reader]]:
        if start != self._start:
            if self.watcher:
                self.watcher(start)
            batch = Batch(self.design.members[start : start + BLOCK])
            evaluations = [Evaluation(rules, batch) for rules in self.rules]
            self._start = start
            self._block = [(each, Reader(each.evaluate)) for each in evaluations]
            self._verdicts[start] = {
                VERDICTS[verdict] for each in evaluations for verdict in set(each.summary.verdict)
            }
        return self._block
