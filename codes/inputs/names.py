"""The names by which a formula reads a member, in kg and cm."""

from .actions import ACTIONS
from .carried import CARRIED
from .flags import FLAGS
from .input import Input
from .materials import MATERIALS
from .steel import DETAILS, SECTION

INPUTS: dict[str, Input] = FLAGS | MATERIALS | SECTION | DETAILS | ACTIONS | CARRIED
