"""zelbet rate"""

from argparse import Namespace
from collections.abc import Iterable
from functools import partial

from ..checks.engine import rules_for
from ..checks.rating import Rating, each_rating
from ..checks.ratings import Ratings, WholeStructure
from ..designs.readers.loader import load
from ..reports.sheets.common.endnotes import with_endnotes
from ..reports.sheets.rate.sheet import rating_sheet, rating_summary
from . import output


def run(options: Namespace) -> int:
    output.require_output(options)
    design = load(options.file)
    design.require_complete()
    rules = rules_for(design, options.codes)
    found: Iterable[Rating] = output.followed(
        each_rating(design, rules), len(design.members), len(rules)
    )
    if options.output:  # only the sheets need every rating's arrays at once
        found = ratings = Ratings(design, rules, found)
        output.write_sheets(options, partial(rating_sheet, ratings, full=options.full))
    if options.json:
        whole, count = WholeStructure(design, rules), len(design.members) * len(rules)
        output.print_results(whole.following(found), count, options.trace, whole.to_dict)
    elif not options.output:
        output.show(
            with_endnotes(rating_summary(design, rules, found, options.words, options.full))
        )
    return 0
