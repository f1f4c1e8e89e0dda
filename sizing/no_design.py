"""Why a section can be given no design."""

from typing import Literal

from ..locales import Message, msg
from ..working.calculation import Calculation

NoDesignReason = Literal[
    "too-small", "bars-do-not-fit", "no-limits", "fails", "incomplete", "out-of-scope"
]


class NoDesign(Exception):
    """No design can be made of this section."""

    def __init__(self, reason: NoDesignReason, message: Message) -> None:
        super().__init__(reason, message)
        self.reason, self.message = reason, message
        self.work: Calculation | None = None
        """The working as far as it got."""


def no_limits() -> NoDesign:
    message = msg(
        "No allowable stresses follow from these data. Give what the check lacks, or a better "
        "concrete."
    )
    return NoDesign("no-limits", message)


def too_slender() -> NoDesign:
    message = msg(
        "The member is too slender to carry any compression. Enlarge the section, or shorten it."
    )
    return NoDesign("too-small", message)


def too_small() -> NoDesign:
    message = msg(
        "The section is too small: no amount of steel in the open layers keeps the stresses within "
        "their limits. Deepen or widen it, or add an open layer at the compressed face."
    )
    return NoDesign("too-small", message)
