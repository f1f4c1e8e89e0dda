"""What a report says once, at its end: assumptions, what was not checked, symbols and sources."""

import re
from collections.abc import Iterable, Iterator, Sequence

from ....checks.results.result import Result
from ....codes.rule_sets.rule_set import RuleSet
from ....designs.errors import printable
from ....locales import Language, Message, msg
from ....working.entries import Datum
from ....working.steps import Step
from ... import maths
from ...blocks import Block, Cell, Chapter, Column, Heading, Paragraph, Table
from ..phrases import verdict, wording
from ..phrases.lists import listed
from ..phrases.notices import Notices

_UNCHECKED = "not-checked", "not-regulated"
_SHORTEST_RUN = 3
_SOURCE_OF_THE_RULES = "Thullie 1915"


class Appendix:
    """It gathers while the chapters are written. `members` is how many the report has."""

    def __init__(self, rules: Sequence[RuleSet], members: int, words: Language) -> None:
        self.words, self._rules = words, rules
        self._assumptions = Notices(members, rules, words)
        self._unchecked = Notices(members, rules, words)
        self._meanings: dict[str, Message] = {}
        self._substituted: set[str] = set()
        self._works: dict[str, None] = {}
        self._keys: dict[Paragraph, None] = {}

    def add_result(self, result: Result, brief: bool = False) -> None:
        """Its assumptions, and what it left unchecked. `brief` leaves out mere remarks."""
        rules = result.detail.rules
        for text in verdict.assumptions(result, self.words, brief):
            self.add_assumption(text, result.member, rules)
        for text in verdict.explanations(result, self.words, _UNCHECKED):
            self._unchecked.add(text, result.member, rules)

    def add_assumption(self, text: str, member: str, rules: RuleSet | None = None) -> None:
        """With no `rules`, it holds under all."""
        self._assumptions.add(text, member, rules)

    def add_key(self, key: Paragraph) -> None:
        """It explains a kind of table, wherever that stands."""
        self._keys[key] = None

    def add_sources(self, works: Iterable[str]) -> None:
        self._works |= dict.fromkeys(works)

    def add_datum(self, datum: Datum) -> None:
        self._explain(datum.symbol, datum.text)

    def add_step(self, step: Step) -> None:
        self._explain(step.symbol, step.text)
        self._substituted.update(step.formula.names() if step.formula else ())

    def chapter(self) -> Chapter:
        words = self.words
        starred_first = sorted(self._assumptions, key=lambda x: not x.endswith(wording.PROVISIONAL))
        blocks = [
            *listed(msg("Assumptions"), starred_first, words),
            *listed(msg("Not checked"), self._unchecked, words),
            *self._symbols(),
            *(key._replace(small=True) for key in self._keys),
            *sources(self._rules, words, *self._works),
            disclaimer(words),
        ]
        return Chapter((Heading(words(msg("Appendix")), 1), *blocks), new_page=False)

    def _explain(self, symbol: str, text: Message) -> None:
        if not text.values:  # words with a number in them fit only their own line
            self._meanings.setdefault(symbol, text)

    def _symbols(self) -> Iterator[Block]:
        """Those that a formula reads, in two columns. The members' data tables name their own."""
        words, alike = self.words, dict[str, list[maths.Math]]()
        for name in sorted(self._substituted & self._meanings.keys()):
            meaning = printable(words(self._meanings[name]))
            alike.setdefault(meaning, []).append(maths.symbol(name, words))
        entries: list[tuple[Cell, Cell]] = [
            (_symbols_cell(symbols), meaning)
            for meaning, symbols in sorted(alike.items(), key=lambda e: str(e[1][0]).casefold())
        ]
        if not entries:
            return
        half = (len(entries) + 1) // 2
        pairs = zip(entries[:half], [*entries[half:], ("", "")], strict=False)
        columns = Column(words(msg("Symbol"))), Column(words(msg("Meaning")), 3.9)
        yield Heading(words(msg("Symbols")))
        yield Table(columns * 2, tuple((*left, *right) for left, right in pairs))
        yield Paragraph(words(msg("Any other symbol is named where it first stands.")), small=True)


def _symbols_cell(symbols: list[maths.Math]) -> maths.Math:
    """A run of numbered symbols is given by its ends."""
    runs, parts = dict[str, list[maths.Math]](), list[maths.Math]()
    for each in symbols:
        runs.setdefault(re.sub("[0-9]+", "#", str(each)), []).append(each)
    for run in runs.values():
        ends = maths.row(run[0], maths.text("…"), run[-1])
        parts += run if len(run) < _SHORTEST_RUN else [ends]
    return maths.joined(",", parts)


def sources(rules: Sequence[RuleSet], words: Language, *more: str) -> list[Block]:
    """The regulations, the publications that they are known from, and `more`."""
    titles = [f"{words(each.title)}." for each in rules]
    works = [work for each in rules for work in each.references.values()]
    blocks = listed(msg("Sources"), map(printable, [*titles, *works, *more]), words)
    if any(_SOURCE_OF_THE_RULES in each.references for each in rules):
        text = msg(
            "The regulations of 1906–1911 are known through Thullie (1915), who quotes or reports "
            "them. Their own texts were not at hand. A clause number is given only where a source "
            "quotes it."
        )
        blocks.append(Paragraph(words(text)))
    return blocks


def disclaimer(words: Language) -> Paragraph:
    text = msg("This is a check under a historical regulation, not an assessment of safety today.")
    return Paragraph(words(text))
