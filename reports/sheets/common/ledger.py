"""One member's chapters while they are written. It knows what they have printed, and where."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

from ....codes.language.tree import as_text
from ....codes.rule_sets.rule_set import RuleSet
from ....designs.errors import printable
from ....designs.model.member import Member
from ....locales import Language, msg, rounded
from ....working.entries import Conclusion, UnderLoads
from ....working.parts import Entry, Part
from ....working.steps import Step
from ... import maths
from ...blocks import Anchor, Block, Chapter, Heading, Line, Notes, PageOf
from ..phrases import wording
from .appendix import Appendix
from .lines import recalled_value, step_line
from .links import Links
from .working import entry_blocks, part_heading, part_remarks


class _Printed(NamedTuple):
    """A step, and the place at which it stands. Places count up through a member."""

    step: Step
    place: int
    chapter: str


class _Run(NamedTuple):
    """The lines of one section under one load case."""

    case: list[Block]
    recalled: list[_Printed]
    new: list[Block]


class Ledger:
    """Prints each line of working once. Where one is needed again, it gives its value and page.

    Call `start` for each chapter, and then add to it. `full` asks for every section's working.
    """

    def __init__(
        self, member: Member, number: int, appendix: Appendix, full: bool, links: Links
    ) -> None:
        self.member, self.appendix, self.full, self.links = member, appendix, full, links
        self.words: Language = appendix.words
        self._prefix, self._places = member_anchor(number), 0
        self._chapters: list[tuple[Chapter, list[Block]]] = []
        self._name, self._reasons = "", Notes()
        self._by_content: dict[object, _Printed] = {}
        self._by_value: dict[tuple[str, float], _Printed] = {}
        self._standing: dict[str, _Printed] = {}
        """What each symbol last stood for in the open chapter."""
        self._seen: list[object] = []
        self._referred_to: set[str] = {self._prefix}
        if page := links.page(member.name):
            self._referred_to.add(page.first)

    def start(self, rules: RuleSet | None = None, *, new_page: bool = False) -> None:
        """Open a regulation's chapter, or else the member's own."""
        member = printable(self.member.name)
        regulation = wording.code_name(rules, self.words) if rules else ""
        self._name = f"{member} · {regulation}" if rules else member
        self._reasons, self._standing = (), {}
        blocks: list[Block] = [] if self._chapters else [Anchor(self._prefix)]
        blocks.append(Heading(self._name, 2 if rules else 1))
        self._chapters.append((Chapter((), member, regulation, new_page), blocks))

    def assume(self, reasons: Notes) -> None:
        """From here to the chapter's end, the footnotes of any line that is marked as assumed."""
        self._reasons = reasons

    def is_new(self, key: object) -> bool:
        """True only the first time that it is asked about this key."""
        if key in self._seen:
            return False
        self._seen.append(key)
        return True

    def add(self, blocks: Iterable[Block]) -> None:
        self._chapters[-1][1].extend(blocks)

    def add_once(self, blocks: Iterable[Block]) -> None:
        """Unless the very same blocks were added in this way before."""
        if self.is_new(whole := tuple(blocks)):
            self.add(whole)

    def add_working(
        self,
        parts: Iterable[Part],
        *,
        shown: Callable[[Entry], bool] = lambda _: True,
        head: Sequence[Block] = (),
    ) -> None:
        """Only the steps that are new. A part with nothing to say has no heading either.

        Of the other entries, those that are `shown` are printed. The two sides of a conclusion are
        recalled all the same, so that the reader finds their working. `head` stands in place of a
        part's own heading.
        """
        for part in parts:
            heading = head or part_heading(part, self.member, self.words)
            blocks = list(self._joined([self._run(run, shown) for run in _runs(part.entries)]))
            remarks = part_remarks(part, self.words)
            if remarks and self.is_new((heading, remarks)):
                blocks += remarks
            if blocks:
                self.add([*heading, *blocks])

    @property
    def regulation(self) -> str:
        """That of the open chapter, or nothing if it is the member's own."""
        return self._chapters[-1][0].regulation

    @property
    def chapters(self) -> Iterator[Chapter]:
        for chapter, blocks in self._chapters:
            kept = (b for b in blocks if not isinstance(b, Anchor) or b.name in self._referred_to)
            yield chapter._replace(blocks=tuple(kept))

    def _run(self, entries: Sequence[Entry], shown: Callable[[Entry], bool]) -> _Run:
        run, own = _Run([], [], []), dict[str, _Printed]()
        conclusions = [entry for entry in entries if isinstance(entry, Conclusion)]
        values = {each.value_symbol for each in conclusions}
        idle = _idle(entries, shown)
        names_its_case = not conclusions
        for entry in entries:
            if isinstance(entry, Conclusion):
                sides = entry.value_symbol, entry.limit_symbol
                run.recalled.extend(self._fallen_behind(own[s] for s in sides if s in own))
            if not isinstance(entry, Step):
                blocks = entry_blocks(entry, self.member, self.words) if shown(entry) else ()
                into = run.case if isinstance(entry, UnderLoads) else run.new
                into.extend(map(self._with_reasons, blocks))
            elif printed := self._by_content.get(content := _in_context(entry, entries)):
                own[entry.symbol] = printed
            elif entry.symbol not in idle:
                needed = self._fallen_behind(self._read_by(entry, own))
                own[entry.symbol] = printed = self._enter(entry, content)
                run.new.extend([Anchor(self._anchor(printed)), self._line(entry, needed, run)])
                names_its_case |= entry.symbol in values
        return run if names_its_case and (run.new or run.recalled) else run._replace(case=[])

    def _joined(self, runs: Iterable[_Run]) -> Iterator[Block]:
        """A run that works out no check's value names no case, and joins the one before."""
        joined: list[_Run] = []
        for run in runs:
            last = joined[-1] if joined else None
            known = {each.step.symbol for each in last.recalled} if last else set()
            if not last or last.case or run.case or known & {x.step.symbol for x in run.recalled}:
                joined.append(run)
            else:
                last.recalled.extend(run.recalled)
                last.new.extend(run.new)
        for run in joined:
            yield from (*run.case, *self._recalling(run.recalled), *run.new)

    def _line(self, step: Step, needed: list[_Printed], run: _Run) -> Block:
        """A change of units refers to its one value's page itself. Other lines have it recalled."""
        line = step_line(step, self.words)
        if needed and step.formula and len(step.formula.names()) == 1 and not line.margin:
            return line._replace(see=self._page_of(needed))
        run.recalled.extend(needed)
        return self._with_reasons(line)

    def _with_reasons(self, block: Block) -> Block:
        if not isinstance(block, Line):
            return block
        texts = block.margin, block.status.text if block.status else ""
        starred = any(text.endswith(wording.PROVISIONAL) for text in texts)
        return block._replace(notes=self._reasons) if starred else block

    def _read_by(self, step: Step, own: dict[str, _Printed]) -> Iterator[_Printed]:
        """The earlier steps whose results it substitutes. Its other numbers are data."""
        unknowns = (step.symbol, *step.unknowns) if step.kind == "root" else ()
        for leaf in step.formula.walk() if step.formula else ():
            printed = own.get(leaf.name)
            if not (printed and _as_printed(printed.step) == leaf.value):
                printed = self._by_value.get((leaf.name, leaf.value))
            if printed and leaf.name not in unknowns:
                yield printed

    def _fallen_behind(self, needed: Iterable[_Printed]) -> list[_Printed]:
        """Those whose symbols have another value in this chapter, or none. Now they stand again."""
        found = []
        for each in needed:
            standing = self._standing.get(each.step.symbol)
            if not standing or _as_printed(standing.step) != _as_printed(each.step):
                self._standing[each.step.symbol] = each
                found.append(each)
        return found

    def _enter(self, step: Step, content: object) -> _Printed:
        self._places += 1
        printed = _Printed(step, self._places, self._name)
        self._by_content[content] = self._standing[step.symbol] = printed
        self._by_value[step.symbol, _as_printed(step)] = printed
        self.appendix.add_step(step)
        return printed

    def _recalling(self, recalled: list[_Printed]) -> Iterator[Line]:
        """One line for each chapter that they come from."""
        chapters: dict[str, list[_Printed]] = {}
        for each in sorted(recalled, key=lambda each: each.place):
            chapters.setdefault(each.chapter, []).append(each)
        words = self.words
        for own in chapters.values():
            values = [recalled_value(each.step, words) for each in own]
            yield Line(words(msg("As before")), maths.joined(";", values), see=self._page_of(own))

    def _page_of(self, printed: list[_Printed]) -> PageOf:
        page = PageOf(self._anchor(printed[0]), self._anchor(printed[-1]), printed[0].chapter)
        self._referred_to |= {page.first, page.last}
        return page

    def _anchor(self, printed: _Printed) -> str:
        return f"{self._prefix}-{printed.place}"


def member_anchor(number: int) -> str:
    """That of the first chapter of the design's member with this index."""
    return f"member-{number}"


def _runs(entries: Iterable[Entry]) -> list[list[Entry]]:
    """Each load case starts a run."""
    runs: list[list[Entry]] = [[]]
    for entry in entries:
        if isinstance(entry, UnderLoads):
            runs.append([])
        runs[-1].append(entry)
    return runs


def _idle(entries: Sequence[Entry], shown: Callable[[Entry], bool]) -> set[str]:
    """Of a check's steps that no formula reads: changes of units, and limits that are merely
    stated. The table of checks has those."""
    steps = [entry for entry in entries if isinstance(entry, Step)]
    conclusions = [entry for entry in entries if isinstance(entry, Conclusion)]
    read = {
        name
        for step in steps
        if step.formula
        for name in step.formula.names()
        if name != step.symbol
    }
    read |= {each.value_symbol for each in conclusions}
    read |= {each.limit_symbol for each in conclusions if shown(each)}
    limits = {each.limit_symbol for each in conclusions}
    bare = (
        s for s in steps if (s.converts and limits) or (s.kind == "stated" and s.symbol in limits)
    )
    return {step.symbol for step in bare} - read


def _as_printed(step: Step) -> float:
    return float(rounded(step.value, step.digits))


def _in_context(step: Step, entries: Iterable[Entry]) -> object:
    """Equations that are solved together are printed together, or not at all."""
    if not step.unknowns:
        return _content(step)
    steps = (entry for entry in entries if isinstance(entry, Step))
    return step.symbol, *(_content(each) for each in steps if each.unknowns == step.unknowns)


def _content(step: Step) -> object:
    """All that is printed of a step."""
    formula = step.formula and as_text(step.formula, lambda leaf: f"{leaf.name}={leaf.value:.9g}")
    return step.symbol, _as_printed(step), step.unit, formula, step.text, step.reference
