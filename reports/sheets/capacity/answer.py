"""A failure load under one regulation, in sentences. Each factor names what it compares."""

from collections.abc import Callable, Iterator

from ....capacity.result import AT_MOST_NOTES, Capacity
from ....locales import N_, Language, msg
from ...blocks import Banner, StatusCell
from ..phrases import verdict, wording
from ..phrases.locations import place_name
from .amounts import Amounts, amounts_of, factor_text, loads_text, without_twins
from .id_words import NOTES, REASONS, WARNINGS


def banner(capacity: Capacity, words: Language, is_new: Callable[[str], bool]) -> Banner:
    """It bears no tick: a failure load is not a verdict. A remark stands only if it `is_new`."""
    found, cell = amounts_of(capacity, words), verdict_cell(capacity, words)
    checked = words(msg("Verdict under the given load: {verdict}.", verdict=cell.text))
    closing = [checked, *verdict.own_limits(capacity.result, words)]
    if not found:
        details = " ".join([*reason(capacity, words), *filter(is_new, warnings(capacity, words))])
        headline = words(msg("The method gives no failure load"))
        return Banner("open", headline, (details, " ".join(closing)), cell.notes)
    paragraphs = (
        filter(is_new, _at_failure(found)),
        [*_permitted(found), *closing],
        filter(is_new, warnings(capacity, words)),
    )
    return Banner(
        "open" if capacity.at_most else "none",
        words(msg("Failure load, dead and live: {load}", load=found.failure())),
        tuple(filter(None, map(" ".join, paragraphs))),
        tuple(dict.fromkeys((*found.notes(), *cell.notes))),
    )


def verdict_cell(capacity: Capacity, words: Language) -> StatusCell:
    result = capacity.result
    text = wording.starred(words(wording.VERDICTS[result.verdict]), result.provisional)
    notes = without_twins(wording.verdict_reasons(result, words), capacity, words)
    cell = StatusCell(wording.badge(result.verdict), text, notes=notes)
    return wording.with_own_limits(cell, result, words)


def limiting_check(capacity: Capacity, words: Language) -> str:
    """The one that sets the permitted load."""
    check, detail = capacity.specimen.rating.governing, capacity.result.detail
    return wording.check_name(check, detail.rules, words, member=detail.member) if check else ""


def reason(capacity: Capacity, words: Language) -> list[str]:
    return [words(REASONS[capacity.reason])] if capacity.reason else []


def warnings(capacity: Capacity, words: Language) -> list[str]:
    specimen = capacity.specimen
    found = [words(NOTES[id_]) for id_ in WARNINGS if id_ in specimen.work.notes]
    if capacity.reserve and specimen.member.loads and specimen.value("live_factor") != 1:
        text = msg("The total loads include the increase for shocks. The live loads do not.")
        found.append(words(text))
    return found


def is_bound(sentence: str, words: Language) -> bool:
    """Whether this warning says why a failure load is only an upper bound."""
    return any(sentence == words(NOTES[id_]) for id_ in AT_MOST_NOTES)


def _at_failure(found: Amounts) -> Iterator[str]:
    """Plain figures, since the headline says if they are bounds."""
    capacity, reserve, words = found
    if reserve.location:
        yield words(msg("It fails at: {place}.", place=place_name(reserve.location, words)))
    if reserve.load_factor is not None and reserve.given:
        yield words(
            N_("The failure load, {failure}, is {factor} times the given total load, {given}."),
            failure=loads_text(reserve.failure, words),
            factor=factor_text(reserve.load_factor, words),
            given=loads_text(reserve.given, words),
        )
    if reserve.live:
        (key,), factor = reserve.failure, capacity.values["live_load_factor"]
        yield words(
            N_("Its live part, {failure}, is {factor} times the given live load, {given}."),
            failure=loads_text({key: factor * reserve.live}, words),
            factor=factor_text(factor, words),
            given=loads_text({key: reserve.live}, words),
        )
    axial, moment = reserve.given.get("axial"), capacity.values.get("ultimate_moment")
    if axial and moment:
        yield words(
            N_("If the axial force stays at {axial}, it fails at {moment}."),
            axial=loads_text({"axial": axial}, words),
            moment=loads_text({"moment": moment}, words),
        )


def _permitted(found: Amounts) -> Iterator[str]:
    capacity, reserve, words = found
    rating = capacity.specimen.rating
    if not reserve.safety_factor:
        if rating.reason:
            yield words(
                msg("The regulation names no permitted load, so there is no safety factor.")
            )
        return
    load = found.permitted()
    if live := found.permitted_live():
        load = f"{load} ({live})"
    if wording.by_own_limits(rating.result):
        yield words(N_("Your own limits permit a total load of {load}."), load=load)
    else:
        yield words(N_("The regulation permits a total load of {load}."), load=load)
    yield words(N_("It is limited by: {check}."), check=limiting_check(capacity, words))
    yield words(
        N_("Safety factor, the failure load {failure} over the permitted {permitted}: {factor}."),
        failure=loads_text(reserve.failure, words),
        permitted=loads_text(reserve.permitted, words),
        factor=found.safety(),
    )
