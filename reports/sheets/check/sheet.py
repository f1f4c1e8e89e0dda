"""The report of a check: the conclusion, and then each member with its regulations."""

from collections.abc import Sequence

from ....checks.engine import Results
from ....checks.results.result import Result
from ....locales import Language, msg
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

    report = assembly.Report(TITLE, results.design, results.rules, words, full)
    return assembly.assemble(report, lambda: opening(results, words), results, write)
