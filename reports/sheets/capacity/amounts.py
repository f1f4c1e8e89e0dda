"""The figures of a failure load, each marked if it is a bound or rests on an assumption."""

from collections.abc import Mapping
from typing import NamedTuple

from ....capacity.result import Capacity
from ....capacity.specimen import Reserve
from ....locales import Language, msg, rounded_down
from ...blocks import Footnote, Notes
from ..phrases import verdict, wording
from ..phrases.lists import all_of
from ..phrases.loads import LOADS, amount, bounded
from .id_words import NOTES

_FORCES = {"axial": "N", "moment": "M"}
_FACTOR_DIGITS = 3


def loads_text(loads: Mapping[str, float], words: Language, *, modern: bool = False) -> str:
    """A total load, or forces with their letters."""
    found = []
    for key, load in loads.items():
        text = amount(load, LOADS[key].modern_unit if modern else LOADS[key].unit, words)
        found.append(f"{_FORCES[key]}\u00a0=\u00a0{text}" if key in _FORCES else text)
    return all_of(found, words)


def factor_text(factor: float, words: Language) -> str:
    """Rounded down, to three digits."""
    shown = rounded_down(factor, _FACTOR_DIGITS)
    return (
        f"{shown:.2f}".replace(".", words.decimal_mark) if 1 <= shown < 10 else words.number(shown)
    )


class Amounts(NamedTuple):
    """Those of a member that has a failure load."""

    capacity: Capacity
    reserve: Reserve
    words: Language

    def failure(self) -> str:
        return self.at_failure(loads_text(self.reserve.failure, self.words))

    def at_failure(self, text: str) -> str:
        """Any figure that follows from the failure load."""
        return bounded(text, self.capacity.at_most, self.capacity.provisional, self.words)

    def permitted(self) -> str:
        text = loads_text(self.reserve.permitted, self.words)
        return bounded(text, self._may_permit_less, self._rated_provisionally, self.words)

    def permitted_live(self, si: bool = False) -> str:
        """As `rate` gives it. Empty for a member that is given by its forces."""
        specimen, words = self.capacity.specimen, self.words
        loads = dict(specimen.rating.loads) if specimen.member.loads else {}
        if "live_load_per_area" in loads:
            loads.pop("live_load", None)
        found = []
        for key, load in loads.items():
            name, *units = LOADS[key]
            amounts = (amount(load, unit, words) for unit in (units if si else units[:1]))
            found.append(f"{words(name)} {' = '.join(amounts)}")
        return ", ".join(found)

    def safety(self) -> str:
        """A permitted load that is an upper bound makes it a lower one. Two bounds make it none."""
        words, text = self.words, factor_text(self.reserve.safety_factor or 0, self.words)
        if self._may_permit_less and self.capacity.at_most:
            text = words(msg("{factor} between two upper bounds", factor=text))
        elif self._may_permit_less:
            text = words(msg("at least {factor}", factor=text))
        at_most = self.capacity.at_most and not self._may_permit_less
        return bounded(text, at_most, self.capacity.provisional or self._rated_provisionally, words)

    def failure_notes(self) -> Notes:
        notes = self.capacity.specimen.work.notes
        return tuple(
            Footnote(note_text(id_, self.capacity, self.words)) for id_ in notes if notes[id_]
        )

    def permitted_notes(self) -> Notes:
        if not (self.reserve.safety_factor and self._rated_provisionally):
            return ()
        rated = self.capacity.specimen.rating.result
        reasons = verdict.banner_reasons(rated, self.words)
        reasons = reasons or wording.all_reasons(rated.detail, self.words)
        return without_twins(reasons, self.capacity, self.words)

    def notes(self) -> Notes:
        return *self.failure_notes(), *self.permitted_notes()

    @property
    def _may_permit_less(self) -> bool:
        return self.capacity.specimen.rating.result.verdict != "pass"

    @property
    def _rated_provisionally(self) -> bool:
        return self.capacity.specimen.rating.provisional


def amounts_of(capacity: Capacity, words: Language) -> Amounts | None:
    return Amounts(capacity, capacity.reserve, words) if capacity.reserve else None


def without_twins(reasons: Notes, capacity: Capacity, words: Language) -> Notes:
    """A regulation's reasons. One that the method has too is worded alike, and so stands once."""
    own = [note_text(id_, capacity, words) for id_ in capacity.specimen.work.notes]
    return tuple(Footnote(each.text) if each.text in own else each for each in reasons)


def note_text(id_: str, capacity: Capacity, words: Language) -> str:
    """The method's own note, or one of the rule set's."""
    rules = capacity.result.detail.rules
    return words(NOTES[id_]) if id_ in NOTES else wording.note(id_, rules, words)
