"""What came of one sizing, in short: its headline, its design, and what it rests on."""

from collections.abc import Iterator

from ....designs.errors import printable
from ....locales import N_, Language, msg
from ....sizing.bars.cages import steel_of
from ....sizing.result import Sized
from ...blocks import Banner, Notes, StatusCell
from ..phrases import verdict, wording
from . import design_words

REASONS = {
    "too-small": N_("the section is too small"),
    "bars-do-not-fit": N_("the bars do not fit"),
    "no-limits": N_("no allowable stresses are known"),
    "fails": N_("a check fails"),
}


def by_own_limits(sized: Sized) -> bool:
    result = sized.result or sized.limits_from
    return bool(result and wording.by_own_limits(result))


def banner(sized: Sized, words: Language) -> Banner:
    lines = []
    if member := sized.member:
        section = design_words.dimensions(member.section, words)
        # The table of the bars chosen has their distances, but not those of given bars.
        chosen = sum(len(each.layers) for each in sized.provided)
        any_given = chosen < sum(map(len, steel_of(member).values()))
        steel = design_words.steel(member, words, distances=any_given, anchorage=True)
        lines.append(f"{section}. {steel}")
    if sized.result:
        lines += verdict.findings(sized.result, words)
    said = " ".join(lines)
    lines += (each for each in cautions(sized, words) if each not in said)
    headline = wording.starred(_headline(sized, words), sized.provisional)
    notes = verdict.banner_reasons(sized.result, words) if sized.result else _doubts(sized, words)
    return Banner(wording.badge(sized.verdict), headline, tuple(dict.fromkeys(lines)), notes)


def _headline(sized: Sized, words: Language) -> str:
    own = by_own_limits(sized)
    if sized.reason in REASONS:
        text = N_("No design is possible: {reason}")
        if own:
            text = N_("No design is possible by your own limits: {reason}")
        return words(text, reason=msg(REASONS[sized.reason]))
    if sized.result and sized.reason:
        return verdict.banner(sized.result, words).headline.removesuffix(wording.PROVISIONAL)
    if own:
        return words(msg("This design passes by your own limits"))
    return words(msg("This design meets the regulation"))


def cautions(sized: Sized, words: Language) -> Iterator[str]:
    """Why there is no design and what to change, or what a design that passes does not keep."""
    yield from (printable(words(each)) for each in sized.advice)
    if not (sized.result and sized.member):
        return
    if (strict := sized.without_own_limits) and by_own_limits(sized):
        cell = wording.verdict_cell(strict, words)
        yield words(msg("By the regulation's own limits: {verdict}.", verdict=_in_words(cell)))
    rules, checks = sized.rules, sized.result.checks
    unkept = (c for c in checks if c.kind == "note" and c.limit is not None and not c.met)
    if names := tuple(dict.fromkeys(wording.check_name(c, rules, words, False) for c in unkept)):
        yield words(msg("Practice that is not kept: {checks}.", checks=names))


def status(sized: Sized, words: Language) -> StatusCell:
    if sized.result and sized.reason not in REASONS:
        return wording.verdict_cell(sized.result, words)
    text = wording.starred(words(msg("no design")), sized.provisional)
    notes = wording.verdict_reasons(sized.result, words) if sized.result else _doubts(sized, words)
    why = words(REASONS[sized.reason or "fails"])
    cell = StatusCell(wording.badge(sized.verdict), text, why, notes)
    result = sized.result or sized.limits_from
    return wording.with_own_limits(cell, result, words) if result else cell


def _doubts(sized: Sized, words: Language) -> Notes:
    return wording.all_reasons(sized.detail, words) if sized.detail else ()


def ultimate_verdict(sized: Sized, words: Language) -> tuple[str, Notes]:
    """Of Atsagortsyan's slab, with the reasons for its star."""
    assert sized.ultimate
    if not (result := sized.ultimate.result):
        return words(msg("The bars of Atsagortsyan's slab do not fit, so it is not checked.")), ()
    slab, cell = result.detail.member, wording.verdict_cell(result, words)
    text = msg(
        "Atsagortsyan's slab, by an ultimate-load method of 1948: {section}; {bars}. Under "
        "this regulation: {verdict}.",
        section=design_words.dimensions(slab.section, words),
        bars=design_words.layers_text(slab.bars, slab.section, words),
        verdict=_in_words(cell),
    )
    return words(text), cell.notes


def _in_words(cell: StatusCell) -> str:
    return f"{cell.text} ({cell.detail})" if cell.detail else cell.text
