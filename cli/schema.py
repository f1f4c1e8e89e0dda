"""zelbet schema"""

from argparse import Namespace

from ..designs.json_schema import design_schema
from . import output


def run(_: Namespace) -> int:
    output.print_json(design_schema())
    return 0
