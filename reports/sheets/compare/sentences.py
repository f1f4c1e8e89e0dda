"""Why the regulations differ on a member, in sentences."""

from collections.abc import Iterable, Iterator, Sequence

from ....checks.causes.cause import Cause, Exchanged
from ....checks.causes.provisions import RuleEntry
from ....checks.causes.search import VISIBLE, leading
from ....checks.causes.stated import Stated, station_at
from ....checks.results.detail import Detail
from ....checks.results.result import Result
from ....locales import N_, Language, msg
from ...blocks import Paragraph
from ..phrases import verdict, wording
from ..phrases.lists import all_of
from .names import NO_RULE, Names, star_reasons

_WORTH_SAYING = 0.05
"""A lesser change is left to the JSON, unless it turns a verdict or is all that there is."""
_STRICTER = N_(
    "{code} is stricter than {other} in {provisions}; by the milder rule its utilisation falls "
    "from {before} to {after}{then}."
)
_DIFFERS = N_(
    "{code} differs from {other} in {provisions}; by the latter's rule its utilisation falls "
    "from {before} to {after}{then}."
)


def worth_saying(results: Sequence[Result], causes: Sequence[Cause]) -> list[Cause]:
    """The cause of the greatest utilisation, and all others that make much of a difference."""
    main = _main_cause(results, causes)
    weighty = (c for c in causes if c.change >= _WORTH_SAYING or c.turns_verdict)
    return [*filter(None, [main]), *(each for each in weighty if each is not main)]


def sentence_of_cause(
    results: Sequence[Result], causes: Sequence[Cause], names: Names
) -> Paragraph:
    """Why the strictest regulation is so, or else why there is no such thing to say."""
    if main := _main_cause(results, causes):
        return _sentence(main, results, names)
    decided = _decided(results)
    if len(decided) < 2:
        text = msg("There is nothing to compare: fewer than two regulations give a verdict.")
    elif _agree(decided):
        text = msg("The regulations that give a verdict agree on it, and on the utilisation.")
    else:
        text = msg(
            "{code} is the strictest, but no provision that was tried accounts for it.",
            code=names.code(max(decided, key=_utilisation).code),
        )
    return Paragraph(names.words(text))


def further_sentences(
    results: Sequence[Result], causes: Sequence[Cause], names: Names
) -> Iterator[Paragraph]:
    """What holds each other regulation back, and why any gives no verdict."""
    main, words = _main_cause(results, causes), names.words
    yield from (_sentence(each, results, names) for each in leading(causes) if each is not main)
    without: dict[str, list[str]] = {}
    for result in results:
        if result.verdict in ("incomplete", "out-of-scope"):
            why = " ".join(_why_no_verdict(result, words))
            without.setdefault(why, []).append(names.code(result.code))
    for why, codes in without.items():
        text = msg("No verdict under {codes}. {why}", codes=all_of(codes, words), why=why)
        yield Paragraph(words(text).strip())


def _why_no_verdict(result: Result, words: Language) -> Iterable[str]:
    if result.detail.stations:
        return verdict.explanations(result, words, ("not-checked",))
    return (wording.why(check, result.detail.rules, words) for check in result.checks)


def _decided(results: Sequence[Result]) -> list[Result]:
    return [each for each in results if each.verdict in ("pass", "fail")]


def _utilisation(result: Result) -> float:
    if result.utilisation is None:
        return float("inf") if result.verdict == "fail" else 0.0
    return result.utilisation


def _agree(decided: Sequence[Result]) -> bool:
    shares = list(map(_utilisation, decided))
    one_verdict = len({each.verdict for each in decided}) == 1
    return one_verdict and max(shares) <= min(shares) + VISIBLE


def _main_cause(results: Sequence[Result], causes: Sequence[Cause]) -> Cause | None:
    decided = _decided(results)
    if not causes or (len(decided) > 1 and _agree(decided)):
        return None
    strictest = max(map(_utilisation, decided))
    return causes[0] if causes[0].before.utilisation >= strictest - VISIBLE else None


def _sentence(cause: Cause, results: Sequence[Result], names: Names) -> Paragraph:
    names, words = names.preferring(cause.code), names.words
    details = {result.code: result.detail for result in results}
    own, other = details[cause.code], details[cause.other]
    then = ""
    if cause.after.check and cause.after.check != cause.before.check:
        check = names.of(RuleEntry(cause.after.check, is_check=True))
        then = ", " + words(msg("and then “{check}” governs", check=check))
    if cause.after.unchecked:
        then += f" ({words(msg('of the checks that can be made'))})"
    provisions = [_provision(each, own, other, names) for each in cause.exchanged]
    text = words(
        _DIFFERS if any(_allows_more(each, own) for each in cause.exchanged) else _STRICTER,
        code=names.code(cause.code),
        other=names.code(cause.other),
        provisions=f" {words(msg('together with'))} ".join(provisions),
        before=names.utilisation(cause.before),
        after=names.utilisation(cause.after),
        then=then,
    )
    return Paragraph(text, notes=star_reasons(cause, results, words))


def _allows_more(exchanged: Exchanged, own: Detail) -> bool:
    """A lower stress can lower a utilisation, as where it brings the stirrups in."""
    definition = own.rules.definitions.get(exchanged.provision.name)
    is_stress = not exchanged.provision.is_check and definition and definition.unit == "kg/cm2"
    values = exchanged.own.value, exchanged.other.value
    return bool(is_stress and values[0] and values[1] and values[0] > values[1])


def _provision(exchanged: Exchanged, own: Detail, other: Detail, names: Names) -> str:
    entry, words = exchanged.provision, names.words
    if entry.is_check:
        text = N_("the check “{name}”, which the latter makes in another way")
        made = other.check(station_at(own, exchanged.place), entry.name)
        if not made or made.status == "not-regulated":
            text = N_("the check “{name}”, which the latter does not make")
        return words(text, name=names.of(entry))
    at = station_at(own, exchanged.place)
    stated, rival = Stated(own, entry.name, at), Stated(other, entry.name, at)
    value, milder = (
        words(NO_RULE)
        if side.is_lacking
        else wording.starred(names.value(entry.name, each.value), each.provisional)
        for side, each in ((stated, exchanged.own), (rival, exchanged.other))
    )
    text = N_("“{name}”, {own} against {other}")
    if names.value(entry.name, exchanged.other.value) != names.value(entry.name, rival.value):
        text = N_("“{name}”, {own} where the latter's formula would give {other}")
    return words(
        text,
        name=names.of(entry),
        own=_equal_to(value, stated, other, names) or _with_share(value, stated, names),
        other=_equal_to(milder, rival, own, names) or milder,
    )


def _equal_to(value: str, stated: Stated, rival: Detail, names: Names) -> str | None:
    """A value with the provision, known to both regulations, for which it is only another name."""
    shared = rival.rules.definitions
    for name in stated.stands_for():
        if name in shared and shared[name].text:
            text = N_("{value} (set equal to “{name}”)")
            return names.words(text, value=value, name=names.of(RuleEntry(name)))
    return None


def _with_share(value: str, stated: Stated, names: Names) -> str:
    """A value with the share that decides its formula, if there is just one."""
    shares = [name for name, each in stated.figures().items() if each.range == (0, 1)]
    if len(shares) != 1:
        return value
    name, share = shares[0], stated._replace(name=shares[0]).value
    text = N_("{value} (“{name}”: {share})")
    return names.words(
        text, value=value, name=names.of(RuleEntry(name)), share=names.value(name, share)
    )
