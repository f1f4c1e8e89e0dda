"""The words for the ids that results carry."""

from collections.abc import Iterable

from ....checks.results.check_result import CheckResult
from ....checks.results.decisive import Key, deciding
from ....checks.results.detail import Detail
from ....checks.results.result import Result
from ....codes.inputs.doubts import JUDGEMENTS, UNKNOWN_STEEL
from ....codes.rule_sets.rule_set import RuleSet
from ....designs.errors import printable
from ....designs.model.member import Member
from ....designs.notation.units import in_unit
from ....locales import DIGITS, N_, Language, digits_apart, msg
from ....working.entries import Conclusion
from ....working.steps import Reference
from ...blocks import Badge, Footnote, Notes, StatusCell
from .locations import place_name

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
_MODERN = {
    "kg/cm2": "MPa",
    "kg": "kN",
    "kg/cm": "kN/m",
    "kg/m": "kN/m",
    "kg/m2": "kN/m2",
    "kg*cm": "kN*m",
    "kg*m": "kN*m",
}
_BARS_BY_SIZE = msg("Give the bars by number and diameter, such as 4ø20, and not by their area.")
_UTILISATION_DECIMALS, _MOST_DECIMALS = 2, 12


def badge(status: str) -> Badge:
    return _BADGES.get(status, "none")


def starred(text: str, provisional: bool, gap: str = "") -> str:
    return f"{text}{gap}{PROVISIONAL}" if provisional else text


def code_name(rules: RuleSet, words: Language) -> str:
    return printable(words(rules.name))


def title(member: str, rules: RuleSet, words: Language) -> str:
    return f"{printable(member)} · {code_name(rules, words)}"


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]


def check_name(
    check: CheckResult,
    rules: RuleSet,
    words: Language,
    placed: bool = True,
    member: Member | None = None,
) -> str:
    name = printable(words(rules.checks[check.id].text or check.id))
    if not (placed and check.location):
        return name
    # A check that names a support itself, as uplift does, means a frame's foot.
    of = None if rules.checks[check.id].at else member
    return f"{name}, {place_name(check.location, words, of)}"


def check_status(check: CheckResult | Conclusion, words: Language) -> StatusCell:
    if check.status != "note":
        text = words(_STATUSES[check.status])
    elif check.limit is None:
        text = words(msg("for information"))
    else:
        text = words(msg("practice: kept") if check.met else msg("practice: not kept"))
    return StatusCell(badge(check.status), starred(text, check.provisional))


def utilisation(value: float | None, failing: bool, words: Language) -> str:
    """Two decimals, and as many more as it takes to tell it from 1."""
    if value is None:
        return "–"
    if value >= 1000:
        return words.number(value)
    differs = failing or round(value, 6) != 1
    enough = (n for n in range(_UTILISATION_DECIMALS, _MOST_DECIMALS) if round(value, n) != 1)
    decimals = next(enough, _UTILISATION_DECIMALS) if differs else _UTILISATION_DECIMALS
    return f"{abs(value):.{decimals}f}".replace(".", words.decimal_mark)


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


def deciding_check(result: Result) -> CheckResult | None:
    """The check whose figure stands with the verdict. Of a firm failure, it is a firm one."""
    if result.verdict != "fail" or result.provisional:  # no check fails firmly
        return result.detail.governing
    key = deciding(result.detail)
    return result.detail.checks[key] if key else None


def named_check(result: Result) -> Key | None:
    """The check that is named with a verdict. Of an incomplete one, it is the first not made."""
    if result.verdict != "incomplete":
        return deciding(result.detail)
    checks = result.detail.checks.items()
    return next((key for key, check in checks if check.status == "not-checked"), None)


def verdict_cell(result: Result, words: Language) -> StatusCell:
    """The verdict with its utilisation, over the check that decides it."""
    detail, text = result.detail, words(VERDICTS[result.verdict])
    if result.verdict == "incomplete":
        shown = detail.checks[key] if (key := named_check(result)) else None
    elif (shown := deciding_check(result)) and shown.utilisation is not None:
        text += f" {utilisation(shown.utilisation, result.verdict == 'fail', words)}"
    under = check_name(shown, detail.rules, words, member=detail.member) if shown else ""
    notes = verdict_reasons(result, words)
    cell = StatusCell(badge(result.verdict), starred(text, result.provisional), under, notes)
    return with_own_limits(cell, result, words)


def reasons(doubts: Iterable[str], rules: RuleSet, words: Language) -> Notes:
    """The footnotes for these assumptions."""
    code = code_name(rules, words)
    return tuple(Footnote(note(each, rules, words), code) for each in dict.fromkeys(doubts))


def verdict_reasons(result: Result, words: Language) -> Notes:
    """Why a verdict is starred: what its failing checks assume, or else its passing ones."""
    if not result.provisional:
        return ()
    doubts = result.detail.doubts_of_all("fail" if result.verdict == "fail" else "pass")
    return reasons(doubts, result.detail.rules, words)


def all_reasons(detail: Detail, words: Language) -> Notes:
    """The footnotes for any line of a result's working that is marked as assumed."""
    doubts = (id_ for id_, provisional in detail.assumptions.items() if provisional)
    return reasons(doubts, detail.rules, words)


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
    if id_ in JUDGEMENTS:
        return words(JUDGEMENTS[id_])
    entry = rules.definitions.get(id_) or rules.checks[id_]
    return printable(words(msg("Assumed: {what}.", what=words(entry.text or id_))))


def why(check: CheckResult, rules: RuleSet, words: Language) -> str:
    """Why a check has no numbers, or failed beyond them. Empty if there is nothing to add."""
    if check.reason == UNKNOWN_STEEL:
        message = msg(
            "It turns on what is unknown: {keys}. Open the member up, and give what is found.",
            keys=check.missing,
        )
        return words(message)
    if check.reason:
        return note(check.reason, rules, words)
    if check.missing:
        text = words(msg("The design does not give: {keys}.", keys=check.missing))
        return f"{text} {words(_BARS_BY_SIZE)}" if "bars.bars" in check.missing else text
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
    return printable(words.source(reference.source or "")).replace("§ ", "§\u00a0")
