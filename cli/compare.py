"""zelbet compare"""

from argparse import Namespace
from functools import partial

from ..checks.comparison import compare
from ..designs.readers.loader import load
from ..reports.sheets.common.endnotes import with_endnotes
from ..reports.sheets.compare.sheet import comparison_sheet, comparison_summary
from . import output


def run(options: Namespace) -> int:
    output.require_output(options)
    comparison = compare(load(options.file), options.codes)
    results = comparison.results
    with output.following(results):
        output.deliver(
            options,
            partial(comparison.to_dict, options.trace),
            partial(comparison_sheet, results, full=options.full),
            lambda words: with_endnotes(comparison_summary(results, words, options.full)),
        )
    return 0
