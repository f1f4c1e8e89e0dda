"""Checks a design under some rule sets, a block of members at a time."""

import os
from bisect import bisect_right
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property
from typing import Any, overload

from ..codes.inputs.batch import Batch
from ..codes.rule_sets.loader import Code, rule_sets, shipped_ids
from ..codes.rule_sets.rule_set import RuleSet
from ..designs.along.cuts import in_blocks
from ..designs.errors import InputError, refusal
from ..designs.model.design import Design
from ..designs.model.member import Member
from ..locales import msg
from .evaluation.outcomes import VERDICTS, Evaluation
from .notebook import ShownInNotebooks
from .results.detail import Detail, SharedReaders
from .results.result import Result

FORMAT = 1
BLOCK = 12_000
"""Stations evaluated together: enough to make NumPy pay, and few enough to keep memory flat."""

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


def with_carried_loads(
    members: Sequence[Member], rules: Sequence[RuleSet]
) -> list[Sequence[Member]]:
    """The members under each rule set, with all that rests on them."""
    if not any(member.carries for member in members):
        return [members] * len(rules)
    from .carrying import carried_down

    return carried_down(members, rules)


def check(design: Design, codes: Codes = None) -> "Results":
    """Check every member under each of `codes`: ids, or paths of rule sets."""
    design.require_complete()
    return Results(design, rules_for(design, codes))


class Results(Sequence[Result], ShownInNotebooks):
    """One result per member and code, member by member.

    The sequence, `verdict` and `to_dict` are public. The rest serves zelbet's own reports.
    """

    def __init__(self, design: Design, rules: Sequence[RuleSet]) -> None:
        self.design, self.rules = design, tuple(rules)
        self.watcher: Callable[[int], None] | None = None
        """Told the number of each member that is reached, for a progress bar."""
        self._block = range(0)
        self._readers: list[SharedReaders] = []
        self._verdicts: dict[range, set[str]] = {}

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
        block = self._block
        if member not in block:
            block = self._blocks[bisect_right(self._blocks, member, key=lambda b: b.start) - 1]
        if self.watcher:
            self.watcher(member)
        return Result(Detail(self.design, self._evaluated(block)[code], member - block.start))

    def __iter__(self) -> Iterator[Result]:
        # The inherited one would take an IndexError from a calculation for the end of the results.
        return (self[i] for i in range(len(self)))

    @property
    def verdict(self) -> str:
        """`fail` if anything fails, `pass` if everything passes, and else `incomplete`."""
        for block in self._blocks:
            if block not in self._verdicts:
                self._evaluated(block)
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
        return ([each.evaluation for each in self._evaluated(block)] for block in self._blocks)

    @cached_property
    def _members(self) -> list[Sequence[Member]]:
        return with_carried_loads(self.design.members, self.rules)

    @cached_property
    def _blocks(self) -> list[range]:
        return in_blocks(self.design.members, BLOCK)

    def _evaluated(self, block: range) -> list[SharedReaders]:
        if block != self._block:
            if self.watcher:
                self.watcher(block.start)
            lists = {id(each): each for each in self._members}
            batches = {key: Batch(each[block.start : block.stop]) for key, each in lists.items()}
            own = (batches[id(each)] for each in self._members)
            evaluations = list(map(Evaluation, self.rules, own))
            self._block, self._readers = block, list(map(SharedReaders, evaluations))
            self._verdicts[block] = {
                VERDICTS[verdict] for each in evaluations for verdict in set(each.summary.verdict)
            }
        return self._readers
