"""zelbet capacity"""

from argparse import Namespace
from functools import partial

from ..capacity.engine import each_capacity
from ..capacity.result import Capacities
from ..checks.engine import rules_for
from ..designs.readers.loader import load
from ..reports.sheets.capacity.sheet import capacity_sheet, capacity_summary
from . import output


def run(options: Namespace) -> int:
    output.require_output(options)
    design = load(options.file)
    rules = rules_for(design, options.codes)
    each = each_capacity(design, options.method, rules)
    found = Capacities(design, rules, output.followed(each, len(design.members), len(rules)))
    output.deliver(
        options,
        partial(found.to_dict, options.trace),
        partial(capacity_sheet, found, full=options.full),
        partial(capacity_summary, found, trace=options.trace),
    )
    return 0
