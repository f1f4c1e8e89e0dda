"""zelbet codes"""

from argparse import Namespace

from ..checks.engine import FORMAT
from ..codes.rule_sets.loader import rule_set, rule_sets, shipped_ids
from ..codes.rule_sets.provisions import provisions
from ..reports.sheets.provisions import codes_table, provisions_blocks
from . import output


def run(options: Namespace) -> int:
    if options.id is None:
        shipped = rule_sets(shipped_ids())
        if options.json:
            listed = [{"id": rules.id, "title": options.words(rules.title)} for rules in shipped]
            output.print_json({"format": FORMAT, "codes": listed})
        else:
            output.show([codes_table(shipped, options.words)])
    elif options.json:
        rules = rule_set(options.id)
        found = [each.to_dict() for each in provisions(rules)]
        output.print_json({"format": FORMAT, "id": rules.id, "provisions": found})
    else:
        output.show(provisions_blocks(rule_set(options.id), options.words))
    return 0
