"""A failure load in short: its banner, and the table of all members."""

from collections.abc import Iterator, Mapping

from ....capacity.result import Capacities, Capacity
from ....designs.errors import printable
from ....designs.notation.units import in_unit
from ....locales import Language, msg, rounded_down
from ...blocks import Banner, Block, Bullets, Cell, Column, Noted, Paragraph, StatusCell, Table
from ..common import assembly, wording
from ..common.loads import LOADS, amount, bounded
from .id_words import METHODS, NOTES, REASONS, WARNINGS

_FACTOR_DIGITS = 3


def summary(capacities: Capacities, words: Language) -> Iterator[Block]:
    """One table of every member and code, with each warning once."""
    yield Paragraph(_label(capacities[0], words))
    titles = (
        (msg("Member"), 0.9),
        (msg("Regulation"), 1.1),
        (msg("Verdict"), 1.2),
        (msg("Permitted load"), 1.5),
        (msg("Failure load"), 1.7),
        (msg("Safety factor"), 1.2),
    )
    columns = tuple(Column(words(title), weight) for title, weight in titles)
    yield from assembly.with_footnote(
        Table(columns, tuple(_row(each, words) for each in capacities)), words
    )
    members: dict[str, dict[str, None]] = {}
    for each in capacities:
        for sentence in [*_reason(each, words), *_warnings(each, words)]:
            members.setdefault(sentence, {})[printable(each.result.member)] = None
    if members:
        everyone = len(capacities.design.members)
        yield Bullets(
            tuple(
                sentence if len(names) == everyone else f"{', '.join(names)}: {sentence}"
                for sentence, names in members.items()
            )
        )


def banner(capacity: Capacity, words: Language) -> Banner:
    """It bears no tick: a failure load is not a verdict."""
    reserve, verdict = capacity.reserve, _verdict(capacity, words).text
    closing = [
        _label(capacity, words),
        words(msg("Verdict under the regulation: {verdict}.", verdict=verdict)),
    ]
    if not reserve:
        details = [*_reason(capacity, words), *_warnings(capacity, words), *closing]
        return Banner("open", words(msg("The method gives no failure load")), tuple(details))
    headline = words(msg("Failure load: {load}", load=_failure(capacity, words).text))
    details = [
        f"{words(LOADS[key].name)}: {_amounts({key: load}, words)} = {_modern({key: load}, words)}"
        for key, load in reserve.failure.items()
    ]
    if "axial" in reserve.failure and (moment := capacity.values.get("ultimate_moment")):
        text = amount(moment, LOADS["moment"].unit, words)
        details.append(words(msg("At the given axial force it fails at {moment}.", moment=text)))
    if reserve.location:
        place = wording.place(reserve.location, words)
        details.append(words(msg("It fails at: {place}.", place=place)))
    details += map(" ".join, (_comparison(capacity, words), _warnings(capacity, words), closing))
    if _doubtful(capacity):
        details.append(assembly.footnote(words).text)
    return Banner("open" if capacity.at_most else "none", headline, tuple(filter(None, details)))


def _comparison(capacity: Capacity, words: Language) -> Iterator[str]:
    reserve, rating = capacity.reserve, capacity.specimen.rating
    assert reserve
    if reserve.load_factor is not None:
        factor = rounded_down(reserve.load_factor, _FACTOR_DIGITS)
        yield words(msg("This is the given load times {factor}.", factor=factor))
    if reserve.safety_factor:
        load, check = _permitted(capacity, words), _governing(capacity, words)
        yield words(msg("The regulation permits {load} ({check}).", load=load, check=check))
        yield words(msg("Safety factor: {factor}.", factor=_safety(capacity, words).text))
    elif rating.reason:
        yield words(msg("The regulation names no permitted load, so there is no safety factor."))


def _label(capacity: Capacity, words: Language) -> str:
    message = msg(
        "The method is that of {author}. It is no part of any regulation, and changes no verdict.",
        author=msg(METHODS[capacity.method]),
    )
    return words(message)


def _row(capacity: Capacity, words: Language) -> tuple[Cell, ...]:
    result, reserve = capacity.result, capacity.reserve
    compared = bool(reserve and reserve.safety_factor)
    return (
        printable(result.member),
        wording.code_name(result.detail.rules, words),
        _verdict(capacity, words),
        Noted(_permitted(capacity, words), _governing(capacity, words)) if compared else "–",
        _failure(capacity, words) if reserve else "–",
        _safety(capacity, words) if compared else "–",
    )


def _verdict(capacity: Capacity, words: Language) -> StatusCell:
    result = capacity.result
    text = wording.starred(words(wording.VERDICTS[result.verdict]), result.provisional)
    return wording.with_own_limits(StatusCell(wording.badge(result.verdict), text), result, words)


def _failure(capacity: Capacity, words: Language) -> StatusCell:
    assert capacity.reserve
    loads = capacity.reserve.failure
    text = bounded(_amounts(loads, words), capacity.at_most, capacity.provisional, words)
    return StatusCell("none", text, _modern(loads, words))


def _permitted(capacity: Capacity, words: Language) -> str:
    assert capacity.reserve
    rating, text = capacity.specimen.rating, _amounts(capacity.reserve.permitted, words)
    at_most = rating.result.verdict != "pass"
    return bounded(text, at_most, rating.provisional, words)


def _safety(capacity: Capacity, words: Language) -> StatusCell:
    assert capacity.reserve
    text = words.number(rounded_down(capacity.reserve.safety_factor or 0, _FACTOR_DIGITS))
    return StatusCell("none", bounded(text, capacity.at_most, _doubtful(capacity), words))


def _doubtful(capacity: Capacity) -> bool:
    compared = bool(capacity.reserve and capacity.reserve.safety_factor)
    return capacity.provisional or (compared and capacity.specimen.rating.provisional)


def _governing(capacity: Capacity, words: Language) -> str:
    check, rules = capacity.specimen.rating.governing, capacity.result.detail.rules
    return wording.check_name(check, rules, words) if check else ""


def _amounts(loads: Mapping[str, float], words: Language) -> str:
    return "; ".join(amount(load, LOADS[key].unit, words) for key, load in loads.items())


def _modern(loads: Mapping[str, float], words: Language) -> str:
    units = ((load, LOADS[key].modern_unit) for key, load in loads.items())
    return "; ".join(words.quantity(in_unit(load, unit), unit) for load, unit in units)


def _reason(capacity: Capacity, words: Language) -> list[str]:
    return [words(REASONS[capacity.reason])] if capacity.reason else []


def _warnings(capacity: Capacity, words: Language) -> list[str]:
    return [words(NOTES[id_]) for id_ in WARNINGS if id_ in capacity.specimen.work.notes]
