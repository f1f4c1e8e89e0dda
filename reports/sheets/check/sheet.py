"""The report of a check: the conclusion, and then each member with its regulations."""

from collections.abc import Iterator, Sequence

from ....checks.engine import Results
from ....checks.results.result import Result
from ....locales import Language, msg
from ...blocks import Block
from ...figures import member as figures
from ...sheet import Sheet
from ..common import assembly
from ..common.ledger import Ledger
from ..common.member import add_checks
from .conclusion import opening

TITLE = msg("Calculation sheet")


def check_sheet(results: Results, words: Language, full: bool = False) -> Sheet:
    members = results.design.members
    has_matrix = len(members) > 1 and len(results.rules) > 1

    def write(own: Sequence[Result], ledger: Ledger) -> None:
        # Everything runs on, but a whole matrix has the first page to itself.
        ledger.start(new_page=has_matrix and ledger.member is members[0])
        add_checks(own, ledger)

    report = assembly.Report(TITLE, results.design, results.rules, words, full, with_reactions=True)
    return assembly.assemble(report, lambda: _first_page(results, words), results, write)


def _first_page(results: Results, words: Language) -> Iterator[Block]:
    """Members that carry one another also have one answer: the load that they are good for."""
    yield from opening(results, words)
    design = results.design
    if design.has_load_path and len(design.members) > 1:
        from ....checks.rating import each_rating
        from ..rate.answer import RatingAnswer

        answer = RatingAnswer(design.members, results.rules, words)
        for rating in each_rating(design, results.rules):
            answer.add(rating)
        yield from answer.of_the_weakest()
        yield from figures.load_path(design, words)
