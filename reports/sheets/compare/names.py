"""The words for what a comparison names: entries of rule sets, their values, and trials."""

from collections.abc import Sequence
from typing import NamedTuple

from ....checks.causes.cause import Cause, Standing
from ....checks.causes.provisions import RuleEntry
from ....checks.causes.stated import doubts, station_at
from ....checks.results.result import Result
from ....codes.rule_sets.rule_set import RuleSet
from ....designs.errors import printable
from ....locales import N_, Language, msg
from ...blocks import Footnote, Notes
from ..phrases import wording

NO_RULE = N_("no such rule")
SWITCHES = {
    "patterned": N_("The live load stands in its worst pattern"),
    "span_fixity": N_("Fixed ends relieve the span"),
    "two_way_rule": N_("The slab counts as spanning both ways"),
    "plain": N_("The member counts as plain concrete"),
    "must_not_crack": N_("The tension of the concrete is checked"),
    "web_in_reserve": N_("The stirrups can take over from the concrete"),
}
"""The shared method's quantities that are 1 or 0. No working prints them, so they have no text."""
_UNPRINTED = SWITCHES | {
    "reach": N_("Neighbouring spans that count for continuity (0 for all)"),
    "hook_diameters": N_("A hook as bonded length, in diameters"),
    "mean_limit": N_("Allowable mean compression"),
    "shear_ceiling": N_("Shear stress that no stirrups make permissible"),
}


class Names(NamedTuple):
    """The words for the entries of the compared rule sets, from the first that has any."""

    rules: Sequence[RuleSet]
    words: Language

    def preferring(self, code: str) -> "Names":
        return self._replace(rules=sorted(self.rules, key=lambda each: each.id != code))

    def code(self, id_: str) -> str:
        return wording.code_name(next(each for each in self.rules if each.id == id_), self.words)

    def of(self, entry: RuleEntry) -> str:
        own = (each.checks if entry.is_check else each.definitions for each in self.rules)
        texts = [each[entry.name].text for each in own if entry.name in each]
        known = None if entry.is_check else _UNPRINTED.get(entry.name)
        text = known or next(filter(None, texts), None)
        return printable(self.words(text) if text else entry.name)

    def value(self, name: str, value: float | None) -> str:
        """With its unit. A share between 0 and 1 is given in per cent."""
        if value is None:
            return "–"
        if name in SWITCHES and value in (0, 1):
            return self.words(msg("yes") if value else msg("no"))
        found = [each.definitions[name] for each in self.rules if name in each.definitions]
        if any(getattr(each, "range", None) == (0, 1) for each in found):
            return self.words.quantity(100 * value, "%")
        return self.words.quantity(value, next((each.unit for each in found if each.unit), ""))

    def utilisation(self, standing: Standing) -> str:
        if standing.utilisation == float("inf"):  # a failure against no capacity at all
            text = "∞"
        else:
            text = wording.utilisation(standing.utilisation, standing.verdict == "fail", self.words)
        return wording.starred(text, standing.provisional)


def star_reasons(cause: Cause, results: Sequence[Result], words: Language) -> Notes:
    """The footnotes for whatever is starred of a trial's values and utilisations."""
    details = {result.code: result.detail for result in results}
    own, other = details[cause.code], details[cause.other]
    found: list[Footnote] = []
    for each in cause.exchanged:
        at = station_at(own, each.place)
        for detail, taken in (own, each.own), (other, each.other):
            if taken.provisional:
                found += wording.reasons(doubts(detail, each.provision, at), detail.rules, words)
    for standing in cause.before, cause.after:
        if standing.provisional and standing.check:
            ids = own.doubts(station_at(own, standing.place), standing.check)
            found += wording.reasons(ids, own.rules, words)
    if not found and (cause.after.provisional or any(x.other.provisional for x in cause.exchanged)):
        # The trial has led to an assumption that neither result rests on by itself.
        found.append(Footnote(words(msg("The trial rests on an assumed provision."))))
    return tuple(dict.fromkeys(found))
