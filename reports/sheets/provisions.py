"""The rule sets, and one rule set's provisions."""

from collections.abc import Iterator, Sequence

from ...codes.rule_sets.provisions import Provision, provisions
from ...codes.rule_sets.rule_set import RuleSet
from ...designs.errors import printable
from ...locales import N_, Language, msg
from ..blocks import Block, Bullets, Column, Heading, Table
from .common.appendix import sources
from .phrases import wording
from .phrases.lists import listed

_EVIDENCE = {"quoted": N_("quoted"), "reported": N_("reported"), "assumed": N_("assumed")}


def codes_table(rules: Sequence[RuleSet], words: Language) -> Table:
    columns = Column(words(msg("Id"))), Column(words(msg("Regulation")), 3)
    return Table(columns, tuple((each.id, printable(words(each.title))) for each in rules))


def provisions_blocks(rules: RuleSet, words: Language) -> Iterator[Block]:
    yield Heading(printable(words(rules.title)))
    titles = msg("Provision"), msg("Value"), msg("Clause"), msg("Source"), msg("Evidence")
    rows = tuple(_row(each, words) for each in provisions(rules))
    yield Table(tuple(Column(words(title)) for title in titles), rows)
    yield Bullets(
        (
            words(msg("quoted: a source reproduces the clause.")),
            words(msg("reported: a source states the rule in its own words, or uses it.")),
            words(msg("assumed: no source at hand gives it. What rests on it is provisional.")),
        )
    )
    noted = (each.cited.note for each in provisions(rules))
    yield from listed(msg("Notes"), (wording.note(n, rules, words) for n in noted if n), words)
    yield from sources([rules], words)


def _row(provision: Provision, words: Language) -> tuple[str, ...]:
    cited, unit = provision.cited, words.unit(provision.unit)
    if provision.table:
        steps = (f"{words.number(k)}: {words.number(v)}" for k, v in provision.table.items())
        value = f"{'; '.join(steps)} {unit}"
    elif provision.value is not None:
        value = words.quantity(provision.value, provision.unit)
    else:
        value = provision.formula
    texts = value.strip(), words(cited.clause or ""), cited.source or ""
    name = f"{words(provision.text)} ({provision.name})" if provision.text else provision.name
    return printable(name), *map(printable, texts), words(_EVIDENCE[cited.evidence or "assumed"])
