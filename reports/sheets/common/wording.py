"""The words for the ids that results carry."""

from collections.abc import Iterable

from ....checks.results.check_result import CheckResult
from ....checks.results.result import Result
from ....codes.rule_sets.rule_set import RuleSet
from ....designs.errors import printable
from ....designs.notation.units import in_unit
from ....locales import DIGITS, N_, Language, digits_apart, msg
from ....working.entries import Conclusion
from ....working.steps import Reference
from ...blocks import Badge, StatusCell

PROVISIONAL = "*"
OWN_LIMITS = N_("by your own limits")
VERDICTS = {
    "pass": N_("passes"),
    "fail": N_("fails"),
    "incomplete": N_("incomplete"),
    "out-of-scope": N_("out of scope"),
}
HOOKS = {"square": N_("square hooks"), "round": N_("round hooks")}
_STATUSES = {
    "pass": N_("satisfied"),
    "fail": N_("not satisfied"),
    "not-checked": N_("not checked"),
    "not-regulated": N_("not regulated"),
}
_BADGES: dict[str, Badge] = {
    "pass": "pass",
    "fail": "fail",
    "incomplete": "open",
    "not-checked": "open",
}
_PLACES = {
    "span": N_("span {number}"),
    "support": N_("support {number}"),
    "span hogging": N_("span {number}, hogging"),
    "support sagging": N_("support {number}, sagging"),
    "column": N_("column {number}"),
    "column sagging": N_("column {number}, inner face in tension"),
    "column axial": N_("column {number}, greatest force"),
}
_MODERN = {"kg/cm2": "MPa", "kg": "kN", "kg/cm": "kN/m", "kg*cm": "kN*m"}
_UTILISATION_DIGITS = 3


def badge(status: str) -> Badge:
    return _BADGES.get(status, "none")


def starred(text: str, provisional: bool, gap: str = "") -> str:
    return f"{text}{gap}{PROVISIONAL}" if provisional else text


def code_name(rules: RuleSet, words: Language) -> str:
    return printable(words(rules.name))


def title(member: str, rules: RuleSet, words: Language) -> str:
    return f"{printable(member)} · {code_name(rules, words)}"


def place(location: str | None, words: Language) -> str:
    if location is None:
        return ""
    if location == "cross-span":
        return words(msg("cross span"))
    kind, number, *sense = location.split("-")
    name = words(_PLACES[" ".join([kind, *sense])], number=number)
    return name.replace(f" {number}", f"\u00a0{number}")


def places(locations: Iterable[str], words: Language) -> str:
    """The names of sections that are alike, such as mirror images."""
    return " = ".join(place(each, words) for each in locations)


def check_name(check: CheckResult, rules: RuleSet, words: Language, placed: bool = True) -> str:
    name = printable(words(rules.checks[check.id].text or check.id))
    return f"{name}, {place(check.location, words)}" if placed and check.location else name


def check_status(check: CheckResult | Conclusion, words: Language) -> StatusCell:
    if check.status != "note":
        text = words(_STATUSES[check.status])
    elif check.limit is None:
        text = words(msg("for information"))
    else:
        text = words(msg("practice: kept") if check.met else msg("practice: not kept"))
    return StatusCell(badge(check.status), starred(text, check.provisional))


def utilisation(value: float | None, failing: bool, words: Language) -> str:
    """A failing one gets as many digits as it takes not to look like 1."""
    if value is None:
        return "–"
    digits = digits_apart(value, 1, _UTILISATION_DIGITS) if failing else _UTILISATION_DIGITS
    return words.number(value, digits)


def compared(check: CheckResult | Conclusion) -> int:
    """The digits at which a value that misses its limit also looks so."""
    if check.value is None or check.limit is None or check.met:
        return DIGITS
    return digits_apart(check.value, check.limit)


def modern(value: float, unit: str, words: Language, digits: int = DIGITS) -> str:
    """The value in MPa or kN, or nothing if its unit has no such twin."""
    if unit not in _MODERN:
        return ""
    return words.quantity(in_unit(value, _MODERN[unit]), _MODERN[unit], digits)


def verdict_cell(result: Result, words: Language) -> StatusCell:
    """The verdict with its utilisation, over the check that governs."""
    detail, text = result.detail, words(VERDICTS[result.verdict])
    if result.utilisation is not None and result.verdict != "incomplete":
        text += f" {utilisation(result.utilisation, result.verdict == 'fail', words)}"
    if result.verdict == "incomplete":
        shown = next((check for check in result.checks if check.status == "not-checked"), None)
    else:
        shown = detail.governing
    under = check_name(shown, detail.rules, words) if shown else ""
    cell = StatusCell(badge(result.verdict), starred(text, result.provisional), under)
    return with_own_limits(cell, result, words)


def by_own_limits(result: Result) -> bool:
    return bool(result.detail.member.allowable) and "own-limits" in result.assumptions


def with_own_limits(cell: StatusCell, result: Result, words: Language) -> StatusCell:
    """A cell that says so if the user's limits, and not the regulation's, gave its figure."""
    if not by_own_limits(result):
        return cell
    return cell._replace(detail="; ".join(filter(None, (words(OWN_LIMITS), cell.detail))))


def note(id_: str, rules: RuleSet, words: Language) -> str:
    """A note's words. An assumed value with no note of its own is named by its text."""
    if id_ in rules.notes:
        return printable(words(rules.notes[id_].text))
    entry = rules.definitions.get(id_) or rules.checks[id_]
    return printable(words(msg("Assumed: {what}.", what=words(entry.text or id_))))


def why(check: CheckResult, rules: RuleSet, words: Language) -> str:
    """Why a check has no numbers, or failed beyond them. Empty if there is nothing to add."""
    if check.reason:
        return note(check.reason, rules, words)
    if check.missing:
        return words(msg("The design does not give: {keys}.", keys=check.missing))
    if check.status == "not-checked":
        return words(msg("It cannot be computed from these data."))
    return ""


def cited(reference: Reference | CheckResult, words: Language) -> str:
    """The regulation's clause, or else the publication that reports it."""
    if isinstance(reference, Reference) and reference.assumed:
        return words(msg("assumed")) + PROVISIONAL
    if reference.clause:
        return printable(words(reference.clause))
    # A no-break space keeps "§ 4" whole.
    return printable(reference.source or "").replace("§ ", "§\u00a0")
