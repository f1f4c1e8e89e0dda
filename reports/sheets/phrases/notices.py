"""Sentences that hold for some members under some regulations, each said once."""

from collections.abc import Iterable, Iterator, Sequence

from ....checks.results.result import Result
from ....codes.rule_sets.rule_set import RuleSet
from ....designs.errors import printable
from ....locales import Language
from .lists import all_of, some_of
from .wording import code_name


class Notices:
    """`members` and `rules` are all that the report has. A sentence for all names none."""

    def __init__(self, members: int, rules: Sequence[RuleSet], words: Language) -> None:
        self._members, self._rules, self._words = members, rules, words
        self._cases: dict[str, dict[str, dict[str, None]]] = {}
        """By sentence, and then by member, the names of the regulations."""

    def __bool__(self) -> bool:
        return bool(self._cases)

    def add(self, text: str, member: str, rules: RuleSet | None = None) -> None:
        """With no `rules`, it holds under all."""
        codes = self._cases.setdefault(text, {}).setdefault(printable(member), {})
        for each in [rules] if rules else self._rules:
            codes[code_name(each, self._words)] = None

    def add_for(self, result: Result, texts: Iterable[str]) -> None:
        for text in texts:
            self.add(text, result.member, result.detail.rules)

    def __iter__(self) -> Iterator[str]:
        for text, cases in self._cases.items():
            alike: dict[tuple[str, ...], list[str]] = {}
            for member, codes in cases.items():
                alike.setdefault(tuple(codes), []).append(member)
            whose = "; ".join(self._whose(members, codes) for codes, members in alike.items())
            yield f"{whose}: {text}" if whose else text

    def _whose(self, members: Sequence[str], codes: Sequence[str]) -> str:
        who = some_of(members, self._words) if len(members) < self._members else ""
        under = all_of(codes, self._words) if len(codes) < len(self._rules) else ""
        return " · ".join(filter(None, (who, under)))
