"""zelbet check"""

from argparse import Namespace

from ..checks.engine import check
from ..designs.readers.loader import load
from ..reports.sheets.check import check_summary
from . import output

_STATUSES = {"pass": 0, "fail": 1, "incomplete": 3}


def run(options: Namespace) -> int:
    output.require_output(options, (".csv", ".xlsx"))
    results = check(load(options.file), options.codes)
    with output.following(results):
        if options.output:
            from ..reports.export import write_results

            write_results(results, options.output, options.words.code)
            output.announce(options.output, options)
        if options.json:
            output.print_results(results, len(results), options.trace)
        elif not options.output:
            output.show(check_summary(results, options.words, options.trace))
        return _STATUSES[results.verdict]
